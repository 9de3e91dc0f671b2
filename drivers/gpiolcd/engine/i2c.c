// SPDX-License-Identifier: GPL-2.0
/*
 * Writes on an I2C bus, as long as its adapter allows, and how fast it is.
 *
 * Within a write, only the bus clock keeps ops apart. Timing a write can show that
 * the clock is faster than stated, but never that it is slow enough: the adapter's
 * own delays look the same. So with no clock to trust, each op gets a write of its
 * own, and the engine's timer does the waiting.
 */
#include <linux/i2c.h>
#include <linux/property.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE	9
/* The longest that other chips have to wait for one of our writes. */
#define HOLD_NS		3900000U

static void set_byte_time(struct gpiolcd_i2c *i2c, u32 byte_ns)
{
	i2c->byte_ns = byte_ns;
	/* The address comes first. */
	i2c->bus.lead_ns = (1 + i2c->min_write) * byte_ns;
}

static int write_bytes(const struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		int ret = i2c_master_send(client, bytes, length);

		return ret < 0 ? ret : ret == length ? 0 : -EIO;
	}

	/* On the wire these are the same bytes. */
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

/**
 * gpiolcd_i2c_write() - write up to @i2c->max_write bytes in one transfer
 * @i2c: the bus
 * @bytes: the bytes
 * @length: their number
 *
 * Return: 0; -EMSGSIZE if none was sent, and max_write is now lower; or -EIO.
 */
int gpiolcd_i2c_write(struct gpiolcd_i2c *i2c, const u8 *bytes, unsigned int length)
{
	ktime_t start = ktime_get();
	int ret = write_bytes(i2c->client, bytes, length);

	/* Not every adapter declares its limit. */
	if ((ret == -EOPNOTSUPP || ret == -EINVAL || ret == -EMSGSIZE) && length > i2c->min_write) {
		i2c->max_write = max(length / 2, i2c->min_write);
		return -EMSGSIZE;
	}
	if (ret)
		return -EIO;

	if (ktime_get() - start < (s64)(1 + length) * (i2c->byte_ns - i2c->byte_ns / 8)) {
		dev_warn(i2c->bus.dev, "the bus is faster than its clock-frequency says\n");
		set_byte_time(i2c, 0);
	}
	return 0;
}

/* A multiplexer's channels run at the clock of the bus that it is on. */
static u32 stated_hz(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent;
	u32 hz = 0;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return hz >= 1000 && hz <= I2C_MAX_ULTRA_FAST_MODE_FREQ ? hz : 0;
}

static unsigned int longest_write(struct i2c_adapter *adapter)
{
	unsigned int most = GPIOLCD_I2C_MAX_WRITE;

	if (adapter->quirks && adapter->quirks->max_write_len)
		most = min_t(unsigned int, most, adapter->quirks->max_write_len);

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return most;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE))
		return 0;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE_DATA))
		return 1;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min(most, 2U);
	return min(most, 1U + I2C_SMBUS_BLOCK_MAX);
}

/* Set up the common part of a bus, for a chip that needs writes of @min_write bytes. */
int gpiolcd_i2c_init(struct gpiolcd_i2c *i2c, struct i2c_client *client, unsigned int min_write)
{
	u32 hz = stated_hz(client->adapter);

	i2c->bus.dev = &client->dev;
	i2c->bus.wiring.can_sleep = true;
	i2c->client = client;
	i2c->min_write = min_write;
	i2c->max_write = longest_write(client->adapter);
	if (i2c->max_write < min_write)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "its adapter cannot write %u bytes at once\n", min_write);

	if (hz) {
		set_byte_time(i2c, NSEC_PER_SEC / hz * CLOCKS_PER_BYTE);
		/* The address takes one of those bytes. */
		i2c->max_write = clamp(HOLD_NS / i2c->byte_ns, min_write + 1,
				       i2c->max_write + 1) - 1;
	}
	return 0;
}
