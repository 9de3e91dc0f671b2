/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include <stdbool.h>

#include "description/description.h"
#include "machine/header.h"

/**
 * struct setup - a display that is being set up on a Raspberry Pi or a BeagleBone
 * @root: the folder at which that machine's root is mounted; empty for this machine
 * @board: the board
 * @display: the display, with its bus, its address and its pins filled in
 * @number: it is to be /dev/lcdN with this N
 */
struct setup {
	const char *root;
	const struct board *board;
	struct description display;
	int number;
};

/**
 * struct loader - the boot loader, which gives a board's kernel its device tree
 * @describe: returns the lines for the boot file, or the overlay's source
 * @carry_over: returns them for the display that is configured now, or NULL if there is none;
 *	optional
 * @warn_of_conflicts: says what those would take from other devices, and returns whether the
 *	display does not have all of that already; optional
 * @lacks_labels: returns whether the next boot's base tree is known to have no __symbols__
 * @install: stages the boot files with them
 * @refresh: stages newer versions of the installed overlays, and does nothing on another kind
 *	of board
 */
struct loader {
	const char *(*describe)(const struct setup *setup);
	const char *(*carry_over)(const struct setup *setup);
	bool (*warn_of_conflicts)(const struct setup *setup, const char *description);
	bool (*lacks_labels)(const char *root);
	void (*install)(const struct setup *setup, const char *description);
	void (*refresh)(const char *root);
};

#endif
