// SPDX-License-Identifier: GPL-2.0
/* lcdctl alert: an urgent pop-up that stays until a key is pressed. */
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "dialog/dialog.h"
#include "display/printer.h"
#include "formats/input.h"

#define PAGE_TIME	(3 * SECOND)
/* With --flash, the text is off for every fourth of these. A liquid crystal needs that long. */
#define FLASH_STEP	(SECOND / 4)

static struct dialog dialog = { .is_urgent = true };
static struct printer printer;
static bool flashes, has_shown_all;
static int pages;

/* The text blinks, and not the backlight, so that an alert that is killed leaves nothing dark. */
static void flash_text(int step)
{
	update_printf(&dialog.update, step % 4 == 3 ? "\e[Ld" : "\e[LD\e[L*");
	dialog_show(&dialog);
}

/* Returns whether a key was pressed before the time @until. */
static bool is_pressed_before(long long until)
{
	struct key_event key;

	while (dialog_wait_for_key(&dialog, until, &key))
		if (key.action != REPEATED)
			return true;
	if (monotonic_ns() >= dialog.deadline)
		exit(dialog_close(&dialog, NULL));
	return false;
}

/*
 * Returns when the next page is due: after a key, or once this one has been visible for its time.
 * After the last page has been reached, a key ends the program.
 */
static void wait_on_page(void)
{
	bool is_only_page = has_shown_all && !pages;
	long long since = monotonic_ns();
	int step;

	pages++;
	dialog_show(&dialog);
	for (step = 0; is_only_page || monotonic_ns() < since + PAGE_TIME; step++) {
		if (flashes)
			flash_text(step);
		if (is_pressed_before(is_only_page && !flashes ? NEVER : deadline_in(FLASH_STEP))) {
			if (!has_shown_all)
				return;
			dialog_close(&dialog, NULL);
			exit(STATUS_OK);
		}
		if (!display_key_is_ours(&dialog.display, 0, monotonic_ns()))
			since = monotonic_ns();
	}
}

static void print_character(u32 ch, void *unused)
{
	printer_add(&printer, ch);
}

static int run_alert(int argc, char **argv)
{
	static const struct option options[] = {
		{ "timeout", 1, NULL, 't' }, { "input", 1, NULL, 'i' }, { "flash", 0, NULL, 'F' },
		{ }
	};
	const char *text;
	int option;

	while ((option = next_option(argc, argv, "t:i:", options)) != -1)
		flashes |= !parse_dialog_option(&dialog, option);
	expect_arguments(argc, 1, INT_MAX);
	for (text = argv[optind++]; optind < argc; optind++)
		text = text_of("%s %s", text, argv[optind]);

	dialog_open(&dialog);
	/* The printer opens the pop-up, together with its first text. */
	dialog.update.length = 0;
	printer = (struct printer) {
		dialog.display, .room = dialog.display.info.cols, .wraps = true,
		.page_time = PAGE_TIME, .is_urgent = true, .wait_on_page = wait_on_page,
	};
	/* The printer waits on a page when it has a line for the next, so the pages go round. */
	for (;; has_shown_all = true) {
		decode_text(text, strlen(text), print_character, NULL);
		printer_end_page(&printer);
		if (!printer.has_text)
			die(STATUS_USAGE, "an alert needs some text; %s", help_hint());
	}
}

const struct command alert_command = {
	"alert", run_alert, "show an urgent message until a key is pressed",
	"[OPTION...] TEXT...\n\n"
	"Covers every ordinary pop-up and menu, and wakes the backlight. Several alerts show\n"
	"one after another. A long text shows page by page, and until its last page has been\n"
	"seen, a key only turns the page. The exit status is 0 for a key, and 1 for the timeout.\n\n"
	"      --flash            blink the text, and light a backlight that is switched off\n"
	"  -t, --timeout SECONDS  give up after that long without a key\n"
	INPUT_HELP
};
