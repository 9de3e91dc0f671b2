/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "board.h"
#include "description.h"

/**
 * struct setup - a display on a board that we know
 * @root: what the paths of this machine are relative to
 * @board: the board
 * @display: the display, with its bus, its address and its pins filled in
 * @second: it is the board's second display
 * @leds_alone: its LED chip is simply on, and is not the display's backlight
 */
struct setup {
	const char *root;
	const struct board *board;
	struct description display;
	bool second, leds_alone;
};

/* drivers.c */
void check_drivers(struct setup *setup);

/* wiring.c */
void print_wiring(const struct setup *setup);

#endif
