// SPDX-License-Identifier: GPL-2.0
/* What the test programs share. */
#include <stdarg.h>
#include <time.h>

#include "harness.h"

int open_display(int flags)
{
	int fd = open(getenv("DEV"), flags);

	if (fd < 0)
		err(1, "%s", getenv("DEV"));
	return fd;
}

int open_in(const char *folder, const char *file, int flags)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", getenv(folder), file);
	return open(path, flags);
}

char *load(const char *folder, const char *file, char view[VIEW_SIZE])
{
	int fd = open_in(folder, file, O_RDONLY);
	ssize_t length = read(fd, view, VIEW_SIZE - 1);

	if (length < 0)
		err(1, "%s", file);
	view[length] = '\0';
	close(fd);
	return view;
}

/* The number after @key; with an empty key, the one that the file starts with. */
long long number_in(const char *folder, const char *file, const char *key)
{
	char view[VIEW_SIZE];
	const char *at = strstr(load(folder, file, view), key);

	if (!at)
		errx(1, "no %s in %s", key, file);
	return atoll(at + strlen(key));
}

/* Returns 0 or an error number. */
int store(const char *folder, const char *file, const char *format, ...)
{
	int fd = open_in(folder, file, O_WRONLY), error;
	char text[1024];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	error = fd < 0 || write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);
	return error;
}

void put(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != strlen(text))
		err(1, "write");
}

long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000 * MS + time.tv_nsec;
}

void sleep_until(long long time)
{
	struct timespec until = { time / (1000 * MS), time % (1000 * MS) };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

void seed(unsigned int number)
{
	srandom(number);
}

unsigned int below(unsigned int limit)
{
	return random() % limit;
}
