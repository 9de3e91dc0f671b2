// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach: starts a display through configfs, with no overlay and no reboot. */
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "controller/model.h"
#include "description/backpacks.h"
#include "description/cautions.h"
#include "description/description.h"
#include "description/kept.h"
#include "display/display.h"
#include "display/node.h"
#include "display/settings.h"
#include "machine/ask.h"
#include "machine/configfs.h"
#include "machine/interrupt.h"
#include "machine/inuse.h"
#include "machine/system.h"
#include "search/place.h"
#include "search/search.h"

static bool display_exists(int number)
{
	return file_exists(text_of(CLASS_DIR "/lcd%d", number));
}

/* Whether an alias in the device tree reserves that number for one of our displays. */
static bool device_tree_reserves(int number)
{
	const char *node = read_file(text_of("/proc/device-tree/aliases/lcd%d", number), NULL);
	const char *compatible, *status;

	if (!node)
		return false;
	compatible = read_file(text_of("/proc/device-tree%s/compatible", node), NULL) ?: "";
	status = read_file(text_of("/proc/device-tree%s/status", node), NULL) ?: "ok";
	return strchr(compatible, ',') && gpiolcd_model_find(strchr(compatible, ',') + 1) &&
	       !strncmp(status, "ok", 2);
}

static int choose_number(void)
{
	int number = chosen_display();

	if (display_is_chosen() && display_exists(number))
		die(STATUS_FAILED, "there is a %s already.\n%s", display_path(number),
		    how_to_change_display(number));
	if (display_is_chosen())
		return number;

	for (number = 0; number < MAX_DISPLAYS; number++) {
		if (display_exists(number) || device_tree_reserves(number))
			continue;
		if (!is_kept(number))
			return number;
		fprintf(stderr,
			"%s is reserved for a kept display; 'lcdctl -d %d detach' frees it.\n",
			display_path(number), number);
	}
	die(STATUS_FAILED, "there can be at most %d displays", MAX_DISPLAYS);
}

static struct description describe_attachment(const char **given)
{
	const char *bus = given[OPTION_BUS];
	struct description display;

	/* describe_display() takes only a number for the bus. We also take a name, later on. */
	given[OPTION_BUS] = bus ? "0" : NULL;
	display = describe_display(given);
	given[OPTION_BUS] = bus;

	if (display.connection == ON_SPI)
		die(STATUS_USAGE, "a display on SPI needs an overlay; see 'lcdctl setup'");
	if (display.connection == ON_I2C && given[OPTION_CHIP] && !given[OPTION_KEYS])
		die(STATUS_USAGE, "--chip is for a display on GPIO lines, not on I2C");
	if (display.connection == ON_GPIOS &&
	    !(display.pin_names[RS] && display.pin_names[EN] && given[OPTION_DATA]))
		die(STATUS_USAGE, "say how the display is connected: %s",
		    "give --i2c, or the pins with --rs, --en and --data");
	return display;
}

/* When @unattended, a display that does not answer stays attached, and the driver retries. */
static void wait_until_ready(int number, const char *advice, bool unattended)
{
	struct display display = display_open(number, O_WRONLY);
	int tries = 0;

	while (fsync(display.fd) && !unattended)
		if (errno != EIO || ++tries == I2C_TRIES)
			die(STATUS_FAILED, "the display does not take text: %s%s", strerror(errno),
			    advice);
	close(display.fd);
}

static void start_display(int number, struct description *display, const char **given,
			  bool unattended)
{
	defer_interrupts();
	place_display(number, display, given, unattended);
	stop_if_interrupted();
	if (display_is_plain_file(number) && !unlink(display_path(number)))
		say("removed the plain file %s, made by a write while there was no display",
		    display_path(number));
	go_live(silence_advice(display));
	wait_until_ready(number, silence_advice(display), unattended);
	/* From here on, the display is finished whatever signal comes. */
	stop_if_interrupted();
	if (given[OPTION_KEEP])
		write_kept(number, given);
	keep_folder();
	/* This bypasses stdout, since main() would take an error there for a failure. */
	dprintf(STDOUT_FILENO, "%s\n", display_path(number));
}

