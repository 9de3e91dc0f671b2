// SPDX-License-Identifier: GPL-2.0
/* lcdctl key */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/display.h"
#include "machine/keys.h"

static bool is_held(struct keys *keys, const struct key_event *press)
{
	long long until = press->time + SECOND;
	struct key_event event;

	while (keys_next(keys, until, &event) && event.time < until)
		if (event.code == press->code && event.action == RELEASED)
			return false;
	return true;
}

static int key(int argc, char **argv)
{
	static const struct option options[] = {
		{ "timeout", 1, NULL, 't' }, { "input", 1, NULL, 'i' }, { }
	};
	long long timeout = NEVER, deadline;
	static struct keys keys;
	struct key_event event;
	struct display display;
	int option;

	while ((option = next_option(argc, argv, "t:i:", options)) != -1) {
		if (option == 't')
			timeout = parse_seconds("--timeout", optarg);
		else
			keys_add(&keys, optarg);
	}
	expect_arguments(argc, 0, 0);

	/* A bus that has failed is no reason to lose a key, so this close does not wait. */
	display = display_open(chosen_display(), O_WRONLY | O_NONBLOCK);
	if (!keys.count)
		keys_add_own(&keys, display.number);

	deadline = deadline_in(timeout);
	do {
		if (!keys_next(&keys, deadline, &event))
			return STATUS_FAILED;
	} while (event.action != PRESSED && event.action != TURNED);

	display_wake(&display);
	printf("%s%s\n", key_name(event.code),
	       event.action == PRESSED && is_held(&keys, &event) ? "-long" : "");
	return display_close(&display);
}

const struct command key_command = {
	"key", key, "wait for a key, and print its name",
	"[OPTION...]\n\n"
	"Prints up, down, left, right or select, or the kernel's name, as in esc, a or btn_0.\n"
	"Enter is select, and a knob gives up and down. A key that is held for a second gets\n"
	"-long after its name. Any key wakes the light.\n\n"
	"  -t, --timeout SECONDS  then print nothing, and exit with 1\n"
	"  -i, --input DEVICE     such as /dev/input/event0, in place of the display's own\n"
	"                         keys; may be given several times\n"
};
