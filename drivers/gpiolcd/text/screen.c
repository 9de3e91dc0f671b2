// SPDX-License-Identifier: GPL-2.0
/* The screen in memory, and the edits that every door is made of. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset/unicode.h"
#include "screen.h"

/* The cursor's range. While the display shifts along with it, that is the whole line. */
static int width(const struct gpiolcd_screen *screen)
{
	return screen->mode & GPIOLCD_MODE_ENTRY_SHIFT ? screen->stride : screen->geometry.cols;
}

/* Turns a column in the direction of writing into one from the left, and back. */
static int mirror(const struct gpiolcd_screen *screen, int col)
{
	return screen->mode & GPIOLCD_MODE_RIGHT_TO_LEFT ? width(screen) - 1 - col : col;
}

static void moved(struct gpiolcd_screen *screen)
{
	screen->joinable = -1;
	screen->before_return = -1;
}

/* Erase the columns from @from up to @to, counted from the left. */
static void blank(struct gpiolcd_screen *screen, unsigned int row, int from, int to)
{
	if (row >= screen->geometry.rows || from >= to)
		return;
	memset32(&screen->cells[row * screen->stride + from], ' ', to - from);
	screen->status_rows &= ~BIT(row);
	screen->joinable = -1;
}

/* The same in the cursor's row, counted in the direction of writing. */
static void blank_along(struct gpiolcd_screen *screen, int from, int to)
{
	if (screen->mode & GPIOLCD_MODE_RIGHT_TO_LEFT)
		blank(screen, screen->cursor.row, max(width(screen) - to, 0), width(screen) - from);
	else if (from < width(screen))
		blank(screen, screen->cursor.row, from, min_t(int, to, screen->stride));
}

static void blank_rows(struct gpiolcd_screen *screen, unsigned int from, unsigned int to)
{
	for (; from < to; from++)
		blank(screen, from, 0, screen->stride);
}

/* Scroll until the cursor is on the glass. */
static void scroll(struct gpiolcd_screen *screen)
{
	unsigned int rows = screen->geometry.rows;
	unsigned int by;

	if (screen->cursor.row < rows)
		return;

	by = min(screen->cursor.row - rows + 1, rows);
	memmove(screen->cells, screen->cells + by * screen->stride,
		(rows - by) * screen->stride * sizeof(*screen->cells));
	blank_rows(screen, rows - by, rows);
	screen->status_rows = 0;
	screen->cursor.row = rows - 1;
}

/**
 * gpiolcd_screen_put() - write one character at the cursor
 * @screen: the screen
 * @ch: a character that takes one cell
 * @clip: drop it if the row is full
 */
void gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch, bool clip)
{
	struct gpiolcd_position *cursor = &screen->cursor;
	bool shifts = screen->mode & GPIOLCD_MODE_ENTRY_SHIFT;

	moved(screen);
	if (cursor->col >= width(screen)) {
		if (clip && !shifts)
			return;
		cursor->col = screen->autowrap ? 0 : width(screen) - 1;
		cursor->row += screen->autowrap && !shifts;
	}
	scroll(screen);

	screen->joinable = cursor->row * screen->stride + mirror(screen, cursor->col++);
	screen->cells[screen->joinable] = ch;
	screen->status_rows &= ~BIT(cursor->row);

	if (shifts) {
		gpiolcd_screen_shift(screen, screen->mode & GPIOLCD_MODE_RIGHT_TO_LEFT ? 1 : -1);
		cursor->col %= width(screen);
	}
}

/* Add a combining mark to the last character, if Unicode has one for the pair. */
void gpiolcd_screen_join(struct gpiolcd_screen *screen, u32 mark)
{
	u32 *cell;

	if (screen->joinable < 0)
		return;
	cell = &screen->cells[screen->joinable];
	*cell = gpiolcd_unicode_compose(*cell, mark) ?: *cell;
}

void gpiolcd_screen_return(struct gpiolcd_screen *screen)
{
	if (screen->before_return < 0)
		screen->before_return = screen->cursor.col;
	screen->cursor.col = 0;
	screen->joinable = -1;
}

/* Erase the rest of the row, sparing what a carriage return has just passed over. */
void gpiolcd_screen_newline(struct gpiolcd_screen *screen)
{
	blank_along(screen, max_t(int, screen->cursor.col, screen->before_return), INT_MAX);
	screen->cursor.col = 0;
	screen->cursor.row = min(screen->cursor.row + 1, 2 * screen->geometry.rows - 1);
	moved(screen);
}

void gpiolcd_screen_erase_cell(struct gpiolcd_screen *screen)
{
	blank_along(screen, screen->cursor.col, screen->cursor.col + 1);
}

void gpiolcd_screen_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent)
{
	blank_along(screen, extent == GPIOLCD_TO_END ? screen->cursor.col : 0,
		    extent == GPIOLCD_FROM_START ? screen->cursor.col + 1 : INT_MAX);
}

void gpiolcd_screen_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent)
{
	if (extent != GPIOLCD_TO_END)
		blank_rows(screen, 0, screen->cursor.row);
	gpiolcd_screen_erase_row(screen, extent);
	if (extent != GPIOLCD_FROM_START)
		blank_rows(screen, screen->cursor.row + 1, screen->geometry.rows);
}

