// SPDX-License-Identifier: GPL-2.0
/*
 * Works out which pins and addresses a Raspberry Pi will have in use after its next boot. It builds
 * the device tree as the firmware will, from the base tree and the overlays on the boot partition.
 * After each line of config.txt it looks at the tree, to learn which line takes which pin.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/util.h"
#include "base/words.h"
#include "boot/configtxt.h"
#include "boot/devicetree.h"
#include "boot/merge.h"
#include "boot/nextboot.h"
#include "boot/overlays.h"
#include "boot/overrides.h"
#include "boot/pins.h"
#include "machine/board.h"
#include "machine/raspberrypi.h"

#define UART_PINS	(BIT(14) | BIT(15))

/* Settings with which the firmware takes pins itself. */
static const struct {
	const char *name;
	u32 pins;
} firmware_switches[] = {
	{ "enable_uart", UART_PINS },
	{ "enable_jtag_gpio", BIT(22) | BIT(23) | BIT(24) | BIT(25) | BIT(26) | BIT(27) },
};

static bool is_compatible(const struct dt_node *node, const char *name)
{
	const struct dt_property *list = dt_property(node, "compatible");

	return list && memmem(list->value, list->size, name, strlen(name));
}

/* The tree's family of chips, by its name in overlay_map.dtb. */
static const char *chip_family(const struct dt_node *root)
{
	if (is_compatible(root, "brcm,bcm2712"))
		return "bcm2712";
	return is_compatible(root, "brcm,bcm2711") ? "bcm2711" : "bcm2835";
}

/* How well a base tree suits the machine: 0 if not at all, and more if better. */
static int rate_base_tree(const struct config *config, struct dt_node *root)
{
	const char *board = board_compatible(config->root);
	bool is_vendors_tree = dt_child(root, "__overrides__");
	const char *family = machine_is(config->root, "brcm,bcm2712") ? "bcm2712" :
			     machine_is(config->root, "brcm,bcm2711") ? "bcm2711" : "bcm2835";
	int rating = is_vendors_tree != config->upstream ? 3 : 1;

	if (!root || !is_compatible(root, "raspberrypi,"))
		return 0;
	/* A card that is prepared on another machine is taken to be for a Pi 4. */
	if (this_board(config->root) != &raspberrypi)
		board = "raspberrypi,4-model-b";
	else if (strcmp(chip_family(root), family))
		return 0;
	return rating + !strcmp(dt_string(root, "compatible"), board);
}

/* The base tree under that os_prefix which suits the machine best, or NULL. */
static struct dt_node *read_tree_under(const struct config *config, const char *prefix)
{
	const struct setting *named = last_setting(config, "device_tree");
	const char *files = named ? named->value : "*.dtb";
	struct dt_node *best = NULL;
	int best_rating = 0;
	char **path;

	for (path = matches(text_of("%s/%s%s", config->folder, prefix, files)); *path; path++) {
		struct dt_node *root = dt_read(*path);
		int rating = rate_base_tree(config, root);

		if (rating > best_rating) {
			best = root;
			best_rating = rating;
		}
	}
	return best;
}

struct dt_node *read_base_tree(const struct config *config)
{
	return read_tree_under(config, config->os_prefix) ?: read_tree_under(config, "");
}

/* Set each of the comma-separated @parameters in @overlay if it has that one, or else in @base. */
static void set_parameters(struct dt_node *base, struct dt_node *overlay, const char *parameters)
{
	char *rest = text_of("%s", parameters), *parameter;

	while ((parameter = strsep(&rest, ","))) {
		parameter += strspn(parameter, " \t");
		if (!set_parameter(overlay, parameter))
			set_parameter(base, parameter);
	}
}

/*
 * Read the overlay of a line "dtoverlay=...", and set the parameters on that line. Returns NULL
 * if the firmware would skip it. overlay_map.dtb gives some overlays another name on some chips.
 */
static struct dt_node *load_overlay(const struct config *config, struct dt_node *base,
				    const struct setting *setting)
{
	char *parameters = text_of("%s", setting->value), *implied;
	const char *name = overlay_name_in(&parameters);
	struct dt_node *map = dt_read(overlay_file(config, "overlay_map.dtb"));
	struct dt_node *entry = dt_child(map, name), *overlay;
	const char *mapped = dt_string(entry, chip_family(base)) ?: dt_string(entry, "renamed");

	if (!*name || (entry && !mapped))
		return NULL;
	implied = text_of("%s", mapped && *mapped ? mapped : name);
	name = strsep(&implied, ",");
	overlay = dt_read(overlay_file(config, text_of("%s.dtbo", name))) ?:
		  dt_read(overlay_file(config, text_of("%s-overlay.dtb", name)));
	if (!overlay)
		say("%s: found no usable overlay for '%s', so its pins count as free",
		    setting->place, setting->text);
	if (!overlay || !link_overlay(base, overlay))
		return NULL;
	set_parameters(base, overlay, implied ?: "");
	set_parameters(base, overlay, parameters ?: "");
	return overlay;
}

