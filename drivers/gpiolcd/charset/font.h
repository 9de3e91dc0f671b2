/* SPDX-License-Identifier: GPL-2.0 */
/* The built-in 5x8 font, for characters that the ROM lacks. */
#ifndef GPIOLCD_FONT_H
#define GPIOLCD_FONT_H

#include <linux/types.h>

#define GPIOLCD_GLYPH_ROWS	8
#define GPIOLCD_GLYPH_DOTS	0x1f

bool gpiolcd_font_draw(u32 ch, bool low_baseline, u8 rows[GPIOLCD_GLYPH_ROWS]);

#endif
