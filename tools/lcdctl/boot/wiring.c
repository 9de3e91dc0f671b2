// SPDX-License-Identifier: GPL-2.0
/* Prints the table of which pin of the display is wired to which pin of the board. */
#include <stdio.h>
#include <string.h>

#include "base/util.h"
#include "boot/setup.h"
#include "boot/wiring.h"
#include "controller/controller.h"
#include "description/backpacks.h"
#include "description/cautions.h"
#include "description/description.h"
#include "machine/connector.h"
#include "machine/header.h"
#include "machine/raspberrypi.h"

#define SHIFTED	", through a level shifter"

static void print_wire(const char *pin, const char *signal, const char *to)
{
	fprintf(stderr, "  %-5s %-6s %s\n", pin, signal, to);
}

/* Returns the number of the signal's pin on the panel, or 0 if it is not known. */
static int panel_pin(const struct description *display, enum signal signal)
{
	return connector_pin(display->model, display->geometry.chips > 1, signal);
}

static void print_signal(const struct setup *setup, enum signal signal, const char *via,
			 const char *otherwise)
{
	int wired = setup->display.pins[signal], pin = panel_pin(&setup->display, signal);

	print_wire(pin ? text_of("%d", pin) : "", signal_names[signal],
		   wired == UNWIRED ? otherwise :
		   text_of("%s%s", setup->board->pin_name(wired), via));
}

static const char *dimmer_pin_name(const struct setup *setup)
{
	int pin = setup->display.pins[DIMMER];

	return pin == UNWIRED ? NULL : setup->board->pin_name(pin);
}

static void print_cathode(const struct setup *setup, const char *pin, const char *name,
			  enum signal signal)
{
	int wired = setup->display.pins[signal];
	const char *to = "ground";

	if (wired != UNWIRED)
		to = text_of("%s, through a transistor switched by %s%s", to,
			     setup->board->pin_name(wired),
			     setup->display.active_low ? ", on when low" : "");
	if (dimmer_pin_name(setup))
		to = text_of("%s, through a transistor switched by %s", to, dimmer_pin_name(setup));
	print_wire(pin, name, to);
}

static void print_gpio_wiring(const struct setup *setup, const char *supply)
{
	const struct description *display = &setup->display;
	bool is_8x1 = display->model->cols == 8, numbered = panel_pin(display, RS);
	bool is_st7036 = display->model->controller == &gpiolcd_st7036;
	const char *via = needs_high_level(display) ? SHIFTED : "";
	int i;

	print_wire(numbered ? "1" : "", "VSS", "ground");
	print_wire(numbered ? "2" : "", "VDD", supply);
	if (!display->model->controller->i2c_address)
		print_signal(setup, CONTRAST, ", through 1 kΩ, with 10 µF to ground",
			     "the wiper of 10 kΩ between VDD and ground");
	print_signal(setup, RS, via, NULL);
	print_signal(setup, RW, via, "ground");
	print_signal(setup, EN, via, NULL);
	if (display->geometry.chips > 1)
		print_signal(setup, EN2, via, NULL);
	for (i = 0; i < 8; i++)
		print_signal(setup, is_8x1 ? i ^ 4 : i, via, is_st7036 ? supply : "not connected");

	print_wire(is_8x1 ? "A" : numbered ? "15" : "", "LED+",
		   "the supply, through a resistor unless the module has one");
	if (display->pins[GREEN] == UNWIRED) {
		print_cathode(setup, is_8x1 ? "K" : numbered ? "16" : "", "LED-", BACKLIGHT);
	} else {
		print_cathode(setup, "", "Red-", BACKLIGHT);
		print_cathode(setup, "", "Green-", GREEN);
		print_cathode(setup, "", "Blue-", BLUE);
	}
	if (is_8x1)
		fputs("\nThis module's datasheet has DB4-7 before DB0-3, unlike all others.\n",
		      stderr);
}

