// SPDX-License-Identifier: GPL-2.0
/* lcdctl restore */
#include <getopt.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "controller/op.h"
#include "display/settings.h"

static int restore(int argc, char **argv)
{
	static const struct option options[] = { { "dry-run", 0, NULL, 'n' }, { } };
	bool dry_run = false;
	const char *path;

	while (next_option(argc, argv, "n", options) != -1)
		dry_run = true;
	expect_arguments(argc, 0, 1);
	path = optind < argc ? argv[optind] : saved_path(chosen_display());
	if (optind == argc && access(path, F_OK))
		die(STATUS_FAILED, "there is no %s; 'sudo lcdctl save' writes it", path);
	return dry_run ? print_saved(path) : restore_settings(chosen_display(), path);
}

const struct command restore_command = {
	"restore", restore, "apply the saved settings",
	"[--dry-run] [FILE]\n\n"
	"Applies " ETC_DIR "/lcdN.conf, as udev does whenever the display appears; or FILE.\n"
	"A bad line is named and the rest applies, with exit status 1.\n\n"
	"  -n, --dry-run   only print the settings, as they are understood\n"
};
