// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the way from a description to the glass, and says where it ends. */
#include <grp.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "doctor.h"
#include "node.h"

int problems;

void problem(const char *remedy, const char *format, ...)
{
	va_list args;

	fputs("PROBLEM: ", stdout);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	printf("\n  -> %s\n", remedy);
	problems++;
}

static bool may_use(const char *path)
{
	struct group *group = getgrnam("gpio");
	struct stat status;

	if (!access(path, R_OK | W_OK))
		return true;
	if (group && !stat(path, &status) && status.st_gid == group->gr_gid)
		problem("Run 'sudo adduser $USER gpio', and log in again.",
			"You have no permission for %s.", path);
	else
		problem("Install gpiolcd's udev rule with 'make install', or use sudo.",
			"You have no permission for %s, and it is not in the gpio group.", path);
	return false;
}

static void expect_above_zero(const char *name, int value)
{
	if (!strcmp(read_line(attribute_path(name)) ?: "", "0"))
		problem(text_of("Run 'lcdctl set %s %d'.", name, value), "The %s is off.", name);
}

static void examine_wires(void)
{
	const char *verdict;

	attribute_set("self_test", "1");
	verdict = read_line(attribute_path("self_test")) ?: "";
	if (!strcmp(verdict, "ok"))
		puts("ok: the panel answers on every data line.");
	else
		problem(strncmp(verdict, "DB", 2) ? "Check the panel's power, E, RS and R/W." :
						    "Check that wiring.",
			"The self-test says: %s.", verdict);
}

static void examine_display(void)
{
	struct display display;

	if (display_is_plain_file()) {
		problem("Delete it, then attach the display again or reboot.",
			"%s is a plain file: root wrote to it with no display there.",
			display_path());
		return;
	}
	if (access(display_path(), F_OK)) {
		if (!problems)
			problem("Choose one that 'ls /dev/lcd*' lists, with --device.",
				"There is no %s.", display_path());
		return;
	}
	if (!may_use(display_path()) || !may_use(attribute_path("line1")))
		return;

	display = display_open(O_RDWR);
	if (ioctl(display.fd, GPIOLCD_RESET)) {
		problem("Check the backpack's wires, power and I2C address.",
			"The bus of %s has failed.%s", display_path(),
			explain_silence(display_device() ?: "/"));
		return;
	}
	printf("ok: %s is a %ux%u %s, and takes text.\n", display_path(), display.info.cols,
	       display.info.rows, display.info.model);

	expect_above_zero("display", 1);
	if (display.info.abilities & GPIOLCD_HAS_BACKLIGHT)
		expect_above_zero("backlight", 100);
	if (display.info.abilities & GPIOLCD_HAS_CONTRAST)
		expect_above_zero("contrast", 80);
	if (display.info.abilities & GPIOLCD_HAS_READ_BACK)
		examine_wires();
}

static int doctor(int argc, char **argv)
{
	static const struct option options[] = { { "pattern", 1, NULL, 'p' }, { } };
	const char *pattern = NULL;

	while (next_option(argc, argv, "p:", options) != -1)
		pattern = optarg;
	expect_arguments(argc, 0, 0);
	if (pattern)
		return show_patterns(pattern);

	examine_nodes();
	examine_display();
	if (!access(saved_path(), R_OK) && !settings_are_sound(saved_path()))
		problem("Correct what is named above, or run 'sudo lcdctl save' again.",
			"Not all of %s can be restored.", saved_path());
	if (problems)
		return STATUS_FAILED;

	puts("Nothing is wrong that software can see.");
	if (isatty(STDIN_FILENO))
		return show_patterns(NULL);
	puts("For the rest, look at 'lcdctl doctor --pattern contrast', then geometry and rom.");
	return STATUS_OK;
}

const struct command doctor_command = {
	"doctor", doctor, "say why nothing shows, and what to do",
	"[--pattern NAME]\n\n"
	"Checks the overlay or what is attached, the driver, the pins or the I2C address,\n"
	"your permissions, the saved settings and, with read-back, the wires. On a terminal\n"
	"it then offers test patterns, which replace the text.\n\n"
	"  -p, --pattern NAME   only show that pattern: contrast, geometry or rom\n"
};
