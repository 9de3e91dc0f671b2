/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "description.h"

struct setup;

/**
 * struct board - a family of boards
 * @name: as in --board
 * @compatible: part of the compatible of each
 * @default_pins: that of our overlay for each signal, or NULL
 * @i2c_bus: the usual bus on its header
 * @i2c_pins: SDA and SCL of each bus that has fixed pins there
 * @find_pin: turns a pin's name into its number, or gives -1
 * @pin_name: the way back
 * @pin_rule: says which names there are
 * @pin_line: gives a pin's line, and the name of its GPIO controller's platform device, or
 *	NULL for the controller whose label is pinctrl-rp1, or else starts with pinctrl-bcm2
 * @describe: gives the lines for the boot file, or the overlay's source
 * @carry_over: gives them for the display that the boot file has now, or NULL; may be NULL
 * @install: makes the next boot use that
 * @refresh: brings what was installed up to date, and does nothing on another board
 */
struct board {
	const char *name, *compatible;
	const char *default_pins[SIGNALS];
	int i2c_bus;
	const char *i2c_pins[3][2];
	int (*find_pin)(const char *name);
	const char *(*pin_name)(int pin);
	const char *(*pin_rule)(void);
	int (*pin_line)(int pin, const char **controller);
	const char *(*describe)(const struct setup *setup);
	const char *(*carry_over)(const struct setup *setup);
	void (*install)(const struct setup *setup, const char *description);
	void (*refresh)(const char *root);
};

extern const struct board raspberrypi, beaglebone;

bool machine_is(const char *root, const char *compatible);
const struct board *this_board(const char *root);

#endif
