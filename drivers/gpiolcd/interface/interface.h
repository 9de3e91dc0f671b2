/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_INTERFACE_H
#define GPIOLCD_INTERFACE_H

#include "core/display.h"
#include "text/terminal.h"

/* chardev.c */
extern const struct file_operations gpiolcd_fops;
extern const struct file_operations gpiolcd_charlcd_fops;

/* ioctl.c */
long gpiolcd_ioctl(struct gpiolcd *lcd, struct gpiolcd_terminal *terminal,
		   const struct file *file, unsigned int cmd, void __user *arg);
void gpiolcd_ioctl_release(struct gpiolcd *lcd, const struct gpiolcd_terminal *terminal);

/* sysfs.c */
extern const struct attribute_group *gpiolcd_groups[];

#endif
