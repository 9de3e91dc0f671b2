/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_FRAME_H
#define GPIOLCD_FRAME_H

#include "charset/rom.h"
#include "controller.h"
#include "hd44780.h"
#include "text/screen.h"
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
 * @table: which of its ROMs a controller is to use
 * @lines: lines of memory
 * @cells: places that hold text
 * @shift: cells that the display is shifted to the left
 * @drive: for controllers that make their own contrast
 */
struct gpiolcd_frame {
	struct gpiolcd_image images[GPIOLCD_MAX_CHIPS];
	const struct gpiolcd_controller *controller;
	u32 restarts;
	u8 function, table;
	u8 lines;
	u8 cells;
	u8 shift;
	struct gpiolcd_drive drive;
};

static inline unsigned int gpiolcd_frame_line_length(const struct gpiolcd_frame *frame)
{
	return frame->cells / frame->lines;
}

/* From the address of one line to that of the next. */
static inline unsigned int gpiolcd_frame_spacing(const struct gpiolcd_frame *frame)
{
	return frame->lines > 2 ? frame->controller->own_spacing :
				  2 * HD44780_SECOND_LINE / frame->lines;
}

unsigned int gpiolcd_shifted_place(const struct gpiolcd_screen *screen, unsigned int place);

/* The place of a cell of the screen, in the memory of the controller that has its row. */
static inline unsigned int gpiolcd_place_of(const struct gpiolcd_screen *screen, unsigned int row,
					    unsigned int col)
{
	const struct gpiolcd_geometry *geometry = &screen->geometry;
	unsigned int length = geometry->line_length, place;

	if (geometry->own_lines)
		place = row * length + col;
	else if (geometry->split && col >= geometry->cols / 2)
		place = length + col - geometry->cols / 2;
	else
		place = row % 2 * length + row / 2 * geometry->third_row + col;
	return geometry->moves_text && screen->shift ? gpiolcd_shifted_place(screen, place) : place;
}

void gpiolcd_frame_lay_out(struct gpiolcd_frame *frame, const struct gpiolcd_screen *screen,
			   const struct gpiolcd_controller *controller,
			   const struct gpiolcd_rom *rom);
void gpiolcd_frame_fold_glyphs(struct gpiolcd_frame *frame);
u8 gpiolcd_frame_address(const struct gpiolcd_frame *frame, unsigned int place);

#endif
