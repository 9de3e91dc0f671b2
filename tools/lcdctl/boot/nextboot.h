/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NEXTBOOT_H
#define LCDCTL_NEXTBOOT_H

#include "boot/configtxt.h"
#include "boot/devicetree.h"

/**
 * struct user - a device or a setting that takes pins, or an address on a bus
 * @node: the device; NULL for a setting that the firmware carries out itself
 * @pins: a bit for each GPIO of the header that it takes; none for an address
 * @setting: the line of config.txt that makes it so, or NULL if the base tree does
 * @next: the next
 */
struct user {
	const struct dt_node *node;
	u32 pins;
	const struct setting *setting;
	struct user *next;
};

/**
 * struct next_boot - what config.txt makes of a Raspberry Pi, character displays aside
 * @tree: the device tree that the kernel will get, or NULL if the base tree was not found
 * @users: all that takes pins or an address
 * @uart_overlay: the line whose overlay switches the primary UART on by default, or NULL
 */
struct next_boot {
	struct dt_node *tree;
	struct user *users;
	const struct setting *uart_overlay;
};

struct dt_node *read_base_tree(const struct config *config);
struct next_boot predict_next_boot(const struct config *config);

#endif
