// SPDX-License-Identifier: GPL-2.0
/* The one place that reads text: any usual encoding and line ending, as it arrives. */
#include <iconv.h>

#include "lcdctl.h"
#include "text/decoder.h"

#define BLOCK	4096

struct reader {
	struct gpiolcd_decoder decoder;
	character_fn *take;
	void *context;
	bool started, after_return;
};

static void deliver(struct reader *reader, const u32 *chars, int count)
{
	for (; count > 0; count--, chars++) {
		bool is_mark = *chars == 0xfeff && !reader->started;

		/* CR LF and a lone CR both end a line. */
		if (!is_mark && !(*chars == '\n' && reader->after_return))
			reader->take(*chars == '\r' ? '\n' : *chars, reader->context);
		reader->after_return = *chars == '\r';
		reader->started = true;
	}
}

/* UTF-8 or Windows-1252, just as the driver reads them. A NULL @bytes ends the text. */
static void decode(struct reader *reader, const char *bytes, size_t count)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	reader->decoder.started = true;
	if (!bytes)
		deliver(reader, chars, gpiolcd_decoder_flush(&reader->decoder, chars));
	while (count--)
		deliver(reader, chars, gpiolcd_decoder_feed(&reader->decoder, *bytes++, chars));
}

void decode_text(const char *bytes, size_t count, character_fn *take, void *context)
{
	struct reader reader = { .take = take, .context = context };

	decode(&reader, bytes, count);
	decode(&reader, NULL, 0);
}

/* The wide encoding that a byte-order mark or the pattern of NULs gives away, or NULL. */
static const char *detect(const u8 *bytes, size_t count)
{
	size_t zeros[4] = {}, units = count / 4, i;

	if (count >= 4 && !memcmp(bytes, "\xff\xfe\0\0", 4))
		return "UTF-32LE";
	if (count >= 4 && !memcmp(bytes, "\0\0\xfe\xff", 4))
		return "UTF-32BE";
	if (count >= 2 && bytes[0] >= 0xfe && bytes[1] == (bytes[0] ^ 1))
		return bytes[0] == 0xff ? "UTF-16LE" : "UTF-16BE";

	for (i = 0; i < count; i++)
		zeros[i % 4] += !bytes[i];
	if (units && zeros[2] >= units && zeros[3] >= units)
		return "UTF-32LE";
	if (units && zeros[0] >= units && zeros[1] >= units)
		return "UTF-32BE";
	if (count % 2 || zeros[0] + zeros[2] == zeros[1] + zeros[3])
		return NULL;
	return zeros[0] + zeros[2] < zeros[1] + zeros[3] ? "UTF-16LE" : "UTF-16BE";
}

/* Convert what is complete of @block. Returns how much is left, now at its start. */
static size_t convert(struct reader *reader, iconv_t converter, char *block, size_t count)
{
	char utf8[GPIOLCD_UTF8_MAX * BLOCK], *in = block, *out = utf8;
	size_t room = sizeof(utf8);
	bool invalid = iconv(converter, &in, &count, &out, &room) == (size_t)-1 && errno == EILSEQ;

	decode(reader, utf8, out - utf8);
	memmove(block, in, count);
	return invalid ? BLOCK : count;
}

/**
 * read_text() - pass on each character of a file
 * @path: the file, or "-" for standard input
 * @encoding: its name for iconv, or NULL to detect it
 * @take: gets each character, and INPUT_PAUSE
 * @context: for @take
 */
void read_text(const char *path, const char *encoding, character_fn *take, void *context)
{
	struct reader reader = { .take = take, .context = context };
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : STDIN_FILENO;
	bool known = encoding;
	iconv_t converter = NULL;
	char block[BLOCK];
	size_t held = 0;
	ssize_t count;

	if (fd < 0)
		die_errno("%s", path);

	do {
		count = read(fd, block + held, BLOCK - held);
		if (count < 0)
			die_errno("%s", path);
		held += count;
		/* One byte is too little to tell by, unless it is a whole line. */
		if (!known && count && held == 1 && block[0] != '\n')
			continue;
		if (!known)
			encoding = detect((u8 *)block, held);
		known = true;

		if (encoding && !converter)
			converter = iconv_open("UTF-8", encoding);
		if (converter == (iconv_t)-1)
			die(STATUS_USAGE, "no encoding '%s'; 'iconv -l' lists them", encoding);

		if (converter) {
			held = convert(&reader, converter, block, held);
		} else {
			decode(&reader, block, held);
			held = 0;
		}
		take(INPUT_PAUSE, context);
	} while (count && held < BLOCK);

	if (held)
		die(STATUS_FAILED, "%s is not valid %s; name its encoding with --encoding",
		    fd == STDIN_FILENO ? "the input" : path, encoding);
	decode(&reader, NULL, 0);
}
