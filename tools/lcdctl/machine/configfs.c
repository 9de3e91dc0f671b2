// SPDX-License-Identifier: GPL-2.0
/* Makes a display's folder in configfs. If attach fails, the folder is removed at exit. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "display/display.h"
#include "display/node.h"
#include "machine/ask.h"
#include "machine/configfs.h"
#include "machine/module.h"

#define MOUNT_POINT	"/sys/kernel/config"
#define LOCK_FILE	"/run/gpiolcd.lock"
/* udev hears of a GPIO chip a moment before the chip's driver has finished its probe. */
#define DEFERRED_TRIES	20
#define TRY_PAUSE_US	100000

static const char *unfinished;
static pid_t owner;
static int lock_fd;

/* Several attach commands can run at once: at boot, udev starts one for each bus and chip. */
void lock_attachments(void)
{
	if (geteuid())
		die(STATUS_NO_PERMISSION, "only root can attach and detach; use sudo");
	make_folder("/run");
	lock_fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (lock_fd < 0 || flock(lock_fd, LOCK_EX))
		die_errno(LOCK_FILE);
}

void unlock_attachments(void)
{
	flock(lock_fd, LOCK_UN);
}

void load_driver(void)
{
	if (access(CLASS_DIR, F_OK))
		load_module();
	if (access(MOUNT_POINT, F_OK))
		die(STATUS_FAILED, "this kernel has no configfs; use 'lcdctl setup' instead");
	if (access(CONFIG_DIR, F_OK) &&
	    mount("configfs", MOUNT_POINT, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL) &&
	    errno != EBUSY)
		die_errno("mounting " MOUNT_POINT);
	if (access(CONFIG_DIR, F_OK))
		die(STATUS_FAILED,
		    "the loaded driver has no configfs support; reboot, or run 'sudo modprobe -r gpiolcd'");
}

/* Removes the folders of displays whose GPIO chip or I2C bus has gone. */
void remove_lost_folders(void)
{
	int number;

	for (number = 0; number < MAX_DISPLAYS; number++) {
		const char *folder = text_of(CONFIG_DIR "/lcd%d", number);

		if (!strcmp(read_line(text_of("%s/live", folder)) ?: "", "0"))
			rmdir(folder);
	}
}

static void remove_unfinished(void)
{
	if (unfinished && getpid() == owner)
		rmdir(unfinished);
}

void begin_folder(int number)
{
	const char *folder = text_of(CONFIG_DIR "/lcd%d", number);

	if (mkdir(folder, 0755))
		die_errno("%s", folder);
	unfinished = folder;
	owner = getpid();
	atexit(remove_unfinished);
	put_property("display-number", text_of("%d", number));
}

void keep_folder(void)
{
	unfinished = NULL;
}

/* Returns 0 or an errno. */
static int write_attribute(const char *file, const char *value)
{
	int fd = open(text_of("%s/%s", unfinished, file), O_WRONLY), error;

	error = fd < 0 || write(fd, value, strlen(value)) < 0 ? errno : 0;
	close(fd);
	return error;
}

/* @name is that in the device-tree binding. Does nothing if @value is NULL. */
void put_property(const char *name, const char *value)
{
	errno = value ? write_attribute(with_underscores(name), value) : 0;
	if (errno)
		die_errno("setting %s to %s", name, value);
}

/*
 * Has the driver probe the display. If that fails, the program ends with the driver's message,
 * followed by @silence_advice if the reason is that nothing answers.
 */
void go_live(const char *silence_advice)
{
	int log = open_log(), tries = 0, error;
	const char *reason;

	do {
		if (tries++)
			usleep(TRY_PAUSE_US);
		lseek(log, 0, SEEK_END);
		error = write_attribute("live", "1");
	} while ((error == EAGAIN && tries < DEFERRED_TRIES) ||
		 (error == ENXIO && tries < I2C_TRIES));

	while ((reason = next_message(log, NULL)) && (!error || strstr(reason, "as pressed")))
		if (strstr(reason, "as pressed"))
			say("%s", reason);
	close(log);
	if (error)
		die(STATUS_FAILED, "the driver refused the display: %s%s",
		    reason ?: strerror(error), error == ENXIO ? silence_advice : "");
}