/* A bad line in the saved settings is reported, but does not make attach fail. */
static void restore_if_saved(int number)
{
	int ignored;

	if (!access(saved_path(number), F_OK) && in_child(&ignored))
		exit(restore_settings(number, saved_path(number)));
}

static void start_kept_display(int number)
{
	const char *given[OPTION_END] = {};
	struct description display;

	if (display_exists(number) && folder_of_device(display_device(number) ?: ""))
		return;
	read_kept(number, given);
	message_place = kept_path(number);
	if (display_exists(number))
		die(STATUS_FAILED, "a display of the device tree has become %s; rename this file",
		    display_path(number));
	display = describe_attachment(given);
	load_driver();
	remove_lost_folders();
	start_display(number, &display, given, true);
	message_place = NULL;
	if (!udev_runs()) {
		give_to_gpio_group(number);
		restore_if_saved(number);
	}
}

static int attach_kept(void)
{
	int only = display_is_chosen() ? chosen_display() : NOT_GIVEN, number, status = STATUS_OK;

	lock_attachments();
	for (number = 0; number < MAX_DISPLAYS; number++) {
		if ((only != NOT_GIVEN && only != number) || !is_kept(number) ||
		    !in_child(&status))
			continue;
		start_kept_display(number);
		exit(STATUS_OK);
	}
	return status;
}

static int run_attach(int argc, char **argv)
{
	static const struct option options[] = {
		{ "chip", 1, NULL, OPTION_CHIP },
		{ "force", 0, NULL, OPTION_FORCE },
		{ "keep", 0, NULL, OPTION_KEEP },
		{ "kept", 0, NULL, OPTION_KEPT },
		{ }
	};
	const char *given[OPTION_END] = {};
	struct description display;
	int option, number;

	read_options(argc, argv, options, given);
	for (option = OPTION_PIN; given[OPTION_KEPT] && option < OPTION_KEPT; option++)
		if (given[option])
			die(STATUS_USAGE, "--kept takes its options from " KEPT_DIR
			    "; did you mean --keep?");
	if (given[OPTION_KEPT])
		return attach_kept();

	display = describe_attachment(given);
	lock_attachments();
	fputs(cautions(&display), stderr);
	load_driver();
	remove_lost_folders();
	number = choose_number();
	start_display(number, &display, given, false);
	unlock_attachments();
	if (!given[OPTION_SIZE] && !display.model->cols)
		fprintf(stderr, "Assuming a %ux%u. If it has another size, %s.\n",
			display.geometry.cols, display.geometry.rows,
			"'sudo lcdctl doctor' helps to find and set it");

	/* Only root can use the display until the device manager has run its rules. */
	if (udev_runs()) {
		run_program("udevadm", "settle", "--timeout=10");
	} else {
		wait_for_mdev(number);
		give_to_gpio_group(number);
	}
	restore_if_saved(number);
	return STATUS_OK;
}

const struct command attach_command = {
	"attach", run_attach, "start a display that you have connected, with no reboot",
	"--i2c [OPTION...]\n"
	"       lcdctl attach [--chip NAME] --rs PIN --en PIN --data PIN,PIN,... [OPTION...]\n\n"
	"For example: sudo lcdctl attach --i2c --size 16x2 --keep\n"
	"             sudo lcdctl attach --rs 20 --en 21 --data 6,13,19,26\n\n"
	"Starts the display and prints the name of its device, such as /dev/lcd0; -d N chooses\n"
	"the number. On I2C it finds the bus, the address and the backpack's pin map itself.\n"
	"If it is not sure which chip is the display, it lists the candidates and writes to\n"
	"none of them.\n\n"
	"  --keep                  also start it at every boot, and when its USB adapter is\n"
	"                          plugged in again\n"
	"  --kept                  only start the displays that --keep has recorded, as at boot\n"
	"  --force                 take pins even if a UART, a disk or another device has them\n"
	"  --chip NAME             the GPIO chip that has the pins, by its label or as gpiochipN.\n"
	"                          A PIN is a line's offset or name, or CHIP:PIN\n"
	DESCRIPTION_HELP,
	names_help
};
