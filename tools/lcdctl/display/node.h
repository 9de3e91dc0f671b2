/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NODE_H
#define LCDCTL_NODE_H

#include <stdbool.h>

#include "controller/model.h"

#define CONFIG_DIR	"/sys/kernel/config/gpiolcd"

char *display_device(int number);
char *folder_of_device(const char *device);
char *node_text(const char *device, const char *property);
char *with_underscores(const char *property);
bool is_set(const char *value);
bool node_has(const char *device, const char *property);
int node_number(const char *device, const char *property);
bool node_is(const char *device, const char *compatible);
const struct gpiolcd_model *node_model(const char *device);
int open_log(void);
const char *next_message(int log, const char *name);

#endif
