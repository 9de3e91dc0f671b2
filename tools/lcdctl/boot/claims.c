// SPDX-License-Identifier: GPL-2.0
/* Works out, from its parameters, what a display's overlay takes from a Raspberry Pi. */
#include <stdlib.h>
#include <string.h>

#include "base/util.h"
#include "boot/claims.h"
#include "boot/configtxt.h"
#include "controller/model.h"
#include "description/backpacks.h"
#include "machine/raspberrypi.h"

const char *const pin_parameters[SIGNALS] = {
	"pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_d4", "pin_d5", "pin_d6", "pin_d7",
	"pin_rs", "pin_rw", "pin_en", "pin_en2", "pin_bl", "pin_green", "pin_blue", "pin_contrast",
	"pin_bl_pwm", "pin_up", "pin_down", "pin_left", "pin_right", "pin_select", "pin_esc",
};

/* The overlay parameter that sets the PWM channel of CONTRAST or DIMMER. */
const char *channel_parameter(enum signal signal)
{
	return signal == CONTRAST ? "pwm_channel" : "bl_pwm_channel";
}

static int parameter_number(const struct overlay *overlay, const char *parameter, int otherwise)
{
	const char *value = value_of(overlay, parameter);

	return value ? strtol(value, NULL, 0) : otherwise;
}

/* Returns whether @pin is a GPIO of the header. */
static bool claim_pin(struct claims *claims, enum signal signal, int pin)
{
	if (pin < 0 || pin >= PI_GPIOS)
		return false;
	claims->signal_pins[signal] = pin;
	claims->pins |= BIT(pin);
	return true;
}

static void claim_gpios(struct claims *claims, const struct overlay *overlay)
{
	bool eight_bit = is_on(overlay, "eight_bit");
	int i, pin;

	for (i = 0; i < 4; i++)
		eight_bit |= !!value_of(overlay, pin_parameters[i]);
	for (i = 0; i < CONTRAST; i++) {
		const char *usual = raspberrypi.default_pins[i];

		pin = usual ? atoi(usual) : eight_bit && i < 4 ? 22 + i : UNWIRED;
		claim_pin(claims, i, parameter_number(overlay, pin_parameters[i], pin));
	}
}

static void claim_pwm(struct claims *claims, const struct overlay *overlay, enum signal signal)
{
	int pin = parameter_number(overlay, pin_parameters[signal], UNWIRED);
	int channel = parameter_number(overlay, channel_parameter(signal), pin % 2);

	if (claim_pin(claims, signal, pin))
		claims->pwms |= BIT(channel & 3);
}

static int usual_address(const struct overlay *overlay)
{
	const struct gpiolcd_model *model = gpiolcd_model_find(value_of(overlay, "module") ?:
							       value_of(overlay, "model") ?: "");
	const char *name = strstr(overlay->name, "plate") ? "plate" : value_of(overlay, "backpack");

	if (model && (value_of(overlay, "module") || model->controller->no_pins))
		return model->controller->i2c_address;
	return (find_backpack(name ?: "") ?: find_backpack("pcf8574"))->address;
}

struct claims claims_of(const struct overlay *overlay)
{
	struct claims claims = {
		.signal_pins = { [0 ... SIGNALS - 1] = UNWIRED },
		.addresses = { UNWIRED, UNWIRED },
	};
	const char *name = overlay->name;
	int key;

	if (strstr(name, "i2c") || strstr(name, "plate")) {
		claims.bus = value_of(overlay, "i2c-path") ?:
			     text_of("i2c%d", parameter_number(overlay, "bus", 1));
		claims.bus_pins = strcmp(claims.bus, "i2c1") ? 0 : BIT(2) | BIT(3);
		claims.addresses[0] = parameter_number(overlay, "addr", usual_address(overlay));
		claims.addresses[1] = parameter_number(overlay, "led_on_addr", UNWIRED);
		claims.addresses[1] = parameter_number(overlay, "led_addr", claims.addresses[1]);
	} else if (strstr(name, "spi") || strstr(name, "piface")) {
		claims.bus = "spi0";
		claims.bus_pins = BIT(7) | BIT(8) | BIT(9) | BIT(10) | BIT(11);
		claims.addresses[0] = parameter_number(overlay, "cs", !!strstr(name, "piface"));
	} else {
		claim_gpios(&claims, overlay);
	}
	claim_pwm(&claims, overlay, CONTRAST);
	claim_pwm(&claims, overlay, DIMMER);
	for (key = FIRST_KEY; key < SIGNALS; key++)
		claim_pin(&claims, key, parameter_number(overlay, pin_parameters[key], UNWIRED));
	return claims;
}
