// SPDX-License-Identifier: GPL-2.0
/* Writes the source of a BeagleBone's overlay for one display. */
#include "base/util.h"
#include "boot/bonesource.h"
#include "boot/setup.h"
#include "boot/source.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "description/properties.h"
#include "machine/beaglebone.h"

static const char *node_name(const struct setup *setup)
{
	if (setup->number > 1)
		return text_of("gpiolcd-%d", setup->number);
	return setup->number ? "gpiolcd-second" : "gpiolcd";
}

/* Write a pin group that puts the pads of @pins into @mode. */
static void write_pads(const char *label, const char *name, const struct bone_pin *const *pins,
		       int count, int mode, const char *meaning)
{
	int i;

	source_line("/* %s */", meaning);
	source_line("&am33xx_pinmux {");
	source_line("gpiolcd {");
	source_line("/* Trees differ in this. The kernel takes it from a group's parent. */");
	source_line("#pinctrl-cells = <1>;");
	source_gap();
	source_line("%s: %s-pins {", label, name);
	source_line("pinctrl-single,pins = <");
	for (i = 0; i < count; i++)
		source_line("\t0x%03x 0x%02x\t/* %s */", pins[i]->pad, mode, pins[i]->name);
	source_line(">;");
	source_line("};");
	source_line("};");
	source_line("};");
	source_gap();
	source_line("/* The vendor's trees give each pad to a helper, which has to let go. */");
	source_line("&ocp {");
	for (i = 0; i < count; i++)
		source_line("%s_pinmux { status = \"disabled\"; };", pins[i]->name);
	source_line("};");
	source_gap();
}

static void write_pinctrl(const char *groups)
{
	source_line("pinctrl-names = \"default\";");
	source_line("pinctrl-0 = %s;", groups);
}

static void write_pwm_pad(const struct setup *setup)
{
	const struct bone_pin *pin = &bone_pins[setup->display.pins[DIMMER]];

	write_pads("gpiolcd_pwm_pins", text_of("%s-pwm", node_name(setup)), &pin, 1, 0x06,
		   "This pad is a PWM (mode 6), and is pulled down.");
	source_line("&epwmss1 { status = \"okay\"; };");
	source_line("&ehrpwm1 { status = \"okay\"; };");
	source_gap();
}

static void write_gpios(const struct description *display, const char *name, int first, int last)
{
	int flags = first >= FIRST_KEY || (first == BACKLIGHT && display->active_low);
	const char *list = "";

	for (; first <= last; first++) {
		int pin = display->pins[first];

		if (pin != UNWIRED)
			list = text_of("%s, <&gpio%u %u %d>", list, bone_pins[pin].bank,
				       bone_pins[pin].line, flags);
	}
	if (*list)
		source_line("%s-gpios = %s;", name, list + 2);
}

static void write_key_pads(const struct setup *setup)
{
	const struct bone_pin *pins[KEYS];
	int i, count = 0;

	for (i = FIRST_KEY; i < SIGNALS; i++)
		if (setup->display.pins[i] != UNWIRED)
			pins[count++] = &bone_pins[setup->display.pins[i]];
	if (count)
		write_pads("gpiolcd_key_pins", text_of("%s-keys", node_name(setup)), pins, count,
			   0x37, "Each pad is a GPIO (mode 7) that can be read, and is pulled up.");
}

/* Write the first properties of a display's node. @groups lists its pin groups, or is NULL. */
static void write_node_start(const struct description *display, const char *groups)
{
	int dimmer = display->pins[DIMMER], i;

	source_property("compatible", compatible_of(display->model));
	if (dimmer != UNWIRED) {
		source_line("pwms = <&ehrpwm1 %d 50000 0>;", bone_pwm_channel(dimmer));
		source_line("pwm-names = \"backlight\";");
		groups = text_of("%s%s<&gpiolcd_pwm_pins>", groups ?: "", groups ? ", " : "");
	}
	if (join_signals(display->pin_names, FIRST_KEY, SIGNALS - 1))
		groups = text_of("%s%s<&gpiolcd_key_pins>", groups ?: "", groups ? ", " : "");
	if (groups)
		write_pinctrl(groups);
	for (i = FIRST_KEY; i < SIGNALS; i++)
		write_gpios(display, text_of("key-%s", key_names[i - FIRST_KEY]), i, i);
}

static void write_gpio_display(const struct setup *setup)
{
	const struct description *display = &setup->display;
	const struct bone_pin *pins[SIGNALS];
	int i, count = 0;

	for (i = 0; i < CONTRAST; i++)
		if (display->pins[i] != UNWIRED)
			pins[count++] = &bone_pins[display->pins[i]];
	write_pads("gpiolcd_pins", node_name(setup), pins, count, 0x27,
		   "Each pad is a GPIO (mode 7) that can be read, and is pulled down.");

	source_line("&{/} {");
	source_line("aliases {");
	source_line("lcd%d = \"/%s\";", setup->number, node_name(setup));
	source_line("};");
	source_gap();
	source_line("%s {", node_name(setup));
	write_node_start(display, "<&gpiolcd_pins>");
	write_gpios(display, "data", 0, 7);
	write_gpios(display, "rs", RS, RS);
	write_gpios(display, "rw", RW, RW);
	write_gpios(display, "enable", EN, EN2);
	write_gpios(display, "backlight", BACKLIGHT, BLUE);
	list_panel(display, source_property);
	source_line("};");
	source_line("};");
}

static void write_i2c_display(const struct setup *setup)
{
	static const struct bone_pin sda = { "P9_18", .pad = 0x158 };
	static const struct bone_pin scl = { "P9_17", .pad = 0x15c };
	static const struct bone_pin *const bus_1[] = { &sda, &scl };
	const struct description *display = &setup->display;

	/* Every base tree sets up the pads of bus 2, which the capes' EEPROMs are on. */
	if (display->bus == 1)
		write_pads("gpiolcd_pins", "gpiolcd-i2c1", bus_1, 2, 0x72,
			   "Each pad is I2C (mode 2), pulled up.");
	source_begin_bus(text_of("i2c%d", display->bus));
	if (display->bus == 1) {
		/* This is the default, but the driver is slower if the clock is not stated. */
		source_line("clock-frequency = <100000>;");
		write_pinctrl("<&gpiolcd_pins>");
	}
	source_gap();
	/* This label tells a later setup of another display that the address is taken. */
	if (display->led_address)
		source_line("gpiolcd_light_at_%x:", display->led_address);
	source_line("display@%x {", display->address);
	write_node_start(display, NULL);
	source_line("display-number = <%d>;", setup->number);
	list_client(display, source_property);
	list_panel(display, source_property);
	source_line("};");
	source_line("};");
}

const char *bone_source(const struct setup *setup)
{
	source_begin("A character display on a BeagleBone Black; 'lcdctl setup' writes others.");
	if (setup->display.pins[DIMMER] != UNWIRED)
		write_pwm_pad(setup);
	write_key_pads(setup);
	if (setup->display.connection == ON_I2C)
		write_i2c_display(setup);
	else
		write_gpio_display(setup);
	return source_text();
}
