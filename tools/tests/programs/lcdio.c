// SPDX-License-Identifier: GPL-2.0
/*
 * System calls for shell tests: lcdio [-r|-w|-n|-s] FILE STEP...
 *
 * Opens FILE once (read-only, write-only, non-blocking or synchronous), and takes
 * each step in turn. Prints what they find, and the name of each error, on one line.
 * Exits with 1 if there was an error.
 */
#include <poll.h>
#include <time.h>

#include "harness.h"

static int fd;
static long numbers[12];

static void parse_numbers(const char *text)
{
	char *end;
	int i;

	memset(numbers, 0, sizeof(numbers));
	for (i = 0; *text && i < COUNT(numbers); i++, text = end + !!*end)
		numbers[i] = strtoll(text, &end, 0);
}

static int info(void)
{
	struct gpiolcd_info info;

	return ioctl(fd, GPIOLCD_GET_INFO, &info) ?:
	       !printf("%ux%u %s %s abilities=%#x glyphs=%#x;", info.cols, info.rows, info.model,
		       info.rom, info.abilities, info.user_glyphs);
}

static int winsize(void)
{
	struct winsize size;

	return ioctl(fd, TIOCGWINSZ, &size) ?: !printf("%ux%u;", size.ws_col, size.ws_row);
}

static int cursor(unsigned long request)
{
	struct gpiolcd_cursor cursor = { numbers[0], numbers[1] };

	return ioctl(fd, request, &cursor) ?:
	       request == GPIOLCD_GET_CURSOR && !printf("%u,%u;", cursor.col, cursor.row);
}

static void print_bytes(const __u8 *bytes, int count)
{
	while (count--)
		printf("%02x", *bytes++);
	putchar(';');
}

/* The numbers are the slot, eight rows, and the reserved field. */
static int glyph(unsigned long request)
{
	struct gpiolcd_glyph glyph = { .slot = numbers[0], .reserved = numbers[9] };
	int i;

	for (i = 0; i < 8; i++)
		glyph.rows[i] = numbers[i + 1];
	if (ioctl(fd, request, &glyph))
		return -1;
	if (request == GPIOLCD_GET_GLYPH)
		print_bytes(glyph.rows, 8);
	return 0;
}

/* The numbers are the count, the first code point, the step to the next, a row, and reserved. */
static int font(unsigned long request)
{
	struct gpiolcd_font font = { .count = numbers[0], .reserved = numbers[4] };
	struct gpiolcd_character *characters = font.characters;
	int i;

	for (i = 0; i < GPIOLCD_FONT_SIZE; i++) {
		characters[i].code_point = numbers[1] + i * numbers[2];
		characters[i].rows[0] = numbers[3];
		characters[i].rows[6] = i / 32;
		characters[i].rows[7] = i % 32;
	}
	if (ioctl(fd, request, &font))
		return -1;
	if (request == GPIOLCD_GET_FONT) {
		printf("%u,%x,", font.count, characters[0].code_point);
		print_bytes(characters[0].rows, 8);
	}
	return 0;
}

static int mode(unsigned long request)
{
	__u32 mode = numbers[0];

	return ioctl(fd, request, &mode) ?: request == GPIOLCD_GET_MODE && !printf("%#x;", mode);
}

static int read_ram(void)
{
	struct gpiolcd_ram ram = { numbers[0], numbers[1], numbers[2], numbers[3], { numbers[4] } };

	if (ioctl(fd, GPIOLCD_READ_RAM, &ram))
		return -1;
	print_bytes(ram.data, ram.length);
	return 0;
}

/* Says whether the backlight was asleep. */
static int wake(void)
{
	struct timespec before;
	__u64 woken;

	clock_gettime(CLOCK_MONOTONIC, &before);
	return ioctl(fd, GPIOLCD_WAKE, &woken) ?:
	       !printf(woken >= before.tv_sec * 1000000000ULL + before.tv_nsec ? "dark;" : "lit;");
}

/* The first row of the simulator's panel. Forking a shell for it would close the file. */
static int shown(void)
{
	char view[VIEW_SIZE];
	int length = strcspn(load("SIM", "text", view), "\n");

	while (length && view[length - 1] == ' ')
		length--;
	return !printf("%.*s;", length, view);
}

