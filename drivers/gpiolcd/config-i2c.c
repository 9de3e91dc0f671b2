// SPDX-License-Identifier: GPL-2.0
/* Reads how a display on an I2C bus is wired. Each mistake gets one message that names it. */
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "controller/backpack.h"
#include "display.h"

#define PORT_BITS	8

static const char *const gpio_properties[] = {
	"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", NULL
};

static const char *const backpack_properties[] = {
	"backpack", "data-pins", "rs-pin", "rw-pin", "enable-pins", "backlight-pin", "read-back",
	NULL
};

static int refuse_any(struct device *dev, const char *const *names, const char *reason)
{
	for (; *names; names++)
		if (device_property_present(dev, *names))
			return dev_err_probe(dev, -EINVAL, "%s must be left out: %s\n", *names,
					     reason);
	return 0;
}

/* A property that gives from @least to @most of a board's pins. */
struct pin_group {
	const char *name;
	u8 *pins;
	int least, most;
	const char *accepts;
};

static int read_pins(struct device *dev, const struct pin_group *group)
{
	int count = device_property_count_u32(dev, group->name), i;
	u32 values[4];
	bool wrong;

	if (!device_property_present(dev, group->name))
		return 0;

	wrong = count < group->least || count > group->most ||
		device_property_read_u32_array(dev, group->name, values, count);
	for (i = 0; !wrong && i < group->most; i++) {
		wrong = i < count && values[i] >= PORT_BITS;
		group->pins[i] = i < count ? values[i] : GPIOLCD_NO_PIN;
	}
	if (wrong)
		return dev_err_probe(dev, -EINVAL, "%s must be %s from 0 to %d\n", group->name,
				     group->accepts, PORT_BITS - 1);
	return 0;
}

/* @users has, for each port bit, the group that is on it. */
static int claim_pins(struct device *dev, const struct pin_group *group, const char **users)
{
	const u8 *pin;

	for (pin = group->pins; pin < group->pins + group->most && *pin != GPIOLCD_NO_PIN; pin++) {
		if (users[*pin])
			return dev_err_probe(dev, -EINVAL, "%s and %s are both on port bit %u\n",
					     users[*pin], group->name, *pin);
		users[*pin] = group->name;
	}
	return 0;
}

static int read_map(struct device *dev, struct gpiolcd_backpack *board)
{
	const struct pin_group groups[] = {
		{ "rs-pin", &board->rs, 1, 1, "a number" },
		{ "rw-pin", &board->rw, 1, 1, "a number" },
		{ "enable-pins", board->enables, 1, GPIOLCD_MAX_CHIPS, "one or two numbers" },
		{ "data-pins", board->data, 4, 4, "four numbers" },
		{ "backlight-pin", &board->light, 1, 1, "a number" },
	};
	const char *users[PORT_BITS] = {};
	int i, ret = 0;

	for (i = 0; !ret && i < ARRAY_SIZE(groups); i++)
		ret = read_pins(dev, &groups[i]);

	if (device_property_present(dev, "rw-grounded"))
		board->rw = GPIOLCD_NO_PIN;
	if (device_property_present(dev, "no-backlight"))
		board->light = GPIOLCD_NO_PIN;
	board->light_active_low |= device_property_present(dev, "backlight-active-low");

	for (i = 0; !ret && i < ARRAY_SIZE(groups); i++)
		ret = claim_pins(dev, &groups[i], users);
	return ret;
}

static struct gpiolcd_bus *get_backpack(struct i2c_client *client)
{
	const struct gpiolcd_backpack *known = gpiolcd_backpacks;
	struct device *dev = &client->dev;
	bool can_read = device_property_present(dev, "read-back");
	struct gpiolcd_backpack board;
	const char *name = "";
	int ret;

	device_property_read_string(dev, "backpack", &name);
	if (device_property_present(dev, "backpack"))
		known = gpiolcd_backpack_find(name);
	if (!known) {
		dev_err(dev, "backpack must be pcf8574, mjkdz, joy-it, pcf8574-40x4 or adafruit\n");
		return ERR_PTR(-EINVAL);
	}

	board = *known;
	ret = read_map(dev, &board);
	if (!ret && can_read && board.rw == GPIOLCD_NO_PIN)
		ret = dev_err_probe(dev, -EINVAL, "read-back needs R/W, which is grounded here\n");
	return ret ? ERR_PTR(ret) : gpiolcd_backpack_bus(client, &board, can_read);
}

/* The bus to the @controller of @client, or an error. */
struct gpiolcd_bus *gpiolcd_i2c_bus(struct i2c_client *client,
				    const struct gpiolcd_controller *controller)
{
	struct device *dev = &client->dev;
	int ret = refuse_any(dev, gpio_properties, "the display is on an I2C bus");

	if (ret)
		return ERR_PTR(ret);
	if (!controller->i2c_address ||
	    (!controller->no_pins && device_property_present(dev, "backpack")))
		return get_backpack(client);

	ret = refuse_any(dev, backpack_properties, "this controller speaks I2C itself");
	return ret ? ERR_PTR(ret) : gpiolcd_native_bus(client);
}
