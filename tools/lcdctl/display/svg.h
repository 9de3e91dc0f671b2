/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SVG_H
#define LCDCTL_SVG_H

#include "display/display.h"

void draw_svg(const struct display *display, const u32 *cells);

#endif
