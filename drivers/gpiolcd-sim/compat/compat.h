/* SPDX-License-Identifier: GPL-2.0 */
/* Stand-ins for what older kernels lack. The HAVE_ names come from the probes in features.c. */
#ifndef GPIOLCD_SIM_COMPAT_H
#define GPIOLCD_SIM_COMPAT_H

#include <kernel-features.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/pm.h>
#include <linux/pwm.h>
#include <linux/syscore_ops.h>

#ifdef HAVE_LINUX_PANIC_NOTIFIER_H
#include <linux/panic_notifier.h>
#endif

#ifndef DEFINE_SIMPLE_DEV_PM_OPS
#define DEFINE_SIMPLE_DEV_PM_OPS SIMPLE_DEV_PM_OPS
#endif
#ifndef pm_sleep_ptr
#define pm_sleep_ptr pm_ptr
#endif

#if !defined(HAVE_DEVM_I2C_ADD_ADAPTER) && IS_ENABLED(CONFIG_I2C)
static inline void lcdsim_del_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

static inline int devm_i2c_add_adapter(struct device *dev, struct i2c_adapter *adapter)
{
	return i2c_add_adapter(adapter) ?:
	       devm_add_action_or_reset(dev, lcdsim_del_adapter, adapter);
}
#endif

#if !defined(HAVE_DEVM_PWMCHIP_ADD) && IS_ENABLED(CONFIG_PWM)
static inline void lcdsim_remove_pwm(void *chip)
{
	pwmchip_remove(chip);
}

static inline int devm_pwmchip_add(struct device *dev, struct pwm_chip *chip)
{
	chip->base = -1;
	chip->of_xlate = of_pwm_xlate_with_flags;
	chip->of_pwm_n_cells = 3;
	return pwmchip_add(chip) ?: devm_add_action_or_reset(dev, lcdsim_remove_pwm, chip);
}
#elif !defined(HAVE_DEVM_PWMCHIP_ADD)
static inline int devm_pwmchip_add(struct device *dev, struct pwm_chip *chip)
{
	return -EINVAL;
}
#endif

#ifndef HAVE_PWMCHIP_PARENT
static inline struct device *pwmchip_parent(struct pwm_chip *chip)
{
	return chip->dev;
}
#endif

#ifndef HAVE_DEVM_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm,
						  size_t extra)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

/* Define @name, for register_syscore(), so that @function runs after all devices have shut down. */
#ifdef HAVE_REGISTER_SYSCORE
#define DEFINE_SYSCORE(name, function)						\
	static void name##_call(void *unused) { function(); }			\
	static const struct syscore_ops name##_ops = { .shutdown = name##_call };	\
	static struct syscore name = { .ops = &name##_ops }
#else
#define DEFINE_SYSCORE(name, function) static struct syscore_ops name = { .shutdown = function }
#define register_syscore register_syscore_ops
#define unregister_syscore unregister_syscore_ops
#endif

/* What the set() and set_multiple() of a struct gpio_chip return. */
#ifdef HAVE_GPIO_SETTER_RESULT
#define SETTER_RESULT int
#else
#define SETTER_RESULT void
#endif

#endif
