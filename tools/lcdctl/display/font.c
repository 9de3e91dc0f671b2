// SPDX-License-Identifier: GPL-2.0
/* Loads a font file into a display as the user's font, and prints that font. */
#include <ctype.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>

#include "base/messages.h"
#include "base/util.h"
#include "charset/font.h"
#include "charset/rom.h"
#include "charset/user-font.h"
#include "display/display.h"
#include "display/font.h"
#include "formats/fontfile.h"
#include "formats/input.h"
#include "formats/pictures.h"
#include "uapi/gpiolcd.h"

/* Earlier releases had no built-in glyphs for these, so a complete font still supplies its own. */
#define NEWER_ICONS	L"☀☁⛅☂☔❄⚡🌡💧🌙↖↗↘↙🔔🔒🔓🔋🪫📶🔊🔇✉⌂⏰💾🖧🌀⏻"

static struct font_file file;
static struct gpiolcd_font font;

/* Print the user's font as pictures. Returns the number of its characters. */
unsigned int font_print(const struct display *display, FILE *to)
{
	display_ioctl(display, GPIOLCD_GET_FONT, &font);
	pictures_print(&font, to);
	return font.count;
}

/* Drop the file's characters for which @test is true. */
static void leave_out(bool (*test)(u32 ch, const void *context), const void *context)
{
	unsigned int kept = 0, i;

	for (i = 0; i < file.count; i++)
		if (!test(file.entries[i].character.code_point, context))
			file.entries[kept++] = file.entries[i];
	file.count = kept;
}

static bool is_refused(u32 ch, const void *unused)
{
	return !gpiolcd_user_font_accepts(ch);
}

static bool is_built_in(u32 ch, const void *rom)
{
	bool exact = false;

	if (rom)
		gpiolcd_rom_code(rom, ch, &exact);
	return exact || (gpiolcd_font_draw(ch, false, NULL) && !wcschr(NEWER_ICONS, ch));
}

/* These are missed least in a font that is too big: the light box lines are built in. */
static bool is_box_or_braille(u32 ch, const void *unused)
{
	return (ch >= 0x2500 && ch <= 0x257f) || (ch >= 0x2800 && ch <= 0x28ff);
}

static u32 read_code_point(const char **text, const char *ranges)
{
	const char *start = *text + (strncasecmp(*text, "U+", 2) ? 0 : 2);
	unsigned long ch = strtoul(start, (char **)text, 16);

	if (!isxdigit((u8)*start) || ch > 0x10ffff || !strchr(",-", **text))
		die(STATUS_USAGE, "--only takes code points in hex, as in 2190-21ff,2605, not '%s'",
		    ranges);
	return ch;
}

static bool is_outside(u32 ch, const void *ranges)
{
	const char *text = ranges;
	bool inside = false;

	do {
		u32 first = read_code_point(&text, ranges), last = first;

		if (*text == '-') {
			text++;
			last = read_code_point(&text, ranges);
		}
		inside |= ch >= first && ch <= last;
	} while (*text++);
	return !inside;
}

/* A BDF font may be encoded in a code page. A code that is not in that page becomes U+0000. */
static bool convert_to_unicode(void)
{
	const char *name = text_of("%s-%s", file.registry, file.encoding);
	iconv_t converter;
	unsigned int i;

	if (!*file.registry || !strcasecmp(file.registry, "ISO10646") ||
	    !strcasecmp(file.registry, "FontSpecific") || !strcasecmp(name, "ISO8859-1"))
		return true;

	converter = iconv_open("WCHAR_T", name);
	if (converter == (iconv_t)-1)
		converter = iconv_open("WCHAR_T", file.encoding);
	if (converter == (iconv_t)-1)
		return font_fail(&file, "the font is in %s, which iconv does not know", name);

	for (i = 0; i < file.count; i++) {
		u32 *ch = &file.entries[i].character.code_point;
		char byte = *ch > 0xff ? 0 : *ch, *in = &byte, *out = (char *)ch;
		size_t left = 1, room = sizeof(*ch);

		*ch = 0;
		iconv(converter, &in, &left, &out, &room);
		iconv(converter, NULL, NULL, &out, &room);
	}
	iconv_close(converter);
	return true;
}

/* Add the file's characters to the font, replacing any that it has. */
static bool merge_font(void)
{
	const struct font_entry *entry;
	unsigned int at;

	for (entry = file.entries; entry < file.entries + file.count; entry++) {
		u32 ch = entry->character.code_point;

		for (at = 0; at < font.count && font.characters[at].code_point != ch; at++)
			;
		file.in.line = entry->line;
		if (!gpiolcd_user_font_accepts(ch))
			return font_fail(&file, "U+%04X cannot be defined; use another", ch);
		if (at == GPIOLCD_FONT_SIZE)
			return font_fail(&file, "a display takes %d characters; choose with --only",
					 GPIOLCD_FONT_SIZE);
		font.characters[at] = entry->character;
		font.count += at == font.count;
	}
	return true;
}

/* Load the font of a settings file, or with no @display check it. Returns false if it is wrong. */
bool font_load(const struct display *display, const char *path, const struct font_file *saved)
{
	file = *saved;
	font.count = 0;
	if (*file.error || !convert_to_unicode() || !merge_font()) {
		say("%s: %s", path, file.error);
		return false;
	}
	if (*file.warning)
		say("%s: %s", path, file.warning);
	if (display)
		display_ioctl(display, GPIOLCD_SET_FONT, &font);
	return true;
}

static bool has_all_of_ascii(void)
{
	u32 ch;

	for (ch = ' '; ch <= '~' && font_find(&file, ch); ch++)
		;
	return ch > '~';
}

/*
 * From a complete font, which has all of ASCII, take only what the display lacks. Its letter A
 * would use up a glyph slot that a missing character needs.
 */
static void filter_characters(const struct display *display, const char *only)
{
	bool is_complete = !only && has_all_of_ascii();

	if (only)
		leave_out(is_outside, only);
	if (file.is_bdf || is_complete)
		leave_out(is_refused, NULL);
	if (is_complete)
		leave_out(is_built_in, gpiolcd_rom_find(display->info.rom));
	if (is_complete && file.count > GPIOLCD_FONT_SIZE)
		leave_out(is_box_or_braille, NULL);
}

/* @only is the value of --only, or NULL. With @add, the characters loaded before stay. */
void font_load_file(const struct display *display, const char *path, const char *only, bool add)
{
	struct lines text;
	unsigned int found;

	if (add)
		display_ioctl(display, GPIOLCD_GET_FONT, &font);
	if (strstr(last_part(path), ".pcf"))
		die(STATUS_FAILED, "%s is a PCF font; convert it to BDF with pcf2bdf", path);
	text = read_whole_text(path, NULL);
	if (!font_file_parse(&file, text.next, text.end - text.next, 1) || !convert_to_unicode())
		die(STATUS_FAILED, "%s, %s", path, file.error);
	if (*file.warning)
		say("%s, %s", path, file.warning);

	found = file.count;
	filter_characters(display, only);
	if (!found || (only && !file.count))
		die(STATUS_FAILED, "%s has no character %s", path,
		    found ? "in the ranges of --only" : "in it");
	if (!merge_font())
		die(STATUS_FAILED, "%s, %s", path, file.error);
	display_ioctl(display, GPIOLCD_SET_FONT, &font);
	if (file.count < found && !only)
		printf("Loaded %u of the file's %u characters; use --only to choose others.\n",
		       file.count, found);
}

void font_forget(const struct display *display)
{
	font.count = 0;
	display_ioctl(display, GPIOLCD_SET_FONT, &font);
}
