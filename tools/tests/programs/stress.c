// SPDX-License-Identifier: GPL-2.0
/*
 * stress NODE SECONDS: eight writers on one display, beside ioctls, marquees,
 * module changes, and unbinding and binding. Prints what each kind got done.
 */
#include <sys/mman.h>

#include "harness.h"

#define WRITERS	8
#define LETTERS	8

enum tally { WRITES, READS, IOCTLS, STORES, REBINDS, ORPHANS, TORN, ERRORS, TALLIES };

static int *tallies;
static long long end;
static const char *node;

static void count(enum tally tally)
{
	__atomic_add_fetch(&tallies[tally], 1, __ATOMIC_RELAXED);
}

/* The file stays open until a call says that its display has gone. */
static void with_file(enum tally tally, int (*use)(int fd, int who), int who)
{
	int fd = -1;

	while (now() < end) {
		if (fd < 0)
			fd = open(getenv("DEV"), O_RDWR);
		if (fd >= 0 && use(fd, who) >= 0) {
			count(tally);
		} else if (fd >= 0) {
			count(errno == ENODEV ? ORPHANS : ERRORS);
			close(fd);
			fd = -1;
		}
		usleep(below(40000));
	}
}

/* Eight of one letter, spread over the longest write that has to stay whole. */
static int write_letters(int fd, int who)
{
	char bytes[4096];
	int i;

	memset(bytes, 0x7f, sizeof(bytes));
	bytes[0] = '\f';
	for (i = 1; i <= LETTERS; i++)
		bytes[i * sizeof(bytes) / LETTERS - 1] = 'S' + who;
	return write(fd, bytes, sizeof(bytes)) < 0 ? -1 : below(8) ? 0 : fsync(fd);
}

static int check_letters(int fd, int who)
{
	char view[VIEW_SIZE] = "", *first;
	int found = 0, i;

	if (pread(fd, view, sizeof(view) - 1, 0) < 0)
		return -1;
	first = strpbrk(view, "STUVWXYZ");
	for (i = 0; view[i]; i++)
		found += view[i] >= 'S' && view[i] <= 'Z';
	if (found && (found != LETTERS || strspn(view, (char []){ *first, 0 }) != LETTERS))
		count(TORN);
	return 0;
}

static int send_ioctl(int fd, int who)
{
	struct gpiolcd_glyph glyph = { .slot = below(8), .rows = { below(32) } };
	struct gpiolcd_shift shift = { below(2), below(9) - 4 };
	struct gpiolcd_cursor cursor = { below(8), 0 };
	struct gpiolcd_ram ram = { .length = 8 };
	__u32 mode = below(8);
	const struct { unsigned long request; void *argument; } calls[] = {
		{ GPIOLCD_SET_GLYPH, &glyph }, { GPIOLCD_RELEASE_GLYPH, &glyph },
		{ GPIOLCD_SHIFT, &shift }, { GPIOLCD_SET_CURSOR, &cursor },
		{ GPIOLCD_GET_CURSOR, &cursor }, { GPIOLCD_SET_MODE, &mode },
		{ GPIOLCD_CLEAR }, { GPIOLCD_HOME }, { GPIOLCD_RESET }, { GPIOLCD_READ_RAM, &ram },
	};
	int i = below(COUNT(calls));

	if (!below(8))
		return write(fd, below(2) ? "\e[L*" : "\e[L-", 4);
	return ioctl(fd, calls[i].request, calls[i].argument) && errno != EOPNOTSUPP ? -1 : 0;
}

static void change_settings(int first, int choices)
{
	static const char *const settings[][2] = {
		{ "line1", "a long status row that has to scroll: żółć 0123456789 0123456789" },
		{ "line2", "another long status row that has to scroll: Жук 0123456789" },
		{ "scroll_step_ms", "10" },
		{ "model", "nhd-0108cz-fl-gbw" }, { "model", "nhd-0116gz-fso-fbw" },
		{ "model", "nhd-0220gz-fsw-gbw-l" }, { "geometry", "20x4" }, { "rom", "a02" },
		{ "refresh_ms", "200" }, { "backlight", "50" }, { "contrast", "70" },
		{ "contrast_source", "regulator" }, { "contrast_source", "dac" },
		{ "halt_text", "bye" }, { "self_test", "1" },
	};

	while (now() < end) {
		int i = first + below(choices ?: COUNT(settings) - first);

		if (!store("SYS", settings[i][0], "%s", settings[i][1]))
			count(STORES);
		usleep(below(60000));
	}
}

static void rebind(void)
{
	setenv("DRIVER", "/sys/bus/platform/drivers/gpiolcd", 1);
	while (now() < end) {
		usleep(300000 + below(900000));
		count(store("DRIVER", "unbind", node) || store("DRIVER", "bind", node) ? ERRORS :
											 REBINDS);
	}
}

static void play(int role)
{
	seed(role + 1);
	if (role < WRITERS)
		with_file(WRITES, write_letters, role);
	else if (role == WRITERS)
		with_file(READS, check_letters, 0);
	else if (role == WRITERS + 1)
		with_file(IOCTLS, send_ioctl, 0);
	else if (role == WRITERS + 2)
		change_settings(0, 3);
	else if (role == WRITERS + 3)
		change_settings(3, 0);
	else
		rebind();
	exit(0);
}

int main(int argc, char **argv)
{
	int role, status;

	node = argv[1];
	end = now() + atoi(argv[2]) * 1000 * MS;
	tallies = mmap(NULL, TALLIES * sizeof(int), PROT_READ | PROT_WRITE,
		       MAP_SHARED | MAP_ANONYMOUS, -1, 0);

	for (role = 0; role < WRITERS + 5; role++)
		if (!fork())
			play(role);
	while (wait(&status) > 0)
		if (status)
			count(ERRORS);

	for (role = 0; role < TALLIES; role++)
		printf("%d%c", tallies[role], role + 1 < TALLIES ? ' ' : '\n');
	return 0;
}
