// SPDX-License-Identifier: GPL-2.0
/* Reads a Raspberry Pi's config.txt as its firmware does, and changes one display's lines. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/util.h"
#include "base/words.h"
#include "boot/block.h"
#include "boot/configtxt.h"
#include "boot/filters.h"

/* Debian generates config.txt at each upgrade, and appends this file to it. */
#define DEBIAN_CUSTOM_FILE	"/etc/default/raspi-firmware-custom"

/* A file is read each time that it is included, and a few files could multiply that without end. */
#define MAX_INCLUDES	100

/**
 * struct line - a line of a file
 * @text: the line as the file has it, with its line ending
 * @place: its file and its number, for messages
 * @overlay: the display's overlay that it names or gives parameters to, or NULL
 * @others: its parameters that are not that overlay's, each with a comma before it
 * @next: the next
 */
struct line {
	const char *text, *place;
	const struct overlay *overlay;
	const char *others;
	struct line *next;
};

/**
 * struct config_file - config.txt, or another file with such lines
 * @path: where it is
 * @real_path: the same, without links or dots
 * @has_mark: it starts with a byte-order mark
 * @lines: its lines
 * @gets_block: the display's marked block belongs in this file
 * @is_open: it is being read
 * @next: the next
 */
struct config_file {
	const char *path, *real_path;
	bool has_mark;
	struct line *lines;
	bool gets_block, is_open;
	struct config_file *next;
};

/**
 * struct reader - what earlier lines mean for the next
 * @config: the result
 * @overlay: the display's overlay that a dtparam goes to, or NULL
 * @filters: the conditional filters that are in force
 * @last_setting: the end of the list in @config, if known
 * @files_read: how many files have been read
 */
struct reader {
	struct config *config;
	struct overlay *overlay;
	struct filters filters;
	struct setting *last_setting;
	int files_read;
};

static void *allocate_zeroed(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die(STATUS_FAILED, "out of memory");
	return memory;
}

/* The last value that the parameter was given; "on" if it stands alone, NULL if it is absent. */
const char *value_of(const struct overlay *overlay, const char *parameter)
{
	char *rest = text_of("%s", overlay->parameters), *value;
	const char *found = NULL;

	while ((value = strsep(&rest, ",")))
		if (!strcmp(strsep(&value, "="), parameter))
			found = value ?: "on";
	return found;
}

bool is_on(const struct overlay *overlay, const char *parameter)
{
	return is_true(value_of(overlay, parameter));
}

/* The N of the /dev/lcdN that the overlay describes. */
int display_number(const struct overlay *overlay)
{
	const char *number = value_of(overlay, "number");

	return number ? strtol(number, NULL, 0) : is_on(overlay, "second");
}

static bool section_applies(const struct reader *reader)
{
	return filters_pass(&reader->filters);
}

/* tools/tests/host/boot-files.sh checks that this list has every parameter of our overlays. */
static bool is_display_parameter(const char *parameter)
{
	static const char *const ours[] = {
		"pin_* eight_bit bl_active_low no_bl rw_grounded read_back",
		"pwm_channel bl_pwm_channel two_pwms",
		"addr led_addr led_chip led_on_addr bus i2c-path cs upstream backpack sainsmart",
		"model module controller display_* split_row rom glyph_slots *_time_us",
		"vdd_microvolt second number auxdisplay boot_text",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(ours); i++)
		if (matches_any(parameter, ours[i]))
			return true;
	return false;
}

/* A parameter goes to the last overlay if that has one of the name, and else to the board. */
static void read_parameters(struct reader *reader, struct line *line, char *list,
			    bool on_overlay_line)
{
	struct overlay *overlay = reader->overlay;
	char *parameter;

	while ((parameter = strsep(&list, ","))) {
		const char *name;

		parameter += strspn(parameter, " \t");
		name = text_of("%.*s", (int)strcspn(parameter, "="), parameter);
		if (!*name)
			continue;
		if (overlay && (on_overlay_line || is_display_parameter(name)) &&
		    (section_applies(reader) || !overlay->applies)) {
			overlay->parameters = text_of("%s,%s", overlay->parameters, parameter);
			line->overlay = overlay;
			continue;
		}
		line->others = text_of("%s,%s", line->others, parameter);
		if (!strcmp(name, "audio") && section_applies(reader))
			reader->config->audio = is_true(parameter[5] ? parameter + 6 : "on");
	}
}

/* Takes the overlay's name from a dtoverlay line's value, and leaves its parameters or NULL. */
const char *overlay_name_in(char **value)
{
	char *name = strsep(value, ",:"), *c;

	/* The name is that of a file on FAT, where letter case does not matter. */
	for (c = name; *c; c++)
		*c = tolower((unsigned char)*c);
	if (matches_any(name, "*.dtbo"))
		name[strlen(name) - 5] = '\0';
	return name;
}

