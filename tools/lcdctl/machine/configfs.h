/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIGFS_H
#define LCDCTL_CONFIGFS_H

#include <stdbool.h>

void lock_attachments(void);
void unlock_attachments(void);
void load_driver(void);
void sweep_folders(void);
void begin_folder(int number);
void keep_folder(void);
void put_text(const char *file, const char *value);
void put_number(const char *file, int value);
void put_flag(const char *file, bool set);
void go_live(void);

#endif
