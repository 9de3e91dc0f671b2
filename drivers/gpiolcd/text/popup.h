/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_POPUP_H
#define GPIOLCD_POPUP_H

#include "screen.h"

/* The most pop-ups on one display. */
#define GPIOLCD_MAX_POPUPS	64

int gpiolcd_popup_open(struct gpiolcd_screen *shared, struct gpiolcd_screen **popup, bool urgent);
void gpiolcd_popup_close(struct gpiolcd_screen *shared, struct gpiolcd_screen *popup);
unsigned int gpiolcd_popup_count(const struct gpiolcd_screen *shared);
struct gpiolcd_screen *gpiolcd_top_screen(struct gpiolcd_screen *shared);
struct gpiolcd_screen *gpiolcd_screens_prepare(struct gpiolcd_screen *shared);

#endif
