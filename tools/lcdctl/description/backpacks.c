// SPDX-License-Identifier: GPL-2.0
/* The backpacks and plates that --backpack names. */
#include <stdlib.h>
#include <strings.h>

#include "base/messages.h"
#include "base/util.h"
#include "controller/backpack.h"
#include "controller/op.h"
#include "description/backpacks.h"

#define NC	UNWIRED
/* The lines of DB4-7; then those of RS, R/W, E, E2, and of the light or its three colours. */
#define PINS(...)	{ NC, NC, NC, NC, __VA_ARGS__, NC }

/* Those that the kernel's GPIO drivers see to. The driver has a table of its own. */
static const struct backpack expanders[] = {
	{ "plate", "mcp23017", "microchip,mcp23017", false, 0x20,
	  PINS(12, 11, 10, 9, 15, 14, 13, NC, 6, 7, 8), true, 5 },
	{ "sainsmart", "mcp23017", "microchip,mcp23017", false, 0x20,
	  PINS(12, 11, 10, 9, 15, 14, 13, NC, 5, NC, NC), true, 5 },
	{ "adafruit-spi", "74hc595", "fairchild,74hc595", true, 0,
	  PINS(6, 5, 4, 3, 1, NC, 2, NC, 7, NC, NC) },
	{ "piface", "mcp23s17", "microchip,mcp23s17", true, 1,
	  PINS(8, 9, 10, 11, 14, 13, 12, NC, 15, NC, NC), false, 8 },
};

static int line_of(u8 bit)
{
	return bit == GPIOLCD_NO_PIN ? UNWIRED : bit;
}

static const struct backpack *from_driver(const struct gpiolcd_backpack *row)
{
	struct backpack *backpack = malloc(sizeof(*backpack));

	if (!backpack)
		die(STATUS_FAILED, "out of memory");
	*backpack = (struct backpack) {
		.name = row->name,
		.chip = row->chip == GPIOLCD_PCF8574 ? "pcf8574" : "mcp23008",
		.address = row->address,
		.pins = PINS(row->data[0], row->data[1], row->data[2], row->data[3], row->rs,
			     line_of(row->rw), row->enables[0], line_of(row->enables[1]),
			     line_of(row->light), NC, NC),
		.active_low = row->light_active_low,
	};
	return backpack;
}

/* The one of that name, in any letter case; or NULL. */
const struct backpack *find_backpack(const char *name)
{
	const struct gpiolcd_backpack *row;
	size_t i;

	for (row = gpiolcd_backpacks; row->name; row++)
		if (!strcasecmp(name, row->name))
			return from_driver(row);
	for (i = 0; i < ARRAY_SIZE(expanders); i++)
		if (!strcasecmp(name, expanders[i].name))
			return &expanders[i];
	return NULL;
}

/* The same, but ends the program if there is none. */
const struct backpack *parse_backpack(const char *name)
{
	const struct backpack *backpack = find_backpack(name);
	const struct gpiolcd_backpack *row;
	const char *names = "";
	size_t i;

	if (backpack)
		return backpack;
	for (row = gpiolcd_backpacks; row->name; row++)
		names = text_of("%s\n  %s", names, row->name);
	for (i = 0; i < ARRAY_SIZE(expanders); i++)
		names = text_of("%s\n  %s", names, expanders[i].name);
	die(STATUS_USAGE, "no backpack '%s'; these are known:%s", name, names);
}
