// SPDX-License-Identifier: GPL-2.0
/* The one place that reads text: any usual encoding and line ending, as it arrives. */
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/messages.h"
#include "charset/unicode.h"
#include "formats/encoding.h"
#include "formats/input.h"
#include "text/decoder.h"

#define BLOCK		4096
#define LARGEST_FILE	(1024 * 1024)

const char *input_encoding;

/**
 * struct reader - turns bytes into characters
 * @decoder: for UTF-8, and for the output of @converter
 * @wide: for UTF-16 and UTF-32, if its size is not 0
 * @western: the input is Windows-1252
 * @name: what messages call the input; NULL for an argument, and once it has got its warning
 * @is_feed: invalid input does not end the program
 * @follows: as in struct line_handler
 * @converter: for any other encoding, or NULL
 * @on_character: gets the characters
 * @context: for @on_character
 * @started: there has been a character, so U+FEFF is no byte-order mark
 * @after_return: the last character was a CR
 * @keeps_returns: pass each CR on, instead of turning line endings into LF
 * @stopped: set this to read no further
 */
struct reader {
	struct gpiolcd_decoder decoder;
	struct wide wide;
	bool western;
	const char *name;
	bool is_feed, follows;
	iconv_t converter;
	character_fn *on_character;
	void *context;
	bool started, after_return;
	bool keeps_returns, stopped;
};

static void deliver_chars(struct reader *reader, const u32 *chars, int count)
{
	for (; count > 0; count--, chars++) {
		bool is_mark = *chars == 0xfeff && !reader->started;

		/* CR LF and a lone CR both end a line. */
		if (!is_mark && reader->keeps_returns)
			reader->on_character(*chars, reader->context);
		else if (!is_mark && !(*chars == '\n' && reader->after_return))
			reader->on_character(*chars == '\r' ? '\n' : *chars, reader->context);
		reader->after_return = *chars == '\r';
		reader->started = true;
	}
}

/* UTF-8 or Windows-1252, just as the driver reads them. A NULL @bytes ends the text. */
static void decode_bytes(struct reader *reader, const char *bytes, size_t count)
{
	bool has_stray = !bytes && reader->decoder.count;
	u32 chars[GPIOLCD_UTF8_MAX];
	int length;

	if (!bytes)
		deliver_chars(reader, chars, gpiolcd_decoder_flush(&reader->decoder, chars));
	while (count--) {
		has_stray |= count_stray_bytes(&reader->decoder, *bytes++, chars, &length);
		deliver_chars(reader, chars, length);
	}
	if (has_stray && reader->name) {
		say("%s is not UTF-8, so it is read as Windows-1252; --encoding names another",
		    reader->name);
		reader->name = NULL;
	}
}

void decode_text(const char *bytes, size_t count, character_fn *on_character, void *context)
{
	struct reader reader = { .on_character = on_character, .context = context };

	decode_bytes(&reader, bytes, count);
	decode_bytes(&reader, NULL, 0);
}

static void choose_encoding(struct reader *reader, const char *name)
{
	if (wide_find(&reader->wide, name))
		return;
	reader->wide.size = 0;
	reader->western = !strcasecmp(name, "CP1252") || !strcasecmp(name, "Windows-1252");
	reader->converter = reader->western ? NULL : iconv_open("UTF-8", name);
	if (reader->converter == (iconv_t)-1)
		die(STATUS_USAGE, "no encoding '%s'; 'iconv -l' lists them, %s", name,
		    "but a static lcdctl may have only the UTFs and CP1252");
}

/* This and the next return how many bytes they have used, and set @invalid if they stop at that. */
static size_t convert_wide(struct reader *reader, const u8 *block, size_t count, bool *invalid)
{
	size_t used = 0;
	int length;
	u32 ch;

	while ((length = wide_decode(&reader->wide, block + used, count - used, &ch)) > 0) {
		deliver_chars(reader, &ch, 1);
		used += length;
	}
	*invalid = length;
	return used;
}

