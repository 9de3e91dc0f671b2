// SPDX-License-Identifier: GPL-2.0
/*
 * A panel on the port of a PCF8574 or an MCP23008, whose pins move at each byte of
 * a write. A nibble takes two port values: its data with E high, then with E low.
 * A change of RS takes one more, and so does each byte's worth of waiting.
 */
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "controller/backpack.h"
#include "i2c.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a
#define MCP23008_IOCON_SEQOP	BIT(5)	/* a write stays at its register */

#define VALUES_PER_OP		4

/**
 * struct backpack - a bus through an expander
 * @i2c: the way to it
 * @board: its chip and its pin map
 * @lock: keeps the light from changing in the middle of an op, and protects what follows
 * @lit: the light is to be on
 * @tested: @single is known
 * @single: the chip takes only one value of a write
 * @port: the last value that was queued
 * @error: the first since the lock was taken, after which nothing is sent
 * @queued: the length of @queue
 * @queue: values that are yet to be sent, after a spare byte for the register
 */
struct backpack {
	struct gpiolcd_i2c i2c;
	struct gpiolcd_backpack board;
	struct mutex lock; /* see above */
	bool lit, tested, single;
	u8 port;
	int error;
	unsigned int queued;
	u8 queue[1 + GPIOLCD_I2C_MAX_WRITE];
};

static struct backpack *to_backpack(struct gpiolcd_bus *bus)
{
	return container_of(bus, struct backpack, i2c.bus);
}

static bool is_mcp(const struct backpack *pack)
{
	return pack->board.chip == GPIOLCD_MCP23008;
}

static u8 mask(u8 pin)
{
	return pin == GPIOLCD_NO_PIN ? 0 : BIT(pin);
}

static u8 enables(const struct backpack *pack)
{
	return mask(pack->board.enables[0]) | mask(pack->board.enables[1]);
}

/* The port bits of DB4-7 that are high in @data. */
static u8 to_port(const struct backpack *pack, u8 data)
{
	u8 i, port = 0;

	for (i = 0; i < 4; i++)
		port |= (data >> (4 + i) & 1) << pack->board.data[i];
	return port;
}

static u8 from_port(const struct backpack *pack, u8 port)
{
	u8 i, data = 0;

	for (i = 0; i < 4; i++)
		data |= (port >> pack->board.data[i] & 1) << (4 + i);
	return data;
}

/* @port with its light's bit as it is to be. */
static u8 with_light(const struct backpack *pack, u8 port)
{
	u8 light = mask(pack->board.light);

	return pack->lit != pack->board.light_active_low ? port | light : port & ~light;
}

static unsigned int values_per_write(const struct backpack *pack)
{
	return pack->single ? 1 : pack->i2c.max_write - is_mcp(pack);
}

static void flush(struct backpack *pack)
{
	u8 *values = pack->queue + 1;

	while (pack->queued && !pack->error) {
		unsigned int count = min(pack->queued, values_per_write(pack));
		int ret;

		values[-1] = MCP23008_OLAT;
		ret = gpiolcd_i2c_write(&pack->i2c, values - is_mcp(pack), count + is_mcp(pack));
		if (ret == -EMSGSIZE)
			continue;
		pack->error = ret;
		values += count;
		pack->queued -= count;
	}
	pack->queued = 0;
}

static void put(struct backpack *pack, u8 port)
{
	if (pack->queued == GPIOLCD_I2C_MAX_WRITE)
		flush(pack);
	pack->port = with_light(pack, port);
	pack->queue[1 + pack->queued++] = pack->port;
}

static u8 get(struct backpack *pack)
{
	int ret;

	flush(pack);
	if (pack->error)
		return 0;
	ret = is_mcp(pack) ? i2c_smbus_read_byte_data(pack->i2c.client, MCP23008_GPIO) :
			     i2c_smbus_read_byte(pack->i2c.client);
	pack->error = min(ret, 0);
	return ret;
}

