// SPDX-License-Identifier: GPL-2.0
/*
 * Fonts as in the driver's font.txt. A paragraph is a line of characters or U+XXXX,
 * then up to eight rows of their pictures side by side. "same A B" lends the picture
 * of A to B. A line that starts with // or ; is a comment.
 */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "charset/font.h"
#include "charset/unicode.h"
#include "formats/fontfile.h"
#include "formats/pictures.h"
#include "text/decoder.h"
#include "uapi/gpiolcd.h"

#define SIDE_BY_SIDE	10
/* An emoji sequence is no longer. */
#define LONGEST_WORD	16

/* 1 for a dark dot, 0 for a clear one, else -1. */
int picture_dot(u32 ch)
{
	if (ch == 0x2588 || (ch && ch < 0x80 && strchr("#*@Xx1", ch)))
		return 1;
	return ch && ch < 0x80 && strchr(".-_0", ch) ? 0 : -1;
}

/* Returns the number of characters in @word, or 0 if it has too many. */
static int decode(struct font_word word, u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX])
{
	struct gpiolcd_decoder decoder = { .started = true };
	int count = 0, i;

	for (i = 0; i < word.length && count <= LONGEST_WORD; i++)
		count += gpiolcd_decoder_feed(&decoder, word.text[i], chars + count);
	if (count > LONGEST_WORD)
		return 0;
	return count + gpiolcd_decoder_flush(&decoder, chars + count);
}

static bool is_number(struct font_word word, u32 *ch)
{
	int i;

	if (word.length < 4 || word.length > 8 || strncasecmp(word.text, "U+", 2))
		return false;
	for (*ch = 0, i = 2; i < word.length && hex_to_bin(word.text[i]) >= 0; i++)
		*ch = *ch << 4 | hex_to_bin(word.text[i]);
	return i == word.length;
}

/* The character that the driver would keep in a cell for @word. */
static bool read_name(struct font_file *file, struct font_word word, u32 *ch)
{
	u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX];
	int count = decode(word, chars), i = 1;
	u8 sequence = 0;

	if (is_number(word, ch))
		return true;

	*ch = count ? chars[0] : 0;
	while (i < count && (gpiolcd_unicode_join(ch, &sequence, chars[i]) ||
			     gpiolcd_unicode_is_zero_width(chars[i])))
		i++;
	return i == count || font_fail(file, "expected characters or U+XXXX, with spaces between");
}

static bool read_heading(struct font_file *file, struct font_word word, const u8 *rows)
{
	for (; word.length; word = font_next_word(file)) {
		struct font_entry *entry;
		u32 ch;

		entry = read_name(file, word, &ch) ? font_add(file, ch) : NULL;
		if (!entry)
			return false;
		if (rows)
			memcpy(entry->character.rows, rows, GPIOLCD_GLYPH_ROWS);
	}
	return true;
}

static bool read_same(struct font_file *file)
{
	const struct font_entry *drawn;
	u32 ch;

	if (!read_name(file, font_next_word(file), &ch))
		return false;
	drawn = font_find(file, ch);
	return drawn ? read_heading(file, font_next_word(file), drawn->character.rows) :
		       font_fail(file, "U+%04X has no picture above", ch);
}

/* One row of each character from the entry @first on. */
static bool read_row(struct font_file *file, struct font_word word, unsigned int first,
		     unsigned int row)
{
	u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX];
	unsigned int at, i;

	if (row == GPIOLCD_GLYPH_ROWS)
		return font_fail(file, "a picture has at most eight rows, then an empty line");

	for (at = first; at < file->count && word.length; at++, word = font_next_word(file)) {
		u8 *dots = &file->entries[at].character.rows[row];
		int count = decode(word, chars);

		for (i = 0; count == FONT_DOTS && i < FONT_DOTS && picture_dot(chars[i]) >= 0; i++)
			*dots = *dots << 1 | picture_dot(chars[i]);
		if (i < FONT_DOTS)
			return font_fail(file, "a row is five dots, each # or .");
	}
	return (at == file->count && !word.length) ||
	       font_fail(file, "expected rows for the %u characters of line %u",
			 file->count - first, file->entries[first].line);
}

static bool is_comment(const struct font_file *file)
{
	return file->word < file->line_end && (file->word[0] == ';' ||
	       (file->line_end - file->word > 1 && !memcmp(file->word, "//", 2)));
}

bool pictures_parse(struct font_file *file)
{
	unsigned int first = 0, row = 0;
	bool in_paragraph = false, sound = true;

	while (sound && font_next_line(file)) {
		struct font_word word;

		if (is_comment(file))
			continue;

		word = font_next_word(file);
		if (!word.length) {
			/* An empty line may stand between a heading and its pictures. */
			in_paragraph &= !row;
		} else if (in_paragraph && !(row && font_word_is(word, "same"))) {
			sound = read_row(file, word, first, row++);
		} else if (font_word_is(word, "same")) {
			in_paragraph = false;
			sound = read_same(file);
		} else {
			first = file->count;
			row = 0;
			in_paragraph = true;
			sound = read_heading(file, word, NULL);
		}
	}
	return sound && (!in_paragraph || row || font_fail(file, "the last picture is missing"));
}

/* Every line begins with U+, # or a dot, or is empty. */
void pictures_print(const struct gpiolcd_font *font, FILE *to)
{
	unsigned int first, i;
	int row, dot;

	for (first = 0; first < font->count; first += SIDE_BY_SIDE) {
		const struct gpiolcd_character *some = &font->characters[first];
		unsigned int count = min(font->count - first, SIDE_BY_SIDE);

		if (first)
			fputc('\n', to);
		for (i = 0; i < count; i++)
			fprintf(to, "U+%04X%c", some[i].code_point, i + 1 < count ? ' ' : '\n');
		for (row = 0; row < GPIOLCD_GLYPH_ROWS; row++) {
			for (i = 0; i < count; i++) {
				for (dot = FONT_DOTS - 1; dot >= 0; dot--)
					fputc(some[i].rows[row] >> dot & 1 ? '#' : '.', to);
				if (i + 1 < count)
					fputs(some[i].code_point > 0xffff ? "   " : "  ", to);
			}
			fputc('\n', to);
		}
	}
}