static size_t convert_named(struct reader *reader, char *block, size_t count, bool *invalid)
{
	char utf8[GPIOLCD_UTF8_MAX * BLOCK], *in = block, *out = utf8;
	size_t room = sizeof(utf8);

	*invalid = iconv(reader->converter, &in, &count, &out, &room) == (size_t)-1 &&
		   errno == EILSEQ;
	decode_bytes(reader, utf8, out - utf8);
	return in - block;
}

/* Invalid input ends the program, but in a feed it only gets a warning, and shows as U+FFFD. */
static void report_invalid(struct reader *reader, const char *encoding)
{
	if (reader->name)
		say("%s is not valid %s; --encoding names another", reader->name, encoding);
	if (!reader->is_feed)
		exit(STATUS_FAILED);
	reader->name = NULL;
	deliver_chars(reader, &(u32){ 0xfffd }, 1);
}

/* Decode @block. Returns how many bytes of an incomplete character now start it. */
static size_t convert_block(struct reader *reader, char *block, size_t count, const char *encoding)
{
	bool invalid = false;
	size_t used = 0;

	do {
		if (invalid) {
			report_invalid(reader, encoding);
			used += reader->wide.size ?: 1;
		}
		if (reader->wide.size)
			used += convert_wide(reader, (u8 *)block + used, count - used, &invalid);
		else if (reader->converter)
			used += convert_named(reader, block + used, count - used, &invalid);
	} while (invalid);

	for (; reader->western && used < count; used++)
		deliver_chars(reader, &(u32){ gpiolcd_unicode_from_cp1252(block[used]) }, 1);
	if (!encoding)
		decode_bytes(reader, block, used = count);
	memmove(block, block + used, count - used);
	return count - used;
}

static void read_and_decode(struct reader *reader, const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : STDIN_FILENO;
	const char *encoding = input_encoding && *input_encoding ? input_encoding : NULL;
	bool known = encoding;
	char block[BLOCK];
	size_t held = 0;
	ssize_t count;

	if (fd < 0)
		die_errno("%s", path);
	reader->name = fd == STDIN_FILENO ? "the input" : path;
	if (known)
		choose_encoding(reader, encoding);

	do {
		count = read(fd, block + held, BLOCK - held);
		if (count < 0)
			die_errno("%s", path);
		held += count;
		/* One byte does not tell the encoding, but a whole line must not wait. */
		if (!known && count && held == 1 && block[0] != '\n')
			continue;
		if (!known && !reader->is_feed && held > 2 && !memcmp(block, "\x1f\x8b\b", 3))
			die(STATUS_FAILED, "%s is compressed; unpack it with gunzip", reader->name);
		if (!known) {
			encoding = wide_detect((u8 *)block, held, reader->follows);
			if (encoding)
				choose_encoding(reader, encoding);
			known = true;
		}

		held = convert_block(reader, block, held, encoding);
		reader->on_character(INPUT_PAUSE, reader->context);
		if (reader->stopped)
			return;
	} while (count);

	if (held)
		report_invalid(reader, encoding);
	decode_bytes(reader, NULL, 0);
}

/* Pass each character of a file to @on_character, and INPUT_PAUSE. "-" is standard input. */
void read_text(const char *path, character_fn *on_character, void *context)
{
	struct reader reader = { .on_character = on_character, .context = context };

	read_and_decode(&reader, path);
}

static struct {
	const char *path;
	u32 (*map)(u32 ch);
	size_t read, size;
} whole;

static void append_to_text(u32 ch, void *text)
{
	if (ch == INPUT_PAUSE)
		return;
	if (max(whole.read++, whole.size) >= LARGEST_FILE)
		die(STATUS_FAILED, "%s is too big; a file has 1 MiB at most", whole.path);
	if (!whole.map || whole.map(ch))
		whole.size += gpiolcd_encode(whole.map ? whole.map(ch) : ch, text + whole.size);
}

/* Returns a file as UTF-8, until the next call. @map, if any, replaces characters; 0 drops one. */
struct lines read_whole_text(const char *path, u32 (*map)(u32 ch))
{
	static char text[LARGEST_FILE + GPIOLCD_UTF8_MAX];

