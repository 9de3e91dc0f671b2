// SPDX-License-Identifier: GPL-2.0
/* Messages, arguments, small files and child processes. Nothing is freed: we are short-lived. */
#include <glob.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <syslog.h>

#include "lcdctl.h"

/* The file and line that messages are about, or NULL. */
const char *message_place;

PRINTF(1, 0) static void say_list(const char *format, va_list args)
{
	const char *place = message_place ?: "", *colon = message_place ? ": " : "";
	char *text;

	if (vasprintf(&text, format, args) < 0)
		text = "out of memory";
	fflush(stdout);
	fprintf(stderr, "lcdctl: %s%s%s\n", place, colon, text);
	/* udev sets this, and drops what its programs print. */
	if (getenv("DEVPATH"))
		syslog(LOG_WARNING, "%s%s%s", place, colon, text);
}

void say(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say_list(format, args);
	va_end(args);
}

void die(enum status status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say_list(format, args);
	va_end(args);
	exit(status);
}

void die_errno(const char *format, ...)
{
	int error = errno;
	char what[512];
	va_list args;

	va_start(args, format);
	vsnprintf(what, sizeof(what), format, args);
	va_end(args);

	if (error == EACCES || error == EPERM)
		die(STATUS_NO_PERMISSION, "%s: %s", what, strerror(error));
	if (error == ENODEV)
		die(STATUS_NO_DISPLAY, "%s: the display has gone", what);
	die(STATUS_FAILED, "%s: %s", what, strerror(error));
}

char *text_of(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		die(STATUS_FAILED, "out of memory");
	va_end(args);
	return text;
}

int parse_number(const char *what, const char *text, int least, int most)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < least || value > most)
		die(STATUS_USAGE, "%s must be from %d to %d, not '%s'", what, least, most, text);
	return value;
}

/* The index of @text in @words, which ends with NULL. */
int parse_word(const char *what, const char *text, const char *const *words)
{
	const char *all = *words;
	int i;

	for (i = 0; words[i]; i++) {
		if (!strcasecmp(text, words[i]))
			return i;
		if (i)
			all = text_of("%s%s%s", all, words[i + 1] ? ", " : " or ", words[i]);
	}
	die(STATUS_USAGE, "%s must be %s, not '%s'", what, all, text);
}

/* All of a file, with a NUL after it; or NULL with errno set. @size may be NULL. */
char *read_file(const char *path, size_t *size)
{
	char *content = NULL, block[4096];
	int fd = open(path, O_RDONLY), error;
	size_t length;
	ssize_t count;
	FILE *memory;

	if (fd < 0)
		return NULL;
	memory = open_memstream(&content, &length);
	if (!memory)
		die_errno("%s", path);
	while ((count = read(fd, block, sizeof(block))) > 0)
		fwrite(block, 1, count, memory);

	error = errno;
	fclose(memory);
	close(fd);
	errno = error;
	if (size)
		*size = length;
	return count ? NULL : content;
}

/* The same, without the final newline. */
char *read_line(const char *path)
{
	size_t size;
	char *line = read_file(path, &size);

	if (line && size && line[size - 1] == '\n')
		line[size - 1] = '\0';
	return line;
}

/* The paths that match; ends with NULL. */
char **matches(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? none : found.gl_pathv;
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* The last part of where a link leads, or NULL. */
const char *link_name(const char *path)
{
	char *target = realpath(path, NULL);

	return target ? last_part(target) : NULL;
}

/*
 * For a step that may end the program, where the next has to run all the same. Returns true
 * in a child, which has to exit; then false in the parent, with @status set if it has failed.
 */
bool in_child(int *status)
{
	pid_t child;
	int how;

	fflush(NULL);
	child = fork();
	if (child < 0)
		die_errno("fork");
	if (child && (waitpid(child, &how, 0) < 0 || how))
		*status = STATUS_FAILED;
	return !child;
}

/* Returns whether it succeeded. The PATH of a plain su lacks /sbin. */
bool run_program(const char *name, const char *first, const char *second)
{
	int status = STATUS_OK;

	if (in_child(&status)) {
		execlp(name, name, first, second, NULL);
		execl(text_of("/sbin/%s", name), name, first, second, NULL);
		_exit(STATUS_FAILED);
	}
	return status == STATUS_OK;
}
