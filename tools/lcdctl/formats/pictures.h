/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PICTURES_H
#define LCDCTL_PICTURES_H

#include <stdbool.h>
#include <stdio.h>

#include "formats/fontfile.h"
#include "uapi/gpiolcd.h"

int picture_dot(u32 ch);
bool pictures_parse(struct font_file *file);
void pictures_print(const struct gpiolcd_font *font, FILE *to);

#endif
