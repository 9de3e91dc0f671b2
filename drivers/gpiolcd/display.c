// SPDX-License-Identifier: GPL-2.0
/* What the doors have in common: lock the display, edit its screen, commit. */
#include <linux/slab.h>

#include "controller/render.h"
#include "controller/spelling.h"
#include "display.h"
#include "text/linger.h"

#define DEFAULT_SCROLL_STEP_MS	400
/* A timer may be a tick of 10 ms late, and the promise is 100. */
#define LINGER_MS		90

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

static bool is_marquee(const struct gpiolcd *lcd, unsigned int row)
{
	return lcd->screen.status_rows & BIT(row) &&
	       lcd->lines[row].length > lcd->screen.geometry.cols;
}

static unsigned int render(struct gpiolcd *lcd)
{
	return gpiolcd_render(&lcd->frame, &lcd->screen, lcd->model->controller, lcd->rom);
}

enum cause {
	BY_STEP,	/* of the marquees */
	BY_EDIT,
	BY_WRITE,	/* an edit that its author may go on with */
};

static void commit(struct gpiolcd *lcd, enum cause cause)
{
	struct gpiolcd_screen *screen = &lcd->screen;
	unsigned int shortage, row;

	lockdep_assert_held(&lcd->lock);

	lcd->frame.drive = gpiolcd_contrast_drive(&lcd->contrast, &screen->geometry);
	if (gpiolcd_linger_update(screen, cause == BY_WRITE))
		mod_delayed_work(system_freezable_wq, &lcd->erase, msecs_to_jiffies(LINGER_MS));

	/* Text that only lingers does not keep glyph slots from new text. */
	shortage = render(lcd);
	if (shortage > lcd->shortage && gpiolcd_linger_end(screen))
		shortage = render(lcd);
	lcd->shortage = shortage;
	gpiolcd_engine_show(lcd->engine, &lcd->frame);

	if (screen->light != GPIOLCD_LIGHT_KEEP)
		gpiolcd_light_switch(&lcd->light, screen->light == GPIOLCD_LIGHT_ON);
	if (screen->flash)
		gpiolcd_light_flash(&lcd->light);
	if (screen->linger.changed && cause != BY_STEP)
		gpiolcd_doze_wake(&lcd->doze, GPIOLCD_BY_TEXT);
	screen->linger.changed = false;
	screen->light = GPIOLCD_LIGHT_KEEP;
	screen->flash = false;

	for (row = 0; row < screen->geometry.rows; row++) {
		if (!is_marquee(lcd, row))
			continue;
		gpiolcd_keep_style(screen, lcd->rom, row);
		queue_delayed_work(system_freezable_wq, &lcd->marquee,
				   msecs_to_jiffies(lcd->scroll_step_ms));
	}
}

/* Send the edited screen on its way to the glass. */
void gpiolcd_commit(struct gpiolcd *lcd)
{
	commit(lcd, BY_EDIT);
}

/* The same for a write or an ioctl. If that has left the terminal blank, its text lingers. */
void gpiolcd_commit_write(struct gpiolcd *lcd)
{
	commit(lcd, BY_WRITE);
}

/* Send any erasing that is being held back. The display is locked. */
void gpiolcd_stop_lingering(struct gpiolcd *lcd)
{
	if (gpiolcd_linger_end(&lcd->screen))
		gpiolcd_commit(lcd);
}

static void erase_at_last(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, erase.work);

	if (gpiolcd_lock(lcd))
		return;
	/* While we waited for the lock, other text may have begun to linger. */
	if (!delayed_work_pending(&lcd->erase))
		gpiolcd_stop_lingering(lcd);
	gpiolcd_unlock(lcd);
}

/* Draw a status row, in a style that is chosen anew. */
static void begin_line(struct gpiolcd *lcd, unsigned int row)
{
	lcd->screen.styles[row] = GPIOLCD_AS_WRITTEN;
	gpiolcd_line_draw(&lcd->lines[row], &lcd->screen, row);
	if (is_marquee(lcd, row))
		gpiolcd_foresee_style(&lcd->screen, lcd->rom, &lcd->lines[row], row);
}

