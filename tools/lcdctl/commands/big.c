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

/* The upper and lower half of a character: # is full, ^ _ and = are bars. */
static const char *const *big_shape(char c)
{
	static const char known[] = "0123456789- :.";
	static const char *const shapes[][2] = {
		{ "#^#", "#_#" }, { "^# ", "_#_" }, { "==#", "#__" }, { "==#", "__#" },
		{ "#_#", "  #" }, { "#==", "__#" }, { "#==", "#_#" }, { "^^#", "  #" },
		{ "#=#", "#_#" }, { "#=#", "__#" }, { "__", "  " }, { " ", " " },
		{ ".", "." }, { " ", "." },
	};
	const char *at = strchr(known, c);

	if (!at)
		die(STATUS_USAGE, "big text is made of digits, spaces and - : .");
	return shapes[at - known];
}

static const char *stroke(char c)
{
	static const char keys[] = "#^_=. ";
	static const char *const strokes[] = { "█", "\U0001fb82", "▂", "⚌", ".", " " };

	return strokes[strchr(keys, c) - keys];
}

/* One half of @text, with a gap between its wide characters. */
static const char *big_half(const char *text, int half)
{
	const char *shapes = "";
	bool after_wide = false;

	for (; *text; text++) {
		const char *shape = big_shape(*text)[half];

		shapes = text_of("%s%s%s", shapes, after_wide && shape[1] ? " " : "", shape);
		after_wide = shape[1];
	}
	return shapes;
}

static int big(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "column", 1, NULL, 'c' }, { }
	};
	struct area area = { "1", "1" };
	int option, row, column, room, half, i;
	struct display display;
	const char *text = "";

	while ((option = next_option(argc, argv, "r:c:", options)) != -1)
		take_area(&area, option);
	expect_arguments(argc, 1, 1);

	display = display_open(chosen_display(), O_WRONLY);
	if (display.info.rows < 2)
		die(STATUS_FAILED, "big digits need two rows");
	row = parse_number("--row", area.row, 1, display.info.rows - 1);
	column = parse_number("--column", area.column, 1, display.info.cols);
	room = display.info.cols - column + 1;

	for (half = 0; half < 2; half++) {
		const char *shapes = big_half(argv[optind], half);
		int width = strlen(shapes);

		if (width > room)
			die(STATUS_FAILED, "that needs %d columns, and there are %d", width, room);
		if (half)
			text = text_of("%s\n", text);
		for (i = 0; i < room; i++)
			text = text_of("%s%s", text, stroke(i < width ? shapes[i] : ' '));
	}
	display_place(&display, row, column, text);
	return display_close(&display);
}

const struct command big_command = {
	"big", big, "show digits two rows high",
	"[OPTION...] DIGITS\n\n"
	"DIGITS may also hold spaces and - : . and replaces the rest of both rows.\n\n"
	"  -r, --row N      the upper row; 1 by default\n"
	"  -c, --column N   where they start; 1 by default\n"
};
