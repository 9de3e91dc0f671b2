// SPDX-License-Identifier: GPL-2.0
/* The part of the display that a command's options name, on the shared screen or in a pop-up. */
#include <fcntl.h>
#include <getopt.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "display/area.h"
#include "display/display.h"
#include "display/update.h"
#include "formats/input.h"
#include "text/escape.h"

/* The driver counts whole seconds. */
static int parse_lifetime(const char *text)
{
	double seconds;
	const char *end = scan_decimal(text, &seconds);

	if ((*end && strcmp(end, "s")) || !(seconds > 0 && seconds <= GPIOLCD_ESCAPE_MAX))
		die(STATUS_USAGE, "--expire must be seconds, from 1 to %u, not '%s'",
		    GPIOLCD_ESCAPE_MAX, text);
	return (int)seconds + (seconds > (int)seconds);
}

/* Returns whether @option, from next_option(), is --encoding or one of struct area_options. */
bool parse_area_option(struct area_options *options, int option)
{
	static const char *const alignments[] = { "left", "center", "right", NULL };

	if (option == 'r')
		options->row = optarg;
	else if (option == 'c')
		options->column = optarg;
	else if (option == 'w')
		options->width = optarg;
	else if (option == 'a')
		options->align = parse_word("--align", optarg, alignments);
	else if (option == 'F')
		options->popup_time = parse_seconds("--for", optarg);
	else if (option == 'E')
		input_encoding = optarg;
	else if (option == 'X')
		options->lifetime = parse_lifetime(optarg);
	else
		return false;
	return true;
}

/* Open the chosen display, and check that an area of @height rows fits where @options put it. */
void area_open(struct area *area, const struct area_options *options, int height)
{
	const struct gpiolcd_info *info = &area->display.info;

	area->display = display_open(chosen_display(), O_WRONLY);
	if (info->rows < height)
		die(STATUS_FAILED, "that needs %s rows, and the display has %u",
		    height == 2 ? "two" : "four", info->rows);
	area->row = parse_number("--row", options->row ?: "1", 1, info->rows - height + 1);
	area->column = parse_number("--column", options->column ?: "1", 1, info->cols);
	area->width = info->cols - area->column + 1;
	if (options->width)
		area->width = parse_number("--width", options->width, 1, area->width);
	area->popup_time = options->popup_time;
	area->update.lifetime = options->lifetime;
}

/* Between this and area_end_drawing(), the caller adds its fields to @area->update. */
void area_begin_drawing(struct area *area)
{
	if (area->popup_time && !area->popup_end)
		update_printf(&area->update, BEGIN_POPUP);
}

void area_end_drawing(struct area *area)
{
	update_send(&area->update, &area->display);
	if (!area->popup_time)
		return;
	if (!area->popup_end)
		display_check_limits(&area->display);
	area->popup_end = deadline_in(area->popup_time);
}

/* Call this before reading standard input. It ends the pop-up if nothing comes in its time. */
void area_wait_for_input(struct area *area)
{
	struct pollfd input = { STDIN_FILENO, POLLIN };

	if (!area->popup_end ||
	    (monotonic_ns() < area->popup_end && poll_until(&input, 1, area->popup_end)))
		return;
	update_printf(&area->update, END_POPUP);
	update_send(&area->update, &area->display);
	area->popup_end = 0;
}

/* Returns the exit status, once the drawing is visible and any pop-up is over. */
int area_close(struct area *area)
{
	if (area->popup_end)
		poll_until(NULL, 0, area->popup_end);
	return display_close(&area->display);
}
