/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ATTACH_GPIO_H
#define GPIOLCD_ATTACH_GPIO_H

struct gpiolcd_attachment;

int gpiolcd_attach_lines(struct gpiolcd_attachment *attachment);
int gpiolcd_attach_client_lines(struct gpiolcd_attachment *attachment);

#endif
