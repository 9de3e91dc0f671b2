/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stdbool.h>
#include <stddef.h>

#include "formats/lines.h"

/* Ends each piece of the input, after which reading may block. */
#define INPUT_PAUSE	0xffffffff

#define INPUT_LINE_MAX		4096
#define UTF8_SIZE(characters)	(4 * (characters) + 1)
#define MINUS_SIGN		0x2212

typedef void character_fn(u32 ch, void *context);

/**
 * struct input_line - a line of input, without its ending
 * @number: counted from 1
 * @is_cut: the line goes on beyond @text, and may never end
 * @length: characters in @text
 * @text: the characters
 */
struct input_line {
	unsigned long number;
	bool is_cut;
	size_t length;
	u32 text[INPUT_LINE_MAX];
};

/**
 * struct line_handler - what read_lines() calls
 * @on_line: gets each line, and returns whether to read on
 * @on_pause: optional; is called when reading may block. A command that draws only here skips
 *	the lines that are out of date already, and so keeps up with any feed. @progress is NULL,
 *	or the unfinished line of a program that starts each update with a CR.
 * @context: for both
 * @follows: the input is a feed that may begin with noise, so only a mark means UTF-16 or UTF-32
 */
struct line_handler {
	bool (*on_line)(const struct input_line *line, void *context);
	void (*on_pause)(const struct input_line *progress, void *context);
	void *context;
	bool follows;
};

/* The value of --encoding, for every file that is read; or NULL. */
extern const char *input_encoding;

void decode_text(const char *bytes, size_t count, character_fn *on_character, void *context);
void read_text(const char *path, character_fn *on_character, void *context);
struct lines read_whole_text(const char *path, u32 (*map)(u32 ch));
void read_lines(const char *path, const struct line_handler *handler);
void decode_line(struct input_line *line, const char *text);
char *encode_text(char *to, const u32 *text, size_t count);
bool is_blank(u32 ch);

#endif
