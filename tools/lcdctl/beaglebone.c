// SPDX-License-Identifier: GPL-2.0
/* A BeagleBone's overlays take no parameters, so each display gets its own, named in uEnv.txt. */
#include <sys/mman.h>
#include <sys/wait.h>

#include "beaglebone.h"
#include "install.h"

/* The header pins that eMMC, HDMI, boot selection and the capes' I2C bus leave free. */
const struct bone_pin bone_pins[] = {
	{ "P8_07", 2,  2, 0x090 },
	{ "P8_08", 2,  3, 0x094 },
	{ "P8_09", 2,  5, 0x09c },
	{ "P8_10", 2,  4, 0x098 },
	{ "P8_11", 1, 13, 0x034, true },
	{ "P8_12", 1, 12, 0x030, true },
	{ "P8_13", 0, 23, 0x024 },
	{ "P8_14", 0, 26, 0x028, true },
	{ "P8_15", 1, 15, 0x03c, true },
	{ "P8_16", 1, 14, 0x038, true },
	{ "P8_17", 0, 27, 0x02c, true },
	{ "P8_18", 2,  1, 0x08c, true },
	{ "P8_19", 0, 22, 0x020 },
	{ "P8_26", 1, 29, 0x07c, true },
	{ "P9_11", 0, 30, 0x070 },
	{ "P9_12", 1, 28, 0x078, true },
	{ "P9_13", 0, 31, 0x074 },
	{ "P9_14", 1, 18, 0x048 },
	{ "P9_15", 1, 16, 0x040 },
	{ "P9_16", 1, 19, 0x04c },
	{ "P9_23", 1, 17, 0x044 },
	{ "P9_27", 3, 19, 0x1a4 },
};

static const char *pin_name(int pin)
{
	return bone_pins[pin].name;
}

static int find_pin(const char *name)
{
	unsigned int header, number;
	int pin, end = 0;

	if (sscanf(name, "%*1[Pp]%1u%*1[_.]%2u%n", &header, &number, &end) != 2 || name[end])
		return -1;
	for (pin = 0; pin < ARRAY_SIZE(bone_pins); pin++)
		if (!strcmp(pin_name(pin), text_of("P%u_%02u", header, number)))
			return pin;
	return -1;
}

static const char *pin_rule(void)
{
	const char *all = "one of the free pins:";
	int pin;

	for (pin = 0; pin < ARRAY_SIZE(bone_pins); pin++)
		all = text_of("%s %s", all, pin_name(pin));
	return all;
}

static int pin_line(int pin, const char **controller)
{
	static const char *const banks[] = {
		"44e07000.gpio", "4804c000.gpio", "481ac000.gpio", "481ae000.gpio",
	};

	*controller = banks[bone_pins[pin].bank];
	return bone_pins[pin].line;
}

static const char *overlay_name(bool second)
{
	return second ? "BB-GPIOLCD2-00A0.dtbo" : "BB-GPIOLCD-00A0.dtbo";
}

static const char *overlay_path(const char *root, bool second)
{
	return text_of("%s/lib/firmware/%s", root, overlay_name(second));
}

static const char *settings_path(const char *root)
{
	return text_of("%s/boot/uEnv.txt", root);
}

/* Whether that line of uEnv.txt loads the display's overlay. */
static bool loads(const char *line, bool second)
{
	const char *name = overlay_name(second);

	return (!strncmp(line, "uboot_overlay_addr", 18) || !strncmp(line, "dtb_overlay=", 12)) &&
	       memmem(line, strcspn(line, "\n"), name, strlen(name));
}

/* Whether the next boot has that display, and its compiled overlay has that text. */
static bool overlay_has(const char *root, bool second, const char *text)
{
	const char *line = read_boot_file(settings_path(root)) ?: "";
	size_t size;
	const char *overlay = read_file(overlay_path(root, second), &size);

	while (*line && !loads(line, second))
		line = next_line(line);
	return *line && overlay && memmem(overlay, size, text, strlen(text) + 1);
}

