// SPDX-License-Identifier: GPL-2.0
/* The ioctls of uapi/gpiolcd.h. Each validates its whole argument before it changes anything. */
#include <linux/fs.h>
#include <linux/nospec.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "charset/user-font.h"
#include "controller/render.h"
#include "core/control.h"
#include "core/display.h"
#include "interface.h"
#include "text/terminal.h"

#define ALL_MODES	(GPIOLCD_MODE_DISPLAY | GPIOLCD_MODE_CURSOR | GPIOLCD_MODE_BLINK | \
			 GPIOLCD_MODE_RIGHT_TO_LEFT | GPIOLCD_MODE_ENTRY_SHIFT)

union arg {
	struct winsize winsize;
	struct gpiolcd_info info;
	struct gpiolcd_cursor cursor;
	struct gpiolcd_glyph glyph;
	u32 mode;
	struct gpiolcd_shift shift;
	struct gpiolcd_ram ram;
	struct gpiolcd_font font;
	struct gpiolcd_view view;
	u64 time;
	u32 rank, input;
	struct gpiolcd_key key;
};

static int ioctl_get_winsize(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	arg->winsize.ws_col = screen->geometry.cols;
	arg->winsize.ws_row = gpiolcd_rows_count(screen->terminal);
	return 0;
}

static int ioctl_get_info(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	const struct gpiolcd_wiring *wiring = gpiolcd_engine_wiring(lcd->engine);
	const struct gpiolcd_backlight *bl = &lcd->backlight;
	struct gpiolcd_info *info = &arg->info;

	info->cols = screen->geometry.cols;
	info->rows = screen->geometry.rows;
	info->abilities = (gpiolcd_backlight_is_wired(bl) ? GPIOLCD_HAS_BACKLIGHT : 0) |
			  (gpiolcd_backlight_is_dimmable(bl) ? GPIOLCD_HAS_DIMMING : 0) |
			  (gpiolcd_contrast_is_wired(&lcd->contrast) ? GPIOLCD_HAS_CONTRAST : 0) |
			  (wiring->can_read ? GPIOLCD_HAS_READ_BACK : 0) |
			  (wiring->eight_bit ? GPIOLCD_HAS_8BIT_BUS : 0) |
			  (wiring->enables > 1 ? GPIOLCD_HAS_TWO_CONTROLLERS : 0) |
			  (screen->geometry.split ? GPIOLCD_HAS_SPLIT_ROW : 0);
	info->user_glyphs = screen->display->user_glyphs;
	strscpy(info->model, lcd->model->name, sizeof(info->model));
	strscpy(info->rom, lcd->state.rom->name, sizeof(info->rom));
	return 0;
}

/* While the boot message is shown, the next character goes to the top left. */
static int ioctl_get_cursor(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	if (!screen->is_banner) {
		arg->cursor.col = gpiolcd_screen_col(screen);
		arg->cursor.row = gpiolcd_screen_row(screen);
	}
	return 0;
}

static int ioctl_set_cursor(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	if (arg->cursor.col >= screen->geometry.cols ||
	    arg->cursor.row >= gpiolcd_rows_count(screen->terminal))
		return -EINVAL;
	gpiolcd_screen_drop_banner(screen);
	gpiolcd_screen_move_to(screen, arg->cursor.col, arg->cursor.row);
	return 0;
}

static bool glyph_slot_is_valid(const struct gpiolcd_glyph *glyph)
{
	return glyph->slot < GPIOLCD_GLYPHS && !glyph->reserved;
}

static u8 *glyph_dots(struct gpiolcd_screen *screen, const struct gpiolcd_glyph *glyph)
{
	return screen->display->glyphs[array_index_nospec(glyph->slot, GPIOLCD_GLYPHS)];
}

static int ioctl_get_glyph(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	if (!glyph_slot_is_valid(&arg->glyph))
		return -EINVAL;
	if (!(screen->display->user_glyphs & BIT(arg->glyph.slot)))
		return -ENOENT;
	memcpy(arg->glyph.rows, glyph_dots(screen, &arg->glyph), sizeof(arg->glyph.rows));
	return 0;
}

