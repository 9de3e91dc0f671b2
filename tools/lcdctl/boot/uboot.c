// SPDX-License-Identifier: GPL-2.0
/* A BeagleBone's overlays take no parameters, so each display gets its own, named in uEnv.txt. */
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "boot/block.h"
#include "boot/bonesource.h"
#include "boot/devicetree.h"
#include "boot/setup.h"
#include "boot/uboot.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "machine/beaglebone.h"
#include "machine/board.h"

/* U-Boot has eight numbered overlays, of which it fills the first four from capes. */
#define SLOTS		8
#define CAPE_SLOTS	4

#define ENABLE_OVERLAYS	"enable_uboot_overlays=1"

static const char *overlay_name(int number)
{
	return number ? text_of("BB-GPIOLCD%d-00A0.dtbo", number + 1) : "BB-GPIOLCD-00A0.dtbo";
}

static const char *overlay_path(const char *root, int number)
{
	return text_of("%s/lib/firmware/%s", root, overlay_name(number));
}

static const char *uenv_path(const char *root)
{
	return text_of("%s/boot/uEnv.txt", root);
}

/*
 * U-Boot reads uEnv.txt with himport_r(). That skips the blanks before an entry, and outside a
 * comment it takes a backslash to escape the next character, which may be the newline. Returns the
 * newline that ends @entry, or else the end of the text.
 */
static const char *entry_end(const char *entry)
{
	bool is_comment = entry[strspn(entry, " \t")] == '#';

	for (; *entry && *entry != '\n'; entry++)
		entry += *entry == '\\' && entry[1] && !is_comment;
	return entry;
}

static const char *next_entry(const char *entry)
{
	return next_line(entry_end(entry));
}

/* Returns what follows the name if @entry is for that variable, and else NULL. */
static const char *entry_for(const char *entry, const char *name)
{
	entry += strspn(entry, " \t");
	if (strncmp(entry, name, strlen(name)) || !strchr("= \t\r\n", entry[strlen(name)]))
		return NULL;
	return entry + strlen(name);
}

/* Returns the N of an entry for uboot_overlay_addrN, or -1. */
static int slot_of(const char *entry)
{
	char name[] = "uboot_overlay_addr0", *digit = strchr(name, '0');

	for (; *digit < '0' + SLOTS; ++*digit)
		if (entry_for(entry, name))
			return *digit - '0';
	return -1;
}

static bool loads_overlay(const char *entry, int number)
{
	const char *value;

	if (slot_of(entry) < 0 && !entry_for(entry, "dtb_overlay"))
		return false;
	value = entry + strcspn(entry, "=\n");
	value += strspn(value, "= \t\"");
	value = text_of("%.*s", (int)strcspn(value, " \t\r\n\""), value);
	return !strcmp(last_part(value), overlay_name(number));
}

/* Whether uEnv.txt loads that display's overlay, and the compiled overlay contains @text. */
static bool overlay_has(const char *root, int number, const char *text)
{
	size_t size;
	const char *overlay = read_if_exists(overlay_path(root, number), &size), *entry;

	if (!overlay || !memmem(overlay, size, text, strlen(text) + 1))
		return false;
	entry = skip_mark(read_boot_file(uenv_path(root)) ?: "");
	while (*entry && !loads_overlay(entry, number))
		entry = next_entry(entry);
	return *entry;
}

/* Another display's overlay has a node for each pin and each address that it takes. */
static void refuse_shared_with(const struct setup *setup, int other)
{
	const struct description *display = &setup->display;
	const int addresses[] = { display->address, display->led_address };
	const char *root = setup->root;
	int i;

	for (i = 0; i < SIGNALS; i++) {
		int pin = machine_pin(display, i);

		if (pin != UNWIRED &&
		    overlay_has(root, other, text_of("%s_pinmux", bone_pins[pin].name)))
			die(STATUS_USAGE, "%s has %s already", display_name(other),
			    bone_pins[pin].name);
	}

	if (display->connection != ON_I2C ||
	    !overlay_has(root, other, text_of("i2c%d", display->bus)))
		return;
	for (i = 0; i < ARRAY_SIZE(addresses); i++)
		if (overlay_has(root, other, text_of("display@%x", addresses[i])) ||
		    overlay_has(root, other, text_of("gpio@%x", addresses[i])) ||
		    overlay_has(root, other, text_of("gpiolcd_light_at_%x", addresses[i])) ||
		    overlay_has(root, other, text_of("led-controller@%x", addresses[i])))
			die(STATUS_USAGE, "%s has address %#x on i2c%d already",
			    display_name(other), addresses[i], display->bus);
}

static void refuse_wireless_pins(const struct setup *setup)
{
	int i;

	if (!machine_is(setup->root, "ti,am335x-bone-green-wireless"))
		return;
	for (i = 0; i < SIGNALS; i++) {
		int pin = machine_pin(&setup->display, i);

		if (pin != UNWIRED && bone_pins[pin].wireless)
			die(STATUS_USAGE,
			    "a Green Wireless has its Wi-Fi or Bluetooth on %s. These are free:\n"
			    "  --data P8_07,P8_09,P8_13,P8_19 --rs P8_08 --en P8_10\n"
			    "  and P9_11, P9_13 to P9_16, P9_23 and P9_27", bone_pins[pin].name);
	}
}

