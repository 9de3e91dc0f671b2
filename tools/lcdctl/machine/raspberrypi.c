// SPDX-License-Identifier: GPL-2.0
/* The pins of a Raspberry Pi's header. */
#include <stdlib.h>
#include <strings.h>

#include "base/util.h"
#include "description/backpacks.h"
#include "machine/header.h"
#include "machine/raspberrypi.h"

/* Where each GPIO is on the 40-pin header. */
static const u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static int find_pin(const char *name)
{
	const char *digits = strncasecmp(name, "gpio", 4) ? name : name + 4;
	char *end;
	long pin = strtol(digits, &end, strncasecmp(digits, "0x", 2) ? 10 : 16);

	return end == digits || *end || pin < 0 || pin >= ARRAY_SIZE(header_pins) ? -1 : pin;
}

static const char *pin_rule(void)
{
	return "a GPIO from 0 to 27";
}

static int pin_line(int pin, const char **controller)
{
	*controller = NULL;
	return pin;
}

static const char *pin_name(int pin)
{
	return text_of("GPIO%d (header pin %d)", pin, header_pins[pin]);
}

const struct board raspberrypi = {
	.name = "raspberrypi",
	.compatible = "raspberrypi,",
	.default_pins = { [4] = "6", "13", "19", "26", [RS] = "20", [EN] = "21" },
	.i2c_bus = 1,
	.i2c_pins = {
		[0] = { "GPIO0 (header pin 27)", "GPIO1 (header pin 28)" },
		[1] = { "GPIO2 (header pin 3)", "GPIO3 (header pin 5)" },
	},
	.find_pin = find_pin,
	.pin_rule = pin_rule,
	.pin_line = pin_line,
	.pin_name = pin_name,
};
