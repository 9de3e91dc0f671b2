/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_BUTTONS_H
#define LCDSIM_BUTTONS_H

#include "core/sim.h"

struct gpio_chip;

int lcdsim_buttons_add(struct lcdsim *sim, struct gpio_chip *gc);
int lcdsim_button_level(struct lcdsim *sim, unsigned int button);
void lcdsim_buttons_press(struct lcdsim *sim, u16 pressed);

#endif
