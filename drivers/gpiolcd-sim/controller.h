/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_CONTROLLER_H
#define LCDSIM_CONTROLLER_H

#include <linux/types.h>

#define LCDSIM_DDRAM	80
#define LCDSIM_CGRAM	64

/**
 * struct lcdsim_part - what differs between one controller and the next
 * @oled: a WS0010 rather than an HD44780
 * @instruction_ns: time that most instructions take
 * @data_ns: time that a memory read or write takes
 * @clear_ns: time that Clear and Home take
 */
struct lcdsim_part {
	bool oled;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
};

/* What the controller has carried out, whether or not it was meant. */
struct lcdsim_activity {
	u32 instructions;
	u32 clears;
	u32 display_offs;
	u32 ddram_writes;
	u32 cgram_writes;
	u32 bad_addresses;
};

struct lcdsim_controller {
	const struct lcdsim_part *part;
	struct lcdsim_activity *activity;

	u8 ddram[LCDSIM_DDRAM];
	u8 cgram[LCDSIM_CGRAM];
	u8 address;
	u8 shift;		/* cells to the left */
	u8 prefetched;		/* what the next memory read returns */
	bool in_cgram;
	bool increment, entry_shift;
	bool display, cursor, blink;
	bool eight_bit, two_lines, tall_font;
	bool oled_lit;		/* character mode, with the power on */

	bool half_done;		/* the first nibble of two has passed */
	u8 held;		/* the byte that those nibbles belong to */
	u8 zero_nibbles;
	u8 wake_ups;		/* function sets since the power came, up to 3 */
	u8 function_run;	/* function sets in a row, up to 3 */
	bool configurable;	/* a function set may change lines and font */

	u64 powered_until;	/* end of the power-on reset */
	u64 flag_until;		/* the busy flag drops */
	u64 busy_until;		/* the controller listens again */
};

void lcdsim_controller_power_on(struct lcdsim_controller *ctl, u64 now);
void lcdsim_controller_write(struct lcdsim_controller *ctl, bool rs, u8 bus, u64 now);
u8 lcdsim_controller_read(struct lcdsim_controller *ctl, bool rs, u64 now);
int lcdsim_controller_cell(const struct lcdsim_controller *ctl, u8 address);

#endif
