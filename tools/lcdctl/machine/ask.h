/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include <stdbool.h>

enum answer { SILENT, ANSWERS, HELD, NOT_ASKED };

bool can_open_bus(int bus);
bool may_be_module(int address);
enum answer ask(int bus, int address, bool may_read);
enum answer ask_exactly(int bus, int address, bool may_read);
bool has_registers(int bus, int address);

#endif
