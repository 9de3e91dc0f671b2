// SPDX-License-Identifier: GPL-2.0
/* The files under /etc/gpiolcd: lines of "name = value", as any editor may have saved them. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/messages.h"
#include "base/util.h"
#include "base/words.h"
#include "formats/input.h"
#include "formats/keyfile.h"
#include "formats/pictures.h"

#define COLOR	"#" HEX_PAIR HEX_PAIR HEX_PAIR

/* The file that is being read, and the number of its keys so far. */
static struct keyfile file;
static const char *file_path;
static size_t key_count;

static char *trimmed(const char *start, const char *end)
{
	struct word word = trim_blanks(start, end ?: start + strlen(start));

	return text_of("%.*s", word.length, word.text);
}

/* Returns @value in quotes, escaped so that keyfile_read() gives back every byte. */
char *keyfile_quote(const char *value)
{
	char *text = resize_array(NULL, strlen(value) + 1, 2), *to = text;

	do {
		if (*value == '"' || *value == '\\')
			*to++ = '\\';
		*to++ = *value;
	} while (*value++);
	return text_of("\"%s\"", printable(text));
}

/* Remove the quotes and escapes of @value in place. Returns an error message, or NULL. */
static const char *unquote(char *value)
{
	char *from = value + 1;

	for (; *from != '"'; from++) {
		if (!*from)
			return "the closing quote is missing";
		if (*from != '\\') {
			*value++ = *from;
		} else if (*++from == 'n') {
			*value++ = '\n';
		} else if (*from == '"' || *from == '\\') {
			*value++ = *from;
		} else if (*from == 'x' && isxdigit((u8)from[1]) && isxdigit((u8)from[2])) {
			*value++ = hex_to_bin(from[1]) << 4 | hex_to_bin(from[2]);
			from += 2;
		} else {
			return "a backslash must start \\n, \\\", \\\\ or \\x and two digits";
		}
	}
	*value = '\0';
	from = trimmed(from + 1, NULL);
	return *from && *from != '#' ? "there is more after the closing quote" : NULL;
}

/* Returns what is wrong with @line, or NULL. */
static const char *parse_key(struct key *key, struct word line)
{
	const char *equals = memchr(line.text, '=', line.length);
	struct word value;
	char *c;

	if (!equals || equals == line.text)
		return "this is not 'name = value'";
	key->name = lower_case(trimmed(line.text, equals));
	key->value = trimmed(equals + 1, line.text + line.length);
	key->quoted = *key->value == '"';
	if (key->quoted)
		return unquote(key->value);

	/* Single or curly quotes have no escapes inside. One that is not closed is text. */
	value = trim_blanks(key->value, strchr(key->value, 0));
	for (c = key->value + matches_any(key->value, COLOR " " COLOR "[[:blank:]]*"); *c; c++)
		if (*c == '#' && (c == key->value || isblank((u8)c[-1])))
			break;
	if (inside_quotes(value).length == value.length)
		value = trim_blanks(key->value, c);
	key->quoted = inside_quotes(value).length != value.length;
	key->value = text_of("%.*s", inside_quotes(value).length, inside_quotes(value).text);
	return NULL;
}

static const char *check_version(const char *value)
{
	char *end;
	long version = strtol(value, &end, 10);

	if (*end || version < 1)
		return "the version must be a number from 1";
	if (version > KEYFILE_VERSION)
		die(STATUS_FAILED, "version %ld needs a newer lcdctl; this one reads up to %d",
		    version, KEYFILE_VERSION);
	return NULL;
}

static void read_key(struct lines in)
{
	struct key *key = &file.keys[key_count];
	const char *fault;

	message_place = text_of("%s: line %u", file_path, in.line);
	*key = (struct key) { .place = message_place };
	fault = parse_key(key, trim_blanks(in.word, in.line_end));
	if (!fault && !strcmp(key->name, "version"))
		fault = check_version(key->value);
	else if (!fault)
		key_count++;
	if (fault) {
		say("%s", fault);
		file.faulty = true;
	}
	message_place = NULL;
}

/* A setting that was appended to the file stands in its font, where no other line looks like it. */
static bool read_key_in_font(struct lines in)
{
	const char *equals = memchr(in.word, '=', in.line_end - in.word);
	struct word name = trim_blanks(in.word, equals ?: in.word);
	char *text = text_of("%.*s", name.length, name.text);

	if (name.length < 2 || matches_any(text, "*[!a-z_-]* same"))
		return false;
	read_key(in);
	return true;
}

/* Warns of each bad line. Ends the program if the file cannot be read at all. */
struct keyfile keyfile_read(const char *path)
{
	static struct font_file font;
	struct lines in = read_whole_text(path, NULL);

	file = (struct keyfile) {};
	file.keys = resize_array(NULL, (in.end - in.next) / 2 + 2, sizeof(*file.keys));
	file_path = path;
	key_count = 0;
	font.takes_line = read_key_in_font;

	while (next_line_of(&in)) {
		struct word line = trim_blanks(in.word, in.line_end);

		if (file.font) {
			read_key_in_font(in);
		} else if (line.length == 6 && !strncasecmp(line.text, "[font]", 6)) {
			font_file_parse(&font, in.next, in.end - in.next, in.line + 1);
			file.font = &font;
			/* Go on where the font has ended, or has turned out to be wrong. */
			while (in.next < font.in.next)
				next_line_of(&in);
		} else if (line.length && !starts_comment(line.text, in.line_end)) {
			read_key(in);
		}
	}
	file.keys[key_count].name = NULL;
	return file;
}
