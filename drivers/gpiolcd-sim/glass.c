// SPDX-License-Identifier: GPL-2.0
/* Which byte of which controller lights each cell of the glass. */
#include <linux/string.h>

#include "glass.h"

unsigned int lcdsim_glass_controller(const struct lcdsim_panel *panel, unsigned int row)
{
	return panel->glass.controllers == 2 && row >= 2;
}

/* The index into its controller's ddram[] of a cell, or -1 if the cell is dark. */
static int cell_at(const struct lcdsim_panel *panel, unsigned int row, unsigned int column)
{
	const struct lcdsim_glass *glass = &panel->glass;
	const struct lcdsim_controller *ctl;
	unsigned int line = row % 2, lines, length;

	ctl = &panel->controller[lcdsim_glass_controller(panel, row)];
	if (!panel->powered || !lcdsim_controller_is_lit(ctl))
		return -1;

	lines = lcdsim_controller_lines(ctl);
	length = lcdsim_controller_line_length(ctl);
	/* Such a glass has no other way to its lower rows. */
	if (panel->part.three_lines || panel->part.make == LCDSIM_KS0073) {
		line = row;
	} else if (glass->split) {
		line = column / (glass->columns / 2);
		column %= glass->columns / 2;
	} else if (row >= 2 && glass->controllers == 1) {
		column += glass->third_row;
	}

	return line < lines ? line * length + (column + ctl->shift) % length : -1;
}

/* The character code that a cell shows; a space where it is dark. */
u8 lcdsim_glass_code(const struct lcdsim_panel *panel, unsigned int row, unsigned int column)
{
	int cell = cell_at(panel, row, column);

	return cell < 0 ? ' ' : panel->controller[lcdsim_glass_controller(panel, row)].ddram[cell];
}

/* Advance @row and @column to the next cell with a cursor on it, if there is one. */
bool lcdsim_glass_find_cursor(const struct lcdsim_panel *panel, unsigned int *row,
			      unsigned int *column)
{
	for (; *row < panel->glass.rows; ++*row, *column = 0) {
		const struct lcdsim_controller *ctl;
		int cell;

		ctl = &panel->controller[lcdsim_glass_controller(panel, *row)];
		cell = lcdsim_controller_cell(ctl, ctl->address);
		if (!(ctl->cursor || ctl->blink) || ctl->in_cgram || cell < 0)
			continue;
		for (; *column < panel->glass.columns; ++*column)
			if (cell_at(panel, *row, *column) == cell)
				return true;
	}
	return false;
}

bool lcdsim_glass_is_blank(const struct lcdsim_panel *panel)
{
	unsigned int row, column;

	for (row = 0; row < panel->glass.rows; row++) {
		const u8 *ddram = panel->controller[lcdsim_glass_controller(panel, row)].ddram;

		/* The time spent here counts against the driver, so try the quick answer first. */
		if (!memchr_inv(ddram, ' ', LCDSIM_DDRAM))
			continue;
		for (column = 0; column < panel->glass.columns; column++)
			if (lcdsim_glass_code(panel, row, column) != ' ')
				return false;
	}
	return true;
}

bool lcdsim_glass_shows_glyph(const struct lcdsim_panel *panel, unsigned int e,
			      unsigned int glyph)
{
	const u8 *ddram = panel->controller[e].ddram;
	unsigned int row, column;

	/* Likewise. */
	if (!memchr(ddram, glyph, LCDSIM_DDRAM) && !memchr(ddram, glyph + 8, LCDSIM_DDRAM))
		return false;

	for (row = 0; row < panel->glass.rows; row++) {
		if (lcdsim_glass_controller(panel, row) != e)
			continue;
		for (column = 0; column < panel->glass.columns; column++)
			if ((lcdsim_glass_code(panel, row, column) & ~8) == glyph)
				return true;
	}
	return false;
}
