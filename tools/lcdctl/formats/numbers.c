// SPDX-License-Identifier: GPL-2.0
/*
 * A glyph as a list of rows, the way that tutorials and generators give it in C or Python.
 * A row is a number or a string of dots. A list is what the innermost brackets hold, or else
 * a run of rows without brackets. This is no parser of either language: it only has to find
 * the lists and their names.
 *
 * Each function that takes a file starts at the line that next_line_of() would give.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "charset/font.h"
#include "formats/fontfile.h"
#include "formats/numbers.h"

#define OPENING		"([{"
#define CLOSING		")]}"
#define PUNCTUATION	OPENING CLOSING "=,"

static bool is_in(const char *set, char c)
{
	return c && strchr(set, c);
}

static bool is_at(const struct scanner *scanner, const char *text)
{
	return prefix_length(scanner->at, scanner->end, text);
}

static void skip_to(struct scanner *scanner, const char *text)
{
	for (; scanner->at < scanner->end && !is_at(scanner, text); scanner->at++)
		scanner->line += *scanner->at == '\n';
}

/* In a program, a semicolon ends the line's statement, so it too can count as a comment. */
static bool is_at_comment(const struct scanner *scanner)
{
	return starts_comment(scanner->at, scanner->end) || is_at(scanner, "/*");
}

/* The five dots at @text as a row, or -1. In a string, a space is a clear dot. */
static int dots_value(const char *text)
{
	int row = 0, i;

	for (i = 0; i < FONT_DOTS; i++) {
		if (!is_in(FONT_DARK_DOTS FONT_CLEAR_DOTS " ", text[i]))
			return -1;
		row = row << 1 | is_in(FONT_DARK_DOTS, text[i]);
	}
	return row;
}

/* Pass a string such as " ### ", in which a space ends no word and # begins no comment. */
static void skip_string_of_dots(struct scanner *scanner)
{
	const char *dots = scanner->at + quote_length(scanner->at, scanner->end);

	if (dots > scanner->at && scanner->end - dots > FONT_DOTS && dots_value(dots) >= 0 &&
	    quote_length(dots + FONT_DOTS, scanner->end))
		scanner->at = dots + FONT_DOTS;
}

/* Read a word, a punctuation mark or a newline. The token is empty at the end of the file. */
static struct word next_token(struct scanner *scanner)
{
	const char *start;

	while (scanner->at < scanner->end && *scanner->at != '\n') {
		if (is_at(scanner, "/*")) {
			skip_to(scanner, "*/");
			scanner->at += 2 * is_at(scanner, "*/");
		} else if (is_at_comment(scanner)) {
			skip_to(scanner, "\n");
		} else if (blank_length(scanner->at, scanner->end)) {
			scanner->at += blank_length(scanner->at, scanner->end);
		} else {
			break;
		}
	}

	start = scanner->at;
	if (!scanner->ignores_quotes)
		skip_string_of_dots(scanner);
	if (start < scanner->end && is_in(PUNCTUATION "\n", *start))
		scanner->at++;
	else
		while (scanner->at < scanner->end && !blank_length(scanner->at, scanner->end) &&
		       !is_at_comment(scanner) && !is_in(PUNCTUATION, *scanner->at))
			scanner->at++;
	scanner->line += start < scanner->end && *start == '\n';
	return (struct word) { start, scanner->at - start };
}

static bool ends_line(struct word token)
{
	return !token.length || *token.text == '\n';
}

/* The next token in the line that starts with one of @set, or NULL. */
static const char *line_has(struct scanner scanner, const char *set)
{
	struct word token;

	while (!ends_line(token = next_token(&scanner)))
		if (is_in(set, *token.text))
			return token.text;
	return NULL;
}

/* The next token that is not a newline. */
static struct word peek_token(struct scanner scanner)
{
	struct word token;

	while ((token = next_token(&scanner)).length && ends_line(token))
		;
	return token;
}

