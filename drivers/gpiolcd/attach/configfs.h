/* SPDX-License-Identifier: GPL-2.0 */
/* Displays that no firmware describes: made through configfs, then probed like any other. */
#ifndef GPIOLCD_CONFIGFS_H
#define GPIOLCD_CONFIGFS_H

#include <linux/device.h>
#include <linux/kconfig.h>
#include <linux/property.h>
#include <linux/types.h>

struct i2c_client;
struct work_struct;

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

/**
 * struct gpiolcd_chip - a search for a GPIO chip
 * @label: the label to look for, or NULL
 * @parent: otherwise, the device to look for
 * @count: gets the number of such chips
 * @base: gets the global number of the first one's line 0
 * @provider: gets a reference to the device whose driver has made it; may be NULL
 */
struct gpiolcd_chip {
	const char *label;
	const struct device *parent;
	unsigned int count, base;
	struct device *provider;
};

/* configfs.c */
#if IS_REACHABLE(CONFIG_CONFIGFS_FS)
int gpiolcd_configfs_init(void);
void gpiolcd_configfs_exit(void);
#else
static inline int gpiolcd_configfs_init(void) { return 0; }
static inline void gpiolcd_configfs_exit(void) { }
#endif

/* configfs-attach.c */
struct gpiolcd_attachment *gpiolcd_attach(const char *name, const struct property_entry *properties,
					  struct work_struct *on_unbind);
bool gpiolcd_is_lost(struct gpiolcd_attachment *attachment);
void gpiolcd_detach(struct gpiolcd_attachment *attachment);
struct fwnode_handle *gpiolcd_add_node(struct gpiolcd_attachment *attachment,
				       const struct property_entry *properties,
				       const struct fwnode_handle *parent);
int gpiolcd_depend_on(struct gpiolcd_attachment *attachment, struct device *supplier);

/* configfs-gpio.c */
void gpiolcd_find_chip(struct gpiolcd_chip *chip);
int gpiolcd_attach_lines(struct gpiolcd_attachment *attachment, char *const *names, size_t count);

/* configfs-i2c.c */
int gpiolcd_attach_i2c(struct gpiolcd_attachment *attachment);
void gpiolcd_detach_i2c(struct gpiolcd_attachment *attachment);
struct i2c_client *gpiolcd_add_client(struct gpiolcd_attachment *attachment, const char *type,
				      const char *property, struct fwnode_handle *node);
int gpiolcd_equip(struct gpiolcd_attachment *attachment, struct i2c_client *client,
		  int (*equip)(struct gpiolcd_attachment *attachment, struct i2c_client *client));

/* configfs-led.c */
int gpiolcd_attach_led(struct gpiolcd_attachment *attachment);

/* configfs-plate.c */
int gpiolcd_attach_plate(struct gpiolcd_attachment *attachment);

#endif
