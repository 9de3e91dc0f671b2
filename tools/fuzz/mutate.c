// SPDX-License-Identifier: GPL-2.0
/* Puts seeded edits of standard input through a fuzzer's entry, where there is no libFuzzer. */
#include <stdio.h>

#include "entry.h"

#define EDITED	20000
#define LONGEST	4096

/* Change a byte, drop a few, or put in a few from elsewhere. Returns the new size. */
static size_t edit(u8 *bytes, size_t size)
{
	size_t at = rand() % size, from = rand() % size, count = 1 + rand() % 24;

	switch (rand() % 4) {
	case 0:
		bytes[at] = rand();
		return size;
	case 1:
		bytes[at] = bytes[from];
		return size;
	case 2:
		count = min(count, size - at);
		memmove(bytes + at, bytes + at + count, size - at - count);
		return size - count;
	default:
		count = min(count, size - from);
		memmove(bytes + at + count, bytes + at, size - at);
		memmove(bytes + at, bytes + from, count);
		return size + count;
	}
}

int main(void)
{
	static u8 seed[LONGEST], bytes[2 * LONGEST];
	size_t seed_size = fread(seed, 1, sizeof(seed), stdin);
	int round, edits;

	for (round = 0; round < EDITED; round++) {
		size_t size = seed_size;
		u8 *exact;

		memcpy(bytes, seed, size);
		for (edits = round % 5; edits && size; edits--)
			size = edit(bytes, size);

		/* So that a sanitizer can see a read past the end. */
		exact = malloc(size);
		if (!exact)
			return EXIT_FAILURE;
		LLVMFuzzerTestOneInput(memcpy(exact, bytes, size), size);
		free(exact);
	}
	return printf("%d files\n", round) < 0;
}
