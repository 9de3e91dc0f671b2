// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus with a board on it, and perhaps an LED chip, a multiplexer and unrelated chips.
 *
 * All bytes of a transfer are handled at once, each with the time at which the bus clock would
 * deliver it. The caller then sleeps until the last one is due. A late timer thus cannot make the
 * bytes seem closer together than they are.
 */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/sched/task_stack.h>

#include "board/board.h"
#include "bus.h"
#include "compat/compat.h"
#include "core/properties.h"
#include "core/sim.h"
#include "core/faults.h"

#define MAX_BYSTANDERS		8

/**
 * struct bus - an I2C bus, or a channel of the multiplexer on another bus
 * @link: the entry in the list of channels
 * @adapter: the adapter; unused in a channel, for which the multiplexer's own driver makes one
 * @quirks: the quirks of @adapter
 * @sim: the simulator
 * @above: for a channel, the name of the bus that has the multiplexer; otherwise NULL
 * @channel: the number of that channel
 * @address: the address of the board
 * @led_address: the address of its LED chip, or 0
 * @multiplexer: the address of a PCA9548, or 0
 * @bystanders: the addresses of unrelated chips
 * @max_write: the longest write that the adapter can really do
 * @functionality: what the adapter says that it can do
 * @connected: the PCA9548's register, with a bit for each connected channel
 */
struct bus {
	struct list_head link;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim *sim;
	const char *above;
	u32 channel, address, led_address, multiplexer, bystanders[MAX_BYSTANDERS];
	u32 max_write, functionality;
	u8 connected;
};

static LIST_HEAD(channels);
static DEFINE_MUTEX(channels_lock);

static bool sim_i2c_answers(const struct bus *bus, u16 address)
{
	unsigned int i;

	if (!address || READ_ONCE(bus->sim->bus_faults.down))
		return false;
	for (i = 0; i < MAX_BYSTANDERS; i++)
		if (address == bus->bystanders[i])
			return true;
	return address == bus->address || address == bus->led_address ||
	       address == bus->multiplexer;
}

/* Returns false if the byte was not acknowledged. */
static bool sim_i2c_byte(struct bus *bus, struct i2c_msg *msg, unsigned int index, u64 now)
{
	struct lcdsim *sim = bus->sim;
	struct lcdsim_counters *counters = &sim->panel.counters;
	bool read = msg->flags & I2C_M_RD;
	int byte = read ? 0x11 * index : msg->buf[index];

	if (msg->addr == bus->address) {
		if (lcdsim_is_cut(sim, now))
			return false;
		counters->bytes_written += !read;
		if (read)
			byte = sim->board->chip->read(sim, now);
		else
			sim->board->chip->write(sim, index, byte, now);
	} else if (msg->addr == bus->led_address) {
		if (read)
			byte = lcdsim_leds_read(&sim->leds);
		else
			counters->led_resets += lcdsim_leds_write(&sim->leds, index, byte);
	} else if (msg->addr == bus->multiplexer) {
		byte = read ? bus->connected : byte;
		bus->connected = byte;
	} else {
		counters->stray_writes += !read;
	}

	if (read)
		msg->buf[index] = byte;
	return byte >= 0;
}

/* Deliver the bytes of a message, starting at the acknowledge of its address. */
static int sim_i2c_bytes(struct bus *bus, struct i2c_msg *msg, u64 *now, u32 bit_ns)
{
	unsigned int i;

	if (READ_ONCE(bus->sim->bus_faults.sda_low)) {
		if (msg->flags & I2C_M_RD)
			memset(msg->buf, 0, msg->len);
		*now += 9ULL * bit_ns * msg->len;
		return 0;
	}
	if (!sim_i2c_answers(bus, msg->addr) ||
	    (msg->addr == bus->address && lcdsim_loses_ack(bus->sim)))
		return -ENXIO;

	for (i = 0; i < msg->len; i++) {
		unsigned long flags;
		bool passed;

		*now += 9ULL * bit_ns;
		raw_spin_lock_irqsave(&bus->sim->lock, flags);
		passed = sim_i2c_byte(bus, msg, i, *now);
		raw_spin_unlock_irqrestore(&bus->sim->lock, flags);
		if (!passed)
			return -EREMOTEIO;
	}
	return 0;
}

