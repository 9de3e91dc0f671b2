// SPDX-License-Identifier: GPL-2.0
/* The backlight: a GPIO or a dimmable device, which others may set through its class too. */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "light.h"

#define FLASH_TIME	(4 * HZ)
#define HAS_CLASS	IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)

/* Unlike setting its value, this reports a failed expander on every kernel. */
static int switch_gpio(struct gpio_desc *gpio, bool on)
{
	return gpiod_direction_output(gpio, on) ? -EIO : 0;
}

static unsigned int brightness_for(const struct gpiolcd_light *light, unsigned int percent)
{
	return DIV_ROUND_UP_ULL((u64)percent * light->device->props.max_brightness, 100);
}

static int shine(struct gpiolcd_light *light, unsigned int percent)
{
	int ret;

	if (!HAS_CLASS || !light->device)
		return light->gpio ? switch_gpio(light->gpio, percent) : -EOPNOTSUPP;

	ret = backlight_device_set_brightness(light->device, brightness_for(light, percent));
	if (!ret && percent && backlight_is_blank(light->device))
		ret = backlight_enable(light->device);
	return ret;
}

/* Take over a brightness that was set through the class. */
static void follow_class(struct gpiolcd_light *light)
{
	unsigned int brightness;

	if (light->device && !light->overridden) {
		brightness = backlight_get_brightness(light->device);
		if (brightness != brightness_for(light, light->percent))
			light->percent = DIV_ROUND_UP_ULL(brightness * 100ULL,
							  light->device->props.max_brightness);
	}
	light->lit_percent = light->percent ?: light->lit_percent;
}

unsigned int gpiolcd_light_get(struct gpiolcd_light *light)
{
	unsigned int percent;

	mutex_lock(&light->lock);
	follow_class(light);
	percent = light->percent;
	mutex_unlock(&light->lock);
	return percent;
}

int gpiolcd_light_set(struct gpiolcd_light *light, unsigned int percent)
{
	int ret;

	if (!gpiolcd_light_is_wired(light))
		return -EOPNOTSUPP;

	mutex_lock(&light->lock);
	follow_class(light);
	light->percent = percent;
	light->overridden = false;
	ret = shine(light, percent);
	mutex_unlock(&light->lock);
	return ret;
}

/* Turn the light off, or back on at the brightness that it had. A flash runs its course. */
void gpiolcd_light_switch(struct gpiolcd_light *light, bool on)
{
	if (!gpiolcd_light_is_wired(light))
		return;

	mutex_lock(&light->lock);
	follow_class(light);
	light->percent = on ? light->lit_percent : 0;
	if (!light->overridden)
		shine(light, light->percent);
	mutex_unlock(&light->lock);
}

static void override(struct gpiolcd_light *light, bool on)
{
	mutex_lock(&light->lock);
	follow_class(light);
	light->overridden = true;
	shine(light, on ? light->lit_percent : 0);
	mutex_unlock(&light->lock);
}

void gpiolcd_light_flash(struct gpiolcd_light *light)
{
	cancel_delayed_work_sync(&light->flash_end);
	override(light, true);
	schedule_delayed_work(&light->flash_end, FLASH_TIME);
}

void gpiolcd_light_suspend(struct gpiolcd_light *light)
{
	cancel_delayed_work_sync(&light->flash_end);
	override(light, false);
}

void gpiolcd_light_resume(struct gpiolcd_light *light)
{
	mutex_lock(&light->lock);
	if (light->overridden)
		shine(light, light->percent);
	light->overridden = false;
	mutex_unlock(&light->lock);
}

static void end_flash(struct work_struct *work)
{
	gpiolcd_light_resume(container_of(work, struct gpiolcd_light, flash_end.work));
}

static int update_gpio(struct backlight_device *device)
{
	return switch_gpio(bl_get_data(device), backlight_get_brightness(device));
}

static const struct backlight_ops gpio_ops = {
	.update_status = update_gpio,
};

static int get_gpio(struct gpiolcd_light *light, struct device *dev, const char *name)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW, .max_brightness = 1, .brightness = 1,
	};

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio),
				     "backlight-gpios must be one free GPIO\n");
	if (!light->gpio)
		return 0;

	light->percent = 100;
	if (HAS_CLASS)
		light->device = devm_backlight_device_register(dev, name, dev, light->gpio,
							       &gpio_ops, &props);
	return PTR_ERR_OR_ZERO(light->device);
}

static int get_dimmable(struct gpiolcd_light *light, struct device *dev)
{
	if (device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL, "give backlight or backlight-gpios, not both\n");
	if (!HAS_CLASS) {
		dev_warn(dev, "ignoring backlight: this kernel has no backlight support\n");
		return 0;
	}

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(light->device))
		return dev_err_probe(dev, light->device ? PTR_ERR(light->device) : -EINVAL,
				     "backlight must be the phandle of a backlight\n");
	return backlight_enable(light->device);
}

/* A dimmable device outlives us, and keeps its brightness for the next binding. */
static void put_out(void *data)
{
	struct gpiolcd_light *light = data;

	cancel_delayed_work_sync(&light->flash_end);
	gpiolcd_light_resume(light);
	if (light->gpio)
		switch_gpio(light->gpio, false);
	else
		backlight_disable(light->device);
}

/* Find the backlight of @dev and light it, until @dev is unbound. Its class entry gets @name. */
int gpiolcd_light_probe(struct gpiolcd_light *light, struct device *dev, const char *name)
{
	int ret;

	mutex_init(&light->lock);
	INIT_DELAYED_WORK(&light->flash_end, end_flash);
	light->lit_percent = 100;

	ret = device_property_present(dev, "backlight") ? get_dimmable(light, dev) :
							  get_gpio(light, dev, name);
	return ret ?: devm_add_action_or_reset(dev, put_out, light);
}
