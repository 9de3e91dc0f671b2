// SPDX-License-Identifier: GPL-2.0
/* The commands of the "inject" file: a word, and up to two numbers. */
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/ktime.h>
#include <linux/prandom.h>

#include "board/board.h"
#include "board/buttons.h"
#include "core/sim.h"
#include "inject.h"

/* Make @upset hit pulse number @pulse from now. If that is 0, it happens at once. */
static int inject_upset(struct lcdsim_panel *panel, enum lcdsim_upset upset, u32 pulse)
{
	if (!pulse && (upset == LCDSIM_LOST_PULSE || upset == LCDSIM_FLIPPED_BIT))
		return -EINVAL;

	panel->faults.upset = upset;
	panel->faults.countdown = pulse;
	if (!pulse)
		lcdsim_panel_upset(panel, 0, ktime_get_ns());
	return 0;
}

static void inject_interface(struct lcdsim_panel *panel, bool eight_bit, bool half_done, u8 nibble)
{
	unsigned int e;

	for (e = 0; e < panel->geometry.controllers; e++) {
		panel->controller[e].eight_bit = eight_bit;
		panel->controller[e].half_done = half_done;
		panel->controller[e].held = nibble << 4;
	}
}

/* Give the controller a whole instruction, as noise could. */
static void inject_instruction(struct lcdsim_controller *ctl, u8 code)
{
	bool narrow = !ctl->eight_bit;

	lcdsim_controller_write(ctl, false, code, 0);
	if (narrow)
		lcdsim_controller_write(ctl, false, code << 4, 0);
}

/* The chips on the board restart along with the panel. */
static void inject_replug(struct lcdsim *sim)
{
	u64 now = ktime_get_ns();

	lcdsim_panel_power(&sim->panel, false, now);
	if (sim->board)
		sim->board->chip->reset(sim, now);
	lcdsim_leds_reset(&sim->leds);
	lcdsim_panel_power(&sim->panel, true, now);
	sim->panel.upset_at = now;
}

/* Leave the controller and a PCF8574's pins as some other program might have, by @seed. */
static void inject_scramble(struct lcdsim *sim, u32 seed)
{
	struct lcdsim_controller *ctl = &sim->panel.controller[0];
	/* Memory of 0xff is the hardest case, since the panel then pulls no data line low. */
	static const u8 fills[] = { 0xff, ' ', 0x00, 0xbb, 0xef };
	unsigned int fill = seed % (ARRAY_SIZE(fills) + 2);
	u64 now = ktime_get_ns();
	struct rnd_state random;
	u8 dice[5];

	prandom_seed_state(&random, seed);
	prandom_bytes_state(&random, dice, sizeof(dice));
	if (sim->panel.host_pulls_up)
		sim->board->chip->write(sim, 0, 0, now);

	prandom_bytes_state(&random, ctl->ddram, sizeof(ctl->ddram));
	prandom_bytes_state(&random, ctl->cgram, sizeof(ctl->cgram));
	if (fill < ARRAY_SIZE(fills)) {
		memset(ctl->ddram, fills[fill], sizeof(ctl->ddram));
		memset(ctl->cgram, fills[fill], sizeof(ctl->cgram));
	}
	inject_interface(&sim->panel, dice[0] & BIT(0), (dice[0] & 3) == 2, dice[1] & 15);
	ctl->two_lines = dice[0] & BIT(2);
	ctl->increment = dice[0] & BIT(3);
	ctl->entry_shift = dice[0] & BIT(4);
	ctl->display = dice[0] & BIT(5);
	ctl->cursor = dice[0] & BIT(6);
	ctl->in_cgram = dice[0] & BIT(7);
	ctl->address = dice[2] % (ctl->in_cgram ? LCDSIM_CGRAM : 128);
	ctl->shift = dice[3] % LCDSIM_DDRAM;
	ctl->prefetched = ctl->ddram[0];
	ctl->function_sets = 3;
	ctl->configurable = false;

	if (sim->panel.host_pulls_up)
		sim->board->chip->write(sim, 0, dice[4], now);
}

/* A wire that breaks, or is mended, can change the level at the panel at once. */
static void inject_rewired(struct lcdsim_panel *panel)
{
	if (!panel->part.serial)
		lcdsim_panel_drive(panel, panel->levels, panel->driven, ktime_get_ns());
}

