// SPDX-License-Identifier: GPL-2.0
/* Finds a display's GPIO lines or its I2C address, and gives them names that survive a reboot. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/util.h"
#include "controller/ledchip.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "description/kept.h"
#include "description/properties.h"
#include "display/display.h"
#include "machine/ask.h"
#include "machine/board.h"
#include "machine/configfs.h"
#include "machine/i2c.h"
#include "machine/inuse.h"
#include "machine/lines.h"
#include "machine/pinmux.h"
#include "search/place.h"
#include "search/probe.h"
#include "search/search.h"

/* For a kept display: a chip or bus that is missing is no error, and the bus is not searched. */
static bool unattended;
/* The display that is being placed. */
static int number;

ATTRIBUTE(noreturn) static void die_absent(const char *what)
{
	if (!unattended)
		die(STATUS_FAILED, "%s", what);
	printf("%s waits: %.*s\n", display_path(number), (int)strcspn(what, ";\n"), what);
	exit(STATUS_OK);
}

static void check_line(const struct description *display, const struct line *lines, int signal)
{
	const struct line *line = &lines[signal];
	const char *holder = line_holder(*line);
	int running = holder ? display_on_line(*line) : NO_DISPLAY;
	const struct chip *other;
	int i;

	for (i = 0; i < signal; i++)
		if (lines[i].chip == line->chip && lines[i].offset == line->offset)
			die(STATUS_USAGE, "%s and %s are both on line %d of %s", signal_names[i],
			    signal_names[signal], line->offset, line->chip->label);
	for (other = list_chips(); other->name; other++)
		if (other != line->chip && !strcmp(other->label, line->chip->label))
			die(STATUS_FAILED,
			    "%s and %s have the same label, %s; only an overlay can tell them apart",
			    line->chip->name, other->name, other->label);
	if (running != NO_DISPLAY)
		die(STATUS_FAILED,
		    "pin %s, for %s, is taken by '%s' of %s, which is running already.\n%s",
		    display->pin_names[signal], signal_names[signal], holder, display_path(running),
		    how_to_change_display(running));
	if (holder)
		die(STATUS_FAILED, "pin %s, for %s, is taken by '%s'", display->pin_names[signal],
		    signal_names[signal], holder);
}

/* Most pin controllers hand over a pin that is in use, and do not give it back afterwards. */
static void check_owner(const struct description *display, struct line line, int signal)
{
	const char *owner = pin_owner(line);

	if (owner)
		die(STATUS_FAILED, "pin %s, for %s, belongs to %s.\n"
		    "With --force the display takes it, and that stops working until a reboot.",
		    display->pin_names[signal], signal_names[signal], owner);
}

/* Returns @pin as typed, unless it names a chip or is a bare offset. Those get a stable chip. */
static const char *stable_pin_name(const char *pin, struct line line, bool chip_is_given)
{
	if (strchr(pin, ':') || (!chip_is_given && isdigit((u8)*pin) && !this_board("")))
		return text_of("%s:%d", chip_identity(line.chip), line.offset);
	return pin;
}

/* Also rewrites @given, so that it names the same lines after a reboot. */
static void place_lines(const struct description *display, const char **given)
{
	const char *texts[SIGNALS] = {}, *names[SIGNALS] = {};
	struct line lines[SIGNALS] = {};
	const struct chip *chip = NULL;
	int i;

	if (given[OPTION_CHIP]) {
		chip = find_chip(given[OPTION_CHIP]);
		if (!chip)
			die_absent(no_such_chip(given[OPTION_CHIP]));
		given[OPTION_CHIP] = chip_identity(chip);
	}
	for (i = 0; i < SIGNALS; i++) {
		if (!display->pin_names[i] || !is_on_machine(display, i))
			continue;
		lines[i] = find_line(chip, display->pin_names[i]);
		if (!lines[i].chip)
			die_absent(lines[i].absent);
		check_line(display, lines, i);
		if (!unattended && !given[OPTION_FORCE])
			check_owner(display, lines[i], i);
		texts[i] = text_of("%s:%d", lines[i].chip->label, lines[i].offset);
		names[i] = stable_pin_name(display->pin_names[i], lines[i], chip);
	}
	for (i = FIRST_KEY; i < SIGNALS; i++) {
		put_property(text_of("key-%s-lines", key_names[i - FIRST_KEY]), texts[i]);
		if (names[i])
			names[i] = text_of("%s=%s", key_names[i - FIRST_KEY], names[i]);
	}
	given[OPTION_KEYS] = join_signals(names, FIRST_KEY, SIGNALS - 1);
	if (display->connection != ON_GPIOS)
		return;

	put_property("data-lines", join_signals(texts, 0, 7));
	put_property("rs-lines", texts[RS]);
	put_property("rw-lines", texts[RW]);
	put_property("enable-lines", join_signals(texts, EN, EN2));
	put_property("backlight-lines", join_signals(texts, BACKLIGHT, BLUE));
	put_property("backlight-active-low", display->active_low ? "1" : NULL);

	given[OPTION_DATA] = join_signals(names, 0, 7);
	for (i = RS; i < BACKLIGHT; i++)
		given[OPTION_PIN + i] = names[i];
	given[OPTION_PIN + BACKLIGHT] = join_signals(names, BACKLIGHT, BLUE);
}

