// SPDX-License-Identifier: GPL-2.0
/* This machine's GPIO chips, and the many names that their lines go by. */
#include <ctype.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "display/node.h"
#include "machine/board.h"
#include "machine/header.h"
#include "machine/i2c.h"
#include "machine/lines.h"
#include "machine/raspberrypi.h"

/* Returns the chips that this user may open. An entry without a name ends the list. */
const struct chip *list_chips(void)
{
	static struct chip *chips;
	struct gpiochip_info info;
	struct chip *chip;
	size_t count = 0;
	char **paths;

	if (chips)
		return chips;
	paths = matches("/sys/bus/gpio/devices/gpiochip*");
	while (paths[count])
		count++;
	chips = calloc(count + 1, sizeof(*chips));
	if (!chips)
		die_errno("listing the GPIO chips");

	for (chip = chips; *paths; paths++) {
		chip->fd = open(text_of("/dev%s", strrchr(*paths, '/')), O_RDONLY | O_CLOEXEC);
		if (chip->fd < 0 || ioctl(chip->fd, GPIO_GET_CHIPINFO_IOCTL, &info))
			continue;
		chip->name = text_of("%s", info.name);
		chip->label = text_of("%s", info.label);
		chip->device = real_path(*paths) ?: *paths;
		chip->lines = info.lines;
		chip++;
	}
	return chips;
}

static const char *chip_table(void)
{
	const struct chip *chip;
	const char *text = "";

	for (chip = list_chips(); chip->name; chip++)
		text = text_of("%s\n  %s: %s, %d lines", text, chip->name, chip->label,
			       chip->lines);
	return *text ? text_of("this machine has:%s", text) : "this machine has none";
}

static const char *chip_parent(const struct chip *chip)
{
	return real_path(text_of("%s/..", chip->device)) ?: "";
}

/*
 * Returns a name that means the same chip after a reboot. A label may not: some labels count banks
 * in probe order, or contain the number of an I2C bus. So the name of the chip's parent device is
 * preferred, if the device tree or an I2C address fixes it and the device has no other chip.
 */
const char *chip_identity(const struct chip *chip)
{
	const char *parent = chip_parent(chip);
	const struct chip *other;
	int bus, address;

	for (other = list_chips(); other->name; other++)
		if (other != chip && !strcmp(chip_parent(other), parent))
			return chip->label;
	if (is_client(parent, &bus, &address) ||
	    (!strcmp(link_name(text_of("%s/subsystem", parent)) ?: "", "platform") &&
	     !access(text_of("%s/of_node", parent), F_OK)))
		return device_identity(parent);
	return chip->label;
}

/* @name is a label, a chip_identity(), gpiochipN, /dev/gpiochipN or N. Returns NULL for none. */
const struct chip *find_chip(const char *name)
{
	const struct chip *chip;

	for (chip = list_chips(); chip->name; chip++)
		if (!strcmp(name, chip->label) || !strcmp(name, chip_identity(chip)))
			return chip;
	for (chip = list_chips(); chip->name; chip++)
		if (!strcasecmp(name, chip->label) || !strcasecmp(name, chip_identity(chip)))
			return chip;

	/* The device may be a link, as is gpiochip4 on a Pi 5. */
	name = strncmp(name, "/dev/", 5) ? name : name + 5;
	name = link_name(text_of(isdigit((u8)*name) ? "/dev/gpiochip%s" : "/dev/%s",
				 lower_case(name)));
	for (chip = list_chips(); name && chip->name; chip++)
		if (!strcmp(name, chip->name))
			return chip;
	return NULL;
}

const char *no_such_chip(const char *name)
{
	return text_of("there is no GPIO chip '%s'; %s", name, chip_table());
}

static struct gpio_v2_line_info line_info(struct line line)
{
	struct gpio_v2_line_info info = { .offset = line.offset };

	ioctl(line.chip->fd, GPIO_V2_GET_LINEINFO_IOCTL, &info);
	return info;
}

