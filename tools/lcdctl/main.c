// SPDX-License-Identifier: GPL-2.0
/* Finds the command that the arguments name, and runs it. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"

static const struct command help_command;

static const struct command *const commands[] = {
	&attach_command, &detach_command, &setup_command, &overlay_command, &doctor_command,
	&print_command,
	&clear_command, &cursor_command, &bar_command, &big_command, &glyph_command, &font_command,
	&key_command, &menu_command, &input_command, &alert_command,
	&show_command, &info_command, &get_command, &set_command, &save_command, &restore_command,
	&help_command,
};

static const char *overview(void)
{
	const char *text = "Usage: lcdctl [-d DISPLAY] COMMAND [ARGUMENT...]\n\n";
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		text = text_of("%s  %-8s%s\n", text, commands[i]->name, commands[i]->summary);
	return text_of("%s\n  -d, --device N   use /dev/lcdN; the default is $LCDCTL_DEVICE, or 0\n"
		       "  -h, --help       explain a command, as in 'lcdctl print --help'\n"
		       "  -V, --version    print the version\n\n"
		       "Exit status: 0 done, 1 failed, 2 wrong usage, 3 no display, 4 no permission.\n",
		       text);
}

/* Run the command that @argv[0] names. Returns its exit status. */
static int run_command(int argc, char **argv)
{
	const struct command *command = NULL;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[0], commands[i]->name))
			command = commands[i];
	if (!command)
		die(STATUS_USAGE, "there is no command '%s'; see 'lcdctl --help'", argv[0]);

	begin_options(command->name, text_of("Usage: lcdctl %s %s%s", command->name, command->help,
					     command->lists ? command->lists(command->name) : ""));
	return command->run(argc, argv);
}

static int run_help(int argc, char **argv)
{
	no_options(argc, argv, 0, 1);
	if (optind < argc)
		return run_command(2, (char *[]) { argv[optind], "--help", NULL });
	fputs(overview(), stdout);
	return STATUS_OK;
}

static const struct command help_command = {
	"help", run_help, "list the commands, or explain one",
	"[COMMAND]\n"
};

int main(int argc, char **argv)
{
	static const struct option options[] = { { "version", 0, NULL, 'V' }, { } };
	const char *device = getenv("LCDCTL_DEVICE");
	int status;

	begin_options(NULL, overview());
	if (device && *device)
		choose_display(device);
	if (next_option(argc, argv, "V", options) == 'V')
		return puts("lcdctl " VERSION) < 0;
	if (optind == argc) {
		fputs(overview(), stderr);
		return STATUS_USAGE;
	}

	status = run_command(argc - optind, argv + optind);
	if (fflush(stdout))
		die_errno("standard output");
	return status;
}
