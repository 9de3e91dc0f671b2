// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: prints a display's wiring, and writes its boot configuration. */
#include <getopt.h>
#include <stdio.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "boot/block.h"
#include "boot/firmware.h"
#include "boot/setup.h"
#include "boot/uboot.h"
#include "boot/wiring.h"
#include "commands/command.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "display/node.h"
#include "machine/beaglebone.h"
#include "machine/board.h"
#include "machine/header.h"
#include "machine/raspberrypi.h"
#include "search/probe.h"

enum {
	OPTION_BOARD = OPTION_OWN,
	OPTION_SECOND, OPTION_APPLY, OPTION_FORCE, OPTION_REFRESH, OPTION_ROOT,
};

static const struct option options[] = {
	{ "contrast", 1, NULL, OPTION_PIN + CONTRAST },
	{ "backlight-pwm", 1, NULL, OPTION_PIN + DIMMER },
	{ "board", 1, NULL, OPTION_BOARD },
	{ "second", 0, NULL, OPTION_SECOND },
	{ "apply", 0, NULL, OPTION_APPLY },
	{ "force", 0, NULL, OPTION_FORCE },
	{ "refresh", 0, NULL, OPTION_REFRESH },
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
		die(STATUS_USAGE, "setup knows only the Raspberry Pi and the BeagleBone.\n"
		    "'lcdctl attach' starts a display on any machine, with the same options,\n"
		    "and 'lcdctl overlay' then prints its overlay for this board.\n"
		    "To prepare another machine, give --board raspberrypi or beaglebone.");
	return board;
}

static const struct loader *loader_of(const struct board *board)
{
	return board == &raspberrypi ? &pi_firmware : &bone_uboot;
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
	const char **names = setup->display.pin_names;
	const struct board *board = setup->board;
	bool on_gpios = setup->display.connection == ON_GPIOS;
	int *pins = setup->display.pins, first = on_gpios ? 0 : DIMMER, i, j;

	if (on_gpios && setup->number && !(names[7] && names[RS] && names[EN]))
		die(STATUS_USAGE, "the default pins are for /dev/lcd0;\n"
		    "%s needs --data, --rs and --en of its own", display_name(setup->number));

	for (i = first; i < SIGNALS; i++) {
		names[i] = names[i] ?: board->default_pins[i];
		if (!names[i])
			continue;
		pins[i] = parse_pin(board, names[i]);
		for (j = first; j < i; j++)
			if (pins[i] == pins[j])
				die(STATUS_USAGE, "%s and %s are both on %s", signal_names[j],
				    signal_names[i], board->pin_name(pins[i]));
	}
}

/* setup does not talk to the chip, so it says which other boards are sold with this address. */
static void name_other_boards(const struct description *display)
{
	int address = display->address;
	const char *other = NULL;

	if (address >= 0x20 && address < 0x27)
		other = "Adafruit's backpack (MCP23008) needs --backpack adafruit, its plate\n"
			"(MCP23017) --backpack plate, and an mjkdz --backpack mjkdz";
	else if (address == 0x3e)
		other = "A module with an AiP31068 (Grove, Waveshare, DFRobot) needs\n"
			"--model aip31068, and one with an ST7032 --model st7032";
	else if (address == 0x3c)
		other = "A module with an ST7036 needs --model st7036, one with a US2066\n"
			"--model us2066, and a graphic OLED is not for this driver";
	else if (address > 0x27 && address < 0x38)
		other = "A PCF8574 is at 0x20 to 0x27, and a PCF8574A at 0x38 to 0x3f";
	if (other)
		fprintf(stderr, "Taking the chip at %#x for a PCF8574, as --backpack %s does.\n"
			"%s.\n\n", address, display->backpack->name, other);
}

static void choose_address(struct setup *setup, bool backpack_named)
{
	struct description *display = &setup->display;

	if (display->bus == NOT_GIVEN && display->connection == ON_I2C)
		display->bus = setup->board->i2c_bus;
	if (display->address == NOT_GIVEN)
		display->address = display->usual_address;
	if (display->connection != ON_I2C || !display->backpack)
		return;
	if (display->address < 0x20 || display->address > 0x3f)
		die(STATUS_USAGE, "a backpack is at 0x20 to 0x3f, not at %#x", display->address);
	if (!backpack_named)
		name_other_boards(display);
}

/* setup does not probe, so it takes over the board and the address that attach has found. */
static void take_over_attached(struct setup *setup, const char **given)
{
	const char *device = display_device(setup->number) ?: "";
	const char *name = folder_of_device(device) ? node_text(device, "backpack") : NULL;
	const struct backpack *board = name ? find_backpack(name) : NULL;
	int address = node_number(device, "reg");

	if (!board || !board_is_unnamed(&setup->display, given) || !is_known_pin_map(board->pins) ||
	    (given[OPTION_ADDRESS] && setup->display.address != address))
		return;
	given[OPTION_BACKPACK] = name;
	given[OPTION_ADDRESS] = text_of("%#x", address);
	fprintf(stderr, "Taking --backpack %s --address %#x from the attached display.\n\n", name,
		address);
	setup->display = describe_display(given);
}

static bool describes_anything(const char *const *given)
{
	int option;

	for (option = OPTION_PIN; option < OPTION_OWN; option++)
		if (given[option])
			return true;
	return false;
}

