/* SPDX-License-Identifier: GPL-2.0 */
/* The engine's private state. Only the files in this folder include this header. */
#ifndef GPIOLCD_STATE_H
#define GPIOLCD_STATE_H

#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "controller/plan.h"
#include "engine.h"
#include "link.h"
#include "waitq.h"

/**
 * struct gpiolcd_engine - the one owner of a display's bus
 * @link: the bus, and each controller's running wait
 * @plan: our copy of the controllers' state
 * @frame: the frame that is being sent
 * @frame_number: its number
 * @chip: the controller that got the last run
 * @frame_shown: the panel shows @frame
 * @recovering: the bus has failed or lost ops, and not everything has been sent again yet
 * @needs_reset: the bus has to be reset before anything is sent
 * @pass_began: when the last repair pass began
 * @pass_ended: when the last one ended; this is before @pass_began while one is running
 * @last_full_init: when power-up or a pass last sent the datasheet's init sequence
 * @repair_turn: when repairs last had the bus, or until when they have priority
 * @timer: runs the next step, or queues @work for it
 * @work: runs the steps that may sleep
 * @use_worker: the next step may sleep. Each step sets this as it ends.
 * @waitq: the tasks that wait for a frame to be shown
 * @lock: protects the members below. Those above belong to the running step.
 * @next: the newest frame
 * @next_number: its number
 * @shown_number: the number of the last frame that the panel has shown in full
 * @refresh_ms: the period of the repair pass, or 0 for none
 * @retry_at: when to try a failed bus again, or 0 if the bus works
 * @idle: the timer is not waiting for the controller, so it may be brought forward
 * @running: steps may run
 * @closed: the engine will never run again
 * @counters: the statistics
 */
struct gpiolcd_engine {
	struct gpiolcd_link link;
	struct gpiolcd_plan plan;
	struct gpiolcd_frame frame;
	u32 frame_number;
	u8 chip;
	bool frame_shown, recovering, needs_reset;
	ktime_t pass_began, pass_ended, last_full_init, repair_turn;

	struct hrtimer timer;
	struct work_struct work;
	bool use_worker;
	struct gpiolcd_waitq waitq;

	spinlock_t lock; /* see above */
	struct gpiolcd_frame next;
	u32 next_number, shown_number;
	u32 refresh_ms;
	ktime_t retry_at;
	bool idle, running, closed;
	unsigned long counters[GPIOLCD_COUNTERS];
};

/* step.c */
enum hrtimer_restart gpiolcd_engine_timer(struct hrtimer *timer);
void gpiolcd_engine_work(struct work_struct *work);
void gpiolcd_engine_choose_context(struct gpiolcd_engine *engine);
bool gpiolcd_engine_take_new_frame(struct gpiolcd_engine *engine);
void gpiolcd_engine_bus_failed(struct gpiolcd_engine *engine);

/* engine.c */
int gpiolcd_engine_borrow(struct gpiolcd_engine *engine);
int gpiolcd_engine_run_op(struct gpiolcd_engine *engine, unsigned int chip, struct gpiolcd_op op);
int gpiolcd_engine_return(struct gpiolcd_engine *engine, int result);

#endif
