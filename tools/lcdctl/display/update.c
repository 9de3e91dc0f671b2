// SPDX-License-Identifier: GPL-2.0
/* Collects changes to fields of the display, so that one write makes them all show at once. */
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "charset/unicode.h"
#include "display/display.h"
#include "display/update.h"
#include "formats/bidi.h"
#include "formats/input.h"
#include "text/escape.h"
#include "text/field.h"

/* A text as one line, without the escape sequences that it may have had. */
struct plain_text {
	struct gpiolcd_escape escape;
	u32 text[GPIOLCD_FIELD_MAX];
	size_t count;
	bool has_right_to_left;
};

static void add_plain_character(u32 ch, void *context)
{
	struct plain_text *plain = context;

	if (gpiolcd_escape_feed(&plain->escape, ch) != GPIOLCD_TOKEN_TEXT ||
	    plain->count == ARRAY_SIZE(plain->text))
		return;
	plain->text[plain->count++] = ch == '\n' || ch == '\t' ? ' ' : ch;
	plain->has_right_to_left |= gpiolcd_unicode_is_right_to_left(ch);
}

/* Returns the number of cells that @text takes in a field. */
int text_width(const char *text)
{
	struct plain_text plain = {};
	u8 cells[BIDI_MAX];

	decode_text(text, strlen(text), add_plain_character, &plain);
	return count_cells(plain.text, plain.count, cells);
}

void update_printf(struct update *update, const char *format, ...)
{
	size_t room = sizeof(update->bytes) - update->length;
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(update->bytes + update->length, room, format, args);
	va_end(args);
	update->length += clamp(length, 0, room - 1);
}

static void add_field_text(struct update *update, const char *text)
{
	char bytes[UTF8_SIZE(GPIOLCD_FIELD_MAX)];
	struct plain_text plain = {};

	decode_text(text, strlen(text), add_plain_character, &plain);
	plain.count = count_fitting(plain.text, plain.count, GPIOLCD_FIELD_MAX);
	if (plain.has_right_to_left)
		plain.count = bidi_order(plain.text, plain.count, UINT_MAX);
	update_printf(update, "%s\n", encode_text(bytes, plain.text, plain.count));
}

/* Fill @width cells with @text, padded or cut. A @width of 0 is the rest of the row. */
void update_field(struct update *update, int row, int column, int width, const char *text)
{
	update_printf(update, "\e[=%d;%d;%d;0;%dw", row, column, width, update->lifetime);
	add_field_text(update, text);
}

/* Fill the rest of the row with @text, which scrolls if it is too long. */
void update_marquee(struct update *update, int row, int column, const char *text)
{
	update_printf(update, "\e[=%d;%d;;1w", row, column);
	add_field_text(update, text);
}

void update_send(struct update *update, const struct display *display)
{
	display_write(display, update->bytes, update->length);
	update->length = 0;
}