	whole = (typeof(whole)) { path, map };
	read_text(path, append_to_text, text);
	return (struct lines) { text, text + whole.size };
}

/**
 * struct line_splitter - the state of read_lines()
 * @reader: delivers the characters
 * @handler: gets the lines
 * @line: the line that is arriving
 * @ended_by_return: a CR has ended the last line, so an LF now belongs to that line
 * @is_progress: a CR came before any text. dd and curl start each update with one, and do not
 *	end it until the next update.
 */
struct line_splitter {
	struct reader reader;
	const struct line_handler *handler;
	struct input_line line;
	bool ended_by_return, is_progress;
};

static void report_line(struct line_splitter *splitter)
{
	const struct line_handler *handler = splitter->handler;

	splitter->line.number++;
	splitter->reader.stopped = !handler->on_line(&splitter->line, handler->context);
}

static void end_input_line(struct line_splitter *splitter)
{
	/* A line that was cut has been reported already. */
	if (!splitter->line.is_cut)
		report_line(splitter);
	splitter->line.length = 0;
	splitter->line.is_cut = false;
}

static void report_pause(struct line_splitter *splitter)
{
	const struct line_handler *handler = splitter->handler;
	const struct input_line *line = &splitter->line;
	bool has_progress = splitter->is_progress && line->length && !line->is_cut;

	if (handler->on_pause)
		handler->on_pause(has_progress ? line : NULL, handler->context);
}

static void split_lines(u32 ch, void *context)
{
	struct line_splitter *splitter = context;
	struct input_line *line = &splitter->line;

	if (splitter->reader.stopped)
		return;
	if (ch == INPUT_PAUSE) {
		report_pause(splitter);
	} else if (ch == '\n') {
		if (line->length || !splitter->ended_by_return)
			end_input_line(splitter);
		splitter->ended_by_return = false;
		splitter->is_progress = false;
	} else if (ch == '\r' && line->length) {
		end_input_line(splitter);
		splitter->ended_by_return = true;
	} else if (ch == '\r') {
		splitter->is_progress |= !splitter->ended_by_return;
	} else if (line->length < INPUT_LINE_MAX) {
		line->text[line->length++] = ch;
	} else if (!line->is_cut) {
		line->is_cut = true;
		report_line(splitter);
	}
}

/*
 * Pass each line of a file to @handler as it arrives, in constant memory. "-" is standard input.
 * A line ends with LF, CR LF, CR or the end of the file. A lone CR makes no empty line.
 */
void read_lines(const char *path, const struct line_handler *handler)
{
	struct line_splitter splitter = {
		.reader.on_character = split_lines,
		.reader.context = &splitter,
		.reader.keeps_returns = true,
		.reader.is_feed = handler->on_pause,
		.reader.follows = handler->follows,
		.handler = handler,
	};

	read_and_decode(&splitter.reader, path);
	if (splitter.line.length && !splitter.reader.stopped) {
		end_input_line(&splitter);
		report_pause(&splitter);
	}
}

static void append_to_line(u32 ch, void *context)
{
	struct input_line *line = context;

	if (line->length < INPUT_LINE_MAX)
		line->text[line->length++] = ch;
	else
		line->is_cut = true;
}

/* Set @line to the characters of a string, such as an argument. */
void decode_line(struct input_line *line, const char *text)
{
	line->length = 0;
	line->is_cut = false;
	decode_text(text, strlen(text), append_to_line, line);
}

/* Write @count characters as a UTF-8 string. @to needs UTF8_SIZE(@count) bytes. Returns @to. */
char *encode_text(char *to, const u32 *text, size_t count)
{
	char *end = to;

	for (; count--; text++)
		if (*text)
			end += gpiolcd_encode(*text, end);
	*end = '\0';
	return to;
}

/* Spaces, also the no-break ones that locales put before a unit, and controls. */
bool is_blank(u32 ch)
{
	return ch <= ' ' || ch == 0xa0 || ch == 0x202f;
}
