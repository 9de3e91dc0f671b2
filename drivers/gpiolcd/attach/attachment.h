/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ATTACHMENT_H
#define GPIOLCD_ATTACHMENT_H

#include <linux/device.h>
#include <linux/property.h>

struct i2c_client;

/* No driver matches this name. Binding by hand is the way to learn why a probe has failed. */
#define GPIOLCD_ATTACHED	KBUILD_MODNAME "-attached"

/**
 * struct gpiolcd_attachment - the devices that were made for one display
 * @scope: never registered; it manages all that has to be undone, but for @clients
 * @node: the display's properties
 * @dev: the device that the driver binds
 * @host: on I2C, the device whose driver has made the bus; may be NULL
 * @clients: on I2C, the display or its expander, and its LED chip
 */
struct gpiolcd_attachment {
	struct device scope;
	struct fwnode_handle *node;
	struct device *dev;
	struct device *host;
	struct i2c_client *clients[2];
};

struct fwnode_handle *gpiolcd_add_node(struct gpiolcd_attachment *attachment,
				       const struct property_entry *properties,
				       const struct fwnode_handle *parent);
int gpiolcd_depend_on(struct gpiolcd_attachment *attachment, struct device *supplier);

#endif
