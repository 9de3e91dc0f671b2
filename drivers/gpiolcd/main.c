// SPDX-License-Identifier: GPL-2.0
/*
 * HD44780-compatible character displays on GPIO lines.
 *
 *   bytes -> terminal -> screen -> render -> plan -> engine -> link -> bus
 *
 * This file binds a node, gives it a number, and opens its doors.
 */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "display.h"
#include "doors/configfs.h"

static struct class gpiolcd_class = {
	.name = KBUILD_MODNAME,
	.dev_groups = gpiolcd_groups,
};

static dev_t gpiolcd_devt;
static DEFINE_IDA(gpiolcd_numbers);

/* What follows each comma is the name of a row in gpiolcd_models. */
static const struct of_device_id gpiolcd_of_match[] = {
	{ .compatible = "newhaven,nhd-0108cz-fl-gbw" },
	{ .compatible = "newhaven,nhd-0116gz-fso-fbw" },
	{ .compatible = "newhaven,nhd-0116gz-fspg-fbw" },
	{ .compatible = "newhaven,nhd-0216sz-nsw-bbw-3v" },
	{ .compatible = "newhaven,nhd-0220gz-fsw-gbw-l" },
	{ .compatible = "hit,hd44780" },
	{ .compatible = "hit,hd44780u" },
	{ .compatible = "samsung,ks0066u" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "sunplus,splc780d" },
	{ .compatible = "winstar,ws0010" },
	{ }
};
MODULE_DEVICE_TABLE(of, gpiolcd_of_match);

/* Whether an alias keeps @number for one of our displays. Boards give them to TFTs too. */
static bool is_promised(int number)
{
	struct device_node *node;
	char alias[16];
	bool promised;

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	promised = node && of_device_is_available(node) && of_match_node(gpiolcd_of_match, node);
	of_node_put(node);
	return promised;
}

static int pick_number(struct device *dev)
{
	int number = of_alias_get_id(dev->of_node, "lcd"), ret = -ENOSPC;

	if (number >= GPIOLCD_MAX_DISPLAYS)
		return dev_err_probe(dev, -EINVAL, "its alias must be from lcd0 to lcd%d\n",
				     GPIOLCD_MAX_DISPLAYS - 1);
	if (number >= 0)
		return ida_alloc_range(&gpiolcd_numbers, number, number, GFP_KERNEL);

	for (number = 0; ret == -ENOSPC && number < GPIOLCD_MAX_DISPLAYS; number++)
		if (!is_promised(number))
			ret = ida_alloc_range(&gpiolcd_numbers, number, number, GFP_KERNEL);
	if (ret == -ENOSPC)
		return dev_err_probe(dev, ret, "there can be at most %d displays\n",
				     GPIOLCD_MAX_DISPLAYS);
	return ret;
}

static void free_number(void *data)
{
	struct gpiolcd *lcd = data;

	ida_free(&gpiolcd_numbers, lcd->dev.id);
}

static int name_display(struct gpiolcd *lcd, struct device *dev)
{
	int number = pick_number(dev);

	if (number < 0)
		return number;
	lcd->dev.id = number;
	lcd->dev.devt = gpiolcd_devt + number;
	lcd->dev.class = &gpiolcd_class;
	return devm_add_action_or_reset(dev, free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcd%d", number);
}

static void close_doors(void *data)
{
	struct gpiolcd *lcd = data;

	if (lcd->misc.fops)
		misc_deregister(&lcd->misc);
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static void offer_charlcd(struct gpiolcd *lcd)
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

static int open_doors(struct gpiolcd *lcd, struct device *dev)
{
	int ret;

	cdev_init(&lcd->cdev, &gpiolcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	if (!lcd->dev.id)
		offer_charlcd(lcd);
	return devm_add_action_or_reset(dev, close_doors, lcd);
}

static int gpiolcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct of_device_id *match = of_match_node(gpiolcd_of_match, dev->of_node);
	struct gpiolcd *lcd;

	if (!match)
		return -ENODEV;

	lcd = gpiolcd_alloc(dev);
	if (!lcd)
		return -ENOMEM;
	platform_set_drvdata(pdev, lcd);

	return name_display(lcd, dev) ?:
	       gpiolcd_configure(lcd, dev, match->compatible) ?:
	       gpiolcd_power_probe(lcd, dev) ?:
	       open_doors(lcd, dev);
}

static struct platform_driver gpiolcd_driver = {
	.probe = gpiolcd_probe,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm_ops),
	},
};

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
	ret = gpiolcd_configfs_init();
	if (ret)
		goto remove_driver;
	return 0;

remove_driver:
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
	platform_driver_unregister(&gpiolcd_driver);
	class_unregister(&gpiolcd_class);
	unregister_chrdev_region(gpiolcd_devt, GPIOLCD_MAX_DISPLAYS);
}
module_exit(gpiolcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character displays on GPIO lines");
MODULE_LICENSE("GPL");
