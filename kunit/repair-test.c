// SPDX-License-Identifier: GPL-2.0
/*
 * One routine repair pass has to heal a 4-bit panel, whichever pulse a fault has hit. Some faults
 * only do lasting damage at one pulse in hundreds, so every pulse of a pass and of an update is
 * tried, against the simulator's controller.
 */
#include <kunit/test.h>

#include "controller/timing.h"
#include "gpiolcd-sim/model/controller.h"
#include "stages.h"

#define FLOATING	0x0f
#define GROUNDED	0x00

enum fault { POWER_CUT, STRAY_PULSE, LOST_PULSE };

static const char *const fault_names[] = { "a power cut", "a stray pulse", "a lost pulse" };

/* A pulse takes 1 us on GPIO lines, 200 on a backpack at 100 kHz, and 1000 on a USB adapter. */
static const struct repair_case {
	const char *name, *model;
	enum lcdsim_make make;
	u8 unwired;			/* the levels of DB0-3 */
	unsigned int slowest_us;	/* the slowest pulses at which every power cut is healed */
} repair_cases[] = {
	{ "HD44780, floating", "hd44780", LCDSIM_HD44780, FLOATING, 200 },
	{ "HD44780, grounded", "hd44780", LCDSIM_HD44780, GROUNDED, 200 },
	{ "WS0010, floating", "ws0010", LCDSIM_WS0010, FLOATING, 1000 },
	{ "WS0010, grounded", "ws0010", LCDSIM_WS0010, GROUNDED, 1000 },
	{ "ST7036, floating", "st7036", LCDSIM_ST7036, FLOATING, 50 },
	{ "ST7036, grounded", "st7036", LCDSIM_ST7036, GROUNDED, 50 },
	{ "KS0073, floating", "ks0073", LCDSIM_KS0073, FLOATING, 200 },
	{ "KS0073, grounded", "ks0073", LCDSIM_KS0073, GROUNDED, 200 },
};

