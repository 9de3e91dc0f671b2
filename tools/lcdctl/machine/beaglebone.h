/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BEAGLEBONE_H
#define LCDCTL_BEAGLEBONE_H

#include <stdbool.h>

#include "machine/header.h"

/**
 * struct bone_pin - a pin of a BeagleBone's headers
 * @name: as printed on the board
 * @bank: its GPIO controller
 * @line: its line there
 * @pad: the offset of its register in the pin controller
 * @wireless: a Green Wireless has its Wi-Fi or Bluetooth there
 */
struct bone_pin {
	const char *name;
	u8 bank, line;
	u16 pad;
	bool wireless;
};

extern const struct bone_pin bone_pins[];
extern const struct board beaglebone;

int bone_pwm_channel(int pin);

#endif
