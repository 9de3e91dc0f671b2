/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SCREEN_H
#define GPIOLCD_SCREEN_H

#include <linux/bits.h>

#include "charset/font.h"
#include "geometry.h"
#include "uapi/gpiolcd.h"

#define GPIOLCD_CELLS		160

/* A cell that holds this plus a code shows that code, whatever the ROM has there. */
#define GPIOLCD_RAW		0xf000

static inline bool gpiolcd_is_raw(u32 ch)
{
	return (ch & ~0xff) == GPIOLCD_RAW;
}

enum gpiolcd_light_request {
	GPIOLCD_LIGHT_KEEP,
	GPIOLCD_LIGHT_ON,
	GPIOLCD_LIGHT_OFF,
};

/*
 * The cursor counts its column in the direction of writing. It can stand just
 * past the end of a row, or below the last row: the wrap or the scroll then
 * waits for the next printable character.
 */
struct gpiolcd_position {
	u8 col, row;
};

/**
 * struct gpiolcd_screen - what the users want to see
 * @geometry: the glass
 * @stride: cells kept for each row; those beyond the glass can be shifted into it
 * @cells: a Unicode character each
 * @cursor: where the next character goes
 * @saved: the saved cursor
 * @joinable: the cell that a combining mark would join, or -1
 * @before_return: the column that a carriage return has just left, or -1
 * @mode: GPIOLCD_MODE_* flags
 * @shift: cells that the display is shifted to the left, below 80
 * @autowrap: text goes on in the next row, rather than in the last cell
 * @clip: text that does not fit its row is dropped
 * @two_lines: the controller's line mode
 * @tall_font: the controller's font
 * @is_banner: the text is ours, and goes at the first edit
 * @status_rows: a bit for each row that only its status line has written to
 * @user_glyphs: a bit for each slot that a user has set
 * @glyphs: the dots of those slots
 * @restarts: counts the requests to wake the controller again
 * @light: what an escape has asked of the backlight; the caller takes it
 * @flash: likewise, to light it for a moment
 */
struct gpiolcd_screen {
	struct gpiolcd_geometry geometry;
	u8 stride;
	u32 cells[GPIOLCD_CELLS];
	struct gpiolcd_position cursor, saved;
	s16 joinable;
	s8 before_return;
	u8 mode;
	u8 shift;
	bool autowrap, clip;
	bool two_lines, tall_font;
	bool is_banner;
	u8 status_rows;
	u8 user_glyphs;
	u8 glyphs[GPIOLCD_GLYPHS][GPIOLCD_GLYPH_ROWS];
	u32 restarts;
	enum gpiolcd_light_request light;
	bool flash;
};

enum gpiolcd_extent {
	GPIOLCD_TO_END,
	GPIOLCD_FROM_START,
	GPIOLCD_WHOLE,
};

void gpiolcd_screen_init(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry);
void gpiolcd_screen_resize(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry);
void gpiolcd_screen_reset(struct gpiolcd_screen *screen);
void gpiolcd_screen_clear(struct gpiolcd_screen *screen);
void gpiolcd_screen_drop_banner(struct gpiolcd_screen *screen);
bool gpiolcd_screen_is_blank(const struct gpiolcd_screen *screen);

void gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch, bool clip);
void gpiolcd_screen_join(struct gpiolcd_screen *screen, u32 mark);
void gpiolcd_screen_newline(struct gpiolcd_screen *screen);
void gpiolcd_screen_return(struct gpiolcd_screen *screen);
void gpiolcd_screen_erase_cell(struct gpiolcd_screen *screen);
void gpiolcd_screen_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);
void gpiolcd_screen_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);

unsigned int gpiolcd_screen_col(const struct gpiolcd_screen *screen);
unsigned int gpiolcd_screen_row(const struct gpiolcd_screen *screen);
void gpiolcd_screen_set_col(struct gpiolcd_screen *screen, int col);
void gpiolcd_screen_set_row(struct gpiolcd_screen *screen, int row);
void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int col, int row);
void gpiolcd_screen_step(struct gpiolcd_screen *screen, int cells);

void gpiolcd_screen_set_mode(struct gpiolcd_screen *screen, u8 mask, u8 mode);
void gpiolcd_screen_shift(struct gpiolcd_screen *screen, int right);

#endif
