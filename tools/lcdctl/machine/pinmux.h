/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PINMUX_H
#define LCDCTL_PINMUX_H

#include "machine/lines.h"

const char *pin_owner(struct line line);

#endif