static int ioctl_set_glyph(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	unsigned int row;

	if (!glyph_slot_is_valid(&arg->glyph))
		return -EINVAL;
	for (row = 0; row < GPIOLCD_GLYPH_ROWS; row++)
		if (arg->glyph.rows[row] > GPIOLCD_GLYPH_DOTS)
			return -EINVAL;

	memcpy(glyph_dots(screen, &arg->glyph), arg->glyph.rows, sizeof(arg->glyph.rows));
	screen->display->user_glyphs |= BIT(arg->glyph.slot);
	return 0;
}

static int ioctl_release_glyph(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	if (!glyph_slot_is_valid(&arg->glyph))
		return -EINVAL;
	memset(glyph_dots(screen, &arg->glyph), 0, GPIOLCD_GLYPH_ROWS);
	screen->display->user_glyphs &= ~BIT(arg->glyph.slot);
	return 0;
}

static int ioctl_get_mode(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	arg->mode = screen->mode;
	return 0;
}

static int ioctl_set_mode(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	if (arg->mode & ~ALL_MODES)
		return -EINVAL;
	gpiolcd_screen_set_mode(screen, ALL_MODES, arg->mode);
	return 0;
}

/* Like the Clear Display instruction, this also returns to writing from left to right. */
static int ioctl_clear(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	gpiolcd_screen_set_mode(screen, GPIOLCD_MODE_RIGHT_TO_LEFT, 0);
	gpiolcd_screen_clear(screen);
	return 0;
}

static int ioctl_home(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	gpiolcd_screen_move_to(screen, 0, 0);
	screen->shift = 0;
	return 0;
}

static int ioctl_shift(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	int count = arg->shift.count;

	if (arg->shift.what > GPIOLCD_SHIFT_DISPLAY || count < -GPIOLCD_SHIFTS ||
	    count > GPIOLCD_SHIFTS)
		return -EINVAL;

	if (arg->shift.what == GPIOLCD_SHIFT_DISPLAY) {
		gpiolcd_screen_shift(screen, count);
	} else {
		gpiolcd_screen_drop_banner(screen);
		gpiolcd_screen_set_col(screen, gpiolcd_screen_col(screen) + count);
	}
	return 0;
}

static int ioctl_reset(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	screen->display->restarts++;
	return 0;
}

static int ioctl_read_ram(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	if (memchr_inv(arg->ram.reserved, 0, sizeof(arg->ram.reserved)))
		return -EINVAL;
	return gpiolcd_read_memory(lcd, &arg->ram);
}

static int ioctl_get_font(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	const struct gpiolcd_font *user_font = screen->display->user_font;

	if (user_font) {
		arg->font.count = user_font->count;
		memcpy(arg->font.characters, user_font->characters,
		       user_font->count * sizeof(*user_font->characters));
	}
	return 0;
}

static int ioctl_set_font(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	const struct gpiolcd_font *font = NULL;

	if (gpiolcd_user_font_prepare(&arg->font))
		return -EINVAL;
	if (arg->font.count) {
		font = kmemdup(&arg->font, sizeof(*font), GFP_KERNEL);
		if (!font)
			return -ENOMEM;
	}
	swap(font, screen->display->user_font);
	kfree(font);
	return 0;
}

static int ioctl_wake(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	ktime_t ignore_until = gpiolcd_backlight_wake(&lcd->backlight, true);

	if (screen != &lcd->screen)
		ignore_until = screen->above ? ktime_get() : max(ignore_until, lcd->top_since);
	arg->time = ktime_to_ns(ignore_until);
	return 0;
}

static int ioctl_get_view(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	gpiolcd_render_view(&arg->view, &lcd->frame, &screen->geometry, lcd->state.rom);
	return 0;
}

static int ioctl_check_key(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg)
{
	struct gpiolcd_key *key = &arg->key;
	u64 input = gpiolcd_input_bit(key->input);

	if (screen == &lcd->screen)
		key->is_ours = !lcd->focus ||
			       !gpiolcd_focus_was_taken(lcd->focus, input, key->time);
	else
		key->is_ours = !screen->above && ktime_after(key->time, lcd->top_since);
	return 0;
}

