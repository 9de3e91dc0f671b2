/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LINE_H
#define GPIOLCD_LINE_H

#include "screen.h"

#define GPIOLCD_LINE_MAX	256

/**
 * struct gpiolcd_line - the text of a status row
 * @text: its cells
 * @length: their number
 * @step: how far a marquee has got in its round, the pause included
 * @backwards: the text is read from the right, so a marquee starts there
 */
struct gpiolcd_line {
	u32 *text;
	u16 length;
	u16 step;
	bool backwards;
};

int gpiolcd_line_parse(struct gpiolcd_line *line, const u8 *bytes, size_t count, u8 user_glyphs);
void gpiolcd_line_draw(const struct gpiolcd_line *line, struct gpiolcd_screen *screen,
		       unsigned int row);
void gpiolcd_line_advance(struct gpiolcd_line *line);
bool gpiolcd_line_take_over(struct gpiolcd_line *line, const struct gpiolcd_line *old);

#endif
