// SPDX-License-Identifier: GPL-2.0
/* What lasts as long as an attached display: its software nodes and its links. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>

#include "attachment.h"

static void remove_node(void *node)
{
	fwnode_remove_software_node(node);
}

/* A software node with a copy of @properties, which lasts as long as @attachment; or an error. */
struct fwnode_handle *gpiolcd_add_node(struct gpiolcd_attachment *attachment,
				       const struct property_entry *properties,
				       const struct fwnode_handle *parent)
{
	struct fwnode_handle *node = fwnode_create_software_node(properties, parent);
	int ret;

	if (IS_ERR(node))
		return node;
	ret = devm_add_action_or_reset(&attachment->scope, remove_node, node);
	return ret ? ERR_PTR(ret) : node;
}

/*
 * Have the display unbound before @supplier is, as a device tree's phandle would.
 * In 6.1, a line whose chip has gone cannot be used, nor even freed.
 *
 * The link lasts as long as the display's device. One that went with its driver would
 * have the core warn of a supplier that leaves before the display is bound.
 */
int gpiolcd_depend_on(struct gpiolcd_attachment *attachment, struct device *supplier)
{
	if (device_link_add(attachment->dev, supplier, 0))
		return 0;
	return dev_err_probe(&attachment->scope, -ENODEV, "cannot link it to %s\n",
			     dev_name(supplier));
}
