// SPDX-License-Identifier: GPL-2.0
/* Parses the escape sequences of ECMA-48, and the ESC [ L commands of the in-tree driver. */
#include <linux/kernel.h>

#include "escape.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f
#define ST	0x9c

enum state {
	GROUND,
	AFTER_ESC,
	INTERMEDIATE,
	CSI,
	STRING,
	COMMAND,
};

static enum gpiolcd_token end_sequence(struct gpiolcd_escape *escape, enum gpiolcd_token token)
{
	escape->state = GROUND;
	return token;
}

static enum gpiolcd_token parse_after_esc(struct gpiolcd_escape *escape, u32 ch)
{
	switch (ch) {
	case '[':
		escape->state = CSI;
		break;
	case ']':
	case 'P':
	case 'X':
	case '^':
	case '_':
		escape->state = STRING;
		break;
	case ' ' ... '/':
		escape->state = INTERMEDIATE;
		escape->marker = ch;
		break;
	default:
		return end_sequence(escape, GPIOLCD_TOKEN_ESC);
	}
	return GPIOLCD_TOKEN_NONE;
}

static enum gpiolcd_token parse_csi(struct gpiolcd_escape *escape, u32 ch)
{
	int *param = &escape->params[escape->last];

	if (ch == 'L' && escape->length == 2)
		escape->state = COMMAND;
	else if (ch >= '@')
		return end_sequence(escape, GPIOLCD_TOKEN_CSI);
	else if (ch >= '0' && ch <= '9')
		*param = min(*param * 10 + ch - '0', GPIOLCD_ESCAPE_MAX);
	else if (ch == ';' && escape->last < GPIOLCD_ESCAPE_PARAMS - 1)
		escape->last++;
	else
		escape->marker = escape->marker ? 0xff : ch;
	return GPIOLCD_TOKEN_NONE;
}

static enum gpiolcd_token parse_charlcd_command(struct gpiolcd_escape *escape, u32 ch)
{
	switch (gpiolcd_command_add(&escape->command, ch)) {
	case GPIOLCD_COMMAND_COMPLETE:
		return end_sequence(escape, GPIOLCD_TOKEN_CHARLCD);
	case GPIOLCD_COMMAND_UNKNOWN:
		/* So ESC [ L was ECMA-48's Insert Line, which is ignored, and @ch is text. */
		return end_sequence(escape, GPIOLCD_TOKEN_TEXT);
	case GPIOLCD_COMMAND_TOO_LONG:
		return end_sequence(escape, GPIOLCD_TOKEN_NONE);
	default:
		return GPIOLCD_TOKEN_NONE;
	}
}

/**
 * gpiolcd_escape_feed() - parse the next character of a stream
 * @escape: the parser state. When a sequence ends, it holds the sequence's parameters.
 * @ch: the character
 *
 * Return: the role of @ch.
 */
enum gpiolcd_token gpiolcd_escape_feed(struct gpiolcd_escape *escape, u32 ch)
{
	if (ch == ESC) {
		*escape = (struct gpiolcd_escape) { .state = AFTER_ESC };
		return GPIOLCD_TOKEN_NONE;
	}
	if (escape->state == GROUND || ch == '\n' || ++escape->length >= GPIOLCD_ESCAPE_LIMIT)
		return end_sequence(escape, GPIOLCD_TOKEN_TEXT);
	if (ch == CAN || ch == SUB)
		return end_sequence(escape, GPIOLCD_TOKEN_NONE);

	if (escape->state == STRING)
		return ch == BEL || ch == ST ? end_sequence(escape, GPIOLCD_TOKEN_NONE) :
					       GPIOLCD_TOKEN_NONE;

	/* A control character acts even inside a sequence. A character beyond ASCII ends it. */
	if (ch < ' ' || ch == DEL)
		return GPIOLCD_TOKEN_TEXT;
	if (ch > DEL)
		return end_sequence(escape, GPIOLCD_TOKEN_TEXT);

	switch (escape->state) {
	case AFTER_ESC:
		return parse_after_esc(escape, ch);
	case CSI:
		return parse_csi(escape, ch);
	case COMMAND:
		return parse_charlcd_command(escape, ch);
	default:
		if (ch > '/')
			return end_sequence(escape, GPIOLCD_TOKEN_ESC);
		escape->marker = 0xff;
		return GPIOLCD_TOKEN_NONE;
	}
}
