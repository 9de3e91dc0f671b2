// SPDX-License-Identifier: GPL-2.0
/* Creates a software node and a device from a list of properties, and binds the driver to it. */
#include <linux/device.h>
#include <linux/device/driver.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "attach.h"
#include "attachment.h"
#include "compat.h"
#include "gpio.h"
#include "i2c.h"
#include "legacy/plate.h"

static void remove_node(void *node)
{
	fwnode_remove_software_node(node);
}

static int attach_add_node(struct gpiolcd_attachment *attachment,
			   const struct property_entry *properties)
{
	properties = gpiolcd_map_plate(&attachment->scope, properties);
	if (IS_ERR(properties))
		return PTR_ERR(properties);

	attachment->node = fwnode_create_software_node(properties, NULL);
	return PTR_ERR_OR_ZERO(attachment->node) ?:
	       devm_add_action_or_reset(&attachment->scope, remove_node, attachment->node);
}

static int attach_add_device(struct gpiolcd_attachment *attachment)
{
	if (!fwnode_property_present(attachment->node, "i2c-bus"))
		return gpiolcd_attach_lines(attachment);
	if (!IS_REACHABLE(CONFIG_I2C))
		return dev_err_probe(&attachment->scope, -EOPNOTSUPP, "this kernel has no I2C\n");
	return gpiolcd_attach_i2c(attachment) ?: gpiolcd_attach_client_lines(attachment);
}

static void attach_notify_unbind(void *work)
{
	queue_work(system_freezable_wq, work);
}

static int attach_bind_driver(struct gpiolcd_attachment *attachment, struct work_struct *on_unbind)
{
	struct device *dev = attachment->dev;
	struct device_driver *driver = driver_find(KBUILD_MODNAME, dev->bus);
	int ret = driver ? device_driver_attach(driver, dev) : -ENODEV;

	if (ret)
		return ret;

	device_lock(dev);
	ret = dev->driver ? devm_add_action(dev, attach_notify_unbind, on_unbind) : -ENODEV;
	device_unlock(dev);
	return ret;
}

static void attachment_release(struct device *scope)
{
	kfree(container_of(scope, struct gpiolcd_attachment, scope));
}

/**
 * gpiolcd_attach() - create the device for a display, and bind the driver to it
 * @name: the name to use in messages
 * @properties: describe the display and its bus; they are copied
 * @on_unbind: is queued when the display is unbound, for whatever reason
 *
 * Return: the attachment, or an error with nothing left behind. If probe fails, that is its
 * error.
 */
struct gpiolcd_attachment *gpiolcd_attach(const char *name, const struct property_entry *properties,
					  struct work_struct *on_unbind)
{
	struct gpiolcd_attachment *attachment = kzalloc(sizeof(*attachment), GFP_KERNEL);
	int ret;

	if (!attachment)
		return ERR_PTR(-ENOMEM);
	device_initialize(&attachment->scope);
	attachment->scope.release = attachment_release;

	ret = dev_set_name(&attachment->scope, KBUILD_MODNAME " %s", name) ?:
	      attach_add_node(attachment, properties) ?:
	      attach_add_device(attachment) ?:
	      attach_bind_driver(attachment, on_unbind);
	if (!ret)
		return attachment;
	gpiolcd_detach(attachment);
	return ERR_PTR(ret);
}

/* If an unbind is in progress, this waits for it. */
bool gpiolcd_attachment_is_unbound(struct gpiolcd_attachment *attachment)
{
	bool lost;

	device_lock(attachment->dev);
	lost = !attachment->dev->driver;
	device_unlock(attachment->dev);
	return lost;
}

void gpiolcd_detach(struct gpiolcd_attachment *attachment)
{
	/* Unbind first, while the node, the GPIO lookups and the backlight still exist. */
	if (attachment->dev)
		device_release_driver(attachment->dev);
	/*
	 * The node must outlive the I2C client. When an adapter is unplugged, its clients drop
	 * their nodes at once, and the driver core would then read a node that one of the
	 * client's children has just freed.
	 */
	if (IS_REACHABLE(CONFIG_I2C))
		gpiolcd_detach_i2c(attachment);
	put_device(&attachment->scope);
}
