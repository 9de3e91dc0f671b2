/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DRIVERS_H
#define LCDCTL_DRIVERS_H

#include "boot/setup.h"

void check_drivers(struct setup *setup);

#endif
