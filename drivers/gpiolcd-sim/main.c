// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated HD44780 panel that judges whoever drives it.
 *
 * It sees only pins and the clock, and shares nothing with the gpiolcd driver,
 * so that the two cannot share a mistake.
 */
#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>

#include "charset.h"
#include "glass.h"
#include "sim.h"

static bool last_words;
module_param(last_words, bool, 0644);
MODULE_PARM_DESC(last_words, "Log each glass at shutdown and at a panic");

static struct dentry *debugfs_root;

void lcdsim_power(struct lcdsim *sim, bool on)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	lcdsim_panel_power(&sim->panel, on, ktime_get_ns());
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

/* Nothing can read debugfs once the machine is down, so the log has to do. */
static void log_glass(struct lcdsim *sim)
{
	const struct lcdsim_panel *panel = &sim->panel;
	unsigned int row, column, i, breaches = 0;
	char text[LCDSIM_DDRAM];

	if (!last_words)
		return;

	for (row = 0; row < panel->glass.rows; row++) {
		for (column = 0; column < panel->glass.columns; column++)
			text[column] = max_t(u8, lcdsim_glass_code(panel, row, column), ' ');
		dev_emerg(sim->dev, "row %u |%.*s|\n", row, (int)column, text);
	}
	for (i = 0; i < LCDSIM_BREACHES; i++)
		breaches += panel->counters.breaches[i];
	dev_emerg(sim->dev, "led %d, %u breaches, %u cells written\n",
		  !!(panel->levels & LCDSIM_LED), breaches, panel->counters.activity.ddram_writes);
}

static int sim_panic(struct notifier_block *block, unsigned long event, void *message)
{
	log_glass(container_of(block, struct lcdsim, on_panic));
	return NOTIFY_DONE;
}

static int sim_power_off(struct sys_off_data *data)
{
	log_glass(data->cb_data);
	return NOTIFY_DONE;
}

static void forget_panic(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

static u32 property(struct device *dev, const char *name, u32 fallback)
{
	device_property_read_u32(dev, name, &fallback);
	return fallback;
}

static int describe_panel(struct device *dev, struct lcdsim_panel *panel)
{
	struct lcdsim_glass *glass = &panel->glass;
	struct lcdsim_part *part = &panel->part;
	const char *rom = "a00";

	part->oled = device_property_read_bool(dev, "oled");
	part->instruction_ns = property(dev, "instruction-ns", 40000);
	part->data_ns = property(dev, "data-ns", 46000);
	part->clear_ns = property(dev, "clear-ns", part->oled ? 6200000 : 1640000);

	glass->columns = property(dev, "columns", 16);
	glass->rows = property(dev, "rows", 2);
	glass->third_row = property(dev, "third-row", glass->columns);
	glass->controllers = device_property_read_bool(dev, "two-controllers") ? 2 : 1;
	glass->split = device_property_read_bool(dev, "split");
	if (!glass->columns || glass->columns > LCDSIM_DDRAM || !glass->rows || glass->rows > 4)
		return dev_err_probe(dev, -EINVAL, "columns must be 1 to 80, and rows 1 to 4\n");
	if (glass->split && (glass->columns % 2 || glass->rows > 1))
		return dev_err_probe(dev, -EINVAL, "split needs one row of even length\n");

	device_property_read_string(dev, "rom", &rom);
	glass->charset = lcdsim_charset_find(rom);
	if (!glass->charset)
		return dev_err_probe(dev, -EINVAL, "rom must be a00, a02, st0b or cyrillic\n");
	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	static atomic_t probes;
	struct device *dev = &pdev->dev;
	struct lcdsim *sim;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->dev = dev;
	raw_spin_lock_init(&sim->lock);
	platform_set_drvdata(pdev, sim);

	ret = describe_panel(dev, &sim->panel);
	if (ret)
		return ret;

	ret = device_get_match_data(dev) ? lcdsim_backpack_add(sim) : lcdsim_gpio_add(sim);
	if (ret)
		return ret;

	ret = lcdsim_analog_add(sim);
	if (ret)
		return ret;
	if (!sim->switched)
		lcdsim_power(sim, true);

	sim->on_panic.notifier_call = sim_panic;
	sim->on_panic.priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, &sim->on_panic);
	ret = devm_add_action_or_reset(dev, forget_panic, &sim->on_panic);
	if (ret)
		return ret;

	/* After whoever drives the panel. Only the default priority can be shared. */
	return devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_LOW - atomic_inc_return(&probes),
					     sim_power_off, sim) ?:
	       lcdsim_debugfs_add(sim, debugfs_root);
}

static void sim_shutdown(struct platform_device *pdev)
{
	if (system_state != SYSTEM_POWER_OFF)
		log_glass(platform_get_drvdata(pdev));
}

/* Like many boards, this one cuts the panel's power while it sleeps. */
static int sim_resume(struct device *dev)
{
	struct lcdsim *sim = dev_get_drvdata(dev);

	if (sim->panel.powered) {
		lcdsim_power(sim, false);
		lcdsim_power(sim, true);
	}
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, NULL, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "gpiolcd,sim" },
	{ .compatible = "gpiolcd,sim-backpack", .data = (void *)true },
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

static int __init sim_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("gpiolcd-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove(debugfs_root);
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel on a GPIO chip or a PCF8574");
MODULE_LICENSE("GPL");
