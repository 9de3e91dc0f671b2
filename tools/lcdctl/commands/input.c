// SPDX-License-Identifier: GPL-2.0
/* lcdctl input: a pop-up in which the user enters a number, an address, a time or a short text. */
#include <getopt.h>

#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "dialog/dialog.h"
#include "dialog/number-editor.h"
#include "dialog/text-editor.h"

static int run_input(int argc, char **argv)
{
	static const struct option options[] = {
		{ "title", 1, NULL, 'T' }, { "default", 1, NULL, 'D' }, { "timeout", 1, NULL, 't' },
		{ "input", 1, NULL, 'i' }, { "number", 1, NULL, 'N' }, { "text", 1, NULL, 'X' },
		{ "characters", 1, NULL, 'C' }, { "ipv4", 0, NULL, '4' }, { "time", 2, NULL, 'M' },
		{ "urgent", 0, NULL, 'U' },
		/* Earlier releases took these abbreviations, which would be ambiguous now. */
		{ "i", 1, NULL, 'i' }, { "tim", 1, NULL, 't' }, { }
	};
	const char *argument = NULL, *characters = NULL;
	static struct dialog dialog;
	int option, kind = 0;

	while ((option = next_option(argc, argv, "t:i:", options)) != -1) {
		/* They also took --time with a number for --timeout. */
		if (option == 'M' && !optarg && optind < argc && *argv[optind] != '-')
			optarg = argv[optind++];
		if (parse_dialog_option(&dialog, option == 'M' && optarg ? 't' : option))
			continue;
		if (option == 'C') {
			characters = optarg;
		} else {
			kind = !kind || kind == option ? option : -1;
			argument = optarg;
		}
	}
	expect_arguments(argc, 0, 0);
	if (kind <= 0)
		die(STATUS_USAGE, "give one of --number, --text, --ipv4 and --time; %s",
		    help_hint());
	if (kind != 'X' && characters)
		die(STATUS_USAGE, "--characters goes only with --text");

	if (kind == 'X')
		return dialog_close(&dialog, ask_for_text(&dialog, argument, characters));
	if (kind == 'N')
		return dialog_close(&dialog, ask_for_number(&dialog, argument));
	return dialog_close(&dialog, (kind == '4' ? ask_for_address : ask_for_time)(&dialog));
}

const struct command input_command = {
	"input", run_input, "ask for a number, an address, a time or a text, and print it",
	"--number MIN:MAX[:STEP] | --ipv4 | --time | --text LENGTH [OPTION...]\n\n"
	"Up, down or a knob change the number, or the character at the cursor. A held key\n"
	"repeats, and in a number it speeds up. Left and right move the cursor, and a keyboard\n"
	"types. Select or Enter print the answer. Escape cancels, and so does left at the\n"
	"start: nothing is printed, and the exit status is 1.\n\n"
	"      --number MIN:MAX[:STEP]\n"
	"                         ask for a number, as in 5:30:0.5; STEP is 1 by default\n"
	"      --ipv4             ask for an address, such as 192.0.2.7\n"
	"      --time             ask for a time of day, such as 06:30\n"
	"      --text LENGTH      ask for a text of up to LENGTH characters\n"
	"      --characters SET   allow only these, as in 0-9A-F; all of ASCII by default\n"
	"      --default VALUE    start with VALUE, instead of the lowest or an empty text\n"
	DIALOG_HELP
};
