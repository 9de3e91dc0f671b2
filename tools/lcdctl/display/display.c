// SPDX-License-Identifier: GPL-2.0
/* Wraps the system calls on /dev/lcdN, with error messages that say what to do. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/util.h"
#include "display/display.h"
#include "uapi/gpiolcd.h"

char *display_path(int number)
{
	return text_of("/dev/lcd%d", number);
}

/* Root creates such a file by writing to a missing /dev/lcdN. It then blocks the real device. */
bool display_is_plain_file(int number)
{
	struct stat status;

	return !lstat(display_path(number), &status) && S_ISREG(status.st_mode);
}

ATTRIBUTE(noreturn) void die_missing(int number)
{
	die(STATUS_NO_DISPLAY, "there is no %s; 'lcdctl doctor' can say why", display_path(number));
}

ATTRIBUTE(noreturn) void die_display(int number, const char *path)
{
	if (errno == EACCES)
		die(STATUS_NO_PERMISSION, "no permission for %s; see 'lcdctl doctor'", path);
	if (errno == EIO)
		die(STATUS_FAILED, "the bus of %s has failed; the change shows when it is back",
		    display_path(number));
	if (errno == ETIMEDOUT)
		die(STATUS_FAILED,
		    "the bus of %s does not respond (timed out); the change shows when it is back",
		    display_path(number));
	die_errno("%s", path);
}

/* Output has failed. The driver may report a limit from write(), fsync() or close(). */
ATTRIBUTE(noreturn) static void die_output(const struct display *display)
{
	const char *path = display_path(display->number);

	if (errno == ENOSPC)
		die(STATUS_FAILED,
		    "%s already has 8 fields with scrolling text or 64 pop-ups, and takes no more",
		    path);
	if (errno == EMSGSIZE)
		die(STATUS_FAILED, "a row takes up to 256 characters, so the text was cut");
	die_display(display->number, path);
}

static bool is_bus_error(int error)
{
	return error == EIO || error == ETIMEDOUT;
}

struct display display_open(int number, int flags)
{
	struct display display = { number, open(display_path(number), flags) };

	if (display.fd < 0 ? errno == ENOENT || errno == ENXIO : display_is_plain_file(number))
		die_missing(number);
	if (display.fd < 0)
		die_display(number, display_path(number));
	display_ioctl(&display, GPIOLCD_GET_INFO, &display.info);
	return display;
}

void display_ioctl(const struct display *display, unsigned long request, void *argument)
{
	if (ioctl(display->fd, request, argument))
		die_display(display->number, display_path(display->number));
}

void display_write(const struct display *display, const char *bytes, size_t count)
{
	while (count) {
		ssize_t done = write(display->fd, bytes, count);

		if (done < 0)
			die_output(display);
		bytes += done;
		count -= done;
	}
}

/* A failed bus is no reason to stop reading keys, and an older driver lacks these requests. */
static void key_ioctl(const struct display *display, unsigned long request, void *argument)
{
	if (ioctl(display->fd, request, argument) && !is_bus_error(errno) && errno != ENOTTY)
		die_display(display->number, display_path(display->number));
}

/*
 * Wake the backlight as a key does. Returns the latest time at which the user could not see the
 * screen: a key found the backlight off, or another pop-up hid ours.
 */
long long display_wake(const struct display *display)
{
	__u64 time = 0;

	key_ioctl(display, GPIOLCD_WAKE, &time);
	return time;
}

void display_take_keys(const struct display *display, __u32 input)
{
	key_ioctl(display, GPIOLCD_TAKE_KEYS, &input);
}

bool display_key_is_ours(const struct display *display, __u32 input, long long time)
{
	struct gpiolcd_key key = { time, input, .is_ours = true };

	key_ioctl(display, GPIOLCD_CHECK_KEY, &key);
	return key.is_ours;
}

void display_sync(const struct display *display)
{
	if (fsync(display->fd))
		die_output(display);
}

/*
 * Like display_sync(), for a command that goes on running: it has to learn now that its pop-up
 * or field was refused, but it outlives a failed bus, which the driver keeps retrying.
 */
void display_check_limits(const struct display *display)
{
	if (fsync(display->fd) && !is_bus_error(errno))
		die_output(display);
}

/* Wait until the panel shows all changes, and close the device. Returns the exit status. */
int display_close(const struct display *display)
{
	if (close(display->fd))
		die_output(display);
	return STATUS_OK;
}
