/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LIFETIME_H
#define GPIOLCD_LIFETIME_H

#include "screen.h"

int gpiolcd_lifetimes_set(struct gpiolcd_screen *screen, unsigned int row, unsigned int col,
			  unsigned int end, u32 seconds);
void gpiolcd_lifetimes_drop_edited(struct gpiolcd_screen *screen);
s64 gpiolcd_lifetimes_expire(struct gpiolcd_screen *screen, s64 now_ms);
void gpiolcd_lifetimes_free(struct gpiolcd_screen *screen);

#endif
