/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FONT_H
#define LCDCTL_FONT_H

#include <stdbool.h>
#include <stdio.h>

#include "display/display.h"
#include "formats/fontfile.h"

unsigned int font_print(const struct display *display, FILE *to);
bool font_load(const struct display *display, const char *path, const struct font_file *saved);
void font_load_file(const struct display *display, const char *path, const char *only, bool add);
void font_forget(const struct display *display);

#endif
