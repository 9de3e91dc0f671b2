// SPDX-License-Identifier: GPL-2.0
/*
 * A picture as eight numbers, the way that tutorials and generators give it in C or Python.
 * The list is what the innermost brackets hold, or else a run of bare numbers. Each
 * function starts at the line that font_next_line() would give.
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

/* A place in a file. Unlike the file's own, it can be copied to look ahead. */
struct scanner {
	const char *at, *end;
	unsigned int line;
};

/**
 * struct list - what has been read of a list
 * @rows: its first numbers
 * @count: all its words
 * @line: where it starts
 * @bad: its first word that is no row
 * @bad_line: where that is
 */
struct list {
	u8 rows[GPIOLCD_GLYPH_ROWS];
	unsigned int count, line;
	struct font_word bad;
	unsigned int bad_line;
};

static bool is_in(const char *set, char c)
{
	return c && strchr(set, c);
}

static bool is_at(const struct scanner *scanner, const char *text)
{
	size_t length = strlen(text);

	return scanner->end - scanner->at >= length && !memcmp(scanner->at, text, length);
}

static void skip_to(struct scanner *scanner, const char *text)
{
	for (; scanner->at < scanner->end && !is_at(scanner, text); scanner->at++)
		scanner->line += *scanner->at == '\n';
}

static bool is_at_blank(const struct scanner *scanner)
{
	return (u8)*scanner->at <= ' ' || is_at(scanner, "\xc2\xa0");
}

/* Among pictures a semicolon begins one, and in a program nothing that counts follows it. */
static bool is_at_comment(const struct scanner *scanner)
{
	return is_at(scanner, "//") || is_at(scanner, "/*") || is_in("#;", *scanner->at);
}

/* A word, a punctuation mark, a newline; or nothing at the end of the file. */
static struct font_word next_token(struct scanner *scanner)
{
	const char *start;

	while (scanner->at < scanner->end && *scanner->at != '\n') {
		if (is_at(scanner, "/*")) {
			skip_to(scanner, "*/");
			scanner->at += 2 * is_at(scanner, "*/");
		} else if (is_at_comment(scanner)) {
			skip_to(scanner, "\n");
		} else if (is_at_blank(scanner)) {
			scanner->at += 1 + ((u8)*scanner->at > ' ');
		} else {
			break;
		}
	}

	start = scanner->at;
	if (start < scanner->end && is_in(PUNCTUATION "\n", *start))
		scanner->at++;
	else
		while (scanner->at < scanner->end && !is_at_blank(scanner) &&
		       !is_at_comment(scanner) && !is_in(PUNCTUATION, *scanner->at))
			scanner->at++;
	scanner->line += start < scanner->end && *start == '\n';
	return (struct font_word) { start, scanner->at - start };
}

static bool ends_line(struct font_word token)
{
	return !token.length || *token.text == '\n';
}

/* Whether the rest of the line has a token that starts with one of @set. */
static bool line_has(struct scanner scanner, const char *set)
{
	struct font_word token;

	while (!ends_line(token = next_token(&scanner)))
		if (is_in(set, *token.text))
			return true;
	return false;
}

/* The first token that is no newline. */
static struct font_word peek(struct scanner scanner)
{
	struct font_word token;

	while ((token = next_token(&scanner)).length && ends_line(token))
		;
	return token;
}

static bool looks_like_a_number(struct font_word word)
{
	return word.length && (isdigit((u8)*word.text) ||
			       (word.length > 1 && *word.text == 'B' && isdigit((u8)word.text[1])));
}

/* 4, 0x04, 0b00100, Arduino's B00100 or plain 00100; else -1. C and people differ on 010. */
static long value_of(struct font_word word)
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

static void add(struct list *list, struct font_word word, unsigned int line)
{
	long value = value_of(word);

	if ((value < 0 || value > GPIOLCD_GLYPH_DOTS) && !list->bad.length) {
		list->bad = word;
		list->bad_line = line;
	}
	if (list->count < GPIOLCD_GLYPH_ROWS)
		list->rows[list->count] = value;
	list->count++;
}

/* Where a line of a list without brackets has ended. Is the list over too? */
static bool ends_bare_list(const struct list *list, struct scanner scanner, bool is_last)
{
	struct font_word next = peek(scanner);

	if (!list->count || (next.length && is_in(OPENING, *next.text)))
		return false;
	if (list->count >= GPIOLCD_GLYPH_ROWS && (!is_last || is_at(&scanner, "\n") ||
						  ends_line(next_token(&scanner))))
		return true;
	return !looks_like_a_number(next);
}

