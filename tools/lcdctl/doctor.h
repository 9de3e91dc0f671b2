/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "lcdctl.h"

/* doctor.c */
extern int problems;

PRINTF(2, 3) void problem(const char *remedy, const char *format, ...);

/* doctor-nodes.c */
void examine_nodes(void);
const char *explain_silence(const char *device);

#endif
