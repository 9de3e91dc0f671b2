// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the way from the device tree to the glass, and says where it ends. */
#include <arpa/inet.h>
#include <glob.h>
#include <grp.h>
#include <linux/gpio.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "lcdctl.h"

#define DRIVER_DIR	"/sys/bus/platform/drivers/gpiolcd"

static int problems;

PRINTF(2, 3) static void problem(const char *remedy, const char *format, ...)
{
	va_list args;

	fputs("PROBLEM: ", stdout);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	printf("\n  -> %s\n", remedy);
	problems++;
}

/* The paths that match; ends with NULL. */
static char **matches(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? none : found.gl_pathv;
}

static bool is_ours(const char *device)
{
	size_t size;
	const char *list = read_file(text_of("%s/of_node/compatible", device), &size), *entry;

	for (entry = list; list && entry < list + size; entry += strlen(entry) + 1)
		if (strchr(entry, ',') && gpiolcd_model_find(strchr(entry, ',') + 1))
			return true;
	return false;
}

/* The name of who holds a line of the GPIO chip with that phandle, or NULL. */
static const char *line_holder(u32 phandle, u32 line)
{
	struct gpio_v2_line_info info = { .offset = line };
	char **chip;

	for (chip = matches("/sys/bus/gpio/devices/gpiochip*"); *chip; chip++) {
		const u32 *own = (u32 *)read_file(text_of("%s/of_node/phandle", *chip), NULL);
		bool held;
		int fd;

		if (!own || *own != phandle)
			continue;
		fd = open(text_of("/dev/%s", basename(*chip)), O_RDONLY);
		held = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
		       info.flags & GPIO_V2_LINE_FLAG_USED;
		close(fd);
		if (held)
			return text_of("%s", info.consumer[0] ? info.consumer : "another function");
	}
	return NULL;
}

/* Goes by the usual three cells a GPIO: chip, line and flags. */
static bool find_taken_pins(const char *device)
{
	int before = problems;
	char **property;

	for (property = matches(text_of("%s/of_node/*-gpios", device)); *property; property++) {
		size_t size, i;
		const u32 *cells = (u32 *)read_file(*property, &size);

		for (i = 0; cells && size % 12 == 0 && i < size / 4; i += 3) {
			const char *holder = line_holder(cells[i], ntohl(cells[i + 1]));

			if (!holder)
				continue;
			problem("Free that pin, or move the wire and run 'lcdctl setup' again.",
				"GPIO %u, in %s of %s, is taken by '%s'.", ntohl(cells[i + 1]),
				basename(*property), basename(device), holder);
		}
	}
	return problems > before;
}

/* The last thing that the driver logged about a device, or NULL. */
static const char *last_message(const char *name)
{
	const char *prefix = text_of(";gpiolcd %s: ", name), *last = NULL;
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192];
	ssize_t count;

	while ((count = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *text;

		record[max(count, 0)] = '\0';
		text = strstr(record, prefix);
		if (text && !strstr(text, "failed with error")) {
			text += strlen(prefix);
			last = text_of("%.*s", (int)strcspn(text, "\n"), text);
		}
		errno = 0;
	}
	close(fd);
	return last;
}

static void examine_unbound(const char *device)
{
	const char *name = basename(device), *message = last_message(name);

	if (find_taken_pins(device))
		return;
	if (message)
		problem("Correct that property in the overlay, and reboot.",
			"The driver refused %s: %s", name, message);
	else
		problem("Load that part's driver; for a backpack, check its wires and address.\n"
			"     With sudo, the doctor can also read the kernel's log.",
			"%s is waiting for a GPIO chip or another part that it names.", name);
}

static void examine_nodes(void)
{
	bool loaded = !access(DRIVER_DIR, F_OK), any = false;
	char **device;

	for (device = matches("/sys/bus/platform/devices/*"); *device; device++) {
		const char *driver, *name = basename(*device);

		if (!is_ours(*device))
			continue;
		any = true;
		driver = realpath(text_of("%s/driver", *device), NULL);
		if (driver && strcmp(basename(driver), "gpiolcd"))
			problem("Replace its overlay by ours with 'lcdctl setup', and reboot.",
				"The in-tree %s driver has the node %s.", basename(driver), name);
		else if (driver)
			printf("ok: gpiolcd drives the node %s.\n", name);
		else if (loaded)
			examine_unbound(*device);
	}

	if (!any)
		problem("Run 'sudo lcdctl setup --apply' with your model and pins, and reboot.",
			"The device tree has no display: no overlay is loaded.");
	else if (!loaded)
		problem("Run 'sudo modprobe gpiolcd'. If it is not found, 'dkms status' says\n"
			"     whether it was built for this kernel.",
			"The gpiolcd module is not loaded.");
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
			"The bus of %s has failed.", display_path());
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
	"Checks the overlay, the driver, the pins, your permissions and, with read-back,\n"
	"the wires. On a terminal it then offers test patterns, which replace the text.\n\n"
	"  -p, --pattern NAME   only show that pattern: contrast, geometry or rom\n"
};
