#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: suite.sh FLAVOUR FILE CASE
# Boots one VM for a suite, prints its console, and records its results and a verdict on the boot.
#
# A suite is a shell file that is read on the host and in the VM. It has:
#   KERNELS    the flavours that it runs on
#   CASES      it is booted once for each, with CASE set to it. "." is a case with no name, and the
#              default for a suite that has neither list
#   SLOW_CASES further cases, which "make test" leaves to "make test-all". One that is written
#              FLAVOUR:CASE runs on that kernel instead of KERNELS
#   EXCEPT     FLAVOUR or FLAVOUR:CASE, for what cannot run on newest or oldest as it does on main
#   SHIFT      an instruction takes 2^SHIFT ns; a slower CPU spins through fewer
#   LOGLEVEL   of the console, for a suite that provokes errors
#   ARGUMENTS  more for the kernel's command line
#   tree()     prints its device-tree nodes, on the host; x86 has none
#   files()    puts more files for the VM's root into the folder $1, on the host
#   run()      tests, in the VM
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
. "$TOP/tools/vm/tree.sh"
. "$TOP/tools/tests/check.sh"
. "$TOP/tools/tests/console.sh"

KERNEL=$1 CASE=$3 ARGUMENTS=
tree() { :; }
files() { :; }
# shellcheck source=/dev/null
. "$2"

folder=$(mktemp -d "$BUILD/run-XXXXXX")
trap 'rm -rf "$folder"' EXIT
mkdir "$folder/files"
tree >"$folder/nodes"
files "$folder/files"
cp "$2" "$folder/files/suite"
cp "$TOP/tools/tests/check.sh" "$TOP/tools/tests/guest.sh" "$folder/files"
echo "KERNEL=$KERNEL CASE=$CASE; . /guest.sh; . /suite; run; finished" >"$folder/files/job"

log=$folder/console
: >"$log"
export SHIFT LOGLEVEL ARGUMENTS
# The limit only ends a VM that hangs, so it is far above what a slow host needs.
timeout 2700 "$TOP/tools/vm/boot.sh" "$KERNEL" tests "$folder" </dev/null >"$log" 2>&1 &
qemu=$!
# A machine that has halted, or has panicked with panic=0, does not end by itself.
while kill -0 "$qemu" 2>/dev/null; do
	! grep -q 'reboot: System halted\|end Kernel panic' "$log" || kill "$qemu"
	sleep 0.1
done
judge_console "the suite" "$log"
