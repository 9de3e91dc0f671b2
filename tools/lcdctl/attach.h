/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ATTACH_H
#define LCDCTL_ATTACH_H

#include "description.h"

#define KEPT_DIR	ETC_DIR "/kept"

enum { OPTION_CHIP = OPTION_OWN, OPTION_KEEP, OPTION_KEPT };

/* configfs.c */
void lock_attachments(void);
void unlock_attachments(void);
void load_driver(void);
void sweep_folders(void);
void begin_folder(void);
void put_text(const char *file, const char *value);
void put_number(const char *file, int value);
void put_flag(const char *file, bool set);
void go_live(void);
void keep_folder(void);

/* properties.c */
void put_display(const struct description *display);
void put_lines(const char *const *lines);
void put_client(const struct description *display, bool must_answer);

/* kept.c */
char *kept_path(int number);
bool is_kept(int number);
void write_kept(const char *const given[OPTION_END]);
void read_kept(const char *given[OPTION_END]);

#endif
