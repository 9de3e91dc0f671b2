// SPDX-License-Identifier: GPL-2.0
/*
 * Fields. A field is a range of cells in one row, with a text of its own. A field that spans
 * its row is a status row. A field whose text is too long for it is a marquee, and scrolls.
 *
 * A screen keeps its status rows and marquees in a list. If something else writes to one of a
 * field's cells, the next commit drops that field. Any other field is drawn once and forgotten.
 *
 * Text is stored in the order in which it is shown, from left to right, whatever its language.
 */
#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "charset/unicode.h"
#include "decoder.h"
#include "deferred-clear.h"
#include "escape.h"
#include "fallback.h"
#include "field.h"
#include "lifetime.h"

#define PAUSE_STEPS	3	/* a marquee stands still at the start of each round */
#define GAP_CELLS	3	/* the gap between the end of its text and the next round */
#define MOST_RESTARTS	3	/* see gpiolcd_field_continue() */

/**
 * gpiolcd_cells_of() - convert a character to the cells that it takes on the screen
 * @ch: the character
 * @user_glyphs: a bit for each glyph slot that a user has set
 * @cells: receives the contents of the cells
 *
 * Return: the number of cells. That is 2 for voiced kana, and 0 for combining marks and control
 * characters, except that characters 0 to 7 take a cell if their glyph slot is set.
 */
unsigned int gpiolcd_cells_of(u32 ch, u8 user_glyphs, u32 cells[2])
{
	cells[0] = ch;
	if (ch < GPIOLCD_GLYPHS) {
		cells[0] += GPIOLCD_RAW;
		return user_glyphs >> ch & 1;
	}
	if (ch < 0xa0)
		return ch >= ' ' && ch <= '~';

	cells[1] = gpiolcd_unicode_split(&cells[0]);
	return cells[1] ? 2 : !gpiolcd_unicode_is_zero_width(cells[0]);
}

/* Append a character. @field->text has room for GPIOLCD_FIELD_MAX cells; false if it is full. */
bool gpiolcd_field_add(struct gpiolcd_field *field, u32 ch, u8 user_glyphs)
{
	unsigned int count, i;
	u32 cells[2];

	if (field->length &&
	    gpiolcd_unicode_join(&field->text[field->length - 1], &field->sequence, ch))
		return true;

	count = gpiolcd_cells_of(ch == '\n' || ch == '\t' ? ' ' : ch, user_glyphs, cells);
	if (count)
		field->sequence = 0;
	if (field->length + count > GPIOLCD_FIELD_MAX)
		return false;
	for (i = 0; i < count; i++)
		field->text[field->length++] = cells[i];
	return true;
}

/**
 * gpiolcd_field_parse() - decode the text of a status row
 * @field: an empty field, with room for GPIOLCD_FIELD_MAX cells
 * @bytes: the text. Tabs and inner newlines become spaces. Escape sequences, other control
 *	characters and a final newline are dropped.
 * @count: its length
 * @user_glyphs: a bit for each glyph slot that a user has set
 *
 * Return: 0, -EINVAL if the text is too long, or -EILSEQ if it is UTF-16.
 */
int gpiolcd_field_parse(struct gpiolcd_field *field, const u8 *bytes, size_t count, u8 user_glyphs)
{
	struct gpiolcd_decoder decoder = {};
	struct gpiolcd_escape escape = {};
	u32 chars[GPIOLCD_UTF8_MAX];
	size_t at;

	if (count && bytes[count - 1] == '\n')
		count--;

	for (at = 0; at <= count; at++) {
		int n = at < count ? gpiolcd_decoder_feed(&decoder, bytes[at], chars) :
				     gpiolcd_decoder_flush(&decoder, chars);
		int i;

		if (n < 0)
			return n;
		for (i = 0; i < n; i++)
			if (gpiolcd_escape_feed(&escape, chars[i]) == GPIOLCD_TOKEN_TEXT &&
			    !gpiolcd_field_add(field, chars[i], user_glyphs))
				return -EINVAL;
	}
	return 0;
}

/* The text counts as right-to-left if most of its letters are. */
void gpiolcd_field_find_direction(struct gpiolcd_field *field)
{
	int balance = 0;
	unsigned int i;

	for (i = 0; i < field->length; i++) {
		u32 ch = field->text[i];

		if (gpiolcd_unicode_is_right_to_left(ch))
			balance++;
		else if (gpiolcd_unicode_is_cased(ch))
			balance--;
	}
	field->backwards = balance > 0;
}

