// SPDX-License-Identifier: GPL-2.0
/* The options that describe a display, and the checks that hold on any board. */
#include <errno.h>
#include <fnmatch.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "base/words.h"
#include "charset/rom.h"
#include "controller/ledchip.h"
#include "controller/model.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "text/geometry.h"
#include "uapi/gpiolcd.h"

const char *const signal_names[SIGNALS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"RS", "R/W", "E", "E2", "the backlight", "the green backlight", "the blue backlight", "V0",
	"the backlight's PWM", "the key up", "the key down", "the key left", "the key right",
	"the key select", "the key esc",
};

const char *const key_names[KEYS + 1] = { "up", "down", "left", "right", "select", "esc" };

static const struct option options[] = {
	{ "model", 1, NULL, OPTION_MODEL },
	{ "size", 1, NULL, OPTION_SIZE },
	{ "data", 1, NULL, OPTION_DATA },
	{ "rs", 1, NULL, OPTION_PIN + RS },
	{ "rw", 1, NULL, OPTION_PIN + RW },
	{ "en", 1, NULL, OPTION_PIN + EN },
	{ "en2", 1, NULL, OPTION_PIN + EN2 },
	{ "backlight", 1, NULL, OPTION_PIN + BACKLIGHT },
	{ "backlight-active-low", 0, NULL, OPTION_ACTIVE_LOW },
	{ "no-backlight", 0, NULL, OPTION_NO_BACKLIGHT },
	{ "i2c", 0, NULL, OPTION_I2C },
	{ "backpack", 1, NULL, OPTION_BACKPACK },
	{ "bus", 1, NULL, OPTION_BUS },
	{ "address", 1, NULL, OPTION_ADDRESS },
	{ "led-address", 1, NULL, OPTION_LED_ADDRESS },
	{ "led-chip", 1, NULL, OPTION_LED_CHIP },
	{ "volts", 1, NULL, OPTION_VOLTS },
	{ "rom", 1, NULL, OPTION_ROM },
	{ "glyph-slots", 1, NULL, OPTION_GLYPH_SLOTS },
	{ "instruction-time", 1, NULL, OPTION_INSTRUCTION },
	{ "clear-time", 1, NULL, OPTION_CLEAR },
	{ "read-back", 0, NULL, OPTION_READ_BACK },
	{ "keys", 1, NULL, OPTION_KEYS },
};

static const struct option *find_option(int option)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(options); i++)
		if (options[i].val == option)
			return &options[i];
	return NULL;
}

/* The long name of an option that describes a display, or NULL if it is another. */
const char *option_name(int option)
{
	return find_option(option) ? find_option(option)->name : NULL;
}

bool option_is_switch(int option)
{
	return find_option(option) && !find_option(option)->has_arg;
}

/* Read the options above and the command's @own into @given. A switch gets an empty value. */
void read_options(int argc, char **argv, const struct option *own, const char *given[OPTION_END])
{
	struct option all[ARRAY_SIZE(options) + OPTION_END - OPTION_OWN + 2] = {};
	int i, option;

	memcpy(all, options, sizeof(options));
	for (i = 0; own[i].name; i++)
		all[ARRAY_SIZE(options) + i] = own[i];
	while ((option = next_option(argc, argv, "", all)) != -1)
		given[option] = optarg ?: "";
	expect_arguments(argc, 0, 0);
}

const char *compatible_of(const struct gpiolcd_model *model)
{
	/* The kernel's own driver binds to plain hit,hd44780, so that is never used. */
	return text_of("%s,%s", model->vendor,
		       strcmp(model->name, "hd44780") ? model->name : "hd44780u");
}

#define NAMES_OF(table) list_names(&(table)->name, sizeof((table)[0]), true)

/* @name is that of a table's first row. Returns all of them, in indented lines. */
static const char *list_names(const char *const *name, size_t row_size, bool with_spi)
{
	const char *text = text_of("\n  %s", *name);

	while (*(name = (const void *)name + row_size))
		if (with_spi || !find_backpack(*name)->chip->on_spi)
			text = text_of("%s,%s%s", text, strlen(strrchr(text, '\n')) +
				       strlen(*name) > 78 ? "\n  " : " ", *name);
	return text;
}

/* The completion reads these lists. Only setup can start a backpack on SPI. */
const char *names_help(const char *command)
{
	return text_of("\nNames for --backpack:%s\n\nNames for --model:%s\n"
		       "\nNames for --led-chip:%s\n",
		       list_names(&gpiolcd_backpacks->name, sizeof(*gpiolcd_backpacks),
				  !strcmp(command, "setup")),
		       NAMES_OF(gpiolcd_models), NAMES_OF(gpiolcd_led_chips));
}

