/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PRINTER_H
#define LCDCTL_PRINTER_H

#include <stdbool.h>
#include <stddef.h>

#include "display/area.h"
#include "display/display.h"
#include "formats/bidi.h"
#include "text/escape.h"

/**
 * struct printer - text on its way to the display
 * @display: the display
 * @first_row: the row for the first line, or 0 to write at the cursor
 * @last_row: if not 0, the rows up to this one are all replaced, with one write at the end
 * @column: where the fields start, if there is a @first_row
 * @room: the cells of a field, or of a row
 * @align: where a short line goes
 * @scrolls: a field scrolls a line that is too long
 * @wraps: such a line is broken between words
 * @page_time: if not 0, the text is a pop-up, and each page shows for that long
 * @is_urgent: that pop-up is an urgent one
 * @wait_on_page: if not NULL, this waits instead of @page_time
 * @lifetime: the seconds after which the fields are erased, or 0
 * @escapes: control characters and escape sequences are passed on
 * @no_bidi: right-to-left text is not reordered
 * @lines: the lines of this page that have been sent
 * @has_text: some line has had more than blanks
 * @rows: with @last_row, the lines so far
 * @popped_up: the pop-up has begun
 * @escape: parser state: an incomplete escape sequence
 * @line_is_open: a line has begun
 * @skips_line: the line has been cut and sent, and its rest is dropped
 * @warned: the user has been told that a line was cut
 * @width: the cells of the line so far, without those of @text
 * @text: characters that have come since the last control or escape
 * @count: their number
 * @needs_bidi: some of them are right-to-left
 * @length: bytes in @bytes
 * @bytes: output that has not been written yet
 *
 * The caller sets the members up to @no_bidi, and the others are zero at first.
 */
struct printer {
	struct display display;
	unsigned int first_row, last_row, column, room;
	enum align align;
	bool scrolls, wraps;
	long long page_time;
	bool is_urgent;
	void (*wait_on_page)(void);
	int lifetime;
	bool escapes, no_bidi;

	unsigned int lines;
	bool has_text;
	struct update rows;
	bool popped_up;
	struct gpiolcd_escape escape;
	bool line_is_open, skips_line, warned;
	size_t width;
	u32 text[BIDI_MAX];
	size_t count;
	bool needs_bidi;
	size_t length;
	char bytes[4096];
};

void printer_start(struct printer *printer);
void printer_add(struct printer *printer, u32 ch);
void printer_end_page(struct printer *printer);
void printer_rewind(struct printer *printer);
void printer_pause(struct printer *printer);
int printer_finish(struct printer *printer, bool newline);

#endif
