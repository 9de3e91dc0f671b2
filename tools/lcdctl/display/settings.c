// SPDX-License-Identifier: GPL-2.0
/* Saved settings. Documentation/control.md has the format of the file. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/files.h"
#include "base/messages.h"
#include "base/util.h"
#include "controller/model.h"
#include "display/attributes.h"
#include "display/display.h"
#include "display/font.h"
#include "display/node.h"
#include "display/setting-list.h"
#include "display/settings.h"
#include "formats/keyfile.h"

/* Saved in place of a value that the overlay or attach gave, since that may change later. */
#define DESCRIBED	"described"

char *saved_path(int number)
{
	return text_of(ETC_DIR "/lcd%d.conf", number);
}

/* Returns the value that the overlay or attach gave, or NULL. */
static const char *described_value(int number, const struct setting *setting)
{
	const char *device = setting->described ? display_device(number) : NULL;
	const struct gpiolcd_model *model = device ? node_model(device) : NULL;

	return model ? setting->described(device, model) : NULL;
}

/* A @value of NULL stands for DESCRIBED, here and in a key. */
static void print_setting(FILE *to, const struct setting *setting, const char *value)
{
	fprintf(to, "%s = %s\n", setting->name,
		!value ? DESCRIBED : setting->is_text ? keyfile_quote(value) : printable(value));
}

static void print_settings(FILE *to, const struct display *display)
{
	const struct setting *setting;

	for (setting = settings; setting->name; setting++) {
		const char *described = described_value(display->number, setting);
		const char *path = attribute_path(display->number, setting->name);
		const char *value = read_line(path);

		if (setting->not_saved || (setting->ability & ~display->info.abilities))
			continue;
		/* This display, or an older driver, does not have it. */
		if (!value && (errno == ENOENT || errno == EOPNOTSUPP))
			continue;
		if (!value)
			die_errno("%s", path);
		print_setting(to, setting, described && !strcmp(value, described) ? NULL : value);
	}
}

/* Returns the content of a settings file, with the display's settings and the user's font. */
char *settings_text(const struct display *display)
{
	FILE *memory;
	size_t size;
	char *text;

	memory = open_memstream(&text, &size);
	if (!memory)
		die_errno("the settings");
	fprintf(memory, "# From 'lcdctl save'. After a change here, run 'lcdctl restore'.\n"
		"# \"" DESCRIBED "\" is what the overlay or 'lcdctl attach' says.\n"
		"version = %d\n", KEYFILE_VERSION);
	print_settings(memory, display);
	fputs("\n[font]\n", memory);
	font_print(display, memory);
	if (fclose(memory))
		die_errno("the settings");
	return text;
}

/* Like keyfile_read(), but a key that is not the name of a saved setting is a fault too. */
static struct keyfile read_settings(const char *path)
{
	struct keyfile file = keyfile_read(path);
	struct key *key;

	for (key = file.keys; key->name; key++) {
		const struct setting *setting;

		key->name = with_underscores(key->name);
		setting = find_setting(key->name);
		if (!setting->name || setting->not_saved) {
			say("%s: there is no setting '%.40s'", key->place, key->name);
			file.faulty = true;
		}
		if (!setting->is_text)
			key->value = lower_case(key->value);
		if (setting->described && !strcasecmp(key->value, DESCRIBED) &&
		    !(setting->is_text && key->quoted))
			key->value = NULL;
	}
	return file;
}

/* Returns the last key for @setting, or NULL. */
static const struct key *key_of(const struct keyfile *file, const struct setting *setting)
{
	const struct key *key, *last = NULL;

	for (key = file->keys; key->name && !setting->not_saved; key++)
		if (!strcmp(key->name, setting->name))
			last = key;
	return last;
}

static void apply_setting(int number, const struct setting *setting, const struct key *key,
			  int *status)
{
	const char *value = key->value ?: described_value(number, setting);
	const char *now = read_line(attribute_path(number, setting->name));

	/* Skip a value that is set already: writing some attributes reinitialises the panel. */
	if (!value || (now && !strcmp(now, value)) || !in_child(status))
		return;
	message_place = key->place;
	attribute_set(number, setting->name, value);
	exit(STATUS_OK);
}

/* Applies all that it can, and names each line that it cannot. Returns the exit status. */
int restore_settings(int number, const char *path)
{
	struct display display = display_open(number, O_WRONLY);
	struct keyfile file = read_settings(path);
	int status = file.faulty ? STATUS_FAILED : STATUS_OK;
	const struct setting *setting;

	for (setting = settings; setting->name; setting++)
		if (key_of(&file, setting))
			apply_setting(number, setting, key_of(&file, setting), &status);

	if (file.font && !font_load(&display, path, file.font))
		status = STATUS_FAILED;
	return display_close(&display) ?: status;
}

/* Checks the syntax and the names. Only the driver can check the values. */
bool settings_are_valid(const char *path)
{
	int status = STATUS_OK;

	if (in_child(&status))
		exit(read_settings(path).faulty);
	return status == STATUS_OK;
}

/* Says why a restore would refuse the key's value, if it would. Returns whether it would not. */
static bool check_value(const struct display *display, const struct setting *setting,
			const struct key *key)
{
	bool is_wired = !setting->not_wired || !(setting->ability & ~display->info.abilities);

	if (!key->value)
		return true;
	if (!setting_takes(setting, key->value))
		say("%s: %s takes %s", key->place, setting->name, setting->values);
	else if (!is_wired && strcmp(translate_on_off(setting, key->value),
				     attribute_get(display->number, setting->name)))
		say("%s: %s is not wired for %s=%s", key->place, display_path(display->number),
		    setting->name, key->value);
	else
		return true;
	return false;
}

/* Checks a file, and prints the settings that a restore would apply. Returns the exit status. */
int print_saved(int number, const char *path)
{
	struct display display = { .info.abilities = ~0U };
	struct keyfile file = read_settings(path);
	const struct setting *setting;

	if (!access(display_path(number), R_OK))
		display = display_open(number, O_RDONLY);
	for (setting = settings; setting->name; setting++) {
		const struct key *key = key_of(&file, setting);

		if (key && check_value(&display, setting, key))
			print_setting(stdout, setting, key->value);
		else if (key)
			file.faulty = true;
	}
	if (file.font && !font_load(NULL, path, file.font))
		file.faulty = true;
	return file.faulty ? STATUS_FAILED : STATUS_OK;
}
