/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel as the driver's pure stages need to run in a program. */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <ctype.h>
#include <limits.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* There is no kernel here for compat.h to make up for. */
#define GPIOLCD_COMPAT_H

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64
#define s8	__s8
#define s16	__s16
#define s64	__s64

#define MSEC_PER_SEC		1000L
#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L

#define fls(n)			(31 - __builtin_clz((n) << 1 | 1))
#define hweight8(n)		__builtin_popcount((u8)(n))
#define BIT(n)			(1UL << (n))
#define BITS_PER_LONG		(8 * sizeof(long))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define min_t(type, a, b)	({ type a_ = (a), b_ = (b); a_ < b_ ? a_ : b_; })
#define max_t(type, a, b)	({ type c_ = (a), d_ = (b); c_ > d_ ? c_ : d_; })
#define min(a, b)		min_t(long long, a, b)
#define max(a, b)		max_t(long long, a, b)
#define max3(a, b, c)		max(max(a, b), c)
#define clamp(n, low, high)	min(max(n, low), high)

#define DECLARE_BITMAP(name, bits) unsigned long name[((bits) + BITS_PER_LONG - 1) / BITS_PER_LONG]

static inline bool test_bit(unsigned int n, const unsigned long *map)
{
	return map[n / BITS_PER_LONG] >> n % BITS_PER_LONG & 1;
}

static inline void __set_bit(unsigned int n, unsigned long *map)
{
	map[n / BITS_PER_LONG] |= BIT(n % BITS_PER_LONG);
}

static inline void __clear_bit(unsigned int n, unsigned long *map)
{
	map[n / BITS_PER_LONG] &= ~BIT(n % BITS_PER_LONG);
}

#define bitmap_zero(map, bits)	memset(map, 0, (bits) / 8)
#define bitmap_fill(map, bits)	memset(map, 0xff, (bits) / 8)

static inline void bitmap_set(unsigned long *map, unsigned int first, unsigned int count)
{
	while (count--)
		__set_bit(first++, map);
}

static inline void bitmap_clear(unsigned long *map, unsigned int first, unsigned int count)
{
	while (count--)
		__clear_bit(first++, map);
}

static inline void bitmap_andnot(unsigned long *to, const unsigned long *map,
				 const unsigned long *mask, unsigned int bits)
{
	for (unsigned int i = 0; i * BITS_PER_LONG < bits; i++)
		to[i] = map[i] & ~mask[i];
}

static inline bool find_bit(void *cursor, const unsigned long *map, unsigned int bits, bool set)
{
	unsigned int *n = cursor;

	while (*n < bits && test_bit(*n, map) != set)
		++*n;
	return *n < bits;
}

static inline unsigned int find_next_bit(const unsigned long *map, unsigned int bits,
					 unsigned int n)
{
	find_bit(&n, map, bits, true);
	return n;
}

#define bitmap_empty(map, bits)		 (!find_bit(&(unsigned int){ 0 }, map, bits, true))
#define for_each_set_bit(n, map, bits)	 for ((n) = 0; find_bit(&(n), map, bits, true); (n)++)
#define for_each_clear_bit(n, map, bits) for ((n) = 0; find_bit(&(n), map, bits, false); (n)++)

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))

/* For field.c, lifetime.c and popup.c. */
#define kzalloc(size, ...)	calloc(1, size)
#define kmalloc(size, ...)	malloc(size)
#define kfree(memory)		free(memory)
#define kmemdup(from, size, ...) ({ void *to_ = malloc(size); to_ ? memcpy(to_, from, size) : 0; })

#define sort(base, count, size, compare, ...) qsort(base, count, size, compare)

static inline int hex_to_bin(unsigned char c)
{
	return isdigit(c) ? c - '0' : isxdigit(c) ? tolower(c) - 'a' + 10 : -1;
}

static inline bool sysfs_streq(const char *a, const char *b)
{
	for (; *a && *a == *b; a++)
		b++;
	return *a == *b || (!*a && !strcmp(b, "\n")) || (!*b && !strcmp(a, "\n"));
}

#endif
