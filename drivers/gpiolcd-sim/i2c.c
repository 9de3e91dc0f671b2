// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus with a board on it, and perhaps its LED chip and some bystanders.
 *
 * Each byte takes effect with the time at which the bus clock would bring it, and
 * the caller then sleeps until the last is through. So no late timer bunches them.
 */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "sim.h"

#define MAX_BYSTANDERS		8

#define PCA9633_MODE1		0
#define PCA9633_PWM		2
#define PCA9633_LEDOUT		8
#define PCA9633_REGISTERS	13
#define PCA9633_SLEEP		BIT(4)

struct bus {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim *sim;
	u32 address, led_address, bystanders[MAX_BYSTANDERS];
	u32 max_write;
	bool smbus_only;
	u8 led_registers[PCA9633_REGISTERS], led_pointer;
};

static void led_byte(struct bus *bus, unsigned int index, u8 *byte, bool read)
{
	u8 *registers = bus->led_registers;
	u8 *addressed = &registers[(bus->led_pointer & 0xf) % PCA9633_REGISTERS];
	unsigned int led;

	if (!read && !index) {
		bus->led_pointer = *byte;
		return;
	}
	if (read)
		*byte = *addressed;
	else
		*addressed = *byte;
	if (bus->led_pointer & BIT(7))
		bus->led_pointer++;

	for (led = 0; led < ARRAY_SIZE(bus->sim->analog.leds); led++) {
		unsigned int mode = registers[PCA9633_LEDOUT] >> 2 * led & 3;
		u8 level = mode > 1 ? registers[PCA9633_PWM + led] : mode * 0xff;

		bus->sim->analog.leds[led] = registers[PCA9633_MODE1] & PCA9633_SLEEP ? 0 : level;
	}
}

static bool answers(const struct bus *bus, u16 address)
{
	unsigned int i;

	if (!address || READ_ONCE(bus->sim->bus_down))
		return false;
	for (i = 0; i < MAX_BYSTANDERS; i++)
		if (address == bus->bystanders[i])
			return true;
	return address == bus->address || address == bus->led_address;
}

/* Returns false if the byte was not acknowledged. */
static bool pass_byte(struct bus *bus, struct i2c_msg *msg, unsigned int index, u64 now)
{
	struct lcdsim *sim = bus->sim;
	bool read = msg->flags & I2C_M_RD;
	u8 *byte = &msg->buf[index];

	if (msg->addr == bus->address) {
		if (lcdsim_is_cut(sim, now))
			return false;
		if (read)
			*byte = sim->board->chip->read(sim, now);
		else
			sim->board->chip->write(sim, index, *byte, now);
	} else if (msg->addr == bus->led_address) {
		led_byte(bus, index, byte, read);
	} else if (read) {
		*byte = 0x11 * index;
	} else {
		sim->panel.counters.stray_writes++;
	}
	return true;
}

static int pass_message(struct bus *bus, struct i2c_msg *msg, u64 *now, u32 bit_ns)
{
	unsigned int i;

	/* The start condition, the address and its acknowledge. */
	*now += 10ULL * bit_ns;
	if (!answers(bus, msg->addr))
		return -ENXIO;

	for (i = 0; i < msg->len; i++) {
		unsigned long flags;
		bool passed;

		*now += 9ULL * bit_ns;
		raw_spin_lock_irqsave(&bus->sim->lock, flags);
		passed = pass_byte(bus, msg, i, *now);
		raw_spin_unlock_irqrestore(&bus->sim->lock, flags);
		if (!passed)
			return -EREMOTEIO;
	}
	return 0;
}

static int bus_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct bus *bus = i2c_get_adapdata(adapter);
	struct lcdsim_counters *counters = &bus->sim->panel.counters;
	u32 bit_ns = NSEC_PER_SEC / max(READ_ONCE(bus->sim->bus_hz), 1000U);
	u64 start = ktime_get_ns(), now = start;
	int i, ret = 0;
	ktime_t end;

	for (i = 0; i < count; i++)
		if (!(msgs[i].flags & I2C_M_RD) && msgs[i].len > bus->max_write)
			return -EOPNOTSUPP;

	for (i = 0; !ret && i < count; i++)
		ret = pass_message(bus, &msgs[i], &now, bit_ns);

	end = now + bit_ns;
	counters->transfers++;
	counters->longest_transfer_ns = max_t(u32, counters->longest_transfer_ns, end - start);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
	return ret ?: count;
}

static u32 bus_functionality(struct i2c_adapter *adapter)
{
	const struct bus *bus = i2c_get_adapdata(adapter);

	if (bus->smbus_only)
		return I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm bus_algorithm = {
	.master_xfer = bus_transfer,
	.functionality = bus_functionality,
};

static void describe_bus(struct bus *bus, struct device *dev)
{
	int bystanders = device_property_count_u32(dev, "bystanders");

	bus->address = lcdsim_property(dev, "address", bus->sim->board->address);
	bus->led_address = lcdsim_property(dev, "led-address", 0);
	bus->led_registers[PCA9633_MODE1] = PCA9633_SLEEP;
	if (bystanders > 0)
		device_property_read_u32_array(dev, "bystanders", bus->bystanders,
					       min(bystanders, MAX_BYSTANDERS));

	bus->sim->bus_hz = lcdsim_property(dev, "clock-frequency", I2C_MAX_STANDARD_MODE_FREQ);
	bus->sim->bus_hz = lcdsim_property(dev, "real-frequency", bus->sim->bus_hz);

	bus->smbus_only = device_property_present(dev, "smbus-only");
	bus->quirks.max_write_len = lcdsim_property(dev, "max-write", 0);
	bus->max_write = bus->smbus_only ? 2 : lcdsim_property(dev, "secret-max-write", U16_MAX);
}

int lcdsim_i2c_add(struct lcdsim *sim)
{
	struct i2c_adapter *adapter;
	struct bus *bus;
	int ret;

	if (!IS_REACHABLE(CONFIG_I2C))
		return dev_err_probe(sim->dev, -ENODEV, "this kernel has no I2C\n");

	bus = devm_kzalloc(sim->dev, sizeof(*bus), GFP_KERNEL);
	ret = bus ? lcdsim_board_probe(sim, true) : -ENOMEM;
	if (ret)
		return ret;
	bus->sim = sim;
	describe_bus(bus, sim->dev);

	adapter = &bus->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = &bus_algorithm;
	adapter->quirks = &bus->quirks;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = sim->dev->of_node;
	strscpy(adapter->name, sim->name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, bus);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
