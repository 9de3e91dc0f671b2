/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_DISPLAY_H
#define GPIOLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/miscdevice.h>
#include <linux/notifier.h>

#include "backlight/backlight.h"
#include "charset/rom.h"
#include "contrast.h"
#include "controller/model.h"
#include "engine/engine.h"
#include "focus.h"
#include "keys.h"
#include "text/popup.h"
#include "text/screen.h"
#include "worker.h"

#define GPIOLCD_MAX_DISPLAYS	32
#define GPIOLCD_RECENT_EDITS	8

/* What has changed the screen that is being committed. */
enum gpiolcd_cause {
	GPIOLCD_BY_WRITE,	/* a write or an ioctl: more may follow, so a clear is deferred */
	GPIOLCD_BY_TIMER,	/* text scrolls or expires, which does not wake the backlight */
	GPIOLCD_BY_OTHER,
};

enum gpiolcd_shutdown_text {
	GPIOLCD_HALT,
	GPIOLCD_REBOOT,
	GPIOLCD_SHUTDOWN_TEXTS
};

/* A process that has edited the display. The IDs are those of the initial PID namespace. */
struct gpiolcd_edit {
	pid_t pid, parent;
	time64_t time;
};

/**
 * struct gpiolcd - a display
 * @dev: its device in the gpiolcd class. Open files hold references to it, so this structure
 *	can outlive the binding and the hardware.
 * @cdev: /dev/lcdN
 * @misc: /dev/lcd, which only display 0 has
 * @engine: sends frames to the panel
 * @worker: runs whatever else needs the hardware
 * @backlight: the backlight
 * @keys: the keys, or NULL
 * @contrast: the contrast voltage
 * @vdd: the panel's supply, or NULL
 * @buffer_width: the internal-buffer-width property, or 0
 * @marquee_work: scrolls the marquees by one step
 * @clear_work: ends a deferred clear
 * @expiry_work: erases text whose lifetime is over
 * @shutdown_link: the entry in shutdown.c's list of displays
 * @shutdown_work: takes each step of a shutdown
 * @shutdown_message: the one of @shutdown_texts that this shutdown is to show, or NULL
 * @on_panic: shows the panic message
 * @powered: the panel has power. Only probe, unbind and @worker change this.
 * @lock: protects the members below. It is never held while waiting for hardware.
 * @gone: the display has been unbound, or the machine is going down
 * @suspended: a suspend has begun, and its resume has not
 * @model: the module or controller
 * @state: what all of its screens have in common
 * @screen: the shared screen, which is also the bottom of the stack of pop-ups
 * @top: the screen that was visible at the last commit. It may be freed, so only compare it.
 * @top_since: when that screen became visible
 * @focus: the input devices that the visible screens have taken, or NULL before the first dialog
 * @edits: the last edit of each of the last GPIOLCD_RECENT_EDITS processes, the newest first. They
 *	are allocated apart, so that this structure fits in a page.
 * @frame: the last frame that was rendered
 * @shortage: how badly that frame lacked glyph slots, as gpiolcd_render() returns it
 * @scroll_step_ms: the time between two steps of a marquee
 * @shutdown_texts: the messages for halt and reboot; an empty one leaves the screen as it is
 * @show_panic: show the message of a kernel panic
 * @only_keys_wake: new text does not wake the backlight
 * @verdict: the result of the last self-test
 */
struct gpiolcd {
	struct device dev;
	struct cdev cdev;
	struct miscdevice misc;
	struct gpiolcd_engine *engine;
	struct gpiolcd_worker worker;
	struct gpiolcd_backlight backlight;
	struct gpiolcd_keys *keys;
	struct gpiolcd_contrast contrast;
	struct regulator *vdd;
	u32 buffer_width;
	struct delayed_work marquee_work, clear_work, expiry_work;
	struct list_head shutdown_link;
	struct work_struct shutdown_work;
	const char *shutdown_message;
	struct notifier_block on_panic;
	bool powered;

	struct mutex lock; /* see above */
	bool gone, suspended;
	const struct gpiolcd_model *model;
	struct gpiolcd_display_state state;
	struct gpiolcd_screen screen;
	const struct gpiolcd_screen *top;
	ktime_t top_since;
	struct gpiolcd_focus *focus;
	struct gpiolcd_edit *edits;
	struct gpiolcd_frame frame;
	unsigned int shortage;
	unsigned int scroll_step_ms;
	const char *shutdown_texts[GPIOLCD_SHUTDOWN_TEXTS];
	bool show_panic, only_keys_wake;
	char verdict[GPIOLCD_VERDICT_SIZE];
};

static inline struct gpiolcd *to_gpiolcd(struct device *dev)
{
	return container_of(dev, struct gpiolcd, dev);
}

/* display.c */
struct gpiolcd *gpiolcd_alloc(struct device *parent);
int gpiolcd_lock(struct gpiolcd *lcd);
void gpiolcd_unlock(struct gpiolcd *lcd);
void gpiolcd_commit(struct gpiolcd *lcd, enum gpiolcd_cause cause);
void gpiolcd_finish_clear(struct gpiolcd *lcd);
int gpiolcd_set_geometry(struct gpiolcd *lcd, const struct gpiolcd_model *model,
			 struct gpiolcd_geometry geometry);
int gpiolcd_set_status_row(struct gpiolcd *lcd, unsigned int row, const char *text, size_t count);
void gpiolcd_set_scroll_step(struct gpiolcd *lcd, unsigned int step_ms);

/* properties.c */
int gpiolcd_configure(struct gpiolcd *lcd, struct device *dev);

/* power.c */
int gpiolcd_power_probe(struct gpiolcd *lcd, struct device *dev);
extern const struct dev_pm_ops gpiolcd_pm_ops;

#endif
