// SPDX-License-Identifier: GPL-2.0
/* Buttons from further lines of the GPIO chip to ground, with or without interrupts. */
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/irqdesc.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>

#include "buttons.h"

int lcdsim_button_level(struct lcdsim *sim, unsigned int button)
{
	sim->buttons.reads++;
	return !!(sim->buttons.pulled_up & ~sim->registers.pressed & BIT(button));
}

/* Hold those buttons down, or those bits of a board's port. The simulator must be locked. */
void lcdsim_buttons_press(struct lcdsim *sim, u16 pressed)
{
	unsigned long changed = pressed ^ sim->registers.pressed;
	unsigned int button;

	sim->registers.pressed = pressed;
	if (sim->buttons.first_irq)
		for_each_set_bit(button, &changed, LCDSIM_BUTTONS)
			generic_handle_irq(sim->buttons.first_irq + button);
}

static int sim_set_config(struct gpio_chip *gc, unsigned int line, unsigned long config)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	if (line >= LCDSIM_PINS && pinconf_to_config_param(config) == PIN_CONFIG_BIAS_PULL_UP)
		set_bit(line - LCDSIM_PINS, &sim->buttons.pulled_up);
	return 0;
}

static int sim_to_irq(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	return line < LCDSIM_PINS ? -ENXIO : sim->buttons.first_irq + line - LCDSIM_PINS;
}

/* Give @gc the lines, if the node has the property "buttons". Returns 0 or an error. */
int lcdsim_buttons_add(struct lcdsim *sim, struct gpio_chip *gc)
{
	int first, irq;

	if (!device_property_present(sim->dev, "buttons"))
		return 0;
	gc->ngpio += LCDSIM_BUTTONS;
	if (!device_property_present(sim->dev, "no-pull-ups"))
		gc->set_config = sim_set_config;
	if (!device_property_present(sim->dev, "button-interrupts"))
		return 0;

	first = devm_irq_alloc_descs(sim->dev, -1, 1, LCDSIM_BUTTONS, NUMA_NO_NODE);
	if (first < 0)
		return first;
	for (irq = first; irq < first + LCDSIM_BUTTONS; irq++) {
		irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
		irq_clear_status_flags(irq, IRQ_NOREQUEST);
	}
	sim->buttons.first_irq = first;
	gc->to_irq = sim_to_irq;
	return 0;
}
