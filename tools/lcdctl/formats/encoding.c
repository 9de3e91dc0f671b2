// SPDX-License-Identifier: GPL-2.0
/* Tells what encoding some bytes are in, and decodes the wide ones. */
#include <string.h>
#include <strings.h>

#include "formats/encoding.h"
#include "text/decoder.h"

/* Feed a byte to @decoder. Returns how many bytes have just turned out not to be UTF-8. */
int count_stray_bytes(struct gpiolcd_decoder *decoder, u8 byte, u32 chars[GPIOLCD_UTF8_MAX],
		      int *count)
{
	bool may_end_one = decoder->count && (byte & 0xc0) == 0x80;

	decoder->started = true;
	*count = gpiolcd_decoder_feed(decoder, byte, chars);
	return may_end_one && *count == 1 ? 0 : *count - (byte < 0x80);
}

static bool is_utf8(const u8 *bytes, size_t count)
{
	struct gpiolcd_decoder decoder = {};
	u32 chars[GPIOLCD_UTF8_MAX];
	int length;

	while (count--)
		if (count_stray_bytes(&decoder, *bytes++, chars, &length))
			return false;
	return true;
}

/*
 * Whether the bytes at @high, @high + 2 and so on are the upper halves of UTF-16.
 * In an alphabet most of those are controls. Chinese or Japanese is recognised
 * by a space or a newline. The NULs between C strings match neither pattern.
 */
static bool is_utf16(const u8 *bytes, size_t count, unsigned int high)
{
	size_t controls = 0, zeros[2] = {}, i;
	bool has_blank = false;

	for (i = 0; i + 1 < count; i += 2) {
		u8 upper = bytes[i + high], lower = bytes[i + !high];

		controls += upper < ' ' && upper != '\n';
		zeros[0] += !lower;
		zeros[1] += !upper;
		has_blank |= !upper && (lower == ' ' || lower == '\n');
	}
	return zeros[1] > zeros[0] &&
	       (controls > count / 4 || (has_blank && !is_utf8(bytes, count)));
}

/* Returns the wide encoding that a byte-order mark shows, or the pattern of NULs; else NULL. */
const char *wide_detect(const u8 *bytes, size_t count, bool only_by_mark)
{
	size_t zeros[4] = {}, units = count / 4, i;

	if (count >= 4 && !memcmp(bytes, "\xff\xfe\0\0", 4))
		return "UTF-32LE";
	if (count >= 4 && !memcmp(bytes, "\0\0\xfe\xff", 4))
		return "UTF-32BE";
	if (count >= 2 && bytes[0] >= 0xfe && bytes[1] == (bytes[0] ^ 1))
		return bytes[0] == 0xff ? "UTF-16LE" : "UTF-16BE";
	if (only_by_mark)
		return NULL;

	for (i = 0; i < count; i++)
		zeros[i % 4] += !bytes[i];
	if (units && zeros[2] >= units && zeros[3] >= units && (units > 1 || bytes[1] < ' '))
		return "UTF-32LE";
	if (units && zeros[0] >= units && zeros[1] >= units)
		return "UTF-32BE";
	if (count % 2)
		return NULL;
	if (is_utf16(bytes, count, 1))
		return "UTF-16LE";
	return is_utf16(bytes, count, 0) ? "UTF-16BE" : NULL;
}

/* Set @wide up for a name such as UTF-16LE or utf32. Returns false if that is not one. */
bool wide_find(struct wide *wide, const char *name)
{
	if (strncasecmp(name, "UTF", 3))
		return false;
	name += 3 + (name[3] == '-');
	if (strncmp(name, "16", 2) && strncmp(name, "32", 2))
		return false;

	wide->size = name[0] == '1' ? 2 : 4;
	wide->big_endian = !strcasecmp(name + 2, "BE");
	wide->by_mark = !name[2];
	return wide->big_endian || wide->by_mark || !strcasecmp(name + 2, "LE");
}

static u32 read_code_unit(const struct wide *wide, const u8 *bytes)
{
	unsigned int i;
	u32 unit = 0;

	for (i = 0; i < wide->size; i++)
		unit = unit << 8 | bytes[wide->big_endian ? i : wide->size - 1 - i];
	return unit;
}

/* Get the first character. Returns its length, 0 if it is incomplete, or -1 if invalid. */
int wide_decode(struct wide *wide, const u8 *bytes, size_t count, u32 *ch)
{
	u32 low;

	if (count < wide->size)
		return 0;
	if (wide->by_mark)
		wide->big_endian = read_code_unit(wide, bytes) == 0xfffeU << 8 * (wide->size - 2);
	wide->by_mark = false;

	*ch = read_code_unit(wide, bytes);
	if (*ch < 0xd800 || *ch > 0xdfff)
		return *ch <= 0x10ffff ? wide->size : -1;
	if (wide->size == 4 || *ch >= 0xdc00)
		return -1;
	if (count < 4)
		return 0;

	low = read_code_unit(wide, bytes + 2) - 0xdc00;
	*ch = 0x10000 + ((*ch - 0xd800) << 10) + low;
	return low < 0x400 ? 4 : -1;
}
