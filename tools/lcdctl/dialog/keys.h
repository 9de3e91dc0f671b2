/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <linux/input.h>
#include <poll.h>
#include <stdbool.h>

#define MAX_INPUTS	16
#define MAX_AXES	8

#define INPUT_HELP \
	"  -i, --input DEVICE     read DEVICE, such as /dev/input/event0, instead of the\n" \
	"                         display's own keys; may be given several times\n"

/* The first three are the values of the kernel's EV_KEY events. */
enum key_action { RELEASED, PRESSED, REPEATED, TURNED };

/**
 * struct key_event - what has happened to a key. A step of a knob is KEY_UP or KEY_DOWN.
 * @code: the kernel's code, with KEY_SELECT for Enter and OK too
 * @action: what has happened
 * @time: when, as monotonic_ns() counts
 * @pressed_at: for a repeat, when its key went down; else @time
 * @input: the minor number of its device
 * @increases: it raises a value. The up key does; so does a clockwise step, which is KEY_DOWN.
 * @character: what the key types, or 0
 */
struct key_event {
	unsigned int code;
	enum key_action action;
	long long time, pressed_at;
	unsigned int input;
	bool increases;
	char character;
};

/**
 * struct key_device - an input device
 * @path: its name
 * @minor: its minor number, by which the driver knows it
 * @axes: where its knobs stand, if those report a position
 * @repeats: it repeats a held key by itself
 * @has_letters: it is a keyboard
 */
struct key_device {
	const char *path;
	unsigned int minor;
	struct input_absinfo axes[MAX_AXES];
	bool repeats, has_letters;
};

/**
 * struct keys - the input devices that a command reads; all zeros at first
 * @count: their number
 * @devices: the devices
 * @files: their open files, and after those one for @watches_output
 * @watches_output: the caller sets this to end the program once standard output has no reader
 * @has_up_down: some device has a knob, or a key for up or down
 * @has_right: some device has a key for right
 * @step: the latest step of a knob
 * @steps_left: how many more times that is to be reported
 * @held: the latest press
 * @repeat_at: when to repeat it; 0 once it is released, or if its device repeats it
 * @left_shift: that key is held
 * @right_shift: likewise
 * @caps_lock: that key has been pressed an odd number of times
 */
struct keys {
	unsigned int count;
	struct key_device devices[MAX_INPUTS];
	struct pollfd files[MAX_INPUTS + 1];
	bool watches_output, has_up_down, has_right;
	struct key_event step;
	int steps_left;
	struct key_event held;
	long long repeat_at;
	bool left_shift, right_shift, caps_lock;
};

/* A knob with a button has no right, and a PiFace needs right to change the value. */
static inline bool select_moves(const struct keys *keys)
{
	return !keys->has_right || !keys->has_up_down;
}

void keys_add(struct keys *keys, const char *path);
void keys_add_own(struct keys *keys, int number);
void keys_grab_keyboards(struct keys *keys);
bool keys_next(struct keys *keys, long long deadline, struct key_event *event);
const char *key_name(unsigned int code);

#endif
