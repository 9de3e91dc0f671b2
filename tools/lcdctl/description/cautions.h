/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CAUTIONS_H
#define LCDCTL_CAUTIONS_H

#include <stdbool.h>

#include "description/description.h"

bool needs_high_level(const struct description *display);
const char *cautions(const struct description *display);

#endif
