/* SPDX-License-Identifier: GPL-2.0 */
/* Assertions about a kernel's headers. Each is a compile error, never a warning, if it is false. */
#ifndef GPIOLCD_COMPAT_PROBE_H
#define GPIOLCD_COMPAT_PROBE_H

#include <linux/build_bug.h>
#include <linux/kernel.h>

#define DECLARED(function)	static_assert(sizeof(typeof(function) *))
#define NOT_DECLARED(function)	extern int function
#define HAS_TYPE(object, type)	static_assert(__same_type(object, type))

#endif
