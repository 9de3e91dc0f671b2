/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UBOOT_H
#define LCDCTL_UBOOT_H

#include "boot/setup.h"

extern const struct loader bone_uboot;

#endif