/* A PCF8574 has no registers: any pin that is high is also an input. */
static void set_register(struct backpack *pack, u8 address, u8 value)
{
	if (!is_mcp(pack))
		return;
	flush(pack);
	if (!pack->error)
		pack->error = i2c_smbus_write_byte_data(pack->i2c.client, address, value);
}

static void set_directions(struct backpack *pack, bool read)
{
	const struct gpiolcd_backpack *board = &pack->board;
	u8 outputs = mask(board->rs) | mask(board->rw) | enables(pack) | mask(board->light);

	set_register(pack, MCP23008_IODIR, ~(outputs | (read ? 0 : to_port(pack, 0xff))));
	pack->i2c.bus.turned = read;
}

static struct backpack *begin(struct gpiolcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);

	mutex_lock(&pack->lock);
	pack->error = 0;
	return pack;
}

static int end(struct backpack *pack)
{
	int ret;

	flush(pack);
	ret = pack->error;
	/* What answers next may be another chip. */
	if (ret)
		pack->tested = false;
	mutex_unlock(&pack->lock);
	return ret;
}

/* Set RS and R/W, ahead of E. At no time may both we and the panel drive the data lines. */
static void address(struct backpack *pack, enum gpiolcd_op_kind kind)
{
	bool read = gpiolcd_op_reads(kind), turn = read != pack->i2c.bus.turned;
	u8 rs = mask(pack->board.rs), rw = mask(pack->board.rw);
	u8 port = (pack->port & ~(rs | rw)) | (gpiolcd_op_is_data(kind) ? rs : 0);

	if (read)
		port |= rw | to_port(pack, 0xff);
	if (turn && read)
		set_directions(pack, true);
	if (port != pack->port)
		put(pack, port);
	if (turn && !read)
		set_directions(pack, false);
}

/* One pulse on E, with the high half of @data. Returns that of the data lines if R/W is high. */
static u8 pulse(struct backpack *pack, unsigned int chip, u8 data)
{
	struct gpiolcd_bus *bus = &pack->i2c.bus;
	u8 port = pack->port;

	if (!bus->turned)
		port = (port & ~to_port(pack, 0xff)) | to_port(pack, gpiolcd_bus_cross(bus, data));
	put(pack, port | mask(pack->board.enables[chip]));
	data = bus->turned ? gpiolcd_bus_cross(bus, from_port(pack, get(pack))) : 0;
	put(pack, port);
	return data;
}

/* From the fall of E to its next rise, one byte passes anyway. */
static unsigned int padding(const struct backpack *pack, u32 gap_ns)
{
	return gap_ns && pack->i2c.byte_ns ? (gap_ns - 1) / pack->i2c.byte_ns : 0;
}

static unsigned int backpack_capacity(struct gpiolcd_bus *bus, u32 gap_ns)
{
	struct backpack *pack = to_backpack(bus);

	if (!pack->i2c.byte_ns)
		return 1;
	return values_per_write(pack) / (VALUES_PER_OP + padding(pack, gap_ns));
}

static int backpack_transfer(struct gpiolcd_bus *bus, struct gpiolcd_op *ops, unsigned int count,
			     u32 gap_ns)
{
	struct backpack *pack = begin(bus);
	unsigned int pads = padding(pack, gap_ns), i;
	struct gpiolcd_op *op;
	int ret;

	for (op = ops; op < ops + count; op++) {
		u8 before = pack->port, byte;

		address(pack, op->kind);
		for (i = pack->port != before; op > ops && i < pads; i++)
			put(pack, pack->port);

		byte = pulse(pack, op->chip, op->byte);
		if (op->kind != GPIOLCD_OP_PULSE)
			byte |= pulse(pack, op->chip, op->byte << 4) >> 4;
		if (bus->turned)
			op->byte = byte;
	}
	ret = end(pack);
	bus->ended = ktime_get();
	return ret;
}

