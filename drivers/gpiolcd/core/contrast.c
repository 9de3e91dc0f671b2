// SPDX-License-Identifier: GPL-2.0
/*
 * The contrast voltage, V0.
 *
 * The liquid crystal is driven by VDD - V0. The scale of 0 to 100 runs from half of VDD, where
 * nothing is visible, to all of VDD, which keeps V0 within the range of a 3.3 V output. For a
 * controller that generates the voltage itself, the scale covers its contrast register.
 */
#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "bus/pwm.h"
#include "compat.h"
#include "contrast.h"

#define DEFAULT_MAX_UV	3300000
#define ROUNDING_UV	2000
#define TEMPERATURE_PERIOD	(10 * HZ)
#define RETRY_TIME	(HZ / 2)
#define HAS_IIO		IS_REACHABLE(CONFIG_IIO)

/* VDD - V0 at 0, 25 and 50 °C (NHD-0116GZ-FSO-FBW datasheet, "LCD driving voltage"). */
#define COLD_MV		5000
#define NOMINAL_MV	4500
#define HOT_MV		4300
#define NOMINAL_MC	25000

const char *const gpiolcd_source_names[GPIOLCD_SOURCES] = {
	[GPIOLCD_SOURCE_NONE]		= "none",
	[GPIOLCD_SOURCE_PWM]		= "pwm",
	[GPIOLCD_SOURCE_DAC]		= "dac",
	[GPIOLCD_SOURCE_REGULATOR]	= "regulator",
	[GPIOLCD_SOURCE_CONTROLLER]	= "controller",
};

static int contrast_v0_uv(const struct gpiolcd_contrast *contrast)
{
	int distance = min(abs(contrast->temperature - NOMINAL_MC), NOMINAL_MC);
	int end_mv = contrast->temperature < NOMINAL_MC ? COLD_MV : HOT_MV;
	int curve_mv = NOMINAL_MV + (end_mv - NOMINAL_MV) * distance / NOMINAL_MC;
	int vdd_uv = contrast->driven.vdd_uv;
	int vlcd_uv = vdd_uv / 200 * (100 + contrast->driven.percent);

	return max(vdd_uv - mult_frac(vlcd_uv, curve_mv, NOMINAL_MV), 0);
}

static int contrast_drive_pwm(struct gpiolcd_contrast *contrast, bool on, u32 uv)
{
	struct pwm_state state;

	pwm_init_state(contrast->pwm, &state);
	pwm_set_relative_duty_cycle(&state, min(uv, contrast->max_uv), contrast->max_uv);
	state.enabled = on;
	return pwm_apply_might_sleep(contrast->pwm, &state);
}

/*
 * IIO only converts raw values to voltages, so find the inverse from two points. If it fails to
 * read the DAC's scale, it assumes 1 and reports no error. A third point shows that.
 */
static int contrast_drive_dac(struct gpiolcd_contrast *contrast, u32 uv)
{
	const int span = 256;
	int low_uv, middle_uv, high_uv, ret;
	s64 raw, full;

	ret = iio_convert_raw_to_processed(contrast->dac, 0, &low_uv, 1000);
	if (ret >= 0)
		ret = iio_convert_raw_to_processed(contrast->dac, span / 2, &middle_uv, 1000);
	if (ret >= 0)
		ret = iio_convert_raw_to_processed(contrast->dac, span, &high_uv, 1000);
	if (ret < 0 || high_uv <= low_uv)
		return ret < 0 ? ret : -ERANGE;
	if (abs(low_uv + high_uv - 2 * middle_uv) > ROUNDING_UV)
		return -EIO;

	raw = div_s64(((s64)uv - low_uv) * span, high_uv - low_uv);
	full = div_s64(((s64)contrast->max_uv - low_uv) * span, high_uv - low_uv);
	return iio_write_channel_raw(contrast->dac, max(min(raw, full - 1), 0LL));
}

/* The regulator's voltage step that is nearest to @uv, or @uv itself if it has no steps. */
static int nearest_step(struct regulator *regulator, int uv)
{
	int i, best = -1;

	for (i = 0; i < regulator_count_voltages(regulator); i++) {
		int step = regulator_list_voltage(regulator, i);

		/* Steps that the board forbids are listed as 0 V. */
		if (step > 0 && (best < 0 || abs(step - uv) < abs(best - uv)))
			best = step;
	}
	return best < 0 ? uv : best;
}

