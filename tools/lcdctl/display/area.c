// SPDX-License-Identifier: GPL-2.0
/* The options that name a part of the glass. */
#include <getopt.h>

#include "display/area.h"

/* Returns whether @option was one of them. */
bool take_area(struct area *area, int option)
{
	const char **field = option == 'r' ? &area->row : option == 'c' ? &area->column :
			     option == 'w' ? &area->width : NULL;

	if (field)
		*field = optarg;
	return field;
}
