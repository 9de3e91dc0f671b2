// SPDX-License-Identifier: GPL-2.0
/* What has to hold for any font file. Both libFuzzer and mutate.c call it. */
#include <stdio.h>

#include "charset/font.h"
#include "charset/user-font.h"
#include "entry.h"
#include "formats/fontfile.h"
#include "formats/pictures.h"

static struct font_file file;
static struct gpiolcd_font font;

static void require(bool holds, const char *property)
{
	if (!holds) {
		fprintf(stderr, "not true that %s\n", property);
		abort();
	}
}

static void check_round_trip(void)
{
	unsigned int i;
	size_t size;
	char *text;
	FILE *memory = open_memstream(&text, &size);

	pictures_print(&font, memory);
	fclose(memory);
	require(font_file_parse(&file, text, size, 1) && file.count == font.count,
		"a printed font can be read");
	for (i = 0; i < font.count; i++)
		require(!memcmp(&file.entries[i].character, &font.characters[i],
				sizeof(*font.characters)), "a printed font reads as it was");
	free(text);
}

static void check_error(unsigned int lines)
{
	unsigned int line;

	require(sscanf(file.error, "line %u: ", &line) == 1 && line && line <= lines,
		"an error names a line of the file");
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	u8 rows[GPIOLCD_GLYPH_ROWS] = {};
	unsigned int lines = 1, i;

	for (i = 0; i < size; i++)
		lines += data[i] == '\n';
	if (!picture_parse(&file, (const char *)data, size, rows) && *file.error)
		check_error(lines);
	for (i = 0; i < GPIOLCD_GLYPH_ROWS; i++)
		require(rows[i] <= GPIOLCD_GLYPH_DOTS, "a glyph has five columns");

	if (!font_file_parse(&file, (const char *)data, size, 1)) {
		check_error(lines);
		return 0;
	}

	font.count = 0;
	for (i = 0; i < file.count && font.count < GPIOLCD_FONT_SIZE; i++)
		if (gpiolcd_user_font_accepts(file.entries[i].character.code_point))
			font.characters[font.count++] = file.entries[i].character;
	require(!gpiolcd_user_font_prepare(&font), "the driver takes what was read");
	check_round_trip();
	return 0;
}
