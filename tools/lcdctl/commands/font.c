// SPDX-License-Identifier: GPL-2.0
/* lcdctl font: load, print or remove the user's font. */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>

#include "base/options.h"
#include "commands/command.h"
#include "display/display.h"
#include "display/font.h"
#include "formats/input.h"

static int run_font(int argc, char **argv)
{
	static const struct option options[] = {
		{ "add", 0, NULL, 'a' }, { "only", 1, NULL, 'o' }, { "forget", 0, NULL, 'F' },
		{ "encoding", 1, NULL, 'E' }, { }
	};
	bool add = false, forget = false;
	struct display display;
	const char *only = NULL;
	int option;

	while ((option = next_option(argc, argv, "", options)) != -1) {
		if (option == 'o')
			only = optarg;
		else if (option == 'E')
			input_encoding = optarg;
		else
			*(option == 'a' ? &add : &forget) = true;
	}
	expect_arguments(argc, add || only, !forget);

	display = display_open(chosen_display(), forget || optind < argc ? O_WRONLY : O_RDONLY);
	if (forget)
		font_forget(&display);
	else if (optind < argc)
		font_load_file(&display, argv[optind], only, add);
	else
		font_print(&display, stdout);
	return display_close(&display);
}

const struct command font_command = {
	"font", run_font, "load your own icons or an alphabet",
	"[[--add] [--only RANGES] FILE | --forget]\n\n"
	"Gives up to 512 characters dots of your own. Then print them as any other text;\n"
	"up to eight different ones show at a time. This defines and shows a smiley:\n\n"
	"  printf '☺\\n{0, 10, 0, 17, 14}\\n' | lcdctl font -\n"
	"  lcdctl print 'Hello ☺'\n\n"
	"FILE, or - for standard input, can have:\n"
	"  pictures   a line of characters or U+XXXX, then up to eight rows of five\n"
	"             # (dark) and . (clear) for each, side by side, then an empty line\n"
	"  lists      the same, with a list of numbers for each character in place of\n"
	"             its picture: 4, 0x04, 0b00100, B00100 or \"00100\" for each row\n"
	"  BDF        an X11 font of at most 5x8 dots\n\n"
	"From a font that has all of ASCII, only icons and the characters that the\n"
	"display lacks are loaded. Without FILE, prints the loaded characters.\n"
	"'lcdctl save' keeps them for the next boot.\n\n"
	"      --add           keep the characters that were loaded before\n"
	"      --only RANGES   load just these code points, in hex: 2190-21ff,2605\n"
	"      --forget        remove all loaded characters\n"
	ENCODING_HELP
};
