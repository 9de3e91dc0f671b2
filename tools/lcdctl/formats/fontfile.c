// SPDX-License-Identifier: GPL-2.0
/* What the font parsers share: adding characters, and errors. */
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include "formats/fontfile.h"

/* Prepare @file for reading @text from its start. */
void font_start(struct font_file *file, const char *text, size_t size)
{
	memset(file, 0, offsetof(struct font_file, entries));
	file->in.next = text;
	file->in.end = text + size;
}

/* Record an error in the current line. Returns false. */
bool font_fail(struct font_file *file, const char *format, ...)
{
	int length = snprintf(file->error, sizeof(file->error), "line %u: ", file->in.line);
	va_list args;

	va_start(args, format);
	vsnprintf(file->error + length, sizeof(file->error) - length, format, args);
	va_end(args);
	return false;
}

struct font_entry *font_find(struct font_file *file, u32 ch)
{
	unsigned int i;

	for (i = 0; i < file->count; i++)
		if (file->entries[i].character.code_point == ch)
			return &file->entries[i];
	return NULL;
}

/* Add a character with all dots clear. Returns NULL, with an error, if it cannot be added. */
struct font_entry *font_add(struct font_file *file, u32 ch)
{
	const struct font_entry *earlier = font_find(file, ch);

	if (earlier) {
		font_fail(file, "U+%04X is already defined in line %u", ch, earlier->line);
		return NULL;
	}
	if (file->count == FONT_FILE_MAX) {
		font_fail(file, "a file may have %d characters at most", FONT_FILE_MAX);
		return NULL;
	}
	file->entries[file->count] = (struct font_entry) { { ch }, file->in.line };
	return &file->entries[file->count++];
}
