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
#include "uapi/gpiolcd.h"

#define LARGEST_FILE	(1024 * 1024)

/**
 * struct picture - a glyph file, as far as it is read
 * @path: the file
 * @line: the number of the line
 * @text: its start
 * @length: its characters
 * @size: those of the file
 * @rows: rows of dots so far
 * @glyph: gets them
 */
struct picture {
	const char *path;
	unsigned int line;
	u32 text[80];
	size_t length, size;
	unsigned int rows;
	struct gpiolcd_glyph glyph;
};

static bool is_space(u32 ch)
{
	return ch == ' ' || ch == '\t' || gpiolcd_unicode_simpler(ch) == ' ';
}

static void end_line(struct picture *picture)
{
	const u32 *text = picture->text;
	size_t length = picture->length, i;
	u8 dots = 0;

	picture->line++;
	picture->length = 0;
	for (; length && is_space(*text); length--)
		text++;
	while (length && is_space(text[length - 1]))
		length--;
	if (!length || *text == ';')
		return;

	for (i = 0; i < length; i++) {
		if (length != FONT_DOTS || picture_dot(text[i]) < 0)
			die(STATUS_FAILED, "%s, line %u: a row is five dots, each # or .",
			    picture->path, picture->line);
		dots = dots << 1 | picture_dot(text[i]);
	}
	if (picture->rows == GPIOLCD_GLYPH_ROWS)
		die(STATUS_FAILED, "%s, line %u: a glyph has at most eight rows", picture->path,
		    picture->line);
	picture->glyph.rows[picture->rows++] = dots;
}

static void take(u32 ch, void *context)
{
	struct picture *picture = context;

	if (++picture->size > LARGEST_FILE)
		die(STATUS_FAILED, "%s is too big to be a picture", picture->path);
	if (ch == '\n')
		end_line(picture);
	else if (ch != INPUT_PAUSE && ch >= '\t' && ch != 0x1a &&
		 picture->length < ARRAY_SIZE(picture->text))
		picture->text[picture->length++] = ch;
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
	struct picture picture = {};
	struct display display;
	bool release = false;

	while (next_option(argc, argv, "", options) != -1)
		release = true;
	expect_arguments(argc, 1, release ? 1 : 2);
	picture.glyph.slot = parse_number("the slot", argv[optind], 0, GPIOLCD_GLYPHS - 1);
	picture.path = argv[optind + 1];

	display = display_open(chosen_display(), release || picture.path ? O_WRONLY : O_RDONLY);
	if (release) {
		display_ioctl(&display, GPIOLCD_RELEASE_GLYPH, &picture.glyph);
	} else if (picture.path) {
		read_text(picture.path, NULL, take, &picture);
		end_line(&picture);
		if (!picture.rows)
			die(STATUS_FAILED, "%s has no picture in it", picture.path);
		display_ioctl(&display, GPIOLCD_SET_GLYPH, &picture.glyph);
	} else {
		print_glyph(&display, &picture.glyph);
	}
	return display_close(&display);
}

const struct command glyph_command = {
	"glyph", glyph, "define a character of your own from a picture",
	"SLOT [FILE | --release]\n\n"
	"SLOT is 0 to 7. FILE, or - for standard input, has up to eight rows of five\n"
	"dots, # for dark and . for clear; a line that starts with ; is a comment.\n"
	"Without FILE, prints the glyph. To show slot 1: lcdctl print -e '\\1'\n\n"
	"      --release   give the slot back to the built-in font\n"
};
