// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: a list in a pop-up. The driver scrolls an item that is too long. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/messages.h"
#include "base/options.h"
#include "base/util.h"
#include "commands/command.h"
#include "dialog/dialog.h"
#include "display/update.h"
#include "formats/input.h"

/* Input that has more is a feed that never ends, and not a list. */
#define MAX_ITEMS	65536
#define MAX_MEGABYTES	8

/* @number is what --index prints: the place among the arguments, or the line of the input. */
struct item {
	const char *text;
	unsigned long number;
};

/**
 * struct menu - a list on the display
 * @dialog: its pop-up and keys
 * @items: the items
 * @count: their number
 * @marked: the index of the one with the mark
 * @top: the index of the first that is visible
 * @bytes_read: the size of the input so far, in UTF-8
 */
struct menu {
	struct dialog dialog;
	struct item *items;
	int count, marked, top;
	size_t bytes_read;
};

static void add_item(struct menu *menu, const char *text, unsigned long number)
{
	/* The array doubles whenever the count reaches a power of two. */
	if (!(menu->count & (menu->count - 1)))
		menu->items = resize_array(menu->items, 2 * menu->count + 1, sizeof(*menu->items));
	menu->items[menu->count++] = (struct item) { text, number };
}

static bool read_item(const struct input_line *line, void *context)
{
	char text[UTF8_SIZE(INPUT_LINE_MAX)];
	struct menu *menu = context;
	size_t blanks = 0;

	if (line->is_cut)
		die(STATUS_FAILED, "line %lu is too long; an item has up to %d characters",
		    line->number, INPUT_LINE_MAX);
	if (line->number > MAX_ITEMS)
		die(STATUS_FAILED, "a menu reads up to %d lines, and there are more", MAX_ITEMS);
	menu->bytes_read += strlen(encode_text(text, line->text, line->length));
	if (menu->bytes_read > MAX_MEGABYTES << 20)
		die(STATUS_FAILED, "a menu reads up to %d MB, and there is more", MAX_MEGABYTES);

	while (blanks < line->length && is_blank(line->text[blanks]))
		blanks++;
	if (blanks < line->length)
		add_item(menu, text_of("%s", text), line->number);
	return true;
}

static struct word without_blanks(const char *text)
{
	return trim_blanks(text, text + strlen(text));
}

/* Returns the index of the item that --default names. A list may have lost it meanwhile. */
static int find_default(const struct menu *menu, const char *name, bool by_number)
{
	struct word bare = without_blanks(name);
	char *wanted = text_of("%.*s", bare.length, bare.text), *end;
	unsigned long number = strtoul(name, &end, 10);
	int i;

	for (i = 0; i < menu->count; i++)
		if (!strcmp(menu->items[i].text, name))
			return i;
	for (i = 0; i < menu->count; i++)
		if (word_is(without_blanks(menu->items[i].text), wanted))
			return i;
	for (i = 0; by_number && !*end && i < menu->count; i++)
		if (menu->items[i].number == number)
			return i;
	say("the menu has no item '%s', so it starts at the first", name);
	return 0;
}

static void draw_menu(struct menu *menu)
{
	struct dialog *dialog = &menu->dialog;
	int rows = dialog->display.info.rows - dialog->title_rows, i;
	/* On a display of one row, the title stands before each item. */
	const char *prefix = dialog->title_rows ? NULL : dialog->title;

	menu->top = clamp(menu->top, menu->marked - rows + 1, menu->marked);
	for (i = menu->top; i < min(menu->top + rows, menu->count); i++) {
		int row = dialog->title_rows + i - menu->top + 1;
		char text[UTF8_SIZE(INPUT_LINE_MAX)];

		snprintf(text, sizeof(text), "%s%s%s", prefix ?: "", prefix ? " " : "",
			 menu->items[i].text);
		/* This erases the row, so that a marquee starts from its beginning. */
		update_field(&dialog->update, row, 1, 0, i == menu->marked ? ">" : "");
		if (i == menu->marked)
			update_marquee(&dialog->update, row, 2, text);
		else
			update_field(&dialog->update, row, 2, 0, text);
	}
	dialog_show(dialog);
}

/* Returns the chosen item, or NULL. */
static const struct item *choose_item(struct menu *menu)
{
	struct key_event key;

	draw_menu(menu);
	while (dialog_next_choice_key(&menu->dialog, &key)) {
		if (key.code == KEY_SELECT)
			return &menu->items[menu->marked];
		menu->marked += key.code == KEY_UP ? menu->count - 1 : 1;
		menu->marked %= menu->count;
		draw_menu(menu);
	}
	return NULL;
}

static int run_menu(int argc, char **argv)
{
	static const struct option options[] = {
		{ "title", 1, NULL, 'T' }, { "default", 1, NULL, 'D' }, { "timeout", 1, NULL, 't' },
		{ "input", 1, NULL, 'i' }, { "index", 0, NULL, 'I' }, { "encoding", 1, NULL, 'E' },
		{ "urgent", 0, NULL, 'U' },
		/* Earlier releases took these abbreviations, which would be ambiguous now. */
		{ "d", 1, NULL, 'd' }, { "de", 1, NULL, 'd' }, { "i", 1, NULL, 'i' },
		{ "in", 1, NULL, 'i' }, { }
	};
	static struct menu menu;
	const struct line_handler handler = { .on_line = read_item, .context = &menu };
	const struct item *chosen;
	bool by_number = false;
	int option, i;

	while ((option = next_option(argc, argv, "t:i:", options)) != -1) {
		if (option == 'I')
			by_number = true;
		else if (!parse_dialog_option(&menu.dialog, option))
			input_encoding = optarg;
	}
	for (i = optind; i < argc; i++)
		add_item(&menu, argv[i], i - optind + 1);
	if (!menu.count && !isatty(STDIN_FILENO))
		read_lines("-", &handler);
	if (!menu.count)
		die(STATUS_USAGE, "too few items: give them as arguments or as lines of input; %s",
		    help_hint());
	if (menu.dialog.initial)
		menu.marked = find_default(&menu, menu.dialog.initial, by_number);

	dialog_open(&menu.dialog);
	chosen = choose_item(&menu);
	if (chosen && by_number)
		return dialog_close(&menu.dialog, text_of("%lu", chosen->number));
	return dialog_close(&menu.dialog, chosen ? chosen->text : NULL);
}

const struct command menu_command = {
	"menu", run_menu, "offer a list in a pop-up, and print the chosen item",
	"[OPTION...] [ITEM...]\n\n"
	"Without ITEMs, each line of standard input is one. Up, down or a knob move the\n"
	"mark, and a held key repeats. Select, Enter or right choose. Left or Escape cancel:\n"
	"nothing is printed, and the exit status is 1. A key that wakes the backlight does\n"
	"nothing else. With no up or down key, as on a PiFace, right moves the mark.\n\n"
	"      --default ITEM     start with the mark on ITEM, which with --index may be\n"
	"                         its number\n"
	"      --index            print the item's number, counted from 1\n"
	"      --encoding NAME    the encoding of the input, as for print\n"
	DIALOG_HELP
};
