// SPDX-License-Identifier: GPL-2.0
/* A display's attributes in sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/util.h"
#include "charset/rom.h"
#include "display/attributes.h"
#include "display/display.h"

char *attribute_path(int number, const char *name)
{
	char *folder = text_of(CLASS_DIR "/lcd%d", number);

	if (access(folder, F_OK))
		die_missing(number);
	return text_of("%s/%s", folder, name);
}

/* The names of the display's attributes, the counters last; ends with NULL. */
char **attribute_names(int number)
{
	size_t skip = strlen(attribute_path(number, "")), i, count = 0;
	static glob_t found;
	struct stat status;
	char **names;

	glob(attribute_path(number, "*"), 0, NULL, &found);
	glob(attribute_path(number, "statistics/*"), GLOB_APPEND, NULL, &found);
	names = calloc(found.gl_pathc + 1, sizeof(*names));
	if (!names)
		die_errno("listing the attributes");

	for (i = 0; i < found.gl_pathc; i++) {
		char *name = found.gl_pathv[i] + skip;

		if (!lstat(found.gl_pathv[i], &status) && S_ISREG(status.st_mode) &&
		    strcmp(name, "uevent") && strcmp(name, "dev"))
			names[count++] = name;
	}
	return names;
}

const char *find_attribute(int number, const char *wanted)
{
	char **name;

	for (name = attribute_names(number); *name; name++)
		if (!strcmp(last_part(*name), wanted))
			return *name;
	die(STATUS_USAGE, "no attribute '%s'; 'lcdctl get' lists them", wanted);
}

char *attribute_get(int number, const char *name)
{
	char *path = attribute_path(number, name), *value = read_line(path);

	if (!value)
		die_errno("%s", path);
	return value;
}

static const char *accepted_by(const char *name)
{
	static const char *const hints[][2] = {
		{ "model", "a name from 'lcdctl get available_models'" },
		{ "geometry", "a size such as 20x4 or 16x1-split" },
		{ "rom", GPIOLCD_ROM_NAMES },
		{ "color", "white, red, green, blue, yellow, cyan, magenta or an LED's #rrggbb" },
		{ "contrast_source", "none, pwm, dac or regulator" },
		{ "contrast", "0 to 100" },
		{ "backlight_timeout", "seconds, up to 86400, or 0 for never" },
		{ "backlight_wake", "text or keys" },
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

void attribute_set(int number, const char *name, const char *value)
{
	char *path = attribute_path(number, name), *line = text_of("%s\n", value);
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, line, strlen(line)) < 0) {
		if (errno == EINVAL)
			die(STATUS_USAGE, "%s takes %s", name, accepted_by(name));
		if (errno == EOPNOTSUPP)
			die(STATUS_FAILED, "%s is not wired for %s=%s", display_path(number), name,
			    value);
		die_display(number, path);
	}
	close(fd);
	free(path);
	free(line);
}
