// SPDX-License-Identifier: GPL-2.0
/* lcdctl big. It draws with the driver's font, and so takes no glyph from the user. */
#include <fcntl.h>
#include <getopt.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/display.h"

#define KNOWN	"0123456789- :."

/* # is full. On two rows, ^ _ and = are bars; on four, ' and , are halves, and o is a spot. */
static const char *const two_rows[][2] = {
	{ "#^#", "#_#" }, { "^# ", "_#_" }, { "==#", "#__" }, { "==#", "__#" },
	{ "#_#", "  #" }, { "#==", "__#" }, { "#==", "#_#" }, { "^^#", "  #" },
	{ "#=#", "#_#" }, { "#=#", "__#" }, { "__", "  " }, { " ", " " },
	{ ".", "." }, { " ", "." },
};

static const char *const four_rows[][4] = {
	{ "#'#", "# #", "# #", "#,#" }, { ",# ", " # ", " # ", ",#," },
	{ "''#", ",,#", "#  ", "#,," }, { "''#", " ,#", "  #", ",,#" },
	{ "# #", "#,#", "  #", "  #" }, { "#''", "#,,", "  #", ",,#" },
	{ "#''", "#,,", "# #", "#,#" }, { "''#", "  #", "  #", "  #" },
	{ "#'#", "#,#", "# #", "#,#" }, { "#'#", "#,#", "  #", ",,#" },
	{ "  ", ",,", "  ", "  " }, { " ", " ", " ", " " },
	{ " ", "o", "o", " " }, { " ", " ", " ", "o" },
};

static const char *shape_of(char c, int height, int row)
{
	const char *at = strchr(KNOWN, c);

	if (!at)
		die(STATUS_USAGE, "big text is made of digits, spaces and - : .");
	return height == 2 ? two_rows[at - KNOWN][row] : four_rows[at - KNOWN][row];
}

static const char *stroke(char c)
{
	static const char keys[] = "#|^_=',o. ";
	static const char *const strokes[] = {
		"█", "▌", "\U0001fb82", "▂", "⚌", "▀", "▄", "●", ".", " "
	};

	return strokes[strchr(keys, c) - keys];
}

/* The columns that @text takes, with a gap between its wide characters or without. */
static int width_of(const char *text, bool has_gaps)
{
	int width = 0, last = 0;

	for (; *text; text++) {
		int own = strlen(shape_of(*text, 2, 0));

		width += own + (has_gaps && own > 1 && last > 1);
		last = own;
	}
	return width;
}

/* Without gaps, digits are kept apart by a narrower stroke at their right, and shorter bars. */
static const char *row_of(const char *text, int height, int row, bool has_gaps)
{
	const char *cells = "", *shape;
	bool after_wide = false;
	int i;

	for (; *text; text++) {
		shape = shape_of(*text, height, row);
		if (has_gaps && after_wide && shape[1])
			cells = text_of("%s ", cells);
		after_wide = shape[1];
		for (i = 0; shape[i]; i++) {
			char part = shape[i];

			if (!has_gaps && i == 2 && *text != '1')
				part = part == '#' ? '|' : ' ';
			cells = text_of("%s%s", cells, stroke(part));
		}
	}
	return cells;
}

static int big(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "column", 1, NULL, 'c' }, { "height", 1, NULL, 'H' },
		/* These were short for --help before there was --height. */
		{ "h", 0, NULL, 'h' }, { "he", 0, NULL, 'h' }, { }
	};
	static const char *const heights[] = { "2", "4", NULL };
	int option, row, column, room, height = 2, i;
	struct area area = { "1", "1" };
	const char *text = "", *digits;
	struct display display;
	bool has_gaps;

	while ((option = next_option(argc, argv, "r:c:", options)) != -1)
		if (!take_area(&area, option))
			height = 2 + 2 * parse_word("--height", optarg, heights);
	expect_arguments(argc, 1, 1);
	digits = argv[optind];

	display = display_open(chosen_display(), O_WRONLY);
	if (display.info.rows < height)
		die(STATUS_FAILED, "big digits need %s rows", height == 2 ? "two" : "four");
	row = parse_number("--row", area.row, 1, display.info.rows - height + 1);
	column = parse_number("--column", area.column, 1, display.info.cols);
	room = display.info.cols - column + 1;
	if (width_of(digits, false) > room)
		die(STATUS_FAILED, "that needs %d columns, and there are %d",
		    width_of(digits, false), room);

	has_gaps = width_of(digits, true) <= room;
	for (i = 0; i < height; i++)
		text = text_of("%s%s\n", text, row_of(digits, height, i, has_gaps));
	display_fill(&display, row, column, 0, false, text);
	return display_close(&display);
}

const struct command big_command = {
	"big", big, "show digits two or four rows high",
	"[OPTION...] DIGITS\n\n"
	"DIGITS may also hold spaces and - : . and replaces the rest of its rows. Digits move\n"
	"closer if they must, so that 12:34:56 fits 20 columns.\n\n"
	"  -r, --row N      the upper row; 1 by default\n"
	"  -c, --column N   where they start; 1 by default\n"
	"      --height N   2, the default, or 4\n"
};
