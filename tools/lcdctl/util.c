// SPDX-License-Identifier: GPL-2.0
/* Messages, arguments and small files. Nothing is freed: the program is short-lived. */
#include <stdarg.h>

#include "lcdctl.h"

void die(enum status status, const char *format, ...)
{
	va_list args;

	fflush(stdout);
	fputs("lcdctl: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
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
