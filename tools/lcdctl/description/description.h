/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DESCRIPTION_H
#define LCDCTL_DESCRIPTION_H

#include <getopt.h>
#include <stdbool.h>

#include "charset/rom.h"
#include "controller/model.h"
#include "description/backpacks.h"
#include "text/geometry.h"

#define NOT_GIVEN	(-1)

/* Indexes into the array of the options' values. A command numbers its own from OPTION_OWN. */
enum {
	OPTION_PIN = 256,	/* plus the signal */
	OPTION_DATA = OPTION_PIN + SIGNALS,
	OPTION_MODEL, OPTION_SIZE, OPTION_ROM, OPTION_INSTRUCTION, OPTION_CLEAR, OPTION_READ_BACK,
	OPTION_I2C, OPTION_BACKPACK, OPTION_BUS, OPTION_ADDRESS, OPTION_LED_ADDRESS, OPTION_VOLTS,
	OPTION_ACTIVE_LOW, OPTION_NO_BACKLIGHT, OPTION_LED_CHIP, OPTION_GLYPH_SLOTS, OPTION_KEYS,
	OPTION_OWN,
	OPTION_END = OPTION_OWN + 8
};

enum connection { ON_GPIOS, ON_I2C, ON_SPI };

/**
 * struct description - a display, as the options describe it
 * @model: the module or controller
 * @geometry: its columns and rows
 * @rom: its character ROM, or NULL for the controller's usual one
 * @instruction_us: the time for an instruction, or 0 for the safe default
 * @clear_us: the same for Clear Display
 * @glyph_slots: how many custom characters the controller has room for
 * @vdd_mv: the panel's supply
 * @read_back: the driver may raise R/W to read from the panel
 * @rw_grounded: the user has said that R/W is wired to ground
 * @connection: how the board reaches it
 * @backpack: NULL on GPIO lines, and for a controller that speaks I2C itself
 * @bus: the number of the bus, or NOT_GIVEN
 * @address: on that bus, or NOT_GIVEN; on SPI, the chip select
 * @usual_address: the address that such a display is usually sold with
 * @led_address: the address of a separate backlight chip, or 0
 * @led_chip: that chip's name, or NULL if it follows from the address
 * @active_low: the backlight is on while its pin is low
 * @pin_names: each signal's pin as it was typed, or NULL
 * @pins: each signal's line on the backpack's chip, or UNWIRED. For a signal on one of the
 *	machine's GPIOs, the command fills this in from @pin_names.
 */
struct description {
	const struct gpiolcd_model *model;
	struct gpiolcd_geometry geometry;
	const char *rom;
	int instruction_us, clear_us, glyph_slots, vdd_mv;
	bool read_back, rw_grounded;
	enum connection connection;
	const struct backpack *backpack;
	int bus, address, usual_address, led_address;
	const char *led_chip;
	bool active_low;
	const char *pin_names[SIGNALS];
	int pins[SIGNALS];
};

/* What --help says about the options that read_options() adds. */
#define DESCRIPTION_HELP \
	"\nThe display:\n" \
	"  --size SIZE             columns and rows: 16x2 (the default), 20x4, 16x1-split, ...\n" \
	"  --model NAME            its module or controller chip; hd44780u suits most\n" \
	"  --volts V               its supply, 3.3 or 5; the default is the model's usual one\n" \
	"\nOn I2C:\n" \
	"  --i2c                   it has an I2C backpack, the small board on its back\n" \
	"  --backpack NAME         which one; pcf8574 is the commonest\n" \
	"  --bus N                 the number of the I2C bus\n" \
	"  --address A             its address, as i2cdetect prints it (27) or as 0x27\n" \
	"  --rw none               R/W is wired to ground, so the display cannot be read\n" \
	"  --no-backlight          the backpack cannot switch the backlight\n" \
	"  --led-address A         the address of a module's separate backlight chip\n" \
	"  --led-chip NAME         that chip, if its address does not tell\n" \
	"\nOn GPIO wires:\n" \
	"  --rs PIN  --en PIN      the pins that RS and E are wired to\n" \
	"  --data PIN,PIN,...      those of DB4 to DB7, or of DB0 to DB7\n" \
	"  --rw PIN                that of R/W, unless R/W is wired to ground\n" \
	"  --en2 PIN               that of the second E of a 40x4\n" \
	"  --backlight PIN         the pin that switches the backlight, or RED,GREEN,BLUE\n" \
	"  --backlight-active-low  the backlight is on while its pin is low\n" \
	"  On a Raspberry Pi, a bare number is a GPIO (BCM) number: 17, GPIO17 and BCM17 are\n" \
	"  the same line. BOARD11 and J8:11 name it by its place on the header.\n" \
	"\nButtons, also beside a display on I2C:\n" \
	"  --keys NAME=PIN,...     buttons from GPIO lines to ground, as in up=5,select=12.\n" \
	"                          NAME is up, down, left, right, select or esc\n" \
	"\nRarely needed:\n" \
	"  --rom NAME              the controller's built-in character set, one of\n" \
	"      " GPIOLCD_ROM_NAMES "\n" \
	"  --glyph-slots N         6 or 0, if an ST7032 or ST7036 has room for fewer than\n" \
	"                          8 custom characters\n" \
	"  --instruction-time US   microseconds to allow for a character; an HD44780's default\n" \
	"                          is 100 on GPIO wires, and 90 behind a backpack\n" \
	"  --clear-time US         the same for clearing the screen; an HD44780's is 4100\n" \
	"  --read-back             let the driver read from the display, which a 5 V display\n" \
	"                          on GPIO wires can do safely only through a level shifter\n"

extern const char *const signal_names[SIGNALS], *const key_names[KEYS + 1];

const char *names_help(const char *command);
const char *option_name(int option);
bool option_is_switch(int option);
void read_options(int argc, char **argv, const struct option *own, const char *given[OPTION_END]);
const char *compatible_of(const struct gpiolcd_model *model);
struct description describe_display(const char *const given[OPTION_END]);
bool is_on_machine(const struct description *display, enum signal signal);
int machine_pin(const struct description *display, enum signal signal);
bool needs_vdd_property(const struct description *display);

#endif
