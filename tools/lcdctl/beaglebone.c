// SPDX-License-Identifier: GPL-2.0
/* A BeagleBone's overlays take no parameters, so each display gets its own, named in uEnv.txt. */
#include <sys/mman.h>
#include <sys/wait.h>

#include "install.h"
#include "setup.h"

/* The header pins that eMMC, HDMI, boot selection and the capes' I2C bus leave free. */
static const struct pin {
	u8 header, number;
	u8 bank, line;
	u16 pad;
} pins[] = {
	{ 8,  7, 2,  2, 0x090 }, { 8,  8, 2,  3, 0x094 }, { 8,  9, 2,  5, 0x09c },
	{ 8, 10, 2,  4, 0x098 }, { 8, 11, 1, 13, 0x034 }, { 8, 12, 1, 12, 0x030 },
	{ 8, 13, 0, 23, 0x024 }, { 8, 14, 0, 26, 0x028 }, { 8, 15, 1, 15, 0x03c },
	{ 8, 16, 1, 14, 0x038 }, { 8, 17, 0, 27, 0x02c }, { 8, 18, 2,  1, 0x08c },
	{ 8, 19, 0, 22, 0x020 }, { 8, 26, 1, 29, 0x07c }, { 9, 11, 0, 30, 0x070 },
	{ 9, 12, 1, 28, 0x078 }, { 9, 13, 0, 31, 0x074 }, { 9, 14, 1, 18, 0x048 },
	{ 9, 15, 1, 16, 0x040 }, { 9, 16, 1, 19, 0x04c }, { 9, 23, 1, 17, 0x044 },
	{ 9, 27, 3, 19, 0x1a4 },
};

static const char *pin_name(int pin)
{
	return text_of("P%u_%02u", pins[pin].header, pins[pin].number);
}

static int find_pin(const char *name)
{
	unsigned int header, number;
	int pin, end = 0;

	if (sscanf(name, "%*1[Pp]%1u%*1[_.]%2u%n", &header, &number, &end) != 2 || name[end])
		return -1;
	for (pin = 0; pin < ARRAY_SIZE(pins); pin++)
		if (pins[pin].header == header && pins[pin].number == number)
			return pin;
	return -1;
}

static const char *pin_rule(void)
{
	const char *all = "one of the free pins:";
	int pin;

	for (pin = 0; pin < ARRAY_SIZE(pins); pin++)
		all = text_of("%s %s", all, pin_name(pin));
	return all;
}

static int pin_line(int pin, const char **controller)
{
	static const char *const banks[] = {
		"44e07000.gpio", "4804c000.gpio", "481ac000.gpio", "481ae000.gpio",
	};

	*controller = banks[pins[pin].bank];
	return pins[pin].line;
}

static void print_gpios(FILE *out, const struct setup *setup, const char *name, int first, int last)
{
	const char *lead = text_of("\t\t%s-gpios = ", name);

	for (; first <= last; first++) {
		int pin = setup->display.pins[first];

		if (pin == UNWIRED)
			continue;
		fprintf(out, "%s<&gpio%u %u 0>", lead, pins[pin].bank, pins[pin].line);
		lead = ", ";
	}
	if (*lead == ',')
		fputs(";\n", out);
}

static void print_node(FILE *out, const struct setup *setup, const char *node, const char *label)
{
	fprintf(out, "&{/} {\n\taliases {\n\t\tlcd%d = \"/%s\";\n\t};\n\n", setup->second, node);
	fprintf(out, "\t%s {\n\t\tcompatible = \"%s\";\n", node, compatible_of(setup->display.model));
	fprintf(out, "\t\tpinctrl-names = \"default\";\n\t\tpinctrl-0 = <&%s>;\n", label);
	print_gpios(out, setup, "data", 0, 7);
	print_gpios(out, setup, "rs", RS, RS);
	print_gpios(out, setup, "rw", RW, RW);
	print_gpios(out, setup, "enable", EN, EN2);
	print_gpios(out, setup, "backlight", BACKLIGHT, BACKLIGHT);

	if (!setup->display.model->cols) {
		fprintf(out, "\t\tdisplay-width-chars = <%u>;\n", setup->display.geometry.cols);
		fprintf(out, "\t\tdisplay-height-chars = <%u>;\n", setup->display.geometry.rows);
		if (setup->display.geometry.split)
			fputs("\t\tsplit-row;\n", out);
	}
	if (setup->display.rom)
		fprintf(out, "\t\tcharacter-rom = \"%s\";\n", setup->display.rom);
	if (setup->display.instruction_us)
		fprintf(out, "\t\tinstruction-time-us = <%d>;\n", setup->display.instruction_us);
	if (setup->display.clear_us)
		fprintf(out, "\t\tclear-time-us = <%d>;\n", setup->display.clear_us);
	if (setup->display.read_back)
		fputs("\t\tread-back;\n", out);
	fputs("\t};\n};\n", out);
}

