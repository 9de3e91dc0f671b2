// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach: from a description to a display that takes text, with no overlay. */
#include "attach.h"
#include "board.h"
#include "i2c.h"
#include "lines.h"
#include "node.h"

/* Nobody is watching: what is not there yet is waited for, and nothing is searched. */
static bool unattended;

ATTRIBUTE(noreturn) static void die_absent(const char *what)
{
	if (!unattended)
		die(STATUS_FAILED, "%s", what);
	printf("%s waits: %.*s\n", display_path(), (int)strcspn(what, ";\n"), what);
	exit(STATUS_OK);
}

static bool is_present(int number)
{
	return !access(text_of(CLASS_DIR "/lcd%d", number), F_OK);
}

/* Whether the device tree keeps that number for a display of ours. */
static bool has_alias(int number)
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

static void choose_number(void)
{
	if (display_chosen && is_present(display_number))
		die(STATUS_FAILED, "there is a %s already; 'lcdctl -d %d detach' removes it",
		    display_path(), display_number);
	if (display_chosen)
		return;

	for (display_number = 0; display_number < MAX_DISPLAYS; display_number++) {
		if (is_present(display_number) || has_alias(display_number))
			continue;
		if (!is_kept(display_number))
			return;
		fprintf(stderr, "%s is kept for another; 'lcdctl -d %d detach' ends that.\n",
			display_path(), display_number);
	}
	die(STATUS_FAILED, "there can be at most %d displays", MAX_DISPLAYS);
}

static void check_line(const struct description *display, const struct line *lines, int signal)
{
	const struct line *line = &lines[signal];
	const char *holder = line_holder(*line);
	const struct chip *other;
	int i;

	for (i = 0; i < signal; i++)
		if (lines[i].chip == line->chip && lines[i].offset == line->offset)
			die(STATUS_USAGE, "%s and %s are both on line %d of %s", signal_names[i],
			    signal_names[signal], line->offset, line->chip->label);
	for (other = list_chips(); other->name; other++)
		if (other != line->chip && !strcmp(other->label, line->chip->label))
			die(STATUS_FAILED,
			    "%s and %s have the same label, %s; only an overlay can tell them apart",
			    line->chip->name, other->name, other->label);
	if (holder)
		die(STATUS_FAILED, "pin %s, for %s, is taken by '%s'", display->pin_names[signal],
		    signal_names[signal], holder);
}

/* As it was typed, but without gpiochipN, and with the chip that a bare offset was taken for. */
static const char *lasting_name(const char *pin, struct line line, bool chip_is_given)
{
	if (strchr(pin, ':') || (!chip_is_given && isdigit((u8)*pin) && !this_board("")))
		return text_of("%s:%d", line.chip->label, line.offset);
	return pin;
}

static const char *join_names(const char *const *names, int first, int last)
{
	const char *text = NULL;

	for (; first <= last; first++)
		if (names[first])
			text = text ? text_of("%s,%s", text, names[first]) : names[first];
	return text;
}

/* Also rewrites @given, so that it names the same lines after a reboot. */
static void place_on_gpios(const struct description *display, const char **given)
{
	const char *texts[SIGNALS] = {}, *names[SIGNALS] = {};
	struct line lines[SIGNALS] = {};
	const struct chip *chip = NULL;
	int i;

	if (given[OPTION_CHIP]) {
		chip = find_chip(given[OPTION_CHIP]);
		if (!chip)
			die_absent(no_such_chip(given[OPTION_CHIP]));
		given[OPTION_CHIP] = chip->label;
	}
	for (i = 0; i < SIGNALS; i++) {
		if (!display->pin_names[i])
			continue;
		lines[i] = find_line(chip, display->pin_names[i]);
		if (!lines[i].chip)
			die_absent(lines[i].absent);
		check_line(display, lines, i);
		texts[i] = text_of("%s:%d", lines[i].chip->label, lines[i].offset);
		names[i] = lasting_name(display->pin_names[i], lines[i], chip);
	}
	put_lines(texts);

	given[OPTION_DATA] = join_names(names, 0, 7);
	for (i = RS; i < BACKLIGHT; i++)
		given[OPTION_PIN + i] = names[i];
	given[OPTION_PIN + BACKLIGHT] = join_names(names, BACKLIGHT, BLUE);
}

