// SPDX-License-Identifier: GPL-2.0
/*
 * An input device with every key, a relative knob, and one that reports 24 positions.
 * Each line of standard input is an event: its type, its code and its value.
 */
#include <linux/uinput.h>

#include "harness.h"

int main(void)
{
	struct uinput_abs_setup knob = { ABS_X, { .maximum = 24 } };
	struct uinput_setup setup = { .name = "keyboard" };
	int fd = open("/dev/uinput", O_WRONLY), code;
	struct input_event events[2] = {};

	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	for (code = 1; code < KEY_MAX; code++)
		ioctl(fd, UI_SET_KEYBIT, code);
	ioctl(fd, UI_SET_EVBIT, EV_REL);
	for (code = 0; code < REL_MAX; code++)
		ioctl(fd, UI_SET_RELBIT, code);
	ioctl(fd, UI_SET_EVBIT, EV_ABS);
	if (ioctl(fd, UI_ABS_SETUP, &knob) || ioctl(fd, UI_DEV_SETUP, &setup) ||
	    ioctl(fd, UI_DEV_CREATE))
		err(1, "uinput");

	while (scanf("%hu %hu %d", &events->type, &events->code, &events->value) == 3)
		if (write(fd, events, sizeof(events)) < 0)
			err(1, "uinput");
	return 0;
}
