/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEPT_H
#define LCDCTL_KEPT_H

#include <stdbool.h>

#include "base/files.h"
#include "description/description.h"

#define KEPT_DIR	ETC_DIR "/kept"

enum { OPTION_CHIP = OPTION_OWN, OPTION_FORCE, OPTION_KEEP, OPTION_KEPT };

char *kept_path(int number);
bool is_kept(int number);
void write_kept(int number, const char *const given[OPTION_END]);
void read_kept(int number, const char *given[OPTION_END]);

#endif
