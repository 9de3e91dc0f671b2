/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_KEYS_H
#define GPIOLCD_KEYS_H

#include <linux/kconfig.h>
#include <linux/types.h>

struct device;
struct gpiolcd_backlight;
struct gpiolcd_engine;
struct gpiolcd_keys;

#if IS_REACHABLE(CONFIG_INPUT)
int gpiolcd_keys_alloc(struct gpiolcd_keys **result, struct device *dev,
		       struct gpiolcd_engine *engine, struct gpiolcd_backlight *backlight);
int gpiolcd_keys_register(struct gpiolcd_keys *keys, struct device *display);
void gpiolcd_keys_update_polling(struct gpiolcd_keys *keys);
void gpiolcd_keys_pause(struct gpiolcd_keys *keys, bool paused);
#else
static inline int gpiolcd_keys_alloc(struct gpiolcd_keys **result, struct device *dev,
				     struct gpiolcd_engine *engine,
				     struct gpiolcd_backlight *backlight)
{
	return 0;
}

static inline int gpiolcd_keys_register(struct gpiolcd_keys *keys, struct device *display)
{
	return 0;
}

static inline void gpiolcd_keys_update_polling(struct gpiolcd_keys *keys) { }
static inline void gpiolcd_keys_pause(struct gpiolcd_keys *keys, bool paused) { }
#endif

#endif
