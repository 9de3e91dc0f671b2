/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <stdbool.h>

#include "base/messages.h"
#include "uapi/gpiolcd.h"

#define CLASS_DIR	"/sys/class/gpiolcd"
#define BEGIN_POPUP	"\e[=1p"
#define BEGIN_URGENT_POPUP "\e[=2p"
#define END_POPUP	"\e[=0p"

/* An open /dev/lcdN. */
struct display {
	int number, fd;
	struct gpiolcd_info info;
};

char *display_path(int number);
bool display_is_plain_file(int number);
ATTRIBUTE(noreturn) void die_missing(int number);
ATTRIBUTE(noreturn) void die_display(int number, const char *path);
struct display display_open(int number, int flags);
void display_ioctl(const struct display *display, unsigned long request, void *argument);
void display_write(const struct display *display, const char *bytes, size_t count);
long long display_wake(const struct display *display);
void display_take_keys(const struct display *display, __u32 input);
bool display_key_is_ours(const struct display *display, __u32 input, long long time);
void display_sync(const struct display *display);
void display_check_limits(const struct display *display);
int display_close(const struct display *display);

#endif
