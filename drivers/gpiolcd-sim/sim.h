/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_SIM_H
#define LCDSIM_SIM_H

#include <linux/device.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>

#include "panel.h"

struct seq_file;

/* What the parts around the panel are set to; an output that is off reads -1. */
struct lcdsim_analog {
	int pwm_permille[2];
	int dac_uv;
	int regulator_uv;
	int temperature_mc;
};

struct lcdsim {
	struct device *dev;
	raw_spinlock_t lock;		/* protects the panel */
	struct lcdsim_panel panel;
	struct lcdsim_analog analog;
	bool bus_down, supply_down;
	bool switched;			/* a regulator decides on the power */
	struct notifier_block on_panic;
};

int lcdsim_gpio_add(struct lcdsim *sim);
int lcdsim_backpack_add(struct lcdsim *sim);
int lcdsim_analog_add(struct lcdsim *sim);
int lcdsim_debugfs_add(struct lcdsim *sim, struct dentry *root);

void lcdsim_power(struct lcdsim *sim, bool on);
int lcdsim_inject(struct lcdsim *sim, const char *command);

void lcdsim_draw_text(struct seq_file *s, const struct lcdsim_panel *panel);
void lcdsim_draw_cells(struct seq_file *s, const struct lcdsim_panel *panel);
void lcdsim_draw_glass(struct seq_file *s, const struct lcdsim_panel *panel);

#endif
