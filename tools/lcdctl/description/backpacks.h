/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BACKPACKS_H
#define LCDCTL_BACKPACKS_H

#include <stdbool.h>

#include "controller/backpack.h"

/*
 * DB0 to DB7 come first. In an RGB backlight, BACKLIGHT is the red LED. CONTRAST and DIMMER are PWM
 * outputs. From DIMMER on, a signal is on a pin of the machine even if the display has a backpack.
 */
#define KEYS	6
enum signal {
	RS = 8, RW, EN, EN2, BACKLIGHT, GREEN, BLUE, CONTRAST, DIMMER,
	FIRST_KEY, SIGNALS = FIRST_KEY + KEYS
};

#define UNWIRED		(-1)

/**
 * struct backpack - a board that puts a chip between a bus and the panel
 * @name: as in --backpack, and in the backpack property
 * @chip: the chip
 * @address: its usual address or chip select
 * @pins: the chip's line for each signal, or UNWIRED
 * @active_low: the backlight is on while its line is low
 * @is_plate: it has buttons, and plugs onto a Raspberry Pi
 */
struct backpack {
	const char *name;
	const struct gpiolcd_expander *chip;
	int address;
	int pins[SIGNALS];
	bool active_low, is_plate;
};

const struct backpack *find_backpack(const char *name);

#endif
