// SPDX-License-Identifier: GPL-2.0
/* lcdctl get */
#include <getopt.h>
#include <stdio.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "display/attributes.h"

static int get(int argc, char **argv)
{
	char **name;
	int number;

	no_options(argc, argv, 0, 1);
	number = chosen_display();
	if (optind < argc)
		puts(attribute_get(number, find_attribute(number, argv[optind])));
	else
		for (name = attribute_names(number); *name; name++)
			printf("%s=%s\n", last_part(*name), attribute_get(number, *name));
	return STATUS_OK;
}

const struct command get_command = {
	"get", get, "print an attribute, or all of them",
	"[ATTRIBUTE]\n"
};
