/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The properties that configfs has a file for. A file that includes this list defines
 * PROPERTY(file, kind, scope, parameters):
 *
 * file:	its name, with underscores for dashes
 * kind:	FLAG or TEXT; or NUMBERS or TEXTS, which are lists with commas
 * scope:	whether "lcdctl overlay" copies it for ANY_BUS, only ON_CLIENT of I2C, or NEVER
 * parameters:	what the Raspberry Pi's overlays call each of its elements, if they have it
 */
PROPERTY(compatible,		TEXT,	 NEVER)
PROPERTY(display_number,	NUMBERS, NEVER)
PROPERTY(display_width_chars,	NUMBERS, ANY_BUS,   "display_width")
PROPERTY(display_height_chars,	NUMBERS, ANY_BUS,   "display_height")
PROPERTY(internal_buffer_width,	NUMBERS, ANY_BUS)
PROPERTY(split_row,		FLAG,	 ANY_BUS,   "split_row")
PROPERTY(character_rom,		TEXT,	 ANY_BUS,   "rom")
PROPERTY(glyph_slots,		NUMBERS, ANY_BUS,   "glyph_slots")
PROPERTY(instruction_time_us,	NUMBERS, ANY_BUS,   "instruction_time_us")
PROPERTY(clear_time_us,		NUMBERS, ANY_BUS,   "clear_time_us")
PROPERTY(read_back,		FLAG,	 ANY_BUS,   "read_back")
PROPERTY(vdd_microvolt,		NUMBERS, ANY_BUS,   "vdd_microvolt")
PROPERTY(boot_text,		TEXT,	 ANY_BUS,   "boot_text")
PROPERTY(halt_text,		TEXT,	 ANY_BUS)
PROPERTY(reboot_text,		TEXT,	 ANY_BUS)
PROPERTY(no_panic_text,		FLAG,	 ANY_BUS)
PROPERTY(reg,			NUMBERS, ON_CLIENT, "addr")
PROPERTY(must_answer,		FLAG,	 NEVER)
PROPERTY(backpack,		TEXT,	 ON_CLIENT, "backpack")
PROPERTY(data_pins,		NUMBERS, ON_CLIENT, "pin_d4,pin_d5,pin_d6,pin_d7")
PROPERTY(rs_pin,		NUMBERS, ON_CLIENT, "pin_rs")
PROPERTY(rw_pin,		NUMBERS, ON_CLIENT, "pin_rw")
PROPERTY(rw_grounded,		FLAG,	 ON_CLIENT, "rw_grounded")
PROPERTY(enable_pins,		NUMBERS, ON_CLIENT, "pin_en,pin_en2")
PROPERTY(backlight_pin,		NUMBERS, ON_CLIENT, "pin_bl")
PROPERTY(no_backlight,		FLAG,	 ON_CLIENT, "no_bl")
PROPERTY(backlight_active_low,	FLAG,	 ON_CLIENT, "bl_active_low")
PROPERTY(led_address,		NUMBERS, ON_CLIENT, "led_addr")
PROPERTY(led_chip,		TEXT,	 ON_CLIENT, "led_chip")

/* Only configfs has these. A device tree uses phandles, or the position of the node. */
PROPERTY(data_lines,		TEXTS,	 NEVER)
PROPERTY(rs_lines,		TEXTS,	 NEVER)
PROPERTY(rw_lines,		TEXTS,	 NEVER)
PROPERTY(enable_lines,		TEXTS,	 NEVER)
PROPERTY(backlight_lines,	TEXTS,	 NEVER)
PROPERTY(key_up_lines,		TEXTS,	 NEVER)
PROPERTY(key_down_lines,	TEXTS,	 NEVER)
PROPERTY(key_left_lines,	TEXTS,	 NEVER)
PROPERTY(key_right_lines,	TEXTS,	 NEVER)
PROPERTY(key_select_lines,	TEXTS,	 NEVER)
PROPERTY(key_esc_lines,		TEXTS,	 NEVER)
PROPERTY(backlight,		TEXT,	 NEVER)
PROPERTY(i2c_bus,		NUMBERS, NEVER)
PROPERTY(plate,			FLAG,	 NEVER)
