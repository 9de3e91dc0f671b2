// SPDX-License-Identifier: GPL-2.0
/*
 * Plays the plan on hrtimer deadlines.
 *
 * A step sends at most one op and says when the next is due. It runs in the
 * timer itself, or in a worker if the bus sleeps or reads, and running it early
 * does no harm. The engine finishes one frame before it takes up the newest, so
 * the glass shows whole frames and a burst of writes costs two.
 */
#include <linux/device.h>
#include <linux/slab.h>

#include "compat.h"
#include "state.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define DEFAULT_REFRESH_MS	5000
#define RETRY_MS		500U
#define LINGER_MS		20
/* Repairs yield to new frames, except for a short turn when they have long had none. */
#define STARVED_MS		50
#define TURN_MS			3

static void count(struct gpiolcd_engine *engine, enum gpiolcd_counter counter)
{
	WRITE_ONCE(engine->counters[counter], engine->counters[counter] + 1);
}

static bool has_news(const struct gpiolcd_engine *engine)
{
	return engine->next_number != engine->frame_number;
}

static bool pass_runs(const struct gpiolcd_engine *engine)
{
	return ktime_before(engine->pass_ended, engine->pass_began);
}

/*
 * When the next pass is due. A fault just after the start of one pass is to be
 * gone within a period, so the next starts early by what it may take: several
 * times the last one, after the time that a panel is deaf when its power returns.
 */
static ktime_t next_pass(const struct gpiolcd_engine *engine)
{
	ktime_t period = ms_to_ktime(READ_ONCE(engine->refresh_ms));
	ktime_t took = engine->pass_ended - engine->pass_began;
	ktime_t early = period / 2;

	if (!period || pass_runs(engine))
		return KTIME_MAX;
	if (took)
		early = min(early, ktime_add_ms(4 * took, engine->frame.controller->power_on_ms));
	return max(engine->pass_began + period - early, engine->pass_ended + period / 4);
}

static bool take_up_next(struct gpiolcd_engine *engine, ktime_t now)
{
	unsigned long flags;
	bool taken;

	spin_lock_irqsave(&engine->lock, flags);
	taken = has_news(engine) && !ktime_before(now, engine->next_after);
	if (taken) {
		engine->frame = engine->next;
		engine->frame_number = engine->next_number;
		engine->settled = false;
	}
	spin_unlock_irqrestore(&engine->lock, flags);
	return taken;
}

static void settle(struct gpiolcd_engine *engine)
{
	unsigned long flags;

	trace_gpiolcd_frame(engine->link.id, engine->frame_number);
	if (engine->recovering)
		dev_info_ratelimited(engine->link.bus->dev, "the bus is back\n");
	engine->settled = true;
	engine->recovering = false;

	spin_lock_irqsave(&engine->lock, flags);
	engine->shown_number = engine->frame_number;
	engine->retry_at = 0;
	spin_unlock_irqrestore(&engine->lock, flags);
	wake_up_all(&engine->waiters);
}

static void fail(struct gpiolcd_engine *engine)
{
	unsigned int retry_ms = RETRY_MS;
	unsigned long flags;

	trace_gpiolcd_bus_error(engine->link.id, -EIO);
	if (!engine->recovering)
		dev_err_ratelimited(engine->link.bus->dev, "the bus has failed; will keep trying\n");
	engine->settled = false;
	engine->recovering = true;
	engine->needs_reset = true;

	spin_lock_irqsave(&engine->lock, flags);
	if (engine->refresh_ms)
		retry_ms = clamp(engine->refresh_ms / 8, 10U, retry_ms);
	engine->retry_at = ktime_add_ms(ktime_get(), retry_ms);
	engine->counters[GPIOLCD_BUS_ERRORS]++;
	spin_unlock_irqrestore(&engine->lock, flags);
	wake_up_all(&engine->waiters);
}

static bool is_repairs_turn(struct gpiolcd_engine *engine, ktime_t now)
{
	if (!pass_runs(engine))
		return false;
	if (ktime_after(now, ktime_add_ms(engine->repair_turn, STARVED_MS)))
		engine->repair_turn = ktime_add_ms(now, TURN_MS);
	return ktime_before(now, engine->repair_turn);
}

