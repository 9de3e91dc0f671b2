// SPDX-License-Identifier: GPL-2.0
/* Reads keys and knobs from input devices: a display's own, or any other. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/util.h"
#include "dialog/keys.h"
#include "display/display.h"

/* The limit on steps per event. A mouse or a joystick would otherwise spin a menu for ever. */
#define MAX_STEPS	16

/* For devices that the kernel does not repeat. A liquid crystal blurs at a faster rate. */
#define REPEAT_DELAY	(SECOND / 2)
#define REPEAT_PERIOD	(SECOND / 10)

static void note_capabilities(struct keys *keys, struct key_device *device, int fd)
{
	DECLARE_BITMAP(codes, KEY_CNT) = {};
	unsigned long types = 0;
	int axis;

	ioctl(fd, EVIOCGBIT(0, sizeof(types)), &types);
	ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(codes)), codes);
	for (axis = 0; axis < MAX_AXES; axis++)
		ioctl(fd, EVIOCGABS(axis), &device->axes[axis]);
	device->repeats = types & BIT(EV_REP);
	device->has_letters = test_bit(KEY_A, codes);
	keys->has_up_down |= types & (BIT(EV_REL) | BIT(EV_ABS)) || test_bit(KEY_UP, codes) ||
			     test_bit(KEY_DOWN, codes);
	keys->has_right |= test_bit(KEY_RIGHT, codes);
}

void keys_add(struct keys *keys, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK), clock = CLOCK_MONOTONIC;
	struct stat status;

	if (keys->count == MAX_INPUTS)
		die(STATUS_USAGE, "there can be %d input devices at most", MAX_INPUTS);
	if (fd < 0 && errno == EACCES)
		die(STATUS_NO_PERMISSION,
		    "no permission for %s; join the group 'input', or 'gpio' for a display's own keys",
		    path);
	if (fd < 0 || fstat(fd, &status))
		die_errno("%s", path);
	if (ioctl(fd, EVIOCSCLOCKID, &clock))
		die(STATUS_USAGE, "%s is no input device; name a /dev/input/eventN", path);

	note_capabilities(keys, &keys->devices[keys->count], fd);
	keys->devices[keys->count].path = path;
	keys->devices[keys->count].minor = minor(status.st_rdev);
	keys->files[keys->count++] = (struct pollfd) { fd, POLLIN };
}

/* Add the display's own keys, or those of a node that is named like the display plus "-keys". */
void keys_add_own(struct keys *keys, int number)
{
	const char *display = text_of(CLASS_DIR "/lcd%d", number);
	const char *device = real_path(text_of("%s/device", display));
	char **inputs = matches(text_of("%s/input*", display)), **event;

	if (!*inputs && device)
		inputs = matches(text_of("%s-keys/input/input*", device));
	if (!*inputs)
		die(STATUS_USAGE, "%s has no keys of its own; name some with --input",
		    display_path(number));

	event = matches(text_of("%s/event*", *inputs));
	if (!*event)
		die(STATUS_USAGE, "the keys of %s need 'sudo modprobe evdev'",
		    display_path(number));
	keys_add(keys, text_of("/dev/input/%s", last_part(*event)));
}

/* Keep what is typed on a keyboard from the console, until the program ends. */
void keys_grab_keyboards(struct keys *keys)
{
	unsigned int i;

	for (i = 0; i < keys->count; i++)
		if (keys->devices[i].has_letters)
			ioctl(keys->files[i].fd, EVIOCGRAB, 1);
}

/* Returns how far a knob has turned. One that reports its position may have rolled over. */
static long long knob_steps(struct input_absinfo *axes, const struct input_event *event)
{
	long long range, steps;

	/* A mouse wheel counts upwards. Codes above REL_MISC repeat its steps in finer units. */
	if (event->type == EV_REL && event->code == REL_WHEEL)
		return -(long long)event->value;
	if (event->type == EV_REL)
		return event->code <= REL_MISC ? event->value : 0;
	if (event->type != EV_ABS || event->code >= MAX_AXES)
		return 0;

	axes += event->code;
	range = (long long)axes->maximum - axes->minimum;
	steps = (long long)event->value - axes->value;
	axes->value = event->value;
	/* The kernel's rotary encoder rolls over from one below its maximum to 0. */
	if (range > 2 && llabs(steps) > range / 2)
		return steps > 0 ? min(steps - range, -1) : max(steps + range, 1);
	return steps;
}

