/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_EDITOR_H
#define LCDCTL_TEXT_EDITOR_H

#include "dialog/dialog.h"

const char *ask_for_text(struct dialog *dialog, const char *length, const char *characters);

#endif
