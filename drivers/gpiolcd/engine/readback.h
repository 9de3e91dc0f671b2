/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_READBACK_H
#define GPIOLCD_READBACK_H

#include "engine.h"

#define GPIOLCD_VERDICT_SIZE	32

int gpiolcd_read_ram(struct gpiolcd_engine *engine, struct gpiolcd_ram *ram);
int gpiolcd_self_test(struct gpiolcd_engine *engine, char verdict[GPIOLCD_VERDICT_SIZE]);

#endif
