// SPDX-License-Identifier: GPL-2.0
/*
 * The light of an attached I2C module: a PCA9633 on the kernel's own driver.
 * led-backlight needs a device tree, so a backlight over its LEDs is made here.
 */
#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/string.h>

#include "attachment.h"
#include "i2c.h"
#include "led.h"

/* Red, green and blue, in an order that differs between makers. */
#define LEDS	3

static bool is_led(const struct device *dev)
{
	return dev->class && !strcmp(dev->class->name, "leds");
}

/*
 * The LED class gives a device its node only after adding it, up to 7.3 at least.
 * Removing the device would then drop a reference that adding it never took.
 */
static int take_node_back(struct device *dev, void *unused)
{
	if (is_led(dev) && dev->fwnode && dev->fwnode->dev != dev)
		device_set_node(dev, NULL);
	return 0;
}

static int set_led(struct device *dev, void *brightness)
{
	return is_led(dev) ? led_set_brightness_sync(dev_get_drvdata(dev), *(int *)brightness) : 0;
}

static int update_leds(struct backlight_device *backlight)
{
	int brightness = backlight_get_brightness(backlight);

	return device_for_each_child(bl_get_data(backlight), &brightness, set_led);
}

static const struct backlight_ops led_ops = {
	.update_status = update_leds,
};

static int add_backlight(struct gpiolcd_attachment *attachment, struct i2c_client *client)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW, .max_brightness = LED_FULL, .brightness = LED_FULL,
	};
	struct device *dev = &client->dev;
	struct backlight_device *rival;
	const char *name;

	device_for_each_child(dev, NULL, take_node_back);

	if (fwnode_property_read_string(attachment->node, "backlight", &name))
		return dev_err_probe(&attachment->scope, -EINVAL, "led-address needs backlight\n");
	rival = backlight_device_get_by_name(name);
	if (rival) {
		put_device(&rival->dev);
		return dev_err_probe(&attachment->scope, -EEXIST, "backlight must be a new name\n");
	}
	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, name, dev, dev, &led_ops,
							      &props));
}

/* Make the backlight that the node names from the chip at its led-address. */
int gpiolcd_attach_led(struct gpiolcd_attachment *attachment)
{
	struct fwnode_handle *node, *child;
	struct i2c_client *client;
	u32 led;

	if (!IS_ENABLED(CONFIG_NEW_LEDS) || !IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return dev_err_probe(&attachment->scope, -EOPNOTSUPP,
				     "led-address needs a kernel with LEDs and backlights\n");

	node = gpiolcd_add_node(attachment, NULL, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);
	for (led = 0; led < LEDS; led++) {
		const struct property_entry properties[] = { PROPERTY_ENTRY_U32("reg", led), { } };

		child = gpiolcd_add_node(attachment, properties, node);
		if (IS_ERR(child))
			return PTR_ERR(child);
	}

	client = gpiolcd_add_client(attachment, "pca9633", "led-address", node);
	return PTR_ERR_OR_ZERO(client) ?: gpiolcd_equip(attachment, client, add_backlight);
}
