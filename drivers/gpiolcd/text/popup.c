// SPDX-License-Identifier: GPL-2.0
/*
 * Pop-ups. A pop-up is a whole screen that belongs to one open file. Pop-ups form a stack on
 * top of the display's shared screen, and only the top of the stack is visible.
 */
#include <linux/errno.h>
#include <linux/slab.h>

#include "deferred-clear.h"
#include "field.h"
#include "popup.h"

struct gpiolcd_screen *gpiolcd_top_screen(struct gpiolcd_screen *shared)
{
	while (shared->above)
		shared = shared->above;
	return shared;
}

unsigned int gpiolcd_popup_count(const struct gpiolcd_screen *shared)
{
	unsigned int count = 0;

	while ((shared = shared->above))
		count++;
	return count;
}

/*
 * Add a blank pop-up to the stack, and store it in @popup. It goes above the ordinary ones and
 * below the urgent ones, so those show in order of arrival. Returns 0, -ENOSPC or -ENOMEM.
 */
int gpiolcd_popup_open(struct gpiolcd_screen *shared, struct gpiolcd_screen **popup, bool urgent)
{
	struct gpiolcd_screen *below = shared;

	if (gpiolcd_popup_count(shared) == GPIOLCD_MAX_POPUPS)
		return -ENOSPC;
	*popup = kmalloc(sizeof(**popup), GFP_KERNEL);
	if (!*popup)
		return -ENOMEM;

	gpiolcd_screen_init_popup(*popup, shared);
	while (below->above && !below->above->is_urgent)
		below = below->above;
	(*popup)->is_urgent = urgent;
	(*popup)->above = below->above;
	below->above = *popup;
	return 0;
}

/* Free a pop-up. It is no longer on the stack if the display has been unbound. */
void gpiolcd_popup_close(struct gpiolcd_screen *shared, struct gpiolcd_screen *popup)
{
	struct gpiolcd_screen *below;

	for (below = shared; below; below = below->above)
		if (below->above == popup)
			below->above = popup->above;
	gpiolcd_fields_free(popup);
	kfree(popup);
}

/*
 * Process the edits to all screens, and return the visible one. The caller still has to call
 * gpiolcd_deferred_clear_update() for that.
 */
struct gpiolcd_screen *gpiolcd_screens_prepare(struct gpiolcd_screen *shared)
{
	struct gpiolcd_screen *screen;

	for (screen = shared; screen->above; screen = screen->above) {
		gpiolcd_fields_drop_overwritten(screen);
		/* On a hidden screen no clear is deferred, and no edit wakes the backlight. */
		gpiolcd_deferred_clear_update(screen, false);
		gpiolcd_deferred_clear_finish(screen);
		screen->changes.new_text = false;
	}
	gpiolcd_fields_drop_overwritten(screen);
	gpiolcd_fields_try_resized(screen);
	return screen;
}
