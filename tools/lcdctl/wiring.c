// SPDX-License-Identifier: GPL-2.0
/* The table of what goes where. */
#include "setup.h"

static void print_wire(const char *pin, const char *signal, const char *to)
{
	fprintf(stderr, "  %-5s %-6s %s\n", pin, signal, to);
}

static void print_signal(const struct setup *setup, const struct board *board, int pin,
			 enum signal signal, const char *via, const char *otherwise)
{
	int wired = setup->display.pins[signal];

	/* The connector of a 40x4 is different, and differs between makers. */
	print_wire(setup->display.geometry.chips > 1 ? "" : text_of("%d", pin), signal_names[signal],
		   wired == UNWIRED ? otherwise : text_of("%s%s", board->pin_name(wired), via));
}

static void print_gpio_wiring(const struct setup *setup, const struct board *board,
			      const char *supply)
{
	bool is_8x1 = setup->display.model->cols == 8, numbered = setup->display.geometry.chips == 1;
	int i;

	print_wire(numbered ? "1" : "", "VSS", "ground");
	print_wire(numbered ? "2" : "", "VDD", supply);
	print_signal(setup, board, 3, CONTRAST, ", through 1 kΩ, with 10 µF to ground",
		     "the wiper of 10 kΩ between VDD and ground");
	print_signal(setup, board, 4, RS, "", NULL);
	print_signal(setup, board, 5, RW, "", "ground");
	print_signal(setup, board, 6, EN, "", NULL);
	if (!numbered)
		print_signal(setup, board, 0, EN2, "", NULL);
	for (i = 0; i < 8; i++)
		print_signal(setup, board, 7 + i, is_8x1 ? i ^ 4 : i, "", "not connected");

	print_wire(is_8x1 ? "A" : numbered ? "15" : "", "LED+",
		   "the supply, through a resistor unless the module has one");
	print_wire(is_8x1 ? "K" : numbered ? "16" : "", "LED-",
		   setup->display.pins[BACKLIGHT] == UNWIRED ? "ground" :
		   text_of("ground, through a transistor switched by %s",
			   board->pin_name(setup->display.pins[BACKLIGHT])));
	if (is_8x1)
		fputs("\nThis module's datasheet has DB4-7 before DB0-3, unlike all others.\n",
		      stderr);
}

void print_wiring(const struct setup *setup)
{
	const char *supply = setup->display.vdd_mv > 3300 ? "5 V" : "3.3 V";
	const char *warning = voltage_warning(&setup->display);
	const struct board *board = setup->board;

	fprintf(stderr, "Wiring for %s, %ux%u:\n\n", setup->display.model->name, setup->display.geometry.cols,
		setup->display.geometry.rows);
	print_wire("Pin", "Signal", "Goes to");
	if (setup->display.connection == ON_I2C) {
		print_wire("", "GND", "ground");
		print_wire("", "VCC", supply);
		print_wire("", "SDA", board->pin_name(2));
		print_wire("", "SCL", board->pin_name(3));
	} else {
		print_gpio_wiring(setup, board, supply);
	}

	if (warning)
		fprintf(stderr, "\n%s", warning);
	fputc('\n', stderr);
}
