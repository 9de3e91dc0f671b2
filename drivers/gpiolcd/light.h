/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LIGHT_H
#define GPIOLCD_LIGHT_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#define GPIOLCD_COLORS	7

struct device;
struct gpiolcd_engine;

extern const char *const gpiolcd_color_names[GPIOLCD_COLORS];

/**
 * struct gpiolcd_light - the backlight
 * @gpios: its switch; or three, for red, green and blue
 * @engine: its bus has the switch
 * @device: its entry in the backlight class: ours for a switch, or a dimmable one
 * @lock: protects what follows
 * @percent: what the user has asked for
 * @lit_percent: the last of those that was not 0
 * @color: an index into gpiolcd_color_names
 * @overridden: the light is at something else for now
 * @asleep: it is out, though @percent is not 0; see doze.c
 * @flash_end: ends the override of a flash
 * @on_wake: is told when the light is switched on, and may take no lock
 * @on_wake_data: its argument
 */
struct gpiolcd_light {
	struct gpio_descs *gpios;
	struct gpiolcd_engine *engine;
	struct backlight_device *device;
	struct mutex lock; /* see above */
	u8 percent, lit_percent, color;
	bool overridden, asleep;
	struct delayed_work flash_end;
	void (*on_wake)(void *data);
	void *on_wake_data;
};

static inline bool gpiolcd_light_is_switched(const struct gpiolcd_light *light)
{
	return light->gpios || light->engine;
}

static inline bool gpiolcd_light_is_dimmable(const struct gpiolcd_light *light)
{
	return light->device && !gpiolcd_light_is_switched(light);
}

static inline bool gpiolcd_light_is_wired(const struct gpiolcd_light *light)
{
	return gpiolcd_light_is_switched(light) || light->device;
}

int gpiolcd_light_probe(struct gpiolcd_light *light, struct device *dev, const char *name,
			struct gpiolcd_engine *engine);
bool gpiolcd_light_has_colors(const struct gpiolcd_light *light);
int gpiolcd_light_set_color(struct gpiolcd_light *light, unsigned int color);
unsigned int gpiolcd_light_get(struct gpiolcd_light *light);
int gpiolcd_light_set(struct gpiolcd_light *light, unsigned int percent);
void gpiolcd_light_switch(struct gpiolcd_light *light, bool on);
void gpiolcd_light_flash(struct gpiolcd_light *light);
bool gpiolcd_light_sleep(struct gpiolcd_light *light, bool asleep);
void gpiolcd_light_suspend(struct gpiolcd_light *light);
void gpiolcd_light_resume(struct gpiolcd_light *light);

#endif
