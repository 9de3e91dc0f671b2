// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text from anywhere, as a stream, into rows or into fields. */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "charset/rom.h"
#include "charset/unicode.h"
#include "commands/command.h"
#include "display/attributes.h"
#include "display/display.h"
#include "formats/bidi.h"
#include "formats/input.h"
#include "text/decoder.h"
#include "text/escape.h"
#include "text/geometry.h"
#include "text/line.h"
#include "uapi/gpiolcd.h"

enum align { LEFT, CENTER, RIGHT };

/**
 * struct printer - text on its way to the display
 * @display: the display
 * @row: the status row for the next line, or 0 to write at the cursor
 * @column: where the field of that row starts, or 0 for the whole row
 * @room: the cells of that field or row
 * @align: where a short line goes
 * @escapes: controls and escapes go through
 * @as_is: right-to-left text is not put in order
 * @escape: the sequence that the text is in
 * @backslash: with @escapes, what has come of a backslash escape
 * @open: a line has begun
 * @width: its cells so far
 * @text: characters that have come since the last control or escape
 * @count: their number
 * @backwards: some of them have to be put in order
 * @length: bytes in @bytes
 * @bytes: what is not written yet
 */
struct printer {
	struct display display;
	unsigned int row, column, room;
	enum align align;
	bool escapes, as_is;
	struct gpiolcd_escape escape;
	char backslash[5];
	bool open;
	size_t width;
	u32 text[BIDI_MOST];
	size_t count;
	bool backwards;
	size_t length;
	char bytes[4096];
};

static bool by_lines(const struct printer *printer)
{
	return printer->row || printer->align != LEFT;
}

static void flush(struct printer *printer)
{
	display_write(&printer->display, printer->bytes, printer->length);
	printer->length = 0;
}

static void emit(struct printer *printer, u32 ch)
{
	/* What is left is for the margin, and for the escape of a field. */
	if (printer->length > sizeof(printer->bytes) - 2 * GPIOLCD_MAX_COLS) {
		if (printer->column)
			return;
		if (printer->row)
			die(STATUS_USAGE, "a row takes up to %d characters", GPIOLCD_LINE_MAX);
		flush(printer);
	}
	printer->length += gpiolcd_encode(ch, printer->bytes + printer->length);
}

static void emit_text(struct printer *printer)
{
	bool scrolls = printer->row && !printer->column;
	size_t count = printer->count, i;
	u8 cells[BIDI_MOST];

	if (printer->backwards)
		count = bidi_order(printer->text, count, scrolls ? UINT_MAX : printer->room);
	printer->width += count_cells(printer->text, count, cells);
	for (i = 0; i < count; i++)
		emit(printer, printer->text[i]);
	printer->count = 0;
	printer->backwards = false;
}

static void fill_row(struct printer *printer)
{
	char name[16], field[sizeof(printer->bytes) + 32];

	printer->bytes[printer->length] = '\0';
	if (printer->column) {
		display_write(&printer->display, field,
			      sprintf(field, "\e[=%u;%u;%uw%s\n", printer->row, printer->column,
				      printer->room, printer->bytes));
	} else {
		snprintf(name, sizeof(name), "line%u", printer->row);
		attribute_set(printer->display.number, name, printer->bytes);
	}
	printer->row++;
}

static void end_line(struct printer *printer, bool newline)
{
	emit_text(printer);
	if (by_lines(printer) && printer->width < printer->room) {
		size_t margin = (printer->room - printer->width) * printer->align / 2;

		memmove(printer->bytes + margin, printer->bytes, printer->length);
		memset(printer->bytes, ' ', margin);
		printer->length += margin;
	}

	if (printer->row) {
		if (printer->row <= printer->display.info.rows)
			fill_row(printer);
		else if (printer->width)
			die(STATUS_FAILED,
			    "the text has more lines than the display has rows left");
		printer->length = 0;
	} else if (newline) {
		emit(printer, '\n');
	}

	if (by_lines(printer))
		flush(printer);
	printer->open = false;
	printer->width = 0;
}

static void add(struct printer *printer, u32 ch)
{
	bool is_text = gpiolcd_escape_feed(&printer->escape, ch) == GPIOLCD_TOKEN_TEXT;

	if (!printer->escapes && (!is_text || (ch < ' ' && ch != '\n' && ch != '\t')))
		return;
	if (ch == '\t' && by_lines(printer))
		ch = ' ';
	/* A NUL would end the string, and the glyphs have a second name. */
	if (ch < GPIOLCD_GLYPHS && is_text && printer->display.info.user_glyphs & BIT(ch))
		ch += GPIOLCD_RAW;
	if (!ch)
		return;

	printer->open = true;
	if (ch == '\n') {
		end_line(printer, true);
	} else if (!is_text || ch < ' ') {
		emit_text(printer);
		emit(printer, ch);
	} else {
		if (printer->count == BIDI_MOST)
			emit_text(printer);
		printer->text[printer->count++] = ch;
		printer->backwards |= !printer->as_is && gpiolcd_unicode_is_right_to_left(ch);
	}
}

