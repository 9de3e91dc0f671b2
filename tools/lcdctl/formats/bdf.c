// SPDX-License-Identifier: GPL-2.0
/* Fonts in X11's Bitmap Distribution Format. Only bitmaps, boxes and encodings are read. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "charset/font.h"
#include "formats/bdf.h"
#include "formats/fontfile.h"

/* As in the ROMs, one row of a cell is below the baseline if the font allows it. */
#define USUAL_ASCENT	(GPIOLCD_GLYPH_ROWS - 1)
#define LARGEST_BOX	1000

/* A size, and where its lower left corner is from the origin. */
struct box {
	long width, height, x, y;
};

static bool read_number(struct font_file *file, long *number, long least, long most)
{
	struct word word = next_word(&file->in);
	char text[16] = "", *end;

	if (word.length < sizeof(text))
		memcpy(text, word.text, word.length);
	*number = strtol(text, &end, 10);
	return (*text && !*end && *number >= least && *number <= most) ||
	       font_fail(file, "expected a number from %ld to %ld", least, most);
}

static bool read_box(struct font_file *file, struct box *box)
{
	return read_number(file, &box->width, 0, LARGEST_BOX) &&
	       read_number(file, &box->height, 0, LARGEST_BOX) &&
	       read_number(file, &box->x, -LARGEST_BOX, LARGEST_BOX) &&
	       read_number(file, &box->y, -LARGEST_BOX, LARGEST_BOX);
}

static void read_string(struct font_file *file, char string[32])
{
	struct word word = next_word(&file->in);
	int quoted = word.length > 1 && word.text[0] == '"';

	snprintf(string, 32, "%.*s", word.length - 2 * quoted, word.text + quoted);
}

static bool read_bitmap(struct font_file *file, const struct box *font, const struct box *box,
			u8 rows[GPIOLCD_GLYPH_ROWS])
{
	long ascent = clamp(USUAL_ASCENT, font->height + font->y, GPIOLCD_GLYPH_ROWS + font->y);
	long top = ascent - box->y - box->height, row, x;

	for (row = top; row < top + box->height; row++) {
		struct word word = next_keyword(&file->in);

		for (x = 0; x < max(box->width, 4 * word.length); x++) {
			int digit = x / 4 < word.length ? hex_to_bin(word.text[x / 4]) : -1;
			long column = box->x - min(font->x, 0) + x;

			if (digit < 0)
				return font_fail(file, "expected a row of the bitmap, in hex");
			if (x >= box->width || !(digit & 8 >> x % 4))
				continue;
			if (row < 0 || row >= GPIOLCD_GLYPH_ROWS ||
			    column < 0 || column >= FONT_DOTS)
				return font_fail(file, "a dot is outside the 5x8 of a cell");
			rows[row] |= 0x10 >> column;
		}
	}
	return word_is(next_keyword(&file->in), "ENDCHAR") || font_fail(file, "expected ENDCHAR");
}

/* Read what follows STARTCHAR. A glyph with the encoding -1 has no character, and is skipped. */
static bool read_character(struct font_file *file, const struct box *font)
{
	struct font_entry unnamed = {}, *entry = NULL;
	struct box box = *font;
	struct word word;
	long code;

	while (!word_is(word = next_keyword(&file->in), "BITMAP")) {
		if (!word.length || word_is(word, "ENDCHAR") ||
		    word_is(word, "STARTCHAR"))
			return font_fail(file, "expected BITMAP");
		if (word_is(word, "BBX") && !read_box(file, &box))
			return false;
		if (!word_is(word, "ENCODING"))
			continue;
		if (entry)
			return font_fail(file, "a second ENCODING");
		if (!read_number(file, &code, -1, 0x10ffff))
			return false;
		entry = code < 0 ? &unnamed : font_add(file, code);
		if (!entry)
			return false;
	}
	return entry ? read_bitmap(file, font, &box, entry->character.rows) :
		       font_fail(file, "expected ENCODING before BITMAP");
}

bool bdf_parse(struct font_file *file)
{
	struct box font = { FONT_DOTS, GPIOLCD_GLYPH_ROWS, 0, -1 };
	struct word word;
	bool ok = true;

	while (ok && !word_is(word = next_keyword(&file->in), "ENDFONT")) {
		if (!word.length)
			ok = font_fail(file, "the file ends before ENDFONT");
		else if (word_is(word, "FONTBOUNDINGBOX"))
			ok = read_box(file, &font);
		else if (word_is(word, "CHARSET_REGISTRY"))
			read_string(file, file->registry);
		else if (word_is(word, "CHARSET_ENCODING"))
			read_string(file, file->encoding);
		else if (word_is(word, "STARTCHAR"))
			ok = read_character(file, &font);
		else if (word_is(word, "BITMAP"))
			ok = font_fail(file, "expected STARTCHAR before BITMAP");
	}
	return ok;
}
