// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C clients of an attached display.
 *
 * A bus that goes, as when its USB adapter is pulled, removes all of its clients,
 * and none may be removed twice. That happens in the remove() of the bus's host,
 * so clients are only added and removed here with the host locked. The host then
 * waits for every reference to the bus, so none is held while waiting for that lock.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "attachment.h"
#include "i2c.h"

static struct i2c_adapter *get_bus(struct gpiolcd_attachment *attachment)
{
	u32 number;

	if (fwnode_property_read_u32(attachment->node, "i2c-bus", &number))
		return NULL;
	return i2c_get_adapter(number);
}

static struct device *host_of(struct i2c_adapter *bus)
{
	while (i2c_parent_is_i2c_adapter(bus))
		bus = i2c_parent_is_i2c_adapter(bus);
	return bus->dev.parent;
}

static void lock_host(struct gpiolcd_attachment *attachment)
{
	if (attachment->host)
		device_lock(attachment->host);
}

static void unlock_host(struct gpiolcd_attachment *attachment)
{
	if (attachment->host)
		device_unlock(attachment->host);
}

/* Remove the clients, if there are any, and let go of the host. */
void gpiolcd_detach_i2c(struct gpiolcd_attachment *attachment)
{
	struct i2c_client **clients = attachment->clients;
	bool bus_goes = false;
	int i, count = 0;

	while (count < ARRAY_SIZE(attachment->clients) && clients[count])
		device_release_driver(&clients[count++]->dev);

	/* A multiplexer removes its buses without that lock. A client loses its node first. */
	lock_host(attachment);
	for (i = 0; i < count; i++)
		bus_goes |= !dev_fwnode(&clients[i]->dev);
	while (count--) {
		if (!bus_goes)
			i2c_unregister_device(clients[count]);
		put_device(&clients[count]->dev);
	}
	unlock_host(attachment);
	put_device(attachment->host);
}

/**
 * gpiolcd_add_client() - put a device on the display's bus
 * @attachment: the display, which has at most two
 * @type: the name of the device
 * @property: the one that has its address
 * @node: its own properties
 *
 * Return: the client, which lasts as long as @attachment; or an error.
 */
struct i2c_client *gpiolcd_add_client(struct gpiolcd_attachment *attachment, const char *type,
				      const char *property, struct fwnode_handle *node)
{
	struct i2c_board_info info = { .swnode = to_software_node(node) };
	struct i2c_client *client = ERR_PTR(-ENODEV);
	struct i2c_adapter *bus;
	u32 address;

	if (fwnode_property_read_u32(attachment->node, property, &address) ||
	    address < 0x08 || address > 0x77) {
		dev_err(&attachment->scope, "%s must be from 0x08 to 0x77\n", property);
		return ERR_PTR(-EINVAL);
	}
	info.addr = address;
	strscpy(info.type, type, sizeof(info.type));

	lock_host(attachment);
	bus = get_bus(attachment);
	if (bus && host_of(bus) == attachment->host)
		client = i2c_new_client_device(bus, &info);
	if (!IS_ERR(client)) {
		get_device(&client->dev);
		attachment->clients[!!attachment->clients[0]] = client;
	}
	i2c_put_adapter(bus);
	unlock_host(attachment);
	return client;
}

/**
 * gpiolcd_equip() - add to what another driver has made of a chip
 * @attachment: the display, which has its device and will depend on the chip
 * @client: the chip
 * @equip: runs while the chip is bound. Its managed resources go before the driver's own.
 *
 * Return: 0; -ENXIO if no driver has taken the chip; or another error.
 */
int gpiolcd_equip(struct gpiolcd_attachment *attachment, struct i2c_client *client,
		  int (*equip)(struct gpiolcd_attachment *attachment, struct i2c_client *client))
{
	int ret;

	/* Its driver may probe asynchronously. */
	wait_for_device_probe();

	device_lock(&client->dev);
	ret = client->dev.driver ? equip(attachment, client) :
	      dev_err_probe(&attachment->scope, -ENXIO,
			    "the %s at %#x does not answer, or its driver is not loaded\n",
			    client->name, client->addr);
	device_unlock(&client->dev);
	return ret ?: gpiolcd_depend_on(attachment, &client->dev);
}

/* For a display whose node has i2c-bus, before it gets a client. Returns 0 or an error. */
int gpiolcd_find_host(struct gpiolcd_attachment *attachment)
{
	struct i2c_adapter *bus = get_bus(attachment);

	if (!bus)
		return dev_err_probe(&attachment->scope, -ENODEV,
				     "i2c-bus must be the number of a bus\n");
	attachment->host = get_device(host_of(bus));
	i2c_put_adapter(bus);
	return 0;
}
