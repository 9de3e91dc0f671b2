// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar. It draws with the driver's font, and so takes no glyph from the user. */
#include <fcntl.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/display.h"
#include "formats/input.h"
#include "text/geometry.h"

/**
 * struct meter - a bar, and the values that come for it
 * @display: the display
 * @row: its row
 * @column: where it starts
 * @width: its cells
 * @most: the value that fills it
 * @line: the number of the last line of the input
 * @text: the start of the next
 * @length: its characters
 * @faulty: a line was no number
 */
struct meter {
	struct display display;
	int row, column, width;
	double most;
	unsigned long line;
	char text[80];
	size_t length;
	bool faulty;
};

static bool read_amount(const char *text, double *amount)
{
	char *end;

	*amount = strtod(text, &end);
	if (end == text || *amount != *amount)
		return false;
	end += strspn(end, " ");
	end += *end == '%';
	return !end[strspn(end, " ")];
}

static double parse_amount(const char *what, const char *text)
{
	double amount;

	if (!read_amount(text, &amount))
		die(STATUS_USAGE, "%s must be a number, not '%s'", what, text);
	return amount;
}

static void draw(const struct meter *meter, double value)
{
	static const char *const columns_lit[] = { " ", "▏", "▍", "▌", "▊", "█" };
	char text[GPIOLCD_MAX_COLS * sizeof("█")], *end = text;
	double share = value / meter->most;
	int dots = (share > 1 ? 1 : share > 0 ? share : 0) * meter->width * 5 + 0.5, cell;

	for (cell = 0; cell < meter->width; cell++, dots -= 5)
		end = stpcpy(end, columns_lit[clamp(dots, 0, 5)]);
	display_fill(&meter->display, meter->row, meter->column, meter->width, false, text);
}

/* A meter outlives a heading or a bad reading in its input. */
static void end_line(struct meter *meter)
{
	double value;

	meter->text[meter->length] = '\0';
	meter->line++;
	if (meter->length < sizeof(meter->text) - 1 && read_amount(meter->text, &value)) {
		draw(meter, value);
	} else if (meter->length) {
		say("line %lu must be a number, not '%s'", meter->line, meter->text);
		meter->faulty = true;
	}
	meter->length = 0;
}

static void take(u32 ch, void *context)
{
	struct meter *meter = context;
	bool is_space = ch <= ' ' || ch == 0xa0 || ch == 0x202f;

	if (ch == '\n')
		end_line(meter);
	else if (ch != INPUT_PAUSE && (meter->length || !is_space) &&
		 meter->length < sizeof(meter->text) - 1)
		meter->text[meter->length++] = is_space ? ' ' : ch < 0x7f ? ch : '?';
}

static int bar(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "column", 1, NULL, 'c' }, { "width", 1, NULL, 'w' },
		{ "max", 1, NULL, 'm' }, { }
	};
	struct meter meter = { .most = 100 };
	struct area area = { "1", "1" };
	bool is_live;
	double value;
	int option;

	while ((option = next_option(argc, argv, "r:c:w:m:", options)) != -1)
		if (!take_area(&area, option))
			meter.most = parse_amount("--max", optarg);
	expect_arguments(argc, 1, 1);
	if (meter.most <= 0)
		die(STATUS_USAGE, "--max must be above 0");
	is_live = !strcmp(argv[optind], "-");
	value = is_live ? 0 : parse_amount("the value", argv[optind]);

	meter.display = display_open(chosen_display(), O_WRONLY);
	meter.row = parse_number("--row", area.row, 1, meter.display.info.rows);
	meter.column = parse_number("--column", area.column, 1, meter.display.info.cols);
	meter.width = meter.display.info.cols - meter.column + 1;
	if (area.width)
		meter.width = parse_number("--width", area.width, 1, meter.width);

	if (is_live) {
		read_text("-", NULL, take, &meter);
		end_line(&meter);
	} else {
		draw(&meter, value);
	}
	return display_close(&meter.display) ?: meter.faulty ? STATUS_FAILED : STATUS_OK;
}

const struct command bar_command = {
	"bar", bar, "draw a bar graph",
	"[OPTION...] VALUE | -\n\n"
	"With -, each line of standard input is a value. One that is not is named, and\n"
	"makes the exit status 1.\n\n"
	"  -r, --row N      its row; 1 by default\n"
	"  -c, --column N   where it starts; 1 by default\n"
	"  -w, --width N    its cells; the rest of the row by default\n"
	"  -m, --max N      the value that fills it; 100 by default\n"
};
