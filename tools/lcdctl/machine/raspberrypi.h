/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_RASPBERRYPI_H
#define LCDCTL_RASPBERRYPI_H

#include "machine/header.h"

extern const struct board raspberrypi;

#endif
