/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include <stdbool.h>

/* Where we are installed. The Makefile sets PREFIX and SYSCONFDIR. */
#define ETC_DIR		SYSCONFDIR "/gpiolcd"
#define SHARE_DIR	PREFIX "/share/gpiolcd"
#define LIB_DIR		PREFIX "/lib/gpiolcd"

extern bool anything_changed;

void make_folder(const char *path);
bool remove_file(const char *path);
void replace_file(const char *path, const char *content, size_t size);
bool install_file(const char *path, const char *content, size_t size, bool keep_backup);

#endif
