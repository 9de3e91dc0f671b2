/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HARNESS_H
#define HARNESS_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/gpiolcd.h>

#define COUNT(array)	((int)(sizeof(array) / sizeof(*(array))))
#define MS		1000000LL
#define VIEW_SIZE	4096

/* A folder is named by the variable that "use" has set for it: "SIM" or "SYS". */
int open_display(int flags);
int open_in(const char *folder, const char *file, int flags);
char *load(const char *folder, const char *file, char view[VIEW_SIZE]);
long long number_in(const char *folder, const char *file, const char *key);
int store(const char *folder, const char *file, const char *format, ...);
void put(int fd, const char *text);

long long now(void);
void sleep_until(long long time);

void seed(unsigned int number);
unsigned int below(unsigned int limit);

#endif