/* Shops write 20x4 as 20X4, 20*4, 2004 or LCD2004A, and datasheets as 4x20 or 0420. */
static const char *canonical_size(const char *size)
{
	char *text = lower_case(size);
	unsigned int cols, rows;
	int end = 0;

	text += strncmp(text, "lcd", 3) ? 0 : 3 + (text[3] == '-');
	if (matches_any(text, "[0-9][0-9][0-9][0-9] [0-9][0-9]0[1-4][a-z]*"))
		text = text_of("%.2sx%.2s", text, text + 2);
	if (sscanf(text, "%2u%*[x*×]%2u%n", &cols, &rows, &end) != 2)
		return text;

	/* No display has more than four rows, so a larger second number counts columns. */
	if (rows > GPIOLCD_MAX_ROWS && cols <= GPIOLCD_MAX_ROWS)
		return text_of("%ux%u%s", rows, cols, text + end);
	return text_of("%ux%u%s", cols, rows, text + end);
}

/* Returns whether a panel of that size has two E lines. */
static bool choose_size(struct description *display, const char *size)
{
	const struct gpiolcd_model *model = display->model;
	struct gpiolcd_geometry *geometry = &display->geometry;
	unsigned int most = model->controller->max_rows;
	int ret = 0;

	if (model->cols && size)
		die(STATUS_USAGE, "%s comes in one size only; leave --size out", model->name);
	if (model->cols)
		*geometry = gpiolcd_model_geometry(model);
	else
		ret = gpiolcd_geometry_parse(geometry, canonical_size(size ?: "16x2"));

	ret = ret ?: gpiolcd_geometry_complete(geometry, model, 1, 0);
	if (ret && geometry->rows > most && most < GPIOLCD_MAX_ROWS)
		die(STATUS_USAGE, "%s has at most %u rows", model->name, most);
	if (ret && ret != -EOPNOTSUPP)
		die(STATUS_USAGE,
		    "--size must give columns and rows, like 20x4 or 16x1-split, not '%s'", size);
	return ret;
}

static void check_enables(struct description *display, bool two_enables)
{
	struct gpiolcd_geometry *geometry = &display->geometry;
	const char *size = text_of("%ux%u", geometry->cols, geometry->rows);
	int ret = gpiolcd_geometry_complete(geometry, display->model, two_enables ? 2 : 1, 0);

	if (ret && display->connection == ON_GPIOS)
		die(STATUS_USAGE, "a %s has two E lines; give the second with --en2", size);
	if (ret)
		die(STATUS_USAGE, "a %s has two E lines, which --backpack pcf8574-40x4 has", size);
	if (two_enables && geometry->chips < 2)
		die(STATUS_USAGE, "%s is for a 40x4, not a %s",
		    display->pin_names[EN2] ? "--en2" : "that backpack", size);
}

/* Split @list at its commas. Stores at most @most names, and returns how many there are. */
static int split_list(const char *list, const char **names, int most)
{
	char *rest = text_of("%s", list), *name;
	int count;

	for (count = 0; (name = strsep(&rest, ",")); count++)
		if (count < most)
			names[count] = name;
	return count;
}

static void collect_key_pins(const char **names, const char *list)
{
	char *rest = text_of("%s", list), *pin;
	int key;

	while ((pin = strsep(&rest, ","))) {
		pin += strspn(pin, " ");
		if (!strchr(pin, '='))
			die(STATUS_USAGE, "--keys takes NAME=PIN,..., as in up=5,select=12");
		key = parse_word("the name of a key", strsep(&pin, "="), key_names);
		if (names[key])
			die(STATUS_USAGE, "--keys has %s twice", key_names[key]);
		names[key] = pin;
	}
}

static void collect_pin_names(struct description *display, const char *const *given)
{
	const char **names = display->pin_names, *data[8];
	int i, count;

	for (i = 0; i < SIGNALS; i++) {
		names[i] = given[OPTION_PIN + i];
		display->pins[i] = UNWIRED;
	}
	if (given[OPTION_KEYS])
		collect_key_pins(names + FIRST_KEY, given[OPTION_KEYS]);
	display->rw_grounded = names[RW] && !strcasecmp(names[RW], "none");
	if (display->rw_grounded)
		names[RW] = NULL;
	if (given[OPTION_DATA]) {
		count = split_list(given[OPTION_DATA], data, 8);
		if (count != 4 && count != 8)
			die(STATUS_USAGE,
			    "--data takes the pins of DB4-7 or of DB0-7, as in 6,13,19,26");
		memcpy(names + 8 - count, data, count * sizeof(*data));
	}
	if (names[BACKLIGHT]) {
		count = split_list(names[BACKLIGHT], names + BACKLIGHT, 3);
		if (count != 1 && count != 3)
			die(STATUS_USAGE, "--backlight takes one pin, or red, green and blue");
		if (given[OPTION_NO_BACKLIGHT])
			die(STATUS_USAGE, "give --backlight or --no-backlight, not both");
	}
}

