// SPDX-License-Identifier: GPL-2.0
/* lcdctl save */
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/options.h"
#include "commands/command.h"
#include "display/display.h"
#include "display/settings.h"

static int save(int argc, char **argv)
{
	struct display display;
	const char *path;
	char *text;

	no_options(argc, argv, 0, 1);
	path = optind < argc ? argv[optind] : saved_path(chosen_display());
	display = display_open(chosen_display(), O_RDONLY);
	text = settings_text(&display);

	if (!strcmp(path, "-"))
		return fputs(text, stdout) < 0;
	if (optind == argc)
		make_folder(ETC_DIR);
	replace_file(path, text, strlen(text));
	printf("Wrote %s\n", path);
	return STATUS_OK;
}

const struct command save_command = {
	"save", save, "keep the settings for whenever the display appears",
	"[FILE]\n\n"
	"Writes the contrast and the other settings, and the taught font, to\n"
	ETC_DIR "/lcdN.conf, which you may edit; or to FILE, or with - to standard output.\n"
};
