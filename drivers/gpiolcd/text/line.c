// SPDX-License-Identifier: GPL-2.0
/* Status rows: plain text that replaces one row, and goes round if it is too long. */
#include <linux/errno.h>
#include <linux/kernel.h>

#include "charset/unicode.h"
#include "line.h"
#include "terminal.h"

#define PAUSE_STEPS	3	/* at the start of each round */
#define GAP_CELLS	3	/* between the end of the text and its start */

static int append(struct gpiolcd_line *line, u32 ch, u8 user_glyphs)
{
	unsigned int count, i;
	u32 cells[2];

	count = gpiolcd_terminal_cells(ch == '\n' || ch == '\t' ? ' ' : ch, user_glyphs, cells);
	if (!count && line->length) {
		u32 *last = &line->text[line->length - 1];

		*last = gpiolcd_unicode_compose(*last, ch) ?: *last;
	}
	if (line->length + count > GPIOLCD_LINE_MAX)
		return -EINVAL;
	for (i = 0; i < count; i++)
		line->text[line->length++] = cells[i];
	return 0;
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
			    append(line, chars[i], user_glyphs))
				return -EINVAL;
	}
	return 0;
}

/* Make @row show the line as it stands now. The cursor stays where it is. */
void gpiolcd_line_draw(const struct gpiolcd_line *line, struct gpiolcd_screen *screen,
		       unsigned int row)
{
	unsigned int cols = screen->geometry.cols, col;
	u32 *cells = &screen->cells[row * screen->stride];

	for (col = 0; col < screen->stride; col++) {
		unsigned int at = col;

		if (line->length > cols)
			at = (col + max(line->step - PAUSE_STEPS, 0)) % (line->length + GAP_CELLS);
		cells[col] = col < cols && at < line->length ? line->text[at] : ' ';
	}

	screen->status_rows |= BIT(row);
	if (screen->joinable / screen->stride == row)
		screen->joinable = -1;
}

void gpiolcd_line_advance(struct gpiolcd_line *line)
{
	line->step = (line->step + 1) % (PAUSE_STEPS + line->length + GAP_CELLS);
}
