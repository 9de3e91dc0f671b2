// SPDX-License-Identifier: GPL-2.0
/* The terminal: applies the text and escape sequences written to /dev/lcdN to a screen. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "deferred-clear.h"
#include "popup.h"
#include "terminal.h"

#define TAB_STOP	8

/* DEC's special graphics, with the arrows and the block that the Linux console adds. */
static u32 line_drawing_char(u32 ch)
{
	static const u16 from_plus[] = { 0x2192, 0x2190, 0x2191, 0x2193, '/', 0x2588 };
	static const u16 from_underscore[] = {
		' ', 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
		0x00b1, 0x2591, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
		0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
		0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
	};

	if (ch - '+' < ARRAY_SIZE(from_plus))
		return from_plus[ch - '+'];
	return ch - '_' < ARRAY_SIZE(from_underscore) ? from_underscore[ch - '_'] : ch;
}

static void move_to_tab_stop(struct gpiolcd_screen *screen)
{
	int col = screen->cursor.col;
	int last = screen->geometry.cols - 1;

	gpiolcd_screen_step(screen, max(min(col + TAB_STOP - col % TAB_STOP, last) - col, 0));
}

static void put_text(struct gpiolcd_screen *screen, u32 ch)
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
		move_to_tab_stop(screen);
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
		count = gpiolcd_cells_of(ch, screen->display->user_glyphs, cells);
		for (i = 0; i < count; i++)
			gpiolcd_screen_put(screen, cells[i], screen->clip);
		break;
	}
}

static void note_error(struct gpiolcd_terminal *terminal, int error)
{
	terminal->error = terminal->error ?: error;
}

/* Put the collected text of a field on the screen, which may have shrunk since it was opened. */
static void place_field(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen)
{
	struct gpiolcd_field field = terminal->field;

	field.end = min(field.end, screen->geometry.cols);
	if (!terminal->field_scrolls && field.col < field.end)
		field.length = min_t(int, field.length, field.end - field.col);
	if (terminal->field_changed && field.row < screen->geometry.rows && field.col < field.end)
		note_error(terminal, gpiolcd_fields_place(screen, &field));
	terminal->field_changed = false;
}

static void close_field(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen)
{
	if (!terminal->in_field)
		return;
	place_field(terminal, screen);
	terminal->in_field = false;
	screen->joinable = -1;
}

/*
 * ESC [ = row ; column ; width ; scroll ; lifetime w. A field that may scroll is not erased here,
 * because its new text may continue the marquee that is there now.
 */
static void open_field(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen,
		       const int *params)
{
	struct gpiolcd_field *field = &terminal->field;
	unsigned int cols = screen->geometry.cols, col = (params[1] ?: 1) - 1;

	close_field(terminal, screen);
	*field = (struct gpiolcd_field) {
		.text = params[3] == 1 || params[4] ? terminal->field_text : NULL,
		.lifetime = params[4],
		.row = clamp(params[0] - 1, 0, GPIOLCD_MAX_ROWS),
		.col = min(col, cols),
		.end = min(col + (params[2] ?: cols), cols),
	};
	terminal->in_field = true;
	terminal->field_scrolls = params[3] == 1;
	terminal->field_changed = field->text;
	screen->joinable = -1;
	if (!field->text && field->row < screen->geometry.rows)
		gpiolcd_screen_blank(screen, field->row, field->col, field->end);
}

/* A field that neither scrolls nor expires is written directly, as far as it has room. */
static void put_in_fixed_field(struct gpiolcd_field *field, struct gpiolcd_screen *screen, u32 ch)
{
	unsigned int end = min(field->end, screen->geometry.cols), count, i;
	u32 cells[2];

	if (gpiolcd_screen_join(screen, ch))
		return;

	count = gpiolcd_cells_of(ch == '\t' ? ' ' : ch, screen->display->user_glyphs, cells);
	for (i = 0; i < count; i++) {
		if (field->row < screen->geometry.rows && field->col < end)
			gpiolcd_screen_store(screen, field->row, field->col++, cells[i]);
		else
			screen->joinable = -1;
	}
}

static void put_in_field(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *screen, u32 ch)
{
	if (ch == '\n')
		close_field(terminal, screen);
	else if (!terminal->field.text)
		put_in_fixed_field(&terminal->field, screen, ch);
	else if (gpiolcd_field_add(&terminal->field, ch, screen->display->user_glyphs))
		terminal->field_changed = true;
	else if (terminal->field_scrolls)
		note_error(terminal, -EMSGSIZE);
}

static void close_popup(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared)
{
	if (terminal->popup)
		gpiolcd_popup_close(shared, terminal->popup);
	terminal->popup = NULL;
}

/* End the stream's pop-up, and open one of that GPIOLCD_POPUP_* @rank. Returns 0 or an error. */
int gpiolcd_terminal_set_popup(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared,
			       unsigned int rank)
{
	int ret = 0;

	close_field(terminal, terminal->popup ?: shared);
	close_popup(terminal, shared);
	if (rank != GPIOLCD_POPUP_NONE)
		ret = gpiolcd_popup_open(shared, &terminal->popup, rank == GPIOLCD_POPUP_URGENT);
	if (terminal->popup)
		terminal->popup->inputs = terminal->inputs;
	terminal->popup_refused = ret;
	return ret;
}

static void restore_cursor(struct gpiolcd_screen *screen)
{
	screen->cursor = screen->saved;
	gpiolcd_screen_step(screen, 0);
}