/* Deliver a message to this bus, and to every channel that its multiplexer has connected. */
static int sim_i2c_message(struct bus *bus, struct i2c_msg *msg, u64 *now, u32 bit_ns)
{
	/* The start condition, the address and its acknowledge. */
	u64 start = *now + 10ULL * bit_ns, at;
	struct bus *channel;
	int ret;

	bus->sim->panel.counters.stack_buffers += msg->len && object_is_on_stack(msg->buf);
	*now = start;
	ret = sim_i2c_bytes(bus, msg, now, bit_ns);
	if (!bus->connected)
		return ret;

	mutex_lock(&channels_lock);
	list_for_each_entry(channel, &channels, link) {
		at = start;
		if (!strcmp(channel->above, bus->sim->name) &&
		    bus->connected & BIT(channel->channel) &&
		    !sim_i2c_bytes(channel, msg, &at, bit_ns))
			ret = 0;
		*now = max(*now, at);
	}
	mutex_unlock(&channels_lock);
	return ret;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct bus *bus = i2c_get_adapdata(adapter);
	struct lcdsim_counters *counters = &bus->sim->panel.counters;
	u32 bit_ns = NSEC_PER_SEC / max(READ_ONCE(bus->sim->bus_hz), 1000U);
	u64 start, now;
	ktime_t end;
	int i, ret;

	for (i = 0; i < count; i++)
		if (!(msgs[i].flags & I2C_M_RD) && msgs[i].len > bus->max_write)
			return -EOPNOTSUPP;

	ret = lcdsim_begin_transfer(bus->sim);
	if (ret)
		return ret;
	if (READ_ONCE(bus->sim->bus_faults.busy)) {
		msleep(MSEC_PER_SEC);
		return -EBUSY;
	}

	start = ktime_get_ns();
	now = start;
	for (i = 0; !ret && i < count; i++)
		ret = sim_i2c_message(bus, &msgs[i], &now, bit_ns);

	end = now + bit_ns;
	counters->transfers++;
	counters->longest_transfer_ns = max_t(u32, counters->longest_transfer_ns, end - start);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
	return ret ?: count;
}

/* An MCP2221 does SMBus itself, and sends Quick as a write of the request's command byte. */
static int send_quick_with_byte(struct i2c_adapter *adapter, u16 address, unsigned short flags,
				char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = &command };

	if (size != I2C_SMBUS_QUICK || direction != I2C_SMBUS_WRITE)
		return -EOPNOTSUPP;
	return min(sim_i2c_transfer(adapter, &msg, 1), 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	const struct bus *bus = i2c_get_adapdata(adapter);

	bus->sim->panel.counters.questions++;
	return bus->functionality;
}

static const struct i2c_algorithm bus_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm mcp2221_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.smbus_xfer = send_quick_with_byte,
	.functionality = sim_i2c_functionality,
};

static int describe_chips(struct bus *bus, struct device *dev)
{
	int bystanders = device_property_count_u32(dev, "bystanders"), led_chip;
	const char *name = "pca9633";

	bus->address = lcdsim_property(dev, "address", 0) ?: bus->sim->board->address;
	bus->led_address = lcdsim_property(dev, "led-address", 0);
	bus->multiplexer = lcdsim_property(dev, "multiplexer", 0);
	if (bystanders > 0)
		device_property_read_u32_array(dev, "bystanders", bus->bystanders,
					       min(bystanders, MAX_BYSTANDERS));

	device_property_read_string(dev, "led-chip", &name);
	led_chip = lcdsim_leds_find(name);
	if (led_chip < 0)
		return dev_err_probe(dev, led_chip, "there is no led-chip \"%s\"\n", name);
	bus->sim->leds.chip = led_chip;
	lcdsim_leds_reset(&bus->sim->leds);
	return 0;
}

static void describe_adapter(struct bus *bus, struct device *dev)
{
	bus->sim->bus_hz = lcdsim_property(dev, "clock-frequency", I2C_MAX_STANDARD_MODE_FREQ);
	bus->sim->bus_hz = lcdsim_property(dev, "real-frequency", bus->sim->bus_hz);

	bus->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	bus->quirks.max_write_len = lcdsim_property(dev, "max-write", 0);
	bus->max_write = lcdsim_property(dev, "secret-max-write", U16_MAX);
	if (device_property_present(dev, "smbus-only")) {
		bus->functionality = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE |
				     I2C_FUNC_SMBUS_BYTE_DATA;
		bus->max_write = 2;
	}
	if (device_property_present(dev, "no-quick")) {
		bus->functionality &= ~I2C_FUNC_SMBUS_QUICK;
		bus->quirks.flags = I2C_AQ_NO_ZERO_LEN;
	}
	bus->adapter.algo = device_property_present(dev, "quick-sends-byte") ? &mcp2221_algorithm :
									       &bus_algorithm;
}

static void remove_channel(void *link)
{
	mutex_lock(&channels_lock);
	list_del(link);
	mutex_unlock(&channels_lock);
}

static int add_channel(struct bus *bus, struct device *dev)
{
	bus->channel = lcdsim_property(dev, "channel", 0) % 8;
	mutex_lock(&channels_lock);
	list_add(&bus->link, &channels);
	mutex_unlock(&channels_lock);
	return devm_add_action_or_reset(dev, remove_channel, &bus->link);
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
	ret = describe_chips(bus, sim->dev);
	if (ret)
		return ret;
	if (!device_property_read_string(sim->dev, "behind", &bus->above))
		return add_channel(bus, sim->dev);

	describe_adapter(bus, sim->dev);
	adapter = &bus->adapter;
	adapter->owner = THIS_MODULE;
	adapter->quirks = &bus->quirks;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = sim->dev->of_node;
	strscpy(adapter->name, sim->name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, bus);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
