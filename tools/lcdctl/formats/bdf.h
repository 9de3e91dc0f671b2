/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BDF_H
#define LCDCTL_BDF_H

#include <stdbool.h>

#include "formats/fontfile.h"

bool bdf_parse(struct font_file *file);

#endif
