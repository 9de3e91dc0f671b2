// SPDX-License-Identifier: GPL-2.0
/*
 * The display, and the steps that every interface takes: lock it, edit a screen, and commit. A
 * commit renders the visible screen to a frame, and gives that to the engine.
 */
#include <linux/pid.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "controller/render.h"
#include "display.h"
#include "text/deferred-clear.h"
#include "text/field.h"
#include "text/lifetime.h"
#include "text/popup.h"

#define DEFAULT_SCROLL_STEP_MS	400
/* The documented limit is 100 ms, and a timer may be late by one tick of 10 ms. */
#define DEFERRED_CLEAR_MS		90

/* Returns 0 with the lock held, -ENODEV, or -EINTR if the task was killed. */
int gpiolcd_lock(struct gpiolcd *lcd)
{
	if (mutex_lock_killable(&lcd->lock))
		return -EINTR;
	if (!lcd->gone)
		return 0;
	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

void gpiolcd_unlock(struct gpiolcd *lcd)
{
	mutex_unlock(&lcd->lock);
}

/* Pass on what the edits mean for the backlight. @top is the visible screen. */
static void display_update_backlight(struct gpiolcd *lcd, struct gpiolcd_screen *top,
				     enum gpiolcd_cause cause)
{
	bool has_new_text = top->changes.new_text && cause != GPIOLCD_BY_TIMER;
	struct gpiolcd_backlight *bl = &lcd->backlight;

	if (lcd->state.backlight != GPIOLCD_BACKLIGHT_KEEP)
		gpiolcd_backlight_switch(bl, lcd->state.backlight == GPIOLCD_BACKLIGHT_ON);
	if (lcd->state.flash)
		gpiolcd_backlight_flash(bl);
	if (bl->timeout_s && (top->is_new || (has_new_text && !lcd->only_keys_wake)))
		gpiolcd_backlight_wake(bl, false);

	top->is_new = false;
	top->changes.new_text = false;
	lcd->state.backlight = GPIOLCD_BACKLIGHT_KEEP;
	lcd->state.flash = false;
}

/* Remember the calling process, so that lcdctl doctor can name one that keeps writing. */
static void display_record_edit(struct gpiolcd *lcd)
{
	struct gpiolcd_edit edit = { current->tgid, task_ppid_nr(current), ktime_get_seconds() };
	unsigned int i = 0;

	while (i < GPIOLCD_RECENT_EDITS - 1 && lcd->edits[i].pid != edit.pid)
		i++;
	memmove(lcd->edits + 1, lcd->edits, i * sizeof(edit));
	lcd->edits[0] = edit;
}

/* Erase the text that has expired, also on hidden screens, and set the timer for the next. */
static void display_expire_text(struct gpiolcd *lcd)
{
	struct gpiolcd_screen *screen;
	s64 now, next, wait = 0;

	for (screen = &lcd->screen; screen; screen = screen->above) {
		if (!screen->lifetimes)
			continue;
		now = ktime_to_ms(ktime_get_boottime());
		next = gpiolcd_lifetimes_expire(screen, now);
		if (next)
			wait = min(wait ?: next - now, next - now);
	}
	/* A timer can be late by an eighth of its time, so approach a distant end in steps. */
	if (wait && !lcd->gone)
		mod_delayed_work(system_freezable_wq, &lcd->expiry_work,
				 msecs_to_jiffies(min_t(s64, wait - (wait >> 3), INT_MAX)));
}

/* Render the visible screen, and queue it for the panel. The display must be locked. */
void gpiolcd_commit(struct gpiolcd *lcd, enum gpiolcd_cause cause)
{
	struct gpiolcd_screen *screen;
	unsigned int shortage;

	lockdep_assert_held(&lcd->lock);

	display_expire_text(lcd);
	screen = gpiolcd_screens_prepare(&lcd->screen);
	if (!(current->flags & PF_KTHREAD))
		display_record_edit(lcd);
	lcd->frame.drive = gpiolcd_contrast_drive(&lcd->contrast, lcd->model, &screen->geometry);
	if (gpiolcd_deferred_clear_update(screen, cause == GPIOLCD_BY_WRITE))
		mod_delayed_work(system_freezable_wq, &lcd->clear_work,
				 msecs_to_jiffies(DEFERRED_CLEAR_MS));

	/* The old text of a deferred clear must not keep glyph slots from the new text. */
	shortage = gpiolcd_render(&lcd->frame, screen, lcd->model->controller);
	if (shortage > lcd->shortage && gpiolcd_deferred_clear_finish(screen))
		shortage = gpiolcd_render(&lcd->frame, screen, lcd->model->controller);
	lcd->shortage = shortage;
	gpiolcd_engine_show(lcd->engine, &lcd->frame);

	if (lcd->focus)
		gpiolcd_focus_record(lcd->focus, screen->inputs);
	if (screen != lcd->top || screen->is_new)
		lcd->top_since = ktime_get();
	lcd->top = screen;
	display_update_backlight(lcd, screen, cause);
	if (gpiolcd_fields_update_fallbacks(screen))
		queue_delayed_work(system_freezable_wq, &lcd->marquee_work,
				   msecs_to_jiffies(lcd->scroll_step_ms));
}

/* Commit a deferred clear now, if there is one. The display must be locked. */
void gpiolcd_finish_clear(struct gpiolcd *lcd)
{
	if (gpiolcd_deferred_clear_finish(gpiolcd_top_screen(&lcd->screen)))
		gpiolcd_commit(lcd, GPIOLCD_BY_OTHER);
}

static void display_clear_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, clear_work.work);

	if (gpiolcd_lock(lcd))
		return;
	/* If the work is pending again, a newer clear was deferred while we waited for the lock. */
	if (!delayed_work_pending(&lcd->clear_work))
		gpiolcd_finish_clear(lcd);
	gpiolcd_unlock(lcd);
}

