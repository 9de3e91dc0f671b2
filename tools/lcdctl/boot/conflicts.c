// SPDX-License-Identifier: GPL-2.0
/* Finds what a display on a Raspberry Pi would take from another display, or from any device. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/messages.h"
#include "base/util.h"
#include "base/words.h"
#include "boot/block.h"
#include "boot/claims.h"
#include "boot/configtxt.h"
#include "boot/conflicts.h"
#include "boot/devicetree.h"
#include "boot/nextboot.h"
#include "boot/pins.h"
#include "description/backpacks.h"
#include "description/description.h"
#include "description/properties.h"
#include "machine/board.h"
#include "machine/raspberrypi.h"

/* The GPIOs that we suggest: first those that no common bus has. 0 and 1 are for a HAT's EEPROM. */
static const u8 preferred_pins[] = {
	22, 23, 24, 25, 27, 5, 6, 16, 17, 26, 13, 12, 4, 20, 21, 19, 18,
	7, 8, 9, 10, 11, 14, 15, 2, 3,
};

static const char *address_name(const struct claims *claims, int address)
{
	return text_of(strcmp(claims->bus, "spi0") ? "address %#x on %s" : "chip select %d on %s",
		       address, claims->bus);
}

static bool has_address(const struct claims *claims, int address)
{
	return address >= 0 && (address == claims->addresses[0] || address == claims->addresses[1]);
}

/* Names something that both displays take, or returns NULL. */
static const char *shared_resource(const struct claims *a, const struct claims *b)
{
	u32 pins = (a->pins & (b->pins | b->bus_pins)) | (a->bus_pins & b->pins);
	int i;

	if (pins)
		return raspberrypi.pin_name(ffs(pins) - 1);
	if (a->pwms & b->pwms)
		return text_of("PWM channel %d", ffs(a->pwms & b->pwms) - 1);
	for (i = 0; i < 2 && a->bus && b->bus && !strcmp(a->bus, b->bus); i++)
		if (has_address(b, a->addresses[i]))
			return address_name(a, a->addresses[i]);
	return NULL;
}

/* Ends the program if @ours takes what another display has, or what the analogue audio has. */
void refuse_display_conflicts(const struct config *config, const struct overlay *ours)
{
	struct claims wanted = claims_of(ours), taken;
	const struct overlay *other;
	u32 on_bus = wanted.pins & wanted.bus_pins;
	const char *what;

	if (on_bus)
		die(STATUS_USAGE, "%s is a pin of the display's own bus, %s",
		    raspberrypi.pin_name(ffs(on_bus) - 1), wanted.bus);

	/* A Pi 5 has no analogue audio. */
	if (wanted.pwms && config->audio && !machine_is(config->root, "brcm,bcm2712"))
		die(STATUS_USAGE, "%s needs the PWM, which the analogue audio uses.\n"
		    "Change dtparam=audio=on to off in %s/config.txt.",
		    value_of(ours, pin_parameters[CONTRAST]) ? "--contrast" : "--backlight-pwm",
		    config->folder);

	for (other = config->overlays; other; other = other->next) {
		if (!other->applies || display_number(other) == display_number(ours))
			continue;
		taken = claims_of(other);
		what = shared_resource(&wanted, &taken);
		if (what)
			die(STATUS_USAGE, "%s has %s already, in %s/config.txt",
			    display_name(display_number(other)), what, config->folder);
	}
}

/**
 * struct overlap - what a display and another user both take
 * @pins: a bit for each GPIO
 * @pwms: a bit for each channel of the PWM
 * @address: on the display's bus, or UNWIRED
 */
struct overlap {
	u32 pins, pwms;
	int address;
};

/* The PWM channels that come out on those pins. */
static u32 pwm_channels(const struct config *config, u32 pins)
{
	u32 upper = pins >> 18 & 3;

	return (pins >> 12 & 3) | (machine_is(config->root, "brcm,bcm2712") ? upper << 2 : upper);
}

static struct overlap find_overlap(const struct config *config, const struct next_boot *boot,
				   const struct claims *claims, const struct user *user)
{
	struct overlap overlap = { .pins = claims->pins & user->pins, .address = UNWIRED };
	const struct dt_node *node = user->node, *bus = NULL;

	if (!node)
		return overlap;
	if (node == dt_by_label(boot->tree, "pwm") && !overlap.pins)
		overlap.pwms = claims->pwms & pwm_channels(config, user->pins);

	/* The display shares its bus with others, but switching it on takes the bus's pins. */
	if (claims->bus)
		bus = dt_by_path(boot->tree, claims->bus) ?: dt_by_label(boot->tree, claims->bus);
	if (bus && node != bus && node->parent != bus)
		overlap.pins |= pins_of_node(boot->tree, bus) & user->pins;

	/* Our overlays disable the spidev that stands in on a free chip select. */
	if (bus && node->parent == bus && !user->pins && !matches_any(node->name, "spidev@*") &&
	    has_address(claims, dt_number(node, "reg", UNWIRED)))
		overlap.address = dt_number(node, "reg", UNWIRED);
	return overlap;
}

