// SPDX-License-Identifier: GPL-2.0
/* Picks a glyph from the lists of an Arduino sketch or a Python script. numbers.c reads those. */
#include <stdio.h>
#include <string.h>

#include "charset/font.h"
#include "formats/fontfile.h"
#include "formats/numbers.h"
#include "formats/program.h"

#define LONGEST_NAME	40

/* Whether a list in a program is meant as a glyph, even a faulty one, and not as other data. */
static bool looks_like_a_glyph(const struct list *list)
{
	if (list_is_eight_numbers(list))
		return true;
	if (list->is_call)
		return list->has_strings && list->row_words >= GPIOLCD_GLYPH_ROWS;
	return list->row_words >= ROWS_ABOVE_CURSOR ||
	       (list->is_bracketed && (list->declares_eight || list->has_dots));
}

/* Add a glyph to the file's list of names. One without a name goes by its number. */
static void append_name(struct font_file *file, const struct list *list)
{
	size_t used = strlen(file->names);
	char *end = file->names + used;
	const char *comma = used ? ", " : "";

	if (used + LONGEST_NAME + sizeof(", , ...") > sizeof(file->names)) {
		if (strcmp(end - 3, "..."))
			sprintf(end, ", ...");
	} else if (list->name.length && list->name.length <= LONGEST_NAME) {
		sprintf(end, "%s%.*s", comma, list->name.length, list->name.text);
	} else {
		sprintf(end, "%s%u", comma, file->count);
	}
}

/* Read the next list of a program. If it is a glyph, the file counts it and notes its name. */
static struct list read_program_list(struct font_file *file, struct scanner *scanner)
{
	struct list list = list_read(scanner, true);

	if (looks_like_a_glyph(&list)) {
		list.number = ++file->count;
		append_name(file, &list);
	}
	return list;
}

/* The lists of a program that pass some test: the first of them, and how many there are. */
struct matches {
	struct list first;
	unsigned int count, second_line;
};

static void add_match(struct matches *matches, const struct list *list)
{
	if (!matches->count++)
		matches->first = *list;
	else if (matches->count == 2)
		matches->second_line = list->line;
}

/* The lists that release 1.2 would have found in the rest of the file. */
static struct matches find_eight_numbers(const struct font_file *file)
{
	struct scanner scanner = scanner_of(file);
	struct matches matches = {};

	scanner.ignores_quotes = true;
	while (scanner.at < scanner.end) {
		struct list list = list_read(&scanner, true);

		if (list_is_eight_numbers(&list))
			add_match(&matches, &list);
	}
	return matches;
}

/**
 * program_find_glyph() - find the one glyph in the rest of a file, which may be a whole program
 * @file: the file; gets the count and the names of all its glyphs
 * @rows: gets the glyph
 *
 * Release 1.2 knew only lists of eight numbers. A program with just one of those still
 * gives that one, whatever other glyphs it has.
 *
 * Return: true, or false with the error in @file.
 */
bool program_find_glyph(struct font_file *file, u8 rows[GPIOLCD_GLYPH_ROWS])
{
	struct matches of_eight = find_eight_numbers(file), glyphs = {}, with_rows = {};
	struct scanner scanner = scanner_of(file);

	while (scanner.at < scanner.end) {
		struct list list = read_program_list(file, &scanner);

		if (list.number)
			add_match(&glyphs, &list);
		if (list.row_words)
			add_match(&with_rows, &list);
	}

	if (of_eight.count == 1)
		return list_copy_rows(file, &of_eight.first, rows);
	if (glyphs.count == 1)
		return list_copy_rows(file, &glyphs.first, rows);
	if (with_rows.count == 1 && !glyphs.count)
		return list_copy_rows(file, &with_rows.first, rows);

	file->in.line = glyphs.second_line ?: with_rows.first.line ?: 1;
	if (!glyphs.count)
		return font_fail(file, "found no glyph, which is a list of seven or eight rows");
	return font_fail(file, "this is a second glyph; after the file's name, give one of: %s",
			 file->names);
}

/*
 * Like program_find_glyph(), for the list called @name. A number picks that glyph of the file,
 * counting from 1. If there is no such list, the error is empty.
 */
bool program_find_named(struct font_file *file, const char *name, u8 rows[GPIOLCD_GLYPH_ROWS])
{
	struct matches glyphs = {}, others = {};
	struct scanner scanner = scanner_of(file);
	unsigned int last_number = 0;

	while (scanner.at < scanner.end) {
		struct list list = read_program_list(file, &scanner);
		bool has_name = list.name.length && word_is(list.name, name);
		char number[12];

		sprintf(number, "%u", list.number);
		if (list.number && (has_name || !strcmp(name, number))) {
			add_match(&glyphs, &list);
			last_number = list.number;
		} else if (has_name && list.row_words && !list.is_call) {
			add_match(&others, &list);
		}
	}

	if (glyphs.count > 1) {
		file->in.line = glyphs.second_line;
		return font_fail(file, "%u glyphs have that name; give a number, from %u to %u",
				 glyphs.count, glyphs.first.number, last_number);
	}
	if (glyphs.count || others.count)
		return list_copy_rows(file, glyphs.count ? &glyphs.first : &others.first, rows);
	return false;
}
