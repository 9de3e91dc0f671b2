/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEYFILE_H
#define LCDCTL_KEYFILE_H

#include <stdbool.h>

#include "formats/fontfile.h"

/* Files of this version, and of every earlier one, have to open in every later release. */
#define KEYFILE_VERSION	1

/**
 * struct key - a line "name = value"
 * @name: in lower case
 * @value: without its quotes and escapes
 * @place: the file and line, for messages
 * @quoted: the value was in quotes
 */
struct key {
	char *name, *value;
	const char *place;
	bool quoted;
};

/**
 * struct keyfile - a file under /etc/gpiolcd
 * @keys: its lines, without the version; ends with an entry that has no name
 * @faulty: a bad line was left out, with a warning
 * @font: the font that follows a line "[font]", with its error if it has one; or NULL
 */
struct keyfile {
	struct key *keys;
	bool faulty;
	const struct font_file *font;
};

char *keyfile_quote(const char *value);
struct keyfile keyfile_read(const char *path);

#endif
