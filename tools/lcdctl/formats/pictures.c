// SPDX-License-Identifier: GPL-2.0
/*
 * Fonts as in the driver's font.txt. A paragraph is a line of characters or U+XXXX,
 * then up to eight rows of their pictures side by side. "same A B" gives B the
 * picture of A. In place of the rows, each character may have a list of numbers. A glyph file
 * is one picture without a heading.
 *
 * A line that starts with // or ; is a comment. Elsewhere, and with #, a comment begins only in a
 * line that would be wrong otherwise, since those signs are characters and dots too.
 */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "charset/font.h"
#include "charset/unicode.h"
#include "formats/bdf.h"
#include "formats/fontfile.h"
#include "formats/numbers.h"
#include "formats/pictures.h"
#include "formats/program.h"
#include "text/decoder.h"
#include "uapi/gpiolcd.h"

#define SIDE_BY_SIDE	10
#define MOST_TITLES	3
/* In characters. It is enough for any emoji sequence. */
#define LONGEST_WORD	16

/* 1 for a dark dot, 0 for a clear one, else -1. */
static int picture_dot(u32 ch)
{
	if (ch == 0x2588 || (ch && ch < 0x80 && strchr(FONT_DARK_DOTS, ch)))
		return 1;
	return ch && ch < 0x80 && strchr(FONT_CLEAR_DOTS, ch) ? 0 : -1;
}

/* Returns the number of characters in @word, or 0 if it has too many. */
static int decode_word(struct word word, u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX])
{
	struct gpiolcd_decoder decoder = { .started = true };
	int count = 0, i;

	for (i = 0; i < word.length && count <= LONGEST_WORD; i++)
		count += gpiolcd_decoder_feed(&decoder, word.text[i], chars + count);
	if (count > LONGEST_WORD)
		return 0;
	return count + gpiolcd_decoder_flush(&decoder, chars + count);
}

static bool parse_code_point(struct word word, u32 *ch)
{
	int i;

	if (word.length < 4 || word.length > 8 || strncasecmp(word.text, "U+", 2))
		return false;
	for (*ch = 0, i = 2; i < word.length && hex_to_bin(word.text[i]) >= 0; i++)
		*ch = *ch << 4 | hex_to_bin(word.text[i]);
	return i == word.length;
}

/* Parse a word of a heading. Accents and emoji sequences are joined as the driver joins them. */
static bool parse_character(struct word word, u32 *ch)
{
	u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX];
	int count = decode_word(word, chars), i = 1;
	u8 sequence = 0;

	if (parse_code_point(word, ch))
		return true;

	*ch = count ? chars[0] : 0;
	while (i < count && (gpiolcd_unicode_join(ch, &sequence, chars[i]) ||
			     gpiolcd_unicode_is_zero_width(chars[i])))
		i++;
	return i == count;
}

static bool parse_dots(struct word word, u32 *dots)
{
	u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX];
	int count = decode_word(word, chars), i;

	for (*dots = 0, i = 0; i < count && picture_dot(chars[i]) >= 0; i++)
		*dots = *dots << 1 | picture_dot(chars[i]);
	return i == count && count == FONT_DOTS;
}

/* A comment needs words after its #, or it would hide a wrong row, such as ##.# or #oo.# */
static bool is_comment(struct word word, const char *end)
{
	const char *at = word.text;

	if (*at != '#')
		return starts_comment(at, end);
	while (at < end && *at == '#')
		at++;
	if (at < word.text + word.length &&
	    (!isalpha((u8)*at) || (word.length == FONT_DOTS && memchr(at, '.', end - at))))
		return false;
	while (at < end && (blank_length(at, end) || picture_dot((u8)*at) >= 0))
		at++;
	return at < end;
}

/*
 * If @parse fails for some word of the line, end the line at a comment that begins by then. Returns
 * whether every word that is left passes.
 */
static bool cut_comment(struct lines *in, bool (*parse)(struct word word, u32 *value))
{
	const char *comment = NULL;
	struct lines ahead = *in;
	struct word word;
	u32 value;

	while ((word = next_word(&ahead)).length) {
		bool passes = parse(word, &value);

		if (!comment && !(passes && word.length > 1) && is_comment(word, in->line_end))
			comment = word.text;
		if (!passes) {
			in->line_end = comment ?: in->line_end;
			return comment;
		}
	}
	return true;
}

