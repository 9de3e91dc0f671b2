/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DIALOG_H
#define LCDCTL_DIALOG_H

#include <stdbool.h>

#include "dialog/keys.h"
#include "display/display.h"
#include "display/update.h"

#define DIALOG_HELP \
	"      --title TEXT       show TEXT in the first row\n" \
	"      --urgent           cover ordinary pop-ups, and let no later one cover this\n" \
	"  -t, --timeout SECONDS  cancel after that long without a key\n" \
	INPUT_HELP

/**
 * struct dialog - a pop-up that the user answers with keys; all zeros at first
 * @title: from --title, or NULL
 * @initial: from --default, or NULL
 * @timeout: from --timeout, or 0
 * @is_urgent: from --urgent
 * @deadline: when the timeout passes
 * @keys: the input devices
 * @display: the display
 * @title_rows: 1 if @title has a row of its own, else 0
 * @update: the drawing that is being made
 * @is_shown: the pop-up has begun
 */
struct dialog {
	const char *title, *initial;
	long long timeout;
	bool is_urgent;
	long long deadline;
	struct keys keys;
	struct display display;
	int title_rows;
	struct update update;
	bool is_shown;
};

bool parse_dialog_option(struct dialog *dialog, int option);
void dialog_open(struct dialog *dialog);
void dialog_show(struct dialog *dialog);
int dialog_draw_inline_title(struct dialog *dialog, int width);
bool dialog_wait_for_key(struct dialog *dialog, long long until, struct key_event *key);
bool dialog_next_key(struct dialog *dialog, struct key_event *key);
bool dialog_next_choice_key(struct dialog *dialog, struct key_event *key);
int dialog_close(struct dialog *dialog, const char *answer);

#endif
