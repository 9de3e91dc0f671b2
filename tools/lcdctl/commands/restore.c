// SPDX-License-Identifier: GPL-2.0
/* lcdctl restore */
#include <getopt.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "display/node.h"
#include "display/settings.h"
#include "formats/input.h"

static int restore_all(void)
{
	int number, status = STATUS_OK;

	for (number = 0; number < MAX_DISPLAYS; number++)
		if (display_device(number) && !access(saved_path(number), F_OK) &&
		    in_child(&status))
			exit(restore_settings(number, saved_path(number)));
	return status;
}

static int run_restore(int argc, char **argv)
{
	static const struct option options[] = {
		{ "all", 0, NULL, 'a' }, { "dry-run", 0, NULL, 'n' },
		{ "encoding", 1, NULL, 'E' }, { }
	};
	bool all = false, dry_run = false;
	const char *path;
	int option;

	while ((option = next_option(argc, argv, "an", options)) != -1) {
		if (option == 'E')
			input_encoding = optarg;
		else
			*(option == 'a' ? &all : &dry_run) = true;
	}
	expect_arguments(argc, 0, !all);
	if (all && dry_run)
		die(STATUS_USAGE, "give --all or --dry-run, not both");
	if (all)
		return restore_all();

	path = optind < argc ? argv[optind] : saved_path(chosen_display());
	if (optind == argc && access(path, F_OK))
		die(STATUS_FAILED, "there is no %s; 'sudo lcdctl save' writes it", path);
	return (dry_run ? print_saved : restore_settings)(chosen_display(), path);
}

const struct command restore_command = {
	"restore", run_restore, "apply the saved settings",
	"[--dry-run] [FILE] | --all\n\n"
	"Applies the settings that 'lcdctl save' wrote to " ETC_DIR "/lcdN.conf, or to FILE.\n"
	"The former also happens by itself whenever the display appears. If a line is wrong, it\n"
	"says which, applies the others, and exits with 1.\n\n"
	"  -a, --all       do so for every display that has saved settings\n"
	"  -n, --dry-run   only check the file, and print the settings that it would apply\n"
	ENCODING_HELP
};