static void describe_repair(const struct repair_case *repair, char *description)
{
	strscpy(description, repair->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(repair, repair_cases, describe_repair);

struct bench {
	const struct repair_case *repair;
	struct stages stages;
	struct gpiolcd_frame frames[2];
	struct lcdsim_part part;
	struct lcdsim_activity activity;
	struct lcdsim_controller healthy, hit;
	enum fault fault;
	int countdown;		/* the fault hits the pulse that brings this to 0 */
	u64 now, pulse_ns;
};

/* Pulses are ignored until the power-on reset is over, so the time that counts is its end. */
static void power_on(struct lcdsim_controller *controller)
{
	lcdsim_controller_power_on(controller, 0);
	controller->busy_until = 0;
}

/* A controller ignores pulses while it is busy: for 4.1 ms after its first Function Set. */
static void offer(struct bench *bench, struct lcdsim_controller *controller, bool rs, u8 lines)
{
	if (bench->now >= controller->busy_until)
		lcdsim_controller_write(controller, rs, lines, bench->now);
}

static void pulse(struct bench *bench, bool rs, u8 nibble)
{
	u8 lines = nibble << 4 | bench->repair->unwired;
	bool is_hit = !--bench->countdown;

	bench->now += bench->pulse_ns;
	offer(bench, &bench->healthy, rs, lines);
	if (is_hit && bench->fault == POWER_CUT)
		power_on(&bench->hit);
	if (is_hit && bench->fault == STRAY_PULSE)
		offer(bench, &bench->hit, rs, lines);
	if (!is_hit || bench->fault != LOST_PULSE)
		offer(bench, &bench->hit, rs, lines);
}

static void send_frame(struct bench *bench, unsigned int frame, bool with_pass)
{
	struct gpiolcd_plan *plan = &bench->stages.plan;
	struct gpiolcd_timing timing = {};
	struct gpiolcd_op op;

	if (with_pass)
		gpiolcd_plan_mark_stale(plan, false);
	while (gpiolcd_plan_next(plan, &bench->frames[frame], true, &op)) {
		pulse(bench, op.kind == GPIOLCD_OP_WRITE, op.byte >> 4);
		if (op.kind != GPIOLCD_OP_PULSE)
			pulse(bench, op.kind == GPIOLCD_OP_WRITE, op.byte & 0xf);
		gpiolcd_timing_begin(&timing, bench->frames[frame].controller, op.wait);
		bench->now += timing.due;
	}
}

static bool modes_are_equal(const struct lcdsim_controller *a, const struct lcdsim_controller *b)
{
	return a->eight_bit == b->eight_bit && a->half_done == b->half_done &&
	       a->two_lines == b->two_lines && a->four_lines == b->four_lines &&
	       a->tall_font == b->tall_font && a->font_table == b->font_table &&
	       a->extension == b->extension && a->shift == b->shift && a->scan == b->scan &&
	       a->display == b->display && a->cursor == b->cursor && a->blink == b->blink &&
	       a->address == b->address && a->oled_lit == b->oled_lit &&
	       a->power_down == b->power_down && a->contrast == b->contrast &&
	       a->follower == b->follower;
}

static bool is_healed(const struct bench *bench)
{
	const struct lcdsim_controller *healthy = &bench->healthy, *hit = &bench->hit;
	unsigned int place;

	for (place = 0; place < bench->frames[1].cells; place++) {
		u8 address = gpiolcd_frame_address(&bench->frames[1], place) & 0x7f;
		int cell = lcdsim_controller_cell(healthy, address);

		if (hit->ddram[cell] != healthy->ddram[cell])
			return false;
	}
	return !memcmp(healthy->cgram, hit->cgram, GPIOLCD_GLYPH_ROWS) &&
	       modes_are_equal(healthy, hit);
}

/* Returns false if the pass and the update have fewer pulses than @at. */
static bool inject_and_repair(struct bench *bench, int at)
{
	bool has_hit;

	power_on(&bench->healthy);
	power_on(&bench->hit);
	gpiolcd_plan_restart(&bench->stages.plan);
	bench->countdown = 0;
	send_frame(bench, 0, false);

	bench->countdown = at;
	send_frame(bench, 0, true);
	send_frame(bench, 1, false);
	has_hit = bench->countdown <= 0;

	bench->countdown = 0;
	send_frame(bench, 1, true);
	return has_hit;
}

static void set_up(struct bench *bench, const struct repair_case *repair)
{
	/* The second text changes the third column, whose address ends in the nibble 2. */
	static const char *const texts[] = { "▁ 22\"C\n23#3", "\f▁ 32\"C\n232B\e[2;3H\e[?25h" };
	unsigned int i;

	bench->repair = repair;
	bench->part = (struct lcdsim_part) {
		.make = repair->make, .glyph_slots = GPIOLCD_GLYPHS,
		.instruction_ns = 30000, .data_ns = 36000, .clear_ns = 1600000,
	};
	bench->healthy.part = &bench->part;
	bench->healthy.activity = &bench->activity;
	bench->hit = bench->healthy;

	stages_init(&bench->stages, repair->model);
	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		stages_write(&bench->stages, texts[i]);
		bench->frames[i] = bench->stages.frame;
	}
}

static void try_every_pulse(struct kunit *test, struct bench *bench, enum fault fault,
			    unsigned int pulse_us)
{
	int at;

	bench->fault = fault;
	bench->pulse_ns = pulse_us * NSEC_PER_USEC;
	for (at = 1; inject_and_repair(bench, at); at++)
		KUNIT_EXPECT_TRUE_MSG(test, is_healed(bench), "after %s at pulse %d, of %u us each",
				      fault_names[fault], at, pulse_us);
	KUNIT_EXPECT_GT(test, at, 100);
}

static void one_pass_heals_any_pulse(struct kunit *test)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bench);
	set_up(bench, test->param_value);
	try_every_pulse(test, bench, STRAY_PULSE, 1);
	try_every_pulse(test, bench, LOST_PULSE, 1);
	try_every_pulse(test, bench, POWER_CUT, 1);
	try_every_pulse(test, bench, POWER_CUT, bench->repair->slowest_us);
}

static struct kunit_case repair_test_cases[] = {
	KUNIT_CASE_PARAM(one_pass_heals_any_pulse, repair_gen_params),
	{ }
};

static struct kunit_suite repair_suite = {
	.name = "gpiolcd-repair",
	.test_cases = repair_test_cases,
};

kunit_test_suite(repair_suite);
