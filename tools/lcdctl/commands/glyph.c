// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: a slot from a picture in a text file, and back. */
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
#include "text/decoder.h"
#include "uapi/gpiolcd.h"

#define LARGEST_FILE	(1024 * 1024)

struct source {
	const char *path;
	size_t read, size;
	char text[(LARGEST_FILE + 1) * GPIOLCD_UTF8_MAX];
};

static void take(u32 ch, void *context)
{
	struct source *source = context;

	if (++source->read > LARGEST_FILE)
		die(STATUS_FAILED, "%s is too big to be a picture", source->path);
	if (ch != INPUT_PAUSE && ch >= '\t' && ch != 0x1a)
		source->size += gpiolcd_encode(gpiolcd_unicode_simpler(ch) == ' ' ? ' ' : ch,
					       source->text + source->size);
}

static void read_glyph(const char *path, struct gpiolcd_glyph *glyph)
{
	static struct source source;
	static struct font_file file;

	source.path = path;
	read_text(path, NULL, take, &source);
	if (picture_parse(&file, source.text, source.size, glyph->rows))
		return;
	if (!*file.error)
		die(STATUS_FAILED, "%s has no picture in it", path);
	die(STATUS_FAILED, "%s, %s", path, file.error);
}

static void print_glyph(const struct display *display, struct gpiolcd_glyph *glyph)
{
	int row, dot;

	if (!(display->info.user_glyphs & BIT(glyph->slot)))
		die(STATUS_FAILED, "slot %u is not set", glyph->slot);
	display_ioctl(display, GPIOLCD_GET_GLYPH, glyph);
	for (row = 0; row < GPIOLCD_GLYPH_ROWS; row++) {
		for (dot = FONT_DOTS - 1; dot >= 0; dot--)
			putchar(glyph->rows[row] & BIT(dot) ? '#' : '.');
		putchar('\n');
	}
}

static int glyph(int argc, char **argv)
{
	static const struct option options[] = { { "release", 0, NULL, 'R' }, { } };
	struct gpiolcd_glyph dots = {};
	struct display display;
	bool release = false;
	const char *path;

	while (next_option(argc, argv, "", options) != -1)
		release = true;
	expect_arguments(argc, 1, release ? 1 : 2);
	dots.slot = parse_number("the slot", argv[optind], 0, GPIOLCD_GLYPHS - 1);
	path = argv[optind + 1];

	display = display_open(chosen_display(), release || path ? O_WRONLY : O_RDONLY);
	if (release) {
		display_ioctl(&display, GPIOLCD_RELEASE_GLYPH, &dots);
	} else if (path) {
		read_glyph(path, &dots);
		display_ioctl(&display, GPIOLCD_SET_GLYPH, &dots);
	} else {
		print_glyph(&display, &dots);
	}
	return display_close(&display);
}

const struct command glyph_command = {
	"glyph", glyph, "define a character of your own from a picture",
	"SLOT [FILE | --release]\n\n"
	"SLOT is 0 to 7. FILE, or - for standard input, has up to eight rows of five\n"
	"dots, # for dark and . for clear; a line that starts with ; is a comment.\n"
	"Or it has eight numbers, as in C or Python: byte bell[8] = {0x04, B01110, ...};\n"
	"Without FILE, prints the glyph. To show slot 1: lcdctl print -e '\\1'\n\n"
	"      --release   give the slot back to the built-in font\n"
};
