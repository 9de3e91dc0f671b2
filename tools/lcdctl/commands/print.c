// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text from anywhere, as a stream, into rows or fields, or as a pop-up. */
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/display.h"
#include "display/printer.h"
#include "formats/input.h"
#include "text/decoder.h"

/**
 * struct print_job - the state of the command
 * @printer: lays the text out
 * @backslash: with --escapes, the unfinished backslash escape, such as "\x4"
 * @decoder: joins the bytes of consecutive numeric escapes into UTF-8 characters
 * @newest: with --follow, the latest line
 * @has_new_line: @newest has not been shown yet
 * @has_text: with --follow, some line has been shown
 * @has_scrolled: some line was too long for its field
 */
struct print_job {
	struct printer printer;
	char backslash[5];
	struct gpiolcd_decoder decoder;
	struct input_line newest;
	bool has_new_line, has_text, has_scrolled;
};

static void flush_escaped_bytes(struct print_job *job)
{
	u32 chars[GPIOLCD_UTF8_MAX];
	int count = gpiolcd_decoder_flush(&job->decoder, chars), i;

	for (i = 0; i < count; i++)
		printer_add(&job->printer, chars[i]);
}

static void print_character(struct print_job *job, u32 ch)
{
	flush_escaped_bytes(job);
	printer_add(&job->printer, ch);
}

/* Three octal digits can exceed a byte, and then name a character. */
static void print_numeric_escape(struct print_job *job, unsigned int value)
{
	u32 chars[GPIOLCD_UTF8_MAX];
	int count, i;

	if (value > 0xff) {
		print_character(job, value);
		return;
	}
	count = gpiolcd_decoder_feed(&job->decoder, value, chars);
	for (i = 0; i < count; i++)
		printer_add(&job->printer, chars[i]);
}

/* Go on with a backslash escape. Returns false if @ch turns out not to be part of it. */
static bool continue_backslash(struct print_job *job, u32 ch)
{
	static const char letters[] = "abefnrt\\", meanings[] = "\a\b\e\f\n\r\t\\";
	const char *letter = ch && ch < 0x80 ? strchr(letters, ch) : NULL;
	size_t length = strlen(job->backslash);
	int base = job->backslash[1] == 'x' ? 16 : 8;
	bool is_digit = ch < 0x80 && hex_to_bin(ch) >= 0 && hex_to_bin(ch) < base;

	if (is_digit || (length == 1 && ch == 'x')) {
		job->backslash[length++] = ch;
		if (length < 4)
			return true;
	}

	if (length == 1)
		print_character(job, letter ? meanings[letter - letters] : '\\');
	else
		print_numeric_escape(job, strtoul(job->backslash + 1 + (base == 16), NULL, base));
	memset(job->backslash, 0, sizeof(job->backslash));
	return length == 1 ? !!letter : is_digit;
}

static void print_input(u32 ch, void *context)
{
	struct print_job *job = context;

	if (ch == INPUT_PAUSE)
		printer_pause(&job->printer);
	else if (job->backslash[0] && continue_backslash(job, ch))
		return;
	else if (job->printer.escapes && ch == '\\')
		job->backslash[0] = ch;
	else
		print_character(job, ch);
}

static void finish_escapes(struct print_job *job)
{
	if (job->backslash[0])
		continue_backslash(job, ' ');
	flush_escaped_bytes(job);
}

static bool keep_newest_line(const struct input_line *line, void *context)
{
	struct print_job *job = context;

	job->newest.length = line->length;
	memcpy(job->newest.text, line->text, line->length * sizeof(*line->text));
	job->has_new_line = true;
	return true;
}

static void show_newest_line(const struct input_line *progress, void *context)
{
	struct print_job *job = context;
	const struct input_line *line = progress ?: &job->newest;
	size_t i;

	if (!progress && !job->has_new_line)
		return;
	for (i = 0; i < line->length; i++)
		print_input(line->text[i], job);
	finish_escapes(job);
	printer_rewind(&job->printer);
	job->has_new_line = false;
	job->has_text = true;

	/* This waits for the panel, so do it only for the first line that needs a marquee. */
	if (job->printer.scrolls && line->length > job->printer.room && !job->has_scrolled) {
		display_check_limits(&job->printer.display);
		job->has_scrolled = true;
	}
}

static void place_printer(struct printer *printer, const struct area_options *options)
{
	bool is_field = options->column || options->width;
	struct area area = {};

	area_open(&area, options, 1);
	printer->display = area.display;
	if (options->row || is_field || printer->scrolls)
		printer->first_row = area.row;
	printer->column = area.column;
	printer->room = area.width;
	printer->align = options->align;
	printer->page_time = options->popup_time;
	printer->lifetime = options->lifetime;
	printer->scrolls |= options->row && !is_field;
	printer_start(printer);
}

