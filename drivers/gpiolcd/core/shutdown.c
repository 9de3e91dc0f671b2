// SPDX-License-Identifier: GPL-2.0
/*
 * What a display shows last: at halt, power-off, reboot and panic.
 *
 * The kernel calls its reboot notifiers, then shuts down its devices, which flushes the disks'
 * caches, and then calls the syscore operations (kernel/reboot.c). A bus that sleeps may be dead by
 * then, so it gets its message from the notifier. GPIO lines that do not sleep still work, and get
 * it last, when it is true that the machine has halted.
 */
#include <linux/reboot.h>

#include "compat.h"
#include "controller/render.h"
#include "display.h"
#include "shutdown.h"
#include "text/terminal.h"

/* The hooks are registered while there is a display. They take only the second of these locks. */
static DEFINE_MUTEX(hooks_lock);
static DEFINE_MUTEX(displays_lock);
static LIST_HEAD(displays);
/* SYS_RESTART, SYS_HALT or SYS_POWER_OFF. */
static unsigned long shutdown_event;

/* Refuse new writes, and send the pending text. Returns whether the panel has taken it. */
bool gpiolcd_send_pending_text(struct gpiolcd *lcd)
{
	bool was_gone;

	mutex_lock(&lcd->lock);
	was_gone = lcd->gone;
	WRITE_ONCE(lcd->gone, true);
	gpiolcd_keys_pause(lcd->keys, true);
	if (!was_gone) {
		/* Each file still frees its own pop-up. */
		lcd->screen.above = NULL;
		gpiolcd_commit(lcd, GPIOLCD_BY_OTHER);
		gpiolcd_finish_clear(lcd);
	}
	mutex_unlock(&lcd->lock);

	cancel_delayed_work_sync(&lcd->marquee_work);
	cancel_delayed_work_sync(&lcd->clear_work);
	cancel_delayed_work_sync(&lcd->expiry_work);
	return !was_gone && READ_ONCE(lcd->powered) && !gpiolcd_engine_sync(lcd->engine);
}

static bool bus_outlives_devices(const struct gpiolcd *lcd)
{
	return !gpiolcd_engine_wiring(lcd->engine)->can_sleep;
}

static int shutdown_stop_contrast(struct gpiolcd *lcd, void *unused)
{
	cancel_delayed_work_sync(&lcd->contrast.work);
	return 0;
}

static int shutdown_leave_bus(struct gpiolcd *lcd, void *unused)
{
	gpiolcd_engine_close(lcd->engine);
	gpiolcd_engine_release_bus(lcd->engine);
	return 0;
}

static void shutdown_show_message(struct gpiolcd *lcd)
{
	if (lcd->shutdown_message) {
		mutex_lock(&lcd->lock);
		gpiolcd_terminal_banner(&lcd->screen, lcd->shutdown_message);
		gpiolcd_commit(lcd, GPIOLCD_BY_OTHER);
		mutex_unlock(&lcd->lock);
		gpiolcd_engine_sync(lcd->engine);
	}
	gpiolcd_backlight_sync(&lcd->backlight);
	gpiolcd_worker_call_always(&lcd->worker, shutdown_leave_bus);
}

/* The backlight and the contrast may be on any bus, so they get their last state here. */
static void shutdown_before_devices(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, shutdown_work);
	int which = shutdown_event == SYS_RESTART ? GPIOLCD_REBOOT : GPIOLCD_HALT;

	if (gpiolcd_send_pending_text(lcd) && *lcd->shutdown_texts[which])
		lcd->shutdown_message = lcd->shutdown_texts[which];
	if (shutdown_event == SYS_POWER_OFF)
		gpiolcd_backlight_set_suspended(&lcd->backlight, true);
	gpiolcd_backlight_hold(&lcd->backlight, lcd->shutdown_message);
	gpiolcd_worker_call_always(&lcd->worker, shutdown_stop_contrast);

	if (bus_outlives_devices(lcd))
		gpiolcd_backlight_sync(&lcd->backlight);
	else
		shutdown_show_message(lcd);
}