static bool looks_like_a_number(struct word word)
{
	return word.length && (isdigit((u8)*word.text) ||
			       (word.length > 1 && *word.text == 'B' && isdigit((u8)word.text[1])));
}

/*
 * The value of 4, 0x04, 0b00100, Arduino's B00100 or plain 00100; else -1. A number such as
 * 010 is refused, since it could be meant as binary, octal or decimal.
 */
static long number_value(struct word word)
{
	char text[16], *digits = text, *end;
	int base = 10;
	long value;

	if (!looks_like_a_number(word) || word.length >= sizeof(text))
		return -1;
	*(char *)mempcpy(text, word.text, word.length) = '\0';

	if (!strncasecmp(text, "0x", 2) || !strncasecmp(text, "0b", 2)) {
		base = tolower(text[1]) == 'x' ? 16 : 2;
		digits += 2;
	} else if (*text == 'B' || word.length == FONT_DOTS || word.length == 8) {
		base = 2;
		digits += *text == 'B';
	}
	value = strtol(digits, &end, base);
	if (!isxdigit((u8)*digits) || end != text + word.length ||
	    (base == 10 && *text == '0' && value > 7))
		return -1;
	return value;
}

/* The value of a number, or of a string of five dots; else -1. */
static long row_value(struct word word)
{
	struct word inside = inside_quotes(word);

	if (inside.length == word.length)
		return number_value(word);
	return inside.length == FONT_DOTS ? dots_value(inside.text) : -1;
}

static bool looks_like_a_row(struct word word)
{
	return looks_like_a_number(inside_quotes(word)) || row_value(word) >= 0;
}

/* Whether @word would be one more row of @list. A string follows only other strings. */
static bool continues_list(const struct scanner *scanner, const struct list *list,
			   struct word word)
{
	if (list->has_strings && !scanner->ignores_quotes)
		return looks_like_a_row(word);
	return looks_like_a_number(word);
}

static void add_row(struct list *list, struct word word, unsigned int line)
{
	long value = row_value(word);

	list->row_words += looks_like_a_row(word);
	list->has_strings |= inside_quotes(word).length != word.length;
	/* No other way to write a row takes as many characters. */
	list->has_dots |= value >= 0 && value <= GPIOLCD_GLYPH_DOTS &&
			  inside_quotes(word).length >= FONT_DOTS;
	if (word.length == 2 && value >= 0) {
		list->is_padded |= *word.text == '0';
		list->two_digits = value > 9 ? value : list->two_digits;
	}
	/* The controller ignores the top three bits, and people write 0xff for a full row. */
	list->has_full_byte |= value == 0xff;
	value = value == 0xff ? GPIOLCD_GLYPH_DOTS : value;
	if ((value < 0 || value > GPIOLCD_GLYPH_DOTS) && !list->bad.length) {
		list->bad = word;
		list->bad_line = line;
	}
	if (list->count < GPIOLCD_GLYPH_ROWS)
		list->rows[list->count] = value;
	list->count++;
}

/* Whether a list without brackets ends with the line that has just ended. */
static bool ends_bare_list(const struct list *list, struct scanner scanner, bool is_last)
{
	struct word next = peek_token(scanner);

	if (!list->count || (next.length && is_in(OPENING, *next.text)))
		return false;
	if (list->count >= GPIOLCD_GLYPH_ROWS && (!is_last || is_at(&scanner, "\n") ||
						  ends_line(next_token(&scanner))))
		return true;
	return !continues_list(&scanner, list, next);
}

/* Read the rest of the line after a closing bracket, and skip lines that only close brackets. */
static void read_list_end(struct scanner *scanner, struct list *list, bool has_closed)
{
	struct word token;

	while (has_closed && !ends_line(token = next_token(scanner))) {
		if (continues_list(scanner, list, token))
			add_row(list, token, scanner->line);
		/* Python's [31] * 8 is not one row. */
		if (continues_list(scanner, list, token) || is_in("*+", *token.text))
			list->is_closed = false;
	}

	for (;;) {
		struct scanner ahead = *scanner;
		bool closes = false;

		while ((token = next_token(&ahead)).length && is_in(CLOSING ",", *token.text))
			closes = true;
		if (!closes || !ends_line(token))
			return;
		*scanner = ahead;
	}
}

