#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git
# Kernel: main
# The project inside a kernel tree, as Documentation/install.md has it: built in, and as modules.
# This needs root.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/vm/flavour.sh
. tools/vm/tree.sh

linux=$(kernel_source 6.12)
cp -r "$linux/drivers/auxdisplay" "$WORK"
copy_sources "$WORK/auxdisplay/gpiolcd"
echo 'source "drivers/auxdisplay/gpiolcd/Kconfig"' >>"$WORK/auxdisplay/Kconfig"
echo 'obj-y += gpiolcd/' >>"$WORK/auxdisplay/Makefile"
# Other flags than the main kernel's would compile all of it again, so only this folder gets warnings.
export KCFLAGS="$KERNEL_CFLAGS"
echo "KBUILD_CFLAGS := \$(filter-out $KCFLAGS,\$(KBUILD_CFLAGS))" >>"$WORK/auxdisplay/Makefile"

# Going on from the main kernel's build saves compiling the rest. Its source has to keep its
# path for that, so our folder is mounted into it, where no other process sees it.
cp -a "$(tools/vm/kernel.sh main)" "$WORK/out"
use_ccache

# build y|m TARGET...
build() {
	"$linux/scripts/config" --file "$WORK/out/.config" --set-val GPIOLCD "$1" \
		--set-val GPIOLCD_SIM "$1" --module GPIOLCD_KUNIT_TEST
	shift
	for target in olddefconfig "$@"; do
		# shellcheck disable=SC2016 # for the inner shell
		unshare --mount sh -c 'mount --bind "$0/auxdisplay" "$1/drivers/auxdisplay" &&
			make -s -j"$(nproc)" -C "$1" O="$0/out" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$2"' \
			"$WORK" "$linux" "$target" || return
	done
}

is_silent "it builds into the kernel" build y Image
mkdir -p "$WORK/run/files"
panel lcd 16x2 4 >"$WORK/run/nodes"
echo 'echo built in >/dev/lcd0; cat /sys/kernel/debug/gpiolcd-sim/*/text /proc/modules' \
	>"$WORK/run/files/job"
has "and works there" "built in  " \
	"$(KERNEL_IMAGE=$WORK/out/arch/arm64/boot/Image tools/vm/boot.sh main tests "$WORK/run")"

is_silent "it builds as modules" build m Image modules
is "all three" 3 "$(find "$WORK/out/drivers/auxdisplay/gpiolcd" -name '*.ko' | wc -l)"