/* Returns the character that a key types on a US keyboard, or 0. */
static char typed_character(const struct keys *keys, unsigned int code)
{
	/* Runs of consecutive key codes: without Shift, and with it. */
	static const struct {
		unsigned int first;
		const char *plain, *shifted;
	} runs[] = {
		{ KEY_1, "1234567890-=", "!@#$%^&*()_+" },
		{ KEY_Q, "qwertyuiop[]", "QWERTYUIOP{}" },
		{ KEY_A, "asdfghjkl;'`", "ASDFGHJKL:\"~" },
		{ KEY_BACKSLASH, "\\zxcvbnm,./", "|ZXCVBNM<>?" },
		{ KEY_KPASTERISK, "*", "*" },
		{ KEY_SPACE, " ", " " },
		{ KEY_KP7, "789-456+1230.", "789-456+1230." },
		{ KEY_KPSLASH, "/", "/" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(runs); i++) {
		unsigned int at = code - runs[i].first;
		bool shifted = keys->left_shift || keys->right_shift;

		if (at >= strlen(runs[i].plain))
			continue;
		if (keys->caps_lock && islower(runs[i].plain[at]))
			shifted = !shifted;
		return shifted ? runs[i].shifted[at] : runs[i].plain[at];
	}
	return 0;
}

static void track_modifiers(struct keys *keys, const struct key_event *key)
{
	if (key->code == KEY_LEFTSHIFT)
		keys->left_shift = key->action != RELEASED;
	else if (key->code == KEY_RIGHTSHIFT)
		keys->right_shift = key->action != RELEASED;
	else if (key->code == KEY_CAPSLOCK && key->action == PRESSED)
		keys->caps_lock = !keys->caps_lock;
}

/*
 * As on a keyboard, only the key that was pressed last repeats. Returns false for a repeat of
 * another, such as one that was down before the device was opened.
 */
static bool track_held_key(struct keys *keys, struct key_device *device, struct key_event *key)
{
	bool is_held_key = key->code == keys->held.code && key->input == keys->held.input;

	device->repeats |= key->action == REPEATED;
	if (key->action == PRESSED) {
		keys->held = *key;
		keys->repeat_at = device->repeats ? 0 : key->time + REPEAT_DELAY;
	} else if (is_held_key) {
		keys->repeat_at = 0;
		key->pressed_at = keys->held.time;
	}
	return key->action != REPEATED || is_held_key;
}

/* Read one event of a device, if it has any. Returns whether that was a key's. */
static bool read_key_event(struct keys *keys, unsigned int input, struct key_event *key)
{
	struct key_device *device = &keys->devices[input];
	struct input_event event;
	long long time;

	if (read(keys->files[input].fd, &event, sizeof(event)) < 0) {
		if (errno == EAGAIN)
			return false;
		die(STATUS_FAILED, "%s: %s", device->path, strerror(errno));
	}

	time = event.input_event_sec * SECOND + event.input_event_usec * 1000LL;
	/* The kernel's queue has overflowed, and the release of the held key may be lost. */
	if (event.type == EV_SYN && event.code == SYN_DROPPED)
		keys->repeat_at = 0;
	if (event.type != EV_KEY) {
		long long steps = knob_steps(device->axes, &event);
		bool is_wheel = event.type == EV_REL && event.code == REL_WHEEL;

		keys->steps_left = min(llabs(steps), MAX_STEPS);
		keys->step = (struct key_event) {
			.code = steps > 0 ? KEY_DOWN : KEY_UP,
			.action = TURNED,
			.time = time, .pressed_at = time,
			.input = device->minor,
			.increases = is_wheel ? steps < 0 : steps > 0,
		};
		return false;
	}

	*key = (struct key_event) {
		.code = event.code,
		.action = clamp(event.value, RELEASED, REPEATED),
		.time = time, .pressed_at = time,
		.input = device->minor,
		.increases = event.code == KEY_UP,
		.character = typed_character(keys, event.code),
	};
	if (key->code == KEY_ENTER || key->code == KEY_KPENTER || key->code == KEY_OK)
		key->code = KEY_SELECT;
	track_modifiers(keys, key);
	return track_held_key(keys, device, key);
}

/* Wait for an event until @deadline, which may be NEVER. Returns whether there was one. */
bool keys_next(struct keys *keys, long long deadline, struct key_event *event)
{
	/* With no events asked for, this reports only that a pipe has lost its reader. */
	keys->files[keys->count] = (struct pollfd) { keys->watches_output ? STDOUT_FILENO : -1 };

	while (!keys->steps_left) {
		long long until = min(keys->repeat_at ?: NEVER, deadline);
		unsigned int i;

		if (!poll_until(keys->files, keys->count + 1, until)) {
			if (until == deadline)
				return false;
			*event = keys->held;
			event->action = REPEATED;
			event->time = monotonic_ns();
			keys->repeat_at = event->time + REPEAT_PERIOD;
			return true;
		}
		if (keys->files[keys->count].revents)
			exit(STATUS_OK);
		for (i = 0; !keys->files[i].revents; i++)
			;
		if (read_key_event(keys, i, event))
			return true;
	}

	keys->steps_left--;
	*event = keys->step;
	return true;
}

/*
 * Returns a name such as "volumeup" or "btn_0", or "key_" and the code for a key that has none.
 * It is valid until the next call.
 */
const char *key_name(unsigned int code)
{
	static const struct {
		unsigned int code;
		const char *name;
	} names[] = {
#include <key-names.h>
	};
	size_t i = ARRAY_SIZE(names);
	static char name[64];
	char *c;

	/* Search backwards: where a code has two names, the first is that of a whole group. */
	while (i && names[i - 1].code != code)
		i--;
	if (i--)
		snprintf(name, sizeof(name), "%s",
			 names[i].name + (*names[i].name == 'K' ? strlen("KEY_") : 0));
	else
		snprintf(name, sizeof(name), "key_%u", code);
	for (c = name; *c; c++)
		*c = tolower(*c);
	return name;
}
