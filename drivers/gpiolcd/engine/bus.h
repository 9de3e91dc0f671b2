/* SPDX-License-Identifier: GPL-2.0 */
/* What the engine asks of a bus. Each bus-*.c is one. */
#ifndef GPIOLCD_BUS_H
#define GPIOLCD_BUS_H

#include <linux/bitops.h>
#include <linux/ktime.h>

#include "controller/op.h"
#include "engine.h"

/* A transfer may be started this early. Getting to its first edge takes about as long. */
#define GPIOLCD_BUS_EARLY_NS	2500

/**
 * struct gpiolcd_bus_ops - one kind of bus; all of these return 0 or an error
 * @reset: take the bus from any state to rest, with E and R/W low. May sleep.
 * @transfer: carry out a run of ops, the first of which the controller is ready
 *	for. An op that reads gets its byte. After an error the bus needs a reset.
 * @prepare: optional; get ready for an op of that kind while the controller is busy
 * @park: take every pin low, whatever was going on
 * @loop_back: for a bus that can read; drive the data lines with E low, and
 *	return the levels that they really have
 *
 * They may sleep if the wiring says that the bus can sleep, or read.
 */
struct gpiolcd_bus_ops {
	int (*reset)(struct gpiolcd_bus *bus);
	int (*transfer)(struct gpiolcd_bus *bus, struct gpiolcd_op *ops, unsigned int count);
	int (*prepare)(struct gpiolcd_bus *bus, enum gpiolcd_op_kind kind);
	int (*park)(struct gpiolcd_bus *bus);
	int (*loop_back)(struct gpiolcd_bus *bus, u8 data);
};

/**
 * struct gpiolcd_bus - the way to a panel; the first member of a kmalloc()ed object
 * @ops: its kind
 * @dev: its device
 * @wiring: what it can do
 * @crossed: two data lines to exchange, for the self-test
 * @turned: some data lines may be inputs
 * @lead_ns: a time that the next op needs, at the least, to reach the controller
 * @not_before: no op may begin sooner; at most GPIOLCD_BUS_EARLY_NS ahead at a transfer
 * @began: a time by which the last op had begun
 * @ended: a time by which the controller had seen all of it
 */
struct gpiolcd_bus {
	const struct gpiolcd_bus_ops *ops;
	struct device *dev;
	struct gpiolcd_wiring wiring;
	u8 crossed;
	bool turned;
	u32 lead_ns;
	ktime_t not_before, began, ended;
};

/* The lines of DB0-7 that are wired. */
static inline u8 gpiolcd_bus_data_mask(const struct gpiolcd_bus *bus)
{
	return bus->wiring.eight_bit ? 0xff : 0xf0;
}

static inline u8 gpiolcd_bus_cross(const struct gpiolcd_bus *bus, u8 data)
{
	u8 pair = data & bus->crossed;

	return pair && pair != bus->crossed ? data ^ bus->crossed : data;
}

#endif
