#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: boot.sh FLAVOUR demo|tests FOLDER
# Becomes QEMU, running what rootfs.sh has built. FOLDER holds "nodes" for the
# root of the device tree, and "files" for the VM, among them the script "job".
# REAL_TIME=1 lets the VM's clock follow the host's; KERNEL_IMAGE replaces the kernel.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
. "$TOP/tools/vm/flavour.sh"

flavour "$1"
[ -z "${REAL_TIME-}" ] || CLOCK=
machine="$QEMU $CLOCK -m $MEMORY -nic none -display none -no-reboot"
cd "$3"

$machine -machine dumpdtb=machine.dtb 2>/dev/null
{
	dtc -q -I dtb -O dts machine.dtb
	# Without a seed, the kernel hides every pointer in its traces.
	echo '/ { chosen { rng-seed = /bits/ 64 <1 2 3 4>; };'
	cat nodes
	echo '};'
} | dtc -q -o tree.dtb

{
	cat "$BUILD/$1/$2.cpio"
	initramfs files
} >initrd

exec $machine -kernel "${KERNEL_IMAGE:-$BUILD/$1/image}" -dtb tree.dtb -initrd initrd \
	-append "console=ttyAMA0 loglevel=${LOGLEVEL:-4} panic=-1 kunit.enable=1" \
	-chardev stdio,id=console,signal="${SIGNALS:-on}" -serial chardev:console
