/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * ioctl interface of /dev/lcdN.
 *
 * Every structure is the same for 32-bit and 64-bit programs. Reserved fields
 * must be zero. A request that changes something needs a file open for writing.
 * While a file has a pop-up, its requests for the cursor, the modes and the text
 * are for that.
 */
#ifndef _UAPI_LINUX_GPIOLCD_H
#define _UAPI_LINUX_GPIOLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define GPIOLCD_GLYPHS			8

#define GPIOLCD_HAS_BACKLIGHT		0x01
#define GPIOLCD_HAS_DIMMING		0x02
#define GPIOLCD_HAS_CONTRAST		0x04
#define GPIOLCD_HAS_READ_BACK		0x08
#define GPIOLCD_HAS_8BIT_BUS		0x10
#define GPIOLCD_HAS_TWO_CONTROLLERS	0x20
#define GPIOLCD_HAS_SPLIT_ROW		0x40

/**
 * struct gpiolcd_info - what the display is
 * @cols: characters in a row
 * @rows: rows of the panel
 * @abilities: GPIOLCD_HAS_* flags
 * @user_glyphs: a bit for each glyph slot that a user has set
 * @model: name of the module or controller
 * @rom: name of the character ROM
 * @reserved: zero
 */
struct gpiolcd_info {
	__u32 cols;
	__u32 rows;
	__u32 abilities;
	__u32 user_glyphs;
	char model[32];
	char rom[16];
	__u32 reserved[8];
};

/**
 * struct gpiolcd_cursor - where the next character goes
 * @col: column, from 0
 * @row: row, from 0 at the first of terminal_rows
 */
struct gpiolcd_cursor {
	__u32 col;
	__u32 row;
};

/**
 * struct gpiolcd_glyph - a character of the user's own
 * @slot: 0 to 7; writing that byte shows the glyph
 * @reserved: zero
 * @rows: the dots from top to bottom, 0x10 being the left column and 0x01 the right
 */
struct gpiolcd_glyph {
	__u32 slot;
	__u32 reserved;
	__u8 rows[8];
};

#define GPIOLCD_FONT_SIZE		512

/**
 * struct gpiolcd_character - the user's dots for a Unicode character
 * @code_point: one that takes exactly one cell, and is neither U+0020 nor in
 *	U+F000 to U+F0FF
 * @rows: as in struct gpiolcd_glyph
 */
struct gpiolcd_character {
	__u32 code_point;
	__u8 rows[8];
};

/**
 * struct gpiolcd_font - all the user-defined characters of a display
 * @count: their number; setting 0 removes them
 * @reserved: zero
 * @characters: each code point at most once. They are read back in ascending order.
 */
struct gpiolcd_font {
	__u32 count;
	__u32 reserved;
	struct gpiolcd_character characters[GPIOLCD_FONT_SIZE];
};

#define GPIOLCD_MODE_DISPLAY		0x01	/* the text is visible */
#define GPIOLCD_MODE_CURSOR		0x02	/* underline cursor */
#define GPIOLCD_MODE_BLINK		0x04	/* blinking block cursor */
#define GPIOLCD_MODE_RIGHT_TO_LEFT	0x08	/* the cursor moves left as text comes */
#define GPIOLCD_MODE_ENTRY_SHIFT	0x10	/* the text moves and the cursor stands */

#define GPIOLCD_SHIFT_CURSOR		0
#define GPIOLCD_SHIFT_DISPLAY		1

/**
 * struct gpiolcd_shift - a move of the cursor or the display that erases no text
 * @what: GPIOLCD_SHIFT_CURSOR or GPIOLCD_SHIFT_DISPLAY
 * @count: cells to the right, or to the left if negative; at most 80
 */
struct gpiolcd_shift {
	__u32 what;
	__s32 count;
};

#define GPIOLCD_RAM_DISPLAY		0
#define GPIOLCD_RAM_GLYPH		1

/**
 * struct gpiolcd_ram - a piece of the controller's real memory
 * @memory: GPIOLCD_RAM_DISPLAY or GPIOLCD_RAM_GLYPH
 * @controller: 0, or 1 for the lower half of a 40x4
 * @address: the first address, as the controller counts
 * @length: bytes to read, from 1 up to the end of that line or of the glyph memory
 * @reserved: zero
 * @data: the bytes
 */
struct gpiolcd_ram {
	__u32 memory;
	__u32 controller;
	__u32 address;
	__u32 length;
	__u32 reserved[2];
	__u8 data[80];
};

/**
 * struct gpiolcd_cell - what the driver has made of one character
 * @code_point: the character that the cell shows, which can be a fallback for the one that was
 *	written. It is 0 for a slot that a user has set, and for a shape that has no character.
 * @code: the code in the character ROM, or a glyph slot if it is less than 16
 * @rows: a glyph slot's dots, as in struct gpiolcd_glyph; otherwise zero
 */
struct gpiolcd_cell {
	__u32 code_point;
	__u32 code;
	__u8 rows[8];
};

