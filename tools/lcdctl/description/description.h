/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DESCRIPTION_H
#define LCDCTL_DESCRIPTION_H

#include <getopt.h>
#include <stdbool.h>

#include "controller/model.h"
#include "description/backpacks.h"
#include "text/geometry.h"

#define NOT_GIVEN	(-1)

/* Where each option's value is kept. A command numbers its own from OPTION_OWN. */
enum {
	OPTION_PIN = 256,	/* plus the signal */
	OPTION_DATA = OPTION_PIN + SIGNALS,
	OPTION_MODEL, OPTION_SIZE, OPTION_ROM, OPTION_INSTRUCTION, OPTION_CLEAR, OPTION_READ_BACK,
	OPTION_I2C, OPTION_BACKPACK, OPTION_BUS, OPTION_ADDRESS, OPTION_LED_ADDRESS, OPTION_VOLTS,
	OPTION_ACTIVE_LOW, OPTION_NO_LIGHT, OPTION_LED_CHIP, OPTION_GLYPH_SLOTS,
	OPTION_OWN,
	OPTION_END = OPTION_OWN + 8
};

enum connection { ON_GPIOS, ON_I2C, ON_SPI };

/**
 * struct description - what the options say
 * @model: the module or controller
 * @geometry: its glass
 * @rom: its ROM, or NULL for the usual
 * @instruction_us: 0 for the safe default
 * @clear_us: likewise
 * @glyph_slots: how many the controller was made with
 * @vdd_mv: the panel's supply
 * @read_back: R/W may be raised
 * @connection: how the board reaches it
 * @backpack: NULL on GPIO lines, and for a controller that speaks I2C itself
 * @bus: the number of the bus, or NOT_GIVEN
 * @address: on that bus, or NOT_GIVEN; on SPI, the chip select
 * @usual_address: where such a display is as a rule
 * @led_address: that of a chip that lights it, or 0
 * @led_chip: its name, or NULL if that follows from the address
 * @active_low: a low pin turns the light on
 * @pin_names: each signal's pin as it was typed, or NULL
 * @pins: each signal's line on the backpack's chip, or UNWIRED. The machine's own are left
 *	for the command to fill in from @pin_names.
 */
struct description {
	const struct gpiolcd_model *model;
	struct gpiolcd_geometry geometry;
	const char *rom;
	int instruction_us, clear_us, glyph_slots, vdd_mv;
	bool read_back;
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
	"  --model NAME            a module or controller; hd44780u by default\n" \
	"  --size SIZE             the glass on a controller: 16x2 by default, 20x4, 16x1-split\n" \
	"  --data PIN,PIN,...      DB4-7, or DB0-7\n" \
	"  --rs PIN  --en PIN      RS and E\n" \
	"  --rw PIN  --en2 PIN     R/W, if not grounded; the second E of a 40x4\n" \
	"  --backlight PIN         switches the light; three pins for red, green and blue\n" \
	"  --backlight-active-low  a low pin turns the light on\n" \
	"  --no-backlight          the backpack does not switch the light\n" \
	"  --i2c                   it is on I2C, by default behind the common PCF8574 backpack\n" \
	"  --backpack NAME         pcf8574, mjkdz, joy-it, pcf8574-40x4, adafruit, plate,\n" \
	"                          sainsmart, adafruit-spi or piface\n" \
	"  --bus N  --address A    where it is; an address as i2cdetect prints it, or 0x27\n" \
	"  --led-address A         the chip that lights an I2C module\n" \
	"  --led-chip NAME         pca9633, sgm31323, sn3193 or dfr0464, if not the usual there\n" \
	"  --volts V               the panel's supply, 3.3 or 5, if not the usual\n" \
	"  --rom NAME              a00, a02, st0b, cyrillic, st703x, ks0073, us2066-b,\n" \
	"                          us2066-c or ascii, if not the controller's usual\n" \
	"  --glyph-slots N         6 or 0, for an ST7032 or ST7036 that lacks some of the 8\n" \
	"  --instruction-time US   replaces the safe 100\n" \
	"  --clear-time US         replaces the safe 4100\n" \
	"  --read-back             it is electrically safe to raise R/W\n"

extern const char *const signal_names[SIGNALS];

const char *option_name(int option);
bool option_is_switch(int option);
void read_options(int argc, char **argv, const struct option *own, const char *given[OPTION_END]);
const char *compatible_of(const struct gpiolcd_model *model);
struct description describe_display(const char *const given[OPTION_END]);
int machine_pin(const struct description *display, enum signal signal);
bool states_supply(const struct description *display);

#endif
