/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FONT_H
#define FONT_H

#include <stdio.h>

#include "lcdctl.h"

unsigned int font_print(const struct display *display, FILE *to);
const char *font_load(const struct display *display, const char *text, size_t size,
		      unsigned int first_line);

#endif
