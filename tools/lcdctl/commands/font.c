// SPDX-License-Identifier: GPL-2.0
/* lcdctl font */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>

#include "base/options.h"
#include "commands/command.h"
#include "display/display.h"
#include "display/font.h"

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		{ "add", 0, NULL, 'a' }, { "only", 1, NULL, 'o' }, { "forget", 0, NULL, 'F' }, { }
	};
	bool add = false, forget = false;
	struct display display;
	const char *only = NULL;
	int option;

	while ((option = next_option(argc, argv, "", options)) != -1) {
		if (option == 'o')
			only = optarg;
		else
			*(option == 'a' ? &add : &forget) = true;
	}
	expect_arguments(argc, add || only, !forget);

	display = display_open(chosen_display(), forget || optind < argc ? O_WRONLY : O_RDONLY);
	if (forget)
		font_forget(&display);
	else if (optind < argc)
		font_teach(&display, argv[optind], only, add);
	else
		font_print(&display, stdout);
	return display_close(&display);
}

const struct command font_command = {
	"font", run, "teach the display icons or an alphabet",
	"[[--add] [--only RANGES] FILE | --forget]\n\n"
	"FILE, or - for standard input, is a BDF font of at most 5x8 dots, or pictures: a\n"
	"line of characters or U+XXXX, then up to eight rows of five # and . for each.\n"
	"A display takes 512. Of a font with all of ASCII, it gets those that it lacks.\n"
	"Without FILE, prints what the display has been taught.\n\n"
	"      --add           keep what it was taught before\n"
	"      --only RANGES   take just these code points, as in 2190-21ff,2605\n"
	"      --forget        drop them all\n"
};
