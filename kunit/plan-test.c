// SPDX-License-Identifier: GPL-2.0
/* The exact instructions, where the datasheets prescribe them or speed depends on them. */
#include <kunit/test.h>

#include "stages.h"

static const struct plan_case {
	const char *name, *model;
	bool eight_bit;
	const char *before;	/* NULL: the panel is cold */
	const char *written;
	const char *ops;	/* a pulse has !, data has =, and the long wait for a voltage ~ */
} plan_cases[] = {
	{ "4-bit init", "hd44780", false, NULL, "", "!38 !38 !38 !20 28 28 06 08 01 0c " },
	{ "8-bit init", "hd44780", true, NULL, "", "!38 !38 !38 38 38 06 08 01 0c " },
	{ "OLED init", "ws0010", false, NULL, "",
	  "!00 !80 !00 !00 !00 !00 !00 !20 28 28 17 06 08 01 0c " },
	{ "address after Clear", "hd44780", true, NULL, "a",
	  "!38 !38 !38 38 38 06 08 01 80 =61 0c " },
	{ "ST7032 init", "st7032", true, NULL, "",
	  "!38 !38 !38 39 14 70 56 6c~ 38 06 08 01 0c " },
	{ "KS0073 init for two rows", "ks0073", false, NULL, "",
	  "!38 !38 !38 !20 2c 08 06 02 28 06 08 01 0c " },
	{ "nothing changes", "hd44780", false, "ab", "\rab", "" },
	{ "text goes on", "hd44780", false, "ab", "cd", "=63 =64 " },
	{ "one cell", "hd44780", false, "T=21", "\fT=22", "83 =32 " },
	{ "no address ends in 2", "hd44780", false, "abc", "\e[1;3Hx", "81 =62 =78 " },
	{ "nor that of a cursor", "hd44780", false, "abc", "\e[1;3H\e[?25h", "81 =62 0e " },
	{ "except on 8 bits", "hd44780", true, "abc", "\e[1;3Hx", "82 =78 " },
	{ "second row", "hd44780", false, "a", "\nb", "c0 =62 " },
	{ "cursor comes last", "hd44780", false, "a", "b\e[?25h\e[2;2H", "=62 c1 0e " },
	{ "a shift moves the text", "hd44780", false, "a", "\e[LR", "=61 80 =20 " },
	{ "glyph before its cell", "hd44780", false, "a", "▁",
	  "40 =00 =00 =00 =00 =00 =00 =00 =1f 81 =00 " },
	{ "cached glyph", "hd44780", false, "▁", "▁", "=00 " },
};

