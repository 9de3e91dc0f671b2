/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include <stdbool.h>

#define I2C_DIR		"/sys/bus/i2c/devices"

bool bus_exists(int bus);
int *list_buses(void);
const char *bus_name(int bus);
int upper_bus(int bus);
bool is_client(const char *device, int *bus, int *address);
const char *device_identity(const char *device);
const char *bus_identity(int bus);
int find_bus(const char *name, int *found);
bool bus_is_internal(int bus);
const char *address_holder(int bus, int address);

#endif
