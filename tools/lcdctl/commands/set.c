// SPDX-License-Identifier: GPL-2.0
/* lcdctl set */
#include <getopt.h>
#include <sys/stat.h>

#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/attributes.h"

static int set(int argc, char **argv)
{
	struct stat status;
	const char *name;

	no_options(argc, argv, 2, 2);
	name = find_attribute(chosen_display(), argv[optind]);
	if (!stat(attribute_path(chosen_display(), name), &status) && !(status.st_mode & 0200))
		die(STATUS_USAGE, "%s can only be read", argv[optind]);
	attribute_set(chosen_display(), name, argv[optind + 1]);
	return STATUS_OK;
}

const struct command set_command = {
	"set", set, "change an attribute, such as contrast or backlight",
	"ATTRIBUTE VALUE\n\n'lcdctl get' lists the attributes.\n"
};
