/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that differs between Linux 6.1 and 7.3. */
#ifndef GPIOLCD_COMPAT_H
#define GPIOLCD_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

/* For hex_to_bin(). */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 12, 0)
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/*
 * The stand-ins are macros for names of our own, so that they still build where
 * a stable or vendor kernel has gained the newer function.
 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
static inline void gpiolcd_gpio_device_find(void *data,
					    int (*match)(struct gpio_chip *gc, void *data))
{
	gpiochip_find(data, match);
}

#define gpio_device_find gpiolcd_gpio_device_find
#endif

/* What gpio_device_find() passes to its match function. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define gpiolcd_match_data void
#else
#define gpiolcd_match_data const void
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
static inline int gpiolcd_pwm_apply(struct pwm_device *pwm, const struct pwm_state *state)
{
	return pwm_apply_state(pwm, state);
}

#define pwm_apply_might_sleep gpiolcd_pwm_apply
#endif

/* Before 6.9, a message is checked only as it is sent. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline int gpiolcd_spi_optimize(struct spi_device *spi, struct spi_message *message)
{
	return 0;
}

static inline void gpiolcd_spi_unoptimize(struct spi_message *message) { }

#define spi_optimize_message gpiolcd_spi_optimize
#define spi_unoptimize_message gpiolcd_spi_unoptimize
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void gpiolcd_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup gpiolcd_hrtimer_setup
#endif

/* The member of an I2C driver for a probe that takes only the client. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define gpiolcd_i2c_probe_member probe_new
#else
#define gpiolcd_i2c_probe_member probe
#endif

/* The name of a namespace is a string from 6.13 on. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
#define GPIOLCD_IMPORT_IIO	MODULE_IMPORT_NS("IIO_CONSUMER")
#else
#define GPIOLCD_IMPORT_IIO	MODULE_IMPORT_NS(IIO_CONSUMER)
#endif

/*
 * Three changes need no stand-in, because the driver avoids what changed: it
 * has no remove() (void from 6.11), does not call class_create() (one argument
 * from 6.4), and takes a result only from the GPIO setters that have always had
 * one, not from gpiod_set_value() (an error code from 6.15).
 */

#endif