/* A line for each thing in @overlap, with the display's signal that needs it. */
static const char *describe_overlap(const struct claims *claims, const struct overlap *overlap)
{
	const char *text = "";
	int pin, signal;

	for (pin = 0; pin < PI_GPIOS; pin++) {
		const char *purpose = claims->bus;

		if (!(overlap->pins & BIT(pin)))
			continue;
		for (signal = 0; signal < SIGNALS; signal++)
			if (claims->signal_pins[signal] == pin)
				purpose = signal_names[signal];
		text = text_of("%s  %s, which the display needs for %s\n", text,
			       raspberrypi.pin_name(pin), purpose);
	}
	if (overlap->pwms)
		text = text_of("%s  PWM channel %d\n", text, ffs(overlap->pwms) - 1);
	if (overlap->address != UNWIRED)
		text = text_of("%s  %s\n", text, address_name(claims, overlap->address));
	return text;
}

/* All that one line of config.txt shares with the display. NULL stands for the base tree. */
static struct overlap overlap_of_setting(const struct config *config, const struct next_boot *boot,
					 const struct claims *claims, const struct setting *setting)
{
	struct overlap sum = { .address = UNWIRED }, one;
	const struct user *user;

	for (user = boot->users; user; user = user->next) {
		if (user->setting != setting)
			continue;
		one = find_overlap(config, boot, claims, user);
		sum.pins |= one.pins;
		sum.pwms |= one.pwms;
		sum.address = max(sum.address, one.address);
	}
	return sum;
}

/* Options that move each signal whose pin is @taken to one of the @spare pins; NULL for none. */
static const char *options_for_spare_pins(const struct claims *claims, u32 taken, u32 spare)
{
	static const struct {
		const char *option;
		int first, last;
	} groups[] = {
		{ "data", 0, 7 }, { "rs", RS, RS }, { "rw", RW, RW }, { "en", EN, EN },
		{ "en2", EN2, EN2 }, { "backlight", BACKLIGHT, BLUE },
	};
	const char *names[SIGNALS] = {}, *options = NULL;
	size_t i, next = 0;
	int signal;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		bool moved = false;

		for (signal = groups[i].first; signal <= groups[i].last; signal++) {
			int pin = claims->signal_pins[signal];

			if (pin == UNWIRED)
				continue;
			while (!(spare & BIT(pin)) && (taken & BIT(pin))) {
				if (next == ARRAY_SIZE(preferred_pins))
					return NULL;
				if (spare & BIT(preferred_pins[next]))
					pin = preferred_pins[next];
				next++;
				moved = true;
			}
			names[signal] = text_of("%d", pin);
		}
		if (moved)
			options = text_of("%s --%s %s", options ?: "", groups[i].option,
					  join_signals(names, groups[i].first, groups[i].last));
	}
	return options;
}

static void suggest_pins(const struct config *config, const struct next_boot *boot,
			 const struct overlay *ours)
{
	struct claims wanted = claims_of(ours), claims;
	const char *list = "", *options;
	const struct overlay *other;
	const struct user *user;
	u32 taken = 0, spare;
	int pin;

	for (user = boot->users; user; user = user->next)
		taken |= user->pins;
	if (!(taken & wanted.pins))
		return;
	for (other = config->overlays; other; other = other->next) {
		claims = claims_of(other);
		if (other->applies && display_number(other) != display_number(ours))
			taken |= claims.pins | claims.bus_pins;
	}

	spare = ~(taken | wanted.pins | wanted.bus_pins);
	for (pin = 2; pin < PI_GPIOS; pin++)
		if (spare & BIT(pin))
			list = text_of("%s %d", list, pin);
	fprintf(stderr, "Free GPIOs:%s\n", *list ? list : " none");
	options = options_for_spare_pins(&wanted, taken, spare);
	if (options)
		fprintf(stderr, "For example, give these with the display's other options:\n %s\n",
			options);
}

static void note_missing_tree(const struct config *config)
{
	const struct setting *setting;

	for (setting = config->settings; setting; setting = setting->next) {
		if (!*setting->value ||
		    !matches_any(setting->name, OVERLAY_SETTINGS " " PARAMETER_SETTINGS))
			continue;
		fprintf(stderr, "Cannot tell which pins the other lines of config.txt take:\n"
			"%s has no usable device tree (.dtb) for this Pi.\n\n", config->folder);
		return;
	}
}

/**
 * warn_of_other_devices() - say what a display would take from devices that are not displays
 * @config: the Pi's config.txt
 * @ours: the display's new overlay
 * @old: the one that it has in @config, or NULL
 *
 * Return: whether @ours takes something from a device that @old left to it.
 */
bool warn_of_other_devices(const struct config *config, const struct overlay *ours,
			   const struct overlay *old)
{
	struct claims wanted = claims_of(ours), held = claims_of(old ?: ours);
	struct next_boot boot = predict_next_boot(config);
	const struct setting *setting = NULL;
	bool warned = false, is_new = false;

	if (!boot.tree)
		note_missing_tree(config);
	do {
		struct overlap now = overlap_of_setting(config, &boot, &wanted, setting);
		struct overlap before = overlap_of_setting(config, &boot, &held, setting);
		const char *list = describe_overlap(&wanted, &now);

		if (*list) {
			if (setting)
				fprintf(stderr, "WARNING: '%s' (%s) takes\n%s",
					printable(setting->text), printable(setting->place), list);
			else
				fprintf(stderr, "WARNING: the base device tree takes\n%s", list);
			warned = true;
			is_new |= !old || (now.pins & ~before.pins) || (now.pwms & ~before.pwms) ||
				  (now.address != UNWIRED && now.address != before.address);
		}
		setting = setting ? setting->next : config->settings;
	} while (setting);

	if (warned) {
		suggest_pins(config, &boot, ours);
		fputc('\n', stderr);
	}
	return is_new;
}
