/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_FIELD_H
#define GPIOLCD_FIELD_H

#include "screen.h"

/* The most cells in the text of a field. */
#define GPIOLCD_FIELD_MAX	256
/* The most marquees on one screen, not counting its status rows. */
#define GPIOLCD_MAX_MARQUEES	8

/**
 * struct gpiolcd_field - some cells of one row, and the text that belongs in them
 * @text: the text, with one element for each cell that it takes
 * @next: the next field of the same screen
 * @lifetime: the seconds after which its cells are erased, or 0
 * @length: the number of elements in @text
 * @step: how far a marquee has scrolled in its current round, including the pause
 * @steps_unchanged: the steps that a marquee has made since its words last changed
 * @restarts: how often in a row new words have restarted a marquee before it finished a round
 * @row: the row, counted from the top of the panel
 * @col: the first column
 * @end: the column after the last
 * @fallback: the &enum gpiolcd_fallback that a marquee needs for its whole round
 * @sequence: the parser state of an emoji sequence at the end of @text
 * @untried: the size has changed, and @fallback has yet to be chosen for it
 * @backwards: the text is read from right to left, so a marquee scrolls the other way
 */
struct gpiolcd_field {
	u32 *text;
	struct gpiolcd_field *next;
	u32 lifetime;
	u16 length, step, steps_unchanged;
	u8 restarts;
	u8 row, col, end;
	u8 fallback, sequence;
	bool untried, backwards;
};

static inline bool gpiolcd_field_is_marquee(const struct gpiolcd_field *field)
{
	return field->length > field->end - field->col;
}

static inline bool gpiolcd_field_is_status_row(const struct gpiolcd_field *field,
					       const struct gpiolcd_screen *screen)
{
	return !field->col && field->end == screen->geometry.cols;
}

/* One field */
unsigned int gpiolcd_cells_of(u32 ch, u8 user_glyphs, u32 cells[2]);
bool gpiolcd_field_add(struct gpiolcd_field *field, u32 ch, u8 user_glyphs);
int gpiolcd_field_parse(struct gpiolcd_field *field, const u8 *bytes, size_t count, u8 user_glyphs);
void gpiolcd_field_find_direction(struct gpiolcd_field *field);
void gpiolcd_field_draw(const struct gpiolcd_field *field, struct gpiolcd_screen *screen);
void gpiolcd_field_advance(struct gpiolcd_field *field);
bool gpiolcd_field_continue(struct gpiolcd_field *field, const struct gpiolcd_field *old);

/* The fields of a screen */
int gpiolcd_fields_place(struct gpiolcd_screen *screen, const struct gpiolcd_field *draft);
void gpiolcd_fields_drop_overwritten(struct gpiolcd_screen *screen);
void gpiolcd_fields_try_resized(struct gpiolcd_screen *screen);
bool gpiolcd_fields_update_fallbacks(struct gpiolcd_screen *screen);
void gpiolcd_fields_step(struct gpiolcd_screen *screen);
void gpiolcd_fields_resize(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry);
const struct gpiolcd_field *gpiolcd_status_row(const struct gpiolcd_screen *screen,
					       unsigned int row);
void gpiolcd_fields_free(struct gpiolcd_screen *screen);

#endif
