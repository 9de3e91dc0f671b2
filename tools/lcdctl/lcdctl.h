/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>
#include <unistd.h>

#include "controller/model.h"
#include "text/screen.h"

#define CLASS_DIR	"/sys/class/gpiolcd"
#define ETC_DIR		"/etc/gpiolcd"
#define MAX_DISPLAYS	32
#define ATTRIBUTE(...)	__attribute__((__VA_ARGS__))
#define PRINTF(n, first) ATTRIBUTE(format(printf, n, first))

enum status {
	STATUS_OK,
	STATUS_FAILED,
	STATUS_USAGE,
	STATUS_NO_DISPLAY,
	STATUS_NO_PERMISSION,
};

/**
 * struct command - one of lcdctl's commands
 * @name: its word
 * @run: gets the arguments from that word on; returns the exit status
 * @summary: one line about it
 * @help: its usage, and the rest of what --help prints
 */
struct command {
	const char *name;
	int (*run)(int argc, char **argv);
	const char *summary;
	const char *help;
};

extern const struct command print_command, clear_command, cursor_command, get_command,
	set_command, info_command, bar_command, big_command, glyph_command, show_command,
	setup_command, doctor_command, attach_command, detach_command, save_command,
	restore_command, font_command;

/* main.c */
extern bool display_chosen;

int next_option(int argc, char **argv, const char *letters, const struct option *options);
void expect_arguments(int argc, int least, int most);
void no_options(int argc, char **argv, int least, int most);

/* util.c: all of these end the program if they fail, unless they say otherwise. */
extern const char *message_place;

PRINTF(1, 2) void say(const char *format, ...);
PRINTF(2, 3) ATTRIBUTE(noreturn) void die(enum status status, const char *format, ...);
PRINTF(1, 2) ATTRIBUTE(noreturn) void die_errno(const char *format, ...);
PRINTF(1, 2) char *text_of(const char *format, ...);
int parse_number(const char *what, const char *text, int least, int most);
int parse_word(const char *what, const char *text, const char *const *words);
char *read_file(const char *path, size_t *size);
char *read_line(const char *path);
char **matches(const char *pattern);
const char *last_part(const char *path);
const char *link_name(const char *path);
bool in_child(int *status);
bool run_program(const char *name, const char *first, const char *second);

/* display.c */
struct display {
	int fd;
	struct gpiolcd_info info;
};

extern int display_number;

char *display_path(void);
bool display_is_plain_file(void);
char *attribute_path(const char *name);
struct display display_open(int flags);
void display_ioctl(const struct display *display, unsigned long request, void *argument);
void display_write(const struct display *display, const char *bytes, size_t count);
void display_place(const struct display *display, int row, int column, const char *text);
int display_close(const struct display *display);
void attribute_set(const char *name, const char *value);

/* input.c */
typedef void character_fn(u32 ch, void *context);

void read_text(const char *path, const char *encoding, character_fn *take, void *context);
void decode_text(const char *bytes, size_t count, character_fn *take, void *context);

/* Ends each piece of the input, after which reading may block. */
#define INPUT_PAUSE	0xffffffff

/* settings.c */
char *saved_path(void);
int restore_settings(const char *path);
bool settings_are_sound(const char *path);

/* svg.c */
void draw_svg(const struct display *display, const u32 *cells);

/* patterns.c */
int show_patterns(const char *which);

#endif