static int inject_command(struct lcdsim *sim, const char *word, u32 a, u32 b)
{
	struct lcdsim_panel *panel = &sim->panel;
	struct lcdsim_faults *faults = &panel->faults;

	if (!strcmp(word, "stray-pulse"))
		return inject_upset(panel, LCDSIM_STRAY_PULSE, a);
	if (!strcmp(word, "lost-pulse"))
		return inject_upset(panel, LCDSIM_LOST_PULSE, a);
	if (!strcmp(word, "power-loss"))
		return inject_upset(panel, LCDSIM_POWER_LOSS, a);
	if (!strcmp(word, "flip-bit") && b < 8) {
		faults->flipped = BIT(b);
		return inject_upset(panel, LCDSIM_FLIPPED_BIT, a);
	}

	if (!strcmp(word, "cgram") && a < 2 * LCDSIM_CGRAM) {
		panel->controller[a / LCDSIM_CGRAM].cgram[a % LCDSIM_CGRAM] ^= b;
	} else if (!strcmp(word, "ddram") && a < 2 * LCDSIM_DDRAM) {
		panel->controller[a / LCDSIM_DDRAM].ddram[a % LCDSIM_DDRAM] ^= b;
	} else if (!strcmp(word, "interface") && (a == 4 || a == 8)) {
		inject_interface(panel, a == 8, false, 0);
	} else if (!strcmp(word, "half-byte") && a < 16) {
		inject_interface(panel, false, true, a);
	} else if (!strcmp(word, "instruction") && a < 256) {
		inject_instruction(&panel->controller[0], a);
	} else if (!strcmp(word, "scramble")) {
		inject_scramble(sim, a);
	} else if (!strcmp(word, "stuck") && a < __ffs(LCDSIM_LED)) {
		*(b ? &faults->stuck_high : &faults->stuck_low) |= BIT(a);
		inject_rewired(panel);
	} else if (!strcmp(word, "open") && a < __ffs(LCDSIM_LED)) {
		faults->open |= BIT(a);
		inject_rewired(panel);
	} else if (!strcmp(word, "swap") && a < 8 && b < 8) {
		faults->swapped = BIT(a) | BIT(b);
	} else if (!strcmp(word, "stuck-flag")) {
		faults->flag_stuck_high = a;
		faults->flag_stuck_low = !a;
	} else if (!strcmp(word, "bus-down")) {
		WRITE_ONCE(sim->bus_faults.down, true);
	} else if (!strcmp(word, "sda-low")) {
		WRITE_ONCE(sim->bus_faults.sda_low, true);
	} else if (!strcmp(word, "bus-busy")) {
		WRITE_ONCE(sim->bus_faults.busy, true);
	} else if (!strcmp(word, "cut")) {
		sim->bus_faults.cut = a;
	} else if (!strcmp(word, "hang")) {
		WRITE_ONCE(sim->bus_faults.hang, a ?: 1);
	} else if (!strcmp(word, "time-out") && a) {
		WRITE_ONCE(sim->bus_faults.timeout_ms, a);
	} else if (!strcmp(word, "lose-acks")) {
		sim->bus_faults.acks_lost = a;
		sim->bus_faults.acks_kept = b;
	} else if (!strcmp(word, "fail-set")) {
		sim->bus_faults.failed_set = a ?: 1;
	} else if (!strcmp(word, "fail-call") && a) {
		sim->bus_faults.calls_kept = a - 1;
		sim->bus_faults.calls_failed = b ?: 1;
	} else if (!strcmp(word, "replug")) {
		inject_replug(sim);
	} else if (!strcmp(word, "press")) {
		lcdsim_buttons_press(sim, a);
	} else if (!strcmp(word, "panic-turning")) {
		sim->panic_countdown = a;
	} else if (!strcmp(word, "supply-down")) {
		WRITE_ONCE(sim->supply_down, true);
	} else if (!strcmp(word, "temperature")) {
		WRITE_ONCE(sim->analog.temperature_mc, a);
	} else if (!strcmp(word, "heal")) {
		bool control = (faults->stuck_low | faults->stuck_high | faults->open) & ~LCDSIM_DB;

		*faults = (struct lcdsim_faults) {};
		if (control)
			inject_rewired(panel);
		sim->bus_faults = (struct lcdsim_bus_faults) {};
		WRITE_ONCE(sim->supply_down, false);
	} else if (!strcmp(word, "watch")) {
		lcdsim_panel_watch(panel);
	} else if (!strcmp(word, "zero")) {
		panel->counters = (struct lcdsim_counters) {};
	} else {
		return -EINVAL;
	}
	return 0;
}

int lcdsim_inject(struct lcdsim *sim, const char *command)
{
	unsigned long flags;
	int a = 0, b = 0;
	char word[16];
	int ret;

	if (sscanf(command, "%15s %i %i", word, &a, &b) < 1)
		return -EINVAL;

	raw_spin_lock_irqsave(&sim->lock, flags);
	ret = inject_command(sim, word, a, b);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	wake_up_all(&sim->released);
	return ret;
}
