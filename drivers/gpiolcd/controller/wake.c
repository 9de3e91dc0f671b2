// SPDX-License-Identifier: GPL-2.0
/*
 * The sequence that gets a controller's attention from any state: cold, 8-bit,
 * 4-bit or half a byte in. It neither clears nor blanks, so it also serves to
 * bring a running panel back in step.
 */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "wake.h"

/* Whom a step is for. */
#define LCD		BIT(0)
#define OLED		BIT(1)
#define NARROW		BIT(2)	/* only on a 4-bit bus */
/* What it adds to its code. */
#define LINES		BIT(3)	/* the line and font bits */
#define WIDTH		BIT(4)	/* the real width of the bus */

#define TO_8BIT		(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)

static const struct {
	u8 flags, kind, code, wait;
} steps[] = {
	/* If half a byte is pending, the first pulse completes it: at worst as Home. */
	{ LCD | LINES, GPIOLCD_OP_PULSE, TO_8BIT, GPIOLCD_WAIT_FIRST_WAKE },
	{ LCD | LINES, GPIOLCD_OP_PULSE, TO_8BIT, GPIOLCD_WAIT_WAKE },
	{ LCD | LINES, GPIOLCD_OP_PULSE, TO_8BIT, GPIOLCD_WAIT_WAKE },

	{ OLED, GPIOLCD_OP_PULSE, 0, GPIOLCD_WAIT_WAKE },
	{ OLED, GPIOLCD_OP_PULSE, 0, GPIOLCD_WAIT_WAKE },
	{ OLED, GPIOLCD_OP_PULSE, 0, GPIOLCD_WAIT_WAKE },
	{ OLED, GPIOLCD_OP_PULSE, 0, GPIOLCD_WAIT_WAKE },
	{ OLED, GPIOLCD_OP_PULSE, 0, GPIOLCD_WAIT_WAKE },

	{ LCD | OLED | NARROW, GPIOLCD_OP_PULSE, HD44780_FUNCTION, GPIOLCD_WAIT_WAKE },
	/* Twice, as the ST7066U is said to need; it harms no other. */
	{ LCD | OLED | LINES | WIDTH, GPIOLCD_OP_INSTRUCTION, HD44780_FUNCTION, GPIOLCD_WAIT_WAKE },
	{ LCD | OLED | LINES | WIDTH, GPIOLCD_OP_INSTRUCTION, HD44780_FUNCTION, GPIOLCD_WAIT_WAKE },
	{ OLED, GPIOLCD_OP_INSTRUCTION, WS0010_TEXT_MODE_POWER_ON, GPIOLCD_WAIT_WAKE },
	{ LCD | OLED, GPIOLCD_OP_INSTRUCTION, HD44780_ENTRY | HD44780_ENTRY_INCREMENT,
	  GPIOLCD_WAIT_WAKE },
};

/**
 * gpiolcd_wake_next() - get the next step of a wake-up
 * @step: 0 to begin; is advanced
 * @frame: names the controller, and its lines and font
 * @eight_bit: the bus has eight data lines
 * @op: gets the step
 *
 * Return: false if the wake-up is over.
 */
bool gpiolcd_wake_next(u8 *step, const struct gpiolcd_frame *frame, bool eight_bit,
		       struct gpiolcd_op *op)
{
	while (*step < ARRAY_SIZE(steps)) {
		unsigned int i = (*step)++, flags = steps[i].flags;

		if (!(flags & (frame->controller->oled ? OLED : LCD)) ||
		    (flags & NARROW && eight_bit))
			continue;

		*op = gpiolcd_op(steps[i].kind, steps[i].code, steps[i].wait);
		if (flags & LINES)
			op->byte |= frame->function;
		if (flags & WIDTH && eight_bit)
			op->byte |= HD44780_FUNCTION_8BIT;
		return true;
	}
	return false;
}