/* @col is counted from the side at which reading starts. */
static u32 marquee_char_at(const struct gpiolcd_field *field, unsigned int col)
{
	unsigned int at = (col + max(field->step - PAUSE_STEPS, 0)) % (field->length + GAP_CELLS);

	if (at >= field->length)
		return ' ';
	return field->text[field->backwards ? field->length - 1 - at : at];
}

/* A status row also covers the cells beyond the panel's right edge. */
static unsigned int cells_covered(const struct gpiolcd_field *field,
				  const struct gpiolcd_screen *screen)
{
	return gpiolcd_field_is_status_row(field, screen) ? screen->stride :
							    field->end - field->col;
}

/* Draw the field into the screen's cells, without moving the cursor. */
void gpiolcd_field_draw(const struct gpiolcd_field *field, struct gpiolcd_screen *screen)
{
	unsigned int first = field->row * screen->stride + field->col;
	unsigned int cols = field->end - field->col, col;
	u32 *cells = &screen->cells[first];

	memset32(cells, ' ', cells_covered(field, screen));
	for (col = 0; col < min_t(unsigned int, cols, field->length); col++)
		cells[col] = field->length <= cols ? field->text[col] :
			     marquee_char_at(field, field->backwards ? cols - 1 - col : col);

	gpiolcd_deferred_clear_exempt(screen, first, cells_covered(field, screen));
	/* A combining mark must not join a character that has just been replaced. */
	if (screen->joinable >= first && screen->joinable < first + cells_covered(field, screen))
		screen->joinable = -1;
}

static unsigned int steps_in_a_round(const struct gpiolcd_field *field)
{
	return PAUSE_STEPS + field->length + GAP_CELLS;
}

void gpiolcd_field_advance(struct gpiolcd_field *field)
{
	field->step = (field->step + 1) % steps_in_a_round(field);
	if (field->restarts && ++field->steps_unchanged >= steps_in_a_round(field))
		field->restarts = 0;
}

/* Two different digits count as half the same, so that a clock stays similar to itself. */
static unsigned int char_similarity(u32 a, u32 b)
{
	return a == b ? 2 : a >= '0' && a <= '9' && b >= '0' && b <= '9';
}

/*
 * Align the texts as for a longest common subsequence, with the scores of char_similarity().
 * They are similar if that gives three fifths of the score that the longer text has with
 * itself.
 */
static bool texts_are_similar(const struct gpiolcd_field *a, const struct gpiolcd_field *b)
{
	u16 best[GPIOLCD_FIELD_MAX + 1] = {};
	unsigned int i, j;

	/* After each i, best[j] is the score of a's first i + 1 cells against b's first j. */
	for (i = 0; i < a->length; i++) {
		u16 diagonal = 0;

		for (j = 0; j < b->length; j++) {
			u16 paired = diagonal + char_similarity(a->text[i], b->text[j]);

			diagonal = best[j + 1];
			best[j + 1] = max3(paired, best[j], diagonal);
		}
	}
	return 5 * best[b->length] >= 3 * 2 * max(a->length, b->length);
}

/* The next letter at or after *@at, or 0. This goes roughly by Unicode blocks. */
static u32 next_letter(const struct gpiolcd_field *field, unsigned int *at)
{
	while (*at < field->length) {
		u32 ch = field->text[(*at)++];

		switch (ch) {
		case 'A' ... 'Z':
		case 'a' ... 'z':
		case 0xc0 ... 0x1fff:	/* alphabets */
		case 0x3040 ... 0xd7ff:	/* East Asia */
		case 0xfb00 ... 0xffdc:	/* joined Arabic, half-width kana */
			return ch;
		}
	}
	return 0;
}

static bool texts_have_same_letters(const struct gpiolcd_field *a, const struct gpiolcd_field *b)
{
	unsigned int in_a = 0, in_b = 0;
	u32 letter;

	do {
		letter = next_letter(a, &in_a);
		if (letter != next_letter(b, &in_b))
			return false;
	} while (letter);
	return true;
}

/**
 * gpiolcd_field_continue() - let a new marquee keep the position of the one that it replaces
 * @field: the new marquee, at its first step
 * @old: the old one
 *
 * A script may rewrite a marquee every second, with a new time in it. If that restarted the
 * marquee, its end would never be seen. So the position is kept if the texts are similar and
 * have the same letters. A similar text with other letters restarts it, but at most
 * MOST_RESTARTS times before a round is complete. A text that is not similar always restarts
 * it.
 *
 * Return: true if @field has taken over the state of @old.
 */