/* Prints the wiring, and returns the lines for the boot file or the overlay's source. */
static const char *describe_setup(struct setup *setup, const char **given)
{
	const struct loader *loader = loader_of(setup->board);
	const char *text = NULL;

	if (loader->carry_over && !describes_anything(given))
		text = loader->carry_over(setup);
	if (text) {
		fputs("Keeping the display as config.txt describes it. To change it, give\n"
		      "all of its options again, such as --size and its pins.\n\n", stderr);
		return text;
	}

	setup->display = describe_display(given);
	take_over_attached(setup, given);
	choose_pins(setup);
	if (setup->display.connection != ON_GPIOS)
		choose_address(setup, given[OPTION_BACKPACK]);
	text = loader->describe(setup);
	print_wiring(setup);
	return text;
}

/* A kernel's hooks run this, and their standard output belongs to debconf. */
static int refresh_boot_files(const char *root)
{
	dup2(STDERR_FILENO, STDOUT_FILENO);
	pi_firmware.refresh(root);
	bone_uboot.refresh(root);
	commit_files();
	return STATUS_OK;
}

/* --second also holds against a display 0, which may come from $LCDCTL_DEVICE. */
static int choose_number(bool second)
{
	if (second && chosen_display() > 1)
		die(STATUS_USAGE, "--second is /dev/lcd1, but -d or $LCDCTL_DEVICE says /dev/lcd%d",
		    chosen_display());
	return second ? 1 : chosen_display();
}

static int setup(int argc, char **argv)
{
	const char *given[OPTION_END] = {}, *text;
	const struct loader *loader;
	struct setup setup = {};
	bool needs_force;

	read_options(argc, argv, options, given);
	setup.root = given[OPTION_ROOT] ?: "";
	setup.number = choose_number(given[OPTION_SECOND]);
	if (given[OPTION_REFRESH] && describes_anything(given))
		die(STATUS_USAGE, "--refresh keeps the display as it is; --apply changes it");
	/* What we write depends on what we read, so the lock has to come before both. */
	if (given[OPTION_APPLY] || given[OPTION_REFRESH])
		lock_folder(text_of("%s/boot", setup.root));
	if (given[OPTION_REFRESH])
		return refresh_boot_files(setup.root);

	setup.board = find_board(setup.root, given[OPTION_BOARD]);
	text = describe_setup(&setup, given);
	loader = loader_of(setup.board);
	if (loader->lacks_labels(setup.root))
		die(STATUS_FAILED,
		    "this system's device tree has no labels (__symbols__), so it takes\n"
		    "no overlay. Wire the display as above, and start it with the same options and\n"
		    "'sudo lcdctl attach --keep', which needs none.");
	needs_force = loader->warn_of_conflicts && loader->warn_of_conflicts(&setup, text) &&
		      !given[OPTION_FORCE];
	if (!given[OPTION_APPLY]) {
		fputs(text, stdout);
		fflush(stdout);
		fprintf(stderr, "\nNothing was changed. To install this, %s.\n",
			needs_force ? "resolve the conflict above, then add sudo and --apply" :
				      "run it again with sudo and --apply");
		return STATUS_OK;
	}
	if (needs_force)
		die(STATUS_USAGE, "nothing was changed, since another device would stop working.\n"
		    "Move the display, or remove that device's line. --force installs it as it is.");
	loader->install(&setup, text);
	announce(anything_staged() ? "Reboot to start the display." :
				     "That was installed already.");
	commit_files();
	return STATUS_OK;
}

const struct command setup_command = {
	"setup", setup, "show the wiring, and start a display at boot (Raspberry Pi, BeagleBone)",
	"[OPTION...]\n\n"
	"Shows how to wire the display to a Raspberry Pi or a BeagleBone. With --apply, it also\n"
	"changes the boot files, so that the display starts at every boot. For example:\n\n"
	"  lcdctl setup --size 16x2 --i2c\n"
	"  sudo lcdctl setup --size 16x2 --i2c --apply\n\n"
	"The wiring goes to standard error, and the lines for config.txt, or the source of a\n"
	"BeagleBone's overlay, to standard output. If no option describes a display, a\n"
	"Raspberry Pi keeps the one that its config.txt has.\n\n"
	"  --apply                 change the boot files, and keep a backup of each\n"
	"  --force                 do so even if config.txt gives a pin or the address to\n"
	"                          another device, which may then stop working\n"
	"  -d N                    describe /dev/lcdN, and leave the other displays alone\n"
	"  --second                the same as -d 1\n"
	"  --board NAME            raspberrypi or beaglebone, to prepare for another machine\n"
	"  --root FOLDER           work on the system that is mounted at FOLDER\n"
	"  --refresh               only bring the installed overlays up to date\n"
	"  --contrast PIN          set the contrast from a PWM pin: 12, 13, 18 or 19 on a Pi\n"
	"  --backlight-pwm PIN     dim the backlight from one of those, or from P9_14 or P9_16\n"
	DESCRIPTION_HELP
	"\nOn a BeagleBone, a pin has a name such as P8_12. On a Raspberry Pi, --backpack also\n"
	"takes the SPI boards adafruit-spi and piface, whose --address is the chip select.\n",
	names_help
};