static int backpack_prepare(struct gpiolcd_bus *bus, enum gpiolcd_op_kind kind)
{
	struct backpack *pack = begin(bus);

	address(pack, kind);
	return end(pack);
}

/* Write two values for the data lines, and see whether the second got there. */
static bool second_value_lands(struct backpack *pack, u8 first, u8 second)
{
	put(pack, first);
	put(pack, second);
	return (get(pack) & (first | second)) != first && !pack->error;
}

/* TI's PCF8574 is said to ignore, or to refuse, all but the first byte of a write. */
static void test_long_writes(struct backpack *pack)
{
	u8 data = to_port(pack, 0xff);

	pack->single = false;
	if (!second_value_lands(pack, data, 0) || !second_value_lands(pack, 0, data))
		pack->single = true;
	pack->error = 0;
	pack->tested = true;
}

/*
 * The chip may have restarted: a PCF8574 with every pin high, an MCP23008 with every
 * pin an input, and our port values going to one register after the other since.
 */
static int backpack_reset(struct gpiolcd_bus *bus)
{
	struct backpack *pack = begin(bus);
	u8 port;

	set_register(pack, MCP23008_IOCON, MCP23008_IOCON_SEQOP);
	set_register(pack, MCP23008_IPOL, 0);

	/* E has to fall alone, and R/W before we pull on the data lines. */
	port = get(pack);
	if (port & enables(pack)) {
		put(pack, port & ~enables(pack));
		flush(pack);
	}
	put(pack, 0);
	set_directions(pack, false);
	flush(pack);

	if (!pack->error && !pack->tested && !is_mcp(pack)) {
		test_long_writes(pack);
		put(pack, 0);
	}
	return end(pack);
}

static int backpack_park(struct gpiolcd_bus *bus)
{
	struct backpack *pack = begin(bus);

	address(pack, GPIOLCD_OP_INSTRUCTION);
	put(pack, 0);
	return end(pack);
}

static int backpack_loop_back(struct gpiolcd_bus *bus, u8 data)
{
	struct backpack *pack = begin(bus);

	address(pack, GPIOLCD_OP_INSTRUCTION);
	put(pack, to_port(pack, data));
	data = from_port(pack, get(pack));
	return end(pack) ?: data;
}

static int backpack_light(struct gpiolcd_bus *bus, bool on)
{
	struct backpack *pack = begin(bus);

	pack->lit = on;
	put(pack, pack->port);
	return end(pack);
}

static const struct gpiolcd_bus_ops backpack_ops = {
	.reset = backpack_reset,
	.capacity = backpack_capacity,
	.transfer = backpack_transfer,
	.prepare = backpack_prepare,
	.park = backpack_park,
	.loop_back = backpack_loop_back,
	.light = backpack_light,
};

/* @board is copied. R/W is only raised if @can_read, for which it has to be wired. */
struct gpiolcd_bus *gpiolcd_backpack_bus(struct i2c_client *client,
					 const struct gpiolcd_backpack *board, bool can_read)
{
	struct backpack *pack = kzalloc(sizeof(*pack), GFP_KERNEL);
	struct gpiolcd_bus *bus;
	int ret;

	if (!pack)
		return ERR_PTR(-ENOMEM);

	pack->board = *board;
	pack->lit = true;
	mutex_init(&pack->lock);
	ret = gpiolcd_i2c_init(&pack->i2c, client, 1 + is_mcp(pack));
	if (ret) {
		kfree(pack);
		return ERR_PTR(ret);
	}

	bus = &pack->i2c.bus;
	bus->ops = &backpack_ops;
	bus->wiring.kind = GPIOLCD_ON_BACKPACK;
	bus->wiring.enables = hweight8(enables(pack));
	bus->wiring.can_read = can_read;
	bus->wiring.has_light = board->light != GPIOLCD_NO_PIN;
	return bus;
}
