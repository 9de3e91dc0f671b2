// SPDX-License-Identifier: GPL-2.0
/* From cells of Unicode to ROM codes, with the glyph slots as a cache over the font. */
#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset/unicode.h"
#include "render.h"
#include "text/decoder.h"

/* Part of a slot's owner, since the same character has other dots beside such a ROM. */
#define LOW_BASELINE	BIT(31)

/* The rendering of the rows of one controller. */
struct canvas {
	const struct gpiolcd_screen *screen;
	const struct gpiolcd_rom *rom;
	struct gpiolcd_image *image;
	unsigned int first_row;
	unsigned long closed;	/* slots that the font may not take */
	unsigned long shown;	/* slots that the previous frame showed */
	DECLARE_BITMAP(waiting, GPIOLCD_CELLS);	/* cells that have no code yet */
};

static void paint(struct canvas *canvas, unsigned int cell, u8 code)
{
	const struct gpiolcd_screen *screen = canvas->screen;

	canvas->image->memory[gpiolcd_place_of(screen, cell / screen->stride,
					       cell % screen->stride)] = code;
	__clear_bit(cell, canvas->waiting);
}

/* The code that shows exactly @ch without the font's help, or -1. */
static int plain_code(const struct canvas *canvas, u32 ch)
{
	bool exact;
	int code;

	if (gpiolcd_is_raw(ch)) {
		code = ch & 0xff;
		if (code >= HD44780_GLYPH_CODES)
			return code;
		/* Never lend a raw code the glyph of whatever character has that slot. */
		return canvas->screen->user_glyphs & BIT(code % GPIOLCD_GLYPHS) ? code : ' ';
	}
	code = gpiolcd_rom_code(canvas->rom, ch, &exact);
	return code >= 0 && exact ? code : -1;
}

static u8 nearest_code(const struct gpiolcd_rom *rom, u32 ch)
{
	bool exact;

	for (; ch; ch = gpiolcd_unicode_simpler(ch)) {
		int code = gpiolcd_rom_code(rom, ch, &exact);

		if (code >= 0)
			return code;
	}
	return '?';
}

/* The character to draw for @ch: itself, or a near one if the font lacks it; else 0. */
static u32 drawable(const struct canvas *canvas, u32 ch)
{
	for (; ch && plain_code(canvas, ch) < 0; ch = gpiolcd_unicode_simpler(ch))
		if (gpiolcd_font_draw(ch, false, NULL))
			return ch;
	return 0;
}

static u32 owner_for(const struct canvas *canvas, u32 ch)
{
	return canvas->rom->low_baseline ? ch | LOW_BASELINE : ch;
}

static int cached_slot(const struct canvas *canvas, u32 ch)
{
	int slot;

	for (slot = 0; slot < GPIOLCD_GLYPHS; slot++)
		if (canvas->image->owners[slot] == owner_for(canvas, ch))
			return slot;
	return -1;
}

/* Best is a slot never used, then one whose character is already off the glass. */
static int spare_slot(const struct canvas *canvas)
{
	int slot, best = -1, best_cost = INT_MAX;

	for_each_clear_bit(slot, &canvas->closed, GPIOLCD_GLYPHS) {
		int cost = canvas->image->owners[slot] ? 1 + test_bit(slot, &canvas->shown) : 0;

		if (cost < best_cost) {
			best = slot;
			best_cost = cost;
		}
	}
	return best;
}

static u8 *dots_of(struct gpiolcd_image *image, unsigned int slot)
{
	return &image->memory[GPIOLCD_CGRAM + slot * GPIOLCD_GLYPH_ROWS];
}

static int draw_into_slot(struct canvas *canvas, u32 ch)
{
	int slot = spare_slot(canvas);

	if (slot < 0)
		return -1;
	gpiolcd_font_draw(ch, canvas->rom->low_baseline, dots_of(canvas->image, slot));
	canvas->image->owners[slot] = owner_for(canvas, ch);
	return slot;
}

/* Who gets the slots, in order. */
enum claim {
	ALREADY_SHOWN,
	NOT_IN_ROM,
	APPROXIMATED,
};

static enum claim claim_of(const struct canvas *canvas, u32 ch, int slot)
{
	bool exact;

	if (slot >= 0 && test_bit(slot, &canvas->shown))
		return ALREADY_SHOWN;
	return gpiolcd_rom_code(canvas->rom, ch, &exact) < 0 ? NOT_IN_ROM : APPROXIMATED;
}

static void hand_out_slots(struct canvas *canvas, enum claim claim)
{
	unsigned int cell;

	for_each_set_bit(cell, canvas->waiting, GPIOLCD_CELLS) {
		u32 ch = drawable(canvas, canvas->screen->cells[cell]);
		int slot;

		if (!ch)
			continue;

		slot = cached_slot(canvas, ch);
		if (claim_of(canvas, ch, slot) > claim)
			continue;
		if (slot < 0)
			slot = draw_into_slot(canvas, ch);
		if (slot >= 0) {
			__set_bit(slot, &canvas->closed);
			paint(canvas, cell, slot);
		}
	}
}

