// SPDX-License-Identifier: GPL-2.0
/* The lines of buttons that are wired to GPIOs. keys.c makes an input device of them. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input-event-codes.h>

#include "buttons.h"

static const struct {
	const char *function;
	u16 code;
} known_keys[GPIOLCD_MAX_BUTTONS] = {
	{ "key-up", KEY_UP }, { "key-down", KEY_DOWN }, { "key-left", KEY_LEFT },
	{ "key-right", KEY_RIGHT }, { "key-select", KEY_SELECT }, { "key-esc", KEY_ESC },
};

/* Request the lines that @dev names, into @buttons, which is all zeros. Returns 0 or an error. */
int gpiolcd_buttons_get(struct gpiolcd_buttons *buttons, struct device *dev)
{
	unsigned int i;

	for (i = 0; i < GPIOLCD_MAX_BUTTONS; i++) {
		const char *function = known_keys[i].function;
		struct gpio_desc *line = devm_gpiod_get_optional(dev, function, GPIOD_IN);

		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line), "cannot get %s-gpios\n", function);
		if (!line)
			continue;

		/* A pull-up of 50 kOhm needs this long for a debouncing capacitor of 100 nF. */
		if (gpiod_get_value_cansleep(line) > 0)
			msleep(20);
		if (gpiod_get_value_cansleep(line) > 0) {
			dev_warn(dev, "%s reads as pressed; if it is not, its line needs a pull-up resistor\n",
				 function);
			buttons->stuck |= BIT(buttons->count);
		}
		buttons->lines[buttons->count] = line;
		buttons->codes[buttons->count++] = known_keys[i].code;
	}
	return 0;
}

/* Returns a bit for each button that is down. A stuck one counts only after its release. */
unsigned int gpiolcd_buttons_read(struct gpiolcd_buttons *buttons)
{
	unsigned int held = 0, i;

	for (i = 0; i < buttons->count; i++)
		if (gpiod_get_value_cansleep(buttons->lines[i]) > 0)
			held |= BIT(i);
	buttons->stuck &= held;
	return held & ~buttons->stuck;
}

/* Call @handler for each edge, until @dev is unbound. Returns false if some line cannot do that. */
bool gpiolcd_buttons_request_irqs(const struct gpiolcd_buttons *buttons, struct device *dev,
				  irq_handler_t handler, void *data)
{
	unsigned int i;

	for (i = 0; i < buttons->count; i++) {
		int irq = gpiod_to_irq(buttons->lines[i]);

		if (irq <= 0 ||
		    devm_request_any_context_irq(dev, irq, handler,
						 IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING,
						 KBUILD_MODNAME, data) < 0)
			return false;
	}
	return true;
}
