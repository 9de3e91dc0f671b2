// SPDX-License-Identifier: GPL-2.0
/* A dialog in which the user enters one number, or several, such as the four of an address. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "dialog/number-editor.h"
#include "display/update.h"

/* Within these limits a double holds every value exactly, counted in its last decimal place. */
#define MAX_DECIMALS	4
#define MAX_MAGNITUDE	1e11
#define NUMBER_SIZE	24
#define MAX_NUMBERS	4

/* All values are integers that count the last decimal place: 21.5 is 215. */
struct number {
	long long min, max, step, value;
	int decimals;
};

/**
 * struct number_editor - the numbers that are being entered
 * @numbers: the numbers
 * @count: how many there are
 * @separator: what stands between them
 * @digits: each is padded with zeros to this many
 * @current: the index of the one that keys change
 * @is_typed: the last key has typed a digit of that one
 * @last_step: when a key has last changed it
 */
struct number_editor {
	struct number numbers[MAX_NUMBERS];
	int count;
	char separator;
	int digits, current;
	bool is_typed;
	long long last_step;
};

static long long scale_number(const struct number *number, double value)
{
	int i;

	for (i = 0; i < number->decimals; i++)
		value *= 10;
	return value + (value < 0 ? -0.5 : 0.5);
}

static bool scan_bounded(const char *text, double *value)
{
	return *text && !*scan_decimal(text, value) && fabs(*value) < MAX_MAGNITUDE;
}

static void parse_range(struct number *number, const char *range)
{
	char *rest = text_of("%s", range), *part;
	double values[3] = { 0, 0, 1 };
	int count = 0;

	while (rest && count < ARRAY_SIZE(values)) {
		part = strsep(&rest, ":");
		if (part[strspn(part, "+-0123456789.,")] || !scan_bounded(part, &values[count++])) {
			count = 0;
			break;
		}
		part += strcspn(part, ".,");
		number->decimals = max(number->decimals, (int)strlen(part) - 1);
	}
	if (rest || count < 2)
		die(STATUS_USAGE, "--number takes MIN:MAX[:STEP], as in 5:30:0.5, not '%s'", range);
	if (number->decimals > MAX_DECIMALS)
		die(STATUS_USAGE, "--number takes up to %d decimal places", MAX_DECIMALS);

	number->min = scale_number(number, values[0]);
	number->max = scale_number(number, values[1]);
	number->step = scale_number(number, values[2]);
	if (number->max < number->min || number->step <= 0)
		die(STATUS_USAGE, "--number needs a MAX of at least MIN, and a STEP above 0");
	number->max -= (number->max - number->min) % number->step;
	number->value = number->min;
}

/* A stored setting may be outside of the range or between steps, and still has to be editable. */
static void start_at_nearest(struct number *number, const char *initial)
{
	long long offset;
	double value;

	if (!scan_bounded(initial, &value))
		die(STATUS_USAGE, "--default must be a number, not '%s'", initial);
	offset = clamp(scale_number(number, value), number->min, number->max) - number->min;
	number->value = number->min + (offset + number->step / 2) / number->step * number->step;
}

/* Write the first @count numbers, each at its lowest for a @which of -1, or its highest for 1. */
static int format_numbers(const struct number_editor *editor, int count, int which,
			  char text[NUMBER_SIZE])
{
	const struct number *number;
	int length = 0;

	for (number = editor->numbers; number < editor->numbers + count; number++) {
		long long value = which < 0 ? number->min : which ? number->max : number->value;

		if (length)
			text[length++] = editor->separator;
		length += snprintf(text + length, NUMBER_SIZE - length, "%0*.*f", editor->digits,
				   number->decimals, (double)value / scale_number(number, 1));
	}
	return length;
}

/* Of several numbers, the cursor marks the current one, and a narrow display follows it. */
static void draw_numbers(struct dialog *dialog, const struct number_editor *editor)
{
	int row = dialog->title_rows + 1, widest, column, cursor, hidden;
	char text[NUMBER_SIZE];

	widest = format_numbers(editor, editor->count, -1, text);
	widest = max(widest, format_numbers(editor, editor->count, 1, text));
	column = dialog_draw_inline_title(dialog, widest);
	cursor = column + format_numbers(editor, editor->current + 1, 0, text) - 1;
	hidden = max(cursor - (int)dialog->display.info.cols, 0);

	format_numbers(editor, editor->count, 0, text);
	if (editor->count == 1) {
		update_marquee(&dialog->update, row, column, text);
	} else {
		update_field(&dialog->update, row, column, 0, text + hidden);
		update_printf(&dialog->update, "\e[%d;%dH\e[?25h", row, cursor - hidden);
	}
	dialog_show(dialog);
}

/*
 * How many steps a key makes. After two seconds, a held key gets three times as fast each
 * second, up to a fifth of the range per second. So 5000 steps take about ten seconds.
 */