static void reserve_slots(struct canvas *canvas)
{
	const struct gpiolcd_screen *screen = canvas->screen;
	/* The tall font lays its glyph memory out differently. */
	bool no_font = screen->tall_font && !screen->two_lines;
	u32 *owners = canvas->image->owners;
	unsigned int slot;

	canvas->closed = no_font ? ~0UL : screen->user_glyphs;
	for (slot = 0; slot < GPIOLCD_GLYPHS; slot++) {
		if (screen->user_glyphs & BIT(slot)) {
			owners[slot] = GPIOLCD_SLOT_USER;
			memcpy(dots_of(canvas->image, slot), screen->glyphs[slot],
			       GPIOLCD_GLYPH_ROWS);
		} else if (no_font || owners[slot] == GPIOLCD_SLOT_USER) {
			owners[slot] = GPIOLCD_SLOT_FREE;
		}
	}
}

static void render_text(struct canvas *canvas, unsigned int end_row, unsigned int places)
{
	const struct gpiolcd_screen *screen = canvas->screen;
	u8 *memory = canvas->image->memory;
	unsigned int row, col, cell;

	for (cell = 0; cell < places; cell++)
		if (memory[cell] < HD44780_GLYPH_CODES)
			canvas->shown |= BIT(memory[cell] % GPIOLCD_GLYPHS);
	memset(memory, ' ', GPIOLCD_CGRAM);

	cell = canvas->first_row * screen->stride;
	for (row = canvas->first_row; row < end_row; row++) {
		for (col = 0; col < screen->stride; col++, cell++) {
			int code = plain_code(canvas, screen->cells[cell]);

			if (code < 0)
				__set_bit(cell, canvas->waiting);
			else
				memory[gpiolcd_place_of(screen, row, col)] = code;
		}
	}

	hand_out_slots(canvas, ALREADY_SHOWN);
	hand_out_slots(canvas, NOT_IN_ROM);
	hand_out_slots(canvas, APPROXIMATED);
	for_each_set_bit(cell, canvas->waiting, GPIOLCD_CELLS)
		paint(canvas, cell, nearest_code(canvas->rom, screen->cells[cell]));
}

static void render_cursor(struct canvas *canvas, unsigned int end_row)
{
	const struct gpiolcd_screen *screen = canvas->screen;
	unsigned int row = gpiolcd_screen_row(screen);
	struct gpiolcd_image *image = canvas->image;

	image->control = HD44780_CONTROL;
	if (screen->mode & GPIOLCD_MODE_DISPLAY)
		image->control |= HD44780_CONTROL_DISPLAY;
	if (row < canvas->first_row || row >= end_row)
		return;

	if (screen->mode & GPIOLCD_MODE_CURSOR)
		image->control |= HD44780_CONTROL_CURSOR;
	if (screen->mode & GPIOLCD_MODE_BLINK)
		image->control |= HD44780_CONTROL_BLINK;
	image->cursor = gpiolcd_place_of(screen, row, gpiolcd_screen_col(screen));
}

/**
 * gpiolcd_render() - say a screen in the controllers' terms
 * @frame: the previous frame, or zeros; a character that stays keeps its slot
 * @screen: the screen
 * @controller: the make of the controllers
 * @rom: their character ROM
 */
void gpiolcd_render(struct gpiolcd_frame *frame, const struct gpiolcd_screen *screen,
		    const struct gpiolcd_controller *controller, const struct gpiolcd_rom *rom)
{
	const struct gpiolcd_geometry *geometry = &screen->geometry;
	unsigned int chip, end_row = 0;

	gpiolcd_frame_lay_out(frame, screen, controller, rom);

	/* A controller that the geometry leaves without rows shows spaces. */
	for (chip = 0; chip < GPIOLCD_MAX_CHIPS; chip++) {
		struct canvas canvas = {
			.screen = screen,
			.rom = rom,
			.image = &frame->images[chip],
			.first_row = end_row,
		};

		end_row = chip + 1 < geometry->chips ? 2 : geometry->rows;
		reserve_slots(&canvas);
		render_text(&canvas, end_row, frame->cells);
		render_cursor(&canvas, end_row);
	}
}

/**
 * gpiolcd_render_utf8() - say cells as a line of UTF-8
 * @out: has room for GPIOLCD_UTF8_MAX bytes a cell, and a newline
 * @cells: the cells
 * @count: their number
 * @rom: names the character behind a raw code, where it has one
 *
 * Return: the length of the line.
 */
size_t gpiolcd_render_utf8(char *out, const u32 *cells, size_t count,
			   const struct gpiolcd_rom *rom)
{
	size_t length = 0;

	for (; count; count--, cells++) {
		u32 named = gpiolcd_is_raw(*cells) ? gpiolcd_rom_char(rom, *cells & 0xff) : 0;

		length += gpiolcd_encode(named ?: *cells, out + length);
	}
	out[length++] = '\n';
	return length;
}
