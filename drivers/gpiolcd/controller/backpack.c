// SPDX-License-Identifier: GPL-2.0
/* The backpacks that we know. Their pin maps are those of the libraries that drive them. */
#include <linux/string.h>

#include "backpack.h"

#define NO	GPIOLCD_NO_PIN

const struct gpiolcd_backpack gpiolcd_backpacks[] = {
	/* name		  chip		   address RS RW  E	     DB4-7	     light */
	{ "pcf8574",	  GPIOLCD_PCF8574,  0x27, 0, 1,  { 2, NO }, { 4, 5, 6, 7 }, 3 },
	{ "mjkdz",	  GPIOLCD_PCF8574,  0x20, 6, 5,  { 4, NO }, { 0, 1, 2, 3 }, 7, true },
	{ "joy-it",	  GPIOLCD_PCF8574,  0x27, 4, 5,  { 7, NO }, { 0, 1, 2, 3 }, NO },
	{ "pcf8574-40x4", GPIOLCD_PCF8574,  0x27, 0, NO, { 2, 1 },  { 4, 5, 6, 7 }, 3 },
	{ "adafruit",	  GPIOLCD_MCP23008, 0x20, 1, NO, { 2, NO }, { 3, 4, 5, 6 }, 7 },
	{ }
};

/* The backpack of that name, or NULL. */
const struct gpiolcd_backpack *gpiolcd_backpack_find(const char *name)
{
	const struct gpiolcd_backpack *backpack;

	for (backpack = gpiolcd_backpacks; backpack->name; backpack++)
		if (!strcmp(name, backpack->name))
			return backpack;
	return NULL;
}
