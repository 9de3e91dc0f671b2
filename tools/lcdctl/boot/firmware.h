/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FIRMWARE_H
#define LCDCTL_FIRMWARE_H

#include "boot/setup.h"

extern const struct loader pi_firmware;

#endif
