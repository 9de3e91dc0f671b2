// SPDX-License-Identifier: GPL-2.0
/* Whose a line's pin is. Unless its controller is strict, only debugfs can tell. */
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/mount.h>
#include <unistd.h>

#include "base/util.h"
#include "machine/lines.h"
#include "machine/pinmux.h"

#define DEBUGFS	"/sys/kernel/debug"

/* The line of @file that has @part in it, or NULL. */
static char *line_with(const char *folder, const char *file, const char *part)
{
	char *rest = read_file(text_of("%s/%s", folder, file), NULL), *line;

	while ((line = strsep(&rest, "\n")))
		if (strstr(line, part))
			return line;
	return NULL;
}

/* Some have a pin only to make it a GPIO for others. */
static bool holds_it_for_us(struct line line, const char *owner, const char *function, bool is_hog)
{
	return !fnmatch("*_pinmux", owner, 0) || (is_hog && strstr(function, "gpio")) ||
	       (!is_hog && strstr(line.chip->device, text_of("/%s/gpiochip", owner)));
}

/*
 * "pins" has lines like "pin 14 (gpio14) 14:pinctrl-bcm2835 ...", and "pinmux-pins" has
 * "pin 14 (gpio14): 3f201000.serial (GPIO UNCLAIMED) function alt0 group gpio14".
 */
static const char *owner_in(const char *folder, struct line line)
{
	char *text = line_with(folder, "pins", text_of(") %d:%s ", line.offset, line.chip->label));
	char *owner, *function;
	bool is_hog;
	int pin;

	if (!text || sscanf(text, "pin %d", &pin) != 1)
		return NULL;
	text = line_with(folder, "pinmux-pins", text_of("pin %d (", pin)) ?: "";
	owner = strstr(text, "): ");
	function = strstr(text, " function ");
	if (!owner || !function)
		return NULL;

	is_hog = strstr(text, "(HOG)");
	owner += strlen(strncmp(owner, "): device ", 10) ? "): " : "): device ");
	function += strlen(" function ");
	owner = strsep(&owner, " ");
	function = strsep(&function, " ");
	return holds_it_for_us(line, owner, function, is_hog) ? NULL :
	       text_of("%s, as %s", owner, function);
}

/* The device that the pin is multiplexed for, and its function; NULL if none, or if unknown. */
const char *pin_owner(struct line line)
{
	bool mounted = access(DEBUGFS "/pinctrl", F_OK) &&
		       !mount("none", DEBUGFS, "debugfs", 0, NULL);
	const char *owner = NULL;
	char **folder;

	for (folder = matches(DEBUGFS "/pinctrl/*/"); *folder && !owner; folder++)
		owner = owner_in(*folder, line);
	if (mounted)
		umount(DEBUGFS);
	return owner;
}
