// SPDX-License-Identifier: GPL-2.0
/* The modules and controllers that we know, and the glasses that they can drive. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "hd44780.h"
#include "model.h"

static const struct gpiolcd_controller hd44780 = { .power_on_ms = 40, .clear_us = 4100 };

static const struct gpiolcd_controller st7066u = {
	.power_on_ms = 40, .clear_us = 4100, .flag_delay_us = 80,
};

static const struct gpiolcd_controller ws0010 = {
	.power_on_ms = 500, .clear_us = 6200, .oled = true,
};

const struct gpiolcd_model gpiolcd_models[] = {
	/* name			  controller VDD  VLCD  cols rows split */
	{ "nhd-0108cz-fl-gbw",	   &st7066u, 5000, 4400,  8, 1 },
	{ "nhd-0116gz-fso-fbw",	   &hd44780, 5000, 4500, 16, 1, true },
	{ "nhd-0116gz-fspg-fbw",   &hd44780, 5000, 4500, 16, 1, true },
	{ "nhd-0216sz-nsw-bbw-3v", &hd44780, 3000, 3000, 16, 2 },
	{ "nhd-0220gz-fsw-gbw-l",  &hd44780, 5000, 4500, 20, 2 },
	{ "hd44780",		   &hd44780, 5000, 4500 },
	{ "hd44780u",		   &hd44780, 5000, 4500 },
	{ "ks0066u",		   &hd44780, 5000, 4500 },
	{ "splc780d",		   &hd44780, 5000, 4500 },
	{ "st7066u",		   &st7066u, 5000, 4500 },
	{ "ws0010",		   &ws0010,  5000, 4500 },
	{ }
};

/* The model of that name, in any letter case and with or without a newline; or NULL. */
const struct gpiolcd_model *gpiolcd_model_find(const char *name)
{
	const struct gpiolcd_model *model;

	for (model = gpiolcd_models; model->name; model++) {
		size_t length = strlen(model->name);

		if (!strncasecmp(name, model->name, length) && sysfs_streq(name + length, ""))
			return model;
	}
	return NULL;
}

/* The cols, rows and split of a module's glass; all zero for a bare controller. */
struct gpiolcd_geometry gpiolcd_model_geometry(const struct gpiolcd_model *model)
{
	return (struct gpiolcd_geometry) {
		.cols = model->cols, .rows = model->rows, .split = model->split,
	};
}

/* Read cols, rows and split from text such as "20x4" or "16x1-split". Returns 0 or -EINVAL. */
int gpiolcd_geometry_parse(struct gpiolcd_geometry *geometry, const char *text)
{
	int end;

	if (sscanf(text, "%2hhux%1hhu%n", &geometry->cols, &geometry->rows, &end) != 2)
		return -EINVAL;
	geometry->split = sysfs_streq(text + end, "-split");
	return geometry->split || sysfs_streq(text + end, "") ? 0 : -EINVAL;
}

/**
 * gpiolcd_geometry_complete() - work out how a glass maps to memory
 * @geometry: has its cols, rows and split; gets the rest
 * @model: the module or controller
 * @enables: E lines that are wired
 * @buffer_width: the node's internal-buffer-width, or 0. It vouches for a
 *	controller with longer lines than usual, where the glass needs them.
 *
 * Return: 0; -EINVAL if there is no such glass; -EOPNOTSUPP if it needs a second E line.
 */
int gpiolcd_geometry_complete(struct gpiolcd_geometry *geometry, const struct gpiolcd_model *model,
			      unsigned int enables, unsigned int buffer_width)
{
	unsigned int cols = geometry->cols, rows = geometry->rows;
	unsigned int usual, longest, needed = cols;

	if (!cols || cols > GPIOLCD_MAX_COLS || !rows || rows > GPIOLCD_MAX_ROWS)
		return -EINVAL;
	if (geometry->split && (rows > 1 || cols % 2))
		return -EINVAL;

	/* Every module that we know runs in two-line mode, those with one row too. */
	geometry->two_lines = rows > 1 || geometry->split || cols == model->cols;
	geometry->chips = rows > 2 ? enables : 1;
	geometry->third_row = 0;

	usual = geometry->two_lines ? HD44780_LINE : 2 * HD44780_LINE;
	longest = buffer_width && geometry->chips == 1 ? max_t(u8, usual, GPIOLCD_MAX_COLS) : usual;
	if (geometry->split) {
		needed = cols / 2;
	} else if (rows > 2 && geometry->chips == 1) {
		geometry->third_row = max(cols, buffer_width);
		needed += geometry->third_row;
	}
	if (needed > longest)
		return cols <= HD44780_LINE ? -EOPNOTSUPP : -EINVAL;

	geometry->line_length = max(usual, needed);
	return 0;
}
