/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_AREA_H
#define LCDCTL_AREA_H

#include <stdbool.h>

/* The values of --row, --column and --width. */
struct area {
	const char *row, *column, *width;
};

bool take_area(struct area *area, int option);

#endif
