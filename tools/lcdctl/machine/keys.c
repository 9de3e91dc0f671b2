// SPDX-License-Identifier: GPL-2.0
/* Keys and knobs, from input devices: a display's own, or any. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/util.h"
#include "display/display.h"
#include "machine/keys.h"

/* A mouse or a joystick would otherwise spin a menu for ever. */
#define MOST_STEPS	16

static bool can_move(int fd)
{
	unsigned long types = 0;
	DECLARE_BITMAP(codes, KEY_CNT) = {};

	ioctl(fd, EVIOCGBIT(0, sizeof(types)), &types);
	ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(codes)), codes);
	return types & (BIT(EV_REL) | BIT(EV_ABS)) || test_bit(KEY_UP, codes) ||
	       test_bit(KEY_DOWN, codes);
}

void keys_add(struct keys *keys, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK), clock = CLOCK_MONOTONIC, axis;

	if (keys->count == MOST_INPUTS)
		die(STATUS_USAGE, "there can be %d input devices at most", MOST_INPUTS);
	if (fd < 0 && errno == EACCES)
		die(STATUS_NO_PERMISSION, "no permission for %s; join the group 'input'", path);
	if (fd < 0)
		die_errno("%s", path);
	if (ioctl(fd, EVIOCSCLOCKID, &clock))
		die(STATUS_USAGE, "%s is no input device, as /dev/input/event0 is", path);

	for (axis = 0; axis < MOST_AXES; axis++)
		ioctl(fd, EVIOCGABS(axis), &keys->axes[keys->count][axis]);
	keys->can_move |= can_move(fd);
	keys->paths[keys->count] = path;
	keys->files[keys->count++] = (struct pollfd) { fd, POLLIN };
}

/* The driver's own input device, or that of a node that has the display's name and "-keys". */
void keys_add_own(struct keys *keys, int number)
{
	const char *display = text_of(CLASS_DIR "/lcd%d", number);
	const char *device = realpath(text_of("%s/device", display), NULL);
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

/* How far a knob has turned. One that reports its position may have gone round. */
static long long steps_of(struct input_absinfo *axes, const struct input_event *event)
{
	long long range, steps;

	/* A mouse's wheel counts upwards, and says each step a second time in finer units. */
	if (event->type == EV_REL && event->code == REL_WHEEL)
		return -(long long)event->value;
	if (event->type == EV_REL)
		return event->code <= REL_MISC ? event->value : 0;
	if (event->type != EV_ABS || event->code >= MOST_AXES)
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

/* Take one event of a device, if it has any. Returns whether that was a key's. */
static bool read_event(struct keys *keys, unsigned int input, struct key_event *key)
{
	struct input_event event;

	if (read(keys->files[input].fd, &event, sizeof(event)) < 0) {
		if (errno == EAGAIN)
			return false;
		die(STATUS_FAILED, "%s: %s", keys->paths[input], strerror(errno));
	}

	key->time = event.input_event_sec * SECOND + event.input_event_usec * 1000LL;
	if (event.type != EV_KEY) {
		long long steps = steps_of(keys->axes[input], &event);

		keys->steps = clamp(steps, -MOST_STEPS, MOST_STEPS);
		keys->turned_at = key->time;
		return false;
	}
	key->code = event.code == KEY_ENTER || event.code == KEY_KPENTER || event.code == KEY_OK ?
		    KEY_SELECT : event.code;
	key->action = clamp(event.value, RELEASED, REPEATED);
	return true;
}

/* Wait for an event until @deadline, which may be NEVER. Returns whether there was one. */
bool keys_next(struct keys *keys, long long deadline, struct key_event *event)
{
	while (!keys->steps) {
		long long left = max(deadline - monotonic_ns(), 0);
		struct timespec wait = { left / SECOND, left % SECOND };
		int ready = ppoll(keys->files, keys->count, deadline == NEVER ? NULL : &wait, NULL);
		unsigned int i;

		if (ready < 0)
			die_errno("waiting for a key");
		if (!ready)
			return false;
		for (i = 0; !keys->files[i].revents; i++)
			;
		if (read_event(keys, i, event))
			return true;
	}

	event->code = keys->steps > 0 ? KEY_DOWN : KEY_UP;
	event->action = TURNED;
	event->time = keys->turned_at;
	keys->steps += keys->steps > 0 ? -1 : 1;
	return true;
}

/* As in "volumeup" and "btn_0"; for a key that has no name, "key_" and its code. */
const char *key_name(unsigned int code)
{
	static const struct {
		unsigned int code;
		const char *name;
	} names[] = {
#include <key-names.h>
	};
	size_t i = ARRAY_SIZE(names);
	char *name, *c;

	/* Of two names, the first is that of a whole group. */
	while (i && names[i - 1].code != code)
		i--;
	if (!i--)
		return text_of("key_%u", code);

	name = text_of("%s", names[i].name + (*names[i].name == 'K' ? strlen("KEY_") : 0));
	for (c = name; *c; c++)
		*c = tolower(*c);
	return name;
}
