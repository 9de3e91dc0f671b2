/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ATTACH_PLATE_H
#define GPIOLCD_ATTACH_PLATE_H

struct gpiolcd_attachment;

int gpiolcd_attach_plate(struct gpiolcd_attachment *attachment);

#endif
