// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear, cursor, get, set and info. */
#include <glob.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "lcdctl.h"

static int clear(int argc, char **argv)
{
	static const struct option options[] = { { "row", 1, NULL, 'r' }, { } };
	struct display display;
	const char *row = NULL;

	while (next_option(argc, argv, "r:", options) != -1)
		row = optarg;
	expect_arguments(argc, 0, 0);

	display = display_open(O_WRONLY);
	if (row)
		attribute_set(text_of("line%d", parse_number("--row", row, 1, display.info.rows)),
			      "");
	else
		display_ioctl(&display, GPIOLCD_CLEAR, NULL);
	return display_close(&display);
}

const struct command clear_command = {
	"clear", clear, "erase the display, or one row",
	"[--row N]\n"
};

static int cursor(int argc, char **argv)
{
	static const char *const styles[] = { "off", "on", "blink", NULL };
	static const __u32 style_modes[] = { 0, GPIOLCD_MODE_CURSOR, GPIOLCD_MODE_BLINK };
	struct gpiolcd_cursor position;
	struct display display;
	struct winsize size;
	__u32 mode;

	no_options(argc, argv, 0, 2);
	display = display_open(optind < argc ? O_WRONLY : O_RDONLY);

	if (optind == argc) {
		display_ioctl(&display, GPIOLCD_GET_CURSOR, &position);
		printf("%u %u\n", position.row + 1, position.col + 1);
	} else if (optind + 1 == argc) {
		display_ioctl(&display, GPIOLCD_GET_MODE, &mode);
		mode &= ~(GPIOLCD_MODE_CURSOR | GPIOLCD_MODE_BLINK);
		mode |= style_modes[parse_word("the cursor", argv[optind], styles)];
		display_ioctl(&display, GPIOLCD_SET_MODE, &mode);
	} else {
		display_ioctl(&display, TIOCGWINSZ, &size);
		position.row = parse_number("the row", argv[optind++], 1, size.ws_row) - 1;
		position.col = parse_number("the column", argv[optind], 1, display.info.cols) - 1;
		display_ioctl(&display, GPIOLCD_SET_CURSOR, &position);
	}
	return display_close(&display);
}

const struct command cursor_command = {
	"cursor", cursor, "move, show or hide the cursor, or say where it is",
	"[ROW COLUMN | on | off | blink]\n\nRows and columns count from 1, within terminal_rows.\n"
};

/* The names of the display's attributes, the counters last; ends with NULL. */
static char **attribute_names(void)
{
	size_t skip = strlen(attribute_path("")), i, count = 0;
	static glob_t found;
	struct stat status;
	char **names;

	glob(attribute_path("*"), 0, NULL, &found);
	glob(attribute_path("statistics/*"), GLOB_APPEND, NULL, &found);
	names = calloc(found.gl_pathc + 1, sizeof(*names));
	if (!names)
		die_errno("listing the attributes");

	for (i = 0; i < found.gl_pathc; i++) {
		char *name = found.gl_pathv[i] + skip;

		if (!lstat(found.gl_pathv[i], &status) && S_ISREG(status.st_mode) &&
		    strcmp(name, "uevent") && strcmp(name, "dev"))
			names[count++] = name;
	}
	return names;
}

static const char *find_attribute(const char *wanted)
{
	char **name;

	for (name = attribute_names(); *name; name++)
		if (!strcmp(last_part(*name), wanted))
			return *name;
	die(STATUS_USAGE, "no attribute '%s'; 'lcdctl get' lists them", wanted);
}

static char *attribute_get(const char *name)
{
	char *path = attribute_path(name), *value = read_line(path);

	if (!value)
		die_errno("%s", path);
	return value;
}

static int get(int argc, char **argv)
{
	char **name;

	no_options(argc, argv, 0, 1);
	if (optind < argc)
		puts(attribute_get(find_attribute(argv[optind])));
	else
		for (name = attribute_names(); *name; name++)
			printf("%s=%s\n", last_part(*name), attribute_get(*name));
	return STATUS_OK;
}

const struct command get_command = {
	"get", get, "print an attribute, or all of them",
	"[ATTRIBUTE]\n"
};

static int set(int argc, char **argv)
{
	struct stat status;
	const char *name;

	no_options(argc, argv, 2, 2);
	name = find_attribute(argv[optind]);
	if (!stat(attribute_path(name), &status) && !(status.st_mode & 0200))
		die(STATUS_USAGE, "%s can only be read", argv[optind]);
	attribute_set(name, argv[optind + 1]);
	return STATUS_OK;
}

const struct command set_command = {
	"set", set, "change an attribute, such as contrast or backlight",
	"ATTRIBUTE VALUE\n\n'lcdctl get' lists the attributes.\n"
};

static void print_json_character(u32 ch, void *unused)
{
	if (ch > 0xffff)
		printf("\\u%04x\\u%04x", 0xd7c0 + (ch >> 10), 0xdc00 + (ch & 0x3ff));
	else if (ch < ' ' || ch > '~' || ch == '"' || ch == '\\')
		printf("\\u%04x", ch);
	else
		putchar(ch);
}

/* What users write is a string even if it looks like a number. */
static void print_json_value(const char *name, const char *value)
{
	if (*value && !value[strspn(value, "0123456789")] && strncmp(name, "line", 4) &&
	    !strstr(name, "_text")) {
		fputs(value, stdout);
	} else {
		putchar('"');
		decode_text(value, strlen(value), print_json_character, NULL);
		putchar('"');
	}
}

static void print_abilities(const struct gpiolcd_info *info, const char *quote)
{
	static const char *const names[] = {
		"backlight", "dimming", "contrast", "read-back", "8-bit", "two-controllers",
		"split-row",
	};
	const char *separator = "";
	size_t bit;

	for (bit = 0; bit < ARRAY_SIZE(names); bit++) {
		if (info->abilities & BIT(bit)) {
			printf("%s%s%s%s", separator, quote, names[bit], quote);
			separator = ", ";
		}
	}
}

static int info(int argc, char **argv)
{
	static const struct option options[] = { { "json", 0, NULL, 'j' }, { } };
	struct display display;
	bool json = false;
	char **name;

	while (next_option(argc, argv, "j", options) != -1)
		json = true;
	expect_arguments(argc, 0, 0);
	display = display_open(O_RDONLY);

	if (!json) {
		printf("%s: %s, %s, ROM %s\nAbilities: %s", display_path(), display.info.model,
		       attribute_get("geometry"), display.info.rom,
		       display.info.abilities ? "" : "none");
		print_abilities(&display.info, "");
		putchar('\n');
		return STATUS_OK;
	}

	printf("{\n  \"device\": \"%s\",\n  \"abilities\": [", display_path());
	print_abilities(&display.info, "\"");
	putchar(']');
	for (name = attribute_names(); *name; name++) {
		printf(",\n  \"%s\": ", last_part(*name));
		print_json_value(*name, attribute_get(*name));
	}
	puts("\n}");
	return STATUS_OK;
}

const struct command info_command = {
	"info", info, "say what the display is",
	"[--json]\n\n  -j, --json   as one object, with every attribute\n"
};
