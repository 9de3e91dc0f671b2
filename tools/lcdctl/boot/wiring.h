/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "boot/setup.h"

void print_wiring(const struct setup *setup);

#endif