/* Get the op to send now, if there is any. */
static bool choose(struct gpiolcd_engine *engine, struct gpiolcd_op *op)
{
	struct gpiolcd_plan *plan = &engine->plan;
	ktime_t now;

	/* Until the wake-up has begun, there is no frame to finish. */
	if (!plan->chips[0].wake_step)
		take_up_next(engine, KTIME_MAX);

	do {
		if (!engine->settled) {
			if (gpiolcd_plan_next(plan, &engine->frame, engine->recovering, op))
				return true;
			settle(engine);
		}
		now = ktime_get();
		if (!ktime_before(now, next_pass(engine))) {
			gpiolcd_plan_doubt(plan, false);
			engine->pass_began = now;
			engine->repair_turn = now;
		}
	} while (!is_repairs_turn(engine, now) && take_up_next(engine, now));

	if (gpiolcd_plan_next(plan, &engine->frame, true, op)) {
		engine->repair_turn = max(engine->repair_turn, now);
		return true;
	}
	if (pass_runs(engine)) {
		engine->pass_ended = now;
		count(engine, GPIOLCD_REFRESHES);
		trace_gpiolcd_refresh(engine->link.id, engine->counters[GPIOLCD_REFRESHES]);
	}
	return false;
}

/* Returns -EAGAIN once the bus answers, since the panel may have lost its power too. */
static int revive(struct gpiolcd_engine *engine, ktime_t *until)
{
	if (engine->link.bus->ops->reset(engine->link.bus))
		return -EIO;

	engine->needs_reset = false;
	gpiolcd_plan_doubt(&engine->plan, true);
	gpiolcd_link_rest(&engine->link, engine->frame.controller->power_on_ms);
	*until = 0;
	return -EAGAIN;
}

/* Returns -EAGAIN with the time to go on in @until, 0 if there is nothing to do, or -EIO. */
static int advance(struct gpiolcd_engine *engine, ktime_t *until)
{
	struct gpiolcd_link *link = &engine->link;
	struct gpiolcd_op op;
	int ret;

	if (engine->needs_reset)
		return revive(engine, until);

	ret = gpiolcd_link_check(link, until);
	if (ret)
		return ret;
	if (!choose(engine, &op))
		return link->bus->turned && link->bus->ops->prepare(link->bus, GPIOLCD_OP_WRITE) ?
		       -EIO : 0;

	ret = gpiolcd_link_send(link, engine->frame.controller, &op);
	if (ret)
		return ret;
	if (op.kind == GPIOLCD_OP_READ && gpiolcd_plan_found(&engine->plan, &op)) {
		count(engine, GPIOLCD_REPAIRS);
		trace_gpiolcd_repair(link->id, &op);
	}

	/* If the controller is ready already, still let others have the CPU. */
	return gpiolcd_link_check(link, until) ?: -EAGAIN;
}

static void step(struct gpiolcd_engine *engine)
{
	unsigned long flags;
	ktime_t until;
	int ret;

	ret = advance(engine, &until);
	if (ret == -EIO)
		fail(engine);

	spin_lock_irqsave(&engine->lock, flags);
	engine->idle = ret != -EAGAIN;
	if (ret == -EIO)
		until = engine->retry_at;
	else if (!ret)
		until = min(next_pass(engine), has_news(engine) ? engine->next_after : KTIME_MAX);
	if (engine->running && until != KTIME_MAX)
		hrtimer_start(&engine->timer, until, HRTIMER_MODE_ABS);
	spin_unlock_irqrestore(&engine->lock, flags);
}

static void step_work(struct work_struct *work)
{
	step(container_of(work, struct gpiolcd_engine, work));
}

static enum hrtimer_restart step_timer(struct hrtimer *timer)
{
	struct gpiolcd_engine *engine = container_of(timer, struct gpiolcd_engine, timer);

	if (engine->link.bus->wiring.can_sleep || engine->link.bus->wiring.can_read)
		queue_work(system_highpri_wq, &engine->work);
	else
		step(engine);
	return HRTIMER_NORESTART;
}

/* Have a step run soon, unless one is on its way. */
static void kick(struct gpiolcd_engine *engine)
{
	lockdep_assert_held(&engine->lock);

	if (engine->running && engine->idle) {
		engine->idle = false;
		hrtimer_start(&engine->timer, 0, HRTIMER_MODE_ABS);
	}
}

/**
 * gpiolcd_engine_show() - have a frame shown, in place of any that is still waiting
 * @engine: the engine
 * @frame: the frame, which is copied
 * @linger: another is likely to follow, so wait a moment for it
 */