bool gpiolcd_field_continue(struct gpiolcd_field *field, const struct gpiolcd_field *old)
{
	if (!texts_are_similar(field, old))
		return false;

	field->restarts = old->restarts;
	if (texts_have_same_letters(field, old)) {
		field->steps_unchanged = old->steps_unchanged;
	} else if (field->restarts < MOST_RESTARTS) {
		field->restarts++;
		return false;
	}
	field->step = old->step < steps_in_a_round(field) ? old->step : 0;
	field->fallback = old->fallback;
	field->untried = old->untried;
	return true;
}

/* Remove a field from its list. Its cells keep their characters. */
static void unlink_field(struct gpiolcd_field **link)
{
	struct gpiolcd_field *field = *link;

	*link = field->next;
	kfree(field->text);
	kfree(field);
}

/*
 * Drop the fields whose cells were edited, and recompute each row's fallback from the others.
 * Call this before gpiolcd_deferred_clear_update(), which forgets what was edited.
 */
void gpiolcd_fields_drop_overwritten(struct gpiolcd_screen *screen)
{
	struct gpiolcd_field **link = &screen->fields, *field;
	u8 *fallbacks = screen->fallbacks;

	gpiolcd_lifetimes_drop_edited(screen);
	memset(fallbacks, GPIOLCD_NO_FALLBACK, sizeof(screen->fallbacks));
	while ((field = *link)) {
		unsigned int first = field->row * screen->stride + field->col;
		unsigned int end = first + cells_covered(field, screen);

		if (find_next_bit(screen->changes.edited, end, first) < end) {
			unlink_field(link);
		} else {
			fallbacks[field->row] = max(fallbacks[field->row], field->fallback);
			link = &field->next;
		}
	}
}

/* Raise a marquee's fallback (see fallback.c), if the rows of its controller now need more. */
static void raise_fallback(const struct gpiolcd_screen *screen, struct gpiolcd_field *field)
{
	const struct gpiolcd_geometry *geometry = &screen->geometry;
	unsigned int chip = field->row >= gpiolcd_chip_rows(geometry, 0).end;

	field->fallback = gpiolcd_choose_fallback(screen, gpiolcd_chip_rows(geometry, chip),
						  field->fallback);
}

/*
 * Draw a field at the start of a round. A letter must not change its shape while it scrolls, so
 * a marquee tries all of its steps in advance, and takes the fallback that the worst one needs.
 */
static void start_round(struct gpiolcd_screen *screen, struct gpiolcd_field *field)
{
	struct gpiolcd_field trial = *field;
	u16 last_raised = field->step;

	field->untried = false;
	field->fallback = GPIOLCD_NO_FALLBACK;
	trial.fallback = GPIOLCD_NO_FALLBACK;
	while (gpiolcd_field_is_marquee(field) && field->fallback != GPIOLCD_CAPITAL_LOOK_ALIKES) {
		gpiolcd_field_draw(&trial, screen);
		raise_fallback(screen, &trial);
		/* With a new fallback, all other steps have to be tried again. */
		if (trial.fallback != field->fallback)
			last_raised = trial.step;
		field->fallback = trial.fallback;
		gpiolcd_field_advance(&trial);
		if (trial.step == last_raised)
			break;
	}
	gpiolcd_field_draw(field, screen);
}

static struct gpiolcd_field *copy_field(const struct gpiolcd_field *field)
{
	struct gpiolcd_field *copy = kmemdup(field, sizeof(*field), GFP_KERNEL);

	if (!copy)
		return NULL;
	copy->text = kmemdup(field->text, field->length * sizeof(*field->text), GFP_KERNEL);
	if (copy->text)
		return copy;
	kfree(copy);
	return NULL;
}

/**
 * gpiolcd_fields_place() - put a field on a screen, replacing the fields that it overlaps
 * @screen: the screen
 * @draft: the text and position, which must lie within the panel; it is copied
 *
 * Return: 0; -ENOSPC if the screen has too many marquees, in which case the start of the text
 * is drawn but does not scroll; or -ENOMEM, with nothing changed.
 */
