// SPDX-License-Identifier: GPL-2.0
/* Reads a display's device-tree node. Each mistake gets one message that names its property. */
#include <linux/of.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "display.h"
#include "text/terminal.h"

/* Read a number from 1 to @max. One that is not @required stays as it is if left out. */
static int read_number(struct device *dev, const char *name, u32 *value, u32 max, bool required)
{
	if (!required && !device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value) || !*value || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from 1 to %u\n", name, max);
	return 0;
}

/* Read a string, which stays as it is if left out. */
static int read_text(struct device *dev, const char *name, const char **text)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);
	return 0;
}

static int read_size(struct device *dev, const char *name, u8 *size, u32 max)
{
	u32 value = *size;
	int ret = read_number(dev, name, &value, max, !*size);

	if (!ret && *size && value != *size)
		return dev_err_probe(dev, -EINVAL, "%s must be %u for this module, or left out\n",
				     name, *size);
	*size = value;
	return ret;
}

static int explain_geometry(struct gpiolcd *lcd, struct device *dev,
			    const struct gpiolcd_geometry *geometry, int error)
{
	if (geometry->split)
		return dev_err_probe(dev, -EINVAL, "split-row needs one row of even width\n");
	if (error == -EINVAL)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most %u with %u rows\n",
				     HD44780_LINE, geometry->rows);
	if (lcd->buffer_width && 2 * geometry->cols <= GPIOLCD_MAX_COLS)
		return dev_err_probe(dev, -EINVAL, "internal-buffer-width must be at most %u\n",
				     GPIOLCD_MAX_COLS - geometry->cols);
	return dev_err_probe(dev, -EINVAL, "enable-gpios must be two GPIOs for a %ux%u\n",
			     geometry->cols, geometry->rows);
}

static int read_geometry(struct gpiolcd *lcd, struct device *dev, bool in_tree)
{
	const struct gpiolcd_model *model = lcd->model;
	struct gpiolcd_geometry geometry = gpiolcd_model_geometry(model);
	unsigned int enables = gpiolcd_engine_wiring(lcd->engine)->enables, usable;
	int ret;

	ret = read_size(dev, "display-width-chars", &geometry.cols, GPIOLCD_MAX_COLS) ?:
	      read_size(dev, "display-height-chars", &geometry.rows, GPIOLCD_MAX_ROWS) ?:
	      read_number(dev, "internal-buffer-width", &lcd->buffer_width, GPIOLCD_MAX_COLS,
			  false);
	if (ret)
		return ret;

	geometry.split |= device_property_present(dev, "split-row");
	if (model->cols && geometry.split != model->split)
		return dev_err_probe(dev, -EINVAL, "split-row must be left out for this module\n");
	if (enables > 1 && geometry.rows <= 2)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must be one GPIO for a %ux%u\n",
				     geometry.cols, geometry.rows);

	/* The in-tree driver takes a glass that is wider than its buffer, and uses a part. */
	usable = lcd->buffer_width ?: in_tree && geometry.rows == 2 ? HD44780_LINE : geometry.cols;
	if (geometry.cols > usable && !geometry.split) {
		dev_warn(dev, "internal-buffer-width limits the display to %u columns\n", usable);
		geometry.cols = usable;
	}

	ret = gpiolcd_geometry_complete(&geometry, model, enables, lcd->buffer_width);
	if (ret)
		return explain_geometry(lcd, dev, &geometry, ret);
	gpiolcd_screen_init(&lcd->screen, &geometry);

	/* Where it says nothing new, it must not misplace rows 3 and 4 of a later geometry. */
	if (geometry.rows <= 2 && geometry.cols <= HD44780_LINE)
		lcd->buffer_width = 0;
	return 0;
}

static int read_rom(struct gpiolcd *lcd, struct device *dev)
{
	const char *name = "";

	device_property_read_string(dev, "character-rom", &name);
	lcd->rom = device_property_present(dev, "character-rom") ? gpiolcd_rom_find(name) :
								   gpiolcd_roms;
	if (!lcd->rom)
		return dev_err_probe(dev, -EINVAL,
				     "character-rom must be a00, a02, st0b or cyrillic\n");
	return 0;
}

