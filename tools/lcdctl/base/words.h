/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WORDS_H
#define LCDCTL_WORDS_H

#include <stdbool.h>

#define HEX_PAIR	"[0-9a-f][0-9a-f]"

bool matches_any(const char *text, const char *patterns);
bool is_true(const char *value);

#endif