static bool is_word(struct word token)
{
	return token.length && !is_in(PUNCTUATION "\n", *token.text);
}

/**
 * struct context - what stands before a list in a program
 * @previous: the last token, newlines aside
 * @name: the variable or dictionary key that the list belongs to
 * @line_is_named: @name is from this line, so that later words are types or attributes
 * @declares_eight: the variable is declared with [8]
 */
struct context {
	struct word previous, name;
	bool line_is_named, declares_eight;
};

/* Find the name in "byte up[8] PROGMEM =", "up = bytearray(", "up: list[int] =" or "'up':". */
static void track_name(struct context *context, struct word token)
{
	struct word name = {};

	if (word_is(token, ":"))
		name = context->previous;
	else if (token.text[token.length - 1] == ':')
		name = (struct word) { token.text, token.length - 1 };
	else if (is_in("[=", *token.text) && !context->line_is_named)
		name = context->previous;

	if (is_word(name)) {
		context->name = inside_quotes(name);
		context->line_is_named = true;
		context->declares_eight = false;
	}
}

/* Start the list anew at an opening bracket or "=": what came before was no part of it. */
static void restart_list(struct list *list, struct context *context, char c, unsigned int line)
{
	struct word previous = context->previous;
	bool follows_word = is_word(previous) && previous.text[previous.length - 1] != ':';

	/* In a table of glyphs, the name is the table's. */
	if (previous.length && is_in(OPENING, *previous.text) && !list->is_call)
		context->name.length = 0;

	*list = (struct list) {
		.line = line,
		.name = context->name,
		.declares_eight = context->declares_eight,
		.is_bracketed = c != '=',
		.is_call = follows_word && is_in("([", c),
	};
}

/* With @is_last, a list without brackets takes all the numbers of its paragraph. */
struct list list_read(struct scanner *scanner, bool is_last)
{
	bool has_closed = false, after_newline = false;
	const char *assignment = scanner->at;
	struct context context = {};
	struct word token;
	struct list list = {};

	while ((token = next_token(scanner)).length) {
		char c = *token.text;

		if (c == '\n') {
			if (!list.is_bracketed && !after_newline &&
			    ends_bare_list(&list, *scanner, is_last))
				break;
			context.line_is_named = false;
			after_newline = true;
			continue;
		}

		list.line = list.line ?: scanner->line;
		track_name(&context, token);
		if (is_in(OPENING "=", c)) {
			restart_list(&list, &context, c, scanner->line);
		} else if (is_in(CLOSING, c)) {
			/* The bracket closes the list, unless it is that of "up[8] =". */
			has_closed = c != ']' || list.count > 1;
			if (!has_closed && assignment < scanner->at)
				assignment = line_has(*scanner, "={") ?: token.text;
			has_closed |= assignment < scanner->at;
			list.is_closed = has_closed;
			if (has_closed)
				break;
			context.declares_eight = word_is(context.previous, "8");
		} else if (c != ',') {
			add_row(&list, token, scanner->line);
		}
		context.previous = token;
		after_newline = false;
	}
	read_list_end(scanner, &list, has_closed);
	return list;
}

struct scanner scanner_of(const struct font_file *file)
{
	return (struct scanner) { file->in.next, file->in.end, file->in.line + 1 };
}

/* Whether the list is eight numbers from 0 to 31, which is a glyph wherever it stands. */
bool list_is_eight_numbers(const struct list *list)
{
	return list->count == GPIOLCD_GLYPH_ROWS && !list->bad.length && !list->has_strings &&
	       !list->has_full_byte;
}

