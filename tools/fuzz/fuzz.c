// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's entry. The first four bytes are the seed, and the rest is the stream. */
#include <stdio.h>

#include "properties.h"
#include "sharing.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct crowd crowd;
	static struct rig rig;
	const char *failure;
	u32 seed;

	if (size < sizeof(seed))
		return 0;

	memcpy(&seed, data, sizeof(seed));
	failure = rig_check(&rig, seed, data + sizeof(seed), size - sizeof(seed)) ?:
		  crowd_check(&crowd, seed, data + sizeof(seed), size - sizeof(seed));
	if (failure) {
		fprintf(stderr, "not true that %s\n", failure);
		abort();
	}
	return 0;
}
