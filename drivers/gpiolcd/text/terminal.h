/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_TERMINAL_H
#define GPIOLCD_TERMINAL_H

#include "decoder.h"
#include "escape.h"
#include "field.h"
#include "screen.h"

/**
 * struct gpiolcd_terminal - the parser state of one stream of text, such as an open /dev/lcdN
 * @field_text: room for GPIOLCD_FIELD_MAX cells. If it is NULL, the stream can open neither
 *	pop-ups nor marquees, and never allocates memory. All other members start as zero.
 * @decoder: an incomplete UTF-8 character
 * @escape: an incomplete escape sequence
 * @field: the field that ESC [ = w has opened. If it may scroll or expire, its text is collected
 *	in @field_text. Otherwise @field.text is NULL, and @field.col is the next cell to write.
 * @in_field: text goes to @field, up to the next newline
 * @field_scrolls: text that does not fit @field scrolls, and is not dropped
 * @field_changed: @field has changed since it was last put on the screen
 * @line_drawing: DEC's line-drawing character set is selected
 * @popup_refused: the stream has asked for a pop-up and not got one. Its text is dropped until
 *	it ends that pop-up, because it was never meant for the shared screen.
 * @error: the first limit that the stream has run into, or 0. The stream's owner resets it.
 * @inputs: the input devices whose keys the stream's pop-ups take
 * @popup: the stream's pop-up, or NULL
 */
struct gpiolcd_terminal {
	u32 *field_text;
	struct gpiolcd_decoder decoder;
	struct gpiolcd_escape escape;
	struct gpiolcd_field field;
	bool in_field, field_scrolls, field_changed;
	bool line_drawing, popup_refused;
	int error;
	u64 inputs;
	struct gpiolcd_screen *popup;
};

int gpiolcd_terminal_write(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared,
			   const u8 *bytes, size_t count);
int gpiolcd_terminal_set_popup(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared,
			       unsigned int rank);
bool gpiolcd_terminal_flush(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared);
bool gpiolcd_terminal_close(struct gpiolcd_terminal *terminal, struct gpiolcd_screen *shared);
void gpiolcd_terminal_banner(struct gpiolcd_screen *screen, const char *text);

#endif
