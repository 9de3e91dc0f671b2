/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ATTACH_I2C_H
#define GPIOLCD_ATTACH_I2C_H

#include "attachment.h"

int gpiolcd_find_host(struct gpiolcd_attachment *attachment);
void gpiolcd_detach_i2c(struct gpiolcd_attachment *attachment);
struct i2c_client *gpiolcd_add_client(struct gpiolcd_attachment *attachment, const char *type,
				      const char *property, struct fwnode_handle *node);
int gpiolcd_equip(struct gpiolcd_attachment *attachment, struct i2c_client *client,
		  int (*equip)(struct gpiolcd_attachment *attachment, struct i2c_client *client));

#endif
