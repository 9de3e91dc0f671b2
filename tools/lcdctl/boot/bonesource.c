// SPDX-License-Identifier: GPL-2.0
/* Writes the source of a BeagleBone's overlay for one display. */
#include <stdarg.h>
#include <string.h>

#include "base/messages.h"
#include "base/util.h"
#include "boot/bonesource.h"
#include "boot/setup.h"
#include "controller/op.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "machine/beaglebone.h"

/* The source so far, and how many nodes are open. */
static const char *source;
static int depth;

/* Add a line, indented as its braces say. */
static PRINTF(1, 2) void put(const char *format, ...)
{
	char line[256];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);

	depth -= *line == '}';
	source = text_of("%s%.*s%s\n", source, depth, "\t\t\t\t\t\t", line);
	depth += line[strlen(line) - 1] == '{';
}

static void gap(void)
{
	source = text_of("%s\n", source);
}

static const char *node_name(const struct setup *setup)
{
	return setup->second ? "gpiolcd-second" : "gpiolcd";
}

/* Mux some pads, as the group with that name and the label gpiolcd_pins. */
static void put_pads(const char *name, const struct bone_pin *const *pins, int count, int mode,
		     const char *meaning)
{
	int i;

	put("/* %s */", meaning);
	put("&am33xx_pinmux {");
	put("gpiolcd {");
	put("/* Trees differ in this. The kernel takes it from a group's parent. */");
	put("#pinctrl-cells = <1>;");
	gap();
	put("gpiolcd_pins: %s-pins {", name);
	put("pinctrl-single,pins = <");
	for (i = 0; i < count; i++)
		put("\t0x%03x 0x%02x\t/* %s */", pins[i]->pad, mode, pins[i]->name);
	put(">;");
	put("};");
	put("};");
	put("};");
	gap();
	put("/* The vendor's trees give each pad to a helper, which has to let go. */");
	put("&ocp {");
	for (i = 0; i < count; i++)
		put("%s_pinmux { status = \"disabled\"; };", pins[i]->name);
	put("};");
	gap();
}

static void put_pinctrl(const char *label)
{
	put("pinctrl-names = \"default\";");
	put("pinctrl-0 = <&%s>;", label);
}

static void put_glass(const struct description *display)
{
	if (!display->model->cols) {
		put("display-width-chars = <%u>;", display->geometry.cols);
		put("display-height-chars = <%u>;", display->geometry.rows);
		if (display->geometry.split)
			put("split-row;");
	}
	if (display->rom)
		put("character-rom = \"%s\";", display->rom);
	if (display->instruction_us)
		put("instruction-time-us = <%d>;", display->instruction_us);
	if (display->clear_us)
		put("clear-time-us = <%d>;", display->clear_us);
	if (states_supply(display))
		put("vdd-microvolt = <%d>;", display->vdd_mv * 1000);
	if (display->read_back)
		put("read-back;");
}

static void put_gpios(const struct description *display, const char *name, int first, int last)
{
	int flags = first == BACKLIGHT && display->active_low;
	const char *list = "";

	for (; first <= last; first++) {
		int pin = display->pins[first];

		if (pin != UNWIRED && display->backpack)
			list = text_of("%s, <&gpiolcd_port %d %d>", list, pin, flags);
		else if (pin != UNWIRED)
			list = text_of("%s, <&gpio%u %u %d>", list, bone_pins[pin].bank,
				       bone_pins[pin].line, flags);
	}
	if (*list)
		put("%s-gpios = %s;", name, list + 2);
}

static void put_keys(const struct setup *setup)
{
	static const struct { const char *name; int code; } keys[] = {
		{ "select", 353 }, { "right", 106 }, { "down", 108 }, { "up", 103 },
		{ "left", 105 },
	};
	int i;

	gap();
	put("%s-keys {", node_name(setup));
	put("compatible = \"gpio-keys-polled\";");
	put("poll-interval = <50>;");
	put_pinctrl("gpiolcd_pull_ups");
	for (i = 0; i < ARRAY_SIZE(keys); i++) {
		gap();
		put("key-%s {", keys[i].name);
		put("gpios = <&gpiolcd_port %d 1>;", i);
		put("linux,code = <%d>;", keys[i].code);
		put("};");
	}
	put("};");
}

/* A display on GPIO lines, the board's or a plate's. */
static void put_on_lines(const struct setup *setup)
{
	const struct description *display = &setup->display;

	put("&{/} {");
	put("aliases {");
	put("lcd%d = \"/%s\";", setup->second, node_name(setup));
	put("};");
	gap();
	put("%s {", node_name(setup));
	put("compatible = \"%s\";", compatible_of(display->model));
	if (!display->backpack)
		put_pinctrl("gpiolcd_pins");
	put_gpios(display, "data", 0, 7);
	put_gpios(display, "rs", RS, RS);
	put_gpios(display, "rw", RW, RW);
	put_gpios(display, "enable", EN, EN2);
	put_gpios(display, "backlight", BACKLIGHT, BLUE);
	put_glass(display);
	put("};");
	if (display->backpack)
		put_keys(setup);
	put("};");
}

