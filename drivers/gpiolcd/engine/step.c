// SPDX-License-Identifier: GPL-2.0
/*
 * The engine's steps, which send frames and repairs to the panel, driven by an hrtimer.
 *
 * Each step asks the plan (controller/plan.c) for as many ops as the bus can send in one run,
 * sends them through the link (link.c), and arms the timer for when the controller will be
 * ready again. A step runs in the timer's callback, or in a worker if it may sleep. Running a
 * step early does no harm. "Chip" is the index of a controller, of which a 40x4 has two.
 *
 * The engine never abandons a frame. When one is finished, it takes the newest, and so skips
 * any that were written in between.
 *
 * At least once in every refresh_ms, a repair pass sends or checks everything again, in case
 * noise or a loss of power has changed the controller's state.
 */
#include <linux/device.h>

#include "state.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* Only this often does a pass send the datasheet's init sequence, which can be seen. */
#define FULL_INIT_MS		(5 * 60 * MSEC_PER_SEC)
#define RETRY_MS		500U
/* New frames come before repairs, but after STARVED_MS the repairs get the bus for TURN_MS. */
#define STARVED_MS		50
#define TURN_MS			3

static void engine_count(struct gpiolcd_engine *engine, enum gpiolcd_counter counter)
{
	WRITE_ONCE(engine->counters[counter], engine->counters[counter] + 1);
}

static bool engine_has_new_frame(const struct gpiolcd_engine *engine)
{
	return engine->next_number != engine->frame_number;
}

static bool repair_pass_is_running(const struct gpiolcd_engine *engine)
{
	return ktime_before(engine->pass_ended, engine->pass_began);
}

/*
 * When the next repair pass is due. A fault that happens just after the start of one pass must
 * be gone within refresh_ms, so the next pass has to end by then. It starts early by the time
 * that a panel needs after power returns, plus four times the length of the last pass, since
 * new frames may hold it up. It is early by at most half a period, and the bus gets a quarter
 * of one to rest.
 */
static ktime_t repair_pass_due(const struct gpiolcd_engine *engine)
{
	const struct gpiolcd_controller *controller = engine->frame.controller;
	ktime_t period = ms_to_ktime(READ_ONCE(engine->refresh_ms));
	ktime_t took = engine->pass_ended - engine->pass_began;
	unsigned int start_up_ms = controller->power_on_ms + controller->settle_ms;
	ktime_t early = period / 2;

	if (!period || repair_pass_is_running(engine))
		return KTIME_MAX;
	if (took)
		early = min(early, ktime_add_ms(4 * took, start_up_ms));
	return max(engine->pass_began + period - early, engine->pass_ended + period / 4);
}

bool gpiolcd_engine_take_new_frame(struct gpiolcd_engine *engine)
{
	unsigned long flags;
	bool taken;

	spin_lock_irqsave(&engine->lock, flags);
	taken = engine_has_new_frame(engine);
	if (taken) {
		engine->frame = engine->next;
		engine->frame_number = engine->next_number;
		engine->frame_shown = false;
	}
	spin_unlock_irqrestore(&engine->lock, flags);
	return taken;
}

static void engine_frame_done(struct gpiolcd_engine *engine)
{
	unsigned long flags;

	trace_gpiolcd_frame(engine->link.id, engine->frame_number);
	if (engine->retry_at)
		dev_info_ratelimited(engine->link.bus->dev, "the bus is back\n");
	engine->frame_shown = true;
	engine->recovering = false;

	spin_lock_irqsave(&engine->lock, flags);
	engine->shown_number = engine->frame_number;
	engine->retry_at = 0;
	spin_unlock_irqrestore(&engine->lock, flags);
	wake_up_all(&engine->waitq.waiters);
}

/* After this, the frame only counts as shown when all of it has been checked or sent again. */
static void engine_begin_recovery(struct gpiolcd_engine *engine)
{
	engine->frame_shown = false;
	engine->recovering = true;
	engine->needs_reset = true;
}

