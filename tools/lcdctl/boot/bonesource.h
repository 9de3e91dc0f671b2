/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BONESOURCE_H
#define LCDCTL_BONESOURCE_H

#include "boot/setup.h"

const char *bone_source(const struct setup *setup);

#endif