static const char *bone_describe(const struct setup *setup)
{
	const struct description *display = &setup->display;
	int other;

	if (machine_is(setup->root, "ti,am335x-pocketbeagle") ||
	    machine_is(setup->root, "ti,am335x-bone-blue"))
		die(STATUS_USAGE, "a PocketBeagle or a Blue has no headers P8 and P9, and setup\n"
		    "knows no others. 'lcdctl attach' takes any pins or bus.");
	if (display->connection == ON_SPI || display->pins[CONTRAST] != UNWIRED)
		die(STATUS_USAGE,
		    "on a BeagleBone, SPI and --contrast need an overlay of your own");
	if (display->connection == ON_I2C && display->bus != 1 && display->bus != 2)
		die(STATUS_USAGE, "the headers have I2C bus 2 (P9_19, P9_20) and 1 (P9_17, P9_18)");
	if (display->pins[DIMMER] != UNWIRED && bone_pwm_channel(display->pins[DIMMER]) < 0)
		die(STATUS_USAGE, "--backlight-pwm needs a pin with a PWM: P9_14 or P9_16");
	for (other = 0; other < MAX_DISPLAYS; other++)
		if (other != setup->number)
			refuse_shared_with(setup, other);
	refuse_wireless_pins(setup);
	return bone_source(setup);
}

static char *compile_overlay(const char *source, size_t *size)
{
	int in = memfd_create("source", 0), out = memfd_create("overlay", 0), status;
	pid_t child;

	if (in < 0 || out < 0 || pwrite(in, source, strlen(source), 0) != strlen(source))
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

/* An entry without a value takes its slot too, since it would unset ours if it came later. */
static int free_slot(const char *settings, int number)
{
	bool taken[SLOTS] = {};
	const char *entry;
	int slot;

	for (entry = skip_mark(settings); *entry; entry = next_entry(entry))
		if (slot_of(entry) >= 0 && !loads_overlay(entry, number))
			taken[slot_of(entry)] = true;
	for (slot = CAPE_SLOTS; slot < SLOTS; slot++)
		if (!taken[slot])
			return slot;
	die(STATUS_FAILED, "uEnv.txt already uses uboot_overlay_addr4 to 7");
}

/* Returns @settings with a block that loads the display's overlay, and no other entry that does. */
static const char *edit_settings(const char *path, const char *settings, int number)
{
	const char *entry = skip_mark(settings);
	struct edit edit;

	edit_begin(&edit, path, entry != settings, number,
		   text_of(ENABLE_OVERLAYS "\nuboot_overlay_addr%d=%s\n",
			   free_slot(settings, number), overlay_path("", number)));
	for (; *entry; entry = next_entry(entry)) {
		const char *text = text_of("%.*s", (int)(next_entry(entry) - entry), entry);

		/* A backslash at the end of the file must not join our block to that entry. */
		while (edit.lines && !*entry_end(text))
			text = text_of("%s\n", text);
		if (edit_marker(&edit, text))
			continue;
		if (loads_overlay(text, number) ||
		    (edit.in_block && line_is(text, ENABLE_OVERLAYS)))
			edit_drop(&edit, text);
		else
			edit_keep(&edit, text);
	}
	return edit_end(&edit);
}

/* Which tree U-Boot picks depends on the board, so this holds only if none of them has labels. */
static bool bone_lacks_labels(const char *root)
{
	char **paths = matches(text_of("%s/boot/dtbs/*/am335x-bone*.dtb", root)), **path;

	for (path = paths; *path; path++)
		if (dt_child(dt_read(*path), "__symbols__"))
			return false;
	return *paths;
}

static void bone_install(const struct setup *setup, const char *description)
{
	const char *path = uenv_path(setup->root), *settings = read_boot_file(path), *overlay;
	size_t size;

	if (!settings)
		die_errno("%s", path);
	settings = edit_settings(path, settings, setup->number);
	overlay = compile_overlay(description, &size);
	if (!overlay)
		die_errno("the overlay");

	stage_if_changed(overlay_path(setup->root, setup->number), overlay, size, false);
	stage_if_changed(path, settings, strlen(settings), true);
}

/* An overlay cannot be generated again without its options, so only point out a faulty one. */
static void bone_refresh(const char *root)
{
	int number;

	for (number = 0; number < MAX_DISPLAYS; number++)
		if (overlay_has(root, number, "pinctrl-single,pins") &&
		    !overlay_has(root, number, "#pinctrl-cells"))
			fprintf(stderr, "%s sets the wrong pads with some kernels.\n"
				"Run 'lcdctl setup --apply' again, with your options.\n",
				overlay_path(root, number));
}

const struct loader bone_uboot = {
	.describe = bone_describe,
	.lacks_labels = bone_lacks_labels,
	.install = bone_install,
	.refresh = bone_refresh,
};
