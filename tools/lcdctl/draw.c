// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar and big. They draw with the driver's font, and so take no glyph from the user. */
#include "lcdctl.h"

struct area {
	const char *row, *column, *width;
};

static bool take_area(struct area *area, int option)
{
	const char **field = option == 'r' ? &area->row : option == 'c' ? &area->column :
			     option == 'w' ? &area->width : NULL;

	if (field)
		*field = optarg;
	return field;
}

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

	display = display_open(O_WRONLY);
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

	display = display_open(O_WRONLY);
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
