/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stand-ins for what older kernels lack. The HAVE_ names come from the compile probes in
 * compat/features.c, because a kernel's version number does not tell what was backported to it.
 */
#ifndef GPIOLCD_COMPAT_H
#define GPIOLCD_COMPAT_H

#include <kernel-features.h>
#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/syscore_ops.h>

/* For hex_to_bin() and hex2bin(). */
#ifdef HAVE_LINUX_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/* Before it had a header of its own, panic_notifier_list was in <linux/kernel.h>. */
#ifdef HAVE_LINUX_PANIC_NOTIFIER_H
#include <linux/panic_notifier.h>
#endif

/* These are macros, so they need no probe. They came with 5.17. */
#ifndef DEFINE_SIMPLE_DEV_PM_OPS
#define DEFINE_SIMPLE_DEV_PM_OPS SIMPLE_DEV_PM_OPS
#endif
#ifndef pm_sleep_ptr
#define pm_sleep_ptr pm_ptr
#endif

/* The entry of struct i2c_board_info that gives a client its software node. */
#ifdef HAVE_I2C_SWNODE
#define GPIOLCD_I2C_NODE(node)	.swnode = to_software_node(node)
#else
#define GPIOLCD_I2C_NODE(node)	.fwnode = (node)
#endif

/* The driver's probe function returns through gpiolcd_probe_result(). */
#ifdef HAVE_DEVICE_DRIVER_ATTACH
static inline int gpiolcd_probe_result(struct device *dev, int result)
{
	return result;
}
#else
/*
 * device_attach() binds only a driver that matches, and hides its probe's error. So the device has
 * the driver's name for the time of that call, and its platform data receives the error.
 */
static inline int gpiolcd_probe_result(struct device *dev, int result)
{
	if (is_software_node(dev_fwnode(dev)) && dev->platform_data)
		*(int *)dev->platform_data = result;
	return result;
}

static inline void gpiolcd_rename_device(struct device *dev, const char *name, int *result)
{
	device_lock(dev);
	if (dev_is_platform(dev))
		to_platform_device(dev)->name = name;
	else
		strscpy(to_i2c_client(dev)->name, name, I2C_NAME_SIZE);
	dev->platform_data = result;
	device_unlock(dev);
}

static inline int device_driver_attach(struct device_driver *driver, struct device *dev)
{
	int result = -EPROBE_DEFER, ret;

	gpiolcd_rename_device(dev, driver->name, &result);
	ret = device_attach(dev);
	gpiolcd_rename_device(dev, KBUILD_MODNAME "-attached", NULL);
	return ret > 0 ? 0 : result == -EPROBE_DEFER ? -EAGAIN : result;
}
#endif

#ifndef HAVE_IOCB_IS_DSYNC
static inline bool iocb_is_dsync(const struct kiocb *iocb)
{
	return iocb->ki_flags & IOCB_DSYNC;
}
#endif

/* The driver's match function never matches, so it has no use for the result. */
#ifndef HAVE_GPIO_DEVICE_FIND
static inline void gpio_device_find(void *data, int (*match)(struct gpio_chip *gc, void *data))
{
	gpiochip_find(data, match);
}
#endif

/* What gpio_device_find() passes to its match function. */
#ifdef HAVE_CONST_GPIO_MATCH_DATA
#define gpiolcd_match_data const void
#else
#define gpiolcd_match_data void
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
static inline int pwm_apply_might_sleep(struct pwm_device *pwm, const struct pwm_state *state)
{
	return pwm_apply_state(pwm, state);
}
#endif

/* Without these, the SPI core validates a message each time that it is sent. */
#ifndef HAVE_SPI_OPTIMIZE_MESSAGE
static inline int spi_optimize_message(struct spi_device *spi, struct spi_message *message)
{
	return 0;
}

static inline void spi_unoptimize_message(struct spi_message *message) { }
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* The member of struct i2c_driver for a probe function that takes only the client. */
#ifdef HAVE_I2C_PROBE_WITHOUT_ID
#define gpiolcd_i2c_probe_member probe
#else
#define gpiolcd_i2c_probe_member probe_new
#endif

/* The entry of struct backlight_ops that says that a backlight belongs to no framebuffer. */
#ifdef HAVE_BACKLIGHT_CONTROLS_DEVICE
static inline bool gpiolcd_controls_none(struct backlight_device *backlight, struct device *screen)
{
	return false;
}

#define GPIOLCD_NO_FRAMEBUFFER	.controls_device = gpiolcd_controls_none
#else
static inline int gpiolcd_controls_none(struct backlight_device *backlight, struct fb_info *screen)
{
	return 0;
}

#define GPIOLCD_NO_FRAMEBUFFER	.check_fb = gpiolcd_controls_none
#endif

/* Define @name, for register_syscore(), so that @function runs after all devices have shut down. */
#ifdef HAVE_REGISTER_SYSCORE
#define GPIOLCD_DEFINE_SYSCORE(name, function)						\
	static void name##_call(void *unused) { function(); }				\
	static const struct syscore_ops name##_ops = { .shutdown = name##_call };	\
	static struct syscore name = { .ops = &name##_ops }
#else
#define GPIOLCD_DEFINE_SYSCORE(name, function)						\
	static struct syscore_ops name = { .shutdown = function }
#define register_syscore register_syscore_ops
#define unregister_syscore unregister_syscore_ops
#endif

/* MODULE_IMPORT_NS() takes a bare name before 6.13 and a string since. Both expand to this. */
#define GPIOLCD_IMPORT_IIO	MODULE_INFO(import_ns, "IIO_CONSUMER")

/*
 * Three changes need no stand-in, because the driver avoids what changed: it
 * has no remove() (void from 6.11), does not call class_create() (one argument
 * from 6.4), and takes a result only from the GPIO setters that have always had
 * one, not from gpiod_set_value() (an error code from 6.15).
 */

#endif