void gpiolcd_engine_show(struct gpiolcd_engine *engine, const struct gpiolcd_frame *frame,
			 bool linger)
{
	spin_lock_irq(&engine->lock);
	if (!linger)
		engine->next_after = 0;
	else if (!has_news(engine) || !engine->next_after)
		engine->next_after = ktime_add_ms(ktime_get(), LINGER_MS);
	engine->next = *frame;
	engine->next_number++;
	if (!engine->retry_at)
		kick(engine);
	spin_unlock_irq(&engine->lock);
}

/* Returns -EAGAIN while the frame of that number may yet be shown. */
static int outcome(struct gpiolcd_engine *engine, u32 number, unsigned long bus_errors)
{
	int ret = -EAGAIN;

	spin_lock_irq(&engine->lock);
	if (!engine->retry_at && (s32)(engine->shown_number - number) >= 0)
		ret = 0;
	else if (engine->closed)
		ret = -ENODEV;
	else if (engine->counters[GPIOLCD_BUS_ERRORS] != bus_errors)
		ret = -EIO;
	spin_unlock_irq(&engine->lock);
	return ret;
}

/**
 * gpiolcd_engine_sync() - wait until the glass shows the newest frame, or a later one
 * @engine: the engine. If its bus has failed, that is tried again at once.
 *
 * Return: 0, -EIO, -ENODEV if the engine was closed first, or -EINTR if the task was killed.
 */
int gpiolcd_engine_sync(struct gpiolcd_engine *engine)
{
	unsigned long bus_errors;
	u32 number;
	int ret;

	spin_lock_irq(&engine->lock);
	number = engine->next_number;
	bus_errors = engine->counters[GPIOLCD_BUS_ERRORS];
	engine->next_after = 0;
	if (engine->shown_number != number || engine->retry_at)
		kick(engine);
	spin_unlock_irq(&engine->lock);

	wait_event_killable(engine->waiters,
			    (ret = outcome(engine, number, bus_errors)) != -EAGAIN);
	return ret == -EAGAIN ? -EINTR : ret;
}

bool gpiolcd_engine_has_failed(struct gpiolcd_engine *engine)
{
	bool failed;

	spin_lock_irq(&engine->lock);
	failed = engine->retry_at;
	spin_unlock_irq(&engine->lock);
	return failed;
}

const struct gpiolcd_wiring *gpiolcd_engine_wiring(const struct gpiolcd_engine *engine)
{
	return &engine->link.bus->wiring;
}

unsigned long gpiolcd_engine_counter(const struct gpiolcd_engine *engine,
				     enum gpiolcd_counter counter)
{
	return counter == GPIOLCD_INSTRUCTIONS ? READ_ONCE(engine->link.instructions) :
						 READ_ONCE(engine->counters[counter]);
}

unsigned int gpiolcd_engine_refresh(const struct gpiolcd_engine *engine)
{
	return READ_ONCE(engine->refresh_ms);
}

void gpiolcd_engine_set_refresh(struct gpiolcd_engine *engine, unsigned int ms)
{
	spin_lock_irq(&engine->lock);
	WRITE_ONCE(engine->refresh_ms, ms);
	kick(engine);
	spin_unlock_irq(&engine->lock);
}

void gpiolcd_engine_start(struct gpiolcd_engine *engine)
{
	spin_lock_irq(&engine->lock);
	engine->running = true;
	engine->idle = true;
	kick(engine);
	spin_unlock_irq(&engine->lock);
}

/* Stop between two ops. Until the next start, the link and the plan are the caller's. */
static void stop(struct gpiolcd_engine *engine)
{
	spin_lock_irq(&engine->lock);
	engine->running = false;
	spin_unlock_irq(&engine->lock);

	hrtimer_cancel(&engine->timer);
	cancel_work_sync(&engine->work);
}

/* Stop, with all pins low. */
void gpiolcd_engine_park(struct gpiolcd_engine *engine)
{
	stop(engine);
	engine->link.bus->ops->park(engine->link.bus);
}

/* The engine is stopped. If the bus is not back, its first op finds that out. */
void gpiolcd_engine_reset_bus(struct gpiolcd_engine *engine)
{
	engine->link.bus->ops->reset(engine->link.bus);
}

/* Park for good. */
void gpiolcd_engine_close(struct gpiolcd_engine *engine)
{
	gpiolcd_engine_park(engine);

	spin_lock_irq(&engine->lock);
	engine->closed = true;
	spin_unlock_irq(&engine->lock);
	wake_up_all(&engine->waiters);
}

