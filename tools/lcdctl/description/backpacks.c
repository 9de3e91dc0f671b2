// SPDX-License-Identifier: GPL-2.0
/* The backpacks and plates that --backpack names. */
#include <strings.h>

#include "base/util.h"
#include "controller/backpack.h"
#include "description/backpacks.h"

static int line_of(u8 bit)
{
	return bit == GPIOLCD_NO_PIN ? UNWIRED : bit;
}

static const struct backpack *backpack_from_driver_table(const struct gpiolcd_backpack *row)
{
	struct backpack *backpack = resize_array(NULL, 1, sizeof(*backpack));

	*backpack = (struct backpack) {
		.name = row->name,
		.chip = row->chip,
		.address = row->address,
		.pins = {
			UNWIRED, UNWIRED, UNWIRED, UNWIRED,
			row->data[0], row->data[1], row->data[2], row->data[3],
			row->rs, line_of(row->rw), row->enables[0], line_of(row->enables[1]),
			line_of(row->backlight[0]), line_of(row->backlight[1]),
			line_of(row->backlight[2]),
			[CONTRAST ... SIGNALS - 1] = UNWIRED,
		},
		.active_low = row->backlight_active_low,
		.is_plate = row->key_count,
	};
	return backpack;
}

/* Returns the backpack of that name, in any letter case, or NULL. */
const struct backpack *find_backpack(const char *name)
{
	const struct gpiolcd_backpack *row;

	for (row = gpiolcd_backpacks; row->name; row++)
		if (!strcasecmp(name, row->name))
			return backpack_from_driver_table(row);
	return NULL;
}
