/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_MODEL_H
#define GPIOLCD_MODEL_H

#include <linux/types.h>

#include "controller.h"
#include "text/geometry.h"

/**
 * struct gpiolcd_model - a module; or, without a size, any glass on a controller
 * @vendor: the first part of its compatible
 * @name: the second
 * @controller: its controller
 * @vdd_mv: its supply
 * @vlcd_mv: VDD - V0 for the best contrast at 25 degrees
 * @cols: characters in a row
 * @rows: rows
 * @split: as in &struct gpiolcd_geometry
 */
struct gpiolcd_model {
	const char *vendor, *name;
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
