/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NUMBER_EDITOR_H
#define LCDCTL_NUMBER_EDITOR_H

#include "dialog/dialog.h"

/* Each of these opens the dialog, and returns the answer, or NULL if the user cancels. */
const char *ask_for_number(struct dialog *dialog, const char *range);
const char *ask_for_address(struct dialog *dialog);
const char *ask_for_time(struct dialog *dialog);

#endif
