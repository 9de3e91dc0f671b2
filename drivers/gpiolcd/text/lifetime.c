// SPDX-License-Identifier: GPL-2.0
/*
 * Text that expires. A field can give its cells a lifetime, after which they are erased. Each cell
 * has its own, so that a field still expires after another program has overwritten a part of it.
 */
#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/time64.h>

#include "lifetime.h"

/*
 * A screen has this only while some of its text can expire. Each element is 0, or the time in
 * milliseconds at which that cell expires. This code has no clock, so a new lifetime is stored as a
 * negative duration until the next gpiolcd_lifetimes_expire().
 */
struct gpiolcd_lifetimes {
	s64 ends[GPIOLCD_MAX_ROWS][GPIOLCD_MAX_COLS];
};

/* Set the lifetime of the columns from @col up to @end; 0 removes it. Returns 0 or -ENOMEM. */
int gpiolcd_lifetimes_set(struct gpiolcd_screen *screen, unsigned int row, unsigned int col,
			  unsigned int end, u32 seconds)
{
	if (seconds && !screen->lifetimes)
		screen->lifetimes = kzalloc(sizeof(*screen->lifetimes), GFP_KERNEL);
	if (!screen->lifetimes)
		return seconds ? -ENOMEM : 0;

	for (; col < end; col++)
		screen->lifetimes->ends[row][col] = -(s64)seconds * MSEC_PER_SEC;
	return 0;
}

/* A cell that has been edited, or that the panel no longer has, loses its lifetime. */
void gpiolcd_lifetimes_drop_edited(struct gpiolcd_screen *screen)
{
	unsigned int row, col;

	for (row = 0; screen->lifetimes && row < GPIOLCD_MAX_ROWS; row++)
		for (col = 0; col < GPIOLCD_MAX_COLS; col++)
			if (row >= screen->geometry.rows || col >= screen->geometry.cols ||
			    test_bit(row * screen->stride + col, screen->changes.edited))
				screen->lifetimes->ends[row][col] = 0;
}

/* Erase the cells whose time has come. Returns when the next one expires, or 0 if none will. */
s64 gpiolcd_lifetimes_expire(struct gpiolcd_screen *screen, s64 now_ms)
{
	unsigned int row, col;
	s64 next = 0, *end;

	gpiolcd_lifetimes_drop_edited(screen);
	for (row = 0; screen->lifetimes && row < screen->geometry.rows; row++) {
		for (col = 0; col < screen->geometry.cols; col++) {
			end = &screen->lifetimes->ends[row][col];
			if (*end < 0)
				*end = now_ms - *end;
			if (*end > now_ms)
				next = min(next ?: *end, *end);
			else if (*end)
				gpiolcd_screen_blank(screen, row, col, col + 1);
		}
	}
	if (!next)
		gpiolcd_lifetimes_free(screen);
	return next;
}

void gpiolcd_lifetimes_free(struct gpiolcd_screen *screen)
{
	kfree(screen->lifetimes);
	screen->lifetimes = NULL;
}