/* Start from the backpack's usual pins, and move the signals that options such as --rs P4 name. */
static void map_backpack(struct description *display, bool no_backlight)
{
	const struct backpack *backpack = display->backpack;
	bool is_fixed = backpack->is_plate || backpack->chip->on_spi;
	int *pins = display->pins, i, j;

	memcpy(pins, backpack->pins, sizeof(backpack->pins));
	display->active_low |= backpack->active_low;
	if (is_fixed && (no_backlight || display->active_low != backpack->active_low))
		die(STATUS_USAGE,
		    "that backpack has its own pins; leave the backlight's options out");
	if (no_backlight)
		pins[BACKLIGHT] = UNWIRED;
	if (display->rw_grounded && backpack->is_plate)
		die(STATUS_USAGE, "that backpack has its own pins; leave R/W out");
	if (display->rw_grounded)
		pins[RW] = UNWIRED;

	for (i = 0; i < DIMMER; i++) {
		const char *name = display->pin_names[i];

		if (!name)
			continue;
		if (is_fixed || i < 4 || i > BACKLIGHT)
			die(STATUS_USAGE, "that backpack has its own pins; leave %s out",
			    signal_names[i]);
		if (fnmatch("[Pp][0-7]", name, 0))
			die(STATUS_USAGE, "a backpack has its own pins, P0 to P7, and no '%s'.\n"
			    "Most need none of --rs, --en and --data.", name);
		pins[i] = name[1] - '0';

		/* R/W and the backlight are optional, so they give way to another signal. */
		if (!display->pin_names[RW] && pins[RW] == pins[i])
			pins[RW] = UNWIRED;
		if (!display->pin_names[BACKLIGHT] && pins[BACKLIGHT] == pins[i])
			pins[BACKLIGHT] = UNWIRED;
	}
	for (i = 0; i < SIGNALS; i++)
		for (j = 0; j < i; j++)
			if (pins[i] != UNWIRED && pins[i] == pins[j])
				die(STATUS_USAGE, "%s and %s are both on P%d", signal_names[j],
				    signal_names[i], pins[i]);
}

/*
 * i2cdetect prints hexadecimal with no prefix, but 32 to 63 are the backpacks' addresses in
 * decimal. Only 38 and 39 could be a backpack either way.
 */
static int parse_address(const char *text)
{
	bool prefixed = !strncasecmp(text, "0x", 2);
	char *end;
	long address = strtol(text, &end, 10);

	if (prefixed || *end || address < 32 || address > 63)
		address = strtol(text, &end, 16);
	else if (address == 38 || address == 39)
		fprintf(stderr, "Taking %s as decimal, which is address %#lx.\n"
			"If i2cdetect printed it, give --address 0x%s.\n", text, address, text);
	if (*end || address < 0x08 || address > 0x77)
		die(STATUS_USAGE, "--address must be like 27, 3f or 0x27, not '%s'", text);
	return address;
}

static int parse_led_address(const char *text)
{
	char *end;
	long address = strtol(text, &end, 16);

	if (*end || address < 0x08 || address > 0x77)
		die(STATUS_USAGE, "--led-address must be like 62 or 0x62, not '%s'", text);
	return address;
}

static void choose_connection(struct description *display, const char *const *given,
			      bool two_enables)
{
	const char *address = given[OPTION_ADDRESS], *backpack = given[OPTION_BACKPACK];
	const struct gpiolcd_model *model = display->model;
	int own_address = backpack ? 0 : model->controller->i2c_address;
	bool only_i2c = model->controller->no_pins;

	display->bus = NOT_GIVEN;
	display->address = NOT_GIVEN;
	if (!given[OPTION_I2C] && !backpack && !address && !given[OPTION_BUS] && !only_i2c)
		return;

	if (only_i2c && backpack)
		die(STATUS_USAGE, "%s speaks I2C itself; leave --backpack out", model->name);
	if (!own_address)
		display->backpack = find_backpack(backpack ?:
						  two_enables ? "pcf8574-40x4" : "pcf8574");
	if (!own_address && !display->backpack)
		die(STATUS_USAGE, "no backpack '%s'; these are known:%s", backpack,
		    NAMES_OF(gpiolcd_backpacks));
	display->usual_address = own_address ?: display->backpack->address;
	display->connection = !own_address && display->backpack->chip->on_spi ? ON_SPI : ON_I2C;
	if (given[OPTION_I2C] && display->connection == ON_SPI)
		die(STATUS_USAGE, "%s is on SPI; leave --i2c out", backpack);

	if (given[OPTION_BUS])
		display->bus = parse_number("--bus", given[OPTION_BUS], 0, 0xffff);
	if (address && display->connection == ON_SPI)
		display->address = parse_number("--address, the chip select,", address, 0, 1);
	else if (address)
		display->address = parse_address(address);
}

