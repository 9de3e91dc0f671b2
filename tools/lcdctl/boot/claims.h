/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CLAIMS_H
#define LCDCTL_CLAIMS_H

#include "boot/configtxt.h"
#include "description/backpacks.h"

/* That of our overlays for each signal. */
extern const char *const pin_parameters[SIGNALS];

const char *channel_parameter(enum signal signal);
void refuse_conflicts(const struct config *config, const struct overlay *ours);

#endif