static const char *describe(const struct setup *setup)
{
	const char *node = setup->second ? "gpiolcd-second" : "gpiolcd";
	const char *label = setup->second ? "gpiolcd_second_pins" : "gpiolcd_pins";
	const char *pads = "", *helpers = "";
	char *text;
	size_t size;
	FILE *out;
	int i;

	if (setup->display.backpack || setup->display.pins[CONTRAST] != UNWIRED)
		die(STATUS_USAGE, "here, --i2c and --contrast need an overlay of your own");

	for (i = 0; i < SIGNALS; i++) {
		int pin = setup->display.pins[i];
		const char *name;

		if (pin == UNWIRED)
			continue;
		name = pin_name(pin);
		pads = text_of("%s\t\t\t0x%03x 0x20 7\t/* %s */\n", pads, pins[pin].pad, name);
		helpers = text_of("%s\t%s_pinmux { status = \"disabled\"; };\n", helpers, name);
	}

	out = open_memstream(&text, &size);
	if (!out)
		die_errno("the overlay");
	fprintf(out, "// %s-License-Identifier: GPL-2.0\n", "SPDX");
	fputs("/* A character display on a BeagleBone Black; 'lcdctl setup' writes others. */\n"
	      "/dts-v1/;\n/plugin/;\n\n", out);
	fprintf(out, "/* Each pad is a GPIO (mode 7) that can be read, and is pulled down. */\n"
		"&am33xx_pinmux {\n\t%s: %s-pins {\n\t\tpinctrl-single,pins = <\n%s\t\t>;\n\t};\n};\n\n",
		label, node, pads);
	fprintf(out, "/* The vendor's trees give each pad to a helper, which has to let go. */\n"
		"&ocp {\n%s};\n\n", helpers);
	print_node(out, setup, node, label);
	fclose(out);
	return text;
}

static char *compile(const char *source, size_t *size)
{
	int in = memfd_create("source", 0), out = memfd_create("overlay", 0), status;
	pid_t child;

	if (in < 0 || out < 0 || pwrite(in, source, strlen(source), 0) < 0)
		die_errno("the overlay");

	child = fork();
	if (!child) {
		dup2(in, STDIN_FILENO);
		dup2(out, STDOUT_FILENO);
		execlp("dtc", "dtc", "-q", "-@", "-I", "dts", "-O", "dtb", NULL);
		_exit(127);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0 || status)
		die(STATUS_FAILED, "dtc failed; is device-tree-compiler installed?");
	return read_file(text_of("/proc/self/fd/%d", out), size);
}

/* U-Boot has eight numbered overlays, of which it fills the first four from capes. */
static int free_slot(const char *settings)
{
	int slot;

	for (slot = 4; slot < 8; slot++)
		if (!strstr(text_of("\n%s", settings), text_of("\nuboot_overlay_addr%d=", slot)))
			return slot;
	die(STATUS_FAILED, "uEnv.txt already uses uboot_overlay_addr4 to 7");
}

static void install(const struct setup *setup, const char *description)
{
	const char *name = setup->second ? "BB-GPIOLCD2-00A0.dtbo" : "BB-GPIOLCD-00A0.dtbo";
	const char *block = block_name(setup);
	const char *path = text_of("%s/boot/uEnv.txt", setup->root);
	const char *settings = read_file(path, NULL), *overlay;
	size_t size;
	int slot;

	if (!settings)
		die_errno("%s", path);
	slot = free_slot(without_block(settings, block));
	overlay = compile(description, &size);
	if (!overlay)
		die_errno("the overlay");

	install_file(text_of("%s/lib/firmware/%s", setup->root, name), overlay, size, false);
	install_block(path, block,
		      text_of("enable_uboot_overlays=1\nuboot_overlay_addr%d=/lib/firmware/%s\n",
			      slot, name), NULL);
}

const struct board beaglebone = {
	.name = "beaglebone",
	.compatible = "ti,am335x-bone",
	.default_pins = { "P8_18", "P8_16", "P8_14", "P8_12", "P8_08", "P8_10" },
	.find_pin = find_pin,
	.pin_rule = pin_rule,
	.pin_line = pin_line,
	.pin_name = pin_name,
	.describe = describe,
	.install = install,
};
