// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar. It draws with the driver's font, and so takes no glyph from the user. */
#include <fcntl.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/display.h"

static double parse_amount(const char *what, const char *text)
{
	char *end;
	double amount = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || amount != amount)
		die(STATUS_USAGE, "%s must be a number, not '%s'", what, text);
	return amount;
}

static int bar(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "column", 1, NULL, 'c' }, { "width", 1, NULL, 'w' },
		{ "max", 1, NULL, 'm' }, { }
	};
	static const char *const columns_lit[] = { " ", "▏", "▍", "▌", "▊", "█" };
	struct area area = { "1", "1" };
	int option, row, column, width, dots;
	const char *text = "";
	struct display display;
	double most = 100, share;

	while ((option = next_option(argc, argv, "r:c:w:m:", options)) != -1)
		if (!take_area(&area, option))
			most = parse_amount("--max", optarg);
	expect_arguments(argc, 1, 1);
	if (most <= 0)
		die(STATUS_USAGE, "--max must be above 0");
	share = parse_amount("the value", argv[optind]) / most;

	display = display_open(chosen_display(), O_WRONLY);
	row = parse_number("--row", area.row, 1, display.info.rows);
	column = parse_number("--column", area.column, 1, display.info.cols);
	width = display.info.cols - column + 1;
	if (area.width)
		width = parse_number("--width", area.width, 1, width);

	dots = (share > 1 ? 1 : share > 0 ? share : 0) * width * 5 + 0.5;
	for (; width; width--, dots -= 5)
		text = text_of("%s%s", text, columns_lit[clamp(dots, 0, 5)]);
	display_place(&display, row, column, text);
	return display_close(&display);
}

const struct command bar_command = {
	"bar", bar, "draw a bar graph",
	"[OPTION...] VALUE\n\n"
	"  -r, --row N      its row; 1 by default\n"
	"  -c, --column N   where it starts; 1 by default\n"
	"  -w, --width N    its cells; the rest of the row by default\n"
	"  -m, --max N      the value that fills it; 100 by default\n"
};