static long long steps_of_key(const struct number_editor *editor, const struct key_event *key)
{
	const struct number *number = &editor->numbers[editor->current];
	long long fastest = (number->max - number->min) / number->step / 5, per_second = 10;
	long long speeding_for = key->time - key->pressed_at - 2 * SECOND;
	long long interval = min(key->time - editor->last_step, SECOND / 4);

	if (speeding_for <= 0)
		return 1;
	for (; speeding_for > 0 && per_second < fastest; speeding_for -= SECOND)
		per_second = min(per_second * 3, fastest);
	return max((double)per_second * interval / SECOND + 0.5, 1);
}

static void step_number(struct number_editor *editor, const struct key_event *key, bool goes_round)
{
	struct number *number = &editor->numbers[editor->current];
	long long end = key->increases ? number->max : number->min;
	long long steps = steps_of_key(editor, key);

	if (goes_round && number->value == end)
		number->value = number->min + number->max - end;
	else
		number->value += (key->increases ? steps : -steps) * number->step;
	number->value = clamp(number->value, number->min, number->max);
	editor->last_step = key->time;
}

/* A digit that would make the number too large starts it again. */
static void type_digit(struct number_editor *editor, int digit)
{
	struct number *number = &editor->numbers[editor->current];
	long long longer = number->value * 10 + digit;

	number->value = editor->is_typed && longer <= number->max ? longer : digit;
}

/* Apply a key to one of several numbers. Returns false if that cancels the dialog. */
static bool edit_one_of_several(struct number_editor *editor, const struct keys *keys,
				struct key_event *key)
{
	if (key->code == KEY_RIGHT && !keys->has_up_down) {
		key->increases = true;
		step_number(editor, key, true);
	} else if (key->code == KEY_UP || key->code == KEY_DOWN) {
		step_number(editor, key, key->action != REPEATED);
	} else if (isdigit((u8)key->character)) {
		type_digit(editor, key->character - '0');
	} else if (key->code == KEY_LEFT && key->action == PRESSED && !editor->current) {
		return false;
	} else if (key->code == KEY_LEFT) {
		editor->current = max(editor->current - 1, 0);
	} else if (key->code == KEY_RIGHT || key->code == KEY_SELECT ||
		   key->character == editor->separator) {
		editor->current = min(editor->current + 1, editor->count - 1);
	}
	if (key->code != KEY_LEFTSHIFT && key->code != KEY_RIGHTSHIFT)
		editor->is_typed = isdigit((u8)key->character);
	return true;
}

static const char *edit_numbers(struct dialog *dialog, struct number_editor *editor)
{
	const struct keys *keys = &dialog->keys;
	bool is_single = editor->count == 1;
	static char answer[NUMBER_SIZE];
	struct key_event key;

	dialog_open(dialog);
	draw_numbers(dialog, editor);
	while (is_single ? dialog_next_choice_key(dialog, &key) : dialog_next_key(dialog, &key)) {
		if (key.code == KEY_SELECT &&
		    (!select_moves(keys) || editor->current == editor->count - 1)) {
			format_numbers(editor, editor->count, 0, answer);
			return answer;
		}
		/* Where a single key steps, it has to go round to reach the lower values. */
		if (is_single)
			step_number(editor, &key, !keys->has_up_down);
		else if (!edit_one_of_several(editor, keys, &key))
			break;
		draw_numbers(dialog, editor);
	}
	return NULL;
}

const char *ask_for_number(struct dialog *dialog, const char *range)
{
	struct number_editor editor = { .count = 1 };

	parse_range(editor.numbers, range);
	if (dialog->initial)
		start_at_nearest(editor.numbers, dialog->initial);
	return edit_numbers(dialog, &editor);
}

/* Each number runs from 0 to its element of @highest. */
static const char *ask_for_several(struct dialog *dialog, struct number_editor *editor,
				   const int *highest, const char *example)
{
	char *at = text_of("%s", dialog->initial ?: "");
	int i;

	for (i = 0; i < editor->count; i++) {
		struct number *number = &editor->numbers[i];
		bool has_digit = isdigit((u8)at[strspn(at, " \t")]);

		*number = (struct number) { 0, highest[i], 1, strtol(at, &at, 10) };
		at += strspn(at, " \t\r\n");
		if (dialog->initial && (!has_digit || number->value > number->max ||
					*at++ != (i + 1 < editor->count ? editor->separator : 0)))
			die(STATUS_USAGE, "--default must be like %s, not '%s'", example,
			    dialog->initial);
	}
	return edit_numbers(dialog, editor);
}

const char *ask_for_address(struct dialog *dialog)
{
	struct number_editor editor = { .count = 4, .separator = '.' };

	return ask_for_several(dialog, &editor, (int[]) { 255, 255, 255, 255 }, "192.0.2.7");
}

const char *ask_for_time(struct dialog *dialog)
{
	struct number_editor editor = { .count = 2, .separator = ':', .digits = 2 };

	return ask_for_several(dialog, &editor, (int[]) { 23, 59 }, "06:30");
}
