/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_FOCUS_H
#define GPIOLCD_FOCUS_H

#include <linux/bits.h>
#include <linux/ktime.h>

#define GPIOLCD_FOCUS_CHANGES	16

/**
 * struct gpiolcd_focus - which input devices the visible pop-up has taken, now and before
 * @changes: the latest changes, the newest first. Unused ones are zero.
 * @changes.time: when
 * @changes.inputs: the devices that were taken from then on, as bits of gpiolcd_input_bit()
 *
 * A program asks about a key some time after its press, when the dialog that it closed has gone.
 */
struct gpiolcd_focus {
	struct {
		ktime_t time;
		u64 inputs;
	} changes[GPIOLCD_FOCUS_CHANGES];
};

/* The first 32 event devices have minors in a row, so only later ones can share a bit. */
static inline u64 gpiolcd_input_bit(u32 minor)
{
	return BIT_ULL(minor % 64);
}

void gpiolcd_focus_record(struct gpiolcd_focus *focus, u64 inputs);
bool gpiolcd_focus_was_taken(const struct gpiolcd_focus *focus, u64 input, ktime_t time);

#endif