int gpiolcd_fields_place(struct gpiolcd_screen *screen, const struct gpiolcd_field *draft)
{
	struct gpiolcd_field **link = &screen->fields, *field = copy_field(draft), *old;
	bool continues = false, scrolls = gpiolcd_field_is_marquee(draft);
	unsigned int other_marquees = 0;

	if (!field)
		return -ENOMEM;
	gpiolcd_field_find_direction(field);
	gpiolcd_screen_drop_banner(screen);
	gpiolcd_fields_drop_overwritten(screen);
	if (gpiolcd_lifetimes_set(screen, field->row, field->col, field->end, field->lifetime)) {
		unlink_field(&field);
		return -ENOMEM;
	}

	while ((old = *link)) {
		if (old->row != field->row || old->end <= field->col || field->end <= old->col) {
			other_marquees += !gpiolcd_field_is_status_row(old, screen);
			link = &old->next;
			continue;
		}
		if (scrolls && gpiolcd_field_is_marquee(old) && old->col == field->col &&
		    old->end == field->end)
			continues = gpiolcd_field_continue(field, old);
		unlink_field(link);
	}
	*link = field;

	if (continues)
		gpiolcd_field_draw(field, screen);
	else
		start_round(screen, field);

	if (gpiolcd_field_is_status_row(field, screen) ||
	    (scrolls && other_marquees < GPIOLCD_MAX_MARQUEES))
		return 0;
	unlink_field(link);
	return scrolls ? -ENOSPC : 0;
}

/* Adapt the marquees' fallbacks to the text around them. Returns false if there is no marquee. */
bool gpiolcd_fields_update_fallbacks(struct gpiolcd_screen *screen)
{
	struct gpiolcd_field *field;
	bool any = false;

	for (field = screen->fields; field; field = field->next) {
		if (gpiolcd_field_is_marquee(field)) {
			raise_fallback(screen, field);
			any = true;
		}
	}
	return any;
}

/* Scroll each marquee by one step. Overwritten fields must have been dropped. */
void gpiolcd_fields_step(struct gpiolcd_screen *screen)
{
	struct gpiolcd_field *field;
	unsigned int count = 0;

	for (field = screen->fields; field; field = field->next)
		count += gpiolcd_field_is_marquee(field);

	for (field = screen->fields; field; field = field->next) {
		if (!gpiolcd_field_is_marquee(field))
			continue;
		gpiolcd_field_advance(field);
		/*
		 * The other text may need fewer glyph slots by now, so choose the fallback again.
		 * That cannot be worked out in advance if a second marquee is moving too.
		 */
		if (!field->step && count == 1)
			start_round(screen, field);
		else
			gpiolcd_field_draw(field, screen);
	}
}

/*
 * Resize a screen with its fields: a status row takes the new width, and other fields are cut.
 * Overwritten fields must have been dropped.
 */
void gpiolcd_fields_resize(struct gpiolcd_screen *screen, const struct gpiolcd_geometry *geometry)
{
	struct gpiolcd_field **link = &screen->fields, *field;

	while ((field = *link)) {
		if (gpiolcd_field_is_status_row(field, screen) || field->end > geometry->cols)
			field->end = geometry->cols;
		field->step = 0;
		if (field->row >= geometry->rows || field->col >= field->end)
			unlink_field(link);
		else
			link = &field->next;
	}

	gpiolcd_screen_resize(screen, geometry);
	for (field = screen->fields; field; field = field->next) {
		gpiolcd_field_draw(field, screen);
		field->fallback = GPIOLCD_NO_FALLBACK;
		field->untried = true;
	}
}

/*
 * Choose the fallbacks that a resize has left open. That takes long, so it waits until the screen
 * is visible. Overwritten fields must have been dropped.
 */
void gpiolcd_fields_try_resized(struct gpiolcd_screen *screen)
{
	bool new_text = screen->changes.new_text;
	struct gpiolcd_field *field;

	for (field = screen->fields; field; field = field->next) {
		if (field->untried)
			start_round(screen, field);
		screen->fallbacks[field->row] = max(screen->fallbacks[field->row], field->fallback);
	}
	/* The steps that were only tried are no new text. */
	screen->changes.new_text = new_text;
}

/* The field that spans @row, or NULL. */
const struct gpiolcd_field *gpiolcd_status_row(const struct gpiolcd_screen *screen,
					       unsigned int row)
{
	const struct gpiolcd_field *field = screen->fields;

	while (field && (field->row != row || !gpiolcd_field_is_status_row(field, screen)))
		field = field->next;
	return field;
}

void gpiolcd_fields_free(struct gpiolcd_screen *screen)
{
	while (screen->fields)
		unlink_field(&screen->fields);
	gpiolcd_lifetimes_free(screen);
}
