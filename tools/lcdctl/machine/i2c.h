/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include <stdbool.h>

#define I2C_DIR		"/sys/bus/i2c/devices"

/* Reading can hang a module that is here. */
#define MODULE_ADDRESS	0x3e

enum answer { SILENT, ANSWERS, HELD, NOT_ASKED };

bool bus_exists(int bus);
int *list_buses(void);
const char *bus_name(int bus);
const char *bus_identity(int bus);
int find_bus(const char *name, int *found);
bool bus_is_internal(int bus);
int open_bus(int bus);
enum answer ask(int fd, int address, bool may_read);
bool has_registers(int fd, int address);
const char *address_holder(int bus, int address);

#endif
