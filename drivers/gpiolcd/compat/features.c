// SPDX-License-Identifier: GPL-2.0
/*
 * Compile probes for compat.h; probe.sh runs them. The second branch of each block asserts that
 * the newer interface is absent and that the stand-in has what it needs.
 *
 * The versions are mainline's. Stable and vendor kernels gain functions earlier: 6.6.33 has
 * pwm_apply_might_sleep(), and no longer pwm_apply_state().
 */
#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/syscore_ops.h>

#include "probe.h"

/* 5.13 */
#ifdef HAVE_I2C_SWNODE
HAS_TYPE(typeof_member(struct i2c_board_info, swnode), const struct software_node *);
#else
HAS_TYPE(typeof_member(struct i2c_board_info, properties), const struct property_entry *);
#endif

/* 5.14 */
#ifdef HAVE_DEVICE_DRIVER_ATTACH
DECLARED(device_driver_attach);
#else
NOT_DECLARED(device_driver_attach);
#endif

/* 5.14 */
#ifdef HAVE_LINUX_PANIC_NOTIFIER_H
#if !__has_include("linux/panic_notifier.h")
#error "There is no <linux/panic_notifier.h>."
#endif
#else
HAS_TYPE(&panic_notifier_list, struct atomic_notifier_head *);
#endif

/* 6.0 */
#ifdef HAVE_IOCB_IS_DSYNC
DECLARED(iocb_is_dsync);
#else
NOT_DECLARED(iocb_is_dsync);
#endif

/* 6.3 */
#ifdef HAVE_I2C_PROBE_WITHOUT_ID
HAS_TYPE(typeof_member(struct i2c_driver, probe), int (*)(struct i2c_client *));
#else
HAS_TYPE(typeof_member(struct i2c_driver, probe),
	 int (*)(struct i2c_client *, const struct i2c_device_id *));
HAS_TYPE(typeof_member(struct i2c_driver, probe_new), int (*)(struct i2c_client *));
#endif

/* 6.4 */
#ifdef HAVE_LINUX_HEX_H
#if !__has_include("linux/hex.h")
#error "There is no <linux/hex.h>."
#endif
#elif __has_include("linux/hex.h")
#error "There is a <linux/hex.h>."
#else
DECLARED(hex_to_bin);
#endif

/* 6.7 */
#ifdef HAVE_GPIO_DEVICE_FIND
DECLARED(gpio_device_find);
#else
NOT_DECLARED(gpio_device_find);
DECLARED(gpiochip_find);
#endif

/* 6.9 */
#ifdef HAVE_CONST_GPIO_MATCH_DATA
HAS_TYPE(gpio_device_find,
	 struct gpio_device *(const void *, int (*)(struct gpio_chip *, const void *)));
#elif defined(HAVE_GPIO_DEVICE_FIND)
HAS_TYPE(gpio_device_find, struct gpio_device *(void *, int (*)(struct gpio_chip *, void *)));
#endif

/* 6.8 */
#ifdef HAVE_PWM_APPLY_MIGHT_SLEEP
DECLARED(pwm_apply_might_sleep);
#else
NOT_DECLARED(pwm_apply_might_sleep);
DECLARED(pwm_apply_state);
#endif

/* 6.9 */
#ifdef HAVE_SPI_OPTIMIZE_MESSAGE
DECLARED(spi_optimize_message);
#else
NOT_DECLARED(spi_optimize_message);
#endif

/* 6.10 */
#ifdef HAVE_BACKLIGHT_CONTROLS_DEVICE
HAS_TYPE(typeof_member(const struct backlight_ops, controls_device),
	 bool (*)(struct backlight_device *, struct device *));
#else
HAS_TYPE(typeof_member(const struct backlight_ops, check_fb),
	 int (*)(struct backlight_device *, struct fb_info *));
#endif

/* 6.13 */
#ifdef HAVE_HRTIMER_SETUP
DECLARED(hrtimer_setup);
#else
NOT_DECLARED(hrtimer_setup);
DECLARED(hrtimer_init);
#endif

/* 6.19 */
#ifdef HAVE_REGISTER_SYSCORE
DECLARED(register_syscore);
#else
NOT_DECLARED(register_syscore);
DECLARED(register_syscore_ops);
#endif