static void shutdown_after_devices(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, shutdown_work);

	/* The PCF8574's GPIO driver sets all pins at shutdown, which turns a backlight on again. */
	if (shutdown_event == SYS_POWER_OFF && lcd->backlight.outputs.gpios) {
		gpiolcd_backlight_set_suspended(&lcd->backlight, true);
		gpiolcd_backlight_sync(&lcd->backlight);
	}
	if (bus_outlives_devices(lcd))
		shutdown_show_message(lcd);
}

/*
 * All displays take each step at the same time, so that their time limits do not add up if they
 * share a bus that hangs. The lock keeps them from being unbound meanwhile.
 */
static void shutdown_all(work_func_t step)
{
	struct gpiolcd *lcd;

	mutex_lock(&displays_lock);
	list_for_each_entry(lcd, &displays, shutdown_link) {
		INIT_WORK(&lcd->shutdown_work, step);
		queue_work(system_long_wq, &lcd->shutdown_work);
	}
	list_for_each_entry(lcd, &displays, shutdown_link)
		flush_work(&lcd->shutdown_work);
	mutex_unlock(&displays_lock);
}

static int shutdown_begin(struct notifier_block *block, unsigned long event, void *unused)
{
	shutdown_event = event;
	shutdown_all(shutdown_before_devices);
	return NOTIFY_DONE;
}

static void shutdown_end(void)
{
	shutdown_all(shutdown_after_devices);
}

/* This comes before the watchdog core's notifier, which can end the chain. */
static struct notifier_block shutdown_notifier = { .notifier_call = shutdown_begin, .priority = 1 };
GPIOLCD_DEFINE_SYSCORE(shutdown_syscore, shutdown_end);

/* This takes no lock, because a task that holds one will never run again. */
static int shutdown_panic(struct notifier_block *block, unsigned long event, void *message)
{
	struct gpiolcd *lcd = container_of(block, struct gpiolcd, on_panic);
	bool shows = lcd->show_panic && lcd->powered;

	if (shows) {
		gpiolcd_terminal_banner(&lcd->screen, message);
		gpiolcd_render(&lcd->frame, &lcd->screen, lcd->model->controller);
	}
	gpiolcd_engine_panic(lcd->engine, shows ? &lcd->frame : NULL);
	if (shows)
		gpiolcd_backlight_panic(&lcd->backlight);
	return NOTIFY_DONE;
}

static void shutdown_remove(void *data)
{
	struct gpiolcd *lcd = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &lcd->on_panic);

	mutex_lock(&hooks_lock);
	mutex_lock(&displays_lock);
	list_del(&lcd->shutdown_link);
	mutex_unlock(&displays_lock);
	if (list_empty(&displays)) {
		unregister_syscore(&shutdown_syscore);
		unregister_reboot_notifier(&shutdown_notifier);
	}
	mutex_unlock(&hooks_lock);
}

/* Show the messages on a display that has been started, until @dev is unbound. */
int gpiolcd_shutdown_probe(struct gpiolcd *lcd, struct device *dev)
{
	mutex_lock(&hooks_lock);
	if (list_empty(&displays)) {
		register_reboot_notifier(&shutdown_notifier);
		register_syscore(&shutdown_syscore);
	}
	mutex_lock(&displays_lock);
	list_add_tail(&lcd->shutdown_link, &displays);
	mutex_unlock(&displays_lock);
	mutex_unlock(&hooks_lock);

	/* Run late, so that a GPIO driver that hangs in a panic holds up no other notifier. */
	lcd->on_panic.notifier_call = shutdown_panic;
	lcd->on_panic.priority = INT_MIN + 1;
	atomic_notifier_chain_register(&panic_notifier_list, &lcd->on_panic);

	return devm_add_action_or_reset(dev, shutdown_remove, lcd);
}
