/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include <stdbool.h>

#include "text/decoder.h"

/**
 * struct wide - UTF-16 or UTF-32. A static program has no iconv for them.
 * @size: bytes in a unit
 * @big_endian: their order
 * @by_mark: a byte-order mark may yet change that
 */
struct wide {
	unsigned int size;
	bool big_endian, by_mark;
};

int count_stray_bytes(struct gpiolcd_decoder *decoder, u8 byte, u32 chars[GPIOLCD_UTF8_MAX],
		      int *count);
const char *wide_detect(const u8 *bytes, size_t count, bool only_by_mark);
bool wide_find(struct wide *wide, const char *name);
int wide_decode(struct wide *wide, const u8 *bytes, size_t count, u32 *ch);

#endif
