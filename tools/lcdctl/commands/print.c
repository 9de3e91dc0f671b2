// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text from anywhere, as a stream, into rows or fields, or as a pop-up. */
#include <fcntl.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/area.h"
#include "display/display.h"
#include "display/printer.h"
#include "formats/input.h"
#include "uapi/gpiolcd.h"

/* With --escapes, what has come of a backslash escape. */
static char held[5];

/* Feed a backslash escape. Returns false if @ch turns out to come after it. */
static bool unescape(struct printer *printer, u32 ch)
{
	static const char letters[] = "abefnrt\\", meanings[] = "\a\b\e\f\n\r\t\\";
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
		printer_add(printer, letter ? meanings[letter - letters] : '\\');
	else
		printer_add(printer, strtoul(held + 1 + (base == 16), NULL, base));
	memset(held, 0, sizeof(held));
	return length == 1 ? !!letter : is_digit;
}

static void take(u32 ch, void *context)
{
	struct printer *printer = context;

	if (ch == INPUT_PAUSE)
		printer_pause(printer);
	else if (held[0] && unescape(printer, ch))
		return;
	else if (printer->escapes && ch == '\\')
		held[0] = ch;
	else
		printer_add(printer, ch);
}

static void choose_place(struct printer *printer, const struct area *area)
{
	const struct gpiolcd_info *info = &printer->display.info;
	bool is_field = area->column || area->width;

	if (area->row || is_field || printer->scrolls)
		printer->first_row = parse_number("--row", area->row ?: "1", 1, info->rows);
	printer->column = parse_number("--column", area->column ?: "1", 1, info->cols);
	printer->room = info->cols - printer->column + 1;
	if (area->width)
		printer->room = parse_number("--width", area->width, 1, printer->room);
	printer->scrolls |= area->row && !is_field;
}

static int print(int argc, char **argv)
{
	static const struct option options[] = {
		{ "row", 1, NULL, 'r' }, { "align", 1, NULL, 'a' }, { "file", 1, NULL, 'f' },
		{ "encoding", 1, NULL, 'E' }, { "escapes", 0, NULL, 'e' },
		{ "column", 1, NULL, 'c' }, { "width", 1, NULL, 'w' },
		{ "scroll", 0, NULL, 's' }, { "wrap", 0, NULL, 'W' }, { "for", 1, NULL, 'F' },
		{ "no-newline", 0, NULL, 'n' }, { "no-bidi", 0, NULL, 'B' },
		/* These were short for --file and --width before there were --for and --wrap. */
		{ "f", 1, NULL, 'f' }, { "w", 1, NULL, 'w' }, { }
	};
	static const char *const alignments[] = { "left", "center", "right", NULL };
	const char *file = NULL, *encoding = NULL;
	static struct printer printer;
	struct area area = {};
	bool newline = true;
	int option, i;

	while ((option = next_option(argc, argv, "r:c:w:a:f:ens", options)) != -1) {
		if (option == 'B')
			printer.as_is = true;
		else if (option == 'a')
			printer.align = parse_word("--align", optarg, alignments);
		else if (option == 'f')
			file = optarg;
		else if (option == 'E')
			encoding = optarg;
		else if (option == 'e')
			printer.escapes = true;
		else if (option == 's')
			printer.scrolls = true;
		else if (option == 'W')
			printer.wraps = true;
		else if (option == 'F')
			printer.page_time = parse_seconds("--for", optarg);
		else if (!take_area(&area, option))
			newline = false;
	}
	if (optind < argc && (file || encoding))
		die(STATUS_USAGE, "--file and --encoding do not go with text in the arguments");
	if (printer.scrolls && printer.wraps)
		die(STATUS_USAGE, "a long line can --scroll or --wrap, not both");

	printer.display = display_open(chosen_display(), O_WRONLY);
	choose_place(&printer, &area);
	printer_start(&printer);

	if (optind == argc)
		read_text(file ?: "-", encoding ?: DETECT_OR_REFUSE, take, &printer);
	for (i = optind; i < argc; i++) {
		if (i > optind)
			take(' ', &printer);
		decode_text(argv[i], strlen(argv[i]), take, &printer);
	}

	if (held[0])
		unescape(&printer, ' ');
	printer.open |= optind == argc - 1 && !*argv[optind];
	return printer_finish(&printer, newline);
}

const struct command print_command = {
	"print", print, "show text from the arguments, a file or standard input",
	"[OPTION...] [TEXT...]\n\n"
	"  -r, --row N          replace row N, from 1, and scroll it if it is too long;\n"
	"                       further lines go to the rows below\n"
	"  -c, --column N       fill just a field of that row, from column N, padded or\n"
	"                       cut; the cursor stays\n"
	"  -w, --width N        the cells of that field; the rest of the row by default\n"
	"  -s, --scroll         that field scrolls a text that is too long\n"
	"      --wrap           break long lines between words\n"
	"      --for SECONDS    show the text as a pop-up, and return when that is over;\n"
	"                       more rows than the glass has are pages, each for that long\n"
	"  -a, --align HOW      left, center or right\n"
	"  -f, --file FILE      read FILE rather than standard input\n"
	"      --encoding NAME  what the input is in; without this, UTF-8, UTF-16, UTF-32\n"
	"                       and Windows-1252 are told apart\n"
	"  -e, --escapes        obey controls and escape sequences, and \\e, \\f, \\n, \\xHH\n"
	"                       and the like; without this, text stays text\n"
	"  -n, --no-newline     add no newline to the last line\n"
	"      --no-bidi        leave right-to-left text in the order in which it comes\n"
};