static void put_expander(const struct description *display)
{
	put("gpiolcd_port: gpio@%x {", display->address);
	put("compatible = \"%s\";", display->backpack->expander);
	put("reg = <%#x>;", display->address);
	put("gpio-controller;");
	put("#gpio-cells = <2>;");
	gap();
	put("gpiolcd_pull_ups: keys-pins {");
	put("pins = \"gpio0\", \"gpio1\", \"gpio2\", \"gpio3\", \"gpio4\";");
	put("bias-pull-up;");
	put("};");
	put("};");
}

/* Where the user's map differs from the backpack's own. */
static void put_map(const struct description *display)
{
	const int *pins = display->pins, *usual = display->backpack->pins;

	put("backpack = \"%s\";", display->backpack->name);
	if (memcmp(pins + 4, usual + 4, 4 * sizeof(*pins)))
		put("data-pins = <%d %d %d %d>;", pins[4], pins[5], pins[6], pins[7]);
	if (pins[RS] != usual[RS])
		put("rs-pin = <%d>;", pins[RS]);
	if (pins[RW] != usual[RW])
		put(pins[RW] == UNWIRED ? "rw-grounded;" : "rw-pin = <%d>;", pins[RW]);
	if (pins[EN] != usual[EN] || pins[EN2] != usual[EN2])
		put(pins[EN2] == UNWIRED ? "enable-pins = <%d>;" : "enable-pins = <%d %d>;",
		    pins[EN], pins[EN2]);
	if (pins[BACKLIGHT] != usual[BACKLIGHT])
		put(pins[BACKLIGHT] == UNWIRED ? "no-backlight;" : "backlight-pin = <%d>;",
		    pins[BACKLIGHT]);
	if (display->active_low != display->backpack->active_low)
		put("backlight-active-low;");
}

static void put_client(const struct setup *setup)
{
	const struct description *display = &setup->display;
	int i;

	put("display@%x {", display->address);
	put("compatible = \"%s\";", compatible_of(display->model));
	put("reg = <%#x>;", display->address);
	put("display-number = <%d>;", setup->second);
	if (display->backpack)
		put_map(display);
	if (display->led_address && !setup->leds_alone)
		put("backlight = <&gpiolcd_light>;");
	put_glass(display);
	put("};");
	if (!display->led_address)
		return;

	gap();
	put("led-controller@%x {", display->led_address);
	put("compatible = \"nxp,pca9633\";");
	put("reg = <%#x>;", display->led_address);
	put("#address-cells = <1>;");
	put("#size-cells = <0>;");
	gap();
	for (i = 0; i < 3; i++)
		put("gpiolcd_led%d: led@%d { reg = <%d>;%s };", i, i, i,
		    setup->leds_alone ? " linux,default-trigger = \"default-on\";" : "");
	put("};");
}

static void put_on_i2c(const struct setup *setup)
{
	static const struct bone_pin sda = { "P9_18", .pad = 0x158 };
	static const struct bone_pin scl = { "P9_17", .pad = 0x15c };
	static const struct bone_pin *const bus_1[] = { &sda, &scl };
	const struct description *display = &setup->display;
	bool plate = display->backpack && display->backpack->expander;

	/* Bus 2 has its pads in every tree, for the capes. */
	if (display->bus == 1)
		put_pads("gpiolcd-i2c1", bus_1, 2, 0x72, "Each pad is I2C (mode 2), pulled up.");
	put("&i2c%d {", display->bus);
	put("#address-cells = <1>;");
	put("#size-cells = <0>;");
	put("status = \"okay\";");
	if (display->bus == 1) {
		/* Its default. The driver is slower on a bus that does not state its clock. */
		put("clock-frequency = <100000>;");
		put_pinctrl("gpiolcd_pins");
	}
	gap();
	if (plate)
		put_expander(display);
	else
		put_client(setup);
	put("};");

	if (plate) {
		gap();
		put_on_lines(setup);
	} else if (display->led_address && !setup->leds_alone) {
		gap();
		put("&{/} {");
		put("gpiolcd_light: %s-light {", node_name(setup));
		put("compatible = \"led-backlight\";");
		put("leds = <&gpiolcd_led2>, <&gpiolcd_led1>, <&gpiolcd_led0>;");
		put("default-brightness-level = <255>;");
		put("};");
		put("};");
	}
}

const char *bone_source(const struct setup *setup)
{
	const struct bone_pin *pins[SIGNALS];
	int i, count = 0;

	source = text_of("// %s-License-Identifier: GPL-2.0\n", "SPDX");
	put("/* A character display on a BeagleBone Black; 'lcdctl setup' writes others. */");
	put("/dts-v1/;");
	put("/plugin/;");
	gap();
	if (setup->display.connection == ON_I2C) {
		put_on_i2c(setup);
		return source;
	}

	for (i = 0; i < SIGNALS; i++)
		if (setup->display.pins[i] != UNWIRED)
			pins[count++] = &bone_pins[setup->display.pins[i]];
	put_pads(node_name(setup), pins, count, 0x27,
		 "Each pad is a GPIO (mode 7) that can be read, and is pulled down.");
	put_on_lines(setup);
	return source;
}
