/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_STAGES_H
#define GPIOLCD_STAGES_H

#include "controller/model.h"
#include "controller/plan.h"
#include "controller/render.h"
#include "text/terminal.h"

/* The driver's stages from text to a plan, for a 16x2 panel at 3.3 V. Too big for a stack. */
struct stages {
	const struct gpiolcd_model *model;
	struct gpiolcd_terminal terminal;
	struct gpiolcd_display_state display;
	struct gpiolcd_screen screen;
	struct gpiolcd_frame frame;
	struct gpiolcd_plan plan;
};

/* @stages must be zeroed. The panel starts cold, on a 4-bit bus. */
static inline void stages_init(struct stages *stages, const char *model)
{
	struct gpiolcd_geometry geometry = { 16, 2 };

	stages->model = gpiolcd_model_find(model);
	gpiolcd_geometry_complete(&geometry, stages->model, 1, 0);
	stages->display.rom = gpiolcd_roms;
	gpiolcd_screen_init(&stages->screen, &stages->display, &geometry);
	stages->frame.drive = gpiolcd_controller_drive(stages->model->controller, &geometry,
						       3300000);
	stages->plan.count = 1;
}

/* Writes @text to the screen, and renders that into the frame. */
static inline void stages_write(struct stages *stages, const char *text)
{
	gpiolcd_terminal_write(&stages->terminal, &stages->screen, text, strlen(text));
	gpiolcd_render(&stages->frame, &stages->screen, stages->model->controller);
}

#endif
