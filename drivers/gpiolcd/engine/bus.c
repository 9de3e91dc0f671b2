// SPDX-License-Identifier: GPL-2.0
/* From ops to edges on the pins. */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/property.h>

#include "bus.h"

/*
 * The datasheets ask for 100 ns before a pulse of 480 ns and 20 ns after it, in
 * a cycle of 1200. The margin is for the clock, which can be two ticks off.
 */
#define SETUP_NS	220
#define HIGH_NS		600
#define HOLD_NS		130
#define CYCLE_NS	1320

#define RS		BIT(GPIOLCD_PIN_RS)
#define RW		BIT(GPIOLCD_PIN_RW)

static void spin_until(ktime_t time)
{
	s64 ns = time - ktime_get();

	if (ns > 0)
		ndelay(min_t(s64, ns, GPIOLCD_BUS_EARLY_NS));
}

/* Only the pins that change are set: some expanders take a transfer for each. */
static int set_pins(struct gpiolcd_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask, values = 0;
	struct gpio_desc *pins[GPIOLCD_PINS];
	unsigned int pin, count = 0;

	if (!changed)
		return 0;

	bus->levels ^= changed;
	if (!bus->can_sleep && is_power_of_2(changed)) {
		gpiod_set_value(bus->pins[__ffs(changed)], !!(levels & changed));
		return 0;
	}

	for_each_set_bit(pin, &changed, GPIOLCD_PINS) {
		__assign_bit(count, &values, levels & BIT(pin));
		pins[count++] = bus->pins[pin];
	}
	return bus->can_sleep ? gpiod_set_array_value_cansleep(count, pins, NULL, &values) :
				gpiod_set_array_value(count, pins, NULL, &values);
}

/* The levels of DB0-7, or an error. */
static int get_data(struct gpiolcd_bus *bus)
{
	unsigned int first = __ffs(bus->data_mask);
	unsigned long values = 0;
	int ret;

	ret = gpiod_get_array_value_cansleep(8 - first, bus->pins + first, NULL, &values);
	return ret < 0 ? ret : values << first & 0xff;
}

/* Unlike setting its value, this reports a failed expander on every kernel. */
static int drive_low(struct gpiolcd_bus *bus, unsigned int pin)
{
	bus->levels &= ~BIT(pin);
	return bus->pins[pin] ? gpiod_direction_output(bus->pins[pin], 0) : 0;
}

/* At no time may both we and the panel drive the data lines. */
static int turn_around(struct gpiolcd_bus *bus, bool read)
{
	unsigned int pin;
	int ret;

	if (read == !!(bus->levels & RW))
		return 0;

	ret = set_pins(bus, RW, 0);
	for (pin = __ffs(bus->data_mask); !ret && pin < 8; pin++)
		ret = read ? gpiod_direction_input(bus->pins[pin]) : drive_low(bus, pin);
	return ret;
}

static int lower_enable(struct gpiolcd_bus *bus, unsigned int pin)
{
	ktime_t start;
	int ret;

	if (!bus->can_sleep) {
		ret = set_pins(bus, BIT(pin), 0);
		bus->edge = ktime_get();
		return ret;
	}

	/*
	 * Two edges through an expander are at least one transfer apart, and the
	 * controller can work meanwhile. Count on half of the shortest one seen.
	 */
	start = ktime_get();
	ret = drive_low(bus, pin);
	bus->edge = ktime_get();
	if (!ret)
		bus->lead_ns = min_t(s64, bus->lead_ns ?: U32_MAX, (bus->edge - start) / 2 + 1);
	return ret;
}

static u8 cross(const struct gpiolcd_bus *bus, u8 data)
{
	return hweight8(data & bus->crossed) == 1 ? data ^ bus->crossed : data;
}

/* One pulse on E. Returns DB0-7 if R/W is high, else 0; or an error. */
static int pulse(struct gpiolcd_bus *bus, unsigned int chip, u8 data)
{
	unsigned int pin = GPIOLCD_PIN_E + chip;
	bool read = bus->levels & RW;
	int ret, lowered;

	/* The data is latched when E falls, so it can go out as E rises. */
	spin_until(bus->not_before);
	ret = set_pins(bus, BIT(pin) | (read ? 0 : bus->data_mask), BIT(pin) | cross(bus, data));
	bus->rose = ktime_get();
	ndelay(HIGH_NS);
	if (!ret && read)
		ret = get_data(bus);
	lowered = lower_enable(bus, pin);
	bus->not_before = max(bus->rose + CYCLE_NS, bus->edge + HOLD_NS);

	if (lowered || ret < 0)
		return lowered ?: ret;
	return cross(bus, ret);
}

/**
 * gpiolcd_bus_prepare() - set up the pins for an op
 * @bus: the bus
 * @kind: the kind of op
 *
 * A transfer does this by itself. Turning the bus around is slow, though, and
 * can be done while the controller is still busy.
 *
 * Return: 0 or an error.
 */
