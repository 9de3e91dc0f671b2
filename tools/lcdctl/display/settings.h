/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include <stdbool.h>

#include "display/display.h"

char *saved_path(int number);
char *settings_text(const struct display *display);
int restore_settings(int number, const char *path);
bool settings_are_valid(const char *path);
int print_saved(int number, const char *path);

#endif
