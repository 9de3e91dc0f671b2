// SPDX-License-Identifier: GPL-2.0
/*
 * An attached display on GPIO lines: a platform device, with a lookup table.
 * Software nodes cannot name a GPIO in 6.1, and do it in two ways since.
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
#include "attachment.h"
#include "gpio.h"

#define MAX_LINES	8

static const struct signal {
	const char *function, *property, *active_low;
} signals[] = {
	{ "data", "data-lines" },
	{ "rs", "rs-lines" },
	{ "rw", "rw-lines" },
	{ "enable", "enable-lines" },
	{ "backlight", "backlight-lines", "backlight-active-low" },
};

/* A chip can be looked at only in here, where it cannot go. It is never said to match. */
static int count_chip(struct gpio_chip *gc, gpiolcd_match_data *data)
{
	struct gpiolcd_chip *chip = (struct gpiolcd_chip *)data;
	struct device *provider = gc->parent;

	if (chip->label ? !gc->label || strcmp(gc->label, chip->label) : provider != chip->parent)
		return 0;
	if (chip->count++)
		return 0;

	while (provider && !provider->driver)
		provider = provider->parent;
	chip->provider = get_device(provider);
	chip->base = gc->base;
	return 0;
}

void gpiolcd_find_chip(struct gpiolcd_chip *chip)
{
	gpio_device_find(chip, count_chip);
}

/* A lookup goes by the label, and would take the first of several chips that have it. */
static int use_chip(struct gpiolcd_attachment *attachment, const char *label)
{
	struct gpiolcd_chip chip = { .label = label };
	int ret = 0;

	gpiolcd_find_chip(&chip);
	if (chip.count != 1)
		ret = dev_err_probe(&attachment->scope, chip.count ? -ENOTUNIQ : -ENODEV,
				    "%u GPIO chips have the label %s\n", chip.count, label);
	else if (chip.provider)
		ret = gpiolcd_depend_on(attachment, chip.provider);
	put_device(chip.provider);
	return ret;
}

/* @text is "label:offset"; or, where there are @names, an index into them. */
static int parse_line(struct gpiolcd_attachment *attachment, struct gpiod_lookup *lookup,
		      const char *text, char *const *names, size_t count)
{
	const char *colon = strrchr(text, ':');
	u16 offset;

	if (kstrtou16(colon ? colon + 1 : text, 10, &offset) ||
	    offset >= (colon ? U16_MAX : count))
		return dev_err_probe(&attachment->scope, -EINVAL,
				     "%s-lines must be like label:17, not %s\n", lookup->con_id,
				     text);
	if (!colon) {
		lookup->key = names[offset];
		lookup->chip_hwnum = U16_MAX;
		return 0;
	}

	lookup->key = devm_kasprintf(&attachment->scope, GFP_KERNEL, "%.*s", (int)(colon - text),
				     text);
	lookup->chip_hwnum = offset;
	return lookup->key ? use_chip(attachment, lookup->key) : -ENOMEM;
}

static int fill_table(struct gpiolcd_attachment *attachment, struct gpiod_lookup *lookup,
		      char *const *names, size_t count)
{
	const struct signal *signal;
	const char *texts[MAX_LINES];
	int i, lines, ret;

	for (signal = signals; signal < signals + ARRAY_SIZE(signals); signal++) {
		lines = fwnode_property_read_string_array(attachment->node, signal->property, texts,
							  MAX_LINES);
		for (i = 0; i < lines; i++, lookup++) {
			lookup->con_id = signal->function;
			lookup->idx = i;
			if (signal->active_low &&
			    fwnode_property_present(attachment->node, signal->active_low))
				lookup->flags = GPIO_ACTIVE_LOW;
			ret = parse_line(attachment, lookup, texts[i], names, count);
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

static void remove_device(void *pdev)
{
	platform_device_unregister(pdev);
}

/**
 * gpiolcd_attach_lines() - make the device of a display that is on GPIO lines
 * @attachment: gets the device
 * @names: those of the lines of the display's own expander, or NULL
 * @count: how many there are
 *
 * Return: 0 or an error.
 */
int gpiolcd_attach_lines(struct gpiolcd_attachment *attachment, char *const *names, size_t count)
{
	const struct platform_device_info info = {
		.name = GPIOLCD_ATTACHED, .id = PLATFORM_DEVID_AUTO, .fwnode = attachment->node,
	};
	struct device *scope = &attachment->scope;
	struct gpiod_lookup_table *table;
	struct platform_device *pdev;
	int ret;

	table = devm_kzalloc(scope, struct_size(table, table, ARRAY_SIZE(signals) * MAX_LINES + 1),
			     GFP_KERNEL);
	if (!table)
		return -ENOMEM;

	pdev = platform_device_register_full(&info);
	ret = PTR_ERR_OR_ZERO(pdev) ?: devm_add_action_or_reset(scope, remove_device, pdev);
	if (ret)
		return ret;
	attachment->dev = &pdev->dev;

	ret = fill_table(attachment, table->table, names, count);
	if (ret)
		return ret;
	table->dev_id = dev_name(&pdev->dev);
	gpiod_add_lookup_table(table);
	return devm_add_action_or_reset(scope, remove_table, table);
}
