// SPDX-License-Identifier: GPL-2.0
/*
 * The character devices. /dev/lcdN is a UTF-8 terminal, and /dev/lcd speaks the protocol of the
 * in-tree charlcd driver. Otherwise they are the same.
 */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/pid_namespace.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "compat.h"
#include "controller/render.h"
#include "core/display.h"
#include "interface.h"
#include "text/charlcd.h"
#include "text/decoder.h"
#include "text/popup.h"
#include "text/terminal.h"

/* A write of up to this many bytes is atomic: no other writer's bytes get in between. */
#define CHUNK		((size_t)4096)
#define SNAPSHOT_SIZE	(GPIOLCD_CELLS * GPIOLCD_UTF8_MAX + GPIOLCD_MAX_ROWS)

/**
 * struct client - an open file
 * @lcd: its display, whose lock protects the other members, except @dirty and @last_writer
 * @terminal: the parser state for /dev/lcdN, and the file's pop-up
 * @field_text: the buffer for @terminal
 * @charlcd: the parser state for /dev/lcd
 * @dirty: the file has changed something since it last waited for the panel
 * @last_writer: the descriptor table of the last task that wrote; it is only compared
 * @read_end: the offset at which the last read ended, or 0 after a seek
 * @length: the number of bytes in @snapshot
 * @snapshot: the screen as it was when reading began
 */
struct client {
	struct gpiolcd *lcd;
	struct gpiolcd_terminal terminal;
	u32 field_text[GPIOLCD_FIELD_MAX];
	struct gpiolcd_charlcd charlcd;
	bool dirty;
	fl_owner_t last_writer;
	loff_t read_end;
	size_t length;
	char snapshot[SNAPSHOT_SIZE];
};

static int client_open(struct gpiolcd *lcd, struct file *file)
{
	struct client *client = kzalloc(sizeof(*client), GFP_KERNEL);

	if (!client)
		return -ENOMEM;
	get_device(&lcd->dev);
	client->lcd = lcd;
	client->terminal.field_text = client->field_text;
	file->private_data = client;
	return 0;
}

static int terminal_open(struct inode *inode, struct file *file)
{
	return client_open(container_of(inode->i_cdev, struct gpiolcd, cdev), file);
}

static int charlcd_open(struct inode *inode, struct file *file)
{
	return client_open(container_of(file->private_data, struct gpiolcd, misc), file);
}

/*
 * Wait until the panel shows what was written. With @finish_clear, that includes a deferred
 * clear.
 */
static int client_sync(struct client *client, bool finish_clear)
{
	int ret = gpiolcd_lock(client->lcd);

	if (ret)
		return ret;
	if (finish_clear)
		gpiolcd_finish_clear(client->lcd);
	client->dirty = false;
	gpiolcd_unlock(client->lcd);

	ret = gpiolcd_engine_sync(client->lcd->engine);
	if (ret)
		WRITE_ONCE(client->dirty, true);
	else	/* A backlight that has failed is no reason to fail the text. */
		gpiolcd_backlight_sync(&client->lcd->backlight);
	return ret;
}

/* Report the error that a write has left behind, once; or else @result. */
static int client_take_error(struct client *client, int result)
{
	if (!READ_ONCE(client->terminal.error))
		return result;
	mutex_lock(&client->lcd->lock);
	result = client->terminal.error ?: result;
	client->terminal.error = 0;
	mutex_unlock(&client->lcd->lock);
	return result;
}

static int client_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return client_take_error(file->private_data, client_sync(file->private_data, true));
}

static int client_flush(struct file *file, fl_owner_t owner)
{
	struct client *client = file->private_data;
	/* An exiting task has dequeued its fatal signal, so a killable wait would not end. */
	bool waits = !(file->f_flags & O_NONBLOCK) && !(current->flags & PF_SIGNALED);
	int ret = waits && READ_ONCE(client->dirty) ? client_sync(client, false) : 0;

	/* A child process that closes an inherited descriptor must not take its parent's error. */
	return owner == READ_ONCE(client->last_writer) ? client_take_error(client, ret) : ret;
}