static int contrast_drive_regulator(struct gpiolcd_contrast *contrast, bool on, int uv)
{
	struct regulator *regulator = contrast->regulator;
	int ret;

	if (!on)
		return regulator_disable(regulator);

	ret = regulator_set_voltage(regulator, nearest_step(regulator, uv), INT_MAX);
	if (ret || contrast->active == GPIOLCD_SOURCE_REGULATOR)
		return ret;
	return regulator_enable(regulator);
}

static int contrast_drive_source(struct gpiolcd_contrast *contrast, enum gpiolcd_source source,
				 bool on)
{
	int uv = on ? contrast_v0_uv(contrast) : 0;

	if (source == GPIOLCD_SOURCE_PWM)
		return contrast_drive_pwm(contrast, on, uv);
	if (source == GPIOLCD_SOURCE_DAC && HAS_IIO)
		return contrast_drive_dac(contrast, uv);
	if (source == GPIOLCD_SOURCE_REGULATOR)
		return contrast_drive_regulator(contrast, on, uv);
	return 0;
}

/* Make @source drive V0, after switching off the previous source. */
static int contrast_activate(struct gpiolcd_contrast *contrast, enum gpiolcd_source source)
{
	int ret;

	lockdep_assert_held(&contrast->lock);

	if (contrast->active != source) {
		ret = contrast_drive_source(contrast, contrast->active, false);
		if (ret < 0)
			return ret;
		contrast->active = GPIOLCD_SOURCE_NONE;
	}
	ret = contrast_drive_source(contrast, source, true);
	if (ret < 0)
		return ret;
	contrast->active = source;
	return 0;
}

static bool has_source(const struct gpiolcd_contrast *contrast,
		       const struct gpiolcd_contrast_setting *setting, enum gpiolcd_source source)
{
	const void *handles[] = {
		contrast, contrast->pwm, contrast->dac, contrast->regulator, setting->controller,
	};

	return handles[source];
}

/* Put a source and a contrast into @setting, without any I/O. Returns 0 or -EOPNOTSUPP. */
int gpiolcd_contrast_choose(const struct gpiolcd_contrast *contrast,
			    struct gpiolcd_contrast_setting *setting, enum gpiolcd_source source,
			    unsigned int percent)
{
	if (!has_source(contrast, setting, source))
		return -EOPNOTSUPP;

	setting->source = source;
	setting->percent = percent;
	/* The controller receives the level with the next frame. */
	if (source == GPIOLCD_SOURCE_CONTROLLER)
		setting->level = DIV_ROUND_CLOSEST(percent * setting->controller->max_level, 100);
	return 0;
}

static enum gpiolcd_source first_external_source(const struct gpiolcd_contrast *contrast)
{
	enum gpiolcd_source source;

	for (source = GPIOLCD_SOURCE_PWM; source < GPIOLCD_SOURCE_CONTROLLER; source++)
		if (has_source(contrast, &contrast->setting, source))
			return source;
	return GPIOLCD_SOURCE_NONE;
}

/* The setting that the datasheet gives for @model at this size. */
struct gpiolcd_contrast_setting
gpiolcd_contrast_for_model(const struct gpiolcd_contrast *contrast,
			   const struct gpiolcd_model *model,
			   const struct gpiolcd_geometry *geometry)
{
	const struct gpiolcd_controller *controller = model->controller;
	struct gpiolcd_contrast_setting setting = {
		.controller = controller->recipes ? controller : NULL,
		.vdd_uv = contrast->supply_uv ?: model->vdd_mv * 1000,
	};
	enum gpiolcd_source source = contrast->source;
	int percent;

	if (setting.controller) {
		source = GPIOLCD_SOURCE_CONTROLLER;
		percent = gpiolcd_controller_drive(controller, geometry, setting.vdd_uv).level;
		percent = DIV_ROUND_CLOSEST(percent * 100, controller->max_level);
	} else {
		if (source == GPIOLCD_SOURCE_CONTROLLER)
			source = first_external_source(contrast);
		percent = DIV_ROUND_CLOSEST(model->vlcd_mv * 1000 * 200, setting.vdd_uv) - 100;
	}
	gpiolcd_contrast_choose(contrast, &setting, source, clamp(percent, 0, 100));
	return setting;
}

/*
 * Drive the outputs with @setting. The caller then either stores that in @contrast->setting, or
 * calls gpiolcd_contrast_restore(), as it must after an error.
 */