/* Pass what follows a list on its line, and lines that only close its brackets. */
static void finish(struct scanner *scanner, struct list *list, bool in_line)
{
	struct font_word token;

	while (in_line && !ends_line(token = next_token(scanner)))
		if (looks_like_a_number(token))
			add(list, token, scanner->line);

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

/* With @is_last, a list without brackets takes all the numbers of its paragraph. */
static struct list read_list(struct scanner *scanner, bool is_last)
{
	struct list list = {};
	bool bracketed = false, in_line = false;
	struct font_word token;

	while ((token = next_token(scanner)).length) {
		char c = *token.text;

		if (c != '\n' && !list.line)
			list.line = scanner->line;
		if (c == '\n') {
			if (!bracketed && ends_bare_list(&list, *scanner, is_last))
				break;
		} else if (is_in(OPENING "=", c)) {
			/* What came before was a name, a type or another argument. */
			list = (struct list) { .line = scanner->line };
			bracketed = c != '=';
		} else if (is_in(CLOSING, c)) {
			/* Unless it is the [8] of a declaration. */
			in_line = c != ']' || list.count > 1 || !line_has(*scanner, "={");
			if (in_line)
				break;
		} else if (c != ',') {
			add(&list, token, scanner->line);
		}
	}
	finish(scanner, &list, in_line);
	return list;
}

static struct scanner scanner_of(const struct font_file *file)
{
	return (struct scanner) { file->next, file->end, file->line + 1 };
}

static bool is_sound(const struct list *list)
{
	return list->count == GPIOLCD_GLYPH_ROWS && !list->bad.length;
}

static bool take(struct font_file *file, const struct list *list, u8 *rows)
{
	int length = min(list->bad.length, 20);

	if (is_sound(list)) {
		memcpy(rows, list->rows, GPIOLCD_GLYPH_ROWS);
		return true;
	}

	/* A list that the end of the file has cut off has no line of its own. */
	file->line = length ? list->bad_line : list->line ?: file->line;
	if (!length)
		return font_fail(file, "a picture is eight numbers, not %u", list->count);
	if (value_of(list->bad) > 0)
		return font_fail(file, "%.*s is over 31, and a row has five dots", length,
				 list->bad.text);
	return font_fail(file, "'%.*s' is no number like 4, 0x04, 0b00100 or B00100", length,
			 list->bad.text);
}

/* Whether what comes is meant as numbers, or as a program that has some. */
bool numbers_follow(const struct font_file *file)
{
	struct scanner scanner = scanner_of(file);
	struct font_word first = peek(scanner);

	if (!first.length)
		return false;
	scanner.at = first.text;
	if (line_has(scanner, OPENING "="))
		return true;
	if (font_word_is(first, "import") || font_word_is(first, "from"))
		return true;
	if (!looks_like_a_number(first))
		return false;
	return line_has(scanner, ",") || first.length < 3 || *first.text == 'B' ||
	       is_in("xXbB", first.text[1]);
}

/* Read one list. @is_last says that no other is to follow in its paragraph. */
bool numbers_read(struct font_file *file, u8 rows[GPIOLCD_GLYPH_ROWS], bool is_last)
{
	struct scanner scanner = scanner_of(file);
	struct list list = read_list(&scanner, is_last);

	if (!take(file, &list, rows))
		return false;
	file->next = scanner.at;
	file->line = scanner.line - (scanner.at[-1] == '\n');
	return true;
}

static int miscount(const struct list *list)
{
	return abs((int)list->count - GPIOLCD_GLYPH_ROWS);
}

/* Find the one picture in the rest of the file, which may be a whole program. */
bool numbers_find(struct font_file *file, u8 rows[GPIOLCD_GLYPH_ROWS])
{
	struct scanner scanner = scanner_of(file);
	struct list best = {};

	while (scanner.at < scanner.end) {
		struct list list = read_list(&scanner, true);

		if (is_sound(&list) && is_sound(&best)) {
			file->line = list.line;
			return font_fail(file, "this is a second picture, and a glyph has one");
		}
		/* Of wrong lists, the nearest to a picture was meant as one. */
		if (is_sound(&list) || !best.line ||
		    (list.count && (!best.count || miscount(&list) < miscount(&best))))
			best = list;
	}
	return take(file, &best, rows);
}
