// SPDX-License-Identifier: GPL-2.0
/* What lcdctl knows about each attribute that can be written. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/util.h"
#include "base/words.h"
#include "charset/rom.h"
#include "display/node.h"
#include "display/setting-list.h"
#include "uapi/gpiolcd.h"

#define NO_BACKLIGHT "No pin switches its backlight; see --backlight in 'lcdctl attach --help'."

static const char *described_model(const char *device, const struct gpiolcd_model *model)
{
	return model->name;
}

static const char *described_geometry(const char *device, const struct gpiolcd_model *model)
{
	return text_of("%dx%d%s", model->cols ?: node_number(device, "display-width-chars"),
		       model->rows ?: node_number(device, "display-height-chars"),
		       model->split || node_has(device, "split-row") ? "-split" : "");
}

static const char *described_rom(const char *device, const struct gpiolcd_model *model)
{
	return node_text(device, "character-rom") ?: model->controller->rom;
}

static const char *described_halt_text(const char *device, const struct gpiolcd_model *model)
{
	return node_text(device, "halt-text") ?: "Halted";
}

static const char *described_reboot_text(const char *device, const struct gpiolcd_model *model)
{
	return node_text(device, "reboot-text") ?: "Reboot";
}

static const char *described_panic(const char *device, const struct gpiolcd_model *model)
{
	const char *possible = *matches(text_of("%s/gpiolcd/lcd*/can_show_panic", device));
	const char *value = possible ? read_line(possible) : NULL;

	if (possible && !value)
		die_errno("%s", possible);
	return node_has(device, "no-panic-text") ? "0" : value;
}

/* They are restored in this order, since a model or a geometry resets some that follow. */
const struct setting settings[] = {
	{ "model", "a name from 'lcdctl get available_models'", .described = described_model,
	  .not_wired = "'lcdctl get available_models' lists those that it can be." },
	{ "geometry", "columns x rows, such as 16x2, 20x4 or 16x1-split",
	  .not_wired = "That size has two controllers, and needs a second E line (--en2).",
	  .described = described_geometry },
	{ "rom", GPIOLCD_ROM_NAMES, "The character set that is built into the controller.",
	  .described = described_rom },
	{ "terminal_rows", "all, or rows that the display has, such as 2 or 2-4",
	  "The rows in which text for /dev/lcdN shows.",
	  .words = "all [1-4] 1-[1-4] 2-[2-4] 3-[34] 4-4" },
	{ "contrast_source", "none, pwm, dac, regulator or controller",
	  .words = "none pwm dac regulator controller",
	  .ability = GPIOLCD_HAS_CONTRAST },
	/* At 100, the cells of most panels are all dark. */
	{ "contrast", "0 to 100, on or off",
	  "On is 80. Most displays have a potentiometer instead.", .on = "80", .max = 100,
	  .not_wired = "Its contrast is set by the potentiometer on the module or the backpack,\n"
		       "or wired to its pin V0. Turn that with a small screwdriver.",
	  .ability = GPIOLCD_HAS_CONTRAST },
	{ "color", "white, red, green, blue, yellow, cyan, magenta or #rrggbb",
	  "For an RGB backlight. #rrggbb needs one with an LED chip.",
	  .words = "white red green blue yellow cyan magenta #" HEX_PAIR HEX_PAIR HEX_PAIR,
	  .ability = GPIOLCD_HAS_BACKLIGHT },
	{ "backlight", "0 to 100, on or off", .on = "100", .max = 100, .not_wired = NO_BACKLIGHT,
	  .ability = GPIOLCD_HAS_BACKLIGHT },
	{ "backlight_timeout", "up to 86400 seconds, or off",
	  "The backlight turns off when it has been idle for that long.", .max = 86400,
	  .not_wired = NO_BACKLIGHT, .ability = GPIOLCD_HAS_BACKLIGHT },
	{ "backlight_wake", "text or keys",
	  "What turns it on again: new text or a key, or only a key.", .words = "text keys",
	  .ability = GPIOLCD_HAS_BACKLIGHT },
	{ "display", "on or off", "Off hides the text, and keeps it.", .on = "1" },
	{ "cursor", "on or off", .on = "1" },
	{ "blink", "on or off", .on = "1" },
	{ "overflow", "wrap or clip",
	  "What /dev/lcdN does with text that is too long for its row.", .words = "wrap clip" },
	{ "lineN", "up to 256 characters, for a row that the display has",
	  "N is 1 to 4. Text that is longer than the row scrolls.",
	  .is_text = true, .not_saved = true },
	{ "scroll_step_ms", "10 to 60000", .min = 10, .max = 60000 },
	{ "refresh_ms", "up to 86400000 milliseconds, or off",
	  "How often the text is sent again, to repair damage by noise.", .max = 86400000 },
	{ "halt_text", "up to 256 bytes", "What to show when the machine halts.",
	  .described = described_halt_text, .is_text = true, .max = 256 },
	{ "reboot_text", "up to 256 bytes", "What to show when it reboots.",
	  .described = described_reboot_text, .is_text = true, .max = 256 },
	{ "show_panic", "on or off", .on = "1", .described = described_panic,
	  .not_wired = "A panic cannot be shown over I2C, SPI or an expander." },
	{ "self_test", "1 or on", "Tests the data lines, and fails unless the panel passes.",
	  .not_wired = "The test reads from the panel, which needs R/W and --read-back.",
	  .on = "1", .not_saved = true },
	{ }
};

/* For an attribute that has no row, this returns the empty one at the end. */
const struct setting *find_setting(const char *name)
{
	const struct setting *setting = settings;

	while (setting->name && strcmp(setting->name, fnmatch("line?", name, 0) ? name : "lineN"))
		setting++;
	return setting;
}

/* The driver takes only small letters, and only numbers for "on" and "off". */
const char *translate_on_off(const struct setting *setting, const char *value)
{
	if (!setting->name || setting->is_text)
		return value;
	value = lower_case(value);
	if (setting->on && !strcmp(value, "on"))
		return setting->on;
	return strcmp(value, "off") ? value : "0";
}

/* Whether some display would take that value. Only the driver knows whether this one does. */
bool setting_takes(const struct setting *setting, const char *value)
{
	struct gpiolcd_geometry geometry;
	char *end;
	long number;

	value = translate_on_off(setting, value);
	number = strtol(value, &end, 10);
	if (setting->is_text)
		return strlen(value) <= setting->max;
	if (setting->words)
		return matches_any(value, setting->words);
	if (setting->described == described_model)
		return gpiolcd_model_find(value);
	if (setting->described == described_geometry)
		return !gpiolcd_geometry_parse(&geometry, value);
	if (setting->described == described_rom)
		return gpiolcd_rom_find(value);
	return *value && !*end && number >= setting->min && number <= (setting->max ?: 1);
}

const char *settings_help(const char *command)
{
	const struct setting *setting;
	const char *text = "\n";

	for (setting = settings; setting->name; setting++) {
		text = text_of("%s  %-17s  %s\n", text, setting->name, setting->values);
		if (setting->note)
			text = text_of("%s%23s%s\n", text, "", setting->note);
	}
	return text;
}