int gpiolcd_contrast_try(struct gpiolcd_contrast *contrast,
			 const struct gpiolcd_contrast_setting *setting)
{
	int ret;

	mutex_lock(&contrast->lock);
	contrast->driven = *setting;
	ret = contrast_activate(contrast, setting->source);
	mutex_unlock(&contrast->lock);
	return ret;
}

void gpiolcd_contrast_restore(struct gpiolcd_contrast *contrast)
{
	if (gpiolcd_contrast_try(contrast, &contrast->setting))
		mod_delayed_work(system_long_wq, &contrast->work, RETRY_TIME);
}

/* The settings that a frame carries for a controller that generates V0. */
struct gpiolcd_drive gpiolcd_contrast_drive(const struct gpiolcd_contrast *contrast,
					    const struct gpiolcd_model *model,
					    const struct gpiolcd_geometry *geometry)
{
	struct gpiolcd_drive drive = gpiolcd_controller_drive(model->controller, geometry,
							      contrast->vdd_uv);

	drive.level = contrast->level;
	return drive;
}

/* Switch V0 on, and keep adjusting it to the temperature if there is a sensor. */
void gpiolcd_contrast_resume(struct gpiolcd_contrast *contrast)
{
	bool has_sensor = HAS_IIO && contrast->thermometer;
	int temperature;

	mutex_lock(&contrast->lock);
	if (has_sensor && iio_read_channel_processed(contrast->thermometer, &temperature) >= 0)
		contrast->temperature = clamp(temperature, 0, 2 * NOMINAL_MC);
	if (contrast_activate(contrast, contrast->driven.source))
		queue_delayed_work(system_long_wq, &contrast->work, RETRY_TIME);
	else if (has_sensor)
		queue_delayed_work(system_long_wq, &contrast->work, TEMPERATURE_PERIOD);
	mutex_unlock(&contrast->lock);
}

static void contrast_work(struct work_struct *work)
{
	gpiolcd_contrast_resume(container_of(work, struct gpiolcd_contrast, work.work));
}

void gpiolcd_contrast_suspend(struct gpiolcd_contrast *contrast)
{
	cancel_delayed_work_sync(&contrast->work);
	mutex_lock(&contrast->lock);
	contrast_activate(contrast, GPIOLCD_SOURCE_NONE);
	mutex_unlock(&contrast->lock);
}

/* Returns 1 if the node names that channel, else 0; or an error. */
static int get_channel(struct iio_channel **channel, struct device *dev, const char *name)
{
	if (device_property_match_string(dev, "io-channel-names", name) < 0)
		return 0;
	if (!HAS_IIO) {
		dev_warn(dev, "ignoring the %s channel: this kernel has no IIO support\n", name);
		return 1;
	}

	*channel = devm_iio_channel_get(dev, name);
	if (IS_ERR(*channel))
		return dev_err_probe(dev, PTR_ERR(*channel),
				     "io-channels must have a channel for \"%s\"\n", name);
	return 1;
}

static int get_channels(struct gpiolcd_contrast *contrast, struct device *dev)
{
	int dacs, thermometers;

	dacs = get_channel(&contrast->dac, dev, "contrast");
	if (dacs < 0)
		return dacs;
	thermometers = get_channel(&contrast->thermometer, dev, "temperature");
	if (thermometers < 0)
		return thermometers;

	if (device_property_present(dev, "io-channels") &&
	    dacs + thermometers != device_property_string_array_count(dev, "io-channel-names"))
		return dev_err_probe(dev, -EINVAL,
				     "io-channel-names must be \"contrast\", \"temperature\" or both\n");
	return 0;
}

/**
 * gpiolcd_contrast_probe() - claim the PWM and the IIO channels that @dev names
 * @contrast: zeroed, except that regulator, supply_uv and max_uv have been read
 * @dev: the device
 *
 * The first source that exists is selected. Nothing is switched on until a model is set.
 *
 * Return: 0 or an error.
 */
int gpiolcd_contrast_probe(struct gpiolcd_contrast *contrast, struct device *dev)
{
	int ret;

	mutex_init(&contrast->lock);
	INIT_DELAYED_WORK(&contrast->work, contrast_work);
	contrast->temperature = NOMINAL_MC;
	contrast->max_uv = contrast->max_uv ?: DEFAULT_MAX_UV;

	ret = gpiolcd_get_pwm(&contrast->pwm, dev, "contrast") ?: get_channels(contrast, dev);
	contrast->source = first_external_source(contrast);
	return ret;
}

GPIOLCD_IMPORT_IIO;
