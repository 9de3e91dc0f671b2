/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <linux/input.h>
#include <poll.h>
#include <stdbool.h>

#define MOST_INPUTS	16
#define MOST_AXES	8

enum key_action { RELEASED, PRESSED, REPEATED, TURNED };

/**
 * struct key_event - what has happened to a key. A step of a knob is KEY_UP or KEY_DOWN.
 * @code: the kernel's code, with KEY_SELECT for all the keys that mean that
 * @action: what has happened
 * @time: when, as monotonic_ns() counts
 */
struct key_event {
	unsigned int code;
	enum key_action action;
	long long time;
};

/**
 * struct keys - input devices that are listened to; all zeros at first
 * @count: their number
 * @files: the open devices
 * @paths: their names
 * @axes: where their knobs stand, if those report a position
 * @can_move: one has a knob, or a key for up or down
 * @steps: what is left of a turn of several steps; below 0 for up
 * @turned_at: when that was
 */
struct keys {
	unsigned int count;
	struct pollfd files[MOST_INPUTS];
	const char *paths[MOST_INPUTS];
	struct input_absinfo axes[MOST_INPUTS][MOST_AXES];
	bool can_move;
	int steps;
	long long turned_at;
};

void keys_add(struct keys *keys, const char *path);
void keys_add_own(struct keys *keys, int number);
bool keys_next(struct keys *keys, long long deadline, struct key_event *event);
const char *key_name(unsigned int code);

#endif
