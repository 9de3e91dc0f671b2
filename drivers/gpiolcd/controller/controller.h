/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONTROLLER_H
#define GPIOLCD_CONTROLLER_H

#include <linux/types.h>

#include "text/geometry.h"

#define GPIOLCD_MAX_CHIPS	2
#define GPIOLCD_MAX_TABLES	3

/* What a step of a wake-up adds to its code. */
enum gpiolcd_operand {
	GPIOLCD_ADD_NOTHING,
	GPIOLCD_ADD_MODE,	/* the frame's bits of Function Set */
	GPIOLCD_ADD_FUNCTION,	/* those, and the width of the bus */
	GPIOLCD_ADD_FUNCTION_TABLE,	/* and which ROM, as a WS0010 has it */
	GPIOLCD_ADD_TABLE,	/* which ROM, as a US2066 has it */
	GPIOLCD_ADD_OWN_LINES,	/* 1 if each row has a line of memory */
	GPIOLCD_ADD_BIAS,
	GPIOLCD_ADD_LEVEL,
	GPIOLCD_ADD_LEVEL_LOW,
	GPIOLCD_ADD_LEVEL_HIGH,	/* and the booster's bit */
	GPIOLCD_ADD_GAIN,
};

/**
 * struct gpiolcd_step - one op of a wake-up
 * @kind: its &enum gpiolcd_op_kind
 * @code: its byte
 * @operand: what is added to that
 * @wait: its &enum gpiolcd_wait
 * @narrow: it is only for a 4-bit bus
 * @wide: it is only for an 8-bit bus
 * @cold: it is only for a wake-up that goes on to clear the glass
 */
struct gpiolcd_step {
	u8 kind, code, operand, wait;
	bool narrow, wide, cold;
};

/**
 * struct gpiolcd_drive - how a controller makes the voltage for its glass
 * @booster: its supply is a low one, which an ST7032 or ST7036 doubles first
 * @bias: the low bits of Bias Set; on a US2066, the byte for its regulator
 * @gain: the low bits of Follower Control; on a US2066, the order of its segments
 * @level: the contrast, or an OLED's brightness
 */
struct gpiolcd_drive {
	bool booster;
	u8 bias, gain, level;
};

/* The drive that the maker gives for a glass of at least that size. */
struct gpiolcd_recipe {
	u8 cols, rows;
	struct gpiolcd_drive drive;
};

/**
 * struct gpiolcd_controller - how one make of controller wants to be treated
 * @steps: its wake-up, which ends with one whose wait is 0
 * @recipes: if it makes its own contrast; the largest glass first, down to any
 * @rom: the name of its usual character ROM
 * @tables: if it has a choice of ROMs, the names of those that we know, by their numbers
 * @low_supply_mv: with @recipes, the most that counts as a low supply
 * @power_on_ms: time from power until it listens
 * @settle_ms: time from its first wake-up until its own voltage is steady
 * @instruction_us: the safe time for an instruction or a character
 * @backpack_us: the same behind a backpack; see the table
 * @clear_us: the longest that Clear or Home can take
 * @flag_delay_us: time from an instruction until its busy flag may be read
 * @i2c_address: if it speaks I2C itself, its usual address
 * @has_jumper: it may also be at the next one
 * @no_pins: it speaks nothing else
 * @tall_font: that bit of Function Set means what it does on an HD44780
 * @odd_shift: its display does not shift as an HD44780's does
 * @glyphs_once: codes 8 to 15 need not show the glyphs of 0 to 7
 * @max_level: with @recipes, the highest
 * @own_lines: a mode with so many rows, each a line of memory; or 0
 * @own_length: cells in such a line
 * @own_spacing: from its address to that of the next
 * @max_rows: the most that it can drive
 */
struct gpiolcd_controller {
	const struct gpiolcd_step *steps;
	const struct gpiolcd_recipe *recipes;
	const char *rom, *tables[GPIOLCD_MAX_TABLES];
	u16 low_supply_mv, power_on_ms, settle_ms;
	u16 instruction_us, backpack_us, clear_us;
	u8 flag_delay_us;
	u8 i2c_address;
	bool has_jumper, no_pins;
	bool tall_font, odd_shift, glyphs_once;
	u8 max_level;
	u8 own_lines, own_length, own_spacing;
	u8 max_rows;
};

extern const struct gpiolcd_controller gpiolcd_hd44780, gpiolcd_splc780d, gpiolcd_st7066u,
	gpiolcd_ws0010, gpiolcd_aip31068, gpiolcd_st7032, gpiolcd_st7036, gpiolcd_ks0073,
	gpiolcd_us2066, gpiolcd_us2066_sequential;

struct gpiolcd_drive gpiolcd_controller_drive(const struct gpiolcd_controller *controller,
					      const struct gpiolcd_geometry *geometry,
					      unsigned int vdd_uv);

#endif