void gpiolcd_engine_bus_failed(struct gpiolcd_engine *engine)
{
	unsigned int retry_ms = RETRY_MS;
	unsigned long flags;

	trace_gpiolcd_bus_error(engine->link.id, -EIO);
	if (!engine->retry_at)
		dev_err_ratelimited(engine->link.bus->dev,
				    "the bus has failed; will keep trying\n");
	engine_begin_recovery(engine);
	gpiolcd_link_pause(&engine->link, 0);

	spin_lock_irqsave(&engine->lock, flags);
	if (engine->refresh_ms)
		retry_ms = clamp(engine->refresh_ms / 8, 10U, retry_ms);
	engine->retry_at = ktime_add_ms(ktime_get(), retry_ms);
	engine->counters[GPIOLCD_BUS_ERRORS]++;
	spin_unlock_irqrestore(&engine->lock, flags);
	wake_up_all(&engine->waitq.waiters);
}

/*
 * Whether repairs come before a new frame now. Starts their turn if they have been starved. A turn
 * does not end between setting an address and using it, or a slow bus would repair nothing.
 */
static bool repair_has_priority(struct gpiolcd_engine *engine, ktime_t now)
{
	if (!repair_pass_is_running(engine))
		return false;
	if (ktime_after(now, ktime_add_ms(engine->repair_turn, STARVED_MS)))
		engine->repair_turn = ktime_add_ms(now, TURN_MS);
	return ktime_before(now, engine->repair_turn) || gpiolcd_plan_is_seeking(&engine->plan);
}

/* Send one run to a controller that is ready. Returns the number of ops sent, or -EIO. */
static int engine_send_run(struct gpiolcd_engine *engine, unsigned int chip, bool repair)
{
	const struct gpiolcd_controller *controller = engine->frame.controller;
	unsigned int room = gpiolcd_link_capacity(&engine->link, controller), sent = 0;
	struct gpiolcd_op ops[GPIOLCD_BUS_MAX_RUN], *last = NULL;

	while (sent < room &&
	       gpiolcd_plan_next_for(&engine->plan, chip, &engine->frame, repair, &ops[sent])) {
		last = &ops[sent++];
		/* A run ends at an op that takes longer than a character, or that reads. */
		if (last->wait > GPIOLCD_WAIT_MEMORY || last->kind == GPIOLCD_OP_READ)
			break;
	}
	if (!last)
		return 0;

	if (gpiolcd_link_send(&engine->link, controller, ops, sent))
		return -EIO;
	/* With two controllers, the next op is probably for the other one, so do not guess. */
	if (engine->link.bus->slow_rs && engine->plan.count == 1 &&
	    gpiolcd_link_prepare(&engine->link,
				 gpiolcd_plan_guess(&engine->plan, &engine->frame, repair)))
		return -EIO;
	if (last->kind == GPIOLCD_OP_READ && gpiolcd_plan_found(&engine->plan, last)) {
		engine_count(engine, GPIOLCD_REPAIRS);
		trace_gpiolcd_repair(engine->link.id, last);
	}
	return sent;
}

/*
 * Send a run to one controller that is ready. The two controllers of a 40x4 take turns, so that
 * one gets an op while the other is busy.
 *
 * Returns -EAGAIN with the time of the next step in @until, 0 if nothing is left to send, or
 * -EIO.
 */
static int engine_serve_chips(struct gpiolcd_engine *engine, bool repair, ktime_t *until)
{
	unsigned int chips = engine->plan.count, first = engine->chip + 1, i;
	bool served = false;

	*until = KTIME_MAX;
	for (i = first; i < first + chips; i++) {
		unsigned int chip = i < chips ? i : i - chips;
		ktime_t due;
		int ret = gpiolcd_link_check(&engine->link, chip, &due);

		if (!ret && !served) {
			ret = engine_send_run(engine, chip, repair);
			if (!ret)
				continue;
			served = true;
			engine->chip = chip;
			if (ret > 0)
				ret = gpiolcd_link_check(&engine->link, chip, &due);
		}
		if (ret == -EIO)
			return ret;
		/* Even if that time has passed, end the step, so that others get the CPU. */
		*until = min(*until, due);
	}
	return *until == KTIME_MAX ? 0 : -EAGAIN;
}

/* Try a failed bus again. If it works, returns -EAGAIN: the panel may need its power-on time. */
static int engine_reset_bus(struct gpiolcd_engine *engine, ktime_t *until)
{
	/* A chip that has only just got power may not answer yet. */
	int ret = gpiolcd_link_check(&engine->link, 0, until) ?: gpiolcd_link_reset(&engine->link);

	if (ret)
		return ret;

	engine->needs_reset = false;
	gpiolcd_plan_mark_stale(&engine->plan, true);
	gpiolcd_link_pause(&engine->link, engine->frame.controller->power_on_ms);
	return -EAGAIN;
}