/**
 * struct gpiolcd_view - the visible cells of the last frame, which the driver sends to the panel
 * @cols: characters in a row
 * @rows: rows of the panel
 * @reserved: zero
 * @cells: row after row. Those of a display or a row that is switched off are spaces.
 */
struct gpiolcd_view {
	__u32 cols;
	__u32 rows;
	__u32 reserved[6];
	struct gpiolcd_cell cells[160];
};

#define GPIOLCD_POPUP_NONE		0
#define GPIOLCD_POPUP_ORDINARY		1
#define GPIOLCD_POPUP_URGENT		2	/* no later pop-up covers it */

/**
 * struct gpiolcd_key - a key that a program has read from an input device
 * @time: that of the event, in nanoseconds of CLOCK_MONOTONIC
 * @input: the minor number of its /dev/input/eventN
 * @is_ours: receives 1 if the key is meant for this file, and else 0
 */
struct gpiolcd_key {
	__u64 time;
	__u32 input;
	__u32 is_ours;
};

#define GPIOLCD_IOCTL		0xd4

#define GPIOLCD_GET_INFO	_IOR(GPIOLCD_IOCTL, 0x00, struct gpiolcd_info)
#define GPIOLCD_GET_CURSOR	_IOR(GPIOLCD_IOCTL, 0x01, struct gpiolcd_cursor)
#define GPIOLCD_SET_CURSOR	_IOW(GPIOLCD_IOCTL, 0x02, struct gpiolcd_cursor)
#define GPIOLCD_GET_GLYPH	_IOWR(GPIOLCD_IOCTL, 0x03, struct gpiolcd_glyph)
#define GPIOLCD_SET_GLYPH	_IOW(GPIOLCD_IOCTL, 0x04, struct gpiolcd_glyph)
#define GPIOLCD_RELEASE_GLYPH	_IOW(GPIOLCD_IOCTL, 0x05, struct gpiolcd_glyph)
#define GPIOLCD_GET_MODE	_IOR(GPIOLCD_IOCTL, 0x06, __u32)
#define GPIOLCD_SET_MODE	_IOW(GPIOLCD_IOCTL, 0x07, __u32)
#define GPIOLCD_CLEAR		_IO(GPIOLCD_IOCTL, 0x08)
#define GPIOLCD_HOME		_IO(GPIOLCD_IOCTL, 0x09)
#define GPIOLCD_SHIFT		_IOW(GPIOLCD_IOCTL, 0x0a, struct gpiolcd_shift)
#define GPIOLCD_RESET		_IO(GPIOLCD_IOCTL, 0x0b)
#define GPIOLCD_READ_RAM	_IOWR(GPIOLCD_IOCTL, 0x0c, struct gpiolcd_ram)
#define GPIOLCD_GET_FONT	_IOR(GPIOLCD_IOCTL, 0x0d, struct gpiolcd_font)
#define GPIOLCD_SET_FONT	_IOW(GPIOLCD_IOCTL, 0x0e, struct gpiolcd_font)

/*
 * Wake the backlight, as a key press does. The result is a time in nanoseconds of
 * CLOCK_MONOTONIC, or 0. A menu should ignore key events up to that time, because the user
 * could not see it then. It is the later of two times: the last key press or GPIOLCD_WAKE that
 * found the backlight timed out, and the last moment at which this file's pop-up was hidden.
 */
#define GPIOLCD_WAKE		_IOR(GPIOLCD_IOCTL, 0x0f, __u64)

#define GPIOLCD_GET_VIEW	_IOR(GPIOLCD_IOCTL, 0x10, struct gpiolcd_view)

/*
 * Keep the driver away from a backpack until this file is closed, so that the caller can test the
 * wires through i2c-dev. The panel's pins are driven low first, and the chip is put back into its
 * power-up mode. Writes are still accepted. After the close, the panel is initialised and redrawn.
 * Fails with EBUSY if a file has the bus already, and with EOPNOTSUPP if there is no backpack.
 */
#define GPIOLCD_LEND_BUS	_IO(GPIOLCD_IOCTL, 0x11)

/* End this file's pop-up, and open one of that GPIOLCD_POPUP_* rank, as CSI = rank p does. */
#define GPIOLCD_SET_POPUP	_IOW(GPIOLCD_IOCTL, 0x12, __u32)

/*
 * Make this file's pop-ups dialogs for the /dev/input/eventN that has this minor number. Call it
 * for each device, before the pop-up opens. The device is not grabbed.
 */
#define GPIOLCD_TAKE_KEYS	_IOW(GPIOLCD_IOCTL, 0x13, __u32)

/*
 * Ask whether to act on a key. For a file with a pop-up, it is ours if the pop-up has been visible
 * since before the key. For any other file, it is ours unless a visible dialog took it then.
 */
#define GPIOLCD_CHECK_KEY	_IOWR(GPIOLCD_IOCTL, 0x14, struct gpiolcd_key)

#endif
