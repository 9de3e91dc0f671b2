/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ATTACH_GPIO_H
#define GPIOLCD_ATTACH_GPIO_H

#include <linux/types.h>

struct gpiolcd_attachment;

/**
 * struct gpiolcd_chip - a search for a GPIO chip
 * @label: the label to look for, or NULL
 * @parent: otherwise, the device to look for
 * @count: gets the number of such chips
 * @base: gets the global number of the first one's line 0
 * @provider: gets a reference to the device whose driver has made it; may be NULL
 */
struct gpiolcd_chip {
	const char *label;
	const struct device *parent;
	unsigned int count, base;
	struct device *provider;
};

void gpiolcd_find_chip(struct gpiolcd_chip *chip);
int gpiolcd_attach_lines(struct gpiolcd_attachment *attachment, char *const *names, size_t count);

#endif
