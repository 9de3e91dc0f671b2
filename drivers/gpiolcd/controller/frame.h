/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_FRAME_H
#define GPIOLCD_FRAME_H

#include "hd44780.h"
#include "model.h"
#include "uapi/gpiolcd.h"

/*
 * A controller's two memories as one array: its lines of text end to end, then,
 * from GPIOLCD_CGRAM on, its glyphs. An index into it is a "place".
 */
#define GPIOLCD_CGRAM		(2 * GPIOLCD_MAX_COLS)
#define GPIOLCD_PLACES		(GPIOLCD_CGRAM + HD44780_CGRAM)

/* Owners of a glyph slot, other than a character of the font. */
#define GPIOLCD_SLOT_FREE	0
#define GPIOLCD_SLOT_USER	1

/**
 * struct gpiolcd_image - the state of one controller
 * @memory: a byte for each place
 * @owners: what each glyph slot stands for
 * @control: its Display Control instruction
 * @cursor: the place of the cursor, if @control shows one
 */
struct gpiolcd_image {
	u8 memory[GPIOLCD_PLACES];
	u32 owners[GPIOLCD_GLYPHS];
	u8 control;
	u8 cursor;
};

/**
 * struct gpiolcd_frame - a screen in the controllers' own terms
 * @images: one for each E line
 * @controller: their make
 * @restarts: a change of it asks for a new wake-up
 * @function: the line and font bits of Function Set
 * @cells: places that hold text
 * @shift: cells that the display is shifted to the left
 */
struct gpiolcd_frame {
	struct gpiolcd_image images[GPIOLCD_MAX_CHIPS];
	const struct gpiolcd_controller *controller;
	u32 restarts;
	u8 function;
	u8 cells;
	u8 shift;
};

static inline unsigned int gpiolcd_frame_line_length(const struct gpiolcd_frame *frame)
{
	return frame->function & HD44780_FUNCTION_TWO_LINES ? frame->cells / 2 : frame->cells;
}

#endif
