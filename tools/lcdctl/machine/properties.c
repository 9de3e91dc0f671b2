// SPDX-License-Identifier: GPL-2.0
/* From a display's description to the properties in its folder. */
#include <string.h>

#include "base/util.h"
#include "controller/op.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "machine/configfs.h"
#include "machine/properties.h"

/* Those of the signals from @first to @last that are wired, with commas between them. */
static const char *join(const char *const *lines, int first, int last)
{
	const char *text = "";

	for (; first <= last; first++)
		if (lines[first])
			text = text_of("%s%s%s", text, *text ? "," : "", lines[first]);
	return text;
}

/* What holds however it is connected. */
void put_display(const struct description *display)
{
	put_text("compatible", compatible_of(display->model));
	if (!display->model->cols) {
		put_number("display_width_chars", display->geometry.cols);
		put_number("display_height_chars", display->geometry.rows);
		put_flag("split_row", display->geometry.split);
	}
	put_text("character_rom", display->rom);
	if (display->instruction_us)
		put_number("instruction_time_us", display->instruction_us);
	if (display->clear_us)
		put_number("clear_time_us", display->clear_us);
	if (states_supply(display))
		put_number("vdd_microvolt", display->vdd_mv * 1000);
	put_flag("read_back", display->read_back);
	put_flag("backlight_active_low", display->active_low);
}

/* @lines has a line, or NULL, for each signal. */
void put_lines(const char *const *lines)
{
	put_text("data_lines", join(lines, 0, 7));
	put_text("rs_lines", lines[RS]);
	put_text("rw_lines", lines[RW]);
	put_text("enable_lines", join(lines, EN, EN2));
	put_text("backlight_lines", join(lines, BACKLIGHT, BLUE));
}

static void put_backpack(const struct description *display)
{
	const struct backpack *backpack = display->backpack;
	const char *pins[SIGNALS];
	int i;

	for (i = 0; i < SIGNALS; i++)
		pins[i] = display->pins[i] == UNWIRED ? NULL : text_of("%d", display->pins[i]);
	if (backpack->expander) {
		put_flag("plate", true);
		put_lines(pins);
		return;
	}

	put_text("backpack", backpack->name);
	if (!memcmp(display->pins, backpack->pins, sizeof(backpack->pins)))
		return;
	put_text("data_pins", join(pins, 4, 7));
	put_text("rs_pin", pins[RS]);
	put_text("rw_pin", pins[RW]);
	put_flag("rw_grounded", !pins[RW]);
	put_text("enable_pins", join(pins, EN, EN2));
	put_text("backlight_pin", pins[BACKLIGHT]);
	put_flag("no_backlight", !pins[BACKLIGHT]);
}

/* For a display on I2C, whose bus and address are settled. */
void put_client(int number, const struct description *display, bool must_answer)
{
	put_number("i2c_bus", display->bus);
	put_text("reg", text_of("%#x", display->address));
	put_flag("must_answer", must_answer);
	if (display->backpack)
		put_backpack(display);
	if (display->led_address) {
		put_text("led_address", text_of("%#x", display->led_address));
		put_text("backlight", text_of("lcd%d", number));
	}
}
