// SPDX-License-Identifier: GPL-2.0
/*
 * Powers the panel up and down: at probe, suspend, resume and unbind.
 *
 * Suspend must go on even if the bus hangs, so it leaves the I/O to the display's worker, and each
 * of its waits has a time limit. Probe and unbind have none: the device must not go away while a
 * transfer still uses it.
 */
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "display.h"
#include "shutdown.h"

static int power_up_panel(struct gpiolcd *lcd, bool must_answer)
{
	struct device *dev = lcd->dev.parent;
	int ret = lcd->vdd ? regulator_enable(lcd->vdd) : 0;

	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply did not switch on\n");

	lcd->powered = true;
	gpiolcd_contrast_resume(&lcd->contrast);
	if (gpiolcd_engine_power_up(lcd->engine) && must_answer)
		return dev_err_probe(dev, -ENXIO, "nothing answers, and must-answer is set\n");
	return 0;
}

/* If this fails, the display is gone until it is bound again. */
static int power_on(struct gpiolcd *lcd, bool must_answer)
{
	int ret = power_up_panel(lcd, must_answer);

	if (!ret) {
		gpiolcd_engine_start(lcd->engine);
		return 0;
	}

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);
	gpiolcd_engine_close(lcd->engine);
	return ret;
}

/* The pins are low by now, so they do not feed the panel through its protection diodes. */
static void power_off(struct gpiolcd *lcd)
{
	gpiolcd_contrast_suspend(&lcd->contrast);
	if (lcd->vdd && lcd->powered)
		regulator_disable(lcd->vdd);
	lcd->powered = false;
}

struct power_work {
	struct work_struct work;
	struct gpiolcd *lcd;
	int (*function)(struct gpiolcd *lcd);
	int result;
};

static void power_work_function(struct work_struct *work)
{
	struct power_work *power = container_of(work, struct power_work, work);

	power->result = power->function(power->lcd);
}

/* Run @function in a kernel thread, where no fatal signal of the caller cuts its waits short. */
static int power_run_to_the_end(struct gpiolcd *lcd, int (*function)(struct gpiolcd *))
{
	struct power_work power = { .lcd = lcd, .function = function };

	INIT_WORK_ONSTACK(&power.work, power_work_function);
	queue_work(system_long_wq, &power.work);
	flush_work(&power.work);
	destroy_work_on_stack(&power.work);
	return power.result;
}

static int power_suspend_call(struct gpiolcd *lcd, void *unused)
{
	if (!READ_ONCE(lcd->gone)) {
		gpiolcd_engine_park(lcd->engine);
		power_off(lcd);
	}
	return 0;
}

static int power_suspend(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->suspended = true;
	gpiolcd_keys_pause(lcd->keys, true);
	if (!lcd->gone)
		gpiolcd_finish_clear(lcd);
	mutex_unlock(&lcd->lock);

	/* A panel without a switched supply shows its last frame all through the sleep. */
	gpiolcd_engine_sync(lcd->engine);
	gpiolcd_backlight_set_suspended(&lcd->backlight, true);
	gpiolcd_backlight_sync(&lcd->backlight);
	gpiolcd_worker_call_always(&lcd->worker, power_suspend_call);
	return 0;
}

static int power_resume_call(struct gpiolcd *lcd, void *unused)
{
	int ret = READ_ONCE(lcd->gone) ? 0 : power_on(lcd, false);

	/* If this call is late, the next suspend or a shutdown may have begun. */
	mutex_lock(&lcd->lock);
	if (!lcd->gone && !lcd->suspended)
		gpiolcd_backlight_set_suspended(&lcd->backlight, false);
	mutex_unlock(&lcd->lock);
	return ret;
}

static int power_resume(struct gpiolcd *lcd)
{
	int ret;

	mutex_lock(&lcd->lock);
	lcd->suspended = false;
	gpiolcd_keys_pause(lcd->keys, lcd->gone);
	/* The timer has stood still during the sleep, which counts towards a lifetime. */
	if (delayed_work_pending(&lcd->expiry_work))
		mod_delayed_work(system_freezable_wq, &lcd->expiry_work, 0);
	mutex_unlock(&lcd->lock);

	/* After a timeout, the worker still resumes the display when the bus returns. */
	ret = gpiolcd_worker_call_always(&lcd->worker, power_resume_call);
	return ret == -ETIMEDOUT ? 0 : ret;
}

static int gpiolcd_suspend(struct device *dev)
{
	return power_run_to_the_end(dev_get_drvdata(dev), power_suspend);
}

static int gpiolcd_resume(struct device *dev)
{
	return power_run_to_the_end(dev_get_drvdata(dev), power_resume);
}

DEFINE_SIMPLE_DEV_PM_OPS(gpiolcd_pm_ops, gpiolcd_suspend, gpiolcd_resume);

static int power_stop(struct gpiolcd *lcd)
{
	gpiolcd_send_pending_text(lcd);
	gpiolcd_worker_flush(&lcd->worker);
	gpiolcd_engine_close(lcd->engine);
	cancel_delayed_work_sync(&lcd->contrast.work);
	if (!gpiolcd_machine_is_going_down())
		power_off(lcd);
	return 0;
}

static void power_remove(void *lcd)
{
	power_run_to_the_end(lcd, power_stop);
}

/* Start the panel of a configured display, without waiting for it, until @dev is unbound. */
int gpiolcd_power_probe(struct gpiolcd *lcd, struct device *dev)
{
	struct gpiolcd_contrast *contrast = &lcd->contrast;
	int ret = devm_add_action_or_reset(dev, power_remove, lcd);

	if (ret)
		return ret;

	contrast->setting = gpiolcd_contrast_for_model(contrast, lcd->model, &lcd->screen.geometry);
	ret = gpiolcd_contrast_try(contrast, &contrast->setting);
	if (ret)
		return dev_err_probe(dev, ret, "the contrast %s refuses the panel's voltage\n",
				     gpiolcd_source_names[contrast->source]);

	mutex_lock(&lcd->lock);
	gpiolcd_commit(lcd, GPIOLCD_BY_OTHER);
	mutex_unlock(&lcd->lock);
	ret = power_on(lcd, device_property_present(dev, "must-answer"));
	return ret ?: gpiolcd_shutdown_probe(lcd, dev);
}