int gpiolcd_bus_prepare(struct gpiolcd_bus *bus, enum gpiolcd_op_kind kind)
{
	bool read = kind == GPIOLCD_OP_READ || kind == GPIOLCD_OP_STATUS;
	bool memory = kind == GPIOLCD_OP_READ || kind == GPIOLCD_OP_WRITE;
	unsigned long address = (memory ? RS : 0) | (read ? RW : 0);
	int ret;

	if ((bus->levels & (RS | RW)) == address)
		return 0;

	spin_until(bus->edge + HOLD_NS);
	ret = turn_around(bus, read) ?: set_pins(bus, RS | RW, address);
	ndelay(SETUP_NS);
	return ret;
}

/**
 * gpiolcd_bus_transfer() - carry out an op
 * @bus: the bus
 * @op: the op, which the controller is ready for; gets the byte that was read
 *
 * Context: Any, unless the bus can sleep or read. Many GPIO drivers take a mutex
 * to change a line's direction.
 * Return: 0 or an error, after which the bus needs gpiolcd_bus_reset().
 */
int gpiolcd_bus_transfer(struct gpiolcd_bus *bus, struct gpiolcd_op *op)
{
	int high, low = 0;

	high = gpiolcd_bus_prepare(bus, op->kind);
	/* If we are early, the data can be there by the time that E may rise. */
	if (!high && !bus->can_sleep && !(bus->levels & RW)) {
		spin_until(bus->edge + HOLD_NS);
		high = set_pins(bus, bus->data_mask, cross(bus, op->byte));
	}
	high = high ?: pulse(bus, op->chip, op->byte);
	bus->began = bus->rose;
	if (high >= 0 && !gpiolcd_bus_is_8bit(bus) && op->kind != GPIOLCD_OP_PULSE)
		low = pulse(bus, op->chip, op->byte << 4);
	if (high < 0 || low < 0)
		return min(high, low);

	if (bus->levels & RW)
		op->byte = high | low >> 4;
	return 0;
}

/* Take every pin low, E first: an expander starts, and restarts, with all of them high. */
int gpiolcd_bus_reset(struct gpiolcd_bus *bus)
{
	int pin, ret = 0;

	for (pin = GPIOLCD_PINS - 1; !ret && pin >= 0; pin--)
		ret = drive_low(bus, pin);
	return ret;
}

/* Take every pin low, whatever was going on, and without sleeping if a transfer would not. */
int gpiolcd_bus_park(struct gpiolcd_bus *bus)
{
	int ret;

	ndelay(HIGH_NS);
	ret = set_pins(bus, GENMASK(GPIOLCD_PINS - 1, GPIOLCD_PIN_E), 0);
	ndelay(CYCLE_NS);
	return ret ?: turn_around(bus, false) ?: set_pins(bus, RS | bus->data_mask, 0);
}

/* Drive the data lines with E low. Returns the levels that they really have, or an error. */
int gpiolcd_bus_loop_back(struct gpiolcd_bus *bus, u8 data)
{
	int ret;

	ndelay(HOLD_NS);
	ret = turn_around(bus, false) ?: set_pins(bus, bus->data_mask, data);
	ndelay(HIGH_NS);
	return ret ?: get_data(bus);
}

/* The order is that of gpiolcd_bus_reset(), and for its reason. */
static const struct pin_group {
	const char *name;
	u8 pin;
	u16 counts;
	const char *accepts;
} groups[] = {
	{ "enable", GPIOLCD_PIN_E, BIT(1) | BIT(2), "one GPIO, or two for a 40x4" },
	{ "rw", GPIOLCD_PIN_RW, BIT(0) | BIT(1), "one GPIO, or left out" },
	{ "rs", GPIOLCD_PIN_RS, BIT(1), "one GPIO" },
	{ "data", 0, BIT(4) | BIT(8), "4 GPIOs (DB4-7) or 8 (DB0-7)" },
};

static int get_group(struct gpiolcd_bus *bus, struct device *dev, const struct pin_group *group)
{
	int count = max(gpiod_count(dev, group->name), 0);
	int first = group->pin ?: 8 - count, i;
	struct gpio_descs *pins;

	if (count > 8 || !(group->counts & BIT(count)))
		return dev_err_probe(dev, -EINVAL, "%s-gpios must be %s\n", group->name,
				     group->accepts);
	if (!count)
		return 0;

	pins = devm_gpiod_get_array(dev, group->name, GPIOD_OUT_LOW);
	if (IS_ERR(pins))
		return dev_err_probe(dev, PTR_ERR(pins), "%s-gpios must be free GPIOs\n",
				     group->name);

	for (i = 0; i < count; i++) {
		bus->pins[first + i] = pins->desc[i];
		bus->can_sleep |= gpiod_cansleep(pins->desc[i]);
	}
	return 0;
}

/* Claim the pins that the node of @dev names, for as long as it is bound. They are left low. */
int gpiolcd_bus_get(struct gpiolcd_bus *bus, struct device *dev)
{
	const struct pin_group *group;

	for (group = groups; group < groups + ARRAY_SIZE(groups); group++) {
		int ret = get_group(bus, dev, group);

		if (ret)
			return ret;
	}
	bus->data_mask = bus->pins[0] ? 0xff : 0xf0;
	bus->enables = bus->pins[GPIOLCD_PIN_E + 1] ? 2 : 1;

	bus->can_read = device_property_present(dev, "read-back");
	if (bus->can_read && !bus->pins[GPIOLCD_PIN_RW])
		return dev_err_probe(dev, -EINVAL, "read-back needs rw-gpios\n");
	return 0;
}