static int read_times(struct gpiolcd *lcd, struct device *dev)
{
	u32 instruction_us = 0, clear_us = 0;
	int ret;

	ret = read_number(dev, "instruction-time-us", &instruction_us, 10000, false) ?:
	      read_number(dev, "clear-time-us", &clear_us, 100000, false);
	gpiolcd_engine_set_times(lcd->engine, instruction_us, clear_us);
	return ret;
}

static int read_texts(struct gpiolcd *lcd, struct device *dev)
{
	const struct new_utsname *uts = init_utsname();
	char kernel[sizeof(uts->sysname) + sizeof(uts->release)];
	const char *boot = kernel, *halt = "Halted", *reboot = "Reboot";
	int ret;

	snprintf(kernel, sizeof(kernel), "%s%c%s", uts->sysname,
		 lcd->screen.geometry.rows > 1 ? '\n' : ' ', uts->release);
	ret = read_text(dev, "boot-text", &boot) ?:
	      read_text(dev, "halt-text", &halt) ?:
	      read_text(dev, "reboot-text", &reboot);
	if (ret)
		return ret;

	gpiolcd_terminal_banner(&lcd->screen, boot);
	lcd->show_panic = !gpiolcd_engine_wiring(lcd->engine)->can_sleep &&
			  !device_property_present(dev, "no-panic-text");
	lcd->farewells[GPIOLCD_HALT] = kstrdup(halt, GFP_KERNEL);
	lcd->farewells[GPIOLCD_REBOOT] = kstrdup(reboot, GFP_KERNEL);
	return lcd->farewells[GPIOLCD_HALT] && lcd->farewells[GPIOLCD_REBOOT] ? 0 : -ENOMEM;
}

static int get_supply(struct regulator **supply, struct device *dev, const char *name)
{
	struct device_node *node;
	char property[32];

	snprintf(property, sizeof(property), "%s-supply", name);
	if (!device_property_present(dev, property))
		return 0;
	if (!IS_ENABLED(CONFIG_REGULATOR)) {
		dev_warn(dev, "ignoring %s: this kernel has no regulator support\n", property);
		return 0;
	}

	/* Without a node, the core would settle for any regulator that has this name. */
	node = of_parse_phandle(dev->of_node, property, 0);
	of_node_put(node);
	*supply = node ? devm_regulator_get_optional(dev, name) : ERR_PTR(-EINVAL);
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply),
				     "%s must be the phandle of a regulator\n", property);
	return 0;
}

static int read_voltages(struct gpiolcd *lcd, struct device *dev)
{
	struct gpiolcd_contrast *contrast = &lcd->contrast;
	int ret;

	ret = get_supply(&lcd->vdd, dev, "vdd") ?:
	      get_supply(&contrast->regulator, dev, "contrast") ?:
	      read_number(dev, "contrast-max-microvolt", &contrast->max_uv, 12000000, false);
	if (ret)
		return ret;

	if (lcd->vdd)
		contrast->supply_uv = max(regulator_get_voltage(lcd->vdd), 0);
	return gpiolcd_contrast_probe(contrast, dev);
}

/**
 * gpiolcd_configure() - claim what a node names, and set the display up from it
 * @lcd: a new display, which has its name
 * @dev: the device of the node
 * @compatible: the one that it was matched by
 *
 * Return: 0 or an error.
 */
int gpiolcd_configure(struct gpiolcd *lcd, struct device *dev, const char *compatible)
{
	struct gpiolcd_bus *bus = gpiolcd_gpio_bus(dev);

	if (IS_ERR(bus))
		return PTR_ERR(bus);
	lcd->engine = gpiolcd_engine_alloc(bus, lcd->dev.id);
	if (!lcd->engine)
		return -ENOMEM;
	lcd->model = gpiolcd_model_find(strchr(compatible, ',') + 1);

	return read_geometry(lcd, dev, !strcmp(compatible, "hit,hd44780")) ?:
	       read_rom(lcd, dev) ?:
	       read_times(lcd, dev) ?:
	       read_texts(lcd, dev) ?:
	       read_voltages(lcd, dev) ?:
	       gpiolcd_light_probe(&lcd->light, dev, dev_name(&lcd->dev));
}