/* An expander may have lost power too, so it is set up again before the panel is. */
static int repair_pass_begin(struct gpiolcd_engine *engine, ktime_t now)
{
	bool full_init = ktime_ms_delta(now, engine->last_full_init) >= FULL_INIT_MS;

	if (full_init)
		engine->last_full_init = now;
	gpiolcd_plan_mark_stale(&engine->plan, full_init);
	engine->pass_began = now;
	engine->repair_turn = now;
	return engine->link.bus->wiring.can_sleep ? gpiolcd_link_reset(&engine->link) : 0;
}

static void repair_pass_end(struct gpiolcd_engine *engine, ktime_t now)
{
	engine->pass_ended = now;
	engine_count(engine, GPIOLCD_REFRESHES);
	trace_gpiolcd_refresh(engine->link.id, engine->counters[GPIOLCD_REFRESHES]);
}

/* Returns -EAGAIN with the time of the next step in @until, 0 if nothing is to do, or -EIO. */
static int engine_advance(struct gpiolcd_engine *engine, ktime_t *until)
{
	ktime_t now;
	int ret;

	if (READ_ONCE(engine->link.bus->too_fast)) {
		WRITE_ONCE(engine->link.bus->too_fast, false);
		engine_begin_recovery(engine);
	}
	if (engine->needs_reset)
		return engine_reset_bus(engine, until);

	/* Before initialisation has begun, nothing of the frame was sent, so take the newest. */
	if (!engine->plan.chips[0].init_step)
		gpiolcd_engine_take_new_frame(engine);

	do {
		if (!engine->frame_shown) {
			ret = engine_serve_chips(engine, engine->recovering, until);
			if (ret)
				return ret;
			engine_frame_done(engine);
		}
		now = ktime_get();
		if (!ktime_before(now, repair_pass_due(engine)) && repair_pass_begin(engine, now))
			return -EIO;
	} while (!repair_has_priority(engine, now) && gpiolcd_engine_take_new_frame(engine));

	ret = engine_serve_chips(engine, true, until);
	if (ret) {
		engine->repair_turn = max(engine->repair_turn, now);
		return ret;
	}
	if (repair_pass_is_running(engine))
		repair_pass_end(engine, now);
	return gpiolcd_link_idle(&engine->link);
}

/* Steps may sleep if the bus can sleep or read, and so may the one that resets the bus. */
void gpiolcd_engine_choose_context(struct gpiolcd_engine *engine)
{
	const struct gpiolcd_wiring *wiring = &engine->link.bus->wiring;

	/* This hands the engine's state over to the timer or the worker, which acquire it. */
	smp_store_release(&engine->use_worker,
			  wiring->can_sleep || wiring->can_read || engine->needs_reset);
}

static void engine_step(struct gpiolcd_engine *engine)
{
	unsigned long flags;
	ktime_t until;
	int ret;

	ret = engine_advance(engine, &until);
	if (ret == -EIO)
		gpiolcd_engine_bus_failed(engine);
	gpiolcd_waitq_progress(&engine->waitq);

	spin_lock_irqsave(&engine->lock, flags);
	gpiolcd_engine_choose_context(engine);
	engine->idle = ret != -EAGAIN;
	if (ret == -EIO)
		until = engine->retry_at;
	else if (!ret)
		until = engine_has_new_frame(engine) ? 0 : repair_pass_due(engine);
	if (engine->running && until != KTIME_MAX)
		hrtimer_start(&engine->timer, until, HRTIMER_MODE_ABS);
	spin_unlock_irqrestore(&engine->lock, flags);
}

void gpiolcd_engine_work(struct work_struct *work)
{
	struct gpiolcd_engine *engine = container_of(work, struct gpiolcd_engine, work);

	/* If the step before has handed over to the timer, this run of the work is not needed. */
	if (smp_load_acquire(&engine->use_worker))
		engine_step(engine);
}

enum hrtimer_restart gpiolcd_engine_timer(struct hrtimer *timer)
{
	struct gpiolcd_engine *engine = container_of(timer, struct gpiolcd_engine, timer);

	if (!READ_ONCE(engine->running))
		return HRTIMER_NORESTART;

	/* Pairs with gpiolcd_engine_choose_context(). */
	if (smp_load_acquire(&engine->use_worker))
		queue_work(system_highpri_wq, &engine->work);
	else
		engine_step(engine);
	return HRTIMER_NORESTART;
}