/* Feed a backslash escape. Returns false if @ch turns out to come after it. */
static bool unescape(struct printer *printer, u32 ch)
{
	static const char letters[] = "abefnrt\\", meanings[] = "\a\b\e\f\n\r\t\\";
	char *held = printer->backslash;
	const char *letter = ch && ch < 0x80 ? strchr(letters, ch) : NULL;
	size_t length = strlen(held);
	int base = held[1] == 'x' ? 16 : 8;
	bool is_digit = ch < 0x80 && hex_to_bin(ch) >= 0 && hex_to_bin(ch) < base;

	if (is_digit || (length == 1 && ch == 'x')) {
		held[length++] = ch;
		if (length < 4)
			return true;
	}

	if (length == 1)
		add(printer, letter ? meanings[letter - letters] : '\\');
	else
		add(printer, strtoul(held + 1 + (base == 16), NULL, base));
	memset(held, 0, sizeof(printer->backslash));
	return length == 1 ? !!letter : is_digit;
}

static void take(u32 ch, void *context)
{
	struct printer *printer = context;

	if (ch == INPUT_PAUSE) {
		if (by_lines(printer))
			return;
		if (!printer->backwards)
			emit_text(printer);
		flush(printer);
	} else if (printer->backslash[0] && unescape(printer, ch)) {
		return;
	} else if (printer->escapes && ch == '\\') {
		printer->backslash[0] = ch;
	} else {
		add(printer, ch);
	}
}

static void choose_place(struct printer *printer, const char *row, const char *column,
			 const char *width)
{
	const struct gpiolcd_info *info = &printer->display.info;

	printer->room = info->cols;
	if (row || column || width)
		printer->row = parse_number("--row", row ?: "1", 1, info->rows);
	if (column || width) {
		printer->column = parse_number("--column", column ?: "1", 1, info->cols);
		printer->room -= printer->column - 1;
	}
	if (width)
		printer->room = parse_number("--width", width, 1, printer->room);
}

static int print(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "align", 1, NULL, 'a' }, { "file", 1, NULL, 'f' },
		{ "encoding", 1, NULL, 'E' }, { "escapes", 0, NULL, 'e' },
		{ "column", 1, NULL, 'c' }, { "width", 1, NULL, 'w' },
		{ "no-newline", 0, NULL, 'n' }, { "no-bidi", 0, NULL, 'B' }, { }
	};
	static const char *const alignments[] = { "left", "center", "right", NULL };
	const char *row = NULL, *column = NULL, *width = NULL, *file = NULL, *encoding = NULL;
	static struct printer printer;
	bool newline = true;
	int option, i;

	while ((option = next_option(argc, argv, "r:c:w:a:f:en", options)) != -1) {
		if (option == 'r')
			row = optarg;
		else if (option == 'c')
			column = optarg;
		else if (option == 'w')
			width = optarg;
		else if (option == 'B')
			printer.as_is = true;
		else if (option == 'a')
			printer.align = parse_word("--align", optarg, alignments);
		else if (option == 'f')
			file = optarg;
		else if (option == 'E')
			encoding = optarg;
		else if (option == 'e')
			printer.escapes = true;
		else
			newline = false;
	}
	if (optind < argc && (file || encoding))
		die(STATUS_USAGE, "--file and --encoding do not go with text in the arguments");

	printer.display = display_open(chosen_display(), O_WRONLY);
	choose_place(&printer, row, column, width);

	if (optind == argc)
		read_text(file ?: "-", encoding ?: DETECT_OR_REFUSE, take, &printer);
	for (i = optind; i < argc; i++) {
		if (i > optind)
			take(' ', &printer);
		decode_text(argv[i], strlen(argv[i]), take, &printer);
	}

	if (printer.backslash[0])
		unescape(&printer, ' ');
	if (printer.open || (optind == argc - 1 && !*argv[optind]))
		end_line(&printer, newline);
	flush(&printer);
	return display_close(&printer.display);
}

const struct command print_command = {
	"print", print, "show text from the arguments, a file or standard input",
	"[OPTION...] [TEXT...]\n\n"
	"  -r, --row N          replace row N, from 1, and scroll it if it is too long;\n"
	"                       further lines go to the rows below\n"
	"  -c, --column N       fill just a field of that row, from column N, padded or\n"
	"                       cut; the cursor stays\n"
	"  -w, --width N        the cells of that field; the rest of the row by default\n"
	"  -a, --align HOW      left, center or right\n"
	"  -f, --file FILE      read FILE rather than standard input\n"
	"      --encoding NAME  what the input is in; without this, UTF-8, UTF-16, UTF-32\n"
	"                       and Windows-1252 are told apart\n"
	"  -e, --escapes        obey controls and escape sequences, and \\e, \\f, \\n, \\xHH\n"
	"                       and the like; without this, text stays text\n"
	"  -n, --no-newline     add no newline to the last line\n"
	"      --no-bidi        leave right-to-left text in the order in which it comes\n"
};
