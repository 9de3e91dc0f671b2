// SPDX-License-Identifier: GPL-2.0
/* The chosen display's device and attributes, with errors that say what to do. */
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "lcdctl.h"

int display_number;

char *display_path(void)
{
	return text_of("/dev/lcd%d", display_number);
}

/* Root makes one by writing while the display is not there. The kernel then makes no device. */
bool display_is_plain_file(void)
{
	struct stat status;

	return !lstat(display_path(), &status) && S_ISREG(status.st_mode);
}

ATTRIBUTE(noreturn) static void die_missing(void)
{
	die(STATUS_NO_DISPLAY, "there is no %s; 'lcdctl doctor' can say why", display_path());
}

ATTRIBUTE(noreturn) static void die_display(const char *path)
{
	if (errno == EACCES)
		die(STATUS_NO_PERMISSION, "no permission for %s; see 'lcdctl doctor'", path);
	if (errno == EIO)
		die(STATUS_FAILED, "the bus of %s has failed; the change shows when it is back",
		    display_path());
	die_errno("%s", path);
}

char *attribute_path(const char *name)
{
	char *folder = text_of(CLASS_DIR "/lcd%d", display_number);

	if (access(folder, F_OK))
		die_missing();
	return text_of("%s/%s", folder, name);
}

struct display display_open(int flags)
{
	struct display display = { .fd = open(display_path(), flags) };

	if (display.fd < 0 ? errno == ENOENT || errno == ENXIO : display_is_plain_file())
		die_missing();
	if (display.fd < 0)
		die_display(display_path());
	display_ioctl(&display, GPIOLCD_GET_INFO, &display.info);
	return display;
}

void display_ioctl(const struct display *display, unsigned long request, void *argument)
{
	if (ioctl(display->fd, request, argument))
		die_display(display_path());
}

void display_write(const struct display *display, const char *bytes, size_t count)
{
	while (count) {
		ssize_t done = write(display->fd, bytes, count);

		if (done < 0)
			die_display(display_path());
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
		die_display(display_path());
	return STATUS_OK;
}

static const char *accepted_by(const char *name)
{
	static const char *const hints[][2] = {
		{ "model", "a name from 'lcdctl get available_models'" },
		{ "geometry", "a size such as 20x4 or 16x1-split" },
		{ "rom", "a00, a02, st0b, cyrillic or ascii" },
		{ "contrast_source", "none, pwm, dac or regulator" },
		{ "contrast", "0 to 100" },
		{ "backlight", "0 to 100" },
		{ "line", "up to 256 characters, in a row that the glass has" },
		{ "scroll_step_ms", "10 to 60000" },
		{ "overflow", "wrap or clip" },
		{ "terminal_rows", "all, or rows of the glass such as 2 or 2-4" },
		{ "refresh_ms", "0 to 86400000" },
		{ "halt_text", "up to 256 bytes" },
		{ "reboot_text", "up to 256 bytes" },
		{ "self_test", "1" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strncmp(name, hints[i][0], strlen(hints[i][0])))
			return hints[i][1];
	return "0 or 1";
}

void attribute_set(const char *name, const char *value)
{
	char *path = attribute_path(name), *line = text_of("%s\n", value);
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, line, strlen(line)) < 0) {
		if (errno == EINVAL)
			die(STATUS_USAGE, "%s takes %s", name, accepted_by(name));
		if (errno == EOPNOTSUPP)
			die(STATUS_FAILED, "%s is not wired for %s=%s", display_path(), name,
			    value);
		die_display(path);
	}
	close(fd);
	free(path);
	free(line);
}
