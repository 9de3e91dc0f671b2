// SPDX-License-Identifier: GPL-2.0
/* What the text, controls and escapes written to /dev/lcdN do to the screen. */
#include <linux/kernel.h>

#include "charset/unicode.h"
#include "linger.h"
#include "terminal.h"

#define TAB_STOP	8

/**
 * gpiolcd_terminal_cells() - find what a character takes on the screen
 * @ch: the character
 * @user_glyphs: the slots that are set
 * @cells: gets the contents of its cells
 *
 * Return: the number of cells: 0 for controls and marks, 2 for voiced kana, else 1.
 */
unsigned int gpiolcd_terminal_cells(u32 ch, u8 user_glyphs, u32 cells[2])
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

static void tab(struct gpiolcd_screen *screen)
{
	int col = screen->cursor.col;
	int last = screen->geometry.cols - 1;

	gpiolcd_screen_step(screen, max(min(col + TAB_STOP - col % TAB_STOP, last) - col, 0));
}

static void text(struct gpiolcd_screen *screen, u32 ch)
{
	unsigned int count, i;
	u32 cells[2];

	switch (ch) {
	case ' ' ... '~':
		gpiolcd_screen_put(screen, ch, screen->clip);
		break;
	case '\b':
		gpiolcd_screen_step(screen, -1);
		break;
	case '\t':
		tab(screen);
		break;
	case '\n':
		gpiolcd_screen_newline(screen);
		break;
	case '\f':
		gpiolcd_screen_clear(screen);
		break;
	case '\r':
		gpiolcd_screen_return(screen);
		break;
	default:
		if (gpiolcd_screen_join(screen, ch))
			break;
		count = gpiolcd_terminal_cells(ch, screen->user_glyphs, cells);
		for (i = 0; i < count; i++)
			gpiolcd_screen_put(screen, cells[i], screen->clip);
		break;
	}
}

/* The parameters are its row, its column and its width. What the glass has of it is erased. */
static void open_field(struct gpiolcd_field *field, struct gpiolcd_screen *screen,
		       const u16 *params)
{
	unsigned int cols = screen->geometry.cols;

	field->open = true;
	field->row = (params[0] ?: 1) - 1;
	field->col = (params[1] ?: 1) - 1;
	field->end = min(field->col + (params[2] ?: cols), cols);
	screen->joinable = -1;
	if (field->row < screen->geometry.rows)
		gpiolcd_screen_blank(screen, field->row, field->col, field->end);
}

static void field_text(struct gpiolcd_field *field, struct gpiolcd_screen *screen, u32 ch)
{
	/* The glass may have changed since the field was opened. */
	unsigned int end = min_t(unsigned int, field->end, screen->geometry.cols);
	unsigned int count, i;
	u32 cells[2];

	field->open = ch != '\n';
	if (gpiolcd_screen_join(screen, ch))
		return;

	count = gpiolcd_terminal_cells(ch == '\t' ? ' ' : ch, screen->user_glyphs, cells);
	for (i = 0; i < count; i++) {
		if (field->row < screen->geometry.rows && field->col < end)
			gpiolcd_screen_store(screen, field->row, field->col++, cells[i]);
		else
			screen->joinable = -1;
	}
	if (!field->open)
		screen->joinable = -1;
}

static void restore_cursor(struct gpiolcd_screen *screen)
{
	screen->cursor = screen->saved;
	gpiolcd_screen_step(screen, 0);
}

static void esc(struct gpiolcd_screen *screen, u32 final)
{
	switch (final) {
	case '7':
		screen->saved = screen->cursor;
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'D':
		gpiolcd_screen_index(screen, 1);
		break;
	case 'E':
		gpiolcd_screen_newline(screen);
		break;
	case 'M':
		gpiolcd_screen_index(screen, -1);
		break;
	case 'c':
		gpiolcd_screen_reset(screen);
		break;
	}
}

static void private_mode(struct gpiolcd_screen *screen, unsigned int mode, bool on)
{
	switch (mode) {
	case 7:
		/* Without autowrap the cursor never left the last cell. */
		if (on && !screen->autowrap)
			gpiolcd_screen_set_col(screen, gpiolcd_screen_col(screen));
		screen->autowrap = on;
		break;
	case 12:
		gpiolcd_screen_set_mode(screen, GPIOLCD_MODE_BLINK, on ? GPIOLCD_MODE_BLINK : 0);
		break;
	case 25:
		gpiolcd_screen_set_mode(screen, GPIOLCD_MODE_CURSOR, on ? GPIOLCD_MODE_CURSOR : 0);
		if (!on)
			gpiolcd_screen_set_mode(screen, GPIOLCD_MODE_BLINK, 0);
		break;
	}
}

