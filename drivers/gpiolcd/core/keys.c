// SPDX-License-Identifier: GPL-2.0
/*
 * The keys of a plate, and buttons on GPIO lines, as an input device. They are polled while that
 * device is open, or while the backlight has a timeout that a key could end. If all of them have
 * interrupts, they are polled only from an interrupt until they are released.
 */
#include <linux/device.h>
#include <linux/input.h>
#include <linux/sched.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "backlight/backlight.h"
#include "buttons.h"
#include "engine/engine.h"
#include "keys.h"

#define POLL_MS		30
/* A key's change is reported if it is still there after this time. */
#define DEBOUNCE_MS	10
/* Keys that cannot be read for this long are released, or their reader would repeat them. */
#define RELEASE_MS	1000

/**
 * struct gpiolcd_keys - the keys of a display
 * @input: their input device
 * @engine: the engine, whose bus reads them
 * @backlight: the backlight that a key wakes
 * @buttons: the keys that are on GPIO lines. Their bits come after those of the bus.
 * @poll: the polling work
 * @release: releases the keys if @poll is held up by the bus
 * @registrar: the task that is registering @input, or NULL
 * @lock: protects the members below, and the queueing of @poll
 * @seen: a bit for each key that was down at the last poll
 * @reported: a bit for each key that @input knows to be down
 * @open: the input device is open
 * @has_irqs: every key has an interrupt
 * @paused: the machine is suspending or going down, so the lines must not be read
 * @stopped: the keys are being removed
 */
struct gpiolcd_keys {
	struct input_dev *input;
	struct gpiolcd_engine *engine;
	struct gpiolcd_backlight *backlight;
	struct gpiolcd_buttons buttons;
	struct delayed_work poll, release;
	struct task_struct *registrar;
	spinlock_t lock; /* see above */
	unsigned int seen, reported;
	bool open, has_irqs, paused, stopped;
};

/*
 * A key that @is_held is polled until its release, or the next reader would see it as pressed.
 * The workqueue is not a freezable one, because a poll that hangs on the bus would fail a suspend.
 */
static void keys_schedule_poll(struct gpiolcd_keys *keys, unsigned int ms, bool is_held)
{
	bool is_wanted;

	spin_lock(&keys->lock);
	is_wanted = keys->open || READ_ONCE(keys->backlight->timeout_s);
	if (!keys->stopped && (is_held || (is_wanted && !keys->has_irqs)))
		queue_delayed_work(system_long_wq, &keys->poll, msecs_to_jiffies(ms));
	spin_unlock(&keys->lock);
}

static irqreturn_t keys_interrupt(int irq, void *data)
{
	struct gpiolcd_keys *keys = data;

	queue_delayed_work(system_long_wq, &keys->poll, msecs_to_jiffies(DEBOUNCE_MS));
	return IRQ_HANDLED;
}

static unsigned int keys_count(const struct gpiolcd_keys *keys)
{
	return gpiolcd_engine_wiring(keys->engine)->key_count + keys->buttons.count;
}

static unsigned int keys_code(const struct gpiolcd_keys *keys, unsigned int bit)
{
	const struct gpiolcd_wiring *wiring = gpiolcd_engine_wiring(keys->engine);

	return bit < wiring->key_count ? wiring->keys[bit] :
					 keys->buttons.codes[bit - wiring->key_count];
}

static unsigned int keys_read(struct gpiolcd_keys *keys)
{
	unsigned int on_bus = gpiolcd_engine_wiring(keys->engine)->key_count;

	if (READ_ONCE(keys->paused))
		return 0;
	return (on_bus ? gpiolcd_engine_read_keys(keys->engine) : 0) |
	       gpiolcd_buttons_read(&keys->buttons) << on_bus;
}

/* @seen is what was read, and @held is that without its bounces. The keys must be locked. */
static void keys_report(struct gpiolcd_keys *keys, unsigned int seen, unsigned int held)
{
	unsigned int pressed = held & ~keys->reported, i;

	keys->seen = seen;
	if (held == keys->reported)
		return;
	for (i = 0; i < keys_count(keys); i++)
		if ((held ^ keys->reported) & BIT(i))
			input_report_key(keys->input, keys_code(keys, i), held & BIT(i));
	input_sync(keys->input);
	keys->reported = held;
	if (pressed)
		gpiolcd_backlight_wake(keys->backlight, true);
}

static void keys_poll(struct work_struct *work)
{
	struct gpiolcd_keys *keys = container_of(work, struct gpiolcd_keys, poll.work);
	unsigned int held = keys_read(keys), bouncing, debounced;

	spin_lock(&keys->lock);
	bouncing = held ^ keys->seen;
	debounced = (held & ~bouncing) | (keys->reported & bouncing);
	if (held)
		mod_delayed_work(system_long_wq, &keys->release, msecs_to_jiffies(RELEASE_MS));
	else if (!debounced)
		cancel_delayed_work(&keys->release);
	keys_report(keys, held, debounced);
	spin_unlock(&keys->lock);
	keys_schedule_poll(keys, bouncing ? DEBOUNCE_MS : POLL_MS, held || debounced);
}

