/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NUMBERS_H
#define LCDCTL_NUMBERS_H

#include <stdbool.h>

#include "charset/font.h"
#include "formats/fontfile.h"

/* Arduino's reference leaves out the eighth row, where the cursor is. */
#define ROWS_ABOVE_CURSOR	(GPIOLCD_GLYPH_ROWS - 1)

/* A position in a file. A copy of it can look ahead without moving the original. */
struct scanner {
	const char *at, *end;
	unsigned int line;
	bool ignores_quotes;	/* as release 1.2 did, to which "#####" began a comment */
};

/**
 * struct list - what has been read of a list
 * @rows: the values of its first eight words
 * @count: the number of its words
 * @line: where it starts
 * @bad: its first word that is not a valid row
 * @bad_line: where that is
 * @row_words: how many of its words look like rows, whether or not they are valid
 * @name: the variable or key that a program gives it; may be empty
 * @number: its place among the glyphs of a program, from 1; or 0 if it is no glyph
 * @is_bracketed: it begins with an opening bracket
 * @is_closed: it ends with a closing bracket, and nothing after that adds to it
 * @is_call: it is the arguments of a function, or an index
 * @declares_eight: it initialises an array of eight
 * @has_strings: it has a row in quotes
 * @has_full_byte: it has 0xff for a row
 * @is_padded: it has a row such as 04, as a hex dump has
 * @two_digits: a row such as 11, which could then be meant as hex; or 0
 * @has_dots: it has a row that is written dot by dot, as B00100 and "..#.." are
 */
struct list {
	u8 rows[GPIOLCD_GLYPH_ROWS];
	unsigned int count, line;
	struct word bad;
	unsigned int bad_line, row_words;
	struct word name;
	unsigned int number;
	bool is_bracketed, is_closed, is_call, declares_eight, has_strings, has_dots;
	bool has_full_byte, is_padded;
	u8 two_digits;
};

struct scanner scanner_of(const struct font_file *file);
struct list list_read(struct scanner *scanner, bool is_last);
bool list_is_eight_numbers(const struct list *list);
bool list_copy_rows(struct font_file *file, const struct list *list, u8 *rows);

bool numbers_follow(const struct font_file *file);
bool numbers_have_brackets(const struct font_file *file);
bool numbers_read(struct font_file *file, u8 rows[GPIOLCD_GLYPH_ROWS], unsigned int index,
		  unsigned int count);

#endif
