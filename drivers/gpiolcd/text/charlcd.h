/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CHARLCD_H
#define GPIOLCD_CHARLCD_H

#include "screen.h"

/* The in-tree protocol gives up on a sequence this many bytes after its ESC. */
#define GPIOLCD_CHARLCD_LIMIT	24

/* What has come after ESC [ L so far. */
struct gpiolcd_command {
	char text[GPIOLCD_CHARLCD_LIMIT - 2 + 1];
	u8 length;
};

enum gpiolcd_command_state {
	GPIOLCD_COMMAND_INCOMPLETE,
	GPIOLCD_COMMAND_COMPLETE,
	GPIOLCD_COMMAND_UNKNOWN,
	GPIOLCD_COMMAND_TOO_LONG,
};

/* A stream of the in-tree protocol; all zeros at its start. */
struct gpiolcd_charlcd {
	u8 state;
	u8 length;
	struct gpiolcd_command command;
};

enum gpiolcd_command_state gpiolcd_command_add(struct gpiolcd_command *command, u8 byte);
void gpiolcd_command_run(const struct gpiolcd_command *command, struct gpiolcd_screen *screen);
void gpiolcd_charlcd_write(struct gpiolcd_charlcd *stream, struct gpiolcd_screen *screen,
			   const u8 *bytes, size_t count);

#endif
