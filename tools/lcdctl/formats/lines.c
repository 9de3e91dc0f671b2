// SPDX-License-Identifier: GPL-2.0
/* What lines, words, blanks, quotes and comments are, in every format. The text is UTF-8. */
#include <ctype.h>
#include <string.h>

#include "formats/lines.h"

/* The length of @prefix if the text at @at begins with it, or else 0. */
int prefix_length(const char *at, const char *end, const char *prefix)
{
	int length = strlen(prefix);

	return end - at >= length && !memcmp(at, prefix, length) ? length : 0;
}

/* The length of the space, the tab or the no-break space of a web page at @at, or 0. */
static int space_length(const char *at, const char *end)
{
	return isblank((u8)*at) ? 1 : prefix_length(at, end, "\u00a0");
}

/* Between words, a control is a blank too. */
int blank_length(const char *at, const char *end)
{
	return (u8)*at < ' ' ? 1 : space_length(at, end);
}

/* The length of the quotation mark at @at, or 0. Web pages turn straight ones into curly ones. */
int quote_length(const char *at, const char *end)
{
	static const char *const quotes[] = { "\"", "'", "“", "”", "„", "″",
					      "‘", "’", "′" };
	int length = 0, i;

	for (i = 0; at < end && !isalnum((u8)*at) && !length && i < ARRAY_SIZE(quotes); i++)
		length = prefix_length(at, end, quotes[i]);
	return length;
}

/* A format in which # or ; can also mean something else has to rule that out. */
bool starts_comment(const char *at, const char *end)
{
	return at < end && (*at == '#' || *at == ';' || prefix_length(at, end, "//"));
}

/* Returns false at the end of the text. */
bool next_line_of(struct lines *in)
{
	if (in->next == in->end)
		return false;
	in->word = in->next;
	in->line_end = memchr(in->next, '\n', in->end - in->next) ?: in->end;
	in->next = in->line_end + (in->line_end != in->end);
	in->line++;
	return true;
}

struct word next_word(struct lines *in)
{
	const char *start;

	while (in->word < in->line_end && blank_length(in->word, in->line_end))
		in->word += blank_length(in->word, in->line_end);
	for (start = in->word; in->word < in->line_end && !blank_length(in->word, in->line_end);)
		in->word++;
	return (struct word) { start, in->word - start };
}

/* The first word of the next line that has one, or an empty word at the end of the text. */
struct word next_keyword(struct lines *in)
{
	struct word word = { "" };

	while (!word.length && next_line_of(in))
		word = next_word(in);
	return word;
}

bool word_is(struct word word, const char *text)
{
	return word.length == strlen(text) && !memcmp(word.text, text, word.length);
}

/* Controls stay, since a text may begin with an escape sequence or a glyph. */
struct word trim_blanks(const char *start, const char *end)
{
	const char *last, *at;

	while (start < end && space_length(start, end))
		start += space_length(start, end);
	for (at = start, last = start; at < end; at += space_length(at, end) ?: 1)
		if (!space_length(at, end))
			last = at + 1;
	return (struct word) { start, last - start };
}

/* What is between the quotation marks around @word; or all of it, if it has none. */
struct word inside_quotes(struct word word)
{
	const char *end = word.text + word.length, *at;
	int opening = quote_length(word.text, end);

	for (at = word.text + opening; opening && at < end; at++)
		if (quote_length(at, end) == end - at)
			return (struct word) { word.text + opening, at - word.text - opening };
	return word;
}
