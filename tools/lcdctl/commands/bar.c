// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar. It draws with the driver's font, and so overwrites none of the user's glyphs. */
#include <getopt.h>
#include <math.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/update.h"
#include "formats/input.h"
#include "text/geometry.h"

#define DOTS_PER_CELL	5
#define VALUE_SIZE	80

/**
 * struct bar - a bar graph, and the values that arrive for it
 * @area: where it is
 * @label: its text, or NULL
 * @min: the value of an empty bar
 * @max: the value of a full one
 * @value: the latest value
 * @has_value: there has been one
 * @is_stale: @value has not been drawn yet
 * @has_bad_line: a line of the input was not a number
 */
struct bar {
	struct area area;
	const char *label;
	double min, max, value;
	bool has_value, is_stale, has_bad_line;
};

/* A number, which may have spaces around it and a percent sign after it. */
static bool scan_value(const char *text, double *value)
{
	const char *end = scan_decimal(text, value);

	if (end == text || isnan(*value))
		return false;
	end += strspn(end, " ");
	end += *end == '%';
	return !end[strspn(end, " ")];
}

/* Like scan_value(), for characters of any kind. @text gets them as ASCII, for a message. */
static bool scan_line(const struct input_line *line, char text[VALUE_SIZE], double *value)
{
	size_t length = 0, i;

	for (i = 0; i < line->length && length < VALUE_SIZE - 1; i++) {
		u32 ch = line->text[i];

		if (is_blank(ch) && !length)
			continue;
		text[length++] = is_blank(ch) ? ' ' : ch == MINUS_SIGN ? '-' : ch < 0x7f ? ch : '?';
	}
	text[length] = '\0';
	return length < VALUE_SIZE - 1 && scan_value(text, value);
}

static double parse_value(const char *what, const char *argument)
{
	static struct input_line line;
	char text[VALUE_SIZE];
	double value;

	decode_line(&line, argument);
	if (!scan_line(&line, text, &value))
		die(STATUS_USAGE, "%s must be a number, not '%s'", what, argument);
	return value;
}

/* Returns how many of the bar's columns the label takes. It leaves at least a quarter. */
static int draw_label(struct bar *bar)
{
	struct area *area = &bar->area;
	int width;

	if (!bar->label || !*bar->label)
		return 0;
	/* Only in a pop-up is the row above ours to use. */
	if (area->popup_time && area->row > 1) {
		update_field(&area->update, area->row - 1, area->column, 0, bar->label);
		return 0;
	}
	width = min(text_width(bar->label) + 1, area->width * 3 / 4);
	if (width)
		update_field(&area->update, area->row, area->column, width, bar->label);
	return width;
}

static void draw_bar(struct bar *bar, double value)
{
	static const char *const columns_lit[] = { " ", "▏", "▍", "▌", "▊", "█" };
	double share = (value - bar->min) / (bar->max - bar->min);
	char text[UTF8_SIZE(GPIOLCD_MAX_COLS)], *end = text;
	struct area *area = &bar->area;
	int indent, width, dots, cell;

	area_begin_drawing(area);
	indent = draw_label(bar);
	width = area->width - indent;
	dots = (share > 1 ? 1 : share > 0 ? share : 0) * width * DOTS_PER_CELL + 0.5;
	for (cell = 0; cell < width; cell++, dots -= DOTS_PER_CELL)
		end = stpcpy(end, columns_lit[clamp(dots, 0, DOTS_PER_CELL)]);
	update_field(&area->update, area->row, area->column + indent, width, text);
	area_end_drawing(area);
}

static void set_bar_value(struct bar *bar, double value)
{
	bar->value = value;
	bar->has_value = true;
	bar->is_stale = true;
}

/* A heading or a bad reading in the input does not end the command. */
static bool read_bar_value(const struct input_line *line, void *context)
{
	struct bar *bar = context;
	char text[VALUE_SIZE];
	double value;

	if (scan_line(line, text, &value)) {
		set_bar_value(bar, value);
	} else if (*text) {
		say("line %lu must be a number, not '%s'", line->number, text);
		bar->has_bad_line = true;
	}
	return true;
}

static void draw_newest_value(const struct input_line *progress, void *context)
{
	struct bar *bar = context;
	char text[VALUE_SIZE];
	double value;

	if (progress && scan_line(progress, text, &value))
		set_bar_value(bar, value);
	if (bar->is_stale)
		draw_bar(bar, bar->value);
	bar->is_stale = false;
	area_wait_for_input(&bar->area);
}

static int run_bar(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "column", 1, NULL, 'c' }, { "width", 1, NULL, 'w' },
		{ "max", 1, NULL, 'm' }, { "min", 1, NULL, 'M' }, { "label", 1, NULL, 'l' },
		{ "for", 1, NULL, 'F' }, { "expire", 1, NULL, 'X' },
		{ "encoding", 1, NULL, 'E' },
		/* Earlier releases took this abbreviation, which would be ambiguous now. */
		{ "m", 1, NULL, 'm' }, { }
	};
	static struct bar bar = { .max = 100 };
	const struct line_handler handler = { read_bar_value, draw_newest_value, &bar };
	struct area_options area = {};
	bool reads_input;
	int option;

	while ((option = next_option(argc, argv, "r:c:w:m:", options)) != -1) {
		if (option == 'm')
			bar.max = parse_value("--max", optarg);
		else if (option == 'M')
			bar.min = parse_value("--min", optarg);
		else if (!parse_area_option(&area, option))
			bar.label = optarg;
	}
	expect_arguments(argc, 1, 1);
	if (bar.max <= bar.min)
		die(STATUS_USAGE, "--max must be above %g, the value of an empty bar", bar.min);
	reads_input = !strcmp(argv[optind], "-");
	if (!reads_input)
		bar.value = parse_value("the value", argv[optind]);

	area_open(&bar.area, &area, 1);
	if (bar.label && area.popup_time && !area.row && bar.area.display.info.rows > 1)
		bar.area.row = 2;

	if (reads_input) {
		read_lines("-", &handler);
		/* A sensor that has failed must not go on showing its last value. */
		if (!bar.has_value && !area.popup_time)
			draw_bar(&bar, bar.min);
	} else {
		draw_bar(&bar, bar.value);
	}
	return area_close(&bar.area) ?: bar.has_bad_line ? STATUS_FAILED : STATUS_OK;
}

const struct command bar_command = {
	"bar", run_bar, "draw a bar graph",
	"[OPTION...] VALUE | -\n\n"
	"A value may be negative, and may have a decimal point or comma. With -, each line\n"
	"of standard input is a value, and input without any empties the bar. A line that\n"
	"is not a number gets a warning, and makes the exit status 1.\n\n"
	"  -r, --row N        the row; 1 by default\n"
	"  -c, --column N     the first column; 1 by default\n"
	"  -w, --width N      the width; the rest of the row by default\n"
	"      --min N        the value of an empty bar; 0 by default\n"
	"  -m, --max N        the value of a full bar; 100 by default\n"
	"      --label TEXT   a text before the bar, or above it in a pop-up\n"
	"      --for SECONDS  show it in a pop-up, until that long after the last value\n"
	EXPIRE_HELP ENCODING_HELP
};