static void add_user(struct user **list, const struct dt_node *node, u32 pins,
		     const struct setting *setting)
{
	while (*list)
		list = &(*list)->next;
	*list = malloc(sizeof(**list));
	if (!*list)
		die(STATUS_FAILED, "out of memory");
	**list = (struct user) { .node = node, .pins = pins, .setting = setting };
}

static bool is_bus_client(const struct dt_node *node)
{
	return node->parent && matches_any(node->parent->name, "i2c* spi*") &&
	       dt_property(node, "reg");
}

/* List the tree's users anew. What was not in use before is put down to @setting. */
static void update_users(struct next_boot *boot, const struct setting *setting)
{
	const struct user *before = boot->users, *old;
	const struct dt_node *node;

	boot->users = NULL;
	for (node = boot->tree; node; node = dt_next(node)) {
		bool has_new_address = is_bus_client(node);
		u32 pins;

		/* The properties of __symbols__ and its like are no device's. */
		if (!dt_is_enabled(node) || matches_any(node->name, "__*__ aliases"))
			continue;
		pins = pins_of_node(boot->tree, node);
		for (old = before; old; old = old->next) {
			if (old->node != node || (old->pins && !(old->pins & pins)))
				continue;
			add_user(&boot->users, node, old->pins & pins, old->setting);
			pins &= ~old->pins;
			if (!old->pins)
				has_new_address = false;
		}
		if (pins)
			add_user(&boot->users, node, pins, setting);
		if (has_new_address)
			add_user(&boot->users, node, 0, setting);
	}
}

static bool primary_uart_is_pl011(struct dt_node *root)
{
	return is_compatible(dt_by_path(root, "serial0"), "arm,pl011");
}

/*
 * enable_uart is on by default if the primary UART is a PL011. So an overlay that makes it one, as
 * disable-bt does, takes the UART's pins although it does not name them.
 */
static void merge_and_update(struct next_boot *boot, struct dt_node *overlay,
			     const struct setting *setting)
{
	bool was_pl011 = primary_uart_is_pl011(boot->tree);

	merge_overlay(boot->tree, overlay);
	update_users(boot, setting);
	if (!was_pl011 && primary_uart_is_pl011(boot->tree))
		boot->uart_overlay = setting;
}

/* The firmware merges an overlay once no more dtparam lines can be meant for it. */
static void build_tree(struct next_boot *boot, const struct config *config)
{
	const struct setting *setting, *overlay_setting = NULL;
	struct dt_node *overlay = NULL;

	update_users(boot, NULL);
	for (setting = config->settings; ; setting = setting->next) {
		if (overlay && (!setting || matches_any(setting->name, OVERLAY_SETTINGS))) {
			merge_and_update(boot, overlay, overlay_setting);
			overlay = NULL;
		}
		if (!setting)
			return;

		if (matches_any(setting->name, OVERLAY_SETTINGS)) {
			overlay = load_overlay(config, boot->tree, setting);
			overlay_setting = setting;
		} else if (matches_any(setting->name, PARAMETER_SETTINGS)) {
			set_parameters(boot->tree, overlay, setting->value);
		} else {
			continue;
		}
		update_users(boot, setting);
	}
}

/* The pins of a line such as "gpio=4,17-21=op,dh". */
static u32 pins_of_gpio_setting(const char *value)
{
	char *end = text_of("%s", value);
	unsigned long first, last;
	u32 pins = 0;

	while (isdigit((u8)*end)) {
		first = strtoul(end, &end, 10);
		last = *end == '-' ? strtoul(end + 1, &end, 10) : first;
		for (; first <= last && first < PI_GPIOS; first++)
			pins |= BIT(first);
		end += *end == ',';
	}
	return pins;
}

static void add_firmware_users(struct next_boot *boot, const struct config *config)
{
	const struct setting *setting;
	size_t i;

	if (boot->uart_overlay && !last_setting(config, "enable_uart"))
		add_user(&boot->users, NULL, UART_PINS, boot->uart_overlay);
	for (i = 0; i < ARRAY_SIZE(firmware_switches); i++) {
		setting = last_setting(config, firmware_switches[i].name);
		if (setting && is_true(setting->value))
			add_user(&boot->users, NULL, firmware_switches[i].pins, setting);
	}
	for (setting = config->settings; setting; setting = setting->next)
		if (matches_any(setting->name, "gpio") && pins_of_gpio_setting(setting->value))
			add_user(&boot->users, NULL, pins_of_gpio_setting(setting->value), setting);
}

struct next_boot predict_next_boot(const struct config *config)
{
	struct dt_node *tree = read_base_tree(config);
	struct next_boot boot = { .tree = dt_by_label(tree, "gpio") ? tree : NULL };

	if (boot.tree)
		build_tree(&boot, config);
	add_firmware_users(&boot, config);
	return boot;
}
