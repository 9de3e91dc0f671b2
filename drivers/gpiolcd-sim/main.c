// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated HD44780 panel that checks the driver which controls it.
 *
 * It sees only pins, bus bytes and the clock, and shares no code or table with the gpiolcd driver,
 * so that the two cannot share a mistake.
 */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>

#include "board/analog.h"
#include "board/board.h"
#include "board/framebuffer.h"
#include "bus/bus.h"
#include "compat/compat.h"
#include "core/properties.h"
#include "core/sim.h"
#include "debugfs/files.h"
#include "model/visible.h"
#include "standalone.h"

#define AFTER_PANIC_MS	60

static bool last_words;
module_param(last_words, bool, 0644);
MODULE_PARM_DESC(last_words, "Log each panel's text at shutdown and at a panic");

static bool stop_notifiers;
module_param(stop_notifiers, bool, 0644);
MODULE_PARM_DESC(stop_notifiers, "End the chain of reboot notifiers, as a watchdog can");

static struct dentry *debugfs_root;

/* Nothing can read debugfs once the machine is down, so tests read the log instead. */
static void sim_log_panel(struct lcdsim *sim)
{
	const struct lcdsim_panel *panel = &sim->panel;
	unsigned int row, column, i, breaches = 0;
	char text[LCDSIM_DDRAM];

	if (!last_words)
		return;

	for (row = 0; row < panel->geometry.rows; row++) {
		for (column = 0; column < panel->geometry.columns; column++)
			text[column] = max_t(u8, lcdsim_cell_code(panel, row, column), ' ');
		dev_emerg(sim->dev, "row %u |%.*s|\n", row, (int)column, text);
	}
	for (i = 0; i < LCDSIM_BREACHES; i++)
		breaches += panel->counters.breaches[i];
	dev_emerg(sim->dev, "led %d, %u breaches, %u cells written\n",
		  !!(panel->levels & LCDSIM_LED), breaches, panel->counters.activity.ddram_writes);
	if (sim->board && lcdsim_mcp_iocon(sim) >= 0)
		dev_emerg(sim->dev, "iocon %02x\n", lcdsim_mcp_iocon(sim));
}

/*
 * With panic=0, the kernel enables interrupts again, so a driver's timer may yet change the panel.
 * By then it prints nothing more. So the interrupts get their chance here, before the last log.
 */
static int sim_panic(struct notifier_block *block, unsigned long event, void *message)
{
	static bool waited;

	if (last_words && !panic_timeout && !waited) {
		waited = true;
		local_irq_enable();
		mdelay(AFTER_PANIC_MS);
		local_irq_disable();
	}
	sim_log_panel(container_of(block, struct lcdsim, on_panic));
	return NOTIFY_DONE;
}

static void sim_remove_panic_notifier(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

static int sim_add_bus(struct lcdsim *sim)
{
	int ret;

	sim->direct = lcdsim_property(sim->dev, "direct-pins", 0);
	ret = sim->direct ? lcdsim_gpio_add(sim) : 0;
	if (ret)
		return ret;

	if (device_property_match_string(sim->dev, "compatible", "gpiolcd,sim-backpack") >= 0)
		return IS_ENABLED(CONFIG_I2C) ? lcdsim_i2c_add(sim) : -ENODEV;
	if (device_property_match_string(sim->dev, "compatible", "gpiolcd,sim-spi") >= 0)
		return IS_ENABLED(CONFIG_SPI_MASTER) ? lcdsim_spi_add(sim) : -ENODEV;
	return lcdsim_gpio_add(sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim *sim;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->dev = dev;
	raw_spin_lock_init(&sim->lock);
	init_waitqueue_head(&sim->released);
	sim->latency_us = lcdsim_property(dev, "latency-us", 0);
	platform_set_drvdata(pdev, sim);

	sim->name = dev_name(dev);
	device_property_read_string(dev, "label", &sim->name);

	ret = lcdsim_describe_panel(dev, &sim->panel) ?: sim_add_bus(sim) ?: lcdsim_analog_add(sim);
	if (!ret && IS_BUILTIN(CONFIG_FB) && device_property_present(dev, "screen"))
		ret = lcdsim_framebuffer_add(sim);
	if (ret)
		return ret;
	if (!sim->switched)
		lcdsim_power(sim, true);

	sim->on_panic.notifier_call = sim_panic;
	sim->on_panic.priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, &sim->on_panic);
	return devm_add_action_or_reset(dev, sim_remove_panic_notifier, &sim->on_panic) ?:
	       lcdsim_debugfs_add(sim, debugfs_root);
}

static void sim_shutdown(struct platform_device *pdev)
{
	struct lcdsim *sim = platform_get_drvdata(pdev);

	if (IS_ENABLED(CONFIG_SPI_MASTER) && sim->spi)
		lcdsim_spi_remove(sim);
	if (last_words)
		dev_emerg(sim->dev, "while devices shut down, the text begins with %c\n",
			  max_t(u8, lcdsim_cell_code(&sim->panel, 0, 0), ' '));
}

/* Like many boards, this one cuts the panel's power while it sleeps. */
static int sim_resume(struct device *dev)
{
	struct lcdsim *sim = dev_get_drvdata(dev);

	if (sim->panel.powered) {
		lcdsim_leds_reset(&sim->leds);
		lcdsim_power(sim, false);
		lcdsim_power(sim, true);
	}
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, NULL, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "gpiolcd,sim" },
	{ .compatible = "gpiolcd,sim-backpack" },
	{ .compatible = "gpiolcd,sim-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "gpiolcd-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};

static int sim_log_device(struct device *dev, void *unused)
{
	sim_log_panel(dev_get_drvdata(dev));
	return 0;
}

/* This runs after the display driver's own, since the simulator is loaded first. */
static void sim_log_all(void)
{
	WARN_ON(driver_for_each_device(&sim_driver.driver, NULL, NULL, sim_log_device));
}

DEFINE_SYSCORE(sim_syscore, sim_log_all);

static int sim_reboot(struct notifier_block *block, unsigned long event, void *unused)
{
	return stop_notifiers ? NOTIFY_BAD : NOTIFY_DONE;
}

static struct notifier_block sim_reboot_notifier = { .notifier_call = sim_reboot };

static int __init sim_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("gpiolcd-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		goto remove_files;
	ret = lcdsim_standalone_add();
	if (ret)
		goto remove_driver;
	register_reboot_notifier(&sim_reboot_notifier);
	register_syscore(&sim_syscore);
	return 0;

remove_driver:
	platform_driver_unregister(&sim_driver);
remove_files:
	debugfs_remove(debugfs_root);
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	unregister_syscore(&sim_syscore);
	unregister_reboot_notifier(&sim_reboot_notifier);
	lcdsim_standalone_remove();
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel on a GPIO chip, an I2C bus or an SPI bus");
MODULE_LICENSE("GPL");