/* Returns the name of the line's consumer, or NULL if the line is free. */
const char *line_holder(struct line line)
{
	struct gpio_v2_line_info info = line_info(line);

	if (!(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return printable(info.consumer[0] ? info.consumer : "another function");
}

static struct line line_by_board_pin(const struct board *board, int pin)
{
	const char *controller;
	struct line line = { .offset = board->pin_line(pin, &controller) };
	const struct chip *chip;

	/* A Pi 5 has its header on the RP1, and the earlier models on the SoC. */
	for (chip = list_chips(); chip->name; chip++)
		if (controller ? !!strstr(chip->device, text_of("/%s/", controller)) :
				 !strcmp(chip->label, "pinctrl-rp1") ||
				 (!line.chip && !strncmp(chip->label, "pinctrl-bcm2", 12)))
			line.chip = chip;
	line.absent = text_of("the GPIO chip of %s is not there", board->pin_name(pin));
	return line;
}

/* Names a line for a message: as the board's pin if it is one, and else by its chip. */
const char *line_name(struct line line)
{
	const struct board *board = this_board("");
	struct gpio_v2_line_info info = line_info(line);
	int pin;

	for (pin = 0; board && pin < board->pin_count; pin++) {
		struct line other = line_by_board_pin(board, pin);

		if (other.chip == line.chip && other.offset == line.offset)
			return board->pin_name(pin);
	}
	return text_of("line %d of %s%s", line.offset, line.chip->label,
		       *info.name ? text_of(" (%s)", info.name) : "");
}

/* The offset in @chip of Rockchip's GPIO3_A4 or of Allwinner's PC7, or -1. */
static int offset_by_soc_name(const struct chip *chip, const char *pin)
{
	unsigned int bank, number;
	char port, more;

	if (node_is(chip->device, "rockchip,gpio-bank") &&
	    sscanf(pin, "gpio%u_%c%u%c", &bank, &port, &number, &more) == 3 && number < 8 &&
	    port >= 'a' && port <= 'd' && !strcmp(chip->label, text_of("gpio%u", bank)))
		return (port - 'a') * 8 + number;

	/* Ports from L on have a controller of their own. */
	if (node_is(chip->device, "allwinner,") && node_is(chip->device, "-pinctrl") &&
	    sscanf(pin, "p%c%u%c", &port, &number, &more) == 2 && number < 32 && islower(port) &&
	    (port >= 'l') == node_is(chip->device, "-r-pinctrl"))
		return (port - (port >= 'l' ? 'l' : 'a')) * 32 + number;
	return -1;
}

static struct line line_by_name(const struct chip *only, const char *pin)
{
	struct line found = {}, line;

	for (line.chip = list_chips(); line.chip->name; line.chip++) {
		int named = offset_by_soc_name(line.chip, lower_case(pin));

		if (only && line.chip != only)
			continue;
		for (line.offset = 0; line.offset < line.chip->lines; line.offset++) {
			if (line.offset != named && strcasecmp(line_info(line).name, pin))
				continue;
			if (found.chip)
				die(STATUS_USAGE, "both %s:%d and %s:%d are called %s; give --chip",
				    found.chip->label, found.offset, line.chip->label, line.offset,
				    pin);
			found = line;
		}
	}
	found.absent = text_of("no line of %s is called '%s'; %s%s",
			       only ? only->label : "any chip", pin, chip_table(),
			       this_board("") == &raspberrypi ? "\n" PI_PIN_NUMBERS : "");
	return found;
}

static struct line line_by_offset(const struct chip *chip, const char *pin)
{
	const struct chip *all = list_chips();

	if (!all->name)
		return (struct line) { .absent = "this machine has no GPIO chip" };
	if (!chip && all[1].name)
		die(STATUS_USAGE, "say with --chip which chip has line %s; %s%s", pin, chip_table(),
		    this_board("") == &raspberrypi ? "\n" PI_PIN_NUMBERS : "");
	chip = chip ?: all;
	return (struct line) {
		chip, parse_number(text_of("a line of %s", chip->label), pin, 0, chip->lines - 1)
	};
}

/*
 * @pin is the board's name for a line, or a line's offset or name, or CHIP:PIN. If @chip is not
 * NULL, only its lines count.
 */
struct line find_line(const struct chip *chip, const char *pin)
{
	const struct board *board = this_board("");
	const char *colon = strrchr(pin, ':'), *name;
	bool is_number = !pin[strspn(pin, "0123456789")];

	if (!*pin)
		die(STATUS_USAGE, "a pin is empty; is there a comma too many?");
	if (board && board->find_pin(pin) >= 0) {
		struct line line = line_by_board_pin(board, board->find_pin(pin));

		if (!chip || line.chip == chip)
			return line;
	}
	if (colon) {
		name = text_of("%.*s", (int)(colon - pin), pin);
		chip = find_chip(name);
		return chip ? find_line(chip, colon + 1) :
			      (struct line) { .absent = no_such_chip(name) };
	}
	return is_number ? line_by_offset(chip, pin) : line_by_name(chip, pin);
}
