// SPDX-License-Identifier: GPL-2.0
/*
 * faults FIRST COUNT PERIOD [bus]: injects one seeded fault after another, and
 * checks that each is gone one period (in ms) later. Prints how many there were,
 * how many did visible damage, and how many were not repaired.
 */
#include "harness.h"

#define SCENES	8

static struct scene {
	char text[1024];
	char look[2 * VIEW_SIZE];
	int pulses;
} scenes[SCENES];

static long long period;
static bool on_bus;
static int fd;

static char *look(char *out)
{
	load("SIM", "cells", out);
	load("SIM", "state", out + strlen(out));
	return out;
}

static bool shows(const struct scene *scene)
{
	char seen[2 * VIEW_SIZE];

	return !strcmp(look(seen), scene->look);
}

/* Text, a user's glyph, some of the font's, a cursor and a shift, as a sound panel shows them. */
static void make_scenes(const struct gpiolcd_info *info)
{
	static const char *const special[] = { "ż", "€", "Ж", "\3" };
	struct scene *scene;
	int i;

	for (scene = scenes; scene < scenes + SCENES; scene++) {
		char *at = scene->text;

		at += sprintf(at, "\ec\e[LG3%08x%08x;", below(~0U), below(~0U));
		for (i = 0; i < info->cols * info->rows; i++)
			at += below(8) ? sprintf(at, "%c", 'a' + below(26)) :
					 sprintf(at, "%s", special[below(COUNT(special))]);
		sprintf(at, "\e[%d;%dH%s%s", 1 + below(info->rows), 2 + below(info->cols - 1),
			below(2) ? "\e[LC" : "", below(4) ? "" : "\e[LL");

		scene->pulses = -number_in("SIM", "counters", "pulses");
		put(fd, scene->text);
		fsync(fd);
		scene->pulses += number_in("SIM", "counters", "pulses");
		look(scene->look);
	}
}

static long long fail_bus(const struct scene *scene)
{
	put(fd, scene->text);
	sleep_until(now() + below(40 * MS));
	store("SIM", "inject", "bus-down");
	sleep_until(now() + below(period));
	if (below(2))
		store("SIM", "inject", "power-loss");
	store("SIM", "inject", "heal");
	return now();
}

/* One byte of the update is not acknowledged, or the board and the panel both lose power. */
static long long fail_board(const struct scene *scene, bool cut)
{
	if (cut)
		store("SIM", "inject", "cut %d", 1 + below(scene->pulses));
	put(fd, scene->text);
	if (cut) {
		fsync(fd);
		store("SIM", "inject", "heal");
	} else {
		sleep_until(now() + below(40 * MS));
		store("SIM", "inject", "replug");
	}
	return now();
}

/* An upset that misses the update hits the next repair pass instead. */
static long long upset(const struct scene *scene, int kind)
{
	static const char *const upsets[] = {
		"stray-pulse", "lost-pulse", "flip-bit", "power-loss",
	};
	long long start = now(), at;

	store("SIM", "inject", "%s %d %d", upsets[kind], 1 + below(scene->pulses * 5 / 4),
	      below(4) + (number_in("SIM", "state", "eight_bit") ? 4 * below(2) : 4));
	put(fd, scene->text);
	fsync(fd);
	while ((at = number_in("SIM", "times", "upset_at")) < start && now() < start + 9 * period)
		sleep_until(now() + period / 16);
	return at;
}

/* Show the scene and spoil it. Returns the time of the fault. */
static long long inject(const struct scene *scene, int kind)
{
	int slot;

	if (kind < 4)
		return upset(scene, kind);
	if (kind > 8)
		return fail_board(scene, kind % 2);
	if (kind > 5)
		return fail_bus(scene);

	put(fd, scene->text);
	fsync(fd);
	if (kind == 4)
		store("SIM", "inject", "stray-pulse");
	for (slot = 0; kind == 5 && slot < 16; slot++)
		store("SIM", "inject", "cgram %d %d", slot * 8 + below(8), 1 + below(31));
	return now();
}

/* Look more than once before the period ends, since a later pass moves the cursor while it runs. */
static bool comes_right(const struct scene *scene, long long at)
{
	bool right = false;
	int twelfths;

	for (twelfths = 8; twelfths <= 12; twelfths++) {
		sleep_until(at + period * twelfths / 12);
		right = right || shows(scene);
	}
	return right;
}

int main(int argc, char **argv)
{
	int first = atoi(argv[1]), count = atoi(argv[2]), number, damaged = 0, unrepaired = 0;
	struct gpiolcd_info info;
	int shown = 0;

	period = atoi(argv[3]) * MS;
	on_bus = argc > 4;
	fd = open_display(O_WRONLY);
	ioctl(fd, GPIOLCD_GET_INFO, &info);
	store("SYS", "refresh_ms", "0");
	seed(first);
	make_scenes(&info);
	store("SYS", "refresh_ms", "%s", getenv("REFRESH_MS") ?: argv[3]);

	for (number = first; number < first + count; number++) {
		const struct scene *scene;
		long long at;
		int kind;

		seed(number);
		shown = (shown + 1 + below(SCENES - 1)) % SCENES;
		scene = &scenes[shown];
		kind = below(on_bus ? 13 : 6);
		sleep_until(now() + below(period / 1000) * 500LL);
		at = inject(scene, kind);
		damaged += !shows(scene);

		if (!comes_right(scene, at)) {
			fprintf(stderr, "fault %d, of kind %d, was not repaired\n", number, kind);
			unrepaired++;
		}
	}
	printf("%d %d %d\n", count, damaged, unrepaired);
	return 0;
}