/* Send ops from this task until the controllers are awake and show the engine's frame. */
static int finish_frame(struct gpiolcd_engine *engine)
{
	struct gpiolcd_op op;

	while (gpiolcd_plan_next(&engine->plan, &engine->frame, false, &op))
		if (gpiolcd_link_run(&engine->link, engine->frame.controller, op.chip, op) < 0)
			return -EIO;
	return 0;
}

/**
 * gpiolcd_engine_borrow() - take the link, with the newest frame on the glass
 * @engine: the engine; the caller keeps others from starting or stopping it
 *
 * Return: 0, after which gpiolcd_engine_return() has to follow; or an error.
 */
int gpiolcd_engine_borrow(struct gpiolcd_engine *engine)
{
	int ret = gpiolcd_engine_sync(engine);

	if (ret)
		return ret;
	stop(engine);
	if (engine->needs_reset || finish_frame(engine))
		return gpiolcd_engine_return(engine, -EIO);
	return 0;
}

/* Give the link back. @result is -EIO if the bus has failed, and is passed on. */
int gpiolcd_engine_return(struct gpiolcd_engine *engine, int result)
{
	gpiolcd_plan_forget_address(&engine->plan);
	if (result == -EIO)
		fail(engine);
	gpiolcd_engine_start(engine);
	return result;
}

/*
 * Show a frame from a panic: no other CPU runs, and one may have stopped in a step.
 * Not so if the bus is turned around. Turning it back can take a mutex that will
 * never be released, and the machine would hang instead of restarting.
 */
void gpiolcd_engine_panic(struct gpiolcd_engine *engine, const struct gpiolcd_frame *frame)
{
	struct gpiolcd_link *link = &engine->link;

	if (link->bus->turned)
		return;

	link->spin = true;
	link->pace.has_flag = false;
	link->bus->crossed = 0;
	link->bus->ops->park(link->bus);
	/* Long enough for any op that was running, and for the power-on reset. */
	link->pace.due = frame->controller->power_on_ms * NSEC_PER_MSEC;

	engine->frame = *frame;
	gpiolcd_plan_restart(&engine->plan);
	finish_frame(engine);
}

/* The panel has just got power. The engine is stopped, and has been shown a frame. */
void gpiolcd_engine_power_up(struct gpiolcd_engine *engine)
{
	/* A new number for the newest frame makes waiters wait for it again. */
	spin_lock_irq(&engine->lock);
	engine->next_number++;
	spin_unlock_irq(&engine->lock);
	take_up_next(engine, KTIME_MAX);

	gpiolcd_plan_restart(&engine->plan);
	gpiolcd_link_rest(&engine->link, engine->frame.controller->power_on_ms);
	engine->pass_began = ktime_get();
	engine->pass_ended = engine->pass_began;
}

/* Replace the safe times before the first start; 0 keeps that of the controller's make. */
void gpiolcd_engine_set_times(struct gpiolcd_engine *engine, u32 instruction_us, u32 clear_us)
{
	engine->link.pace.instruction_ns = instruction_us * NSEC_PER_USEC;
	engine->link.pace.clear_ns = clear_us * NSEC_PER_USEC;
}

/* A stopped engine for display @id, or NULL. Either way, @bus is no longer the caller's. */
struct gpiolcd_engine *gpiolcd_engine_alloc(struct gpiolcd_bus *bus, int id)
{
	struct gpiolcd_engine *engine = kzalloc(sizeof(*engine), GFP_KERNEL);
	const struct gpiolcd_wiring *wiring = &bus->wiring;

	if (!engine) {
		kfree(bus);
		return NULL;
	}

	engine->link.bus = bus;
	engine->link.id = id;
	/* Behind an expander, reading the flag takes longer than any instruction. */
	engine->link.pace.has_flag = wiring->can_read && !wiring->can_sleep;
	engine->plan.count = wiring->enables;
	engine->plan.eight_bit = wiring->eight_bit;
	engine->plan.can_read = wiring->can_read;
	engine->refresh_ms = DEFAULT_REFRESH_MS;

	spin_lock_init(&engine->lock);
	init_waitqueue_head(&engine->waiters);
	INIT_WORK(&engine->work, step_work);
	hrtimer_setup(&engine->timer, step_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	return engine;
}

/* The engine is closed, was never started, or is NULL. */
void gpiolcd_engine_free(struct gpiolcd_engine *engine)
{
	if (engine)
		kfree(engine->link.bus);
	kfree(engine);
}
