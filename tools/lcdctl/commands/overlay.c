// SPDX-License-Identifier: GPL-2.0
/* lcdctl overlay */
#include <stdio.h>

#include "base/messages.h"
#include "base/options.h"
#include "boot/attached.h"
#include "commands/command.h"
#include "description/kept.h"
#include "display/display.h"
#include "display/node.h"

static int overlay(int argc, char **argv)
{
	const char *device;
	int number;

	no_options(argc, argv, 0, 0);
	number = chosen_display();
	device = display_device(number);
	if (!device)
		die(STATUS_NO_DISPLAY, "there is no %s; start it with 'lcdctl attach' first",
		    display_path(number));
	if (!folder_of_device(device))
		die(STATUS_FAILED, "%s is not attached: the device tree describes it already",
		    display_path(number));

	fputs(attached_source(number, device), stdout);
	if (is_kept(number))
		say("it is kept; before booting with the overlay, run 'lcdctl -d %d detach'",
		    number);
	return STATUS_OK;
}

const struct command overlay_command = {
	"overlay", overlay, "print a device-tree overlay for an attached display",
	"\n\n"
	"Prints the source, with this board's own labels, for the display that -d names.\n"
	"'dtc -@' or armbian-add-overlay compiles it. Without the lines /dts-v1/ and\n"
	"/plugin/, it can go at the end of a board's own source.\n"
};
