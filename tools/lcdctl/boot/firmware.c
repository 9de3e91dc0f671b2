// SPDX-License-Identifier: GPL-2.0
/* Sets up a display on a Raspberry Pi, whose firmware loads the overlays that config.txt names. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/messages.h"
#include "base/util.h"
#include "boot/claims.h"
#include "boot/configtxt.h"
#include "boot/conflicts.h"
#include "boot/firmware.h"
#include "boot/nextboot.h"
#include "boot/overlays.h"
#include "boot/setup.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "description/properties.h"
#include "machine/board.h"
#include "machine/raspberrypi.h"

/* The firmware ignores what a line has beyond 98 characters; older ones, beyond 78. */
#define LINE_LIMIT	78

/* The overlay for each kind of backpack, and the backpack that it has by default. */
static const struct backpack_overlay {
	const char *name, *backpack;
} backpack_overlays[2][2] = {
	{ { "gpiolcd-i2c", "pcf8574" }, { "gpiolcd-plate", "plate" } },
	{ { "gpiolcd-spi", "adafruit-spi" }, { "gpiolcd-piface", "piface" } },
};

/* The lines for config.txt so far. */
static const char *lines;

static void add_parameter(const char *parameter)
{
	const char *last = strrchr(lines, '\n') ?: lines;
	bool fits = strlen(last) + 1 + strlen(parameter) <= LINE_LIMIT;

	lines = text_of("%s%s%s", lines, fits ? "," : "\ndtparam=", parameter);
}

/* Add a parameter for each element of a property. */
static void add_property(const char *name, const char *value)
{
	const struct property *property = find_property(name);
	char *parameters = property->parameters ? text_of("%s", property->parameters) : NULL;
	char *values = text_of("%s", value), *element;

	while ((element = strsep(&values, ","))) {
		if (!parameters)
			die(STATUS_FAILED, "the overlays have no parameter for %s %s", name, value);
		add_parameter(text_of(property->kind == FLAG ? "%s" : "%s=%s",
				      strsep(&parameters, ","), element));
	}
}

static const struct backpack_overlay *backpack_overlay(const struct description *display)
{
	return &backpack_overlays[display->connection == ON_SPI]
				 [display->backpack && display->backpack->is_plate];
}

static void add_model(const struct description *display)
{
	bool module = display->connection == ON_I2C && !display->backpack;

	add_parameter(text_of("%s=%s",
			      display->model->cols ? "model" : module ? "module" : "controller",
			      strchr(compatible_of(display->model), ',') + 1));
}

static void add_gpios(const struct description *display)
{
	int i;

	for (i = 0; i < SIGNALS; i++)
		if (machine_pin(display, i) != UNWIRED && i != CONTRAST && i != DIMMER)
			add_parameter(text_of("%s=%d", pin_parameters[i], display->pins[i]));
	if (display->connection == ON_GPIOS && display->active_low)
		add_parameter("bl_active_low");
}

/* Returns the signal's PWM channel, or UNWIRED. */
static int add_pwm(const struct setup *setup, enum signal signal)
{
	const char *option = signal == CONTRAST ? "--contrast" : "--backlight-pwm";
	int pin = setup->display.pins[signal];

	if (pin == UNWIRED)
		return UNWIRED;
	if (pin != 12 && pin != 13 && pin != 18 && pin != 19)
		die(STATUS_USAGE, "%s needs a pin with a PWM: 12, 13, 18 or 19", option);
	add_parameter(text_of("%s=%d", pin_parameters[signal], pin));

	/* A Pi 5 has four channels where the others have two. */
	if (pin >= 18 && machine_is(setup->root, "brcm,bcm2712")) {
		add_parameter(text_of("%s=%d", channel_parameter(signal), pin - 16));
		return pin - 16;
	}
	if (pin >= 18 && !this_board(setup->root))
		fprintf(stderr, "For a Pi 5, run this on the Pi, or give %s 12 or 13.\n", option);
	return pin % 2;
}

static void add_pwms(const struct setup *setup)
{
	int contrast = add_pwm(setup, CONTRAST);
	int backlight = add_pwm(setup, DIMMER);

	if (contrast == UNWIRED || backlight == UNWIRED)
		return;
	if (contrast == backlight)
		die(STATUS_USAGE, "--contrast and --backlight-pwm are both on PWM channel %d",
		    backlight);
	add_parameter("two_pwms");
}

/* Name the backpack, and each signal that the user has moved from its usual pin. */
static void add_backpack(const struct description *display)
{
	/* Without the property, an ST7036 would be taken to speak I2C itself. */
	if (strcmp(display->backpack->name, backpack_overlay(display)->backpack) ||
	    display->model->controller->i2c_address)
		add_property("backpack", display->backpack->name);
	list_moved_pins(display, add_property);
}

