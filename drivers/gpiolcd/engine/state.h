/* SPDX-License-Identifier: GPL-2.0 */
/* The inside of the engine, for the files of this folder alone. */
#ifndef GPIOLCD_STATE_H
#define GPIOLCD_STATE_H

#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "controller/plan.h"
#include "engine.h"
#include "link.h"

/**
 * struct gpiolcd_engine - the one owner of a display's bus
 * @link: the bus
 * @plan: the controllers, as far as we know them
 * @frame: what the plan is heading for
 * @frame_number: its number
 * @chip: the controller that got the last op
 * @settled: the glass has shown it
 * @recovering: the bus has failed or has lost ops, and the glass cannot be trusted yet
 * @needs_reset: it has not been reset since
 * @pass_began: when the last repair pass did
 * @pass_ended: likewise; before @pass_began while it runs
 * @repair_turn: when repairs last got the bus
 * @timer: runs the next step, or has @work run it
 * @work: runs the steps of a bus that sleeps
 * @waiters: those who wait for the glass
 * @lock: protects what follows; what is above belongs to the running step
 * @next: the newest frame
 * @next_number: its number
 * @shown_number: the newest frame that the glass has shown
 * @refresh_ms: period of the repair pass
 * @retry_at: when to try a failed bus again, or 0 if it works
 * @idle: the timer is not waiting for the controller, and may be brought forward
 * @running: steps may run
 * @closed: they never will again
 * @counters: the statistics
 */
struct gpiolcd_engine {
	struct gpiolcd_link link;
	struct gpiolcd_plan plan;
	struct gpiolcd_frame frame;
	u32 frame_number;
	u8 chip;
	bool settled, recovering, needs_reset;
	ktime_t pass_began, pass_ended, repair_turn;

	struct hrtimer timer;
	struct work_struct work;
	wait_queue_head_t waiters;

	spinlock_t lock; /* see above */
	struct gpiolcd_frame next;
	u32 next_number, shown_number;
	u32 refresh_ms;
	ktime_t retry_at;
	bool idle, running, closed;
	unsigned long counters[GPIOLCD_COUNTERS];
};

int gpiolcd_engine_borrow(struct gpiolcd_engine *engine);
int gpiolcd_engine_return(struct gpiolcd_engine *engine, int result);

#endif