/* The numbers are the offset, or -1 to use read(), and the length. */
static int read_text(void)
{
	char text[64];
	int length = numbers[0] < 0 ? read(fd, text, numbers[1]) :
				      pread(fd, text, numbers[1], numbers[0]);

	return length < 0 ? -1 : !printf("%.*s;", length, text);
}

/* Waits for a change of an attribute that has been read, for at most so many milliseconds. */
static int wait_for_change(void)
{
	struct pollfd attribute = { fd, POLLPRI };
	int ready = poll(&attribute, 1, numbers[0]);

	return ready < 0 ? -1 : !printf(ready ? "changed;" : "unchanged;");
}

static int step(const char *word, const char *text)
{
	struct gpiolcd_shift shift = { numbers[0], numbers[1] };
	char byte;

#define STEP(name, call) do { if (!strcmp(word, name)) ret = (call), known = true; } while (0)
	bool known = false;
	int ret = 0;

	STEP("write", write(fd, text, strlen(text)));
	STEP("write-bad-address", write(fd, (void *)numbers[0], 8));
	STEP("read", read(fd, &byte, 1));
	STEP("read-text", read_text());
	STEP("poll", wait_for_change());
	STEP("seek", lseek(fd, numbers[0], SEEK_SET));
	STEP("fsync", fsync(fd));
	STEP("close", close(fd));
	STEP("sleep", usleep(numbers[0] * 1000));
	STEP("alarm", ualarm(numbers[0] * 1000, 0));
	STEP("sh", system(text));
	STEP("panic", write(open("/proc/sysrq-trigger", O_WRONLY), "c", 1));
	STEP("suspend", write(open("/sys/power/state", O_WRONLY), "freeze", 6));
	STEP("shown", shown());
	STEP("info", info());
	STEP("winsize", winsize());
	STEP("get-cursor", cursor(GPIOLCD_GET_CURSOR));
	STEP("set-cursor", cursor(GPIOLCD_SET_CURSOR));
	STEP("get-glyph", glyph(GPIOLCD_GET_GLYPH));
	STEP("set-glyph", glyph(GPIOLCD_SET_GLYPH));
	STEP("release-glyph", glyph(GPIOLCD_RELEASE_GLYPH));
	STEP("get-font", font(GPIOLCD_GET_FONT));
	STEP("set-font", font(GPIOLCD_SET_FONT));
	STEP("get-mode", mode(GPIOLCD_GET_MODE));
	STEP("set-mode", mode(GPIOLCD_SET_MODE));
	STEP("clear", ioctl(fd, GPIOLCD_CLEAR));
	STEP("home", ioctl(fd, GPIOLCD_HOME));
	STEP("shift", ioctl(fd, GPIOLCD_SHIFT, &shift));
	STEP("reset", ioctl(fd, GPIOLCD_RESET));
	STEP("lend-bus", ioctl(fd, GPIOLCD_LEND_BUS));
	STEP("popup", ioctl(fd, GPIOLCD_SET_POPUP, &(__u32) { numbers[0] }));
	STEP("wake", wake());
	STEP("read-ram", read_ram());
	STEP("null-ioctl", ioctl(fd, numbers[0], NULL));
	if (!known)
		errx(2, "no step %s", word);
	return ret;
}

int main(int argc, char **argv)
{
	char option = *argv[1] == '-' ? (*++argv)[1] : 0;
	bool failed = false;

	setbuf(stdout, NULL);
	fd = open(*++argv, option == 'r' ? O_RDONLY : option == 'n' ? O_WRONLY | O_NONBLOCK :
			   option == 's' ? O_WRONLY | O_SYNC : option == 'w' ? O_WRONLY : O_RDWR);
	if (fd < 0)
		return !!printf("%s;", strerrorname_np(errno));

	while (*++argv) {
		char *text = *argv, *word = strsep(&text, ":");

		parse_numbers(text ?: "");
		if (step(word, text) < 0) {
			printf("%s;", strerrorname_np(errno));
			failed = true;
		}
	}
	return failed;
}
