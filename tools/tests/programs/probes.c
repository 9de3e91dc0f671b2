// SPDX-License-Identifier: GPL-2.0
/*
 * probes NODE STEP PATH...: binds the node again and again, failing allocation
 * number STEP, then 2 * STEP, and so on until none is left to fail. Prints how many
 * were failed, how many of those failed the probe, and how often a PATH outlived it.
 */
#include "harness.h"

int main(int argc, char **argv)
{
	int control = open("/proc/self/fail-nth", O_RDWR);
	int binder = open_in("DRIVER", "bind", O_WRONLY);
	int nth = 0, refused = 0, left_behind = 0, i;
	char spared[16];

	do {
		bool bound;

		memset(spared, 0, sizeof(spared));
		dprintf(control, "%d", ++nth * atoi(argv[2]));
		bound = write(binder, argv[1], strlen(argv[1])) > 0;
		if (pread(control, spared, sizeof(spared) - 1, 0) < 0 || write(control, "0", 1) < 0)
			err(1, "fail-nth");

		refused += !bound;
		if (bound && store("DRIVER", "unbind", argv[1]))
			errx(1, "cannot unbind");
		for (i = 3; i < argc; i++)
			left_behind += !access(argv[i], F_OK);
	} while (!atoi(spared));

	printf("%d %d %d\n", nth - 1, refused, left_behind);
	return 0;
}
