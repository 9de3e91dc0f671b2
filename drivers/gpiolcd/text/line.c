// SPDX-License-Identifier: GPL-2.0
/* Status rows: plain text that replaces one row, and goes round if it is too long. */
#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset/unicode.h"
#include "line.h"
#include "terminal.h"

#define PAUSE_STEPS	3	/* at the start of each round */
#define GAP_CELLS	3	/* between the end of the text and its start */

static int append(struct gpiolcd_line *line, u8 *sequence, u32 ch, u8 user_glyphs)
{
	unsigned int count, i;
	u32 cells[2];

	if (line->length && gpiolcd_unicode_join(&line->text[line->length - 1], sequence, ch))
		return 0;

	count = gpiolcd_terminal_cells(ch == '\n' || ch == '\t' ? ' ' : ch, user_glyphs, cells);
	if (count)
		*sequence = 0;
	if (line->length + count > GPIOLCD_LINE_MAX)
		return -EINVAL;
	for (i = 0; i < count; i++)
		line->text[line->length++] = cells[i];
	return 0;
}

static bool is_read_from_the_right(const struct gpiolcd_line *line)
{
	int balance = 0;
	unsigned int i;

	for (i = 0; i < line->length; i++) {
		u32 ch = line->text[i];

		if (gpiolcd_unicode_is_right_to_left(ch))
			balance++;
		else if (gpiolcd_unicode_is_cased(ch))
			balance--;
	}
	return balance > 0;
}

/**
 * gpiolcd_line_parse() - read the text of a status row
 * @line: empty, with room for GPIOLCD_LINE_MAX cells
 * @bytes: the text. Escapes, controls and the final newline are dropped.
 * @count: its length
 * @user_glyphs: the slots that are set
 *
 * Return: 0, -EINVAL if it is too long, or -EILSEQ for UTF-16.
 */
int gpiolcd_line_parse(struct gpiolcd_line *line, const u8 *bytes, size_t count, u8 user_glyphs)
{
	struct gpiolcd_terminal terminal = {};
	u32 chars[GPIOLCD_UTF8_MAX];
	u8 sequence = 0;
	size_t at;

	if (count && bytes[count - 1] == '\n')
		count--;

	for (at = 0; at <= count; at++) {
		int n = at < count ? gpiolcd_decoder_feed(&terminal.decoder, bytes[at], chars) :
				     gpiolcd_decoder_flush(&terminal.decoder, chars);
		int i;

		if (n < 0)
			return n;
		for (i = 0; i < n; i++)
			if (gpiolcd_escape_feed(&terminal.escape, chars[i]) == GPIOLCD_TOKEN_TEXT &&
			    append(line, &sequence, chars[i], user_glyphs))
				return -EINVAL;
	}
	line->backwards = is_read_from_the_right(line);
	return 0;
}

/* What a marquee has in a column, counted from the side at which reading starts. */
static u32 passing(const struct gpiolcd_line *line, unsigned int col)
{
	unsigned int at = (col + max(line->step - PAUSE_STEPS, 0)) % (line->length + GAP_CELLS);

	if (at >= line->length)
		return ' ';
	return line->text[line->backwards ? line->length - 1 - at : at];
}

/* Make @row show the line as it stands now. The cursor stays where it is. */
void gpiolcd_line_draw(const struct gpiolcd_line *line, struct gpiolcd_screen *screen,
		       unsigned int row)
{
	unsigned int cols = screen->geometry.cols, col;
	u32 *cells = &screen->cells[row * screen->stride];

	memset32(cells, ' ', screen->stride);
	for (col = 0; col < min_t(unsigned int, cols, line->length); col++)
		cells[col] = line->length <= cols ? line->text[col] :
			     passing(line, line->backwards ? cols - 1 - col : col);

	bitmap_clear(screen->linger.held, row * screen->stride, screen->stride);
	screen->status_rows |= BIT(row);
	if (screen->joinable / screen->stride == row)
		screen->joinable = -1;
}

static unsigned int steps_in_a_round(const struct gpiolcd_line *line)
{
	return PAUSE_STEPS + line->length + GAP_CELLS;
}

void gpiolcd_line_advance(struct gpiolcd_line *line)
{
	line->step = (line->step + 1) % steps_in_a_round(line);
}

/* 2 for the same character, and 1 for another digit, as in a clock. */
static unsigned int likeness(u32 a, u32 b)
{
	return a == b ? 2 : a >= '0' && a <= '9' && b >= '0' && b <= '9';
}

/**
 * gpiolcd_line_take_over() - have a marquee go on from where a similar one stands
 * @line: the new text
 * @old: the text that it replaces
 *
 * Two texts are similar if two thirds of the longer agree with the other. What
 * comes before a change of length is compared from the start, the rest from the end.
 *
 * Return: whether they are.
 */
bool gpiolcd_line_take_over(struct gpiolcd_line *line, const struct gpiolcd_line *old)
{
	unsigned int shorter = min(line->length, old->length), score = 0, best, i;
	const u32 *tail = line->text + line->length - shorter;
	const u32 *old_tail = old->text + old->length - shorter;

	for (i = 0; i < shorter; i++)
		score += likeness(tail[i], old_tail[i]);
	for (best = score, i = 0; i < shorter; i++) {
		score += likeness(line->text[i], old->text[i]) - likeness(tail[i], old_tail[i]);
		best = max(best, score);
	}
	if (3 * best < 4 * max(line->length, old->length))
		return false;

	line->step = old->step < steps_in_a_round(line) ? old->step : 0;
	return true;
}