/* The column, from the left, in which the cursor is seen. */
unsigned int gpiolcd_screen_col(const struct gpiolcd_screen *screen)
{
	return mirror(screen, min_t(int, screen->cursor.col, width(screen) - 1));
}

/* The row in which the cursor is seen. */
unsigned int gpiolcd_screen_row(const struct gpiolcd_screen *screen)
{
	return min_t(int, screen->cursor.row, screen->geometry.rows - 1);
}

/* Like every move, this one stops at the edge. */
void gpiolcd_screen_set_col(struct gpiolcd_screen *screen, int col)
{
	screen->cursor.col = mirror(screen, clamp(col, 0, width(screen) - 1));
	moved(screen);
}

void gpiolcd_screen_set_row(struct gpiolcd_screen *screen, int row)
{
	gpiolcd_screen_move_to(screen, gpiolcd_screen_col(screen), row);
}

void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int col, int row)
{
	gpiolcd_screen_set_col(screen, col);
	screen->cursor.row = clamp(row, 0, screen->geometry.rows - 1);
}

/* Move in the direction of writing, as far as just past the end of the row. */
void gpiolcd_screen_step(struct gpiolcd_screen *screen, int cells)
{
	screen->cursor.col = clamp(screen->cursor.col + cells, 0, width(screen));
	moved(screen);
}

/* Set the GPIOLCD_MODE_* flags of @mask to those of @mode. The cursor keeps its cell. */
void gpiolcd_screen_set_mode(struct gpiolcd_screen *screen, u8 mask, u8 mode)
{
	unsigned int col = gpiolcd_screen_col(screen);
	u8 changed = (screen->mode ^ mode) & mask;

	screen->mode ^= changed;
	if (changed & (GPIOLCD_MODE_RIGHT_TO_LEFT | GPIOLCD_MODE_ENTRY_SHIFT)) {
		gpiolcd_screen_set_col(screen, col);
		screen->saved.col = min_t(int, screen->saved.col, width(screen));
	}
}

/* Shift the display by up to 80 cells. */
void gpiolcd_screen_shift(struct gpiolcd_screen *screen, int right)
{
	screen->shift = (screen->shift + GPIOLCD_SHIFTS - right) % GPIOLCD_SHIFTS;
}

bool gpiolcd_screen_is_blank(const struct gpiolcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < screen->geometry.rows * screen->stride; i++)
		if (screen->cells[i] != ' ' && screen->cells[i] != GPIOLCD_RAW + ' ')
			return false;
	return true;
}

/* Erase everything, take back any shift, and go to where writing starts. */
void gpiolcd_screen_clear(struct gpiolcd_screen *screen)
{
	blank_rows(screen, 0, screen->geometry.rows);
	screen->cursor = (struct gpiolcd_position) {};
	screen->shift = 0;
	screen->is_banner = false;
	moved(screen);
}

void gpiolcd_screen_drop_banner(struct gpiolcd_screen *screen)
{
	if (screen->is_banner)
		gpiolcd_screen_clear(screen);
}

/* Back to the state at boot, except for the user's glyphs and the overflow setting. */
void gpiolcd_screen_reset(struct gpiolcd_screen *screen)
{
	screen->mode = GPIOLCD_MODE_DISPLAY;
	screen->autowrap = true;
	screen->two_lines = screen->geometry.two_lines;
	screen->tall_font = false;
	screen->saved = (struct gpiolcd_position) {};
	gpiolcd_screen_clear(screen);
}

/* Change the glass, keeping the text that still fits, and wake the controller again. */
void gpiolcd_screen_resize(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry)
{
	unsigned int cols = min(screen->geometry.cols, geometry->cols);
	unsigned int rows = min(screen->geometry.rows, geometry->rows);
	unsigned int old_stride = screen->stride, row;
	struct gpiolcd_position *cursor = &screen->cursor;
	u32 old[GPIOLCD_CELLS];

	memcpy(old, screen->cells, sizeof(old));
	memset32(screen->cells, ' ', GPIOLCD_CELLS);

	/* A row that has a line to itself keeps all of that line. */
	screen->stride = geometry->split || geometry->third_row ? geometry->cols :
								  geometry->line_length;
	for (row = 0; row < rows; row++)
		memcpy(&screen->cells[row * screen->stride], &old[row * old_stride],
		       cols * sizeof(*old));

	/* A scroll that was waiting still does, unless there now is a row for it. */
	cursor->row = min(cursor->row, geometry->rows);
	screen->geometry = *geometry;
	cursor->col = min_t(int, cursor->col, width(screen));
	screen->saved = (struct gpiolcd_position) {};
	screen->status_rows &= BIT(rows) - 1;
	screen->two_lines = geometry->two_lines;
	screen->shift = 0;
	screen->restarts++;
	moved(screen);
}

void gpiolcd_screen_init(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	gpiolcd_screen_resize(screen, geometry);
	gpiolcd_screen_reset(screen);
}
