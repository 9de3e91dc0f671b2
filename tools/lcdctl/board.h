/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "lcdctl.h"

struct setup;

/**
 * struct board - a family of boards
 * @name: as in --board
 * @compatible: part of the compatible of each
 * @default_pins: those of our overlay for DB4-7, RS and E
 * @find_pin: turns a pin's name into its number, or gives -1
 * @pin_name: the way back
 * @pin_rule: says which names there are
 * @pin_line: gives a pin's line, and the name of its GPIO controller's platform device, or
 *	NULL for the controller whose label is pinctrl-rp1, or else starts with pinctrl-bcm2
 * @describe: gives the lines for the boot file, or the overlay's source
 * @install: makes the next boot use that
 */
struct board {
	const char *name, *compatible;
	const char *default_pins[6];
	int (*find_pin)(const char *name);
	const char *(*pin_name)(int pin);
	const char *(*pin_rule)(void);
	int (*pin_line)(int pin, const char **controller);
	const char *(*describe)(const struct setup *setup);
	void (*install)(const struct setup *setup, const char *description);
};

extern const struct board raspberrypi, beaglebone;

bool machine_is(const char *root, const char *compatible);
const struct board *this_board(const char *root);

#endif