static bool read_character(struct font_file *file, struct word word, u32 *ch)
{
	return parse_character(word, ch) ||
	       font_fail(file, "'%.*s' is not one character or U+XXXX; a comment begins with //",
			 (int)min(word.length, 20), word.text);
}

static bool read_heading(struct font_file *file, struct word word, const u8 *rows)
{
	for (; word.length; word = next_word(&file->in)) {
		struct font_entry *entry;
		u32 ch;

		entry = read_character(file, word, &ch) ? font_add(file, ch) : NULL;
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

	if (!read_character(file, next_word(&file->in), &ch))
		return false;
	drawn = font_find(file, ch);
	return drawn ? read_heading(file, next_word(&file->in), drawn->character.rows) :
		       font_fail(file, "U+%04X has no picture above this line", ch);
}

static bool read_dots(struct font_file *file, struct word word, u8 *row)
{
	u32 dots;

	if (!parse_dots(word, &dots))
		return font_fail(file, "a row is five dots, each # or ., and not '%.*s'",
				 (int)min(word.length, 20), word.text);
	*row = dots;
	return true;
}

/* Read a list of numbers for each character from the entry @first on. */
static bool read_lists(struct font_file *file, unsigned int first)
{
	unsigned int count = file->count - first, i;

	for (i = 0; i < count; i++)
		if (!numbers_read(file, file->entries[first + i].character.rows, i, count))
			return false;
	return true;
}

/* Read one row of each character from the entry @first on. */
static bool read_row(struct font_file *file, struct word word, unsigned int first,
		     unsigned int row)
{
	unsigned int at;

	if (row == GPIOLCD_GLYPH_ROWS)
		return font_fail(file, "a picture has at most eight rows, then an empty line");

	for (at = first; at < file->count && word.length; at++, word = next_word(&file->in))
		if (!read_dots(file, word, &file->entries[at].character.rows[row]))
			return false;
	return (at == file->count && !word.length) ||
	       font_fail(file, "expected rows for the %u characters of line %u",
			 file->count - first, file->entries[first].line);
}

/* The first word of the next line that has more than a comment; empty at the end of the file. */
static struct word next_row(struct lines *in)
{
	struct word word = { "" };

	while (!word.length && next_line_of(in)) {
		cut_comment(in, parse_dots);
		word = next_word(in);
	}
	return word;
}

/*
 * Whether the next picture is a list of numbers. A line such as 00100 is a row of dots, and
 * ### is a row that is too short, and not a Python comment.
 */
static bool has_numbers(const struct font_file *file)
{
	u32 chars[LONGEST_WORD + GPIOLCD_UTF8_MAX];
	struct lines ahead = file->in;
	struct word word;
	int count, i;

	while ((word = next_keyword(&ahead)).length && *word.text != '#' &&
	       starts_comment(word.text, ahead.line_end))
		;
	count = decode_word(word, chars);
	for (i = 0; i < count && picture_dot(chars[i]) >= 0; i++)
		;
	if (i == count && (count == FONT_DOTS || (count > 1 && chars[0] == '#')))
		return false;
	return numbers_follow(file);
}

/* A line of = signs underlines a title, and begins no list. */
static bool has_picture(const struct font_file *file)
{
	struct lines ahead = file->in;
	struct word word = next_row(&ahead);
	u32 dots;

	return word.length && *word.text != '=' && (parse_dots(word, &dots) || has_numbers(file));
}

static bool pictures_parse(struct font_file *file)
{
	struct lines *in = &file->in, ahead;
	bool in_paragraph = false, ok = true, is_valid;
	unsigned int first = 0, row = GPIOLCD_GLYPH_ROWS, titles = 0;
	struct word word;
	u32 dots;

	while (ok && next_line_of(in)) {
		if ((*in->word != '#' && starts_comment(in->word, in->line_end)) ||
		    (file->takes_line && file->takes_line(*in)))
			continue;

		ahead = *in;
		word = next_word(&ahead);
		if (!word.length) {
			/* An empty line may stand between a heading and its pictures. */
			in_paragraph &= !row;
			continue;
		}
		if (row && word.length == 4 && !strncasecmp(word.text, "same", 4)) {
			*in = ahead;
			cut_comment(in, parse_character);
			in_paragraph = false;
			row = GPIOLCD_GLYPH_ROWS;
			ok = read_same(file);
			continue;
		}

		/* No heading looks like a row, so empty lines may also stand between the rows. */
		in_paragraph |= file->count && parse_dots(word, &dots);
		is_valid = cut_comment(in, in_paragraph ? parse_dots : parse_character);
		word = next_word(in);
		/* Before the first heading, a line that has no picture under it is a title. */
		if (!word.length ||
		    (!is_valid && !file->count && ++titles <= MOST_TITLES && !has_picture(file)))
			continue;
		if (in_paragraph) {
			ok = read_row(file, word, first, row++);
			continue;
		}

		first = file->count;
		row = 0;
		in_paragraph = true;
		ok = read_heading(file, word, NULL);
		if (ok && has_numbers(file)) {
			ok = read_lists(file, first);
			row = GPIOLCD_GLYPH_ROWS;
		}
	}
	return ok && (!in_paragraph || row || font_fail(file, "the last picture is missing"));
}

/* Read a font of pictures or in BDF, whose first line has the number @line. False for an error. */
bool font_file_parse(struct font_file *file, const char *text, size_t size, unsigned int line)
{
	struct lines ahead = { text, text + size };
	struct word first;

	while (word_is(first = next_keyword(&ahead), "COMMENT"))
		;
	font_start(file, text, size);
	file->is_bdf = word_is(first, "STARTFONT");
	file->in.line = line - 1;
	return file->is_bdf ? bdf_parse(file) : pictures_parse(file);
}

static bool read_glyph_rows(struct font_file *file, u8 rows[GPIOLCD_GLYPH_ROWS])
{
	unsigned int row = 0;
	struct word word;

	while ((word = next_row(&file->in)).length) {
		if (row == GPIOLCD_GLYPH_ROWS)
			return font_fail(file, "a glyph has at most eight rows");
		if (next_word(&file->in).length)
			word.length = file->in.line_end - word.text;
		if (!read_dots(file, word, &rows[row++]))
			return false;
	}
	return row;
}

/* Read a glyph file into @rows, which must be zeroed. A file with no rows sets no error. */
bool picture_parse(struct font_file *file, const char *text, size_t size,
		   u8 rows[GPIOLCD_GLYPH_ROWS])
{
	font_start(file, text, size);
	if (has_numbers(file))
		return program_find_glyph(file, rows);

	if (read_glyph_rows(file, rows))
		return true;
	/* A program may begin with any line, even a row of # signs. */
	file->in.next = text;
	if (!numbers_have_brackets(file))
		return false;
	font_start(file, text, size);
	return program_find_glyph(file, rows);
}

/* Print @font as pictures. Every line begins with U+, # or a dot, or is empty. */
void pictures_print(const struct gpiolcd_font *font, FILE *to)
{
	unsigned int first, i;
	int row, dot;

	for (first = 0; first < font->count; first += SIDE_BY_SIDE) {
		const struct gpiolcd_character *group = &font->characters[first];
		unsigned int count = min(font->count - first, SIDE_BY_SIDE);

		if (first)
			fputc('\n', to);
		for (i = 0; i < count; i++)
			fprintf(to, "U+%04X%c", group[i].code_point, i + 1 < count ? ' ' : '\n');
		for (row = 0; row < GPIOLCD_GLYPH_ROWS; row++) {
			for (i = 0; i < count; i++) {
				for (dot = FONT_DOTS - 1; dot >= 0; dot--)
					fputc(group[i].rows[row] >> dot & 1 ? '#' : '.', to);
				if (i + 1 < count)
					fputs(group[i].code_point > 0xffff ? "   " : "  ", to);
			}
			fputc('\n', to);
		}
	}
}
