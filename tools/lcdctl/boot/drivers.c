// SPDX-License-Identifier: GPL-2.0
/* Some displays need drivers that the vendors leave out of their kernels. */
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "base/util.h"
#include "boot/drivers.h"
#include "boot/setup.h"
#include "controller/op.h"
#include "description/backpacks.h"
#include "machine/board.h"

static bool lists(const char *folder, const char *list, const char *module)
{
	const char *text = read_file(text_of("%s/%s", folder, list), NULL);

	return text && strstr(text, text_of("/%s.ko", module));
}

/* Whether the running kernel lacks it, or one in another machine's root; false if unknown. */
static bool kernel_lacks(const struct setup *setup, const char *module)
{
	struct utsname running;
	glob_t kernels;
	size_t i;

	if (uname(&running) || (!*setup->root && this_board("") != setup->board) ||
	    glob(text_of("%s/lib/modules/%s/modules.dep", setup->root,
			 *setup->root ? "*" : running.release), 0, NULL, &kernels))
		return false;

	for (i = 0; i < kernels.gl_pathc; i++) {
		char *folder = kernels.gl_pathv[i];

		*strrchr(folder, '/') = '\0';
		if (!lists(folder, "modules.dep", module) &&
		    !lists(folder, "modules.builtin", module))
			return true;
	}
	return false;
}

static bool warn(const struct setup *setup, const char *module, const char *option,
		 const char *result)
{
	if (!kernel_lacks(setup, module))
		return false;
	fprintf(stderr, "WARNING: the kernel has no %s (CONFIG_%s),\nso %s.\n\n", module, option,
		result);
	return true;
}

/* Say what will not work, and keep a missing driver for the light from holding up the text. */
void check_drivers(struct setup *setup)
{
	const struct backpack *backpack = setup->display.backpack;
	const char *dead = "the display will not start";

	if (backpack && backpack->buttons) {
		warn(setup, backpack->spi ? "pinctrl-mcp23s08_spi" : "pinctrl-mcp23s08_i2c",
		     "PINCTRL_MCP23S08", dead);
		warn(setup, "gpio_keys_polled", "KEYBOARD_GPIO_POLLED", "the buttons are dead");
	} else if (backpack && backpack->expander) {
		warn(setup, "gpio-74x164", "GPIO_74X164", dead);
	} else if (setup->display.led_address) {
		setup->leds_alone =
			warn(setup, "leds-pca963x", "LEDS_PCA963X", "the light will stay off") ||
			warn(setup, "led_bl", "BACKLIGHT_LED",
			     "the light will be on, and only /sys/class/leds can change it");
	}
}
