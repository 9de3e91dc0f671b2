// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi loads our overlay, with parameters, from lines in config.txt. */
#include <sys/stat.h>

#include "install.h"
#include "setup.h"

#define OVERLAY_DIR	"/usr/share/gpiolcd/overlays"
/* The firmware ignores what a line has beyond 98 characters; older ones, beyond 78. */
#define LINE_LIMIT	78

/* Where each GPIO is on the 40-pin header. */
static const u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static int find_pin(const char *name)
{
	const char *digits = strncasecmp(name, "gpio", 4) ? name : name + 4;
	char *end;
	long pin = strtol(digits, &end, strncasecmp(digits, "0x", 2) ? 10 : 16);

	return end == digits || *end || pin < 0 || pin >= ARRAY_SIZE(header_pins) ? -1 : pin;
}

static const char *pin_rule(void)
{
	return "a GPIO from 0 to 27";
}

static int pin_line(int pin, const char **controller)
{
	*controller = NULL;
	return pin;
}

static const char *pin_name(int pin)
{
	return text_of("GPIO%d (header pin %d)", pin, header_pins[pin]);
}

static const char *overlay_name(const struct setup *setup)
{
	return setup->display.backpack ? "gpiolcd-i2c" : "gpiolcd";
}

static void add(const char **lines, const char *parameter)
{
	const char *last = strrchr(*lines, '\n') ?: *lines;
	bool fits = strlen(last) + 1 + strlen(parameter) <= LINE_LIMIT;

	*lines = text_of("%s%s%s", *lines, fits ? "," : "\ndtparam=", parameter);
}

static const char *describe(const struct setup *setup)
{
	static const char *const pin_parameters[SIGNALS] = {
		"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7",
		"rs", "rw", "en", "en2", "bl", "green", "blue", "contrast",
	};
	const char *lines = text_of("dtoverlay=%s", overlay_name(setup));
	const struct gpiolcd_geometry *geometry = &setup->display.geometry;
	int i, pwm = setup->display.pins[CONTRAST];

	if (pwm != UNWIRED && pwm != 12 && pwm != 13 && pwm != 18 && pwm != 19)
		die(STATUS_USAGE, "--contrast needs a pin with a PWM: 12, 13, 18 or 19");

	if (setup->second)
		add(&lines, "second");
	if (setup->display.model->cols) {
		add(&lines, text_of("model=%s", setup->display.model->name));
	} else {
		add(&lines, text_of("controller=%s", strchr(compatible_of(setup->display.model), ',') + 1));
		add(&lines, text_of("display_width=%u", geometry->cols));
		add(&lines, text_of("display_height=%u", geometry->rows));
		if (geometry->split)
			add(&lines, "split_row");
	}

	for (i = 0; i < SIGNALS; i++)
		if (!setup->display.backpack && setup->display.pins[i] != UNWIRED)
			add(&lines, text_of("pin_%s=%d", pin_parameters[i], setup->display.pins[i]));
	if (setup->display.backpack)
		add(&lines, text_of("addr=%#x", setup->display.address));
	if (setup->display.rom)
		add(&lines, text_of("rom=%s", setup->display.rom));
	if (setup->display.instruction_us)
		add(&lines, text_of("instruction_time_us=%d", setup->display.instruction_us));
	if (setup->display.clear_us)
		add(&lines, text_of("clear_time_us=%d", setup->display.clear_us));
	if (setup->display.read_back)
		add(&lines, "read_back");
	return text_of("%s\n", lines);
}

/* The Pi's own overlays for the in-tree driver, and the dtparam lines that belong to them. */
static bool is_in_tree_overlay(const char *line)
{
	static bool in_rival;

	line += strspn(line, " \t");
	if (!strncmp(line, "dtoverlay=", 10)) {
		in_rival = !strncmp(line + 10, "hd44780-", 8);
		return in_rival;
	}
	return in_rival && (!strncmp(line, "dtparam=pin_", 12) ||
			    !strncmp(line, "dtparam=display_", 16) ||
			    !strncmp(line, "dtparam=addr=", 13));
}

static void install(const struct setup *setup, const char *description)
{
	const char *boot = text_of("%s/boot/firmware", setup->root), *overlay, *source;
	size_t size;

	if (access(text_of("%s/config.txt", boot), F_OK))
		boot = text_of("%s/boot", setup->root);
	if (access(text_of("%s/config.txt", boot), F_OK))
		die(STATUS_FAILED, "there is no config.txt in %s or %s/firmware", boot, boot);

	source = text_of("%s" OVERLAY_DIR "/%s.dtbo", setup->root, overlay_name(setup));
	overlay = read_file(source, &size);
	if (!overlay)
		die_errno("%s, which comes with gpiolcd's package or 'make install'", source);
	mkdir(text_of("%s/overlays", boot), 0755);
	install_file(text_of("%s/overlays/%s", boot, basename(source)), overlay, size, false);

	/* An empty dtoverlay keeps any dtparam that is added later from going to ours. */
	install_block(text_of("%s/config.txt", boot), block_name(setup),
		      text_of("[all]\n%sdtoverlay=\n", description),
		      setup->second ? NULL : is_in_tree_overlay);
}

const struct board raspberrypi = {
	.name = "raspberrypi",
	.compatible = "raspberrypi,",
	.default_pins = { "6", "13", "19", "26", "20", "21" },
	.find_pin = find_pin,
	.pin_rule = pin_rule,
	.pin_line = pin_line,
	.pin_name = pin_name,
	.describe = describe,
	.install = install,
};
