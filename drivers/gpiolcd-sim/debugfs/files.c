// SPDX-License-Identifier: GPL-2.0
/* The simulator's files; Documentation/simulator.md describes them. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/uaccess.h>

#include "board/board.h"
#include "core/sim.h"
#include "draw.h"
#include "files.h"
#include "inject.h"
#include "model/visible.h"

static const char *const breach_names[LCDSIM_BREACHES] = {
	[LCDSIM_E_CYCLE]	= "e_cycle",
	[LCDSIM_E_HIGH]		= "e_high",
	[LCDSIM_ADDRESS_SETUP]	= "address_setup",
	[LCDSIM_ADDRESS_HOLD]	= "address_hold",
	[LCDSIM_DATA_SETUP]	= "data_setup",
	[LCDSIM_DATA_HOLD]	= "data_hold",
	[LCDSIM_READ_DELAY]	= "read_delay",
	[LCDSIM_BUSY]		= "busy",
	[LCDSIM_POWER_ON]	= "power_on",
	[LCDSIM_EARLY_FLAG]	= "early_flag",
	[LCDSIM_CONTENTION]	= "contention",
	[LCDSIM_I2C_READ]	= "i2c_read",
	[LCDSIM_ATOMIC_TURN]	= "atomic_turn",
	[LCDSIM_OVERDRIVE]	= "overdrive",
	[LCDSIM_WEAK_HIGH]	= "weak_high",
	[LCDSIM_I2C_CLOCK]	= "i2c_clock",
};

#define SHOW(s, from, field) seq_printf(s, #field " %lld\n", (long long)(*(from)).field)

static void draw_counters(struct seq_file *s, const struct lcdsim_panel *panel)
{
	const struct lcdsim_counters *counters = &panel->counters;
	unsigned int i, total = 0;

	for (i = 0; i < LCDSIM_BREACHES; i++) {
		seq_printf(s, "%s %u\n", breach_names[i], counters->breaches[i]);
		total += counters->breaches[i];
	}
	seq_printf(s, "breaches %u\n", total);

	SHOW(s, counters, pulses);
	SHOW(s, counters, reads);
	SHOW(s, counters, rw_rises);
	SHOW(s, counters, blank_frames);
	SHOW(s, counters, glyph_changes);
	if (panel->watched)
		SHOW(s, counters, disturbances);
	SHOW(s, counters, transfers);
	SHOW(s, counters, longest_transfer_ns);
	SHOW(s, counters, stray_writes);
	SHOW(s, counters, bytes_written);
	SHOW(s, counters, register_writes);
	SHOW(s, counters, stack_buffers);
	SHOW(s, counters, questions);
	SHOW(s, counters, led_resets);
	SHOW(s, &counters->activity, instructions);
	SHOW(s, &counters->activity, clears);
	SHOW(s, &counters->activity, display_offs);
	SHOW(s, &counters->activity, ddram_writes);
	SHOW(s, &counters->activity, cgram_writes);
	SHOW(s, &counters->activity, bad_addresses);
	SHOW(s, &counters->activity, lit_changes);
}

static void draw_state(struct seq_file *s, const struct lcdsim_panel *panel)
{
	const struct lcdsim_controller *ctl = &panel->controller[0];
	const struct lcdsim_analog *analog = &((struct lcdsim *)s->private)->analog;
	unsigned int row = 0, column = 0;

	SHOW(s, panel, powered);
	SHOW(s, ctl, eight_bit);
	SHOW(s, ctl, half_done);
	SHOW(s, ctl, two_lines);
	SHOW(s, ctl, tall_font);
	SHOW(s, ctl, display);
	SHOW(s, ctl, cursor);
	SHOW(s, ctl, blink);
	SHOW(s, ctl, increment);
	SHOW(s, ctl, entry_shift);
	seq_printf(s, "shift %u\n", ctl->shift % lcdsim_controller_line_length(ctl));
	SHOW(s, ctl, font_table);
	SHOW(s, ctl, extension);
	seq_printf(s, "drive bias=%x,booster=%d,follower=%d,gain=%u,contrast=%u\n", ctl->bias,
		   ctl->booster, ctl->follower, ctl->gain, ctl->contrast);
	seq_printf(s, "oled %*phC,set=%d,reversed=%d,regulator=%d,scroll=%u\n",
		   (int)sizeof(ctl->oled), ctl->oled, ctl->in_oled_set, ctl->reversed,
		   !ctl->regulator_off, ctl->scroll);

	seq_puts(s, "cursor_at ");
	for (; lcdsim_find_cursor(panel, &row, &column); column++)
		seq_printf(s, "(%u,%u)", column, row);
	seq_printf(s, "\nled %d\n", !!(panel->levels & LCDSIM_LED));
	seq_printf(s, "rgb %d%d%d\n", !!(panel->levels & LCDSIM_RED),
		   !!(panel->levels & LCDSIM_GREEN), !!(panel->levels & LCDSIM_BLUE));
	seq_printf(s, "led_chip %4phC\n", ((struct lcdsim *)s->private)->leds.brightness);

	seq_printf(s, "pwm0_permille %d\n", analog->pwm_permille[0]);
	seq_printf(s, "pwm1_permille %d\n", analog->pwm_permille[1]);
	SHOW(s, analog, dac_uv);
	SHOW(s, analog, regulator_uv);
}

/* These are not in the state file, which tests compare, since some change at every transfer. */
static void draw_board(struct seq_file *s, const struct lcdsim_panel *panel)
{
	struct lcdsim *sim = s->private;

	seq_printf(s, "hung %d\n", atomic_read(&sim->hung));
	SHOW(s, &sim->bus_faults, calls_failed);
	seq_printf(s, "button_reads %u\n", sim->buttons.reads);
	if (sim->leds.chip == LCDSIM_SN3193)
		seq_printf(s, "led_current_ua %u\n", lcdsim_sn3193_current_ua(&sim->leds));
	if (sim->board && sim->board->chip->show)
		sim->board->chip->show(sim, s);
}