static void keys_release(struct work_struct *work)
{
	struct gpiolcd_keys *keys = container_of(work, struct gpiolcd_keys, release.work);

	spin_lock(&keys->lock);
	/* If the work is pending again, a poll has read the keys while we waited for the lock. */
	if (!delayed_work_pending(&keys->release))
		keys_report(keys, 0, 0);
	spin_unlock(&keys->lock);
}

/* Start polling if the backlight's timeout now needs it. @keys may be NULL. */
void gpiolcd_keys_update_polling(struct gpiolcd_keys *keys)
{
	if (keys)
		keys_schedule_poll(keys, 0, false);
}

/* @keys may be NULL. */
void gpiolcd_keys_pause(struct gpiolcd_keys *keys, bool paused)
{
	if (keys)
		WRITE_ONCE(keys->paused, paused);
}

static void keys_set_open(struct gpiolcd_keys *keys, bool open)
{
	spin_lock(&keys->lock);
	keys->open = open;
	spin_unlock(&keys->lock);
	gpiolcd_keys_update_polling(keys);
}

/*
 * The console's keyboard handler opens every device with arrow keys while it is being
 * registered, and never closes it. That would keep the bus busy for ever, so that one open is
 * refused.
 */
static int keys_input_open(struct input_dev *input)
{
	struct gpiolcd_keys *keys = input_get_drvdata(input);

	if (READ_ONCE(keys->registrar) == current)
		return -ENODEV;
	keys_set_open(keys, true);
	return 0;
}

static void keys_input_close(struct input_dev *input)
{
	keys_set_open(input_get_drvdata(input), false);
}

static void keys_remove(void *data)
{
	struct gpiolcd_keys *keys = data;

	spin_lock(&keys->lock);
	keys->stopped = true;
	spin_unlock(&keys->lock);
	cancel_delayed_work_sync(&keys->poll);
	cancel_delayed_work_sync(&keys->release);
	input_unregister_device(keys->input);
}

/* These names have been released, and programs look for them. */
static const char *keys_device_name(struct device *display)
{
	if (!dev_of_node(display->parent))
		return "gpiolcd buttons";
	return display->id == 1 ? "gpiolcd-second-keys" : "gpiolcd-keys";
}

/**
 * gpiolcd_keys_alloc() - find a display's keys, and request their lines
 * @result: receives the keys if there are any; they are valid until @dev is unbound
 * @dev: the device that is being probed
 * @engine: its engine
 * @backlight: its backlight
 *
 * Return: 0 or an error.
 */
int gpiolcd_keys_alloc(struct gpiolcd_keys **result, struct device *dev,
		       struct gpiolcd_engine *engine, struct gpiolcd_backlight *backlight)
{
	struct gpiolcd_buttons buttons = {};
	int ret = gpiolcd_buttons_get(&buttons, dev);
	struct gpiolcd_keys *keys;

	if (ret || (!buttons.count && !gpiolcd_engine_wiring(engine)->key_count))
		return ret;
	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	*keys = (struct gpiolcd_keys) { NULL, engine, backlight, buttons, .registrar = current };
	INIT_DELAYED_WORK(&keys->poll, keys_poll);
	INIT_DELAYED_WORK(&keys->release, keys_release);
	spin_lock_init(&keys->lock);
	*result = keys;
	return 0;
}

/* Register the input device under @display, the registered class device. Returns 0 or an error. */
int gpiolcd_keys_register(struct gpiolcd_keys *keys, struct device *display)
{
	struct input_dev *input = input_allocate_device();
	bool has_irqs;
	int i, ret;

	if (!input)
		return -ENOMEM;

	keys->input = input;
	input->name = keys_device_name(display);
	input->phys = KBUILD_MODNAME "/input0";
	input->id.bustype = BUS_HOST;
	input->dev.parent = display;
	input->open = keys_input_open;
	input->close = keys_input_close;
	input_set_drvdata(input, keys);
	for (i = 0; i < keys_count(keys); i++)
		input_set_capability(input, EV_KEY, keys_code(keys, i));

	ret = input_register_device(input);
	WRITE_ONCE(keys->registrar, NULL);
	if (ret) {
		input_free_device(input);
		return ret;
	}
	ret = devm_add_action_or_reset(display->parent, keys_remove, keys);
	if (ret)
		return ret;

	/* These come last, so that they are freed before keys_remove() stops the polling. */
	has_irqs = gpiolcd_buttons_request_irqs(&keys->buttons, display->parent, keys_interrupt,
						keys);
	spin_lock(&keys->lock);
	keys->has_irqs = has_irqs && keys_count(keys) == keys->buttons.count;
	spin_unlock(&keys->lock);
	return 0;
}
