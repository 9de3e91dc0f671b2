// SPDX-License-Identifier: GPL-2.0
/*
 * Preloaded into the compiler, to ask for huge pages on a system that gives them only on request.
 * In a virtual machine, page faults are otherwise a fifth of the time of a kernel's build.
 */
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#define HUGE_PAGE	(2 << 20)

void *mmap(void *address, size_t size, int protection, int flags, int fd, off_t offset)
{
	void *memory = (void *)syscall(SYS_mmap, address, size, protection, flags, fd, offset);

	if (memory != MAP_FAILED && (flags & MAP_ANONYMOUS) && size >= HUGE_PAGE)
		madvise(memory, size, MADV_HUGEPAGE);
	return memory;
}
