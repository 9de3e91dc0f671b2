/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PATTERNS_H
#define LCDCTL_PATTERNS_H

int show_patterns(int number, const char *which);

#endif
