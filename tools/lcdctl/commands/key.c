// SPDX-License-Identifier: GPL-2.0
/* lcdctl key: prints the name of the next key, or of every key. */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "dialog/keys.h"
#include "display/display.h"

#define LONG_PRESS	SECOND

/**
 * struct key_job - the state of the command
 * @display: the display
 * @keys: the input devices
 * @follows: --follow was given
 * @repeats: --repeat was given
 * @next: an event that came while another key was held
 * @has_next: @next is yet to be handled
 */
struct key_job {
	struct display display;
	struct keys keys;
	bool follows, repeats;
	struct key_event next;
	bool has_next;
};

static bool is_new_key(const struct key_event *event)
{
	return event->action == PRESSED || event->action == TURNED;
}

/* A key is a dialog's if that was visible when the key went down, or when it repeats. */
static bool is_free(const struct key_job *job, const struct key_event *event)
{
	return display_key_is_ours(&job->display, event->input, event->pressed_at) &&
	       display_key_is_ours(&job->display, event->input, event->time);
}

/* Returns false if @timeout passes without a key. */
static bool wait_for_key(struct key_job *job, long long timeout, struct key_event *event)
{
	bool wants_repeats = job->follows && job->repeats;
	long long deadline = deadline_in(timeout);

	if (job->has_next) {
		*event = job->next;
		job->has_next = false;
		return true;
	}
	while (keys_next(&job->keys, deadline, event))
		if ((is_new_key(event) || (wants_repeats && event->action == REPEATED)) &&
		    is_free(job, event))
			return true;
	return false;
}

/* With --follow, a second key ends the wait, so that none is lost and the order is kept. */
static bool is_long_press(struct key_job *job, const struct key_event *press)
{
	long long until = press->time + LONG_PRESS;
	struct key_event *event = &job->next;

	while (keys_next(&job->keys, until, event)) {
		job->has_next = job->follows && is_new_key(event) && is_free(job, event);
		if (event->time >= until)
			break;
		if (job->has_next || (event->code == press->code && event->action == RELEASED))
			return false;
	}
	return true;
}

static int run_key(int argc, char **argv)
{
	static const struct option options[] = {
		{ "timeout", 1, NULL, 't' }, { "input", 1, NULL, 'i' }, { "follow", 0, NULL, 'L' },
		{ "repeat", 0, NULL, 'R' }, { }
	};
	long long timeout = NEVER;
	static struct key_job job;
	struct key_event event;
	bool printed = false;
	int option;

	while ((option = next_option(argc, argv, "t:i:", options)) != -1) {
		if (option == 't')
			timeout = parse_seconds("--timeout", optarg);
		else if (option == 'L')
			job.follows = true;
		else if (option == 'R')
			job.repeats = true;
		else
			keys_add(&job.keys, optarg);
	}
	expect_arguments(argc, 0, 0);

	/* With O_NONBLOCK, close() does not wait for the panel, so a failed bus loses no key. */
	job.display = display_open(chosen_display(), O_WRONLY | O_NONBLOCK);
	if (!job.keys.count)
		keys_add_own(&job.keys, job.display.number);
	/* A loop that reads our output and breaks would otherwise hang until the next key. */
	job.keys.watches_output = job.follows;

	while ((job.follows || !printed) && wait_for_key(&job, timeout, &event)) {
		bool is_long;

		display_wake(&job.display);
		is_long = event.action == PRESSED && !job.repeats && is_long_press(&job, &event);
		printf("%s%s\n", key_name(event.code), is_long ? "-long" : "");
		if (fflush(stdout))
			die_errno("standard output");
		printed = true;
	}
	return printed ? display_close(&job.display) : STATUS_FAILED;
}

const struct command key_command = {
	"key", run_key, "wait for a key, and print its name",
	"[OPTION...]\n\n"
	"Prints up, down, left, right or select, or the kernel's name, such as esc, a or\n"
	"btn_0. Enter is select, and a knob gives down (clockwise) and up. A key that is\n"
	"held for a second gets -long after its name. Any key wakes the backlight.\n"
	"The keys that a visible menu, input or alert takes are left out.\n\n"
	"      --follow           print a line for every key, so that a loop loses none\n"
	"      --repeat           with --follow, repeat a held key instead of adding -long\n"
	"  -t, --timeout SECONDS  stop after that long without a key. The exit status is 1\n"
	"                         if no key was printed\n"
	INPUT_HELP
};
