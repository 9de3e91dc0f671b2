/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "lcdctl.h"

/* DB0 to DB7 come first. */
enum signal { RS = 8, RW, EN, EN2, BACKLIGHT, CONTRAST, SIGNALS };

#define UNWIRED		(-1)

/**
 * struct setup - a display as the user describes it
 * @root: what the paths of this machine are relative to
 * @model: the module or controller
 * @geometry: its glass
 * @rom: its ROM, or NULL for the usual
 * @instruction_us: 0 for the safe default
 * @clear_us: likewise
 * @address: that of its I2C backpack, or 0 if it is on GPIOs
 * @read_back: R/W may be raised
 * @second: it is the board's second display
 * @pins: the board's pin for each signal, or UNWIRED
 */
struct setup {
	const char *root;
	const struct gpiolcd_model *model;
	struct gpiolcd_geometry geometry;
	const char *rom;
	int instruction_us, clear_us, address;
	bool read_back, second;
	int pins[SIGNALS];
};

/**
 * struct board - a family of boards
 * @compatible: part of the compatible of each
 * @default_pins: those of our overlay for DB4-7, RS and E
 * @parse_pin: turns a pin's name into its number, or ends the program
 * @pin_name: the way back
 * @describe: gives the lines for the boot file, or the overlay's source
 * @install: makes the next boot use that
 */
struct board {
	const char *compatible;
	const char *default_pins[6];
	int (*parse_pin)(const char *name);
	const char *(*pin_name)(int pin);
	const char *(*describe)(const struct setup *setup);
	void (*install)(const struct setup *setup, const char *description);
};

extern const struct board raspberrypi, beaglebone;

/* What the markers around a display's lines in the boot file call it. */
static inline const char *block_name(const struct setup *setup)
{
	return setup->second ? "gpiolcd lcd1" : "gpiolcd lcd0";
}

const char *compatible_of(const struct gpiolcd_model *model);

/* install.c */
extern bool anything_changed;

void install_file(const char *path, const char *content, size_t size, bool keep_backup);
char *without_block(const char *text, const char *name);
void install_block(const char *path, const char *name, const char *lines,
		   bool (*is_rival)(const char *line));

#endif
