// SPDX-License-Identifier: GPL-2.0
/* What has to hold of pop-ups and marquees. KUnit and the fuzzer both check it. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "controller/model.h"
#include "controller/render.h"
#include "text/field.h"
#include "sharing.h"
#include "text/deferred-clear.h"

static void require(struct crowd *crowd, bool holds, const char *property)
{
	if (!holds && !crowd->failure)
		crowd->failure = property;
}

static u32 random_below(struct crowd *crowd, u32 limit)
{
	crowd->random = crowd->random * 1664525 + 1013904223;
	return (crowd->random >> 8) % limit;
}

static struct gpiolcd_geometry any_size(struct crowd *crowd)
{
	static const u8 sizes[][2] = { { 16, 2 }, { 20, 4 }, { 40, 4 }, { 8, 1 }, { 1, 1 } };
	const u8 *size = sizes[random_below(crowd, ARRAY_SIZE(sizes))];
	struct gpiolcd_geometry geometry = { size[0], size[1] };

	gpiolcd_geometry_complete(&geometry, crowd->model, 2, 0);
	return geometry;
}

static bool have_same_cells(const u32 *cells, const struct gpiolcd_screen *screen)
{
	return !memcmp(cells, screen->cells, sizeof(screen->cells));
}

static void check_fields(struct crowd *crowd, const struct gpiolcd_screen *screen)
{
	const struct gpiolcd_field *field, *other;
	unsigned int fields = 0;

	crowd->scratch = *screen;
	for (field = screen->fields; field; field = field->next) {
		require(crowd, field->row < screen->geometry.rows && field->col < field->end &&
			field->end <= screen->geometry.cols, "a field is on the panel");
		for (other = field->next; other; other = other->next)
			require(crowd, other->row != field->row || other->col >= field->end ||
				other->end <= field->col, "no two fields share a cell");
		fields += !gpiolcd_field_is_status_row(field, screen);
		gpiolcd_field_draw(field, &crowd->scratch);
	}
	require(crowd, fields <= GPIOLCD_MAX_MARQUEES, "the fields keep to their limit");
	require(crowd, have_same_cells(crowd->scratch.cells, screen),
		"a field ends when one of its cells is written");
}

/* As the display does after every edit. Returns the number of pop-ups. */
static unsigned int commit(struct crowd *crowd)
{
	struct gpiolcd_screen *shared = &crowd->shared, *top = gpiolcd_screens_prepare(shared), *at;
	unsigned int stacked = 0, owned = 0, i;

	gpiolcd_deferred_clear_update(top, random_below(crowd, 2));
	gpiolcd_render(&crowd->frame, top, crowd->model->controller);
	gpiolcd_fields_update_fallbacks(top);

	for (at = shared; at; at = at->above) {
		check_fields(crowd, at);
		require(crowd, at->display == &crowd->display, "all screens have the same glyphs");
		stacked += at != shared;
	}
	for (i = 0; i < CROWD; i++)
		owned += !!crowd->clients[i].popup;
	owned += crowd->idle_count;
	require(crowd, stacked == owned, "each pop-up has its client");
	require(crowd, stacked <= GPIOLCD_MAX_POPUPS, "the pop-ups keep to their limit");
	return stacked;
}

static int write_and_check(struct crowd *crowd, struct gpiolcd_terminal *client, const u8 *bytes,
			   size_t count)
{
	bool keeps_to_popup = (client->popup || client->popup_refused) && !memchr(bytes, 'p',
										  count);
	unsigned int i;
	int ret;

	for (i = 0; i < CROWD; i++)
		memcpy(crowd->before[i], (crowd->clients[i].popup ?: &crowd->shared)->cells,
		       sizeof(*crowd->before));
	memcpy(crowd->before[CROWD], crowd->shared.cells, sizeof(*crowd->before));

	client->error = 0;
	ret = gpiolcd_terminal_write(client, &crowd->shared, bytes, count) ?: client->error;

	for (i = 0; i < CROWD; i++)
		require(crowd, &crowd->clients[i] == client || !crowd->clients[i].popup ||
			have_same_cells(crowd->before[i], crowd->clients[i].popup),
			"only its client changes a pop-up");
	require(crowd, !keeps_to_popup || have_same_cells(crowd->before[CROWD], &crowd->shared),
		"a client with a pop-up leaves the shared screen alone");
	return ret;
}

static void pop_up(struct crowd *crowd, struct gpiolcd_terminal *client)
{
	bool is_full = commit(crowd) == GPIOLCD_MAX_POPUPS && !client->popup;
	int ret = write_and_check(crowd, client, "\e[=1p", 5);

	if (ret == -EILSEQ)
		return;
	if (is_full)
		require(crowd, ret == -ENOSPC, "one pop-up too many is refused");
	else
		require(crowd, client->popup == gpiolcd_top_screen(&crowd->shared) &&
			gpiolcd_screen_is_blank(client->popup),
			"a new pop-up is blank, and shows");
}

/* Narrow ones, so that a screen gets many. */
static void open_fields(struct crowd *crowd, struct gpiolcd_terminal *client)
{
	unsigned int count = random_below(crowd, 4) ? 1 : 14;
	char escape[32];

	while (count--)
		write_and_check(crowd, client, escape,
				snprintf(escape, sizeof(escape), "\e[=%u;%u;%u;1wabcd",
					 random_below(crowd, 5), random_below(crowd, 21),
					 random_below(crowd, 4)));
}

