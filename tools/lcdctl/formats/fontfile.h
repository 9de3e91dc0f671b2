/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FONTFILE_H
#define LCDCTL_FONTFILE_H

#include <stdbool.h>
#include <stddef.h>

#include "base/messages.h"
#include "formats/lines.h"
#include "uapi/gpiolcd.h"

#define FONT_DOTS	5
#define FONT_DARK_DOTS	"#*@Xx1"
#define FONT_CLEAR_DOTS	".-_0"
/* A file may have more characters than a display takes, since --only can choose among them. */
#define FONT_FILE_MAX	4096

struct font_entry {
	struct gpiolcd_character character;
	unsigned int line;
};

/**
 * struct font_file - the state of reading a font file or a glyph file
 * @in: the position in its text
 * @is_bdf: it is a BDF font, and not pictures
 * @registry: the CHARSET_REGISTRY of a BDF font, or empty
 * @encoding: its CHARSET_ENCODING
 * @error: what is wrong with it, from "line N: " on
 * @warning: what may not have been meant as it was read, likewise
 * @names: the names of the glyphs in a program, with commas between them
 * @count: characters so far, or the glyphs in a program
 * @entries: the characters, in the order of the file, each once
 * @takes_line: if not NULL, this is offered each line of a font of pictures first
 */
struct font_file {
	struct lines in;
	bool is_bdf;
	char registry[32], encoding[32];
	char error[512], warning[160], names[400];
	unsigned int count;
	struct font_entry entries[FONT_FILE_MAX];
	bool (*takes_line)(struct lines line);
};

void font_start(struct font_file *file, const char *text, size_t size);
PRINTF(2, 3) bool font_fail(struct font_file *file, const char *format, ...);
struct font_entry *font_find(struct font_file *file, u32 ch);
struct font_entry *font_add(struct font_file *file, u32 ch);

#endif
