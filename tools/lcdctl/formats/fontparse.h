/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FONTPARSE_H
#define LCDCTL_FONTPARSE_H

#include <stdbool.h>

#include "formats/fontfile.h"

bool font_file_parse(struct font_file *file, const char *text, size_t size, unsigned int line);

#endif
