// SPDX-License-Identifier: GPL-2.0
/* The doctor's checks of displays that are attached, kept or in the device tree. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "base/words.h"
#include "description/kept.h"
#include "diagnosis/buses.h"
#include "diagnosis/connection.h"
#include "diagnosis/diagnosis.h"
#include "diagnosis/findings.h"
#include "display/display.h"
#include "display/node.h"
#include "formats/keyfile.h"
#include "machine/i2c.h"
#include "machine/inuse.h"
#include "machine/lines.h"
#include "machine/module.h"
#include "machine/system.h"

/* Returns the sysfs folders of all devices on the buses where a display can be. */
char **list_devices(void)
{
	char **device, **devices = NULL;
	size_t count = 0;

	for (device = matches("/sys/bus/*/devices/*"); *device; device++) {
		if (!matches_any(*device, "/sys/bus/platform/* /sys/bus/i2c/* /sys/bus/spi/*"))
			continue;
		devices = resize_array(devices, count + 2, sizeof(*devices));
		devices[count++] = *device;
		devices[count] = NULL;
	}
	return devices ?: device;
}

static void find_taken_pins(const char *device)
{
	const char *holder, *property;
	struct line line;

	for (line.chip = list_chips(); line.chip->name; line.chip++) {
		for (line.offset = 0; line.offset < line.chip->lines; line.offset++) {
			holder = line_holder(line);
			property = holder ? property_with_line(device, line) : NULL;
			if (property)
				problem("Free that pin, or rewire and run 'lcdctl setup' again.",
					"GPIO %u, in %s of %s, is taken by '%s'.", line.offset,
					property, last_part(device), holder);
		}
	}
}

/* Returns the driver's last log message about a device, or NULL. */
static const char *last_message(const char *name)
{
	const char *last = NULL, *message;
	int log = open_log();

	while ((message = next_message(log, name)))
		last = message;
	close(log);
	return last;
}

static void examine_unbound(const char *device)
{
	const char *name = last_part(device), *message = last_message(name);
	int before = problems;

	find_taken_pins(device);
	if (problems > before ||
	    examine_address(device, text_of("%s has not come up.", name), false))
		return;

	if (message)
		problem("Correct that property in the overlay, and reboot.",
			"The driver refused %s: %s", name, message);
	else
		problem("Load that device's driver; for a backpack, check its wires and address.\n"
			"     With sudo, the doctor can also read the kernel's log.",
			"%s is waiting for a GPIO chip or another device that it needs.", name);
}

static void examine_device(const char *device, bool loaded)
{
	const char *driver = link_name(text_of("%s/driver", device)), *name = last_part(device);

	if (driver && strcmp(driver, "gpiolcd"))
		problem("Replace its overlay by ours with 'lcdctl setup', and reboot.",
			"The in-tree %s driver has the node %s.", driver, name);
	else if (driver && folder_of_device(device))
		printf("ok: gpiolcd drives %s, which is attached as %s.\n", name,
		       last_part(folder_of_device(device)));
	else if (driver)
		printf("ok: gpiolcd drives the node %s.\n", name);
	else if (loaded)
		examine_unbound(device);
}

/* Whether a node that no driver has taken is meant for a character display. */
static bool looks_like_display(const char *device)
{
	const char *name = link_name(text_of("%s/of_node", device));

	return name && access(text_of("%s/driver", device), F_OK) &&
	       (node_has(device, "display-width-chars") || node_has(device, "rs-gpios") ||
		node_has(device, "backpack") || node_is(device, "hd44780") ||
		node_is(device, "newhaven,nhd-0") ||
		(!is_on_gpios(device) && matches_any(name, "lcd lcd@* display display@*")));
}

/* While the display that the user asks about is there, such a node may be something else. */
static void examine_unknown(const char *device, int chosen)
{
	const char *remedy = "Name its controller instead: \"hit,hd44780u\" suits most panels.\n"
			     "     A serial module with a processor of its own, such as\n"
			     "     Newhaven's -K3Z, is not supported.";

	(display_device(chosen) ? note : problem)(remedy,
		"The node %s has the compatible \"%s\", which gpiolcd does not know.",
		last_part(device), printable(node_text(device, "compatible") ?: ""));
}

static void examine_kept(int number)
{
	const struct key *key = keyfile_read(kept_path(number)).keys;
	const char *remedy = text_of("Plug that in, or run 'sudo lcdctl -d %d detach'.", number);
	int bus;

	for (; key->name; key++) {
		bool is_bus = !strcmp(key->name, "bus"), is_chip = !strcmp(key->name, "chip");

		if ((is_bus && !find_bus(key->value, &bus)) ||
		    (is_chip && !geteuid() && !find_chip(key->value))) {
			problem(remedy, "lcd%d is kept, but its %s, %s, is not there.", number,
				key->name, key->value);
			return;
		}
	}
	problem(text_of("Run 'sudo lcdctl attach --kept', which says why if it cannot start it.\n"
			"     %s", how_to_get_start_up()),
		"lcd%d is kept, but has not been started.", number);
}

/* Reports a display that was attached or is kept, but is missing. Returns whether it did. */
static bool examine_missing(int number, bool is_chosen)
{
	const char *name = text_of("lcd%d", number);

	if (!access(text_of(CLASS_DIR "/%s", name), F_OK))
		return false;
	if (is_kept(number))
		examine_kept(number);
	else if (!access(text_of(CONFIG_DIR "/%s", name), F_OK) ||
		 (is_chosen && strstr(last_message(name) ?: "", "has gone")))
		problem("Run 'sudo lcdctl attach' again. With --keep, it comes back by itself.",
			"%s was attached, but its chip or its bus has gone.", name);
	else
		return false;
	return true;
}

/* The hook for a new kernel leaves a file there that says why that kernel has no driver. */
static void examine_kernels(void)
{
	char **file;

	for (file = matches("/var/lib/gpiolcd-dkms/*"); *file; file++) {
		const char *modules = text_of("/lib/modules/%s/modules.dep", last_part(*file));

		if (!strstr(read_file(modules, NULL) ?: "/gpiolcd.ko", "/gpiolcd.ko"))
			note(printable(read_line(*file) ?: ""),
			     "Linux %s has no gpiolcd driver, so no display works under it.",
			     printable(last_part(*file)));
	}
}

void examine_descriptions(int chosen)
{
	bool loaded = !access(CLASS_DIR, F_OK), described = false, missing = false;
	char **device;
	int i;

	for (device = list_devices(); *device; device++) {
		if (node_model(*device)) {
			described = true;
			examine_device(*device, loaded);
		} else if (looks_like_display(*device)) {
			examine_unknown(*device, chosen);
		}
	}
	for (i = 0; i < MAX_DISPLAYS; i++)
		missing |= examine_missing(i, i == chosen);

	if (!described && !missing) {
		problem("Run 'sudo lcdctl attach' with --i2c or your pins; or\n"
			"     'sudo lcdctl setup --apply', and reboot.",
			"There is no display: none is attached, and no overlay describes one.");
		examine_buses();
	} else if (described && !loaded) {
		problem(text_of("Run 'sudo modprobe gpiolcd'. If it is not found,\n     %s.",
				how_to_get_module()),
			"The gpiolcd module is not loaded.");
	}
	examine_kernels();
	if (!loaded && signatures_are_enforced())
		note(how_to_sign_module(),
		     "This kernel loads only signed modules, as under Secure Boot. It rejects\n"
		     "     gpiolcd unless it trusts the key that signed it.");
}