static void step_marquees(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, marquee.work);
	unsigned int row, count = 0;

	if (gpiolcd_lock(lcd))
		return;
	for (row = 0; row < lcd->screen.geometry.rows; row++)
		count += is_marquee(lcd, row);

	for (row = 0; row < lcd->screen.geometry.rows; row++) {
		if (!is_marquee(lcd, row))
			continue;
		gpiolcd_line_advance(&lcd->lines[row]);
		/* The other rows may need fewer slots by now. Beside a marquee, none can tell. */
		if (!lcd->lines[row].step && count == 1)
			begin_line(lcd, row);
		else
			gpiolcd_line_draw(&lcd->lines[row], &lcd->screen, row);
	}
	commit(lcd, BY_STEP);
	gpiolcd_unlock(lcd);
}

/* Change the pace. The commit that follows starts a step of the new length. */
void gpiolcd_pace_marquees(struct gpiolcd *lcd, unsigned int step_ms)
{
	lcd->scroll_step_ms = step_ms;
	cancel_delayed_work(&lcd->marquee);
}

/* Make @row a status row with that text. Returns 0, or an error with nothing changed. */
int gpiolcd_set_line(struct gpiolcd *lcd, unsigned int row, const char *text, size_t count)
{
	struct gpiolcd_line line = {}, *old = &lcd->lines[row];
	bool goes_on;
	u32 *draft;
	size_t size;
	int ret;

	if (row >= lcd->screen.geometry.rows)
		return -EINVAL;

	draft = kmalloc_array(GPIOLCD_LINE_MAX, sizeof(*draft), GFP_KERNEL);
	if (!draft)
		return -ENOMEM;
	line.text = draft;
	ret = gpiolcd_line_parse(&line, text, count, lcd->screen.user_glyphs);
	size = line.length * sizeof(*draft);
	line.text = ret ? NULL : kmemdup(draft, size, GFP_KERNEL);
	kfree(draft);
	if (!line.text)
		return ret ?: -ENOMEM;

	/* A script that repeats itself, or nearly, does not hold its marquee at the start. */
	goes_on = is_marquee(lcd, row) && line.length > lcd->screen.geometry.cols &&
		  gpiolcd_line_take_over(&line, old);
	kfree(old->text);
	*old = line;
	gpiolcd_screen_drop_banner(&lcd->screen);
	if (goes_on)
		gpiolcd_line_draw(old, &lcd->screen, row);
	else
		begin_line(lcd, row);
	return 0;
}

/**
 * gpiolcd_select() - change the module or the glass
 * @lcd: the locked display
 * @model: the module or controller
 * @geometry: cols, rows and split of the glass
 *
 * Return: 0, or as gpiolcd_geometry_complete() with nothing changed.
 */
int gpiolcd_select(struct gpiolcd *lcd, const struct gpiolcd_model *model,
		   struct gpiolcd_geometry geometry)
{
	unsigned int row;
	int ret;

	ret = gpiolcd_geometry_complete(&geometry, model,
					gpiolcd_engine_wiring(lcd->engine)->enables,
					lcd->buffer_width);
	if (ret)
		return ret;

	lcd->model = model;
	gpiolcd_screen_resize(&lcd->screen, &geometry);
	for (row = 0; row < geometry.rows; row++) {
		lcd->lines[row].step = 0;
		if (lcd->screen.status_rows & BIT(row))
			begin_line(lcd, row);
	}
	return 0;
}

static void release(struct device *dev)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);
	unsigned int i;

	/* The backlight class may have started it again as the display was unbound. */
	gpiolcd_doze_stop(&lcd->doze);
	for (i = 0; i < GPIOLCD_MAX_ROWS; i++)
		kfree(lcd->lines[i].text);
	for (i = 0; i < GPIOLCD_FAREWELLS; i++)
		kfree(lcd->farewells[i]);
	kfree(lcd->screen.taught);
	gpiolcd_engine_free(lcd->engine);
	kfree(lcd);
}

static void put_display(void *dev)
{
	put_device(dev);
}

/* A new display, to which @parent holds a reference while it is bound; or NULL. */
struct gpiolcd *gpiolcd_alloc(struct device *parent)
{
	struct gpiolcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	gpiolcd_doze_init(&lcd->doze, &lcd->light);
	device_initialize(&lcd->dev);
	device_set_pm_not_required(&lcd->dev);
	lcd->dev.parent = parent;
	lcd->dev.release = release;
	if (devm_add_action_or_reset(parent, put_display, &lcd->dev))
		return NULL;

	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->marquee, step_marquees);
	INIT_DELAYED_WORK(&lcd->erase, erase_at_last);
	lcd->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
	return lcd;
}
