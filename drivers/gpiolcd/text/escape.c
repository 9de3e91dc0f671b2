// SPDX-License-Identifier: GPL-2.0
/* Tells the escape sequences of ECMA-48 and of charlcd from the text around them. */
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

static enum gpiolcd_token end(struct gpiolcd_escape *escape, enum gpiolcd_token token)
{
	escape->state = GROUND;
	return token;
}

static enum gpiolcd_token after_esc(struct gpiolcd_escape *escape, u32 ch)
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
		return end(escape, GPIOLCD_TOKEN_ESC);
	}
	return GPIOLCD_TOKEN_NONE;
}

static enum gpiolcd_token in_csi(struct gpiolcd_escape *escape, u32 ch)
{
	u16 *param = &escape->params[escape->last];

	if (ch == 'L' && escape->length == 2)
		escape->state = COMMAND;
	else if (ch >= '@')
		return end(escape, GPIOLCD_TOKEN_CSI);
	else if (ch >= '0' && ch <= '9')
		*param = min(*param * 10 + ch - '0', 9999U);
	else if (ch == ';' && escape->last < GPIOLCD_ESCAPE_PARAMS - 1)
		escape->last++;
	else
		escape->marker = escape->marker ? 0xff : ch;
	return GPIOLCD_TOKEN_NONE;
}

static enum gpiolcd_token in_command(struct gpiolcd_escape *escape, u32 ch)
{
	switch (gpiolcd_command_add(&escape->command, ch)) {
	case GPIOLCD_COMMAND_COMPLETE:
		return end(escape, GPIOLCD_TOKEN_CHARLCD);
	case GPIOLCD_COMMAND_UNKNOWN:
		/* Then it was ECMA-48's Insert Line, which ended a character ago. */
		return end(escape, GPIOLCD_TOKEN_TEXT);
	case GPIOLCD_COMMAND_TOO_LONG:
		return end(escape, GPIOLCD_TOKEN_NONE);
	default:
		return GPIOLCD_TOKEN_NONE;
	}
}

/**
 * gpiolcd_escape_feed() - take the next character of a stream
 * @escape: the stream; describes the sequence when one ends
 * @ch: the character
 *
 * Return: what @ch turned out to be.
 */
enum gpiolcd_token gpiolcd_escape_feed(struct gpiolcd_escape *escape, u32 ch)
{
	if (ch == ESC) {
		*escape = (struct gpiolcd_escape) { .state = AFTER_ESC };
		return GPIOLCD_TOKEN_NONE;
	}
	if (escape->state == GROUND || ch == '\n' || ++escape->length >= GPIOLCD_ESCAPE_LIMIT)
		return end(escape, GPIOLCD_TOKEN_TEXT);
	if (ch == CAN || ch == SUB)
		return end(escape, GPIOLCD_TOKEN_NONE);

	if (escape->state == STRING)
		return ch == BEL || ch == ST ? end(escape, GPIOLCD_TOKEN_NONE) : GPIOLCD_TOKEN_NONE;

	/* A control acts even inside a sequence. What is not ASCII breaks it. */
	if (ch < ' ' || ch == DEL)
		return GPIOLCD_TOKEN_TEXT;
	if (ch > DEL)
		return end(escape, GPIOLCD_TOKEN_TEXT);

	switch (escape->state) {
	case AFTER_ESC:
		return after_esc(escape, ch);
	case CSI:
		return in_csi(escape, ch);
	case COMMAND:
		return in_command(escape, ch);
	default:
		if (ch > '/')
			return end(escape, GPIOLCD_TOKEN_ESC);
		escape->marker = 0xff;
		return GPIOLCD_TOKEN_NONE;
	}
}
