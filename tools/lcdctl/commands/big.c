// SPDX-License-Identifier: GPL-2.0
/* lcdctl big. It draws with the driver's font, and so overwrites none of the user's glyphs. */
#include <getopt.h>
#include <string.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/update.h"
#include "formats/input.h"
#include "text/geometry.h"

#define DEGREE_SIGN		0xb0
#define DEGREE_CELSIUS		0x2103
#define DEGREE_FAHRENHEIT	0x2109

/**
 * struct shape - a big character; stroke_of() says what each cell of its rows stands for
 * @ch: the character
 * @two_rows: its cells at a height of two
 * @four_rows: and at a height of four
 * @is_rigid: it keeps its third column when the digits have to move closer
 */
static const struct shape {
	u32 ch;
	const char *two_rows[2], *four_rows[4];
	bool is_rigid;
} shapes[] = {
	{ '0', { "#^#", "#_#" }, { "#'#", "# #", "# #", "#,#" } },
	{ '1', { "^# ", "_#_" }, { ",# ", " # ", " # ", ",#," }, true },
	{ '2', { "==#", "#__" }, { "''#", ",,#", "#  ", "#,," } },
	{ '3', { "==#", "__#" }, { "''#", " ,#", "  #", ",,#" } },
	{ '4', { "#_#", "  #" }, { "# #", "#,#", "  #", "  #" } },
	{ '5', { "#==", "__#" }, { "#''", "#,,", "  #", ",,#" } },
	{ '6', { "#==", "#_#" }, { "#''", "#,,", "# #", "#,#" } },
	{ '7', { "^^#", "  #" }, { "''#", "  #", "  #", "  #" } },
	{ '8', { "#=#", "#_#" }, { "#'#", "#,#", "# #", "#,#" } },
	{ '9', { "#=#", "__#" }, { "#'#", "#,#", "  #", ",,#" } },
	{ '-', { "__", "  " }, { "  ", ",,", "  ", "  " } },
	{ '+', { "+", " " }, { "   ", ",#,", " ' ", "   " }, true },
	{ ' ', { " ", " " }, { " ", " ", " ", " " } },
	{ ':', { ".", "." }, { " ", "*", "*", " " } },
	{ '.', { " ", "." }, { " ", " ", " ", "*" } },
	{ ',', { " ", ";" }, { " ", " ", " ", "/" } },
	{ 'C', { "#^", "#_" }, { "#'", "# ", "# ", "#," } },
	{ 'F', { "#=", "# " }, { "#'", "#,", "# ", "# " } },
	{ '%', { "*%", "%*" }, { "  ", "*%", "%*", "  " } },
	{ DEGREE_SIGN, { "d", " " }, { "d", " ", " ", " " } },
};

/**
 * struct big_text - a text as shapes
 * @height: 2 or 4
 * @shapes: the shapes. A text that has more fits no display, and is only measured.
 * @count: their number
 * @tight_width: the columns that they take without gaps
 * @spaced_width: and with gaps
 */
struct big_text {
	int height;
	const struct shape *shapes[GPIOLCD_MAX_COLS];
	int count;
	int tight_width, spaced_width;
};

/**
 * struct big_job - the state of the command
 * @area: where the digits go
 * @align: where they go if they leave room
 * @follows: every line of the input is shown, and not only the first
 * @text: the latest text
 * @is_stale: it has not been drawn yet
 * @has_text: there has been one
 * @status: the exit status so far
 */
struct big_job {
	struct area area;
	enum align align;
	bool follows;
	struct big_text text;
	bool is_stale, has_text;
	enum status status;
};

static const char *stroke_of(char cell)
{
	static const char cells[] = "#|^_=',*d;.%+/ ";
	static const char *const strokes[] = {
		"█", "▌", "\U0001fb82", "▂", "⚌", "▀", "▄", "●", "°",
		",", ".", "\U0001f67c", "+", "/", " "
	};

	return strokes[strchr(cells, cell) - cells];
}

static const char *shape_row(const struct big_text *text, const struct shape *shape, int row)
{
	return text->height == 2 ? shape->two_rows[row] : shape->four_rows[row];
}

/* If there is room, an empty column stands between a wide shape at @at and a wide one before. */
static bool wants_gap(const struct big_text *text, int at, const struct shape *shape)
{
	return at && shape_row(text, text->shapes[at - 1], 0)[1] && shape_row(text, shape, 0)[1];
}

/* Returns whether @ch has a shape. */
static bool add_shape(struct big_text *text, u32 ch)
{
	const struct shape *shape;
	int width;

	if (ch == DEGREE_CELSIUS || ch == DEGREE_FAHRENHEIT)
		return add_shape(text, DEGREE_SIGN) &&
		       add_shape(text, ch == DEGREE_CELSIUS ? 'C' : 'F');
	ch = ch == MINUS_SIGN ? '-' : is_blank(ch) ? ' ' : ch;
	for (shape = shapes; shape->ch != ch;)
		if (++shape == shapes + ARRAY_SIZE(shapes))
			return false;

	width = strlen(shape_row(text, shape, 0));
	text->tight_width += width;
	text->spaced_width += width + wants_gap(text, text->count, shape);
	if (text->count < ARRAY_SIZE(text->shapes))
		text->shapes[text->count++] = shape;
	return true;
}

/* Make @length characters of @line the latest text, or say why not. Returns an exit status. */
static enum status set_big_text(struct big_job *job, const struct input_line *line, size_t length)
{
	struct big_text text = { job->text.height };
	char bytes[UTF8_SIZE(1)];
	size_t i;

