#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: kernel.sh FLAVOUR [fetch]
# Builds a test kernel unless it is cached, and prints its build folder.
# With "fetch", it only installs the compiler and unpacks the source.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
. "$TOP/tools/vm/flavour.sh"

need_debian
flavour "$1"
[ "$VERSION" != debian ] || exec "$TOP/tools/vm/debian-kernel.sh" "$1"

options_of() {
	for name in $1; do
		grep ^CONFIG_ "$TOP/tools/vm/config/$name.config"
	done
}

options=$(options_of "$CONFIGS $EXPERT_CONFIGS")
out=$CACHE/kernel-$1-$(echo "$VERSION $options" | cksum | cut -d' ' -f1)

kmake() {
	CCACHE_DISABLE=1 make -C "$source" O="$out" ARCH="$ARCH" CROSS_COMPILE="$TRIPLET-" \
		KCFLAGS="$KERNEL_CFLAGS" "$@"
}

progress() {
	files=0
	while read -r verb file; do
		[ "$verb" = CC ] || continue
		files=$((files + 1))
		if [ -t 2 ]; then
			printf '\r\033[K  %d files: %.60s' "$files" "$file" >&2
		elif [ $((files % 200)) = 0 ]; then
			say "  $files files"
		fi
	done
	[ ! -t 2 ] || printf '\r\033[K' >&2
}

[ -d "$CACHE/linux-source-$VERSION" ] || say "Fetching and unpacking the source of Linux $VERSION"
# shellcheck disable=SC2046 # a list of words
prefetch kernel_source "$VERSION" | need gcc libc6-dev bc bison flex perl xz-utils $(toolchain)
source=$(kernel_source "$VERSION")
[ -z "${2-}" ] || exit 0

lock "$out"
if [ ! -e "$out/complete" ]; then
	say "Building the '$1' kernel, Linux $VERSION for $ARCH: about 1000 files, once"
	use_huge_pages
	mkdir -p "$out"
	options_of "$CONFIGS" >"$out/wanted.config"
	kmake -s KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig >&2
	# With EXPERT set, allnoconfig would also take out printk, futexes and the like.
	options_of "$EXPERT_CONFIGS" >>"$out/.config"
	kmake -s olddefconfig >/dev/null 2>&1
	lost=$(echo "$options" | grep -v '=n$' | grep -vxFf "$out/.config" || true)
	[ -z "$lost" ] || die "the kernel did not accept: $lost"
	mkdir -p "$out/precompiled"
	ln -sf "$TOP/tools/vm/precompiled.sh" "$out/precompiled/$TRIPLET-gcc"
	REAL_CC=$(command -v "$TRIPLET-gcc")
	export REAL_CC PATH="$out/precompiled:$PATH"
	# shellcheck disable=SC2086 # a list of words
	{ kmake -j"$(nproc)" ${TARGETS:-$IMAGE modules} && : >"$out/complete"; } | progress
	rm -f "$out/precompiled/"*.gch "$out/precompiled/$TRIPLET-gcc"
	[ -e "$out/complete" ] || die "the kernel did not build"
fi
echo "$out"
