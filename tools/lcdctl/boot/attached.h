/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ATTACHED_H
#define LCDCTL_ATTACHED_H

const char *attached_source(int number, const char *device);

#endif