static int run_print(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "align", 1, NULL, 'a' }, { "file", 1, NULL, 'f' },
		{ "encoding", 1, NULL, 'E' }, { "escapes", 0, NULL, 'e' },
		{ "column", 1, NULL, 'c' }, { "width", 1, NULL, 'w' },
		{ "scroll", 0, NULL, 's' }, { "wrap", 0, NULL, 'W' }, { "for", 1, NULL, 'F' },
		{ "no-newline", 0, NULL, 'n' }, { "no-bidi", 0, NULL, 'B' },
		{ "follow", 0, NULL, 'L' }, { "rows", 1, NULL, 'R' }, { "expire", 1, NULL, 'X' },
		{ "urgent", 0, NULL, 'U' },
		/* Earlier releases took these abbreviations, which would be ambiguous now. */
		{ "f", 1, NULL, 'f' }, { "w", 1, NULL, 'w' }, { "fo", 1, NULL, 'F' },
		{ "r", 1, NULL, 'r' }, { "ro", 1, NULL, 'r' }, { }
	};
	static struct print_job job = { .decoder.started = true };
	const struct line_handler follower = { keep_newest_line, show_newest_line, &job, true };
	const char *file = NULL, *rows = NULL;
	struct printer *printer = &job.printer;
	bool newline = true, follows = false;
	struct area_options area = {};
	int option, i;

	while ((option = next_option(argc, argv, "r:c:w:a:f:ens", options)) != -1) {
		if (option == 'B')
			printer->no_bidi = true;
		else if (option == 'f')
			file = optarg;
		else if (option == 'e')
			printer->escapes = true;
		else if (option == 's')
			printer->scrolls = true;
		else if (option == 'W')
			printer->wraps = true;
		else if (option == 'L')
			follows = true;
		else if (option == 'R')
			rows = optarg;
		else if (option == 'U')
			printer->is_urgent = true;
		else if (!parse_area_option(&area, option))
			newline = false;
	}
	if (optind < argc && (file || input_encoding || follows))
		die(STATUS_USAGE,
		    "--file, --encoding and --follow do not go with text in the arguments");
	if (printer->scrolls && printer->wraps)
		die(STATUS_USAGE, "a long line can --scroll or --wrap, not both");
	if (follows && (printer->wraps || area.popup_time))
		die(STATUS_USAGE, "--follow fills one row, and does not go with --wrap or --for");
	if (rows && (area.row || follows || area.popup_time))
		die(STATUS_USAGE, "--rows does not go with --row, --follow or --for");
	if (printer->is_urgent && !area.popup_time)
		die(STATUS_USAGE, "--urgent needs --for; 'lcdctl alert' waits for a key");
	if (rows)
		area.row = text_of("%.*s", (int)strcspn(rows, "-"), rows);
	else if ((follows || area.lifetime) && !area.row)
		area.row = "1";
	place_printer(printer, &area);
	if (rows)
		printer->last_row = parse_number("the last of --rows",
						 strchr(rows, '-') ? strchr(rows, '-') + 1 : rows,
						 printer->first_row, printer->display.info.rows);

	if (follows)
		read_lines(file ?: "-", &follower);
	else if (optind == argc)
		read_text(file ?: "-", print_input, &job);
	for (i = optind; i < argc; i++) {
		if (i > optind)
			print_input(' ', &job);
		decode_text(argv[i], strlen(argv[i]), print_input, &job);
	}
	finish_escapes(&job);

	/* An empty argument is an empty line. So is empty input for a row, or old text stays. */
	if ((optind == argc - 1 && !*argv[optind]) ||
	    (printer->first_row && !printer->page_time && !printer->lines && !job.has_text))
		printer->line_is_open = true;
	return printer_finish(printer, newline);
}

const struct command print_command = {
	"print", run_print, "show text from the arguments, a file or standard input",
	"[OPTION...] [TEXT...]\n\n"
	"Without --row, --column or --width, the text goes where the cursor is. A negative\n"
	"number is text; put -- before other text that starts with a dash.\n\n"
	"  -r, --row N          replace row N, counted from 1; further lines go to the rows\n"
	"                       below. A long line scrolls, and is cut after 256 characters.\n"
	"                       Empty input clears the row\n"
	"      --rows FIRST-LAST\n"
	"                       read all of the text, and then replace those rows at once.\n"
	"                       Rows that get no line are erased\n"
	"  -c, --column N       replace only a field of that row, which starts at column N\n"
	"  -w, --width N        the width of that field; the rest of the row by default\n"
	"  -s, --scroll         scroll a text that is too long for the field; do not cut it\n"
	"      --follow         replace the row or field with each line of the input as it\n"
	"                       arrives. A line ends with \\n or \\r\n"
	"      --wrap           break long lines between words\n"
	"      --for SECONDS    show the text as a pop-up, and return when it has gone. Text\n"
	"                       that does not fit shows page by page, each for that long\n"
	"      --urgent         with --for: let no later pop-up cover it, as for an alert\n"
	"      --expire SECONDS erase the row or field after that long, unless it is written\n"
	"                       again. The row is 1 by default\n"
	"  -a, --align HOW      left, center or right\n"
	"  -f, --file FILE      read FILE instead of standard input\n"
	"      --encoding NAME  that of the input, if it is not UTF-8, UTF-16, UTF-32 or\n"
	"                       Windows-1252\n"
	"  -e, --escapes        obey control characters, escape sequences, and \\e, \\f, \\n,\n"
	"                       \\xHH and the like. Bytes that form UTF-8 are one character\n"
	"  -n, --no-newline     add no newline after the last line\n"
	"      --no-bidi        do not reorder right-to-left text\n"
};