static void draw_times(struct seq_file *s, const struct lcdsim_panel *panel)
{
	seq_printf(s, "busy_until %llu\n", max(panel->controller[0].busy_until,
					       panel->controller[1].busy_until));
	SHOW(s, panel, upset_at);
}

static void draw_memory(struct seq_file *s, const struct lcdsim_panel *panel)
{
	unsigned int e;

	for (e = 0; e < panel->geometry.controllers; e++) {
		const struct lcdsim_controller *ctl = &panel->controller[e];

		seq_printf(s, "ddram%u %40phN%40phN\n", e, ctl->ddram,
			   ctl->ddram + lcdsim_controller_size(ctl) / 2);
		seq_printf(s, "cgram%u %64phN\n", e, ctl->cgram);
	}
}

static int show_snapshot(struct seq_file *s,
			 void (*draw)(struct seq_file *, const struct lcdsim_panel *))
{
	struct lcdsim *sim = s->private;
	struct lcdsim_panel panel;
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	panel = sim->panel;
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	draw(s, &panel);
	return 0;
}

#define VIEW(name, draw)					\
static int name##_show(struct seq_file *s, void *unused)	\
{								\
	return show_snapshot(s, draw);				\
}								\
DEFINE_SHOW_ATTRIBUTE(name)

VIEW(glass, lcdsim_draw_framed);
VIEW(text, lcdsim_draw_text);
VIEW(cells, lcdsim_draw_cells);
VIEW(memory, draw_memory);
VIEW(state, draw_state);
VIEW(counters, draw_counters);
VIEW(board, draw_board);
VIEW(times, draw_times);

static ssize_t inject_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	char command[48] = "";

	if (count >= sizeof(command))
		return -EINVAL;
	if (copy_from_user(command, from, count))
		return -EFAULT;
	return lcdsim_inject(file->private_data, command) ?: count;
}

static const struct file_operations inject_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = inject_write,
};

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

int lcdsim_debugfs_add(struct lcdsim *sim, struct dentry *root)
{
	struct dentry *folder = debugfs_create_dir(sim->name, root);
	struct lcdsim_part *part = &sim->panel.part;

	debugfs_create_file("glass", 0444, folder, sim, &glass_fops);
	debugfs_create_file("text", 0444, folder, sim, &text_fops);
	debugfs_create_file("cells", 0444, folder, sim, &cells_fops);
	debugfs_create_file("memory", 0444, folder, sim, &memory_fops);
	debugfs_create_file("state", 0444, folder, sim, &state_fops);
	debugfs_create_file("counters", 0444, folder, sim, &counters_fops);
	debugfs_create_file("board", 0444, folder, sim, &board_fops);
	debugfs_create_file("times", 0444, folder, sim, &times_fops);
	debugfs_create_file("inject", 0200, folder, sim, &inject_fops);
	debugfs_create_u32("instruction_ns", 0644, folder, &part->instruction_ns);
	debugfs_create_u32("data_ns", 0644, folder, &part->data_ns);
	debugfs_create_u32("clear_ns", 0644, folder, &part->clear_ns);
	debugfs_create_u32("latency_us", 0644, folder, &sim->latency_us);
	if (sim->bus_hz)
		debugfs_create_u32("bus_hz", 0644, folder, &sim->bus_hz);
	return devm_add_action_or_reset(sim->dev, remove_folder, folder);
}
