/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <stdarg.h>
#include <stdbool.h>

#include "base/messages.h"

/* All of these end the program if they fail, unless they say otherwise. */
PRINTF(1, 0) char *text_of_list(const char *format, va_list args);
PRINTF(1, 2) char *text_of(const char *format, ...);
void *resize_array(void *array, size_t count, size_t element_size);
char *read_file(const char *path, size_t *size);
char *read_if_exists(const char *path, size_t *size);
bool file_exists(const char *path);
char *read_line(const char *path);
char **matches(const char *pattern);
char *lower_case(const char *text);
const char *last_part(const char *path);
char *real_path(const char *path);
const char *link_name(const char *path);
bool in_child(int *status);
bool run_program(const char *name, const char *first, const char *second);

#endif
