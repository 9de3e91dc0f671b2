/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SOURCE_H
#define LCDCTL_SOURCE_H

#include "base/messages.h"

void source_begin(const char *comment);
PRINTF(1, 2) void source_line(const char *format, ...);
void source_gap(void);
void source_property(const char *name, const char *value);
void source_begin_bus(const char *label);
const char *source_text(void);

#endif
