// SPDX-License-Identifier: GPL-2.0
/* Compile probes for the simulator's compat.h, in the form of the driver's compat/features.c. */
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/pwm.h>
#include <linux/syscore_ops.h>

#include "probe.h"

/* 5.13 */
#ifdef HAVE_DEVM_I2C_ADD_ADAPTER
DECLARED(devm_i2c_add_adapter);
#elif IS_ENABLED(CONFIG_I2C)
NOT_DECLARED(devm_i2c_add_adapter);
#endif

/* 5.14 */
#ifdef HAVE_DEVM_PWMCHIP_ADD
#ifndef devm_pwmchip_add
DECLARED(devm_pwmchip_add);
#endif
#else
NOT_DECLARED(devm_pwmchip_add);
#endif

/* 5.14 */
#ifdef HAVE_LINUX_PANIC_NOTIFIER_H
#if !__has_include("linux/panic_notifier.h")
#error "There is no <linux/panic_notifier.h>."
#endif
#else
HAS_TYPE(&panic_notifier_list, struct atomic_notifier_head *);
#endif

/* 6.9 */
#ifdef HAVE_PWMCHIP_PARENT
DECLARED(pwmchip_parent);
#else
NOT_DECLARED(pwmchip_parent);
HAS_TYPE(typeof_member(struct pwm_chip, dev), struct device *);
#endif

/* 6.9 */
#ifdef HAVE_DEVM_PWMCHIP_ALLOC
DECLARED(devm_pwmchip_alloc);
#else
NOT_DECLARED(devm_pwmchip_alloc);
HAS_TYPE(typeof_member(struct pwm_chip, dev), struct device *);
#endif

/* 6.17 */
#ifdef HAVE_GPIO_SETTER_RESULT
HAS_TYPE(typeof_member(struct gpio_chip, set), int (*)(struct gpio_chip *, unsigned int, int));
#else
HAS_TYPE(typeof_member(struct gpio_chip, set), void (*)(struct gpio_chip *, unsigned int, int));
#endif

/* 6.19 */
#ifdef HAVE_REGISTER_SYSCORE
DECLARED(register_syscore);
#else
NOT_DECLARED(register_syscore);
DECLARED(register_syscore_ops);
#endif
