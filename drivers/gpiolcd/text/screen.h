/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SCREEN_H
#define GPIOLCD_SCREEN_H

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "changes.h"
#include "charset/font.h"
#include "charset/rom.h"
#include "geometry.h"
#include "uapi/gpiolcd.h"

struct gpiolcd_field;
struct gpiolcd_lifetimes;

enum gpiolcd_backlight_request {
	GPIOLCD_BACKLIGHT_KEEP,
	GPIOLCD_BACKLIGHT_ON,
	GPIOLCD_BACKLIGHT_OFF,
};

/**
 * struct gpiolcd_display_state - what belongs to the whole display, whichever screen is edited
 * @rom: the controller's character ROM
 * @user_font: the characters that a user has drawn, or NULL
 * @user_glyphs: a bit for each glyph slot that a user has set
 * @glyphs: the dots of those slots
 * @two_lines: the controller is in two-line mode
 * @tall_font: the controller uses its 5x10 font
 * @restarts: is incremented to have the controller initialised and cleared again
 * @backlight: what an escape sequence has asked for; the next commit resets it
 * @flash: an escape sequence has asked for a flash of the backlight; reset in the same way
 */
struct gpiolcd_display_state {
	const struct gpiolcd_rom *rom;
	const struct gpiolcd_font *user_font;
	u8 user_glyphs;
	u8 glyphs[GPIOLCD_GLYPHS][GPIOLCD_GLYPH_ROWS];
	bool two_lines, tall_font;
	u32 restarts;
	enum gpiolcd_backlight_request backlight;
	bool flash;
};

/**
 * struct gpiolcd_position - a cursor position
 * @col: the column, counted in the direction of writing. It can be one past the end of
 *	the row, because text only wraps when the next printable character arrives.
 * @row: the row, counted from the top of the panel
 * @below: newlines that were written in the last row of the scroll region. Like wrapping,
 *	scrolling waits for the next printable character.
 */
struct gpiolcd_position {
	u8 col, row, below;
};

/* A range of the panel's rows, from @top up to but not including @end. */
struct gpiolcd_rows {
	u8 top, end;
};

static inline unsigned int gpiolcd_rows_count(struct gpiolcd_rows rows)
{
	return rows.end - rows.top;
}

/**
 * struct gpiolcd_deferred_clear - erased text that the panel still shows; see deferred-clear.c
 * @held: the cells that are erased, but still show their old character
 * @modes: the display's modes at the last update
 * @blank: the terminal's rows were blank at the last update
 */
struct gpiolcd_deferred_clear {
	DECLARE_BITMAP(held, GPIOLCD_CELLS);
	u32 modes;
	bool blank;
};

/**
 * struct gpiolcd_screen - a grid of text with a cursor: the shared screen, or a pop-up
 * @display: the state that all screens of a display have in common
 * @geometry: the panel's size and memory layout
 * @stride: the cells in a row of @cells. Those beyond the panel's width can be shifted into view.
 * @cells: a Unicode character for each cell
 * @changes: what has happened to @cells since the last commit
 * @deferred: the erased text that is still visible
 * @terminal: the rows that written text and the cursor are confined to (terminal_rows in sysfs)
 * @region: the scroll region, which lies within @terminal
 * @cursor: where the next character goes
 * @saved: the saved cursor
 * @joinable: the cell that a combining mark would be joined to, or -1
 * @sequence: the parser state of an emoji sequence in that cell
 * @before_return: the cursor's column before the carriage return that came last, or -1
 * @mode: GPIOLCD_MODE_* flags
 * @shift: the number of cells by which the display is shifted to the left, below 80
 * @autowrap: text continues in the next row, instead of overwriting the last cell
 * @clip: text that does not fit its row is dropped
 * @is_banner: the screen holds the driver's own message, which the first edit erases
 * @is_new: this is a pop-up that has not been visible yet
 * @is_urgent: this is a pop-up that no later one covers
 * @fallbacks: for each row, the &enum gpiolcd_fallback that its marquees need
 * @fields: the list of status rows and marquees; see field.c
 * @lifetimes: when its text expires, or NULL if none does; see lifetime.c
 * @inputs: the input devices whose keys this pop-up takes; see core/focus.h
 * @above: the pop-up that covers this screen, or NULL; see popup.c
 */
struct gpiolcd_screen {
	struct gpiolcd_display_state *display;
	struct gpiolcd_geometry geometry;
	u8 stride;
	u32 cells[GPIOLCD_CELLS];
	struct gpiolcd_changes changes;
	struct gpiolcd_deferred_clear deferred;
	struct gpiolcd_rows terminal, region;
	struct gpiolcd_position cursor, saved;
	s16 joinable;
	u8 sequence;
	s8 before_return;
	u8 mode;
	u8 shift;
	bool autowrap, clip;
	bool is_banner, is_new, is_urgent;
	u8 fallbacks[GPIOLCD_MAX_ROWS];
	struct gpiolcd_field *fields;
	struct gpiolcd_lifetimes *lifetimes;
	u64 inputs;
	struct gpiolcd_screen *above;
};

enum gpiolcd_extent {
	GPIOLCD_TO_END,
	GPIOLCD_FROM_START,
	GPIOLCD_WHOLE,
};

void gpiolcd_screen_init(struct gpiolcd_screen *screen, struct gpiolcd_display_state *display,
			 const struct gpiolcd_geometry *geometry);
void gpiolcd_screen_init_popup(struct gpiolcd_screen *popup, const struct gpiolcd_screen *shared);
void gpiolcd_screen_resize(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry);
void gpiolcd_screen_set_terminal(struct gpiolcd_screen *screen, struct gpiolcd_rows rows);
void gpiolcd_screen_set_region(struct gpiolcd_screen *screen, unsigned int top, unsigned int end);
void gpiolcd_screen_reset(struct gpiolcd_screen *screen);
void gpiolcd_screen_clear(struct gpiolcd_screen *screen);
void gpiolcd_screen_drop_banner(struct gpiolcd_screen *screen);
bool gpiolcd_screen_is_blank(const struct gpiolcd_screen *screen);

void gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch, bool clip);
void gpiolcd_screen_store(struct gpiolcd_screen *screen, unsigned int row, unsigned int col,
			  u32 ch);
bool gpiolcd_screen_join(struct gpiolcd_screen *screen, u32 ch);
void gpiolcd_screen_newline(struct gpiolcd_screen *screen);
void gpiolcd_screen_return(struct gpiolcd_screen *screen);
void gpiolcd_screen_scroll(struct gpiolcd_screen *screen, int up);
void gpiolcd_screen_blank(struct gpiolcd_screen *screen, unsigned int row, int from, int to);
void gpiolcd_screen_erase_cell(struct gpiolcd_screen *screen);
void gpiolcd_screen_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);
void gpiolcd_screen_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);

unsigned int gpiolcd_screen_col(const struct gpiolcd_screen *screen);
unsigned int gpiolcd_screen_row(const struct gpiolcd_screen *screen);
void gpiolcd_screen_set_col(struct gpiolcd_screen *screen, int col);
void gpiolcd_screen_set_row(struct gpiolcd_screen *screen, int row);
void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int col, int row);
void gpiolcd_screen_move_down(struct gpiolcd_screen *screen, int rows);
void gpiolcd_screen_index(struct gpiolcd_screen *screen, int direction);
void gpiolcd_screen_step(struct gpiolcd_screen *screen, int cells);

void gpiolcd_screen_set_mode(struct gpiolcd_screen *screen, u8 mask, u8 mode);
void gpiolcd_screen_shift(struct gpiolcd_screen *screen, int right);

#endif