static int choose_bus(const char *name)
{
	const char *all = "";
	int *bus, found, count = find_bus(name, &found);

	if (count == 1)
		return found;
	for (bus = list_buses(); *bus >= 0; bus++)
		all = text_of("%s\n  %d: %s (%s)", all, *bus, bus_identity(*bus), bus_name(*bus));
	if (count)
		die(STATUS_FAILED, "several buses are %s; give a number:%s", name, all);
	die_absent(text_of("there is no I2C bus %s; this machine has%s%s%s%s", name,
			   *all ? ":" : " none", all, how_to_get_i2c() ? "\n" : "",
			   how_to_get_i2c() ?: ""));
}

/* Two adapters of one make with no serial number can be told apart only by their numbers. */
static const char *lasting_bus(int bus)
{
	int found;

	return find_bus(bus_identity(bus), &found) == 1 ? bus_identity(bus) : text_of("%d", bus);
}

static bool has_driver(const char *bus, const char *driver, const char *module)
{
	const char *path = text_of("/sys/bus/%s/drivers/%s", bus, driver);

	return !access(path, F_OK) || run_program("modprobe", "-q", module);
}

/* Other chips have the addresses of a module's light too, so it is only pointed out. */
static void point_out_light(const struct description *display)
{
	static const int usual[] = { 0x60, 0x62 };
	int fd = open_bus(display->bus);
	size_t i;

	for (i = 0; fd >= 0 && i < ARRAY_SIZE(usual); i++)
		if (ask(fd, usual[i], true) == ANSWERS)
			fprintf(stderr,
				"A chip at %#x was left alone. If it is the light, add --led-address %#x.\n",
				usual[i], usual[i]);
	close(fd);
}

/* Without its light or its buttons, a display still shows text. */
static void load_helpers(struct description *display)
{
	int fd;

	if (display->backpack && display->backpack->expander) {
		if (!has_driver("i2c", "mcp230xx", "pinctrl-mcp23s08_i2c"))
			die(STATUS_FAILED, "this kernel lacks PINCTRL_MCP23S08, for a plate");
		if (!has_driver("platform", "gpio-keys-polled", "gpio_keys_polled"))
			say("the buttons need KEYBOARD_GPIO_POLLED, which this kernel lacks");
	}
	if (!display->led_address)
		return;

	fd = unattended ? open_bus(display->bus) : -1;
	if (!has_driver("i2c", "leds-pca963x", "leds-pca963x"))
		say("the light needs LEDS_PCA963X, which this kernel lacks");
	else if (fd >= 0 && ask(fd, display->led_address, true) == SILENT)
		say("the light at %#x does not answer", display->led_address);
	else
		return;
	display->led_address = 0;
}

/* Also rewrites @given, so that it names the same place after a reboot. */
static void place_on_i2c(struct description *display, const char **given)
{
	const char *holder = address_holder(display->bus, display->address);

	if (holder)
		die(STATUS_FAILED, "%#x on bus %d is taken: %s has it", display->address,
		    display->bus, holder);
	if (!unattended || display->bus == NOT_GIVEN || display->address == NOT_GIVEN)
		search(display, given[OPTION_BACKPACK] || !display->backpack);
	if (!unattended && !display->backpack && !display->led_address && !given[OPTION_NO_LIGHT])
		point_out_light(display);
	load_helpers(display);
	put_client(display, !unattended);

	given[OPTION_BUS] = lasting_bus(display->bus);
	given[OPTION_ADDRESS] = text_of("%#x", display->address);
}

static struct description describe(const char **given)
{
	const char *bus = given[OPTION_BUS];
	struct description display;

	/* To setup, a bus is a number; ours is looked up once the options have proved sound. */
	given[OPTION_BUS] = bus ? "0" : NULL;
	display = describe_display(given);
	given[OPTION_BUS] = bus;

	if (display.connection == ON_SPI)
		die(STATUS_USAGE, "a display on SPI needs an overlay; see 'lcdctl setup'");
	if (display.connection == ON_I2C && given[OPTION_CHIP])
		die(STATUS_USAGE, "--chip is for a display on GPIO lines, not on I2C");
	if (display.connection == ON_GPIOS &&
	    !(display.pin_names[RS] && display.pin_names[EN] && given[OPTION_DATA]))
		die(STATUS_USAGE, "give --i2c, or the pins with --rs, --en and --data");
	return display;
}

