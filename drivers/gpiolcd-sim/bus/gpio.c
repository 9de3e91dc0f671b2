// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip with the panel on its lines. It does not sleep, unless its node says so. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "board/buttons.h"
#include "bus.h"
#include "compat/compat.h"
#include "core/properties.h"
#include "core/sim.h"
#include "core/faults.h"

#define LINK_IDLE_NS	10000
#define BURST_NS	50

static const char *const line_names[LCDSIM_PINS + LCDSIM_BUTTONS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E", "E2", "LED",
	"KEY0", "KEY1", "KEY2", "KEY3", "KEY4", "KEY5",
};

/*
 * The time at which an access that is made now reaches the pins. A Pi 5's GPIOs are behind a PCIe
 * link that goes to sleep. While that link resumes, writes queue, and then they arrive in a burst.
 */
static u64 sim_gpio_arrival(struct lcdsim *sim)
{
	u64 now = ktime_get_ns();

	if (!sim->wake_ns)
		return now;
	sim->landed = now > sim->landed + LINK_IDLE_NS ? now + sim->wake_ns :
							 max(now, sim->landed + BURST_NS);
	return sim->landed;
}

static int sim_gpio_update(struct gpio_chip *gc, u16 mask, u16 levels, u16 drive, u16 release)
{
	struct lcdsim *sim = gpiochip_get_data(gc);
	struct lcdsim_panel *panel = &sim->panel;
	int ret = gc->can_sleep ? lcdsim_begin_transfer(sim) : lcdsim_begin_call(sim, false);
	unsigned long flags;

	if (ret)
		return ret;

	raw_spin_lock_irqsave(&sim->lock, flags);
	if (sim->bus_faults.failed_set && !--sim->bus_faults.failed_set)
		ret = -EIO;
	else
		lcdsim_panel_drive(panel, (panel->levels & ~mask) | (levels & mask),
				   (panel->driven | drive) & ~release, sim_gpio_arrival(sim));
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

static SETTER_RESULT sim_set_multiple(struct gpio_chip *gc, unsigned long *mask,
				      unsigned long *bits)
{
	return (SETTER_RESULT)sim_gpio_update(gc, *mask, *bits, 0, 0);
}

static SETTER_RESULT sim_set(struct gpio_chip *gc, unsigned int line, int value)
{
	return (SETTER_RESULT)sim_gpio_update(gc, BIT(line), value ? BIT(line) : 0, 0, 0);
}

/* Real chips may take pinctrl's mutex to change a line's direction, so this may sleep too. */
static void sim_gpio_check_turn(struct gpio_chip *gc)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	might_sleep();
	if (irqs_disabled())
		sim->panel.counters.breaches[LCDSIM_ATOMIC_TURN]++;
	if (sim->panic_countdown && !--sim->panic_countdown)
		panic("while turning");
}

static int sim_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_gpio_check_turn(gc);
	return sim_gpio_update(gc, BIT(line), value ? BIT(line) : 0, BIT(line), 0);
}

static int sim_direction_input(struct gpio_chip *gc, unsigned int line)
{
	if (line >= LCDSIM_PINS)
		return 0;
	sim_gpio_check_turn(gc);
	return sim_gpio_update(gc, 0, 0, 0, BIT(line));
}

static int sim_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	return READ_ONCE(sim->panel.driven) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

static int sim_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct lcdsim *sim = gpiochip_get_data(gc);
	int ret = gc->can_sleep ? lcdsim_begin_transfer(sim) : lcdsim_begin_call(sim, false);
	unsigned long flags;
	s64 wait;
	u64 at;

	if (ret)
		return ret;

	raw_spin_lock_irqsave(&sim->lock, flags);
	at = sim_gpio_arrival(sim);
	*bits = *mask & (*mask & LCDSIM_DB ? lcdsim_panel_sense(&sim->panel, at) :
					     sim->panel.levels);
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	/* A read cannot pass the writes before it. */
	while (sim->wake_ns && (wait = at - ktime_get_ns()) > 0)
		ndelay(wait);
	return 0;
}

static int sim_get(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim *sim = gpiochip_get_data(gc);
	unsigned long mask = BIT(line), bits;

	if (line >= LCDSIM_PINS)
		return lcdsim_button_level(sim, line - LCDSIM_PINS);
	/* Only the host drives these lines. Answer quickly, since benchmarks include this time. */
	if (!(mask & LCDSIM_DB) && !sim->wake_ns)
		return !!(READ_ONCE(sim->panel.levels) & mask);

	return sim_get_multiple(gc, &mask, &bits) ?: !!bits;
}

int lcdsim_gpio_add(struct lcdsim *sim)
{
	struct gpio_chip *gc = devm_kzalloc(sim->dev, sizeof(*gc), GFP_KERNEL);

	if (!gc)
		return -ENOMEM;

	lcdsim_panel_init(&sim->panel, 0, 0);

	sim->wake_ns = lcdsim_property(sim->dev, "wake-ns", 0);

	gc->label = sim->name;
	gc->names = line_names;
	gc->parent = sim->dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = LCDSIM_PINS;
	gc->can_sleep = device_property_present(sim->dev, "can-sleep");
	gc->set = sim_set;
	gc->set_multiple = sim_set_multiple;
	gc->get = sim_get;
	gc->get_multiple = sim_get_multiple;
	gc->direction_input = sim_direction_input;
	gc->direction_output = sim_direction_output;
	gc->get_direction = sim_get_direction;
	return lcdsim_buttons_add(sim, gc) ?: devm_gpiochip_add_data(sim->dev, gc, sim);
}
