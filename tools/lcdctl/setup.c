// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from a model and its pins to a wiring table and a boot configuration. */
#include "install.h"
#include "setup.h"

enum { OPTION_BOARD = OPTION_OWN, OPTION_SECOND, OPTION_APPLY, OPTION_ROOT };

static const struct option options[] = {
	{ "contrast", 1, NULL, OPTION_PIN + CONTRAST },
	{ "board", 1, NULL, OPTION_BOARD },
	{ "second", 0, NULL, OPTION_SECOND },
	{ "apply", 0, NULL, OPTION_APPLY },
	{ "root", 1, NULL, OPTION_ROOT },
	{ }
};

static const struct board *find_board(const char *root, const char *name)
{
	const char *const names[] = { raspberrypi.name, beaglebone.name, NULL };
	const struct board *board = this_board(root);

	if (name)
		return parse_word("--board", name, names) ? &beaglebone : &raspberrypi;
	if (!board)
		die(STATUS_USAGE, "this is no board that I know. 'lcdctl attach' starts a display on "
		    "any machine;\nto prepare another, give --board raspberrypi or beaglebone");
	return board;
}

static int parse_pin(const struct board *board, const char *name)
{
	int pin = board->find_pin(name);

	if (pin < 0)
		die(STATUS_USAGE, "'%s' is not %s", name, board->pin_rule());
	return pin;
}

static void choose_pins(struct setup *setup)
{
	static const enum signal defaulted[] = { 4, 5, 6, 7, RS, EN };
	const char **names = setup->display.pin_names;
	const struct board *board = setup->board;
	int *pins = setup->display.pins, i, j;

	if (setup->second && !(names[7] && names[RS] && names[EN]))
		die(STATUS_USAGE, "a second display needs --data, --rs and --en of its own");
	for (i = 0; i < ARRAY_SIZE(defaulted); i++)
		names[defaulted[i]] = names[defaulted[i]] ?: board->default_pins[i];

	for (i = 0; i < SIGNALS; i++) {
		if (!names[i])
			continue;
		pins[i] = parse_pin(board, names[i]);
		for (j = 0; j < i; j++)
			if (pins[i] == pins[j])
				die(STATUS_USAGE, "%s and %s are both on %s", signal_names[j],
				    signal_names[i], board->pin_name(pins[i]));
	}
}

static int setup(int argc, char **argv)
{
	const char *given[OPTION_END] = {}, *text;
	struct setup setup = {};

	read_options(argc, argv, options, given);
	setup.root = given[OPTION_ROOT] ?: "";
	setup.second = given[OPTION_SECOND];
	setup.board = find_board(setup.root, given[OPTION_BOARD]);
	setup.display = describe_display(given);
	if (setup.display.connection == ON_GPIOS)
		choose_pins(&setup);
	else if (setup.display.address == NOT_GIVEN)
		setup.display.address = setup.display.usual_address;
	text = setup.board->describe(&setup);

	print_wiring(&setup);
	if (!given[OPTION_APPLY]) {
		fputs(text, stdout);
		fflush(stdout);
		fputs("\nNothing was changed. With sudo and --apply, this is installed.\n", stderr);
		return STATUS_OK;
	}
	setup.board->install(&setup, text);
	puts(anything_changed ? "Reboot to start the display." : "That was installed already.");
	return STATUS_OK;
}

const struct command setup_command = {
	"setup", setup, "print the wiring, and configure this board for a display",
	"[OPTION...]\n\n"
	"Prints the wiring on standard error, and the lines for config.txt or the overlay's\n"
	"source on standard output. A pin is a GPIO number on a Raspberry Pi, and a name\n"
	"such as P8_12 on a BeagleBone.\n\n"
	DESCRIPTION_HELP
	"  --contrast PIN          a PWM for V0 (Raspberry Pi: 12, 13, 18 or 19)\n"
	"  --second                this is /dev/lcd1, beside a first display\n"
	"  --board NAME            raspberrypi or beaglebone, if not this machine\n"
	"  --apply                 install it, keeping a backup of the boot file\n"
	"  --root FOLDER           work on the system that is mounted there\n"
};
