// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: set a glyph slot from a text file, print it, or release it. */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>

#include "base/messages.h"
#include "base/options.h"
#include "charset/font.h"
#include "charset/unicode.h"
#include "commands/command.h"
#include "display/display.h"
#include "formats/fontfile.h"
#include "formats/input.h"
#include "formats/pictures.h"
#include "formats/program.h"
#include "uapi/gpiolcd.h"

/* Old editors leave controls in a file, and web pages have all kinds of spaces. */
static u32 plain_character(u32 ch)
{
	return ch < '\t' || ch == 0x1a ? 0 : gpiolcd_unicode_simpler(ch) == ' ' ? ' ' : ch;
}

static void read_glyph(const char *path, const char *name, struct gpiolcd_glyph *glyph)
{
	struct lines text = read_whole_text(path, plain_character);
	static struct font_file file;

	font_start(&file, text.next, text.end - text.next);
	if (name ? program_find_named(&file, name, glyph->rows) :
		   picture_parse(&file, text.next, text.end - text.next, glyph->rows)) {
		if (*file.warning)
			say("%s, %s", path, file.warning);
		if (!name && file.count > 1)
			say("took the list of eight numbers; after %s, you can give one of: %s",
			    path, file.names);
		return;
	}
	if (*file.error)
		die(STATUS_FAILED, "%s, %s", path, file.error);
	if (!name)
		die(STATUS_FAILED, "%s has no picture in it", path);
	if (!file.count)
		die(STATUS_FAILED, "%s has no glyphs with names; leave out '%s'", path, name);
	die(STATUS_FAILED, "%s has no glyph '%s'; it has: %s", path, name, file.names);
}

static void print_glyph(const struct display *display, struct gpiolcd_glyph *glyph)
{
	int row, dot;

	if (!(display->info.user_glyphs & BIT(glyph->slot)))
		die(STATUS_FAILED, "slot %u is not set; 'lcdctl glyph %u FILE' sets it",
		    glyph->slot, glyph->slot);
	display_ioctl(display, GPIOLCD_GET_GLYPH, glyph);
	for (row = 0; row < GPIOLCD_GLYPH_ROWS; row++) {
		for (dot = FONT_DOTS - 1; dot >= 0; dot--)
			putchar(glyph->rows[row] & BIT(dot) ? '#' : '.');
		putchar('\n');
	}
}

static int run_glyph(int argc, char **argv)
{
	static const struct option options[] = {
		{ "release", 0, NULL, 'R' }, { "encoding", 1, NULL, 'E' }, { }
	};
	struct gpiolcd_glyph dots = {};
	struct display display;
	bool release = false;
	const char *path;
	int option;

	while ((option = next_option(argc, argv, "", options)) != -1) {
		if (option == 'E')
			input_encoding = optarg;
		else
			release = true;
	}
	expect_arguments(argc, 1, release ? 1 : 3);
	dots.slot = parse_number("the slot", argv[optind], 0, GPIOLCD_GLYPHS - 1);
	path = argv[optind + 1];

	display = display_open(chosen_display(), release || path ? O_WRONLY : O_RDONLY);
	if (release) {
		display_ioctl(&display, GPIOLCD_RELEASE_GLYPH, &dots);
	} else if (path) {
		read_glyph(path, argv[optind + 2], &dots);
		display_ioctl(&display, GPIOLCD_SET_GLYPH, &dots);
	} else {
		print_glyph(&display, &dots);
	}
	return display_close(&display);
}

const struct command glyph_command = {
	"glyph", run_glyph, "define a custom character in one of the eight glyph slots",
	"SLOT [FILE [NAME] | --release]\n\n"
	"The display has eight slots, 0 to 7, for custom characters of 5x8 dots. This\n"
	"puts an arrow into slot 1, and shows it:\n\n"
	"  echo '{4, 14, 21, 4, 4, 4, 4}' | lcdctl glyph 1 -\n"
	"  lcdctl print -e '\\1'\n\n"
	"FILE, or - for standard input, has up to eight rows; missing rows are clear.\n"
	"It can be:\n"
	"  a picture   a line for each row, such as ..#.. with # for a dark dot;\n"
	"              a comment starts with //, ; or # and a word\n"
	"  a list      as in C or Python, of rows such as 4, 0x04, 0b00100, B00100\n"
	"              or \"00100\"\n"
	"  a program   an Arduino sketch or a Python script with such lists. NAME picks\n"
	"              one by its variable, or by its number from 1; if you need a NAME\n"
	"              and give none, the names are listed\n\n"
	"Without FILE, prints the slot's picture. For more than eight custom characters,\n"
	"see 'lcdctl font --help'.\n\n"
	"      --release   free the slot, so that the driver can use it again for\n"
	"                  characters that the display lacks\n"
	ENCODING_HELP
};