static void step(struct crowd *crowd)
{
	struct gpiolcd_screen *top = gpiolcd_top_screen(&crowd->shared);
	unsigned int steps = random_below(crowd, 12);
	const struct gpiolcd_field *field;

	memcpy(crowd->before[0], top->cells, sizeof(top->cells));
	while (steps--)
		gpiolcd_fields_step(top);
	for (field = top->fields; field; field = field->next)
		if (gpiolcd_field_is_marquee(field))
			memcpy(&crowd->before[0][field->row * top->stride + field->col],
			       &top->cells[field->row * top->stride + field->col],
			       (field->end - field->col) * sizeof(u32));
	require(crowd, have_same_cells(crowd->before[0], top), "only the marquees move");
}

static void resize(struct crowd *crowd)
{
	struct gpiolcd_geometry geometry = any_size(crowd);
	struct gpiolcd_screen *screen;

	for (screen = &crowd->shared; screen; screen = screen->above)
		gpiolcd_fields_resize(screen, &geometry);
}

static void reopen(struct crowd *crowd, struct gpiolcd_terminal *client)
{
	gpiolcd_terminal_close(client, &crowd->shared);
	*client = (struct gpiolcd_terminal) { client->field_text };
}

static void interrupt(struct crowd *crowd, struct gpiolcd_terminal *client, bool likes_popups)
{
	unsigned int choice = random_below(crowd, 32);

	if (choice < (likes_popups ? 20 : 1))
		pop_up(crowd, client);
	else if (choice < 25)
		open_fields(crowd, client);
	else if (choice < 29)
		step(crowd);
	else if (choice < 30)
		write_and_check(crowd, client, "\e[=0p", 5);
	else if (choice < 31)
		reopen(crowd, client);
	else
		resize(crowd);
}

/* One client's stream, in pieces of up to @most bytes. Leaves what shows then in @cells. */
static void write_alone(struct crowd *crowd, const u8 *bytes, size_t count, size_t most, u32 *cells)
{
	struct gpiolcd_geometry geometry = crowd->shared.geometry;
	struct gpiolcd_terminal *client = crowd->clients;
	size_t at, piece;

	gpiolcd_fields_free(&crowd->shared);
	crowd->display = (struct gpiolcd_display_state) { crowd->display.rom };
	gpiolcd_screen_init(&crowd->shared, &crowd->display, &geometry);
	for (at = 0; at < count; at += piece) {
		piece = min(count - at, most);
		gpiolcd_terminal_write(client, &crowd->shared, bytes + at, piece);
	}
	gpiolcd_terminal_flush(client, &crowd->shared);
	memcpy(cells, gpiolcd_top_screen(&crowd->shared)->cells, sizeof(crowd->shared.cells));
	reopen(crowd, client);
}

/**
 * crowd_check() - deal a stream out to many clients, between pop-ups and fields
 * @crowd: scratch space
 * @seed: picks the size, the cuts, the clients, and what else happens
 * @bytes: the stream
 * @count: its length
 *
 * Return: NULL, or the first property that did not hold.
 */
const char *crowd_check(struct crowd *crowd, u32 seed, const u8 *bytes, size_t count)
{
	struct gpiolcd_geometry geometry;
	bool likes_popups;
	size_t at, piece;
	unsigned int i;

	memset(crowd, 0, sizeof(*crowd));
	crowd->random = seed;
	crowd->model = gpiolcd_model_find("hd44780u");
	crowd->display.rom = &gpiolcd_roms[random_below(crowd, GPIOLCD_ROMS)];
	likes_popups = random_below(crowd, 2);
	geometry = any_size(crowd);
	gpiolcd_screen_init(&crowd->shared, &crowd->display, &geometry);
	for (i = 0; i < CROWD; i++)
		crowd->clients[i].field_text = crowd->field_texts[i];

	/* Sometimes the stack is so full already that the clients reach its limit. */
	if (likes_popups && !random_below(crowd, 8))
		while (crowd->idle_count < ARRAY_SIZE(crowd->idle) &&
		       !gpiolcd_popup_open(&crowd->shared, &crowd->idle[crowd->idle_count], false))
			crowd->idle_count++;

	for (at = 0; at < count; at += piece) {
		struct gpiolcd_terminal *client = &crowd->clients[random_below(crowd, CROWD)];

		piece = 1 + random_below(crowd, 20 + count / 20);
		piece = min(piece, count - at);
		interrupt(crowd, client, likes_popups);
		commit(crowd);
		write_and_check(crowd, client, bytes + at, piece);
		commit(crowd);
	}
	for (i = 0; i < CROWD; i++)
		reopen(crowd, &crowd->clients[i]);
	while (crowd->idle_count)
		gpiolcd_popup_close(&crowd->shared, crowd->idle[--crowd->idle_count]);
	require(crowd, !commit(crowd), "no pop-up outlasts its client");

	write_alone(crowd, bytes, count, count, crowd->before[0]);
	write_alone(crowd, bytes, count, 1 + random_below(crowd, 7) + count / 100,
		    crowd->before[1]);
	require(crowd, !memcmp(crowd->before[0], crowd->before[1], sizeof(*crowd->before)),
		"what shows is the same however a stream with pop-ups and fields is cut");
	gpiolcd_fields_free(&crowd->shared);
	return crowd->failure;
}