/*
 * This is the last close. A shell often closes copies of a descriptor, so only now does the
 * parser get flushed and the pop-up end.
 */
static int client_release(struct inode *inode, struct file *file)
{
	struct client *client = file->private_data;
	struct gpiolcd *lcd = client->lcd;

	gpiolcd_ioctl_release(lcd, &client->terminal);

	/* gpiolcd_lock() is killable, but the pop-up of a killed task must be closed too. */
	mutex_lock(&lcd->lock);
	client->dirty = gpiolcd_terminal_close(&client->terminal, &lcd->screen) && !lcd->gone;
	if (client->dirty)
		gpiolcd_commit(lcd, GPIOLCD_BY_WRITE);
	mutex_unlock(&lcd->lock);
	/* Wait for that commit as close() would, but report nothing. */
	client_flush(file, NULL);
	put_device(&lcd->dev);
	kfree(client);
	return 0;
}

static int client_apply_bytes(struct file *file, const u8 *bytes, size_t count)
{
	struct client *client = file->private_data;
	struct gpiolcd *lcd = client->lcd;
	int ret = gpiolcd_lock(lcd);

	if (ret)
		return ret;

	if (file->f_op == &gpiolcd_charlcd_fops)
		gpiolcd_charlcd_write(&client->charlcd, &lcd->screen, bytes, count);
	else
		ret = gpiolcd_terminal_write(&client->terminal, &lcd->screen, bytes, count);

	if (ret == -EILSEQ) {
		dev_warn_ratelimited(&lcd->dev,
				     "refusing UTF-16 text; convert it to UTF-8, or use lcdctl print\n");
	} else {
		WRITE_ONCE(client->dirty, true);
		WRITE_ONCE(client->last_writer, current->files);
		gpiolcd_commit(lcd, GPIOLCD_BY_WRITE);
	}
	gpiolcd_unlock(lcd);
	return ret;
}

/*
 * A write only fails if it has consumed nothing, because buffered writers keep the bytes of a
 * failed write and send them again. A limit that the text runs into, or a bus error with
 * O_SYNC, is left in terminal.error for the next fsync() or close(). Any other error makes a
 * short write.
 */
static ssize_t client_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct client *client = iocb->ki_filp->private_data;
	size_t total = iov_iter_count(from), done = 0;
	int ret = 0;
	u8 *bytes;

	if (!total)
		return 0;
	bytes = kmalloc(min(total, CHUNK), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		size_t count = min(total - done, CHUNK);

		ret = copy_from_iter_full(bytes, count, from) ?
		      client_apply_bytes(iocb->ki_filp, bytes, count) : -EFAULT;
		if (ret)
			break;
		done += count;
		cond_resched();
	} while (done < total && !signal_pending(current));
	kfree(bytes);

	if (!done)
		return ret;

	ret = iocb_is_dsync(iocb) ? client_sync(client, true) : 0;
	if (ret) {
		mutex_lock(&client->lcd->lock);
		client->terminal.error = client->terminal.error ?: ret;
		mutex_unlock(&client->lcd->lock);
	}
	return done;
}

/* Put the visible screen into @text, as a line of UTF-8 for each row. Returns the length. */
static size_t screen_to_text(struct gpiolcd *lcd, char text[SNAPSHOT_SIZE])
{
	const struct gpiolcd_screen *screen = gpiolcd_top_screen(&lcd->screen);
	size_t length = 0;
	unsigned int row;

	for (row = 0; row < screen->geometry.rows; row++)
		length += gpiolcd_render_utf8(text + length, &screen->cells[row * screen->stride],
					      screen->geometry.cols, screen->display->rom);
	return length;
}

/*
 * A read that starts at the file position, where the last one ended, continues its snapshot. So a
 * program with a small buffer does not get parts of two screens. Any other read gets the present
 * screen.
 */