static int ioctl_set_popup(struct gpiolcd *lcd, struct gpiolcd_terminal *terminal, union arg *arg)
{
	int ret;

	if (arg->rank > GPIOLCD_POPUP_URGENT)
		return -EINVAL;
	ret = gpiolcd_terminal_set_popup(terminal, &lcd->screen, arg->rank);
	/* The file's earlier pop-up has ended even so. */
	if (ret)
		gpiolcd_commit(lcd, GPIOLCD_BY_WRITE);
	return ret;
}

static int ioctl_take_keys(struct gpiolcd *lcd, struct gpiolcd_terminal *terminal, union arg *arg)
{
	if (!lcd->focus)
		lcd->focus = kzalloc(sizeof(*lcd->focus), GFP_KERNEL);
	if (!lcd->focus)
		return -ENOMEM;

	terminal->inputs |= gpiolcd_input_bit(arg->input);
	if (terminal->popup)
		terminal->popup->inputs = terminal->inputs;
	return 0;
}

/* Unbinding waits for the worker, so the hardware stays until a call that has begun is done. */
static int ioctl_update_loan(struct gpiolcd *lcd, void *unused)
{
	if (READ_ONCE(lcd->gone))
		return -ENODEV;
	gpiolcd_engine_update_loan(lcd->engine);
	return 0;
}

/* Take the bus back, if it is lent to the file that has this @terminal. */
void gpiolcd_ioctl_release(struct gpiolcd *lcd, const struct gpiolcd_terminal *terminal)
{
	if (gpiolcd_engine_pass_loan(lcd->engine, terminal, NULL))
		gpiolcd_worker_call_always(&lcd->worker, ioctl_update_loan);
}

static int ioctl_lend_bus(struct gpiolcd *lcd, const struct gpiolcd_terminal *terminal)
{
	int ret;

	if (gpiolcd_engine_wiring(lcd->engine)->kind != GPIOLCD_ON_BACKPACK)
		return -EOPNOTSUPP;
	if (!gpiolcd_engine_pass_loan(lcd->engine, NULL, terminal))
		return -EBUSY;

	ret = gpiolcd_worker_call(&lcd->worker, ioctl_update_loan, NULL, 0);
	if (ret)
		gpiolcd_ioctl_release(lcd, terminal);
	return ret;
}

enum access {
	READS_STATE,
	READS_PANEL,	/* runs without the display's lock, since it waits for hardware */
	EDITS_DISPLAY,
	EDITS_SCREEN,	/* the file's pop-up if it has one, or else the shared screen */
};

/* A request has @handle, or @handle_file if it is about the open file itself. */
static const struct request {
	unsigned int cmd;
	int (*handle)(struct gpiolcd *lcd, struct gpiolcd_screen *screen, union arg *arg);
	enum access access;
	int (*handle_file)(struct gpiolcd *lcd, struct gpiolcd_terminal *terminal, union arg *arg);
} requests[] = {
	{ TIOCGWINSZ, ioctl_get_winsize },
	{ GPIOLCD_GET_INFO, ioctl_get_info },
	{ GPIOLCD_GET_CURSOR, ioctl_get_cursor },
	{ GPIOLCD_SET_CURSOR, ioctl_set_cursor, EDITS_SCREEN },
	{ GPIOLCD_GET_GLYPH, ioctl_get_glyph },
	{ GPIOLCD_SET_GLYPH, ioctl_set_glyph, EDITS_DISPLAY },
	{ GPIOLCD_RELEASE_GLYPH, ioctl_release_glyph, EDITS_DISPLAY },
	{ GPIOLCD_GET_MODE, ioctl_get_mode },
	{ GPIOLCD_SET_MODE, ioctl_set_mode, EDITS_SCREEN },
	{ GPIOLCD_CLEAR, ioctl_clear, EDITS_SCREEN },
	{ GPIOLCD_HOME, ioctl_home, EDITS_SCREEN },
	{ GPIOLCD_SHIFT, ioctl_shift, EDITS_SCREEN },
	{ GPIOLCD_RESET, ioctl_reset, EDITS_DISPLAY },
	{ GPIOLCD_READ_RAM, ioctl_read_ram, READS_PANEL },
	{ GPIOLCD_GET_FONT, ioctl_get_font },
	{ GPIOLCD_SET_FONT, ioctl_set_font, EDITS_DISPLAY },
	{ GPIOLCD_WAKE, ioctl_wake, EDITS_DISPLAY },
	{ GPIOLCD_GET_VIEW, ioctl_get_view },
	{ GPIOLCD_SET_POPUP, NULL, EDITS_DISPLAY, ioctl_set_popup },
	{ GPIOLCD_TAKE_KEYS, NULL, EDITS_DISPLAY, ioctl_take_keys },
	{ GPIOLCD_CHECK_KEY, ioctl_check_key },
	{ }
};

