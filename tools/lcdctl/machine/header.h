/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_HEADER_H
#define LCDCTL_HEADER_H

#include "description/backpacks.h"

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
};

#endif
