// SPDX-License-Identifier: GPL-2.0
/* A 100 kHz I2C bus with one device: a PCF8574 that has the panel on its port. */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "sim.h"

#define BACKPACK_ADDRESS	0x27
#define BIT_TIME_US		10

/* P0 is RS, P1 R/W, P2 E, P3 the backlight, and P4-7 are DB4-7. */
static u16 port_to_pins(u8 port)
{
	return (port & 0xf0) | (port & 7) * LCDSIM_RS | (port & BIT(3) ? LCDSIM_LED : 0);
}

static u8 pins_to_port(u16 pins)
{
	return (pins & 0xf0) | (pins / LCDSIM_RS & 7) | (pins & LCDSIM_LED ? BIT(3) : 0);
}

static void clock_bits(ktime_t *time, unsigned int bits)
{
	*time = ktime_add_us(*time, bits * BIT_TIME_US);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(time, HRTIMER_MODE_ABS));
}

static void access_port(struct lcdsim *sim, u8 *byte, bool read)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	if (read)
		*byte = pins_to_port(lcdsim_panel_sense(&sim->panel, ktime_get_ns()));
	else	/* The port only ever pulls down; a high is a weak pull-up. */
		lcdsim_panel_drive(&sim->panel, port_to_pins(*byte), ~*byte & 0xf0, ktime_get_ns());
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

static int backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct lcdsim *sim = i2c_get_adapdata(adapter);
	ktime_t time = ktime_get();
	struct i2c_msg *msg;
	unsigned int i;

	for (msg = msgs; msg < msgs + count; msg++) {
		/* The start condition, the address and its acknowledge. */
		time = ktime_add_us(time, 10 * BIT_TIME_US);
		if (msg->addr != BACKPACK_ADDRESS || READ_ONCE(sim->bus_down)) {
			clock_bits(&time, 1);
			return -ENXIO;
		}
		for (i = 0; i < msg->len; i++) {
			clock_bits(&time, 9);
			access_port(sim, &msg->buf[i], msg->flags & I2C_M_RD);
		}
	}
	clock_bits(&time, 1);
	return count;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_transfer,
	.functionality = backpack_functionality,
};

int lcdsim_backpack_add(struct lcdsim *sim)
{
	struct i2c_adapter *adapter;

	if (!IS_REACHABLE(CONFIG_I2C))
		return dev_err_probe(sim->dev, -ENODEV, "this kernel has no I2C\n");

	adapter = devm_kzalloc(sim->dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	lcdsim_panel_init(&sim->panel, port_to_pins(0xff), 0);
	sim->panel.host_pulls_up = true;

	adapter->owner = THIS_MODULE;
	adapter->algo = &backpack_algorithm;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = sim->dev->of_node;
	strscpy(adapter->name, dev_name(sim->dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
