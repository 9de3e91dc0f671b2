/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

/* For read_text(): detect the encoding, and stop at text that is in none that can be detected. */
#define DETECT_OR_REFUSE	""

/* Likewise, but go on: INPUT_FOREIGN comes before each line that is in none. */
#define DETECT_AND_MARK		"?"
#define INPUT_FOREIGN		0xfffffffe
#define FOREIGN_TEXT		"neither UTF-8 nor Western text"

/* Ends each piece of the input, after which reading may block. */
#define INPUT_PAUSE	0xffffffff

typedef void character_fn(u32 ch, void *context);

void decode_text(const char *bytes, size_t count, character_fn *take, void *context);
void read_text(const char *path, const char *encoding, character_fn *take, void *context);

#endif