	for (i = 0; i < length; i++) {
		if (!add_shape(&text, line->text[i])) {
			say("big text is made of digits, spaces and - + : . , %% ° C F, not '%s'",
			    encode_text(bytes, &line->text[i], 1));
			return STATUS_USAGE;
		}
	}
	if (text.tight_width > job->area.width) {
		say("that needs %d columns, and there are %d", text.tight_width, job->area.width);
		return STATUS_FAILED;
	}
	job->text = text;
	job->is_stale = true;
	job->has_text = true;
	return STATUS_OK;
}

/* Without gaps, digits are kept apart by a narrower stroke at their right, and shorter bars. */
static void render_big_row(const struct big_text *text, int row, bool has_gaps, char *to)
{
	int i, column;

	*to = '\0';
	for (i = 0; i < text->count; i++) {
		const struct shape *shape = text->shapes[i];
		const char *cells = shape_row(text, shape, row);

		if (has_gaps && wants_gap(text, i, shape))
			to = stpcpy(to, " ");
		for (column = 0; cells[column]; column++) {
			char cell = cells[column];

			if (!has_gaps && column == 2 && !shape->is_rigid)
				cell = cell == '#' ? '|' : ' ';
			to = stpcpy(to, stroke_of(cell));
		}
	}
}

static void draw_big_text(struct big_job *job)
{
	struct area *area = &job->area;
	bool has_gaps = job->text.spaced_width <= area->width;
	int width = has_gaps ? job->text.spaced_width : job->text.tight_width;
	int margin = left_margin(job->align, area->width - width), row;
	char bytes[UTF8_SIZE(GPIOLCD_MAX_COLS)];

	memset(bytes, ' ', margin);
	area_begin_drawing(area);
	for (row = 0; row < job->text.height; row++) {
		render_big_row(&job->text, row, has_gaps, bytes + margin);
		update_field(&area->update, area->row + row, area->column, area->width, bytes);
	}
	area_end_drawing(area);
	job->is_stale = false;
}

static bool read_big_line(const struct input_line *line, void *context)
{
	struct big_job *job = context;
	size_t length = line->length;

	while (length && is_blank(line->text[length - 1]))
		length--;
	if (set_big_text(job, line, length))
		job->status = STATUS_FAILED;
	return job->follows;
}

static void draw_newest_text(const struct input_line *progress, void *context)
{
	struct big_job *job = context;

	if (progress)
		read_big_line(progress, job);
	if (job->is_stale)
		draw_big_text(job);
	area_wait_for_input(&job->area);
}

static void read_big_input(struct big_job *job)
{
	const struct line_handler handler = {
		read_big_line, job->follows ? draw_newest_text : NULL, job, job->follows
	};

	read_lines("-", &handler);
	/* Input without a value erases the area, so that a failed sensor leaves no old one. */
	if (job->is_stale || (!job->has_text && !job->area.popup_time))
		draw_big_text(job);
}

static int run_big(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "column", 1, NULL, 'c' }, { "height", 1, NULL, 'H' },
		{ "width", 1, NULL, 'w' }, { "align", 1, NULL, 'a' }, { "for", 1, NULL, 'F' },
		{ "follow", 0, NULL, 'L' }, { "expire", 1, NULL, 'X' },
		{ "encoding", 1, NULL, 'E' },
		/* Earlier releases took these abbreviations, which would be ambiguous now. */
		{ "h", 0, NULL, 'h' }, { "he", 0, NULL, 'h' }, { }
	};
	static const char *const heights[] = { "2", "4", NULL };
	static struct big_job job = { .text.height = 2 };
	static struct input_line digits;
	struct area_options area = {};
	int option;

	while ((option = next_option(argc, argv, "r:c:w:a:", options)) != -1) {
		if (option == 'L')
			job.follows = true;
		else if (!parse_area_option(&area, option))
			job.text.height = 2 + 2 * parse_word("--height", optarg, heights);
	}
	/* Someone at a terminal has more likely forgotten the digits than wants to type them. */
	expect_arguments(argc, !job.follows && isatty(STDIN_FILENO), !job.follows);
	job.align = area.align;
	area_open(&job.area, &area, job.text.height);

	if (optind < argc) {
		decode_line(&digits, argv[optind]);
		job.status = set_big_text(&job, &digits, digits.length);
		if (job.status)
			return job.status;
		draw_big_text(&job);
	} else {
		read_big_input(&job);
	}
	return area_close(&job.area) ?: job.status;
}

const struct command big_command = {
	"big", run_big, "show digits two or four rows high",
	"[OPTION...] [DIGITS]\n\n"
	"DIGITS may also have spaces and - + : . , % ° C F. Without DIGITS, a line of\n"
	"standard input is shown. The digits move closer together if they must, so that\n"
	"12:34:56 fits 20 columns.\n\n"
	"  -r, --row N        the top row; 1 by default\n"
	"  -c, --column N     the first column; 1 by default\n"
	"  -w, --width N      replace only N columns; the rest of the rows by default\n"
	"  -a, --align HOW    left, center or right, within those columns\n"
	"      --height N     2, the default, or 4\n"
	"      --follow       show each line of standard input as it arrives\n"
	"      --for SECONDS  show them in a pop-up, until that long after the last value\n"
	EXPIRE_HELP ENCODING_HELP
};
