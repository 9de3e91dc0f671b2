/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BUTTONS_H
#define GPIOLCD_BUTTONS_H

#include <linux/interrupt.h>

#define GPIOLCD_MAX_BUTTONS	6

struct gpio_desc;

/**
 * struct gpiolcd_buttons - buttons on GPIO lines
 * @count: their number
 * @lines: their lines
 * @codes: their input event codes
 * @stuck: a bit for each that has read as pressed ever since the start
 */
struct gpiolcd_buttons {
	unsigned int count;
	struct gpio_desc *lines[GPIOLCD_MAX_BUTTONS];
	u16 codes[GPIOLCD_MAX_BUTTONS];
	unsigned int stuck;
};

int gpiolcd_buttons_get(struct gpiolcd_buttons *buttons, struct device *dev);
unsigned int gpiolcd_buttons_read(struct gpiolcd_buttons *buttons);
bool gpiolcd_buttons_request_irqs(const struct gpiolcd_buttons *buttons, struct device *dev,
				  irq_handler_t handler, void *data);

#endif