static int ioctl_run(struct gpiolcd *lcd, struct gpiolcd_terminal *terminal,
		     const struct file *file, const struct request *request, union arg *arg)
{
	int ret;

	if (request->access == READS_PANEL)
		return request->handle(lcd, NULL, arg);

	ret = gpiolcd_lock(lcd);
	if (ret)
		return ret;
	if (terminal->popup_refused && request->access == EDITS_SCREEN)
		ret = -ENOSPC;
	else if (request->handle_file)
		ret = request->handle_file(lcd, terminal, arg);
	else
		ret = request->handle(lcd, terminal->popup ?: &lcd->screen, arg);
	if (!ret && request->access >= EDITS_DISPLAY)
		gpiolcd_commit(lcd, GPIOLCD_BY_WRITE);
	gpiolcd_unlock(lcd);
	if (ret || request->access < EDITS_DISPLAY)
		return ret;

	if (request->cmd == GPIOLCD_RESET ||
	    (!(file->f_flags & O_NONBLOCK) && gpiolcd_engine_has_failed(lcd->engine)))
		return gpiolcd_engine_sync(lcd->engine);
	return 0;
}

/**
 * gpiolcd_ioctl() - handle an ioctl
 * @lcd: the display
 * @terminal: the file's stream. If it has a pop-up, the request applies to that.
 * @file: the file
 * @cmd: the request
 * @user: its argument
 *
 * Like a write, a change does not wait for the panel. The exception is a bus that is known to
 * have failed: it is tried again, and the caller learns the result, unless it has O_NONBLOCK.
 *
 * Return: 0 or an error.
 */
long gpiolcd_ioctl(struct gpiolcd *lcd, struct gpiolcd_terminal *terminal,
		   const struct file *file, unsigned int cmd, void __user *user)
{
	bool writable = file->f_mode & FMODE_WRITE;
	/* TIOCGWINSZ is older than the size and direction bits of request numbers. */
	size_t size = cmd == TIOCGWINSZ ? sizeof(struct winsize) : _IOC_SIZE(cmd);
	unsigned int direction = cmd == TIOCGWINSZ ? _IOC_READ : _IOC_DIR(cmd);
	const struct request *request;
	union arg *arg;
	int ret;

	if (cmd == GPIOLCD_LEND_BUS)
		return writable ? ioctl_lend_bus(lcd, terminal) : -EBADF;

	for (request = requests; request->cmd != cmd && request->cmd; request++)
		;
	if (!request->cmd)
		return -ENOTTY;
	if (request->access >= EDITS_DISPLAY && !writable)
		return -EBADF;

	arg = kzalloc(sizeof(*arg), GFP_KERNEL);
	if (!arg)
		return -ENOMEM;

	if (size > sizeof(*arg) || (direction & _IOC_WRITE && copy_from_user(arg, user, size)))
		ret = -EFAULT;
	else
		ret = ioctl_run(lcd, terminal, file, request, arg);
	if (!ret && direction & _IOC_READ && copy_to_user(user, arg, size))
		ret = -EFAULT;
	kfree(arg);
	return ret;
}
