/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BUS_H
#define GPIOLCD_BUS_H

#include <linux/ktime.h>

#include "controller/model.h"
#include "controller/op.h"

struct device;
struct gpio_desc;

/* A transfer may be started this early. Getting to its first edge takes about as long. */
#define GPIOLCD_BUS_EARLY_NS	2500

/* DB0 to DB7 come first. A 4-bit bus lacks the first four. */
enum gpiolcd_pin {
	GPIOLCD_PIN_RS = 8,
	GPIOLCD_PIN_RW,
	GPIOLCD_PIN_E,
	GPIOLCD_PINS = GPIOLCD_PIN_E + GPIOLCD_MAX_CHIPS
};

/**
 * struct gpiolcd_bus - the wires to a panel
 * @pins: NULL where not wired
 * @data_mask: the data lines that are wired
 * @enables: the number of E lines
 * @can_sleep: a pin is behind a slow bus
 * @can_read: R/W may be raised
 * @levels: what we drive, a bit for each pin
 * @not_before: E may not rise sooner; at most GPIOLCD_BUS_EARLY_NS ahead at a transfer
 * @rose: a time by which E had last risen
 * @began: the same for the first pulse of the last op
 * @edge: a time by which the controller had seen all of that op
 * @lead_ns: a time that the next op needs, at the least, to reach the controller
 * @crossed: two data lines to exchange, for the self-test
 */
struct gpiolcd_bus {
	struct gpio_desc *pins[GPIOLCD_PINS];
	u8 data_mask;
	u8 enables;
	bool can_sleep;
	bool can_read;
	unsigned long levels;
	ktime_t not_before, rose, began, edge;
	u32 lead_ns;
	u8 crossed;
};

static inline bool gpiolcd_bus_is_8bit(const struct gpiolcd_bus *bus)
{
	return bus->data_mask == 0xff;
}

int gpiolcd_bus_get(struct gpiolcd_bus *bus, struct device *dev);
int gpiolcd_bus_reset(struct gpiolcd_bus *bus);
int gpiolcd_bus_park(struct gpiolcd_bus *bus);
int gpiolcd_bus_prepare(struct gpiolcd_bus *bus, enum gpiolcd_op_kind kind);
int gpiolcd_bus_transfer(struct gpiolcd_bus *bus, struct gpiolcd_op *op);
int gpiolcd_bus_loop_back(struct gpiolcd_bus *bus, u8 data);

#endif
