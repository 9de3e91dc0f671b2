/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ATTACH_LED_H
#define GPIOLCD_ATTACH_LED_H

struct gpiolcd_attachment;

int gpiolcd_attach_led(struct gpiolcd_attachment *attachment);

#endif
