// SPDX-License-Identifier: GPL-2.0
/* Lays text out: as a stream or into fields, aligned, wrapped, and in the pages of a pop-up. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/clock.h"
#include "base/messages.h"
#include "charset/rom.h"
#include "charset/unicode.h"
#include "display/display.h"
#include "display/printer.h"
#include "formats/bidi.h"
#include "text/decoder.h"
#include "text/field.h"
#include "uapi/gpiolcd.h"

/* Whether we break long lines. Otherwise the driver wraps them, or a field cuts or scrolls. */
static bool breaks_lines(const struct printer *printer)
{
	return printer->wraps || (printer->page_time && !printer->first_row);
}

static bool sends_whole_lines(const struct printer *printer)
{
	return printer->first_row || printer->align != ALIGN_LEFT || breaks_lines(printer);
}

static bool page_is_full(const struct printer *printer)
{
	return (printer->first_row ?: 1) + printer->lines >
	       (printer->last_row ?: printer->display.info.rows);
}

static void show_page(const struct printer *printer)
{
	if (printer->wait_on_page) {
		printer->wait_on_page();
		return;
	}
	display_sync(&printer->display);
	sleep_for(printer->page_time);
}

/* Write the pending bytes between @before and @after. A pop-up begins only with its first text. */
static void send_bytes(struct printer *printer, const char *before, const char *after)
{
	char bytes[sizeof(printer->bytes) + 64], *end = bytes;

	if (printer->page_time && !printer->popped_up)
		end = stpcpy(end, printer->is_urgent ? BEGIN_URGENT_POPUP : BEGIN_POPUP);
	printer->popped_up = printer->page_time;
	end = stpcpy(mempcpy(stpcpy(end, before), printer->bytes, printer->length), after);
	if (printer->last_row)
		update_printf(&printer->rows, "%s", bytes);
	else
		display_write(&printer->display, bytes, end - bytes);
	printer->length = 0;
}

static void emit_character(struct printer *printer, u32 ch)
{
	/* Leave room for the margin that alignment may insert. */
	if (printer->length > sizeof(printer->bytes) - 2 * GPIOLCD_MAX_COLS) {
		if (printer->first_row)
			return;
		send_bytes(printer, "", "");
	}
	printer->length += gpiolcd_encode(ch, printer->bytes + printer->length);
}

/* The driver keeps only so much of a text that scrolls. */
static void cut_marquee(struct printer *printer)
{
	size_t count = count_fitting(printer->text, printer->count,
				     GPIOLCD_FIELD_MAX - printer->width);

	if (count < printer->count && !printer->warned) {
		say("a row takes up to %d characters, so the text was cut", GPIOLCD_FIELD_MAX);
		printer->warned = true;
	}
	printer->count = count;
}

static void emit_text(struct printer *printer)
{
	u8 cells[BIDI_MAX];
	size_t count, i;

	if (printer->scrolls)
		cut_marquee(printer);
	count = printer->count;
	if (printer->needs_bidi)
		count = bidi_order(printer->text, count,
				   printer->scrolls ? UINT_MAX : printer->room);
	printer->width += count_cells(printer->text, count, cells);
	for (i = 0; i < count; i++)
		emit_character(printer, printer->text[i]);
	printer->count = 0;
	printer->needs_bidi = false;
}

/* Returns false to drop the line: an empty one does not start a page or cause an error. */
static bool find_row_for_line(struct printer *printer)
{
	if (!page_is_full(printer) || !(printer->first_row || printer->page_time))
		return true;
	if (!printer->width)
		return false;
	if (!printer->page_time) {
		update_send(&printer->rows, &printer->display);
		die(STATUS_FAILED, "the text has more lines than %s",
		    printer->last_row ? "--rows has rows" : "the display has rows left");
	}

	show_page(printer);
	display_wake(&printer->display);
	/* In a write of its own the clear is deferred, so pages change without a blank frame. */
	display_write(&printer->display, "\f", 1);
	printer->lines = 0;
	return true;
}

static void send_line(struct printer *printer, bool newline)
{
	char field[48];

	if (!printer->first_row) {
		send_bytes(printer, "", newline ? "\n" : "");
		return;
	}
	sprintf(field, "\e[=%u;%u;%u;%d;%dw", printer->first_row + printer->lines, printer->column,
		printer->room, printer->scrolls, printer->lifetime);
	send_bytes(printer, field, "\n");
}

static bool is_too_long(const struct printer *printer)
{
	u8 cells[BIDI_MAX];

	return printer->width + count_cells(printer->text, printer->count, cells) > printer->room;
}

/* Whether the last character is a blank that would only wrap, and so push a row off the screen. */
static bool ends_with_spare_blank(const struct printer *printer, bool newline)
{
	if (!printer->count || printer->text[printer->count - 1] != ' ')
		return false;
	if (breaks_lines(printer))
		return true;
	if (printer->first_row || !newline)
		return false;
	/* At the cursor we do not know the column, but the newline erases those cells anyway. */
	return printer->align == ALIGN_LEFT ? printer->count + !!printer->width > 1 :
					      is_too_long(printer);
}

static void end_line(struct printer *printer, bool newline)
{
	while (ends_with_spare_blank(printer, newline))
		printer->count--;
	emit_text(printer);
	printer->has_text |= printer->width;
	if (printer->align != ALIGN_LEFT && printer->width < printer->room) {
		size_t margin = left_margin(printer->align, printer->room - printer->width);

		memmove(printer->bytes + margin, printer->bytes, printer->length);
		memset(printer->bytes, ' ', margin);
		printer->length += margin;
	}

	if (!sends_whole_lines(printer)) {
		if (newline)
			emit_character(printer, '\n');
	} else if (find_row_for_line(printer)) {
		send_line(printer, newline);
		printer->lines++;
	} else if (printer->first_row || printer->align != ALIGN_LEFT) {
		printer->length = 0;
	}
	printer->line_is_open = false;
	printer->width = 0;
}