/* The other display's overlay has a node for each pin and each address that it takes. */
static void refuse_conflicts(const struct setup *setup)
{
	const struct description *display = &setup->display;
	const char *root = setup->root, *which = setup->second ? "first" : "second";
	const int addresses[] = { display->address, display->led_address };
	bool other = !setup->second;
	int i;

	for (i = 0; display->connection == ON_GPIOS && i < SIGNALS; i++) {
		int pin = display->pins[i];

		if (pin == UNWIRED)
			continue;
		if (overlay_has(root, other, text_of("%s_pinmux", pin_name(pin))))
			die(STATUS_USAGE, "the %s display has %s already", which, pin_name(pin));
		if (bone_pins[pin].wireless && machine_is(root, "ti,am335x-bone-green-wireless"))
			die(STATUS_USAGE,
			    "a Green Wireless has its Wi-Fi or Bluetooth on %s. These are free:\n"
			    "  --data P8_07,P8_09,P8_13,P8_19 --rs P8_08 --en P8_10\n"
			    "  and P9_11, P9_13 to P9_16, P9_23 and P9_27", pin_name(pin));
	}

	if (display->connection != ON_I2C ||
	    !overlay_has(root, other, text_of("i2c%d", display->bus)))
		return;
	for (i = 0; i < ARRAY_SIZE(addresses); i++)
		if (overlay_has(root, other, text_of("display@%x", addresses[i])) ||
		    overlay_has(root, other, text_of("gpio@%x", addresses[i])) ||
		    overlay_has(root, other, text_of("led-controller@%x", addresses[i])))
			die(STATUS_USAGE, "the %s display has address %#x on i2c%d already", which,
			    addresses[i], display->bus);
}

static const char *describe(const struct setup *setup)
{
	const struct description *display = &setup->display;

	if (machine_is(setup->root, "ti,am335x-pocketbeagle") ||
	    machine_is(setup->root, "ti,am335x-bone-blue"))
		die(STATUS_USAGE, "a PocketBeagle or a Blue has no headers P8 and P9, and setup\n"
		    "knows no others. 'lcdctl attach' takes any pins or bus.");
	if (display->connection == ON_SPI || display->pins[CONTRAST] != UNWIRED)
		die(STATUS_USAGE, "here, SPI and --contrast need an overlay of your own");
	if (display->connection == ON_I2C && display->bus != 1 && display->bus != 2)
		die(STATUS_USAGE, "the headers have I2C bus 2 (P9_19, P9_20) and 1 (P9_17, P9_18)");
	refuse_conflicts(setup);
	return bone_source(setup);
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

/* The settings, with any line that loads the display's overlay turned off. */
static const char *turned_off(const char *settings, bool second)
{
	const char *text = "", *line;
	bool in_block = false;

	for (line = settings; *line; line = next_line(line)) {
		bool rival = !in_block && loads(line, second);

		in_block = is_marker(line, "begin", block_name(second)) ||
			   (in_block && !is_marker(line, "end", block_name(second)));
		if (rival)
			printf("Turning off: %.*s\n", (int)strcspn(line, "\r\n"), line);
		text = text_of("%s%s%.*s", text, rival ? "#" : "",
			       (int)(next_line(line) - line), line);
	}
	return text;
}

static void install(const struct setup *setup, const char *description)
{
	const char *path = settings_path(setup->root), *block = block_name(setup->second);
	const char *settings = read_boot_file(path), *overlay;
	size_t size;
	int slot;

	if (!settings)
		die_errno("%s", path);
	settings = turned_off(settings, setup->second);
	slot = free_slot(with_block(settings, block, NULL));
	settings = with_block(settings, block,
			      text_of("enable_uboot_overlays=1\nuboot_overlay_addr%d=%s\n", slot,
				      overlay_path("", setup->second)));
	overlay = compile(description, &size);
	if (!overlay)
		die_errno("the overlay");

	install_file(overlay_path(setup->root, setup->second), overlay, size, false);
	install_file(path, settings, strlen(settings), true);
}

/* Its overlays outlast a kernel, and only their options could make them anew. */
static void refresh(const char *root)
{
	int second;

	for (second = 0; second < 2; second++)
		if (overlay_has(root, second, "pinctrl-single,pins") &&
		    !overlay_has(root, second, "#pinctrl-cells"))
			fprintf(stderr, "%s sets the wrong pads with some kernels.\n"
				"Run 'lcdctl setup --apply' again, with your options.\n",
				overlay_path(root, second));
}

const struct board beaglebone = {
	.name = "beaglebone",
	.compatible = "ti,am335x-bone",
	.default_pins = {
		[4] = "P8_18", "P8_16", "P8_14", "P8_12", [RS] = "P8_08", [EN] = "P8_10",
	},
	.i2c_bus = 2,
	.i2c_pins = { [1] = { "P9_18", "P9_17" }, [2] = { "P9_20", "P9_19" } },
	.find_pin = find_pin,
	.pin_rule = pin_rule,
	.pin_line = pin_line,
	.pin_name = pin_name,
	.describe = describe,
	.install = install,
	.refresh = refresh,
};