/* Whether the list has fewer than eight rows, and they are not just a few stray numbers. */
static bool is_short_glyph(const struct list *list)
{
	if (list->count >= GPIOLCD_GLYPH_ROWS || list->is_call)
		return false;
	if (!list->is_bracketed)
		return list->count == ROWS_ABOVE_CURSOR;
	return list->is_closed && (list->count || list->declares_eight);
}

/* Copy the rows of @list to @rows, or fail with what is wrong with the list. */
bool list_copy_rows(struct font_file *file, const struct list *list, u8 *rows)
{
	int length = min(list->bad.length, 20);

	if (!length && (list->count == GPIOLCD_GLYPH_ROWS || is_short_glyph(list))) {
		memcpy(rows, list->rows, GPIOLCD_GLYPH_ROWS);
		if (list->is_padded && list->two_digits && !*file->warning)
			sprintf(file->warning, "line %u: %u is read as decimal; if the rows are %s",
				list->line, list->two_digits, "in hex, put 0x before each");
		return true;
	}

	/* A list that the end of the file has cut off has no line of its own. */
	file->in.line = length ? list->bad_line : list->line ?: file->in.line;
	if (!length && list->count > GPIOLCD_GLYPH_ROWS)
		return font_fail(file, "a glyph has at most eight rows, and this list has %u",
				 list->count);
	if (!length)
		return font_fail(file,
				 "expected a plain list of rows in brackets, as in {4, 14, 21}");
	if (quote_length(list->bad.text, list->bad.text + length))
		return font_fail(file, "a row in quotes is five dots, like \"00100\" or \"..#..\"");
	if (row_value(list->bad) > 0)
		return font_fail(file, "%.*s is over 31, and a row has five dots", length,
				 list->bad.text);
	return font_fail(file, "'%.*s' is not a number like 4, 0x04, 0b00100 or B00100",
			 length, list->bad.text);
}

/* Whether the text that follows is a list, or a program that may have one. */
bool numbers_follow(const struct font_file *file)
{
	struct scanner scanner = scanner_of(file);
	struct word first = peek_token(scanner);

	if (!first.length)
		return false;
	scanner.at = first.text;
	if (line_has(scanner, OPENING "="))
		return true;
	if (word_is(first, "import") || word_is(first, "from"))
		return true;
	if (!looks_like_a_number(first))
		return looks_like_a_row(first);
	return line_has(scanner, ",") || first.length < 3 || *first.text == 'B' ||
	       is_in("xXbB", first.text[1]);
}

/* Whether the rest of the file has a bracket outside its comments, as a program has. */
bool numbers_have_brackets(const struct font_file *file)
{
	struct scanner scanner = scanner_of(file);
	struct word token;

	while ((token = next_token(&scanner)).length)
		if (is_in(OPENING, *token.text))
			return true;
	return false;
}

/* Read one of the lists under a heading: number @index, from 0, of @count. */
bool numbers_read(struct font_file *file, u8 rows[GPIOLCD_GLYPH_ROWS], unsigned int index,
		  unsigned int count)
{
	struct scanner scanner = scanner_of(file);
	struct list list;

	/* What release 1.2 accepted has to keep its meaning, so read it that way first. */
	scanner.ignores_quotes = true;
	list = list_read(&scanner, index + 1 == count);
	if (!list_is_eight_numbers(&list)) {
		scanner = scanner_of(file);
		list = list_read(&scanner, index + 1 == count);
	}

	/* Nothing would tell which of the lists lacks a row. */
	if (count > 1 && !list.is_bracketed && is_short_glyph(&list) && !list.bad.length) {
		file->in.line = list.line;
		return font_fail(file, "put each list in brackets, or give each eight rows");
	}
	if (!list_copy_rows(file, &list, rows))
		return false;
	file->in.next = scanner.at;
	file->in.line = scanner.line - (scanner.at[-1] == '\n');
	return true;
}
