// SPDX-License-Identifier: GPL-2.0
/* What looks after this machine's devices, and the advice that fits it. */
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/util.h"
#include "machine/system.h"

bool udev_runs(void)
{
	return !access("/run/udev/control", F_OK);
}

/* Debian and BusyBox have adduser. Where it is another name for useradd, it cannot do this. */
const char *how_to_join_group(void)
{
	if (!access("/usr/sbin/usermod", X_OK) && access("/etc/debian_version", F_OK))
		return "Run 'sudo usermod -aG gpio $USER', and log in again.";
	return "Run 'sudo adduser $USER gpio', and log in again.";
}

/* What gives displays to the gpio group, starts the kept ones and restores their settings. */
const char *how_to_get_start_up(void)
{
	const char *mdev = read_file("/etc/mdev.conf", NULL);

	if (udev_runs() && !access("/run/systemd/system", F_OK))
		return "gpiolcd's udev rule sees to that; 'make install' installs it, and\n"
		       "     \"journalctl -u 'gpiolcd-attach@*'\" has its messages.";
	if (udev_runs())
		return "gpiolcd's udev rule sees to that; 'make install' installs it, and\n"
		       "     syslog has its messages.";
	if (mdev && !strstr(mdev, "gpiolcd"))
		return "For mdev to see to that, run '" LIB_DIR "/mdev-rules add', and have\n"
		       "     a boot script run " LIB_DIR "/hotplug.";
	return "Have a boot script run " LIB_DIR "/hotplug, which sees to that.";
}

const char *how_to_get_module(void)
{
	if (!access("/var/lib/dkms", F_OK))
		return "'dkms status' says whether it was built for this kernel";
	return "it has to be built and installed for this very kernel";
}