static void describe_plan(const struct plan_case *plan, char *description)
{
	strscpy(description, plan->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(plan, plan_cases, describe_plan);

#define OPS_SIZE	256

static char *ops_for(struct kunit *test, struct stages *stages, const char *text)
{
	char *ops = kunit_kzalloc(test, OPS_SIZE, GFP_KERNEL);
	struct gpiolcd_op op;
	int length = 0;

	KUNIT_ASSERT_NOT_NULL(test, ops);
	stages_write(stages, text);
	while (length < 200 && gpiolcd_plan_next(&stages->plan, &stages->frame, true, &op))
		length += sprintf(ops + length, "%s%02x%s ",
				  op.kind == GPIOLCD_OP_PULSE ? "!" :
				  op.kind == GPIOLCD_OP_WRITE ? "=" : "", op.byte,
				  op.wait == GPIOLCD_WAIT_SETTLE ? "~" : "");
	return ops;
}

static struct stages *stages_before(struct kunit *test, const struct plan_case *plan)
{
	struct stages *stages = kunit_kzalloc(test, sizeof(*stages), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, stages);
	stages_init(stages, plan->model);
	stages->plan.eight_bit = plan->eight_bit;
	if (plan->before)
		ops_for(test, stages, plan->before);
	return stages;
}

static void text_gives_ops(struct kunit *test)
{
	const struct plan_case *plan = test->param_value;
	struct stages *stages = stages_before(test, plan);

	KUNIT_EXPECT_STREQ(test, ops_for(test, stages, plan->written), plan->ops);
}

static const struct plan_case repair_cases[] = {
	{ "4-bit", "hd44780", false, "a", "",
	  "!80 !30 !80 !20 28 28 06 0c 02 !28 !80 !80 !30 80 =61 " },
	{ "8-bit", "hd44780", true, "a", "", "!38 !38 !38 38 38 06 0c 02 80 =61 " },
	{ "with a cursor", "hd44780", false, "\e[?25h", "", "0c !80 !30 !80 !20 28 28 06 0c 02 " },
	{ "WS0010", "ws0010", false, "a", "",
	  "!80 !30 !80 !20 28 !20 !80 !80 !30 17 06 0c 02 " },
	{ "ST7036", "st7036", false, "a", "", "!80 !30 !80 !20 29 " },
	{ "KS0073", "ks0073", false, "a", "", "!80 !30 !80 !20 2c " },
};

KUNIT_ARRAY_PARAM(repair, repair_cases, describe_plan);

/* The table has only the first ops of each pass. */
static void routine_pass_is_quiet(struct kunit *test)
{
	const struct plan_case *plan = test->param_value;
	struct stages *stages = stages_before(test, plan);
	char *ops;

	gpiolcd_plan_mark_stale(&stages->plan, false);
	ops = ops_for(test, stages, plan->written);
	ops[strlen(plan->ops)] = '\0';
	KUNIT_EXPECT_STREQ(test, ops, plan->ops);
}

/* A panel that is out of step reads wrong everywhere, and only the next pass can help it. */
static void pass_ends_whatever_it_reads(struct kunit *test)
{
	static const struct plan_case plan = { .model = "hd44780", .before = "abc\n▁" };
	struct stages *stages = stages_before(test, &plan);
	int ops = 0, wrong = 0;
	struct gpiolcd_op op;

	stages->plan.can_read = true;
	gpiolcd_plan_mark_stale(&stages->plan, false);
	while (++ops < 1000 && gpiolcd_plan_next(&stages->plan, &stages->frame, true, &op)) {
		op.byte = 0x15;
		if (op.kind == GPIOLCD_OP_READ)
			wrong += gpiolcd_plan_found(&stages->plan, &op);
	}
	KUNIT_EXPECT_LT(test, ops, 1000);
	KUNIT_EXPECT_EQ(test, wrong, stages->frame.cells + GPIOLCD_GLYPH_ROWS);
}

static void guesses_hold(struct kunit *test, struct stages *stages, bool repair, int ops)
{
	enum gpiolcd_op_kind guess = GPIOLCD_OP_INSTRUCTION;
	struct gpiolcd_op op;

	while (gpiolcd_plan_next(&stages->plan, &stages->frame, repair, &op)) {
		if (op.kind != GPIOLCD_OP_PULSE)
			KUNIT_EXPECT_EQ(test, op.kind, (u8)guess);
		guess = gpiolcd_plan_guess(&stages->plan, &stages->frame, repair);
		ops--;
	}
	KUNIT_EXPECT_EQ(test, guess, GPIOLCD_OP_INSTRUCTION);
	KUNIT_EXPECT_LE(test, ops, 0);
}

static void next_op_is_guessed(struct kunit *test)
{
	static const struct plan_case plan = { .model = "hd44780", .before = "T=21 C" };
	struct stages *stages = stages_before(test, &plan);

	stages_write(stages, "\fT=22 F\n0123456789abcdef");
	guesses_hold(test, stages, false, 21);
	gpiolcd_plan_mark_stale(&stages->plan, false);
	guesses_hold(test, stages, true, 34);
}

static struct kunit_case plan_test_cases[] = {
	KUNIT_CASE_PARAM(text_gives_ops, plan_gen_params),
	KUNIT_CASE_PARAM(routine_pass_is_quiet, repair_gen_params),
	KUNIT_CASE(pass_ends_whatever_it_reads),
	KUNIT_CASE(next_op_is_guessed),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "gpiolcd-plan",
	.test_cases = plan_test_cases,
};

kunit_test_suite(plan_suite);