static void run_esc(struct gpiolcd_screen *screen, u32 final)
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

static void set_private_mode(struct gpiolcd_screen *screen, unsigned int mode, bool on)
{
	switch (mode) {
	case 7:
		/* While autowrap was off, the cursor stayed on the last cell, not past it. */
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

static void run_plain_csi(struct gpiolcd_screen *screen, const int *params, u32 final)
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

static void run_csi(struct gpiolcd_screen *screen, const struct gpiolcd_escape *escape, u32 final)
{
	unsigned int i;

	if (!escape->marker)
		run_plain_csi(screen, escape->params, final);
	else if (escape->marker == '?' && (final == 'h' || final == 'l'))
		for (i = 0; i <= escape->last; i++)
			set_private_mode(screen, escape->params[i], final == 'h');
}

static void terminal_handle_char(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared,
				 u32 ch)
{
	struct gpiolcd_screen *screen = terminal->popup ?: shared;
	struct gpiolcd_escape *escape = &terminal->escape;
	enum gpiolcd_token token = gpiolcd_escape_feed(escape, ch);
	bool is_private = token == GPIOLCD_TOKEN_CSI && escape->marker == '=';

	if (token == GPIOLCD_TOKEN_NONE)
		return;
	if (is_private && ch == 'p' && escape->params[0] <= GPIOLCD_POPUP_URGENT &&
	    terminal->field_text) {
		note_error(terminal, gpiolcd_terminal_set_popup(terminal, shared, *escape->params));
		return;
	}
	if (terminal->popup_refused)
		return;

	gpiolcd_screen_drop_banner(screen);
	if (token == GPIOLCD_TOKEN_TEXT && terminal->line_drawing)
		ch = line_drawing_char(ch);

	if (is_private && ch == 'w') {
		open_field(terminal, screen, escape->params);
	} else if (token == GPIOLCD_TOKEN_ESC && escape->marker) {
		if (escape->marker == '(')
			terminal->line_drawing = ch == '0';
	} else if (terminal->in_field) {
		if (token == GPIOLCD_TOKEN_TEXT)
			put_in_field(terminal, screen, ch);
	} else if (token == GPIOLCD_TOKEN_TEXT) {
		put_text(screen, ch);
	} else if (token == GPIOLCD_TOKEN_ESC) {
		terminal->line_drawing &= ch != 'c';
		run_esc(screen, ch);
	} else if (token == GPIOLCD_TOKEN_CSI) {
		run_csi(screen, escape, ch);
	} else {
		gpiolcd_command_run(&escape->command, screen);
	}
}

/**
 * gpiolcd_terminal_write() - apply the next bytes of a stream
 * @terminal: the stream
 * @shared: the display's shared screen, which is edited unless the stream has a pop-up
 * @bytes: the bytes; a character or an escape sequence may be split between calls
 * @count: their number
 *
 * A limit does not fail the write. All bytes are consumed, and @terminal->error is set.
 *
 * Return: 0, or -EILSEQ for UTF-16, of which nothing is consumed.
 */
int gpiolcd_terminal_write(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared,
			   const u8 *bytes, size_t count)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	for (; count; count--, bytes++) {
		int n = gpiolcd_decoder_feed(&terminal->decoder, *bytes, chars), i;

		if (n < 0)
			return n;
		for (i = 0; i < n; i++)
			terminal_handle_char(terminal, shared, chars[i]);
	}
	if (terminal->field.length)
		place_field(terminal, terminal->popup ?: shared);
	return 0;
}

/*
 * Apply what a stream still holds at its end: the bytes of an incomplete character, and a field
 * that was opened but got no text. Returns true if there was either.
 */
bool gpiolcd_terminal_flush(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared)
{
	u32 chars[GPIOLCD_UTF8_MAX];
	int n = gpiolcd_decoder_flush(&terminal->decoder, chars), i;
	bool pending = terminal->field_changed;

	for (i = 0; i < n; i++)
		terminal_handle_char(terminal, shared, chars[i]);
	place_field(terminal, terminal->popup ?: shared);
	return n || pending;
}

/* End a stream, and close its pop-up. Returns true if that has changed a screen. */
bool gpiolcd_terminal_close(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared)
{
	if (!terminal->popup)
		return gpiolcd_terminal_flush(terminal, shared);
	close_popup(terminal, shared);
	return true;
}

static bool screen_is_full(const struct gpiolcd_screen *screen)
{
	bool wraps = screen->cursor.col >= screen->geometry.cols;

	return screen->cursor.row + screen->cursor.below + wraps >= screen->geometry.rows;
}

/* Replace the whole screen with as much of @text as fits. The next edit erases it. */
void gpiolcd_terminal_banner(struct gpiolcd_screen *screen, const char *text)
{
	struct gpiolcd_terminal terminal = {};
	bool clip = screen->clip;

	gpiolcd_deferred_clear_finish(screen);
	gpiolcd_screen_set_terminal(screen, (struct gpiolcd_rows) { .end = screen->geometry.rows });
	gpiolcd_screen_reset(screen);
	memset(screen->fallbacks, 0, sizeof(screen->fallbacks));
	screen->clip = false;
	for (; *text && !screen_is_full(screen); text++)
		gpiolcd_terminal_write(&terminal, screen, (const u8 *)text, 1);
	gpiolcd_terminal_flush(&terminal, screen);
	screen->clip = clip;
	screen->is_banner = true;
}
