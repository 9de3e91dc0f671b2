// SPDX-License-Identifier: GPL-2.0
/* A display's device, with errors that say what to do. */
#include <errno.h>
#include <fcntl.h>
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

/* Root makes one by writing while the display is not there. The kernel then makes no device. */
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
	die_errno("%s", path);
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
			die_display(display->number, display_path(display->number));
		bytes += done;
		count -= done;
	}
}

/* Fill fields of the glass in one write: one a line of @text, from @row down. The cursor stays. */
void display_place(const struct display *display, int row, int column, const char *text)
{
	const char *bytes = "";

	while (*text) {
		int length = strcspn(text, "\n"), width = 0, i;

		for (i = 0; i < length; i++)
			width += (text[i] & 0xc0) != 0x80;
		bytes = text_of("%s\e[=%d;%d;%dw%.*s\n", bytes, row++, column, width, length, text);
		text += length + !!text[length];
	}
	display_write(display, bytes, strlen(bytes));
}

/* Wait for the glass. Returns the exit status. */
int display_close(const struct display *display)
{
	if (close(display->fd))
		die_display(display->number, display_path(display->number));
	return STATUS_OK;
}