/* A kept display that does not answer yet stays, and shows its text when it does. */
static void wait_for_glass(void)
{
	struct display display = display_open(O_WRONLY);

	if (fsync(display.fd) && !unattended)
		die(STATUS_FAILED, "the display does not take text: %s", strerror(errno));
	close(display.fd);
}

static void start(struct description *display, const char **given)
{
	if (given[OPTION_BUS])
		display->bus = choose_bus(given[OPTION_BUS]);
	begin_folder();
	put_display(display);
	if (display->connection == ON_I2C)
		place_on_i2c(display, given);
	else
		place_on_gpios(display, given);
	if (display_is_plain_file() && !unlink(display_path()))
		say("removed a plain file %s, which was written with no display there",
		    display_path());
	go_live();
	wait_for_glass();
	if (given[OPTION_KEEP])
		write_kept(given);
	keep_folder();
	puts(display_path());
}

static bool udev_runs(void)
{
	return !access("/run/udev/control", F_OK);
}

/* A bad line in the file is named, but the display is there all the same. */
static void restore_if_saved(void)
{
	int ignored;

	if (!access(saved_path(), F_OK) && in_child(&ignored))
		exit(restore_settings(saved_path()));
}

static void start_kept(void)
{
	const char *given[OPTION_END] = {};
	struct description display;

	if (is_present(display_number) && folder_of_device(display_device() ?: ""))
		return;
	read_kept(given);
	message_place = kept_path(display_number);
	if (is_present(display_number))
		die(STATUS_FAILED, "a display of the device tree has become %s; rename this file",
		    display_path());
	display = describe(given);
	load_driver();
	sweep_folders();
	start(&display, given);
	message_place = NULL;
	if (!udev_runs())
		restore_if_saved();
}

static int attach_kept(void)
{
	int only = display_chosen ? display_number : NOT_GIVEN, status = STATUS_OK;

	unattended = true;
	lock_attachments();
	for (display_number = 0; display_number < MAX_DISPLAYS; display_number++) {
		if ((only != NOT_GIVEN && only != display_number) || !is_kept(display_number) ||
		    !in_child(&status))
			continue;
		start_kept();
		exit(STATUS_OK);
	}
	return status;
}

static int attach(int argc, char **argv)
{
	static const struct option options[] = {
		{ "chip", 1, NULL, OPTION_CHIP },
		{ "keep", 0, NULL, OPTION_KEEP },
		{ "kept", 0, NULL, OPTION_KEPT },
		{ }
	};
	const char *given[OPTION_END] = {};
	struct description display;
	int option;

	read_options(argc, argv, options, given);
	for (option = OPTION_PIN; given[OPTION_KEPT] && option < OPTION_KEPT; option++)
		if (given[option])
			die(STATUS_USAGE, "--kept takes its options from " KEPT_DIR
			    "; did you mean --keep?");
	if (given[OPTION_KEPT])
		return attach_kept();

	display = describe(given);
	lock_attachments();
	fputs(voltage_warning(&display) ?: "", stderr);
	load_driver();
	sweep_folders();
	choose_number();
	start(&display, given);
	unlock_attachments();

	/* Until udev has run its rules, only root can use the display. */
	if (udev_runs())
		run_program("udevadm", "settle", "--timeout=10");
	restore_if_saved();
	return STATUS_OK;
}

const struct command attach_command = {
	"attach", attach, "start a display now, on any machine, with no reboot",
	"--i2c [OPTION...]\n"
	"       lcdctl attach [--chip NAME] --rs PIN --en PIN --data PIN,PIN,... [OPTION...]\n\n"
	"Starts the display, and prints its device; -d chooses the number. Without --bus or\n"
	"--address it looks for the display, and writes to no chip that may be something else.\n"
	"A pin is a line's offset or name, the board's name for it, or CHIP:PIN.\n\n"
	"  --keep                  also at every boot, and when its adapter is plugged in again\n"
	"  --kept                  only start the kept displays that are missing, as udev does\n"
	"  --chip NAME             the GPIO chip, by its label or as gpiochipN\n"
	DESCRIPTION_HELP
};
