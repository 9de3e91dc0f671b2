// SPDX-License-Identifier: GPL-2.0
/* The backpacks and plates that --backpack names. */
#include "description.h"

#define NC	UNWIRED
/* The lines of DB4-7; then those of RS, R/W, E, E2, and of the light or its three colours. */
#define PINS(...)	{ NC, NC, NC, NC, __VA_ARGS__, NC }

static const struct backpack backpacks[] = {
	{ "pcf8574", "pcf8574", NULL, false, 0x27, PINS(4, 5, 6, 7, 0, 1, 2, NC, 3, NC, NC) },
	{ "mjkdz", "pcf8574", NULL, false, 0x20, PINS(0, 1, 2, 3, 6, 5, 4, NC, 7, NC, NC), true },
	{ "joy-it", "pcf8574", NULL, false, 0x27, PINS(0, 1, 2, 3, 4, 5, 7, NC, NC, NC, NC) },
	{ "pcf8574-40x4", "pcf8574", NULL, false, 0x27, PINS(4, 5, 6, 7, 0, NC, 2, 1, 3, NC, NC) },
	{ "adafruit", "mcp23008", NULL, false, 0x20, PINS(3, 4, 5, 6, 1, NC, 2, NC, 7, NC, NC) },
	{ "plate", "mcp23017", "microchip,mcp23017", false, 0x20,
	  PINS(12, 11, 10, 9, 15, 14, 13, NC, 6, 7, 8), true, 5 },
	{ "sainsmart", "mcp23017", "microchip,mcp23017", false, 0x20,
	  PINS(12, 11, 10, 9, 15, 14, 13, NC, 5, NC, NC), true, 5 },
	{ "adafruit-spi", "74hc595", "fairchild,74hc595", true, 0,
	  PINS(6, 5, 4, 3, 1, NC, 2, NC, 7, NC, NC) },
	{ "piface", "mcp23s17", "microchip,mcp23s17", true, 1,
	  PINS(8, 9, 10, 11, 14, 13, 12, NC, 15, NC, NC), false, 8 },
};

/* Ends the program if there is none of that name. */
const struct backpack *find_backpack(const char *name)
{
	const char *names[ARRAY_SIZE(backpacks) + 1] = {};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(backpacks); i++)
		names[i] = backpacks[i].name;
	return &backpacks[parse_word("--backpack", name, names)];
}
