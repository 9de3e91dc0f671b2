// SPDX-License-Identifier: GPL-2.0
/*
 * HD44780-compatible character displays on GPIO lines, I2C or SPI.
 *
 *   bytes -> terminal -> screen -> render -> plan -> engine -> bus -> pins
 *
 * This file has the module, its match tables and probe. Documentation/architecture.md describes
 * the stages, each of which has its own folder.
 */
#include <linux/fs.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "configfs/configfs.h"
#include "core/display.h"
#include "interface/interface.h"

static struct class gpiolcd_class = {
	.name = KBUILD_MODNAME,
	.dev_groups = gpiolcd_groups,
};

static dev_t gpiolcd_devt;
static DEFINE_IDA(gpiolcd_numbers);

#define MODEL(name, vendor, ...) { .compatible = vendor "," name },
static const struct of_device_id gpiolcd_of_match[] = {
#include "controller/model-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, gpiolcd_of_match);

/*
 * Whether the device tree reserves @number for one of this driver's displays. An "lcd" alias
 * alone does not say so, because some boards use those aliases for TFT panels.
 */
static bool number_is_reserved(u32 number)
{
	struct device_node *node;
	u32 wanted;

	for_each_matching_node(node, gpiolcd_of_match) {
		if (of_property_read_u32(node, "display-number", &wanted))
			wanted = of_alias_get_id(node, "lcd");
		if (wanted == number && of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

static int claim_number(struct device *dev, u32 number, const char *named_by)
{
	int ret;

	if (number >= GPIOLCD_MAX_DISPLAYS)
		return dev_err_probe(dev, -EINVAL, "%s must be from lcd0 to lcd%d\n", named_by,
				     GPIOLCD_MAX_DISPLAYS - 1);
	ret = ida_alloc_range(&gpiolcd_numbers, number, number, GFP_KERNEL);
	if (ret == -ENOSPC)
		return dev_err_probe(dev, -EBUSY, "%s is lcd%u, which is taken\n", named_by,
				     number);
	return ret;
}

static int choose_number(struct device *dev)
{
	int number = dev->of_node ? of_alias_get_id(dev->of_node, "lcd") : -ENODEV, ret = -ENOSPC;
	u32 wanted = U32_MAX;

	if (device_property_present(dev, "display-number")) {
		device_property_read_u32(dev, "display-number", &wanted);
		return claim_number(dev, wanted, "its display-number");
	}
	if (number >= 0)
		return claim_number(dev, number, "its alias");

	for (number = 0; ret == -ENOSPC && number < GPIOLCD_MAX_DISPLAYS; number++)
		if (!number_is_reserved(number))
			ret = ida_alloc_range(&gpiolcd_numbers, number, number, GFP_KERNEL);
	if (ret == -ENOSPC)
		return dev_err_probe(dev, ret, "there can be at most %d displays\n",
				     GPIOLCD_MAX_DISPLAYS);
	return ret;
}

static void put_display(void *data)
{
	struct gpiolcd *lcd = data;

	if (lcd->dev.devt)
		ida_free(&gpiolcd_numbers, lcd->dev.id);
	put_device(&lcd->dev);
}

static int name_display(struct gpiolcd *lcd, struct device *dev)
{
	int number = choose_number(dev);

	if (number < 0)
		return number;
	lcd->dev.id = number;
	lcd->dev.devt = gpiolcd_devt + number;
	lcd->dev.class = &gpiolcd_class;
	return dev_set_name(&lcd->dev, "lcd%d", number);
}

static void unregister_interfaces(void *data)
{
	struct gpiolcd *lcd = data;

	if (lcd->misc.fops)
		misc_deregister(&lcd->misc);
	gpiolcd_engine_notify(lcd->engine, NULL);
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static void register_charlcd(struct gpiolcd *lcd)
{
	int ret;

	lcd->misc.minor = LCD_MINOR;
	lcd->misc.name = "lcd";
	lcd->misc.fops = &gpiolcd_charlcd_fops;
	lcd->misc.parent = lcd->dev.parent;
	ret = misc_register(&lcd->misc);
	if (ret) {
		dev_info(&lcd->dev, "not offering /dev/lcd: %pe\n", ERR_PTR(ret));
		lcd->misc.fops = NULL;
	}
}

static int register_interfaces(struct gpiolcd *lcd, struct device *dev)
{
	int ret;

	cdev_init(&lcd->cdev, &gpiolcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	gpiolcd_engine_notify(lcd->engine, &lcd->dev);
	if (!lcd->dev.id)
		register_charlcd(lcd);
	return devm_add_action_or_reset(dev, unregister_interfaces, lcd);
}

/* The keys are freed at unbind, while sysfs and open files can still reach the display. */
static void clear_keys_pointer(void *data)
{
	struct gpiolcd *lcd = data;

	mutex_lock(&lcd->lock);
	lcd->keys = NULL;
	mutex_unlock(&lcd->lock);
}

static int register_keys(struct gpiolcd *lcd, struct device *dev, struct gpiolcd_keys *keys)
{
	int ret = keys ? gpiolcd_keys_register(keys, &lcd->dev) : 0;

	if (ret || !keys)
		return ret;

	/* udev may have set a backlight timeout already, which needs the keys to be polled. */
	mutex_lock(&lcd->lock);
	lcd->keys = keys;
	gpiolcd_keys_update_polling(keys);
	mutex_unlock(&lcd->lock);
	return devm_add_action_or_reset(dev, clear_keys_pointer, lcd);
}

static int gpiolcd_probe(struct device *dev)
{
	struct gpiolcd *lcd = gpiolcd_alloc(dev);
	struct gpiolcd_keys *keys = NULL;

	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	if (hrtimer_resolution > NSEC_PER_USEC)
		dev_warn_once(dev, "without high-resolution timers, each character takes a tick\n");

	return devm_add_action_or_reset(dev, put_display, lcd) ?:
	       name_display(lcd, dev) ?:
	       gpiolcd_configure(lcd, dev) ?:
	       gpiolcd_keys_alloc(&keys, dev, lcd->engine, &lcd->backlight) ?:
	       gpiolcd_power_probe(lcd, dev) ?:
	       register_interfaces(lcd, dev) ?:
	       register_keys(lcd, dev, keys);
}

static int gpiolcd_platform_probe(struct platform_device *pdev)
{
	return gpiolcd_probe_result(&pdev->dev, gpiolcd_probe(&pdev->dev));
}

static struct platform_driver gpiolcd_driver = {
	.probe = gpiolcd_platform_probe,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

#if IS_REACHABLE(CONFIG_I2C)
static int gpiolcd_i2c_probe(struct i2c_client *client)
{
	return gpiolcd_probe_result(&client->dev, gpiolcd_probe(&client->dev));
}

static const struct i2c_device_id gpiolcd_i2c_ids[] = {
	{ KBUILD_MODNAME },
	{ }
};
MODULE_DEVICE_TABLE(i2c, gpiolcd_i2c_ids);

static struct i2c_driver gpiolcd_i2c_driver = {
	.gpiolcd_i2c_probe_member = gpiolcd_i2c_probe,
	.id_table = gpiolcd_i2c_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

static int register_i2c_driver(void)
{
	return i2c_add_driver(&gpiolcd_i2c_driver);
}

static void unregister_i2c_driver(void)
{
	i2c_del_driver(&gpiolcd_i2c_driver);
}
#else
static int register_i2c_driver(void) { return 0; }
static void unregister_i2c_driver(void) { }
#endif

#if IS_ENABLED(CONFIG_SPI_MASTER)
static int gpiolcd_spi_probe(struct spi_device *spi)
{
	return gpiolcd_probe(&spi->dev);
}

/* The SPI core loads modules by the part of a compatible after the comma, and wants all here. */
#undef MODEL
#define MODEL(name, ...) { name },
static const struct spi_device_id gpiolcd_spi_ids[] = {
#include "controller/model-list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, gpiolcd_spi_ids);

static struct spi_driver gpiolcd_spi_driver = {
	.probe = gpiolcd_spi_probe,
	.id_table = gpiolcd_spi_ids,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

static int register_spi_driver(void)
{
	return spi_register_driver(&gpiolcd_spi_driver);
}

static void unregister_spi_driver(void)
{
	spi_unregister_driver(&gpiolcd_spi_driver);
}
#else
static int register_spi_driver(void) { return 0; }
static void unregister_spi_driver(void) { }
#endif

static int __init gpiolcd_init(void)
{
	int ret;

	ret = alloc_chrdev_region(&gpiolcd_devt, 0, GPIOLCD_MAX_DISPLAYS, KBUILD_MODNAME);
	if (ret)
		return ret;
	ret = class_register(&gpiolcd_class);
	if (ret)
		goto free_region;
	ret = platform_driver_register(&gpiolcd_driver);
	if (ret)
		goto remove_class;
	ret = register_i2c_driver();
	if (ret)
		goto remove_platform_driver;
	ret = register_spi_driver();
	if (ret)
		goto remove_i2c_driver;
	ret = gpiolcd_configfs_init();
	if (ret)
		goto remove_spi_driver;
	return 0;

remove_spi_driver:
	unregister_spi_driver();
remove_i2c_driver:
	unregister_i2c_driver();
remove_platform_driver:
	platform_driver_unregister(&gpiolcd_driver);
remove_class:
	class_unregister(&gpiolcd_class);
free_region:
	unregister_chrdev_region(gpiolcd_devt, GPIOLCD_MAX_DISPLAYS);
	return ret;
}
module_init(gpiolcd_init);

static void __exit gpiolcd_exit(void)
{
	gpiolcd_configfs_exit();
	unregister_spi_driver();
	unregister_i2c_driver();
	platform_driver_unregister(&gpiolcd_driver);
	class_unregister(&gpiolcd_class);
	unregister_chrdev_region(gpiolcd_devt, GPIOLCD_MAX_DISPLAYS);
}
module_exit(gpiolcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character displays on GPIO lines, I2C or SPI");
MODULE_VERSION("1.4.0");
MODULE_LICENSE("GPL");
