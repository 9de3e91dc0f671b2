// SPDX-License-Identifier: GPL-2.0
/*
 * Keys belong to the dialog that shows. Every program reads the input devices itself, so the driver
 * only remembers when a dialog was visible, and each program asks it about the time of a key.
 */
#include <linux/string.h>

#include "focus.h"

/* From now on the visible screen takes those @inputs. */
void gpiolcd_focus_record(struct gpiolcd_focus *focus, u64 inputs)
{
	if (inputs == focus->changes[0].inputs)
		return;
	memmove(focus->changes + 1, focus->changes,
		sizeof(focus->changes) - sizeof(focus->changes[0]));
	focus->changes[0].time = ktime_get();
	focus->changes[0].inputs = inputs;
}

/* A key that is older than the record counts as taken, so that it cannot act twice. */
bool gpiolcd_focus_was_taken(const struct gpiolcd_focus *focus, u64 input, ktime_t time)
{
	unsigned int i;

	for (i = 0; i < GPIOLCD_FOCUS_CHANGES; i++)
		if (time >= focus->changes[i].time)
			return focus->changes[i].inputs & input;
	return true;
}
