/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LIGHT_H
#define GPIOLCD_LIGHT_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

/**
 * struct gpiolcd_light - the backlight
 * @gpio: its switch, if it has one
 * @device: its entry in the backlight class: ours for @gpio, or a dimmable one
 * @lock: protects what follows
 * @percent: what the user has asked for
 * @lit_percent: the last of those that was not 0
 * @overridden: the light is at something else for now
 * @flash_end: ends the override of a flash
 */
struct gpiolcd_light {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct mutex lock; /* see above */
	unsigned int percent, lit_percent;
	bool overridden;
	struct delayed_work flash_end;
};

static inline bool gpiolcd_light_is_wired(const struct gpiolcd_light *light)
{
	return light->gpio || light->device;
}

int gpiolcd_light_probe(struct gpiolcd_light *light, struct device *dev, const char *name);
unsigned int gpiolcd_light_get(struct gpiolcd_light *light);
int gpiolcd_light_set(struct gpiolcd_light *light, unsigned int percent);
void gpiolcd_light_switch(struct gpiolcd_light *light, bool on);
void gpiolcd_light_flash(struct gpiolcd_light *light);
void gpiolcd_light_suspend(struct gpiolcd_light *light);
void gpiolcd_light_resume(struct gpiolcd_light *light);

#endif
