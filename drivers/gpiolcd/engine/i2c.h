/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_I2C_H
#define GPIOLCD_I2C_H

#include "bus.h"

#define GPIOLCD_I2C_MAX_WRITE	96U

struct i2c_client;

/**
 * struct gpiolcd_i2c - what the buses on I2C have in common
 * @bus: what the engine sees of it
 * @client: the chip
 * @byte_ns: the least that a byte takes, or 0 if that is not known
 * @min_write: the shortest write that does anything to the panel
 * @max_write: the longest that the adapter can do, and other chips should wait for
 */
struct gpiolcd_i2c {
	struct gpiolcd_bus bus;
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int min_write, max_write;
};

int gpiolcd_i2c_init(struct gpiolcd_i2c *i2c, struct i2c_client *client, unsigned int min_write);
int gpiolcd_i2c_write(struct gpiolcd_i2c *i2c, const u8 *bytes, unsigned int length);

#endif
