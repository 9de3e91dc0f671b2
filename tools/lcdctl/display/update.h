/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UPDATE_H
#define LCDCTL_UPDATE_H

#include <stddef.h>

#include "base/messages.h"
#include "display/display.h"

/*
 * Bytes for one write. It starts as all zeros, and has room for a marquee in every row. The text of
 * update_field() is erased after @lifetime seconds, unless that is 0.
 */
struct update {
	int lifetime;
	size_t length;
	char bytes[8192];
};

PRINTF(2, 3) void update_printf(struct update *update, const char *format, ...);
void update_field(struct update *update, int row, int column, int width, const char *text);
void update_marquee(struct update *update, int row, int column, const char *text);
void update_send(struct update *update, const struct display *display);
int text_width(const char *text);

#endif