static int choose_bus(const char *name)
{
	const char *all = "";
	int *bus, found, count = find_bus(name, &found);

	if (count == 1)
		return found;
	for (bus = list_buses(); *bus >= 0; bus++)
		all = text_of("%s\n  %d: %s (%s)", all, *bus, bus_identity(*bus), bus_name(*bus));
	if (count)
		die(STATUS_FAILED, "several buses are %s; give a number:%s", name, all);
	die_absent(text_of("there is no I2C bus %s; this machine has%s%s%s%s", name,
			   *all ? ":" : " none", all, how_to_get_i2c() ? "\n" : "",
			   how_to_get_i2c() ?: ""));
}

/* Two adapters of one make with no serial number can be told apart only by their numbers. */
static const char *stable_bus_name(int bus)
{
	int found;

	return find_bus(bus_identity(bus), &found) == 1 ? bus_identity(bus) : text_of("%d", bus);
}

/* Other chips share the addresses of backlight chips, so one that answers is only suggested. */
static void suggest_led_address(int bus, int address)
{
	enum answer answer = address ? ask_wired_bus(bus, address, false) : SILENT;

	if (answer == ANSWERS ||
	    (answer == NOT_ASKED && ask_wired_bus(bus, address, true) == ANSWERS))
		fprintf(stderr,
			"A chip at %#x was left alone. If it is the backlight, add --led-address %#x.\n",
			address, address);
}

static void suggest_led_chips(int bus)
{
	const struct gpiolcd_led_chip *chip;
	size_t i;

	for (chip = gpiolcd_led_chips; chip->name; chip++)
		for (i = 0; i < ARRAY_SIZE(chip->addresses); i++)
			suggest_led_address(bus, chip->addresses[i]);
}

/* Goes on as if the board that is found had been given with --backpack. */
static void name_the_board(struct description *display, const char **given)
{
	const struct backpack *board = probe_backpack(display, given[OPTION_ACTIVE_LOW] ||
							       given[OPTION_NO_BACKLIGHT]);
	int bus = display->bus;

	if (!board)
		return;
	given[OPTION_BACKPACK] = board->name;
	given[OPTION_BUS] = NULL;
	*display = describe_display(given);
	display->bus = bus;
}

/* Also rewrites @given, so that it names the same bus and address after a reboot. */
static void place_on_i2c(struct description *display, const char **given)
{
	const char *holder = address_holder(display->bus, display->address);
	int running = holder ? display_at_address(display->bus, display->address) : NO_DISPLAY;

	if (running != NO_DISPLAY)
		die(STATUS_FAILED, "%#x on bus %d is taken: %s has it, and is running already.\n%s",
		    display->address, display->bus, display_path(running),
		    how_to_change_display(running));
	if (holder)
		die(STATUS_FAILED, "%#x on bus %d is taken: %s has it", display->address,
		    display->bus, holder);
	if (!unattended || display->bus == NOT_GIVEN || display->address == NOT_GIVEN)
		search_i2c(display, given[OPTION_BACKPACK] || !display->backpack);
	if (!unattended && !display->backpack && !display->led_address &&
	    !given[OPTION_NO_BACKLIGHT])
		suggest_led_chips(display->bus);
	given[OPTION_ADDRESS] = text_of("%#x", display->address);
	if (!unattended && board_is_unnamed(display, given))
		name_the_board(display, given);
	given[OPTION_BUS] = stable_bus_name(display->bus);

	put_property("i2c-bus", text_of("%d", display->bus));
	put_property("must-answer", unattended ? NULL : "1");
	list_client(display, put_property);
}

/**
 * place_display() - make a display's configfs folder, and write its properties
 * @which: its number
 * @display: gets its bus and address
 * @given: the options that describe it; rewritten so that they mean the same after a reboot
 * @is_kept: it is started from its kept file, and not by a user
 */
void place_display(int which, struct description *display, const char **given, bool is_kept)
{
	number = which;
	unattended = is_kept;
	if (given[OPTION_BUS])
		display->bus = choose_bus(given[OPTION_BUS]);
	begin_folder(number);
	put_property("compatible", compatible_of(display->model));
	list_panel(display, put_property);
	place_lines(display, given);
	if (display->connection == ON_I2C)
		place_on_i2c(display, given);
}
