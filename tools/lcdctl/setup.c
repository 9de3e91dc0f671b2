// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from a model and its pins to a wiring table and a boot configuration. */
#include "charset/rom.h"
#include "setup.h"

static const char *const signal_names[SIGNALS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"RS", "R/W", "E", "E2", "LED+", "V0",
};

enum {
	OPTION_PIN = 256,	/* plus the signal */
	OPTION_DATA = OPTION_PIN + SIGNALS,
	OPTION_BOARD, OPTION_ROM, OPTION_INSTRUCTION, OPTION_CLEAR, OPTION_I2C, OPTION_ADDRESS,
	OPTION_READ_BACK, OPTION_SECOND, OPTION_APPLY, OPTION_ROOT, OPTION_MODEL, OPTION_SIZE,
	OPTION_END
};

static const struct option options[] = {
	{ "model", 1, NULL, OPTION_MODEL },
	{ "size", 1, NULL, OPTION_SIZE },
	{ "board", 1, NULL, OPTION_BOARD },
	{ "data", 1, NULL, OPTION_DATA },
	{ "rs", 1, NULL, OPTION_PIN + RS },
	{ "rw", 1, NULL, OPTION_PIN + RW },
	{ "en", 1, NULL, OPTION_PIN + EN },
	{ "en2", 1, NULL, OPTION_PIN + EN2 },
	{ "backlight", 1, NULL, OPTION_PIN + BACKLIGHT },
	{ "contrast", 1, NULL, OPTION_PIN + CONTRAST },
	{ "i2c", 0, NULL, OPTION_I2C },
	{ "address", 1, NULL, OPTION_ADDRESS },
	{ "rom", 1, NULL, OPTION_ROM },
	{ "instruction-time", 1, NULL, OPTION_INSTRUCTION },
	{ "clear-time", 1, NULL, OPTION_CLEAR },
	{ "read-back", 0, NULL, OPTION_READ_BACK },
	{ "second", 0, NULL, OPTION_SECOND },
	{ "apply", 0, NULL, OPTION_APPLY },
	{ "root", 1, NULL, OPTION_ROOT },
	{ }
};

/* The value of each option that was given; an empty one for a switch. */
static const char *given[OPTION_END];

