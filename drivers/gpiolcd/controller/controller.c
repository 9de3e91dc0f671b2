// SPDX-License-Identifier: GPL-2.0
/*
 * The makes of controller.
 *
 * A wake-up gets a controller's attention from any state: cold, 8-bit, 4-bit or
 * half a byte in. It neither clears nor blanks, so it also serves to bring a
 * running panel back in step.
 *
 * The facts about the last four come from their makers' example code and from
 * libraries, not from datasheets.
 */
#include "controller.h"
#include "hd44780.h"
#include "op.h"

#define FUNCTION_8BIT		(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)

#define STEP(_kind, _code, _operand, _wait) \
	.kind = GPIOLCD_OP_##_kind, .code = (_code), .operand = GPIOLCD_ADD_##_operand, \
	.wait = GPIOLCD_WAIT_##_wait
#define SEND(_code, _operand)	{ STEP(INSTRUCTION, _code, _operand, WAKE) }
#define TO_8BIT(_wait)		{ STEP(PULSE, FUNCTION_8BIT, MODE, _wait) }
#define TO_4BIT			{ STEP(PULSE, HD44780_FUNCTION, NOTHING, WAKE), .narrow = true }
#define ZERO			{ STEP(PULSE, 0, NOTHING, WAKE) }
#define FUNCTION(_bits)		SEND(HD44780_FUNCTION | (_bits), FUNCTION)
#define LEFT_TO_RIGHT		SEND(HD44780_ENTRY | HD44780_ENTRY_INCREMENT, NOTHING)

static const struct gpiolcd_step hd44780_steps[] = {
	/* If half a byte is pending, the first pulse completes it: at worst as Home. */
	TO_8BIT(FIRST_WAKE), TO_8BIT(WAKE), TO_8BIT(WAKE), TO_4BIT,
	/* Twice, as the ST7066U is said to need; it harms no other. */
	FUNCTION(0), FUNCTION(0),
	LEFT_TO_RIGHT,
	{ }
};

static const struct gpiolcd_step ws0010_steps[] = {
	ZERO, ZERO, ZERO, ZERO, ZERO, TO_4BIT,
	FUNCTION(0), FUNCTION(0),
	SEND(WS0010_TEXT_MODE_POWER_ON, NOTHING),
	LEFT_TO_RIGHT,
	{ }
};

static const struct gpiolcd_step st703x_steps[] = {
	TO_8BIT(FIRST_WAKE), TO_8BIT(WAKE), TO_8BIT(WAKE), TO_4BIT,
	FUNCTION(ST703X_FUNCTION_EXTENDED),
	SEND(ST703X_BIAS, BIAS),
	SEND(ST703X_LEVEL, LEVEL_LOW),
	SEND(ST703X_POWER, LEVEL_HIGH),
	{ STEP(INSTRUCTION, ST703X_FOLLOWER_ON, GAIN, SETTLE) },
	FUNCTION(0),
	LEFT_TO_RIGHT,
	{ }
};

static const struct gpiolcd_step ks0073_steps[] = {
	TO_8BIT(FIRST_WAKE), TO_8BIT(WAKE), TO_8BIT(WAKE), TO_4BIT,
	FUNCTION(KS0073_FUNCTION_EXTENDED),
	SEND(KS0073_EXTENDED_FUNCTION, OWN_LINES),
	FUNCTION(0),
	LEFT_TO_RIGHT,
	{ }
};

/*	  cols rows booster bias gain level */
static const struct gpiolcd_recipe st7032_recipes[] = {
	{  0, 0, { true,  0x4, 4, 32 } },	/* AQM0802 */
	{  0, 0, { false, 0x4, 2, 24 } },
};

static const struct gpiolcd_recipe st7036_recipes[] = {
	{  0, 3, { true,  0x5, 6, 18 } },	/* DOGM163 */
	{  0, 3, { false, 0xd, 4, 12 } },
	{ 20, 2, { true,  0x4, 5, 40 } },	/* NHD-C0220BiZ */
	{  0, 2, { true,  0x4, 5, 24 } },	/* DOGM162 */
	{  0, 2, { false, 0xc, 1, 36 } },
	{  0, 0, { true,  0x4, 5, 28 } },	/* DOGM081 */
	{  0, 0, { false, 0xc, 2, 20 } },
};

/*
 * An HD44780 takes 61 us with its oscillator at the slowest. It gets the 100 of
 * the SPLC780D all the same, since many a panel has one without saying so. Behind
 * a backpack that would cost a quarter more, as a byte at 100 kHz takes 90 us.
 */
#define LIKE_HD44780 \
	.power_on_ms = 40, .instruction_us = 100, .clear_us = 4100, .max_rows = 4

const struct gpiolcd_controller gpiolcd_hd44780 = {
	.steps = hd44780_steps, LIKE_HD44780, .backpack_us = 90,
	.rom = "a00", .tall_font = true,
};

const struct gpiolcd_controller gpiolcd_splc780d = {
	.steps = hd44780_steps, LIKE_HD44780, .backpack_us = 100,
	.rom = "a00", .tall_font = true,
};

const struct gpiolcd_controller gpiolcd_st7066u = {
	.steps = hd44780_steps, LIKE_HD44780, .backpack_us = 90, .flag_delay_us = 80,
	.rom = "a00", .tall_font = true,
};

const struct gpiolcd_controller gpiolcd_ws0010 = {
	.steps = ws0010_steps,
	.power_on_ms = 500, .instruction_us = 100, .backpack_us = 90, .clear_us = 6200,
	.rom = "a00", .tall_font = true, .cyrillic = WS0010_FUNCTION_CYRILLIC, .max_rows = 4,
};

/* The safe times of the next three are their typical ones, and half as much again. */
const struct gpiolcd_controller gpiolcd_aip31068 = {
	.steps = hd44780_steps,
	.power_on_ms = 40, .instruction_us = 65, .clear_us = 2300,
	.rom = "ascii", .tall_font = true, .max_rows = 4, .i2c_address = 0x3e, .no_pins = true,
};

#define LIKE_ST703X \
	.steps = st703x_steps, .rom = "ascii", .power_on_ms = 40, .settle_ms = 200, \
	.instruction_us = 40, .backpack_us = 40, .clear_us = 2300

const struct gpiolcd_controller gpiolcd_st7032 = {
	LIKE_ST703X, .recipes = st7032_recipes, .i2c_address = 0x3e, .no_pins = true,
	.max_rows = 2,
};

const struct gpiolcd_controller gpiolcd_st7036 = {
	LIKE_ST703X, .recipes = st7036_recipes, .i2c_address = 0x3c,
	.max_rows = 3, .own_lines = 3, .own_length = 16, .own_spacing = 0x10,
};

const struct gpiolcd_controller gpiolcd_ks0073 = {
	.steps = ks0073_steps, LIKE_HD44780, .backpack_us = 90, .rom = "ascii",
	.own_lines = 4, .own_length = 20, .own_spacing = 0x20,
};

/* The drive that makes a glass readable; all zero for a controller that has a pin for V0. */
struct gpiolcd_drive gpiolcd_controller_drive(const struct gpiolcd_controller *controller,
					      const struct gpiolcd_geometry *geometry,
					      unsigned int vdd_uv)
{
	const struct gpiolcd_recipe *recipe = controller->recipes;
	bool booster = vdd_uv <= ST703X_BOOSTER_MAX_UV;

	if (!recipe)
		return (struct gpiolcd_drive) {};

	while (recipe->drive.booster != booster || recipe->cols > geometry->cols ||
	       recipe->rows > geometry->rows)
		recipe++;
	return recipe->drive;
}
