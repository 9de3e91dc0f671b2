/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BACKPACK_H
#define GPIOLCD_BACKPACK_H

#include <linux/types.h>

#include "controller.h"

/* In place of a port bit: the board does not have that wire. */
#define GPIOLCD_NO_PIN	0xff

enum gpiolcd_expander {
	GPIOLCD_PCF8574,
	GPIOLCD_MCP23008,
};

/**
 * struct gpiolcd_backpack - an I2C expander with a panel on its port
 * @name: as in the backpack property
 * @chip: the expander
 * @address: its usual one
 * @rs: the port bit of RS
 * @rw: that of R/W
 * @enables: those of the E lines
 * @data: those of DB4-7
 * @light: that of the backlight
 * @light_active_low: a 0 there lights it
 */
struct gpiolcd_backpack {
	const char *name;
	enum gpiolcd_expander chip;
	u8 address;
	u8 rs, rw, enables[GPIOLCD_MAX_CHIPS], data[4], light;
	bool light_active_low;
};

/* The first is the commonest, and the default. Ends with a row that has no name. */
extern const struct gpiolcd_backpack gpiolcd_backpacks[];

const struct gpiolcd_backpack *gpiolcd_backpack_find(const char *name);

#endif
