// SPDX-License-Identifier: GPL-2.0
/* Where the cells of a screen are in a controller's memory. */
#include <linux/string.h>

#include "frame.h"

/* Set all of a frame that is not text, glyphs or drive. */
void gpiolcd_frame_lay_out(struct gpiolcd_frame *frame, const struct gpiolcd_screen *screen,
			   const struct gpiolcd_controller *controller,
			   const struct gpiolcd_rom *rom)
{
	const struct gpiolcd_geometry *geometry = &screen->geometry;

	frame->controller = controller;
	frame->restarts = screen->restarts;
	frame->cells = geometry->two_lines ? 2 * geometry->line_length : geometry->line_length;
	frame->lines = screen->two_lines ? 2 : 1;
	if (geometry->own_lines) {
		frame->lines = controller->own_lines;
		frame->cells = frame->lines * geometry->line_length;
	}
	frame->shift = geometry->own_lines ? 0 : screen->shift % gpiolcd_frame_line_length(frame);

	frame->function = frame->lines > 1 ? HD44780_FUNCTION_TWO_LINES : 0;
	if (screen->tall_font && controller->tall_font)
		frame->function |= HD44780_FUNCTION_TALL_FONT;
	if (controller->cyrillic && !strcmp(rom->name, "cyrillic"))
		frame->function |= controller->cyrillic;
}

/* The instruction that points the address counter at @place. */
u8 gpiolcd_frame_address(const struct gpiolcd_frame *frame, unsigned int place)
{
	unsigned int length = gpiolcd_frame_line_length(frame);

	if (place >= GPIOLCD_CGRAM)
		return HD44780_SET_CGRAM | (place - GPIOLCD_CGRAM);
	return HD44780_SET_DDRAM | (place / length * gpiolcd_frame_spacing(frame) + place % length);
}