static void plain_csi(struct gpiolcd_screen *screen, const u16 *params, u32 final)
{
	int col = gpiolcd_screen_col(screen);
	int n = params[0] ?: 1;

	switch (final) {
	case 'A':
		gpiolcd_screen_move_down(screen, -n);
		break;
	case 'B':
	case 'e':
		gpiolcd_screen_move_down(screen, n);
		break;
	case 'C':
	case 'a':
		gpiolcd_screen_set_col(screen, col + n);
		break;
	case 'D':
		gpiolcd_screen_set_col(screen, col - n);
		break;
	case 'E':
	case 'F':
		gpiolcd_screen_move_down(screen, final == 'E' ? n : -n);
		gpiolcd_screen_set_col(screen, 0);
		break;
	case 'G':
	case '`':
		gpiolcd_screen_set_col(screen, n - 1);
		break;
	case 'd':
		gpiolcd_screen_set_row(screen, n - 1);
		break;
	case 'H':
	case 'f':
		gpiolcd_screen_move_to(screen, params[1] - 1, n - 1);
		break;
	case 'J':
		if (params[0] <= GPIOLCD_WHOLE)
			gpiolcd_screen_erase(screen, params[0]);
		break;
	case 'K':
		if (params[0] <= GPIOLCD_WHOLE)
			gpiolcd_screen_erase_row(screen, params[0]);
		break;
	case 'S':
	case 'T':
		gpiolcd_screen_scroll(screen, final == 'S' ? n : -n);
		break;
	case 'r':
		gpiolcd_screen_set_region(screen, n - 1, params[1] ?: GPIOLCD_MAX_ROWS);
		break;
	case 's':
		screen->saved = screen->cursor;
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

static void csi(struct gpiolcd_screen *screen, const struct gpiolcd_escape *escape, u32 final)
{
	unsigned int i;

	if (!escape->marker)
		plain_csi(screen, escape->params, final);
	else if (escape->marker == '?' && (final == 'h' || final == 'l'))
		for (i = 0; i <= escape->last; i++)
			private_mode(screen, escape->params[i], final == 'h');
}

static void take(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen, u32 ch)
{
	struct gpiolcd_escape *escape = &terminal->escape;
	enum gpiolcd_token token = gpiolcd_escape_feed(escape, ch);

	gpiolcd_screen_drop_banner(screen);

	if (token == GPIOLCD_TOKEN_CSI && escape->marker == '=' && ch == 'w') {
		open_field(&terminal->field, screen, escape->params);
	} else if (terminal->field.open) {
		if (token == GPIOLCD_TOKEN_TEXT)
			field_text(&terminal->field, screen, ch);
	} else if (token == GPIOLCD_TOKEN_TEXT) {
		text(screen, ch);
	} else if (token == GPIOLCD_TOKEN_ESC) {
		esc(screen, ch);
	} else if (token == GPIOLCD_TOKEN_CSI) {
		csi(screen, escape, ch);
	} else if (token == GPIOLCD_TOKEN_CHARLCD) {
		gpiolcd_command_run(&escape->command, screen);
	}
}

/**
 * gpiolcd_terminal_write() - apply the next piece of a stream
 * @terminal: the stream
 * @screen: the screen
 * @bytes: the piece; where the stream is cut makes no difference
 * @count: its length
 *
 * Return: 0, or -EILSEQ for UTF-16, of which nothing reaches the screen.
 */
int gpiolcd_terminal_write(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen,
			   const u8 *bytes, size_t count)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	for (; count; count--, bytes++) {
		int n = gpiolcd_decoder_feed(&terminal->decoder, *bytes, chars), i;

		if (n < 0)
			return n;
		for (i = 0; i < n; i++)
			take(terminal, screen, chars[i]);
	}
	return 0;
}

/* Apply what only looked like the start of a character. Returns whether there was any. */
bool gpiolcd_terminal_end(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen)
{
	u32 chars[GPIOLCD_UTF8_MAX];
	int n = gpiolcd_decoder_flush(&terminal->decoder, chars), i;

	for (i = 0; i < n; i++)
		take(terminal, screen, chars[i]);
	return n;
}

static bool is_full(const struct gpiolcd_screen *screen)
{
	bool wraps = screen->cursor.col >= screen->geometry.cols;

	return screen->cursor.row + screen->cursor.below + wraps >= screen->geometry.rows;
}

/* Give the whole glass to as much of the start of @text as fits, until the next edit. */
void gpiolcd_terminal_banner(struct gpiolcd_screen *screen, const char *text)
{
	struct gpiolcd_terminal terminal = {};
	bool clip = screen->clip;

	gpiolcd_linger_end(screen);
	gpiolcd_screen_set_terminal(screen, (struct gpiolcd_rows) { .end = screen->geometry.rows });
	gpiolcd_screen_reset(screen);
	screen->clip = false;
	for (; *text && !is_full(screen); text++)
		gpiolcd_terminal_write(&terminal, screen, (const u8 *)text, 1);
	gpiolcd_terminal_end(&terminal, screen);
	screen->clip = clip;
	screen->is_banner = true;
}
