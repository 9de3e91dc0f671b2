#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git
# The project inside a kernel tree, as Documentation/setup.md has it: built in, and as modules.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/vm/tree.sh

tools/vm/rootfs.sh main
linux=$(mktemp -d -p "$CACHE")
trap 'rm -rf "$WORK" "$linux"' EXIT
cp -al "$(kernel_source 6.12)/." "$linux"

copy_sources "$linux/drivers/auxdisplay/gpiolcd"
# With -i, sed writes new files, and the cached source that they are linked to stays as it is.
sed -i '$a source "drivers/auxdisplay/gpiolcd/Kconfig"' "$linux/drivers/auxdisplay/Kconfig"
sed -i '$a obj-y += gpiolcd/' "$linux/drivers/auxdisplay/Makefile"

# build y|m TARGET...
build() {
	mkdir -p "$WORK/out"
	{
		cat "$(tools/vm/kernel.sh main)/wanted.config"
		printf 'CONFIG_GPIOLCD=%s\nCONFIG_GPIOLCD_SIM=%s\nCONFIG_GPIOLCD_KUNIT_TEST=m\n' "$1" "$1"
	} >"$WORK/wanted.config"
	shift
	for target in allnoconfig "$@"; do
		make -s -j"$(nproc)" -C "$linux" O="$WORK/out" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
			KCONFIG_ALLCONFIG="$WORK/wanted.config" "$target" || return
	done
}

is_silent "it builds into the kernel" build y Image
mkdir -p "$WORK/run/files"
panel lcd 16x2 4 >"$WORK/run/nodes"
echo 'echo built in >/dev/lcd0; cat /sys/kernel/debug/gpiolcd-sim/*/text /proc/modules' \
	>"$WORK/run/files/job"
has "and works there" "built in  " \
	"$(KERNEL_IMAGE=$WORK/out/arch/arm64/boot/Image tools/vm/boot.sh main demo "$WORK/run")"

is_silent "it builds as modules" build m Image modules
is "all three" 3 "$(find "$WORK/out/drivers/auxdisplay/gpiolcd" -name '*.ko' | wc -l)"
