// SPDX-License-Identifier: GPL-2.0
/*
 * The controllers' character ROMs.
 *
 * Each rom-*.h lists what one ROM can show, sorted by character:
 *
 *	MAIN(character, code, fit)	the character that the code stands for
 *	ALSO(character, code, fit)	another one that the same shape serves
 *
 * The fit is EXACT where a reader would see that very character, and ROUGH
 * where the shape only stands in for it.
 *
 * The codes follow the makers' charts and were not checked on a physical panel.
 * The look-alike (ALSO) entries and the fits are model-labelled.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "rom.h"

#define ROM_CODES	256
#define EXACT		true
#define ROUGH		false

struct gpiolcd_rom_entry {
	u32 ch;
	u8 code;
	bool exact;
};

/* Each list is expanded twice: here by character, below by code. */
#define MAIN(ch, code, fit)	{ ch, code, fit },
#define ALSO(ch, code, fit)	{ ch, code, fit },

static const struct gpiolcd_rom_entry a00_entries[] = {
#include "rom-a00.h"
};

static const struct gpiolcd_rom_entry a02_entries[] = {
#include "rom-a02.h"
};

static const struct gpiolcd_rom_entry st0b_entries[] = {
#include "rom-st0b.h"
};

static const struct gpiolcd_rom_entry cyrillic_entries[] = {
#include "rom-cyrillic.h"
};

#undef MAIN
#undef ALSO
#define MAIN(ch, code, ...) \
	[code] = (ch),
#define ALSO(...)

static const u32 a00_chars[ROM_CODES] = {
#include "rom-a00.h"
};

static const u32 a02_chars[ROM_CODES] = {
#include "rom-a02.h"
};

static const u32 st0b_chars[ROM_CODES] = {
#include "rom-st0b.h"
};

static const u32 cyrillic_chars[ROM_CODES] = {
#include "rom-cyrillic.h"
};

const struct gpiolcd_rom gpiolcd_roms[GPIOLCD_ROMS] = {
	{
		.name = "a00",
		.chars = a00_chars,
		.entries = a00_entries,
		.num_entries = ARRAY_SIZE(a00_entries),
	}, {
		.name = "a02",
		.low_baseline = true,
		.chars = a02_chars,
		.entries = a02_entries,
		.num_entries = ARRAY_SIZE(a02_entries),
	}, {
		.name = "st0b",
		.chars = st0b_chars,
		.entries = st0b_entries,
		.num_entries = ARRAY_SIZE(st0b_entries),
	}, {
		.name = "cyrillic",
		.chars = cyrillic_chars,
		.entries = cyrillic_entries,
		.num_entries = ARRAY_SIZE(cyrillic_entries),
	}, {
		.name = "ascii",
		.unknown = true,
		.chars = a00_chars,
		.entries = a00_entries,
		.num_entries = ARRAY_SIZE(a00_entries),
	},
};

/**
 * gpiolcd_rom_find() - look a ROM up by name
 * @name: the name, with or without a trailing newline
 *
 * Return: the ROM, or NULL if none has that name.
 */
const struct gpiolcd_rom *gpiolcd_rom_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < GPIOLCD_ROMS; i++)
		if (sysfs_streq(name, gpiolcd_roms[i].name))
			return &gpiolcd_roms[i];
	return NULL;
}

/*
 * All known ROMs agree on ASCII but for $ @ [ \ ] ^ _ ` { | } and ~. The KS0073
 * has other characters at all twelve, by LCDproc's table for it.
 */
static bool is_trusted(const struct gpiolcd_rom *rom, u8 code)
{
	return !rom->unknown || (code <= 'Z' && code != '$' && code != '@') ||
	       (code >= 'a' && code <= 'z');
}

static int compare_entry(const void *key, const void *element)
{
	const struct gpiolcd_rom_entry *entry = element;
	u32 ch = *(const u32 *)key;

	return (ch > entry->ch) - (ch < entry->ch);
}

/**
 * gpiolcd_rom_code() - find the code that shows a character
 * @rom: the ROM
 * @ch: the character
 * @exact: set to whether the ROM has the character's true shape. If it has only
 *	an approximation, such as a beta for a sharp s, a drawn glyph is better.
 *
 * Return: the code, or -1 (and @exact false) if the ROM cannot show @ch.
 */
int gpiolcd_rom_code(const struct gpiolcd_rom *rom, u32 ch, bool *exact)
{
	const struct gpiolcd_rom_entry *entry;

	if (ch >= ' ' && ch <= '~' && gpiolcd_rom_char(rom, ch) == ch) {
		*exact = true;
		return ch;
	}

	entry = bsearch(&ch, rom->entries, rom->num_entries, sizeof(*entry), compare_entry);
	if (entry && !is_trusted(rom, entry->code))
		entry = NULL;
	*exact = entry && entry->exact;
	return entry ? entry->code : -1;
}

/**
 * gpiolcd_rom_char() - find the character that a code stands for
 * @rom: the ROM
 * @code: the code
 *
 * Return: the code's primary character, or 0 for a glyph slot, an empty code or
 * a shape that is no Unicode character.
 */
u32 gpiolcd_rom_char(const struct gpiolcd_rom *rom, u8 code)
{
	return is_trusted(rom, code) ? rom->chars[code] : 0;
}
