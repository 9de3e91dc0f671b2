/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BIDI_H
#define BIDI_H

#include <linux/types.h>
#include <stddef.h>

/* The most characters that these take at once. */
#define BIDI_MOST	1024

size_t count_cells(const u32 *text, size_t count, u8 cells[BIDI_MOST]);
size_t bidi_order(u32 *text, size_t count, unsigned int columns);

#endif