/* A module that speaks I2C itself has no pins to name, and may have a backlight chip. */
static void check_i2c_module(struct description *display, const char *led_address,
			     const char *led_chip)
{
	bool module = display->connection == ON_I2C && !display->backpack;
	int i, address = display->address == NOT_GIVEN ? display->usual_address : display->address;

	for (i = 0; module && i < DIMMER; i++)
		if (display->pin_names[i])
			die(STATUS_USAGE, "%s on I2C has no pin for %s", display->model->name,
			    signal_names[i]);
	led_chip = led_chip ? lower_case(led_chip) : NULL;
	if (led_chip && !led_address)
		die(STATUS_USAGE, "--led-chip needs --led-address");
	if (led_chip && !gpiolcd_led_chip_find(led_chip, 0))
		die(STATUS_USAGE, "no LED chip '%s'; these are known:%s", led_chip,
		    NAMES_OF(gpiolcd_led_chips));
	if (!led_address)
		return;
	if (!module)
		die(STATUS_USAGE, "--led-address is for an I2C module, as with --model aip31068");
	display->led_chip = led_chip;
	display->led_address = parse_led_address(led_address);
	if (display->led_address == address)
		die(STATUS_USAGE, "the display and its backlight chip are both at %#x", address);
}

static bool is_wired(const struct description *display, enum signal signal)
{
	return display->pin_names[signal] || display->pins[signal] != UNWIRED;
}

/* Ends the program if the options make no sense together. */
struct description describe_display(const char *const given[OPTION_END])
{
	static const char *const volts[] = { "3", "3.3", "5", NULL };
	static const int millivolts[] = { 3000, 3300, 5000 };
	struct description display = {
		.rom = given[OPTION_ROM] ? lower_case(given[OPTION_ROM]) : NULL,
		.read_back = given[OPTION_READ_BACK],
		.active_low = given[OPTION_ACTIVE_LOW],
	};

	if (given[OPTION_INSTRUCTION])
		display.instruction_us = parse_number("--instruction-time",
						      given[OPTION_INSTRUCTION], 1, 10000);
	if (given[OPTION_CLEAR])
		display.clear_us = parse_number("--clear-time", given[OPTION_CLEAR], 1, 100000);
	if (display.rom && !gpiolcd_rom_find(display.rom))
		die(STATUS_USAGE, "--rom must be " GPIOLCD_ROM_NAMES ", not '%s'", display.rom);
	display.glyph_slots = parse_number("--glyph-slots", given[OPTION_GLYPH_SLOTS] ?: "8", 0,
					   GPIOLCD_GLYPHS);

	display.model = gpiolcd_model_find(given[OPTION_MODEL] ?: "hd44780u");
	if (!display.model)
		die(STATUS_USAGE,
		    "no model '%s'; most displays work without --model. These are known:%s",
		    given[OPTION_MODEL], NAMES_OF(gpiolcd_models));
	display.vdd_mv = display.model->vdd_mv;
	if (given[OPTION_VOLTS])
		display.vdd_mv = millivolts[parse_word("--volts", given[OPTION_VOLTS], volts)];

	choose_connection(&display, given, choose_size(&display, given[OPTION_SIZE]));
	collect_pin_names(&display, given);
	if (display.backpack)
		map_backpack(&display, given[OPTION_NO_BACKLIGHT]);
	check_i2c_module(&display, given[OPTION_LED_ADDRESS], given[OPTION_LED_CHIP]);
	check_enables(&display, is_wired(&display, EN2));

	if (display.read_back && !is_wired(&display, RW))
		die(STATUS_USAGE, display.connection == ON_GPIOS ? "--read-back needs --rw" :
		    "--read-back needs R/W, which that board does not connect");
	if (given[OPTION_ACTIVE_LOW] && !is_wired(&display, BACKLIGHT))
		die(STATUS_USAGE, "--backlight-active-low needs a pin for the backlight");
	return display;
}

/* A controller that makes its own contrast voltage has to be told of an unusual supply. */
bool needs_vdd_property(const struct description *display)
{
	return display->model->controller->i2c_address && display->vdd_mv != display->model->vdd_mv;
}

/* Whether a signal's pin, if it has one, is the machine's and not a backpack's. */
bool is_on_machine(const struct description *display, enum signal signal)
{
	return display->connection == ON_GPIOS || signal >= DIMMER;
}

/* The machine's GPIO that a signal is on; UNWIRED if it has none, or is on a backpack. */
int machine_pin(const struct description *display, enum signal signal)
{
	return is_on_machine(display, signal) ? display->pins[signal] : UNWIRED;
}