/* Only the marquees of the visible screen move. */
static void display_marquee_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, marquee_work.work);

	if (gpiolcd_lock(lcd))
		return;
	gpiolcd_fields_step(gpiolcd_top_screen(&lcd->screen));
	gpiolcd_commit(lcd, GPIOLCD_BY_TIMER);
	gpiolcd_unlock(lcd);
}

static void display_expiry_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, expiry_work.work);

	if (gpiolcd_lock(lcd))
		return;
	gpiolcd_commit(lcd, GPIOLCD_BY_TIMER);
	gpiolcd_unlock(lcd);
}

/* The commit that follows starts a step of the new length. */
void gpiolcd_set_scroll_step(struct gpiolcd *lcd, unsigned int step_ms)
{
	lcd->scroll_step_ms = step_ms;
	cancel_delayed_work(&lcd->marquee_work);
}

/* Make @row a status row with that text. Returns 0, or an error with nothing changed. */
int gpiolcd_set_status_row(struct gpiolcd *lcd, unsigned int row, const char *text, size_t count)
{
	struct gpiolcd_field field = { .row = row, .end = lcd->screen.geometry.cols };
	int ret;

	if (row >= lcd->screen.geometry.rows)
		return -EINVAL;

	field.text = kmalloc_array(GPIOLCD_FIELD_MAX, sizeof(*field.text), GFP_KERNEL);
	if (!field.text)
		return -ENOMEM;
	ret = gpiolcd_field_parse(&field, text, count, lcd->state.user_glyphs) ?:
	      gpiolcd_fields_place(&lcd->screen, &field);
	kfree(field.text);
	return ret;
}

/**
 * gpiolcd_set_geometry() - change the model or the size
 * @lcd: the locked display
 * @model: the module or controller
 * @geometry: the panel's cols, rows and split
 *
 * Return: 0, or the error of gpiolcd_geometry_complete() with nothing changed.
 */
int gpiolcd_set_geometry(struct gpiolcd *lcd, const struct gpiolcd_model *model,
			 struct gpiolcd_geometry geometry)
{
	struct gpiolcd_screen *screen;
	int ret;

	ret = gpiolcd_geometry_complete(&geometry, model,
					gpiolcd_engine_wiring(lcd->engine)->enables,
					lcd->buffer_width);
	if (ret)
		return ret;

	lcd->model = model;
	geometry.absent_slots = lcd->screen.geometry.absent_slots;
	for (screen = &lcd->screen; screen; screen = screen->above)
		gpiolcd_fields_resize(screen, &geometry);
	return 0;
}

static void display_release(struct device *dev)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);
	unsigned int i;

	gpiolcd_worker_flush(&lcd->worker);
	gpiolcd_fields_free(&lcd->screen);
	for (i = 0; i < GPIOLCD_SHUTDOWN_TEXTS; i++)
		kfree(lcd->shutdown_texts[i]);
	kfree(lcd->state.user_font);
	kfree(lcd->focus);
	kfree(lcd->edits);
	gpiolcd_engine_free(lcd->engine);
	kfree(lcd);
}

/* Returns a new display with one reference, or NULL. */
struct gpiolcd *gpiolcd_alloc(struct device *parent)
{
	struct gpiolcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;
	lcd->edits = kcalloc(GPIOLCD_RECENT_EDITS, sizeof(*lcd->edits), GFP_KERNEL);
	if (!lcd->edits) {
		kfree(lcd);
		return NULL;
	}

	gpiolcd_worker_init(&lcd->worker, lcd);
	device_initialize(&lcd->dev);
	device_set_pm_not_required(&lcd->dev);
	lcd->dev.parent = parent;
	lcd->dev.release = display_release;

	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->marquee_work, display_marquee_work);
	INIT_DELAYED_WORK(&lcd->clear_work, display_clear_work);
	INIT_DELAYED_WORK(&lcd->expiry_work, display_expiry_work);
	lcd->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
	return lcd;
}
