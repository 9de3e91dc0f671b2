// SPDX-License-Identifier: GPL-2.0
/* Sends ops, and knows when the controller is ready for the next. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "controller/hd44780.h"
#include "link.h"
#include "trace.h"

/* Leave the controller alone for up to four seconds from now. */
void gpiolcd_link_rest(struct gpiolcd_link *link, unsigned int ms)
{
	link->since = ktime_get();
	link->pace.due = ms * NSEC_PER_MSEC;
	link->pace.polling = false;
}

static int read_flag(struct gpiolcd_link *link)
{
	struct gpiolcd_op op = { .kind = GPIOLCD_OP_STATUS, .chip = link->chip };
	bool busy;
	int ret;

	ret = link->bus->ops->transfer(link->bus, &op, 1);
	if (ret)
		return ret;
	trace_gpiolcd_op(link->id, &op);

	busy = op.byte & HD44780_STATUS_BUSY;
	if (!gpiolcd_pace_polled(&link->pace, busy,
				 min_t(s64, link->bus->began - link->since, NSEC_PER_SEC)) &&
	    !link->warned) {
		dev_warn(link->bus->dev, "the busy flag is stuck %s; using the safe delays\n",
			 busy ? "high" : "low");
		link->warned = true;
	}

	/* Ops come in runs of a kind, and turning around for the next fills the wait. */
	return link->pace.polling ? 0 : link->bus->ops->prepare(link->bus, link->kind);
}

/**
 * gpiolcd_link_check() - find out whether the controller is ready
 * @link: the link
 * @until: if it is not, gets the time to ask again
 *
 * Return: 0 if it is, -EAGAIN if it is not, or -EIO.
 */
int gpiolcd_link_check(struct gpiolcd_link *link, ktime_t *until)
{
	for (;;) {
		ktime_t due = ktime_add_ns(link->since, link->pace.due);

		*until = ktime_sub_ns(due, GPIOLCD_BUS_EARLY_NS);
		if (ktime_before(ktime_get(), *until))
			return -EAGAIN;
		link->bus->not_before = max(link->bus->not_before, due);
		if (!link->pace.polling)
			return 0;
		if (read_flag(link))
			return -EIO;
	}
}

/* Send an op to a controller that is ready. Returns 0 or -EIO. */
int gpiolcd_link_send(struct gpiolcd_link *link, const struct gpiolcd_controller *controller,
		      struct gpiolcd_op *op)
{
	if (link->bus->ops->transfer(link->bus, op, 1))
		return -EIO;
	trace_gpiolcd_op(link->id, op);
	WRITE_ONCE(link->instructions, link->instructions + 1);

	link->chip = op->chip;
	link->kind = op->kind;
	link->since = link->bus->ended;
	gpiolcd_pace_begin(&link->pace, controller, op->wait);
	if (op->wait <= GPIOLCD_WAIT_MEMORY)
		link->since = ktime_sub_ns(link->since, link->bus->lead_ns);
	return link->pace.polling && link->bus->ops->prepare(link->bus, GPIOLCD_OP_STATUS) ?
	       -EIO : 0;
}

/* Wait until the controller is ready, for those who have no timer. Returns 0 or -EIO. */
int gpiolcd_link_wait(struct gpiolcd_link *link)
{
	ktime_t until;
	int ret;

	/* After a panic the clock may stand still, so go by the delay alone. */
	if (link->spin) {
		mdelay(link->pace.due / NSEC_PER_MSEC);
		udelay(link->pace.due % NSEC_PER_MSEC / NSEC_PER_USEC + 1);
		return 0;
	}

	while ((ret = gpiolcd_link_check(link, &until)) == -EAGAIN) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
	}
	return ret;
}

/* Wait, then send an op. Returns its byte, or -EIO. */
int gpiolcd_link_run(struct gpiolcd_link *link, const struct gpiolcd_controller *controller,
		     unsigned int chip, struct gpiolcd_op op)
{
	op.chip = chip;
	return gpiolcd_link_wait(link) ?: gpiolcd_link_send(link, controller, &op) ?: op.byte;
}
