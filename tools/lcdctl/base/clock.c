// SPDX-License-Identifier: GPL-2.0
/* Times and durations, in nanoseconds. */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/clock.h"
#include "base/messages.h"

#define MOST_SECONDS	86400

long long monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

/* @duration may be NEVER. */
long long deadline_in(long long duration)
{
	return duration == NEVER ? NEVER : monotonic_ns() + duration;
}

void sleep_for(long long duration)
{
	nanosleep(&(struct timespec) { duration / SECOND, duration % SECOND }, NULL);
}

long long parse_seconds(const char *what, const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if ((*end && strcmp(end, "s")) || !(seconds >= 0.001 && seconds <= MOST_SECONDS))
		die(STATUS_USAGE, "%s must be seconds above 0 and up to %d, as in 2.5, not '%s'",
		    what, MOST_SECONDS, text);
	return seconds * SECOND;
}
