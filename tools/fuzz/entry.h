/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FUZZ_ENTRY_H
#define FUZZ_ENTRY_H

#include <stddef.h>

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

#endif