static void print_i2c_wiring(const struct setup *setup)
{
	const struct description *display = &setup->display;
	const struct board *board = setup->board;
	int i, bus = display->bus;

	for (i = 0; i < 2; i++) {
		const char *pin = bus >= ARRAY_SIZE(board->i2c_pins) ? NULL :
				  board->i2c_pins[bus][i];

		print_wire("", i ? "SCL" : "SDA",
			   text_of("%s%s", pin ?: text_of("that of I2C bus %d", bus),
				   display->vdd_mv > 3300 ? SHIFTED : ""));
	}
	if (!strcmp(display->model->name, "aip31068") && !display->led_address)
		fputs("\nIf the backlight stays off, it has a chip of its own: give\n"
		      "--led-address 62, 60, 30, 2d or 6b, whichever i2cdetect shows.\n", stderr);
}

/* Only a Raspberry Pi has overlays for SPI. */
static void print_spi_wiring(const struct setup *setup)
{
	const struct board *board = setup->board;
	const char *via = setup->display.vdd_mv > 3300 ? SHIFTED : "";

	print_wire("", "DAT", text_of("%s%s", board->pin_name(10), via));
	print_wire("", "CLK", text_of("%s%s", board->pin_name(11), via));
	print_wire("", "LAT", text_of("%s%s", board->pin_name(8 - setup->display.address), via));
}

/* A backpack still switches LED-, so a PWM has to switch the backlight's supply. */
static void print_dimmer(const struct setup *setup)
{
	if (dimmer_pin_name(setup))
		fprintf(stderr,
			"\nIn place of the backlight's jumper, or in its supply, put a high-side\n"
			"switch that is on while %s is high.\n", dimmer_pin_name(setup));
}

static void print_keys(const struct setup *setup)
{
	const char *heading = "\nEach button goes from its pin to ground:\n\n";
	int i;

	for (i = FIRST_KEY; i < SIGNALS; i++) {
		if (setup->display.pins[i] == UNWIRED)
			continue;
		fputs(heading, stderr);
		heading = "";
		print_wire("", key_names[i - FIRST_KEY],
			   setup->board->pin_name(setup->display.pins[i]));
	}
}

static const char *describe_connection(const struct description *display)
{
	const struct backpack *backpack = display->backpack;
	const char *behind = "";

	if (display->connection == ON_GPIOS)
		return "";
	if (backpack)
		behind = text_of(strcmp(backpack->name, backpack->chip->name) ?
				 ", behind %s (%s)" : ", behind %s",
				 backpack->name, backpack->chip->name);
	return text_of(display->connection == ON_I2C ? "%s at %#x" : "%s on chip select %d", behind,
		       display->address);
}

void print_wiring(const struct setup *setup)
{
	const struct description *display = &setup->display;
	const char *supply = display->vdd_mv > 3300 ? "5 V" : "3.3 V";
	const char *warning = cautions(display);

	fprintf(stderr, "Wiring for %s, %ux%u%s:\n\n", display->model->name, display->geometry.cols,
		display->geometry.rows, describe_connection(display));
	if (display->backpack && display->backpack->is_plate && setup->board == &raspberrypi) {
		fputs("  It plugs onto the first 26 pins of the header.\n", stderr);
		print_dimmer(setup);
		print_keys(setup);
		fputc('\n', stderr);
		return;
	}

	print_wire("Pin", "Signal", "Goes to");
	if (display->connection == ON_GPIOS) {
		print_gpio_wiring(setup, supply);
	} else {
		print_wire("", "GND", "ground");
		print_wire("", "VCC", supply);
		if (display->connection == ON_I2C)
			print_i2c_wiring(setup);
		else
			print_spi_wiring(setup);
		print_dimmer(setup);
	}
	print_keys(setup);
	if (display->connection == ON_GPIOS && setup->board == &raspberrypi)
		fputs("\n" PI_PIN_NUMBERS "\n", stderr);
	if (display->geometry.cols == 16 && display->geometry.rows == 1 && !display->geometry.split)
		fputs("\nIf only the left half shows text, as on most, give --size 16x1-split.\n",
		      stderr);
	if (*warning)
		fprintf(stderr, "\n%s", warning);
	fputc('\n', stderr);
}
