/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_GEOMETRY_H
#define GPIOLCD_GEOMETRY_H

#include <linux/types.h>

#define GPIOLCD_MAX_COLS	64
#define GPIOLCD_MAX_ROWS	4
/* Cells by which the display can be shifted before it is back where it was. */
#define GPIOLCD_SHIFTS		80

/**
 * struct gpiolcd_geometry - the glass, and how it maps to the controller's memory
 * @cols: characters in a row
 * @rows: rows
 * @split: the right half of the only row is the controller's second line
 * @two_lines: the glass is wired for two-line mode
 * @own_lines: each of more than two rows is a line of memory
 * @moves_text: the display is not shifted by the controller, but by writing it anew
 * @absent_slots: a bit for each glyph slot that the controller was made without
 * @chips: controllers that share the rows
 * @third_row: where rows 3 and 4 start in the lines of a single controller
 * @line_length: cells in a line of the controller's memory
 */
struct gpiolcd_geometry {
	u8 cols, rows;
	bool split;
	bool two_lines;
	bool own_lines, moves_text;
	u8 absent_slots;
	u8 chips;
	u8 third_row;
	u8 line_length;
};

#endif
