// SPDX-License-Identifier: GPL-2.0
/* Writes the source of an overlay for a display that is attached, with the board's own labels. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/util.h"
#include "boot/attached.h"
#include "boot/source.h"
#include "description/properties.h"
#include "display/node.h"
#include "machine/i2c.h"
#include "machine/lines.h"

#define TREE		"/proc/device-tree"
#define TREE_BASE	"/devicetree/base/"

/* Flags of a GPIO in a device tree. */
#define ACTIVE_LOW	0x01
#define PULL_UP		0x10

/* Returns the shortest label of @device's node. Messages call the device @what. */
static const char *label_of(const char *device, const char *what)
{
	const char *node = real_path(text_of("%s/of_node", device)), *label = NULL;
	char **symbol;

	node = strstr(node ?: "", TREE_BASE);
	if (!node)
		die(STATUS_FAILED, "the device tree does not have %s, so no overlay can name it.\n"
		    "'lcdctl attach --keep' brings such a display back.", what);
	node += strlen(TREE_BASE) - 1;

	for (symbol = matches(TREE "/__symbols__/*"); *symbol; symbol++)
		if (!strcmp(read_file(*symbol, NULL) ?: "", node) &&
		    (!label || strlen(last_part(*symbol)) < strlen(label)))
			label = last_part(*symbol);
	if (!label)
		die(STATUS_FAILED, "the device tree has no label for %s, which is %s", what, node);
	return label;
}

/* @pin is "label:offset". Allwinner's chips count in banks of 32 lines. */
static const char *gpio_cells(const char *pin, int flags)
{
	struct line line = find_line(NULL, pin);
	const char *label;

	if (!line.chip)
		die(STATUS_FAILED, "%s", line.absent);
	label = label_of(line.chip->device, text_of("the GPIO chip %s", line.chip->label));
	if (node_number(line.chip->device, "#gpio-cells") == 2)
		return text_of("<&%s %d %d>", label, line.offset, flags);
	if (!node_is(line.chip->device, "allwinner,"))
		die(STATUS_FAILED, "&%s names its lines in a way that lcdctl does not know",
		    label);
	return text_of("<&%s %d %d %d>", label, line.offset / 32, line.offset % 32, flags);
}

static void write_gpios(const char *device, const char *function, int flags)
{
	char *rest = node_text(device, text_of("%s-lines", function)), *pin;
	const char *list = "";

	while ((pin = strsep(&rest, ",")))
		list = text_of("%s, %s", list, gpio_cells(pin, flags));
	if (*list)
		source_line("%s-gpios = %s;", function, list + 2);
}

static void write_properties(const char *device, enum scope scope)
{
	const struct property *property;

	for (property = properties; property->file; property++)
		if (property->scope == scope && node_text(device, property->file))
			source_property(property->file, node_text(device, property->file));
}

/* Ends the program if no overlay can describe the display as its configfs folder does. */
const char *attached_source(int number, const char *device)
{
	static const char *const functions[] = { "data", "rs", "rw", "enable" };
	int bus, address;
	bool on_i2c = is_client(device, &bus, &address);
	size_t i;

	if (access(TREE "/", F_OK))
		die(STATUS_FAILED,
		    "this machine has no device tree; 'lcdctl attach --keep' needs none");
	if (!*matches(TREE "/__symbols__/*"))
		die(STATUS_FAILED, "this board's device tree has no labels, so no overlay can\n"
		    "name its chips. Build the tree with 'dtc -@', or use 'lcdctl attach --keep'.");
	if (node_has(device, "plate") ||
	    (node_text(device, "backlight") && !node_text(device, "led-address")))
		die(STATUS_FAILED,
		    "the display uses the configfs attribute 'plate' or 'backlight',\n"
		    "which an overlay cannot express");

	source_begin("A character display, as 'lcdctl attach' has started it.");
	if (on_i2c) {
		source_begin_bus(label_of(text_of(I2C_DIR "/i2c-%d", bus), text_of("bus %d", bus)));
		source_gap();
		source_line("display@%x {", address);
	} else {
		source_line("&{/} {");
		source_line("gpiolcd-%d {", number);
	}
	source_property("compatible", node_text(device, "compatible"));
	source_line("display-number = <%d>;", number);
	if (on_i2c)
		write_properties(device, ON_CLIENT);
	for (i = 0; !on_i2c && i < ARRAY_SIZE(functions); i++)
		write_gpios(device, functions[i], 0);
	if (!on_i2c)
		write_gpios(device, "backlight", node_has(device, "backlight-active-low"));
	for (i = 0; i < KEYS; i++)
		write_gpios(device, text_of("key-%s", key_names[i]), ACTIVE_LOW | PULL_UP);
	write_properties(device, ANY_BUS);
	source_line("};");
	source_line("};");
	return source_text();
}
