/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETTING_LIST_H
#define LCDCTL_SETTING_LIST_H

#include <linux/types.h>
#include <stdbool.h>

#include "controller/model.h"

/**
 * struct setting - an attribute that can be written
 * @name: its name; lineN stands for line1 to line4
 * @values: what it takes. The completion offers each single word between the commas and "or".
 * @note: a second line for the help, or NULL
 * @on: the number that "on" stands for, or NULL. "off" is always 0.
 * @not_wired: the advice for a display that lacks the hardware, or NULL
 * @described: returns the value that the overlay or attach gave; may be NULL
 * @ability: it is saved only for a display that has this; may be 0
 * @words: patterns for the values of a setting that is no number, as for matches_any()
 * @min: the lowest value of a number
 * @max: the highest, unless that is 1; or the most bytes of a text
 * @is_text: it can hold any bytes
 * @not_saved: it is no lasting setting
 */
struct setting {
	const char *name, *values, *note, *on, *not_wired;
	const char *(*described)(const char *device, const struct gpiolcd_model *model);
	u32 ability;
	const char *words;
	int min, max;
	bool is_text, not_saved;
};

/* Ends with a row that has no name. */
extern const struct setting settings[];

const struct setting *find_setting(const char *name);
const char *translate_on_off(const struct setting *setting, const char *value);
bool setting_takes(const struct setting *setting, const char *value);
const char *settings_help(const char *command);

#endif