/* Name the bus by its alias, which outlasts a kernel upgrade, or else by its present path. */
static void add_i2c(const struct setup *setup)
{
	const struct description *display = &setup->display;
	int bus = display->bus;
	const char *alias = text_of("%s/proc/device-tree/aliases/i2c%d", setup->root, bus);
	const char *node = text_of("%s/sys/bus/i2c/devices/i2c-%d/of_node", setup->root, bus);
	const char *real = file_exists(node) ? real_path(node) : "", *path;

	if (!real)
		die_errno("%s", node);
	path = strstr(real, "/devicetree/base/");
	if (bus != raspberrypi.i2c_bus) {
		if (path && !file_exists(alias))
			add_parameter(text_of("i2c-path=%s", path + strlen("/devicetree/base")));
		else
			add_parameter(text_of(bus <= 6 ? "bus=%d" : "i2c-path=i2c%d", bus));
	}
	add_property("reg", text_of("%#x", display->address));
	if (display->led_address)
		add_property("led-address", text_of("%#x", display->led_address));
	if (display->led_chip)
		add_property("led-chip", display->led_chip);
}

/* The overlay that the display has now, or NULL. */
static const struct overlay *configured_overlay(const struct config *config, int number)
{
	const struct overlay *overlay, *found = NULL;

	for (overlay = config->overlays; overlay; overlay = overlay->next)
		if (overlay->applies && display_number(overlay) == number)
			found = overlay;
	return found;
}

static const char *pi_describe(const struct setup *setup)
{
	const struct description *display = &setup->display;
	struct config config = read_config(setup->root);
	const struct overlay *old = configured_overlay(&config, setup->number);

	lines = text_of("dtoverlay=%s", display->connection == ON_GPIOS ? "gpiolcd" :
					backpack_overlay(display)->name);
	if (setup->number)
		add_parameter(setup->number == 1 ? "second" : text_of("number=%d", setup->number));
	add_model(display);
	list_panel(display, add_property);
	add_gpios(display);
	add_pwms(setup);
	if (display->backpack)
		add_backpack(display);
	if (display->connection == ON_I2C)
		add_i2c(setup);
	if (display->connection == ON_SPI) {
		if (display->bus > 0)
			die(STATUS_USAGE, "the overlays are for SPI bus 0; leave --bus out");
		add_parameter(text_of("cs=%d", display->address));
		if (config.upstream)
			add_parameter("upstream");
	}

	if (old && (is_stock_overlay(old) || is_on(old, "auxdisplay")))
		add_parameter("auxdisplay");
	/* No option describes this one, so none replaces it. */
	if (old && value_of(old, "boot_text"))
		add_parameter(text_of("boot_text=%s", value_of(old, "boot_text")));

	refuse_display_conflicts(&config, parse_overlay(lines));
	return text_of("%s\n", lines);
}

/* Our overlays have every parameter of the vendor's, with the same defaults. */
static const char *pi_carry_over(const struct setup *setup)
{
	struct config config = read_config(setup->root);
	const struct overlay *old = configured_overlay(&config, setup->number);
	char *rest, *parameter;

	if (!old)
		return NULL;
	lines = text_of("dtoverlay=%s", !is_stock_overlay(old) ? old->name :
			strstr(old->name, "i2c") ? "gpiolcd-i2c" : "gpiolcd");
	rest = text_of("%s%s", old->parameters, is_stock_overlay(old) ? ",auxdisplay" : "");
	while ((parameter = strsep(&rest, ",")))
		if (*parameter)
			add_parameter(parameter);
	return text_of("%s\n", lines);
}

static bool pi_warn_of_conflicts(const struct setup *setup, const char *description)
{
	struct config config = read_config(setup->root);

	if (config.problem)
		return false;
	return warn_of_other_devices(&config, parse_overlay(description),
				     configured_overlay(&config, setup->number));
}

static bool pi_lacks_labels(const char *root)
{
	struct config config = read_config(root);
	const struct dt_node *tree = config.problem ? NULL : read_base_tree(&config);

	return tree && !dt_child(tree, "__symbols__");
}

static void pi_install(const struct setup *setup, const char *description)
{
	struct config config = read_config(setup->root);

	if (config.problem)
		die(STATUS_FAILED, "%s; is the boot partition mounted?", config.problem);
	install_overlay(&config, parse_overlay(description)->name);
	write_config(&config, setup->number, description);
}

const struct loader pi_firmware = {
	.describe = pi_describe,
	.carry_over = pi_carry_over,
	.warn_of_conflicts = pi_warn_of_conflicts,
	.lacks_labels = pi_lacks_labels,
	.install = pi_install,
	.refresh = refresh_overlays,
};