static ssize_t client_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	struct client *client = file->private_data;
	char text[SNAPSHOT_SIZE];
	size_t length;
	int ret;

	ret = gpiolcd_lock(client->lcd);
	if (ret)
		return ret;
	if (*pos != file->f_pos) {
		length = screen_to_text(client->lcd, text);
	} else {
		if (!*pos || *pos != client->read_end)
			client->length = screen_to_text(client->lcd, client->snapshot);
		length = client->length;
		memcpy(text, client->snapshot, length);
		client->read_end = *pos < length ? min_t(loff_t, *pos + count, length) : *pos;
	}
	gpiolcd_unlock(client->lcd);

	/* Copy without the lock, or one reader's page fault would hold up every writer. */
	return simple_read_from_buffer(to, count, pos, text, length);
}

static loff_t client_llseek(struct file *file, loff_t offset, int whence)
{
	struct client *client = file->private_data;

	/* Asking for the position is no seek. */
	if (offset || whence != SEEK_CUR) {
		mutex_lock(&client->lcd->lock);
		client->read_end = 0;
		mutex_unlock(&client->lcd->lock);
	}
	return default_llseek(file, offset, whence);
}

static long client_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct client *client = file->private_data;
	long ret;

	/* The charlcd protocol writes only to the shared screen. */
	if (cmd == GPIOLCD_SET_POPUP && file->f_op == &gpiolcd_charlcd_fops)
		return -ENOTTY;

	ret = gpiolcd_ioctl(client->lcd, &client->terminal, file, cmd, (void __user *)arg);
	if (!ret && file->f_mode & FMODE_WRITE)
		WRITE_ONCE(client->dirty, true);
	return ret;
}

/* The state that can hide text, for lcdctl doctor. Only the first line is about this file. */
static void client_show_fdinfo(struct seq_file *seq, struct file *file)
{
	const struct client *client = file->private_data;
	const struct gpiolcd_screen *screen = &client->lcd->screen;
	const struct gpiolcd_edit *edits = client->lcd->edits;
	unsigned int i;

	if (gpiolcd_lock(client->lcd))
		return;
	seq_printf(seq, "popup:\t%d\n", !!client->terminal.popup);
	seq_printf(seq, "popups:\t%u\n", gpiolcd_popup_count(screen));
	seq_printf(seq, "shift:\t%u\n", screen->shift % screen->geometry.line_length);
	if (gpiolcd_rows_count(screen->region) != gpiolcd_rows_count(screen->terminal))
		seq_printf(seq, "scroll_region:\t%u-%u\n", screen->region.top + 1,
			   screen->region.end);
	seq_printf(seq, "autowrap:\t%d\n", screen->autowrap);
	seq_printf(seq, "line_mode:\t%d\n", 1 + screen->display->two_lines);
	for (i = 0; i < GPIOLCD_RECENT_EDITS; i++)
		if (edits[i].pid && task_active_pid_ns(current) == &init_pid_ns)
			seq_printf(seq, "edit:\t%d %d %lld\n", edits[i].pid, edits[i].parent,
				   ktime_get_seconds() - edits[i].time);
	gpiolcd_unlock(client->lcd);
}

#define CLIENT_FOPS(_open) {			\
	.owner = THIS_MODULE,			\
	.open = _open,				\
	.flush = client_flush,			\
	.release = client_release,		\
	.read = client_read,			\
	.write_iter = client_write,		\
	.llseek = client_llseek,		\
	.fsync = client_fsync,			\
	.unlocked_ioctl = client_ioctl,		\
	.show_fdinfo = client_show_fdinfo,	\
	.compat_ioctl = compat_ptr_ioctl,	\
}

const struct file_operations gpiolcd_fops = CLIENT_FOPS(terminal_open);
const struct file_operations gpiolcd_charlcd_fops = CLIENT_FOPS(charlcd_open);
