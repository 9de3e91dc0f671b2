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
#include "display/attributes.h"
#include "display/display.h"
#include "display/node.h"
#include "display/setting-list.h"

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
		if (!strcmp(last_part(*name), with_underscores(wanted)))
			return *name;
	die(STATUS_USAGE, "%s has no attribute '%s'; 'lcdctl get' lists its attributes",
	    display_path(number), wanted);
}

char *attribute_get(int number, const char *name)
{
	char *path = attribute_path(number, name), *value = read_line(path);

	if (!value)
		die_errno("%s", path);
	return value;
}

void attribute_set(int number, const char *name, const char *value)
{
	const struct setting *setting = find_setting(name);
	char *path = attribute_path(number, name);
	char *line = text_of("%s\n", translate_on_off(setting, value));
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, line, strlen(line)) < 0) {
		if (errno == EINVAL)
			die(STATUS_USAGE, "%s takes %s", name, setting->values ?: "no such value");
		if (errno == EOPNOTSUPP)
			die(STATUS_FAILED, "%s is not wired for %s=%s%s%s", display_path(number),
			    name, value, setting->not_wired ? ".\n" : "", setting->not_wired ?: "");
		die_display(number, path);
	}
	close(fd);
	free(path);
	free(line);
}
