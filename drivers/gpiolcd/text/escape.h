/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ESCAPE_H
#define GPIOLCD_ESCAPE_H

#include "charlcd.h"

/* A sequence that has not ended after this many characters ends there. */
#define GPIOLCD_ESCAPE_LIMIT	4096
#define GPIOLCD_ESCAPE_PARAMS	8
/* A larger parameter counts as this. As a lifetime in seconds, it is 115 days. */
#define GPIOLCD_ESCAPE_MAX	9999999U

enum gpiolcd_token {
	GPIOLCD_TOKEN_NONE,	/* part of a sequence, or the end of one that is ignored */
	GPIOLCD_TOKEN_TEXT,	/* a printable or control character outside a sequence */
	GPIOLCD_TOKEN_ESC,	/* the final character of ESC ... F */
	GPIOLCD_TOKEN_CSI,	/* the final character of ESC [ ... F */
	GPIOLCD_TOKEN_CHARLCD,	/* the last character of an ESC [ L command */
};

/**
 * struct gpiolcd_escape - the parser state; all zeros at the start of a stream
 * @state: see escape.c
 * @length: characters so far
 * @marker: the private or intermediate character of the sequence, 0 if it has
 *	none, and 0xff if it has several
 * @last: index of its last parameter
 * @params: its parameters, 0 where left out
 * @command: what follows ESC [ L
 */
struct gpiolcd_escape {
	u8 state;
	u16 length;
	u8 marker;
	u8 last;
	int params[GPIOLCD_ESCAPE_PARAMS];
	struct gpiolcd_command command;
};

enum gpiolcd_token gpiolcd_escape_feed(struct gpiolcd_escape *escape, u32 ch);

#endif
