/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_INSTALL_H
#define LCDCTL_INSTALL_H

#include "lcdctl.h"

extern bool anything_changed;

void make_folder(const char *path);
void replace_file(const char *path, const char *content, size_t size);
bool remove_file(const char *path);
bool install_file(const char *path, const char *content, size_t size, bool keep_backup);

/* block.c */
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

const char *read_boot_file(const char *path);
const char *next_line(const char *line);
const char *block_name(bool second);
bool is_marker(const char *line, const char *edge, const char *name);
const char *with_block(const char *text, const char *name, const char *lines);

#endif
