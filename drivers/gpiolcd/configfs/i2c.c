// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C client of an attached display.
 *
 * A bus that goes, as when its USB adapter is pulled or its multiplexer is unbound, removes all of
 * its clients, and none may be removed twice. So the client joins the bus's list of those that user
 * space has created. The I2C core removes these first, under a lock that is taken here too.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/poison.h>
#include <linux/property.h>

#include "attachment.h"
#include "compat.h"
#include "i2c.h"

static struct i2c_adapter *get_adapter(struct gpiolcd_attachment *attachment)
{
	u32 number;

	if (fwnode_property_read_u32(attachment->node, "i2c-bus", &number))
		return NULL;
	return i2c_get_adapter(number);
}

static struct device *adapter_host(struct i2c_adapter *bus)
{
	while (i2c_parent_is_i2c_adapter(bus))
		bus = i2c_parent_is_i2c_adapter(bus);
	return bus->dev.parent;
}

static void lock_clients(struct i2c_adapter *bus)
{
	mutex_lock_nested(&bus->userspace_clients_lock, i2c_adapter_depth(bus));
}

/* Whoever removes the client first takes it off the bus's list, with list_del(). */
static bool client_is_registered(struct i2c_client *client)
{
	return READ_ONCE(client->detected.next) != LIST_POISON1;
}

/* Undo as much of gpiolcd_attach_i2c() as was done, which may be nothing. */
void gpiolcd_detach_i2c(struct gpiolcd_attachment *attachment)
{
	struct i2c_client *client = attachment->client;
	struct device *parent = NULL;

	if (!client)
		return;

	/* A removal has to get this lock before it drops the client's reference to the bus. */
	device_lock(&client->dev);
	if (client_is_registered(client))
		parent = get_device(&client->adapter->dev);
	device_unlock(&client->dev);

	if (parent) {
		lock_clients(client->adapter);
		if (client_is_registered(client)) {
			list_del(&client->detected);
			i2c_unregister_device(client);
		}
		mutex_unlock(&client->adapter->userspace_clients_lock);
	}
	put_device(&client->dev);
	put_device(parent);
}

/*
 * A bus that is being removed would wait for ever for a client that it has missed. Recent kernels
 * hide such a bus from i2c_get_adapter() before they take the lock.
 */
static struct i2c_client *add_client(struct i2c_adapter *bus, const struct i2c_board_info *info)
{
	struct i2c_client *client = ERR_PTR(-ENODEV);
	struct i2c_adapter *still_there;

	lock_clients(bus);
	still_there = i2c_get_adapter(bus->nr);
	if (still_there)
		client = i2c_new_client_device(bus, info);
	if (!IS_ERR(client)) {
		get_device(&client->dev);
		list_add_tail(&client->detected, &bus->userspace_clients);
	}
	i2c_put_adapter(still_there);
	mutex_unlock(&bus->userspace_clients_lock);
	return client;
}

/* For a display whose node has i2c-bus: make its client. Returns 0 or an error. */
int gpiolcd_attach_i2c(struct gpiolcd_attachment *attachment)
{
	struct i2c_board_info info = { GPIOLCD_ATTACHED, GPIOLCD_I2C_NODE(attachment->node) };
	struct i2c_adapter *bus = get_adapter(attachment);
	struct i2c_client *client = ERR_PTR(-ENODEV);
	struct device *host;
	u32 address;

	if (!bus)
		return dev_err_probe(&attachment->scope, -ENODEV,
				     "i2c-bus must be the number of a bus\n");
	host = get_device(adapter_host(bus));
	i2c_put_adapter(bus);

	if (fwnode_property_read_u32(attachment->node, "reg", &address) ||
	    address < 0x08 || address > 0x77) {
		put_device(host);
		return dev_err_probe(&attachment->scope, -EINVAL,
				     "reg must be from 0x08 to 0x77\n");
	}
	info.addr = address;

	/*
	 * The host's lock keeps its bus from being removed on any kernel. The host waits for every
	 * reference to the bus with that lock held, so none may be held while waiting for it.
	 */
	if (host)
		device_lock(host);
	bus = get_adapter(attachment);
	if (bus && adapter_host(bus) == host)
		client = add_client(bus, &info);
	i2c_put_adapter(bus);
	if (host)
		device_unlock(host);
	put_device(host);

	if (IS_ERR(client))
		return PTR_ERR(client);
	attachment->client = client;
	attachment->dev = &client->dev;
	return 0;
}