static void read_overlay(struct reader *reader, struct line *line, char *value)
{
	struct overlay **last = &reader->config->overlays;
	const char *name = overlay_name_in(&value);

	reader->overlay = NULL;
	if (!matches_any(name, "gpiolcd gpiolcd-i2c gpiolcd-plate gpiolcd-piface gpiolcd-spi") &&
	    !matches_any(name, "hd44780-lcd hd44780-i2c-lcd"))
		return;

	while (*last)
		last = &(*last)->next;
	*last = allocate_zeroed(sizeof(**last));
	**last = (struct overlay) {
		.name = name, .parameters = "", .applies = section_applies(reader),
	};
	reader->overlay = *last;
	line->overlay = *last;
	read_parameters(reader, line, value, true);
}

static void read_prefixes(struct reader *reader, const char *name, const char *value)
{
	struct config *config = reader->config;

	if (matches_any(name, "os_prefix"))
		config->os_prefixes = text_of("%s%s\n", config->os_prefixes, value);
	if (!section_applies(reader))
		return;
	if (matches_any(name, "os_prefix"))
		config->os_prefix = value;
	else if (matches_any(name, "overlay_prefix"))
		config->overlay_prefix = value;
	else if (matches_any(name, "upstream_kernel"))
		config->upstream = is_true(value);
}

static struct config_file *read_config_file(struct reader *reader, const char *path);

static void add_setting(struct reader *reader, struct setting setting)
{
	struct setting **last = reader->last_setting ? &reader->last_setting->next :
						       &reader->config->settings;

	while (*last)
		last = &(*last)->next;
	*last = allocate_zeroed(sizeof(**last));
	**last = setting;
	reader->last_setting = *last;
}

/* The setting of that name which counts, or NULL. */
const struct setting *last_setting(const struct config *config, const char *name)
{
	const struct setting *setting, *found = NULL;

	for (setting = config->settings; setting; setting = setting->next)
		if (matches_any(setting->name, name))
			found = setting;
	return found;
}

/* Returns the first # that starts the line or follows a blank, or else the end of @line. */
static const char *find_comment(const char *line)
{
	const char *c = strchrnul(line, '#');

	while (*c && c > line && !isblank((u8)c[-1]))
		c = strchrnul(c + 1, '#');
	return c;
}

/* The line without its comment and the blanks around it. */
static char *trim_line(const char *line)
{
	char *text = text_of("%s", line + strspn(line, " \t"));
	char *end = text + (find_comment(text) - text);

	while (end > text && isspace((unsigned char)end[-1]))
		end--;
	*end = '\0';
	return text;
}

static void read_setting(struct reader *reader, struct line *line)
{
	struct setting setting = { .text = trim_line(line->text), .place = line->place };
	char *value = trim_line(line->text);
	struct config *config = reader->config;

	if (*value == '[') {
		add_filter(&reader->filters, config->root,
			   text_of("%.*s", (int)strcspn(value + 1, "]"), value + 1));
		return;
	}
	setting.name = strsep(&value, "= \t");
	if (!value || reader->filters.none)
		return;
	value += strspn(value, "= \t");
	setting.value = text_of("%s", value);

	if (matches_any(setting.name, OVERLAY_SETTINGS))
		read_overlay(reader, line, value);
	else if (matches_any(setting.name, PARAMETER_SETTINGS))
		read_parameters(reader, line, value, false);
	else if (matches_any(setting.name, "include"))
		read_config_file(reader, text_of("%s/%s", config->folder, value));
	else
		read_prefixes(reader, setting.name, value);

	if (line->overlay)
		setting.value = line->others;
	if (section_applies(reader))
		add_setting(reader, setting);
}

static void read_lines(struct reader *reader, const char *path, const char *text,
		       struct line **last)
{
	int number = 0;

	for (; *text; text = next_line(text)) {
		struct line *line = allocate_zeroed(sizeof(*line));

		line->text = text_of("%.*s", (int)(next_line(text) - text), text);
		line->place = text_of("%s, line %d", path, ++number);
		line->others = "";
		read_setting(reader, line);
		*last = line;
		last = &line->next;
	}
}

/*
 * A missing file counts as empty, and so does one that includes itself. A file that is included
 * again is read again, since other filters may be in force.
 */
static struct config_file *read_config_file(struct reader *reader, const char *path)
{
	const char *text = read_boot_file(path), *real = text ? real_path(path) : path;
	struct config_file **link = &reader->config->files, *file;
	struct line *lines = NULL;
	bool applies = section_applies(reader);

	if (!real)
		die_errno("%s", path);
	if (reader->files_read++ > MAX_INCLUDES)
		die(STATUS_FAILED, "config.txt has more than %d includes", MAX_INCLUDES);
	while (*link && strcmp((*link)->real_path, real))
		link = &(*link)->next;
	if (!*link) {
		*link = allocate_zeroed(sizeof(**link));
		**link = (struct config_file) { .path = path, .real_path = real };
	}
	file = *link;
	if (!text || file->is_open)
		return file;

