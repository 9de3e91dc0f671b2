/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FORMATS_LINES_H
#define LCDCTL_FORMATS_LINES_H

#include <stdbool.h>

/**
 * struct lines - a position in a text. A copy of it can look ahead without moving the original.
 * @next: the text from the next line on
 * @end: the end of the text
 * @line: the number of the line that was read last
 * @word: what is left of that line
 * @line_end: the end of that line
 */
struct lines {
	const char *next, *end;
	unsigned int line;
	const char *word, *line_end;
};

/* A part of a line. A word is empty at the end of the line. */
struct word {
	const char *text;
	int length;
};

bool next_line_of(struct lines *in);
struct word next_word(struct lines *in);
struct word next_keyword(struct lines *in);
bool word_is(struct word word, const char *text);
struct word trim_blanks(const char *start, const char *end);
struct word inside_quotes(struct word word);
int prefix_length(const char *at, const char *end, const char *prefix);
int blank_length(const char *at, const char *end);
int quote_length(const char *at, const char *end);
bool starts_comment(const char *at, const char *end);

#endif
