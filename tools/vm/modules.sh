#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: modules.sh FLAVOUR [MAKE-ARGUMENT...]
# Builds our modules for a test kernel, under .build/FLAVOUR/modules.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
. "$TOP/tools/vm/flavour.sh"

flavour "$1"
kernel=$("$TOP/tools/vm/kernel.sh" "$1")
out=$BUILD/$1/modules
shift

# Kbuild puts its output beside the sources, so each kernel gets its own links to them.
lock "$out"
"$TOP/tools/packaging/link-sources.sh" "$out"

# The folder is named /dev/fd/8 in every checkout, so the modules are the same wherever they are
# built, and ccache recognises them. Debugging information would double the time on Debian's
# kernels. The main kernel's modules get W=1, so that the lint's own build hits the cache.
# The lint runs kernel-doc by itself.
[ "$out" != "$BUILD/main/modules" ] || set -- W=1 cmd_checkdoc= "$@"
use_ccache
exec 8<"$out"
make -s -j"$(nproc)" -C "$kernel" M=/dev/fd/8 ARCH="$ARCH" CROSS_COMPILE="$TRIPLET-" \
	KCPPFLAGS=-fmacro-prefix-map=/dev/fd/8/= KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES= \
	CONFIG_GPIOLCD_SIM=m "$@" modules >&2
