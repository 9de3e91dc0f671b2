// SPDX-License-Identifier: GPL-2.0
/* Finds the command, and handles the options that every command has. */
#include "lcdctl.h"

static const struct command *const commands[] = {
	&attach_command, &detach_command, &setup_command, &doctor_command, &print_command,
	&clear_command, &cursor_command, &bar_command, &big_command, &glyph_command, &font_command,
	&show_command, &info_command, &get_command, &set_command, &save_command, &restore_command,
};

static const struct command *command;

bool display_chosen;

static void print_help(FILE *to)
{
	size_t i;

	if (command) {
		fprintf(to, "Usage: lcdctl %s %s", command->name, command->help);
		return;
	}

	fputs("Usage: lcdctl [-d DISPLAY] COMMAND [ARGUMENT...]\n\n", to);
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(to, "  %-8s%s\n", commands[i]->name, commands[i]->summary);
	fputs("\n  -d, --device N   use /dev/lcdN; the default is $LCDCTL_DEVICE, or 0\n"
	      "  -h, --help       say more about a command\n"
	      "  -V, --version\n\n"
	      "Exit status: 0 done, 1 failed, 2 wrong usage, 3 no display, 4 no permission.\n", to);
}

static void choose_display(const char *name)
{
	const char *number = strncmp(name, "/dev/", 5) ? name : name + 5;

	display_number = parse_number("the display's number",
				      strncmp(number, "lcd", 3) ? number : number + 3, 0,
				      MAX_DISPLAYS - 1);
	display_chosen = true;
}

static const char *help_hint(void)
{
	return command ? text_of("see 'lcdctl %s --help'", command->name) : "see 'lcdctl --help'";
}

/* getopt_long(), with --device and --help added and seen to. */
int next_option(int argc, char **argv, const char *letters, const struct option *options)
{
	struct option all[48] = { { "device", 1, NULL, 'd' }, { "help", 0, NULL, 'h' } };
	const char *spec = text_of("%s:d:h%s", command ? "" : "+", letters);
	int i, option;

	for (i = 0; options && options[i].name; i++)
		all[i + 2] = options[i];

	while ((option = getopt_long(argc, argv, spec, all, NULL)) == 'd')
		choose_display(optarg);

	if (option == 'h') {
		print_help(stdout);
		exit(STATUS_OK);
	}
	if (option == ':')
		die(STATUS_USAGE, "%s needs a value; %s", argv[optind - 1], help_hint());
	if (option == '?' && optopt && optopt < 128)
		die(STATUS_USAGE, "no option -%c (put -- before text that starts with a dash); %s",
		    optopt, help_hint());
	if (option == '?')
		die(STATUS_USAGE, "no option %s; %s", argv[optind - 1], help_hint());
	return option;
}

/* After the options, so many arguments have to be left. */
void expect_arguments(int argc, int least, int most)
{
	if (argc - optind < least || argc - optind > most)
		die(STATUS_USAGE, "too %s arguments; %s", argc - optind < least ? "few" : "many",
		    help_hint());
}

void no_options(int argc, char **argv, int least, int most)
{
	next_option(argc, argv, "", NULL);
	expect_arguments(argc, least, most);
}

int main(int argc, char **argv)
{
	static const struct option options[] = { { "version", 0, NULL, 'V' }, { } };
	const char *device = getenv("LCDCTL_DEVICE");
	size_t i;
	int status;

	if (device && *device)
		choose_display(device);
	if (next_option(argc, argv, "V", options) == 'V')
		return puts("lcdctl " VERSION) < 0;
	if (optind == argc) {
		print_help(stderr);
		return STATUS_USAGE;
	}

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[optind], commands[i]->name))
			command = commands[i];
	if (!command)
		die(STATUS_USAGE, "no command '%s'; %s", argv[optind], help_hint());

	argc -= optind;
	argv += optind;
	optind = 0;
	status = command->run(argc, argv);
	if (fflush(stdout))
		die_errno("standard output");
	return status;
}
