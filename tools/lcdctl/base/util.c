// SPDX-License-Identifier: GPL-2.0
/*
 * Strings, small files and child processes. Callers do not free what these allocate, so a
 * command that runs without end must not call them in its loop.
 */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/util.h"

char *text_of_list(const char *format, va_list args)
{
	char *text;

	if (vasprintf(&text, format, args) < 0)
		die(STATUS_FAILED, "out of memory");
	return text;
}

char *text_of(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = text_of_list(format, args);
	va_end(args);
	return text;
}

void *resize_array(void *array, size_t count, size_t element_size)
{
	array = realloc(array, count * element_size);
	if (!array)
		die(STATUS_FAILED, "out of memory");
	return array;
}

/* Returns the whole file with a NUL after it, or NULL with errno set. @size may be NULL. */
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
		if (fwrite(block, 1, count, memory) != count)
			die(STATUS_FAILED, "out of memory");

	error = errno;
	if (fclose(memory) || !content)
		die(STATUS_FAILED, "out of memory");
	close(fd);
	errno = error;
	if (size)
		*size = length;
	return count ? NULL : content;
}

/* An error other than a missing file ends the program, so that it is not mistaken for one. */
static void expect_missing(const char *path)
{
	if (errno != ENOENT && errno != ENOTDIR)
		die_errno("%s", path);
}

/* Like read_file(), but it returns NULL only if there is no such file. */
char *read_if_exists(const char *path, size_t *size)
{
	char *content = read_file(path, size);

	if (!content)
		expect_missing(path);
	return content;
}

bool file_exists(const char *path)
{
	if (!access(path, F_OK))
		return true;
	expect_missing(path);
	return false;
}

/* Like read_file(), without the final newline. */
char *read_line(const char *path)
{
	size_t size;
	char *line = read_file(path, &size);

	if (line && size && line[size - 1] == '\n')
		line[size - 1] = '\0';
	return line;
}

/* Returns the paths that match a shell pattern, in an array that ends with NULL. */
char **matches(const char *pattern)
{
	static char *none[1];
	glob_t found;
	int result;

	/* glob() takes a folder that it cannot read for an empty one, and only errno tells. */
	errno = 0;
	result = glob(pattern, 0, NULL, &found);
	if (errno == EIO)
		die_errno("%s", pattern);
	return result ? none : found.gl_pathv;
}

/* Returns a copy in which the letters of ASCII are small. */
char *lower_case(const char *text)
{
	char *copy = text_of("%s", text), *c;

	for (c = copy; *c; c++)
		*c = tolower((u8)*c);
	return copy;
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Returns @path without its links, or NULL if there is no such file. */
char *real_path(const char *path)
{
	char *target = realpath(path, NULL);

	if (!target)
		expect_missing(path);
	return target;
}

/* Returns the last component of a link's target, or NULL. */
const char *link_name(const char *path)
{
	char *target = real_path(path);

	return target ? last_part(target) : NULL;
}

/*
 * Fork for a step that may call die(), so that later steps still run. Returns true in the child,
 * which has to exit. Then returns false in the parent, with @status set if the child has failed.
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

/* Returns whether the program succeeded. It also tries /sbin, which the PATH of su may lack. */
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