static void append_character(struct printer *printer, u32 ch)
{
	if (printer->count == BIDI_MAX)
		emit_text(printer);
	printer->text[printer->count++] = ch;
	printer->needs_bidi |= !printer->no_bidi && gpiolcd_unicode_is_right_to_left(ch);
}

/* The last character does not fit the row. Returns how many characters stay in that row. */
static size_t find_break(const struct printer *printer)
{
	const u32 *text = printer->text;
	size_t last = printer->count - 1, indent = 0, at;

	while (text[indent] == ' ')
		indent++;
	for (at = last; printer->wraps && at > indent; at--)
		if (text[at - 1] == ' ' ||
		    (text[at - 1] == '-' && at - 1 > indent && text[at - 2] != ' '))
			return at;
	/* A word that started in the middle of a row moves to the next as a whole. */
	return printer->wraps && printer->width ? indent : last;
}

/* A space never causes a break, so no row starts with one or has only spaces. */
static void append_and_break(struct printer *printer, u32 ch)
{
	u32 rest[BIDI_MAX];
	size_t kept, count, i;

	if (ch == ' ' && is_too_long(printer))
		return;
	append_character(printer, ch);
	if (ch == ' ' || !is_too_long(printer))
		return;

	kept = find_break(printer);
	if (!kept && !printer->width)
		return;
	count = printer->count - kept;
	memcpy(rest, printer->text + kept, count * sizeof(*rest));
	printer->count = kept;
	end_line(printer, true);

	printer->line_is_open = true;
	for (i = 0; i < count; i++)
		append_character(printer, rest[i]);
}

/* In a pop-up, a form feed ends the page, instead of erasing text that nobody has read. */
void printer_end_page(struct printer *printer)
{
	if (printer->width || printer->count)
		end_line(printer, true);
	if (printer->lines)
		printer->lines = GPIOLCD_MAX_ROWS;
}

/* Call this first. Text that is wrapped at the cursor has only the rest of that row. */
void printer_start(struct printer *printer)
{
	struct gpiolcd_cursor cursor;

	if (printer->wraps && !printer->first_row && !printer->page_time &&
	    printer->align == ALIGN_LEFT) {
		display_ioctl(&printer->display, GPIOLCD_GET_CURSOR, &cursor);
		printer->width = cursor.col;
	}
}

void printer_add(struct printer *printer, u32 ch)
{
	enum gpiolcd_token token = gpiolcd_escape_feed(&printer->escape, ch);
	bool is_text = token == GPIOLCD_TOKEN_TEXT;

	if (printer->skips_line) {
		printer->skips_line = ch != '\n';
		return;
	}
	if (!printer->escapes && (!is_text || (ch < ' ' && ch != '\n' && ch != '\t')))
		return;
	if (ch == '\t' && sends_whole_lines(printer))
		ch = ' ';
	/* Send glyphs 0 to 7 as U+F000 and up, since a NUL would end the string. */
	if (ch < GPIOLCD_GLYPHS && is_text && printer->display.info.user_glyphs & BIT(ch))
		ch += GPIOLCD_RAW;
	if (!ch)
		return;

	printer->line_is_open = true;
	if (ch == '\n') {
		end_line(printer, true);
	} else if (ch == '\f' && printer->page_time) {
		printer_end_page(printer);
		printer->line_is_open = false;
	} else if (!is_text || ch < ' ') {
		emit_text(printer);
		emit_character(printer, ch);
		/* After a move, we no longer know the column, and count from the first. */
		if (breaks_lines(printer) && !printer->first_row &&
		    strchr(token == GPIOLCD_TOKEN_CSI ? "EFGHf" : "\f\r", ch))
			printer->width = 0;
	} else if (breaks_lines(printer)) {
		append_and_break(printer, ch);
	} else {
		append_character(printer, ch);
		/* No field can show more than this, so do not wait for an end that may not come. */
		if (printer->first_row && printer->width + printer->count >= BIDI_MAX) {
			end_line(printer, true);
			printer->skips_line = true;
		}
	}
}

/* End the line, even an empty one, so that the next replaces it. It needs a @first_row. */
void printer_rewind(struct printer *printer)
{
	if (printer->line_is_open || !printer->lines)
		end_line(printer, true);
	printer->lines = 0;
	printer->length = 0;
	printer->count = 0;
	printer->line_is_open = false;
	printer->skips_line = false;
	printer->escape = (struct gpiolcd_escape) {};
}

/* The caller is about to wait for input, so show the text that needs no more of it. */
void printer_pause(struct printer *printer)
{
	size_t blanks = 0;

	if (sends_whole_lines(printer))
		return;
	if (!printer->needs_bidi) {
		/* Blanks wait, since a newline may follow. */
		for (; ends_with_spare_blank(printer, true); blanks++)
			printer->count--;
		emit_text(printer);
	}
	while (blanks--)
		printer->text[printer->count++] = ' ';
	send_bytes(printer, "", "");
}

/* Returns the exit status, once the panel shows the text or its last page is over. */
int printer_finish(struct printer *printer, bool newline)
{
	if (printer->line_is_open)
		end_line(printer, newline);
	if (printer->length)
		send_bytes(printer, "", "");
	while (printer->last_row && !page_is_full(printer))
		end_line(printer, true);
	update_send(&printer->rows, &printer->display);
	if (printer->popped_up)
		show_page(printer);
	return display_close(&printer->display);
}
