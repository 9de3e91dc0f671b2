/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_INSTALL_H
#define LCDCTL_INSTALL_H

#include "lcdctl.h"

extern bool anything_changed;

void make_folder(const char *path);
void replace_file(const char *path, const char *content, size_t size);
bool remove_file(const char *path);
void install_file(const char *path, const char *content, size_t size, bool keep_backup);

char *without_block(const char *text, const char *name);
void install_block(const char *path, const char *name, const char *lines,
		   bool (*is_rival)(const char *line));

#endif
