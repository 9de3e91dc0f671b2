/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROPERTIES_H
#define LCDCTL_PROPERTIES_H

#include <stdbool.h>

#include "description/description.h"

void put_display(const struct description *display);
void put_lines(const char *const *lines);
void put_client(int number, const struct description *display, bool must_answer);

#endif
