/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BACKPACKS_H
#define LCDCTL_BACKPACKS_H

#include <stdbool.h>

/* DB0 to DB7 come first. In a light of three colours, BACKLIGHT is the red. */
enum signal { RS = 8, RW, EN, EN2, BACKLIGHT, GREEN, BLUE, CONTRAST, SIGNALS };

#define UNWIRED		(-1)

/**
 * struct backpack - a board that puts a chip between a bus and the panel
 * @name: as in --backpack, and in the backpack property unless there is an @expander
 * @chip: the chip's name, in small letters
 * @expander: the compatible of the kernel's GPIO driver for the chip, whose lines the display's
 *	node names; or NULL where the display's node is itself the I2C client
 * @spi: it is on SPI, not on I2C
 * @address: its usual address or chip select
 * @pins: the chip's line for each signal, or UNWIRED
 * @active_low: a low line turns the light on
 * @buttons: how many of the chip's first lines have a button to ground
 */
struct backpack {
	const char *name, *chip, *expander;
	bool spi;
	int address;
	int pins[SIGNALS];
	bool active_low;
	int buttons;
};

const struct backpack *find_backpack(const char *name);
const struct backpack *parse_backpack(const char *name);

#endif
