/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LINK_H
#define GPIOLCD_LINK_H

#include "bus.h"
#include "controller/pace.h"

/**
 * struct gpiolcd_link - a bus, and the waits between its ops
 * @id: the display's number, for traces
 * @bus: the bus
 * @pace: the running wait
 * @since: when that began
 * @chip: the controller that it is for
 * @kind: the kind of op that it follows
 * @warned: the log has been told of a stuck flag
 * @spin: waits must not sleep
 * @instructions: counts the ops, readings of the flag aside
 */
struct gpiolcd_link {
	int id;
	struct gpiolcd_bus *bus;
	struct gpiolcd_pace pace;
	ktime_t since;
	u8 chip;
	enum gpiolcd_op_kind kind;
	bool warned;
	bool spin;
	unsigned long instructions;
};

void gpiolcd_link_rest(struct gpiolcd_link *link, unsigned int ms);
int gpiolcd_link_check(struct gpiolcd_link *link, ktime_t *until);
int gpiolcd_link_send(struct gpiolcd_link *link, const struct gpiolcd_controller *controller,
		      struct gpiolcd_op *op);
int gpiolcd_link_wait(struct gpiolcd_link *link);
int gpiolcd_link_run(struct gpiolcd_link *link, const struct gpiolcd_controller *controller,
		     unsigned int chip, struct gpiolcd_op op);

#endif
