// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear */
#include <fcntl.h>
#include <getopt.h>

#include "base/options.h"
#include "commands/command.h"
#include "display/display.h"
#include "uapi/gpiolcd.h"

static int clear(int argc, char **argv)
{
	static const struct option options[] = { { "row", 1, NULL, 'r' }, { } };
	struct display display;
	const char *row = NULL;

	while (next_option(argc, argv, "r:", options) != -1)
		row = optarg;
	expect_arguments(argc, 0, 0);

	display = display_open(chosen_display(), O_WRONLY);
	if (row)
		display_fill(&display, parse_number("--row", row, 1, display.info.rows), 1, 0,
			     true, "");
	else
		display_ioctl(&display, GPIOLCD_CLEAR, NULL);
	return display_close(&display);
}

const struct command clear_command = {
	"clear", clear, "erase the display, or one row",
	"[--row N]\n"
};
