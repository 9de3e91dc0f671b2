/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LEDS_H
#define GPIOLCD_LEDS_H

#include <linux/types.h>

struct gpiolcd_leds;

int gpiolcd_leds_set(struct gpiolcd_leds *leds, const u8 *levels);

#endif
