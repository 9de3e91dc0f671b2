// SPDX-License-Identifier: GPL-2.0
/* What menu, input and alert share: their options, their pop-up, and which keys count. */
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "dialog/dialog.h"
#include "dialog/keys.h"
#include "display/display.h"
#include "display/update.h"

/* Returns whether @option, as next_option() gave it, is one that all dialogs have. */
bool parse_dialog_option(struct dialog *dialog, int option)
{
	if (option == 'T')
		dialog->title = optarg;
	else if (option == 'D')
		dialog->initial = *optarg ? optarg : NULL;
	else if (option == 't')
		dialog->timeout = parse_seconds("--timeout", optarg);
	else if (option == 'i')
		keys_add(&dialog->keys, optarg);
	else if (option == 'U')
		dialog->is_urgent = true;
	else
		return false;
	return true;
}

/* Open the display and its keys. The pop-up and its title appear with the first dialog_show(). */
void dialog_open(struct dialog *dialog)
{
	unsigned int i;

	dialog->display = display_open(chosen_display(), O_WRONLY);
	if (!dialog->keys.count)
		keys_add_own(&dialog->keys, dialog->display.number);
	for (i = 0; i < dialog->keys.count; i++)
		display_take_keys(&dialog->display, dialog->keys.devices[i].minor);
	dialog->deadline = deadline_in(dialog->timeout ?: NEVER);

	dialog->title_rows = dialog->title && dialog->display.info.rows > 1;
	update_printf(&dialog->update, dialog->is_urgent ? BEGIN_URGENT_POPUP : BEGIN_POPUP);
	if (dialog->title_rows)
		update_marquee(&dialog->update, 1, 1, dialog->title);
}

/* Send what the caller has added to @dialog->update. */
void dialog_show(struct dialog *dialog)
{
	update_send(&dialog->update, &dialog->display);
	if (!dialog->is_shown)
		display_check_limits(&dialog->display);
	dialog->is_shown = true;
}

/*
 * Returns the column at which a value of @width starts. On a display of one row, as much of
 * the title as leaves room for the value is drawn before it.
 */
int dialog_draw_inline_title(struct dialog *dialog, int width)
{
	int room = (int)dialog->display.info.cols - width - 1;

	if (!dialog->title || dialog->title_rows || room < 1)
		return 1;
	room = clamp(text_width(dialog->title), 1, room);
	update_field(&dialog->update, 1, 1, room, dialog->title);
	return room + 2;
}

/*
 * Wait for a press, a repeat or a step. Returns false at the time @until, or when the timeout has
 * passed. A key that went down while another pop-up hid the dialog is not ours, and does not
 * restart the timeout. One that went down while the backlight was off only wakes that.
 */
bool dialog_wait_for_key(struct dialog *dialog, long long until, struct key_event *key)
{
	while (keys_next(&dialog->keys, min(until, dialog->deadline), key)) {
		if (key->action == RELEASED ||
		    !display_key_is_ours(&dialog->display, key->input, key->pressed_at))
			continue;
		dialog->deadline = deadline_in(dialog->timeout ?: NEVER);
		if (key->pressed_at > display_wake(&dialog->display))
			return true;
	}
	return false;
}

/* Like dialog_wait_for_key(), but it also returns false if the user cancels with Escape. */
bool dialog_next_key(struct dialog *dialog, struct key_event *key)
{
	while (dialog_wait_for_key(dialog, NEVER, key)) {
		if (key->code == KEY_ESC || key->code == KEY_BACK) {
			if (key->action == PRESSED)
				return false;
		} else if (key->code != KEY_SELECT || key->action == PRESSED) {
			return true;
		}
	}
	return false;
}

/*
 * Like dialog_next_key(), for a choice among values. It gives only KEY_UP, KEY_DOWN and
 * KEY_SELECT. Left cancels, and right selects.
 */
bool dialog_next_choice_key(struct dialog *dialog, struct key_event *key)
{
	while (dialog_next_key(dialog, key)) {
		/* A PiFace's rocker has only left, right and select, so right has to step. */
		if (key->code == KEY_RIGHT && !dialog->keys.has_up_down) {
			key->code = KEY_DOWN;
			key->increases = true;
		} else if (key->code == KEY_RIGHT && key->action == PRESSED) {
			key->code = KEY_SELECT;
		} else if (key->code == KEY_LEFT && key->action == PRESSED) {
			return false;
		}
		if (key->code == KEY_UP || key->code == KEY_DOWN || key->code == KEY_SELECT)
			return true;
	}
	return false;
}

/* End the pop-up, and print @answer, which is NULL for a cancel. Returns the exit status. */
int dialog_close(struct dialog *dialog, const char *answer)
{
	/* The answer counts even if the display has failed since the user saw the question. */
	if (close(dialog->display.fd))
		say("%s may still show the dialog: %s", display_path(dialog->display.number),
		    errno == EIO || errno == ETIMEDOUT ? "its bus has failed" : strerror(errno));
	if (!answer)
		return STATUS_FAILED;
	print_value(answer);
	return STATUS_OK;
}
