// SPDX-License-Identifier: GPL-2.0
/*
 * The platform device of a display that is attached on GPIO lines. Its lines are given in a
 * lookup table, because software nodes cannot refer to a GPIO in Linux 6.1, and later kernels
 * differ in how they do.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/kstrtox.h>
#include <linux/limits.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat.h"
#include "controller/backpack.h"
#include "attachment.h"
#include "gpio.h"

#define MAX_LINES	GPIOLCD_MAX_SPARES

static const struct signal {
	const char *function, *property, *active_low;
	unsigned long flags;
} signals[] = {
	{ "data", "data-lines" },
	{ "rs", "rs-lines" },
	{ "rw", "rw-lines" },
	{ "enable", "enable-lines" },
	{ "backlight", "backlight-lines", "backlight-active-low" },
}, spares = { "spare", "spare-lines" };

/* A button connects its line to ground. */
#define BUTTON	(GPIO_ACTIVE_LOW | GPIO_PULL_UP)
static const struct signal keys[] = {
	{ "key-up", "key-up-lines", .flags = BUTTON },
	{ "key-down", "key-down-lines", .flags = BUTTON },
	{ "key-left", "key-left-lines", .flags = BUTTON },
	{ "key-right", "key-right-lines", .flags = BUTTON },
	{ "key-select", "key-select-lines", .flags = BUTTON },
	{ "key-esc", "key-esc-lines", .flags = BUTTON },
};

/**
 * struct search - a search for the GPIO chips that have a label
 * @label: the label
 * @count: receives the number of chips that have it
 * @provider: receives a reference to the device that has registered the first one, or NULL
 */
struct search {
	const char *label;
	unsigned int count;
	struct device *provider;
};

/* A chip may only be accessed in this callback. It never reports a match, so all are visited. */
static int count_matching_chip(struct gpio_chip *gc, gpiolcd_match_data *data)
{
	struct search *chip = (struct search *)data;
	struct device *provider = gc->parent;

	if (!gc->label || strcmp(gc->label, chip->label) || chip->count++)
		return 0;

	while (provider && !provider->driver)
		provider = provider->parent;
	chip->provider = get_device(provider);
	return 0;
}

/*
 * Make the driver core unbind the display before @supplier, as it would for a phandle. In Linux
 * 6.1, a line whose chip has gone can be neither used nor freed.
 *
 * The link lasts as long as the display's device. With DL_FLAG_AUTOREMOVE_CONSUMER, the core
 * would warn if the supplier left before the display was bound.
 */
static int link_to_supplier(struct gpiolcd_attachment *attachment, struct device *supplier)
{
	if (device_link_add(attachment->dev, supplier, 0))
		return 0;
	return dev_err_probe(&attachment->scope, -ENODEV, "cannot link it to %s\n",
			     dev_name(supplier));
}

/* A lookup table takes the first chip that has the label, so the label must be unique. */
static int link_to_chip(struct gpiolcd_attachment *attachment, const char *label)
{
	struct search chip = { .label = label };
	int ret = 0;

	gpio_device_find(&chip, count_matching_chip);
	if (chip.count != 1)
		ret = dev_err_probe(&attachment->scope, chip.count ? -ENOTUNIQ : -ENODEV,
				    "%u GPIO chips have the label %s\n", chip.count, label);
	else if (chip.provider)
		ret = link_to_supplier(attachment, chip.provider);
	put_device(chip.provider);
	return ret;
}

/* @text is "label:offset". */
static int parse_line(struct gpiolcd_attachment *attachment, struct gpiod_lookup *lookup,
		      const char *text)
{
	const char *colon = strrchr(text, ':');

	if (!colon || kstrtou16(colon + 1, 10, &lookup->chip_hwnum) ||
	    lookup->chip_hwnum == U16_MAX)
		return dev_err_probe(&attachment->scope, -EINVAL,
				     "%s-lines must be like label:17, not %s\n", lookup->con_id,
				     text);

	lookup->key = devm_kasprintf(&attachment->scope, GFP_KERNEL, "%.*s", (int)(colon - text),
				     text);
	return lookup->key ? link_to_chip(attachment, lookup->key) : -ENOMEM;
}

/* Add the lines of @count signals at the end of @lookup. */
static int fill_lookup_table(struct gpiolcd_attachment *attachment, struct gpiod_lookup *lookup,
			     const struct signal *signal, size_t count)
{
	const char *texts[MAX_LINES];
	int i, lines, ret;

	while (lookup->key)
		lookup++;
	for (; count--; signal++) {
		lines = fwnode_property_read_string_array(attachment->node, signal->property, texts,
							  MAX_LINES);
		for (i = 0; i < lines; i++, lookup++) {
			lookup->con_id = signal->function;
			lookup->idx = i;
			lookup->flags = signal->flags;
			if (signal->active_low &&
			    fwnode_property_present(attachment->node, signal->active_low))
				lookup->flags = GPIO_ACTIVE_LOW;
			ret = parse_line(attachment, lookup, texts[i]);
			if (ret)
				return ret;
		}
	}
	return 0;
}

static void remove_table(void *table)
{
	gpiod_remove_lookup_table(table);
}

/* Add the device's one lookup table, with the lines of @count signals and those of the keys. */
static int add_lookup_table(struct gpiolcd_attachment *attachment, const struct signal *first,
			    size_t count)
{
	size_t lines = (count + ARRAY_SIZE(keys)) * MAX_LINES;
	struct device *scope = &attachment->scope;
	struct gpiod_lookup_table *table;
	int ret;

	table = devm_kzalloc(scope, struct_size(table, table, lines + 1), GFP_KERNEL);
	if (!table)
		return -ENOMEM;
	table->dev_id = devm_kstrdup(scope, dev_name(attachment->dev), GFP_KERNEL);
	if (!table->dev_id)
		return -ENOMEM;
	ret = fill_lookup_table(attachment, table->table, first, count) ?:
	      fill_lookup_table(attachment, table->table, keys, ARRAY_SIZE(keys));
	if (ret || !table->table->key)
		return ret;

	gpiod_add_lookup_table(table);
	return devm_add_action_or_reset(scope, remove_table, table);
}

static void remove_device(void *pdev)
{
	platform_device_unregister(pdev);
}

/* Make the device of a display that is on GPIO lines. Returns 0 or an error. */
int gpiolcd_attach_lines(struct gpiolcd_attachment *attachment)
{
	const struct platform_device_info info = {
		.name = GPIOLCD_ATTACHED, .id = PLATFORM_DEVID_AUTO, .fwnode = attachment->node,
	};
	struct platform_device *pdev = platform_device_register_full(&info);
	int ret;

	ret = PTR_ERR_OR_ZERO(pdev) ?:
	      devm_add_action_or_reset(&attachment->scope, remove_device, pdev);
	if (ret)
		return ret;
	attachment->dev = &pdev->dev;
	return add_lookup_table(attachment, signals, ARRAY_SIZE(signals));
}

/* A display on I2C can have GPIO lines too: its keys, and those of legacy/spare-lines.c. */
int gpiolcd_attach_client_lines(struct gpiolcd_attachment *attachment)
{
	return add_lookup_table(attachment, &spares, 1);
}
