/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_MODEL_H
#define GPIOLCD_MODEL_H

#include <linux/types.h>

#include "text/geometry.h"

#define GPIOLCD_MAX_CHIPS	2

/**
 * struct gpiolcd_controller - how one make of controller wants to be treated
 * @power_on_ms: time from power until it listens
 * @clear_us: the longest that Clear or Home can take
 * @flag_delay_us: time from an instruction until its busy flag may be read
 * @oled: it wakes like a WS0010
 */
struct gpiolcd_controller {
	u16 power_on_ms;
	u16 clear_us;
	u8 flag_delay_us;
	bool oled;
};

/**
 * struct gpiolcd_model - a module; or, without a size, any glass on a controller
 * @name: as in its compatible
 * @controller: its controller
 * @vdd_mv: its supply
 * @vlcd_mv: VDD - V0 for the best contrast at 25 degrees
 * @cols: characters in a row
 * @rows: rows
 * @split: as in &struct gpiolcd_geometry
 */
struct gpiolcd_model {
	const char *name;
	const struct gpiolcd_controller *controller;
	u16 vdd_mv, vlcd_mv;
	u8 cols, rows;
	bool split;
};

/* Ends with a row that has no name. */
extern const struct gpiolcd_model gpiolcd_models[];

const struct gpiolcd_model *gpiolcd_model_find(const char *name);
struct gpiolcd_geometry gpiolcd_model_geometry(const struct gpiolcd_model *model);
int gpiolcd_geometry_parse(struct gpiolcd_geometry *geometry, const char *text);
int gpiolcd_geometry_complete(struct gpiolcd_geometry *geometry, const struct gpiolcd_model *model,
			      unsigned int enables, unsigned int buffer_width);

#endif