	file->has_mark = skip_mark(text) != text;
	file->is_open = true;
	read_lines(reader, path, skip_mark(text), &lines);
	file->is_open = false;
	if (applies || !file->lines)
		file->lines = lines;
	return file;
}

/*
 * Some systems replace config.txt at each update, say so in its first line, and include a file for
 * the user, as Volumio does userconfig.txt. Returns that file, or else @own, which has @text.
 */
static struct config_file *file_for_block(const struct config *config, struct config_file *own,
					  const char *text)
{
	const char *header = text_of("%.*s", (int)strcspn(text, "\n"), text);
	const struct setting *setting;
	struct config_file *file;

	if (!matches_any(header, "*do?not?edit* *do?not?modify*"))
		return own;
	for (setting = config->settings; setting; setting = setting->next) {
		if (!matches_any(setting->name, "include") ||
		    !matches_any(setting->value, "*user*"))
			continue;
		for (file = config->files; file; file = file->next)
			if (!strcmp(file->path, text_of("%s/%s", config->folder, setting->value)))
				return file;
	}
	return own;
}

struct config read_config(const char *root)
{
	struct config config = { .root = root, .os_prefixes = "", .overlay_prefix = "overlays/" };
	struct reader reader = { .config = &config };
	const char *path, *text;

	config.folder = text_of("%s/boot/firmware", root);
	if (!file_exists(text_of("%s/config.txt", config.folder)))
		config.folder = text_of("%s/boot", root);
	path = text_of("%s/config.txt", config.folder);
	text = read_boot_file(path);

	if (!text)
		config.problem = text_of("there is no config.txt in %s or %s/firmware",
					 config.folder, config.folder);
	else if (strstr(text, "has moved to /boot/firmware"))
		config.problem = text_of("%s says that it has moved, but %s/firmware has none",
					 path, config.folder);
	if (config.problem)
		return config;

	file_for_block(&config, read_config_file(&reader, path), text)->gets_block = true;
	if (strstr(text, "automatically generated") && strstr(text, "/etc/default/raspi-")) {
		reader = (struct reader) { .config = &config };
		path = text_of("%s" DEBIAN_CUSTOM_FILE, root);
		read_config_file(&reader, path)->gets_block = true;
	}
	if (!config.os_prefix)
		config.os_prefix = config.upstream ? "upstream/" : "";
	return config;
}

/* Returns the display's overlay that @lines name. */
struct overlay *parse_overlay(const char *lines)
{
	struct config config = {};
	struct reader reader = { .config = &config };
	struct line *first;

	read_lines(&reader, "", lines, &first);
	return config.overlays;
}

/* Take out a line of the display's, but for the board's parameters and a comment on it. */
static void drop_line(struct edit *edit, const struct line *line)
{
	const char *ending = line->text + strcspn(line->text, "\r\n");

	edit_drop(edit, line->text);
	if (*line->others)
		edit_keep(edit, text_of("%sdtparam=%s%s", *ending ? "" : "\n", line->others + 1,
					ending));
	if (edit->in_block && *find_comment(line->text))
		edit_keep(edit, find_comment(line->text));
}

/* Returns the file's text with @block as the display's only lines, or with none for NULL. */
static const char *edit_file(const struct config_file *file, int number, const char *block)
{
	bool other_overlay_is_open = false;
	const struct line *line;
	struct edit edit;

	edit_begin(&edit, file->path, file->has_mark, number, block);
	for (line = file->lines; line; line = line->next) {
		const char *text = trim_line(line->text);
		bool ours = line->overlay && display_number(line->overlay) == number;

		if (edit_marker(&edit, line->text))
			continue;
		/* The old block's frame goes too, unless the user's lines depend on it. */
		if (edit.in_block && line_is(text, "[all]"))
			ours = edit.lines;
		else if (edit.in_block && line_is(text, "dtoverlay="))
			ours = !other_overlay_is_open;
		if (matches_any(text, "dtoverlay[=[:blank:]]* device_tree_overlay[=[:blank:]]*"))
			other_overlay_is_open = !ours && !line_is(text, "dtoverlay=");

		/* The user's filter has to follow the new block, whose [all] would end it. */
		if (edit.in_block && *text == '[')
			edit_put_block(&edit);
		if (ours)
			drop_line(&edit, line);
		else
			edit_keep(&edit, line->text);
	}
	return edit_end(&edit);
}

/* Stage the files so that @lines are the only ones for the display of that number. */
void write_config(const struct config *config, int number, const char *lines)
{
	/* An empty dtoverlay keeps any dtparam that is added later from going to ours. */
	const char *block = text_of("[all]\n%sdtoverlay=\n", lines), *text;
	const struct config_file *file;

	for (file = config->files; file; file = file->next) {
		if (!file->lines && !file->gets_block)
			continue;
		text = edit_file(file, number, file->gets_block ? block : NULL);
		if (stage_if_changed(file->path, text, strlen(text), true) &&
		    strstr(file->path, DEBIAN_CUSTOM_FILE))
			announce("Debian copies that file into config.txt at each upgrade.");
	}
}
