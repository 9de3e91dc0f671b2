/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#define ENCODING_HELP \
	"      --encoding NAME\n" \
	"                  that of the input, if it is not UTF-8, UTF-16, UTF-32 or Windows-1252\n"

/**
 * struct command - one of lcdctl's commands
 * @name: what the user types
 * @run: gets the arguments from @name on; returns the exit status
 * @summary: its line in the list of commands
 * @help: its usage, and the rest of what --help prints
 * @lists: returns the lists that --help prints after that; may be NULL
 */
struct command {
	const char *name;
	int (*run)(int argc, char **argv);
	const char *summary;
	const char *help;
	const char *(*lists)(const char *command);
};

extern const struct command print_command, clear_command, cursor_command, get_command,
	set_command, info_command, bar_command, big_command, glyph_command, show_command,
	setup_command, doctor_command, attach_command, detach_command, save_command,
	restore_command, overlay_command, font_command, key_command, menu_command,
	input_command, alert_command;

#endif
