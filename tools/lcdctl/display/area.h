/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_AREA_H
#define LCDCTL_AREA_H

#include <stdbool.h>

#include "display/display.h"
#include "display/update.h"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

#define EXPIRE_HELP \
	"      --expire SECONDS\n" \
	"                     erase it after that long, unless it is written again\n"

/* The options --row, --column, --width, --align, --for and --expire. Those not given are zero. */
struct area_options {
	const char *row, *column, *width;
	enum align align;
	long long popup_time;
	int lifetime;
};

/**
 * struct area - the part of a display that a command draws in
 * @display: the display
 * @row: its first row, from 1
 * @column: its first column, from 1
 * @width: its columns
 * @popup_time: if not 0, it is in a pop-up, which stays that long after each drawing
 * @popup_end: when the pop-up is to end, or 0 while there is none
 * @update: the drawing that is being made
 */
struct area {
	struct display display;
	int row, column, width;
	long long popup_time, popup_end;
	struct update update;
};

bool parse_area_option(struct area_options *options, int option);
void area_open(struct area *area, const struct area_options *options, int height);
void area_begin_drawing(struct area *area);
void area_end_drawing(struct area *area);
void area_wait_for_input(struct area *area);
int area_close(struct area *area);

static inline int left_margin(enum align align, int spare_cells)
{
	return align == ALIGN_RIGHT ? spare_cells : align == ALIGN_CENTER ? spare_cells / 2 : 0;
}

#endif
