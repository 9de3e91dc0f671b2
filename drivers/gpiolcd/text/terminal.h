/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_TERMINAL_H
#define GPIOLCD_TERMINAL_H

#include "decoder.h"
#include "escape.h"
#include "screen.h"

/* Cells of one row of the glass, which take a stream's text up to the next newline. */
struct gpiolcd_field {
	bool open;
	u16 row, col, end;
};

/* What one writer has half said; all zeros at the start of its stream. */
struct gpiolcd_terminal {
	struct gpiolcd_decoder decoder;
	struct gpiolcd_escape escape;
	struct gpiolcd_field field;
};

int gpiolcd_terminal_write(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen,
			   const u8 *bytes, size_t count);
bool gpiolcd_terminal_end(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen);
void gpiolcd_terminal_banner(struct gpiolcd_screen *screen, const char *text);
unsigned int gpiolcd_terminal_cells(u32 ch, u8 user_glyphs, u32 cells[2]);

#endif
