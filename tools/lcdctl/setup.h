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
 */
struct setup {
	const char *root;
	const struct board *board;
	struct description display;
	bool second;
};

/* wiring.c */
void print_wiring(const struct setup *setup);

#endif
