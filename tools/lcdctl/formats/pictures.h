/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PICTURES_H
#define LCDCTL_PICTURES_H

#include <stdbool.h>
#include <stdio.h>

#include "charset/font.h"
#include "formats/fontfile.h"
#include "uapi/gpiolcd.h"

bool picture_parse(struct font_file *file, const char *text, size_t size,
		   u8 rows[GPIOLCD_GLYPH_ROWS]);
bool font_file_parse(struct font_file *file, const char *text, size_t size, unsigned int line);
void pictures_print(const struct gpiolcd_font *font, FILE *to);

#endif
