// SPDX-License-Identifier: GPL-2.0
/* An attached Adafruit plate: an MCP23017 and five buttons, each on the kernel's own driver. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio_keys.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string_helpers.h>

#include "attachment.h"
#include "gpio.h"
#include "i2c.h"
#include "plate.h"

#define LINES		16
#define KEYS_DRIVER	"gpio-keys-polled"
#define POLL_MS		50

/* In the order of their lines, from 0. They have no pull-ups but the chip's. */
static const struct {
	const char *name, *pin;
	unsigned int code;
} buttons[] = {
	{ "select", "gpio0", KEY_SELECT },
	{ "right", "gpio1", KEY_RIGHT },
	{ "down", "gpio2", KEY_DOWN },
	{ "up", "gpio3", KEY_UP },
	{ "left", "gpio4", KEY_LEFT },
};

static unsigned long pull_up[] = { PIN_CONF_PACKED(PIN_CONFIG_BIAS_PULL_UP, 1) };

static void remove_map(void *map)
{
	pinctrl_unregister_mappings(map);
}

/* The expander's driver sets a bias only through pinctrl. */
static int add_pull_ups(struct device *expander, int keys_id)
{
	const char *keys = devm_kasprintf(expander, GFP_KERNEL, KEYS_DRIVER ".%d", keys_id);
	struct pinctrl_map *map;
	unsigned int i;

	map = devm_kcalloc(expander, ARRAY_SIZE(buttons), sizeof(*map), GFP_KERNEL);
	if (!keys || !map)
		return -ENOMEM;
	for (i = 0; i < ARRAY_SIZE(buttons); i++)
		map[i] = (struct pinctrl_map)PIN_MAP_CONFIGS_PIN_DEFAULT(keys, dev_name(expander),
									 buttons[i].pin, pull_up);
	return pinctrl_register_mappings(map, ARRAY_SIZE(buttons)) ?:
	       devm_add_action_or_reset(expander, remove_map, map);
}

static void remove_keys(void *pdev)
{
	platform_device_unregister(pdev);
}

/* Platform data with global GPIO numbers is the one form that every kernel from 6.1 takes. */
static int add_keys(struct gpiolcd_attachment *attachment, struct i2c_client *client)
{
	struct gpio_keys_platform_data keys = {
		.name = "gpiolcd buttons",
		.nbuttons = ARRAY_SIZE(buttons),
		.poll_interval = POLL_MS,
	};
	int id = i2c_adapter_id(client->adapter) << 8 | client->addr, i, ret;
	struct gpiolcd_chip chip = { .parent = &client->dev };
	struct device *dev = &client->dev;
	struct gpio_keys_button *button;
	struct platform_device *pdev;

	gpiolcd_find_chip(&chip);
	put_device(chip.provider);
	if (!chip.count)
		return -ENODEV;

	button = devm_kcalloc(dev, ARRAY_SIZE(buttons), sizeof(*button), GFP_KERNEL);
	if (!button)
		return -ENOMEM;
	keys.buttons = button;
	for (i = 0; i < ARRAY_SIZE(buttons); i++, button++) {
		button->desc = buttons[i].name;
		button->code = buttons[i].code;
		button->gpio = chip.base + i;
		button->active_low = true;
	}

	ret = add_pull_ups(dev, id);
	if (ret)
		return ret;
	pdev = platform_device_register_data(dev, KEYS_DRIVER, id, &keys, sizeof(keys));
	return PTR_ERR_OR_ZERO(pdev) ?: devm_add_action_or_reset(dev, remove_keys, pdev);
}

/* Every MCP23017 has the same label, so its lines get names that no others have. */
static struct i2c_client *add_expander(struct gpiolcd_attachment *attachment, char **names)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING_ARRAY_LEN("gpio-line-names", names, LINES),
		{ }
	};
	struct fwnode_handle *node = gpiolcd_add_node(attachment, properties, NULL);

	if (IS_ERR(node))
		return ERR_CAST(node);
	return gpiolcd_add_client(attachment, "mcp23017", "reg", node);
}

/* Make the expander at the node's reg, its buttons, and the display that is on its lines. */
int gpiolcd_attach_plate(struct gpiolcd_attachment *attachment)
{
	struct device *scope = &attachment->scope;
	struct i2c_client *expander;
	char **names;

	names = devm_kasprintf_strarray(scope, dev_name(scope), LINES);
	if (IS_ERR(names))
		return PTR_ERR(names);

	expander = add_expander(attachment, names);
	return PTR_ERR_OR_ZERO(expander) ?:
	       gpiolcd_attach_lines(attachment, names, LINES) ?:
	       gpiolcd_equip(attachment, expander, add_keys);
}