const char *compatible_of(const struct gpiolcd_model *model)
{
	static const char *const vendors[][2] = {
		{ "nhd", "newhaven" }, { "ks", "samsung" }, { "splc", "sunplus" },
		{ "st", "sitronix" }, { "ws", "winstar" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(vendors); i++)
		if (!strncmp(model->name, vendors[i][0], strlen(vendors[i][0])))
			return text_of("%s,%s", vendors[i][1], model->name);
	/* Never plain hit,hd44780, for which the in-tree driver would compete. */
	return "hit,hd44780u";
}

static const struct board *find_board(const char *root)
{
	static const char *const names[] = { "raspberrypi", "beaglebone", NULL };
	static const struct board *const boards[] = { &raspberrypi, &beaglebone };
	size_t size, i;
	const char *list = read_file(text_of("%s/proc/device-tree/compatible", root), &size);

	if (given[OPTION_BOARD])
		return boards[parse_word("--board", given[OPTION_BOARD], names)];
	for (i = 0; list && i < ARRAY_SIZE(boards); i++)
		if (memmem(list, size, boards[i]->compatible, strlen(boards[i]->compatible)))
			return boards[i];
	die(STATUS_USAGE, "this is no board that I know; give --board raspberrypi or beaglebone");
}

static void choose_model(struct setup *setup)
{
	const struct gpiolcd_model *model = gpiolcd_model_find(given[OPTION_MODEL] ?: "hd44780u");
	struct gpiolcd_geometry *geometry = &setup->geometry;
	const char *size = given[OPTION_SIZE] ?: "16x2", *names = "";
	int enables = given[OPTION_PIN + EN2] ? 2 : 1, ret;

	if (!model) {
		for (model = gpiolcd_models; model->name; model++)
			names = text_of("%s\n  %s", names, model->name);
		die(STATUS_USAGE, "no model '%s'; these are known:%s", given[OPTION_MODEL], names);
	}
	if (model->cols && given[OPTION_SIZE])
		die(STATUS_USAGE, "%s has a size of its own; leave --size out", model->name);
	if (model->cols)
		size = text_of("%ux%u%s", model->cols, model->rows, model->split ? "-split" : "");

	ret = gpiolcd_geometry_parse(geometry, size) ?:
	      gpiolcd_geometry_complete(geometry, model, enables, 0);

	if (ret == -EOPNOTSUPP)
		die(STATUS_USAGE, "a %s has two E lines; give the second with --en2", size);
	if (ret)
		die(STATUS_USAGE, "--size must be like 20x4 or 16x1-split, not '%s'", size);
	if (given[OPTION_PIN + EN2] && geometry->chips < 2)
		die(STATUS_USAGE, "--en2 is for a 40x4, not a %s", size);
	setup->model = model;
}

static void choose_data_pins(struct setup *setup, const struct board *board)
{
	char *list = text_of("%s", given[OPTION_DATA]), *name;
	int pins[9], count = 0;

	while (count < 9 && (name = strsep(&list, ",")))
		pins[count++] = board->parse_pin(name);
	if (count != 4 && count != 8)
		die(STATUS_USAGE, "--data takes the pins of DB4-7 or of DB0-7, as in 6,13,19,26");
	memcpy(setup->pins + 8 - count, pins, count * sizeof(*pins));
}

static void choose_pins(struct setup *setup, const struct board *board)
{
	static const enum signal defaulted[] = { 4, 5, 6, 7, RS, EN };
	int i, j;

	for (i = 0; i < SIGNALS; i++)
		setup->pins[i] = given[OPTION_PIN + i] ? board->parse_pin(given[OPTION_PIN + i]) :
							 UNWIRED;
	if (given[OPTION_DATA])
		choose_data_pins(setup, board);

	for (i = 0; setup->address && i < SIGNALS; i++)
		if (setup->pins[i] != UNWIRED)
			die(STATUS_USAGE, "a backpack has its own pins; leave them out with --i2c");
	if (setup->address)
		return;

	if (setup->second && !(given[OPTION_DATA] && setup->pins[RS] >= 0 && setup->pins[EN] >= 0))
		die(STATUS_USAGE, "a second display needs --data, --rs and --en of its own");
	if (setup->read_back && setup->pins[RW] == UNWIRED)
		die(STATUS_USAGE, "--read-back needs --rw");

	for (i = 0; i < ARRAY_SIZE(defaulted); i++)
		if (setup->pins[defaulted[i]] == UNWIRED)
			setup->pins[defaulted[i]] = board->parse_pin(board->default_pins[i]);
	for (i = 0; i < SIGNALS; i++)
		for (j = 0; j < i; j++)
			if (setup->pins[i] != UNWIRED && setup->pins[i] == setup->pins[j])
				die(STATUS_USAGE, "%s and %s are both on %s", signal_names[j],
				    signal_names[i], board->pin_name(setup->pins[i]));
}

static void print_wire(const char *pin, const char *signal, const char *to)
{
	fprintf(stderr, "  %-5s %-6s %s\n", pin, signal, to);
}

static void print_signal(const struct setup *setup, const struct board *board, int pin,
			 enum signal signal, const char *via, const char *otherwise)
{
	int wired = setup->pins[signal];

	/* The connector of a 40x4 is different, and differs between makers. */
	print_wire(setup->geometry.chips > 1 ? "" : text_of("%d", pin), signal_names[signal],
		   wired == UNWIRED ? otherwise : text_of("%s%s", board->pin_name(wired), via));
}

static void print_gpio_wiring(const struct setup *setup, const struct board *board,
			      const char *supply)
{
	bool is_8x1 = setup->model->cols == 8, numbered = setup->geometry.chips == 1;
	int i;

	print_wire(numbered ? "1" : "", "VSS", "ground");
	print_wire(numbered ? "2" : "", "VDD", supply);
	print_signal(setup, board, 3, CONTRAST, ", through 1 kΩ, with 10 µF to ground",
		     "the wiper of 10 kΩ between VDD and ground");
	print_signal(setup, board, 4, RS, "", NULL);
	print_signal(setup, board, 5, RW, "", "ground");
	print_signal(setup, board, 6, EN, "", NULL);
	if (!numbered)
		print_signal(setup, board, 0, EN2, "", NULL);
	for (i = 0; i < 8; i++)
		print_signal(setup, board, 7 + i, is_8x1 ? i ^ 4 : i, "", "not connected");

	print_wire(is_8x1 ? "A" : numbered ? "15" : "", "LED+",
		   "the supply, through a resistor unless the module has one");
	print_wire(is_8x1 ? "K" : numbered ? "16" : "", "LED-",
		   setup->pins[BACKLIGHT] == UNWIRED ? "ground" :
		   text_of("ground, through a transistor switched by %s",
			   board->pin_name(setup->pins[BACKLIGHT])));
	if (is_8x1)
		fputs("\nThis module's datasheet has DB4-7 before DB0-3, unlike all others.\n",
		      stderr);
}

static void print_wiring(const struct setup *setup, const struct board *board)
{
	bool five_volts = setup->model->vdd_mv > 3300;
	const char *supply = five_volts ? "5 V" : "3.3 V";

	fprintf(stderr, "Wiring for %s, %ux%u:\n\n", setup->model->name, setup->geometry.cols,
		setup->geometry.rows);
	print_wire("Pin", "Signal", "Goes to");
	if (setup->address) {
		print_wire("", "GND", "ground");
		print_wire("", "VCC", supply);
		print_wire("", "SDA", board->pin_name(2));
		print_wire("", "SCL", board->pin_name(3));
	} else {
		print_gpio_wiring(setup, board, supply);
	}

	if (five_volts && setup->address)
		fputs("\nWARNING: a 5 V backpack pulls SDA and SCL to 5 V. Use a level shifter.\n",
		      stderr);
	else if (five_volts && setup->read_back)
		fputs("\nWARNING: with --read-back a 5 V panel drives 5 V into the data pins,\n"
		      "which destroys them. Use a level shifter, or a 3.3 V panel.\n", stderr);
	else if (five_volts)
		fputs("\nKeep R/W low: when high, a 5 V panel destroys 3.3 V pins.\n", stderr);
	fputc('\n', stderr);
}

static int number_option(int option, const char *name, int least, int most)
{
	return given[option] ? parse_number(name, given[option], least, most) : 0;
}

static int setup(int argc, char **argv)
{
	const struct board *board;
	const char *description;
	struct setup setup = {};
	int option;

	while ((option = next_option(argc, argv, "", options)) != -1)
		given[option] = optarg ?: "";
	expect_arguments(argc, 0, 0);

	setup.root = given[OPTION_ROOT] ?: "";
	setup.read_back = given[OPTION_READ_BACK];
	setup.second = given[OPTION_SECOND];
	setup.instruction_us = number_option(OPTION_INSTRUCTION, "--instruction-time", 1, 10000);
	setup.clear_us = number_option(OPTION_CLEAR, "--clear-time", 1, 100000);
	setup.address = number_option(OPTION_ADDRESS, "--address", 0x20, 0x3f) ?:
			given[OPTION_I2C] ? 0x27 : 0;
	setup.rom = given[OPTION_ROM];
	if (setup.rom && !gpiolcd_rom_find(setup.rom))
		die(STATUS_USAGE, "--rom must be a00, a02, st0b or cyrillic, not '%s'", setup.rom);

	board = find_board(setup.root);
	choose_model(&setup);
	choose_pins(&setup, board);
	description = board->describe(&setup);

	print_wiring(&setup, board);
	if (!given[OPTION_APPLY]) {
		fputs(description, stdout);
		fflush(stdout);
		fputs("\nNothing was changed. With sudo and --apply, this is installed.\n", stderr);
		return STATUS_OK;
	}
	board->install(&setup, description);
	puts(anything_changed ? "Reboot to start the display." : "That was installed already.");
	return STATUS_OK;
}

const struct command setup_command = {
	"setup", setup, "print the wiring, and configure this board for a display",
	"[OPTION...]\n\n"
	"Prints the wiring on standard error, and the lines for config.txt or the overlay's\n"
	"source on standard output. A pin is a GPIO number on a Raspberry Pi, and a name\n"
	"such as P8_12 on a BeagleBone.\n\n"
	"  --model NAME            a module or controller; hd44780u by default\n"
	"  --size SIZE             the glass on a controller: 16x2 by default, 20x4, 16x1-split\n"
	"  --data PIN,PIN,...      DB4-7, or DB0-7\n"
	"  --rs PIN  --en PIN      RS and E\n"
	"  --rw PIN  --en2 PIN     R/W, if not grounded; the second E of a 40x4\n"
	"  --backlight PIN         switches the light\n"
	"  --contrast PIN          a PWM for V0 (Raspberry Pi: 12, 13, 18 or 19)\n"
	"  --i2c  --address N      a PCF8574 backpack, at 0x27 by default (Raspberry Pi)\n"
	"  --rom NAME              a00, a02, st0b or cyrillic\n"
	"  --instruction-time US   replaces the safe 100\n"
	"  --clear-time US         replaces the safe 4100\n"
	"  --read-back             it is electrically safe to raise R/W\n"
	"  --second                this is /dev/lcd1, beside a first display\n"
	"  --board NAME            raspberrypi or beaglebone, if not this machine\n"
	"  --apply                 install it, keeping a backup of the boot file\n"
	"  --root FOLDER           work on the system that is mounted there\n"
};
