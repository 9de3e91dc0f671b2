// SPDX-License-Identifier: GPL-2.0
/* A dialog in which the user enters a short text. */
#include <ctype.h>
#include <string.h>

#include "base/messages.h"
#include "base/options.h"
#include "dialog/text-editor.h"
#include "display/update.h"
#include "formats/bidi.h"
#include "formats/input.h"

#define MAX_TEXT	256
#define MAX_CHARACTERS	1024
#define ALL_OF_ASCII	"a-zA-Z0-9 !-/:-@[-`{-~"

/**
 * struct text_editor - a text that is being entered
 * @characters: those that it may have, in the order in which up offers them
 * @character_count: their number
 * @text: the text
 * @length: its length
 * @max_length: the limit of @length
 * @cursor: the index of the character that keys change; @length for the empty place at the end
 * @left: the index of the first character that is visible
 */
struct text_editor {
	u32 characters[MAX_CHARACTERS];
	int character_count;
	u32 text[MAX_TEXT];
	int length, max_length, cursor, left;
};

/* Returns the index of @ch among the allowed characters, or -1. */
static int find_character(const struct text_editor *editor, u32 ch)
{
	int i = editor->character_count;

	while (i-- && editor->characters[i] != ch)
		;
	return i;
}

/* The cursor finds its character by counting, so each has to take exactly one cell. */
static void expect_one_cell(const char *option, u32 ch)
{
	u8 cells[BIDI_MAX];

	if (count_cells(&ch, 1, cells) != 1)
		die(STATUS_USAGE, "%s has U+%04X, which is not one cell wide", option, ch);
}

/* As for tr(1), a dash between two characters stands for all from one to the other. */
static void parse_characters(struct text_editor *editor, const char *argument)
{
	static struct input_line set;
	size_t i;

	decode_line(&set, argument);
	for (i = 0; i < set.length; i++) {
		u32 ch = set.text[i], last = ch;

		if (i + 2 < set.length && set.text[i + 1] == '-' && set.text[i + 2] >= ch) {
			i += 2;
			last = set.text[i];
		}
		for (; ch <= last; ch++) {
			if (find_character(editor, ch) >= 0)
				continue;
			if (editor->character_count == MAX_CHARACTERS)
				die(STATUS_USAGE, "--characters takes up to %d", MAX_CHARACTERS);
			expect_one_cell("--characters", ch);
			editor->characters[editor->character_count++] = ch;
		}
	}
	if (!editor->character_count)
		die(STATUS_USAGE, "--characters needs at least one character");
}

static void start_with_text(struct text_editor *editor, const char *initial)
{
	static struct input_line line;

	decode_line(&line, initial);
	if (line.length > editor->max_length)
		die(STATUS_USAGE, "--default is longer than the %d characters that --text allows",
		    editor->max_length);
	for (; editor->length < line.length; editor->length++) {
		expect_one_cell("--default", line.text[editor->length]);
		editor->text[editor->length] = line.text[editor->length];
	}
}

/* The cursor underlines a character, and blinks on the empty place, which a space looks like. */
static void draw_text_editor(struct dialog *dialog, struct text_editor *editor)
{
	int columns = dialog->display.info.cols, row = dialog->title_rows + 1;
	int column = dialog_draw_inline_title(dialog, min(editor->max_length, columns / 2));
	int room = columns - column + 1, cursor = min(editor->cursor, editor->max_length - 1);
	char text[UTF8_SIZE(MAX_TEXT)];

	editor->left = clamp(editor->left, cursor - room + 1, cursor);
	encode_text(text, editor->text + editor->left, min(editor->length - editor->left, room));
	/* Not update_field(), which would reorder right-to-left text under the cursor. */
	update_printf(&dialog->update, "\e[=%d;%dw%s\n\e[%d;%dH\e[?25h\e[?12%c", row, column, text,
		      row, column + cursor - editor->left, cursor < editor->length ? 'l' : 'h');
	dialog_show(dialog);
}

/* Offer the next or the previous character. At the end of the text, one choice is none at all. */
static void cycle_character(struct text_editor *editor, bool forwards)
{
	int cursor = min(editor->cursor, editor->max_length - 1), none = editor->character_count;
	int choices = editor->character_count + (cursor >= editor->length - 1);
	int choice = cursor < editor->length ? find_character(editor, editor->text[cursor]) : none;

	choice = choice < 0 ? 0 : (choice + (forwards ? 1 : choices - 1)) % choices;
	editor->cursor = cursor;
	if (choice == none) {
		editor->length = cursor;
	} else {
		editor->text[cursor] = editor->characters[choice];
		editor->length = max(editor->length, cursor + 1);
	}
}

/* A letter that is only allowed in the other case is taken in that, as for hex digits. */
static void type_character(struct text_editor *editor, char ch)
{
	if (find_character(editor, ch) < 0)
		ch = islower(ch) ? toupper(ch) : tolower(ch);
	if (find_character(editor, ch) < 0 || editor->cursor == editor->max_length)
		return;
	editor->text[editor->cursor++] = ch;
	editor->length = max(editor->length, editor->cursor);
}

static void delete_character(struct text_editor *editor)
{
	u32 *at = editor->text + editor->cursor;

	if (editor->cursor < editor->length)
		memmove(at, at + 1, (--editor->length - editor->cursor) * sizeof(*at));
}

/* Returns false if the cursor is on the empty place, or on the last that there can be. */
static bool move_cursor_right(struct text_editor *editor)
{
	if (editor->cursor >= min(editor->length, editor->max_length - 1))
		return false;
	editor->cursor++;
	return true;
}

static void edit_text(struct text_editor *editor, const struct key_event *key)
{
	if (key->code == KEY_UP || key->code == KEY_DOWN) {
		cycle_character(editor, key->increases);
	} else if (key->code == KEY_RIGHT) {
		move_cursor_right(editor);
	} else if (key->code == KEY_LEFT) {
		editor->cursor = max(min(editor->cursor, editor->max_length - 1) - 1, 0);
	} else if (key->code == KEY_HOME || key->code == KEY_END) {
		editor->cursor = key->code == KEY_END ? editor->length : 0;
	} else if (key->code == KEY_DELETE) {
		delete_character(editor);
	} else if (key->code == KEY_BACKSPACE && editor->cursor) {
		editor->cursor--;
		delete_character(editor);
	} else if (key->character) {
		type_character(editor, key->character);
	}
}

/* Opens the dialog. Returns the answer, or NULL if the user cancels. @characters may be NULL. */
const char *ask_for_text(struct dialog *dialog, const char *length, const char *characters)
{
	static char answer[UTF8_SIZE(MAX_TEXT)];
	const struct keys *keys = &dialog->keys;
	static struct text_editor editor;
	struct key_event key;

	editor.max_length = parse_number("--text", length, 1, MAX_TEXT);
	parse_characters(&editor, characters ?: ALL_OF_ASCII);
	start_with_text(&editor, dialog->initial ?: "");
	dialog_open(dialog);
	/* A password must not also reach a shell on the console. */
	keys_grab_keyboards(&dialog->keys);

	draw_text_editor(dialog, &editor);
	while (dialog_next_key(dialog, &key)) {
		if (key.code == KEY_LEFT && key.action == PRESSED && !editor.cursor)
			break;
		if (key.code == KEY_SELECT && !(select_moves(keys) && move_cursor_right(&editor)))
			return encode_text(answer, editor.text, editor.length);
		if (key.code == KEY_RIGHT && !keys->has_up_down)
			cycle_character(&editor, true);
		else
			edit_text(&editor, &key);
		draw_text_editor(dialog, &editor);
	}
	return NULL;
}
