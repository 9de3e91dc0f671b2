# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for whoever sources this
# The test kernels, and the machine that each of them runs on.

# flavour NAME: set the variables that describe that kernel.
flavour() {
	VERSION=6.12
	ARCH=arm64
	DEBIAN_ARCH=arm64
	TRIPLET=aarch64-linux-gnu
	IMAGE=Image
	QEMU="qemu-system-aarch64 -M virt -cpu cortex-a53"
	# An instruction takes 2^SHIFT ns, and no time is spent idle: exact and repeatable.
	CLOCK="-icount shift=${SHIFT:-0},sleep=off"
	CLOCK="$CLOCK -rtc clock=vm,base=2025-01-01 -M dtb-randomness=off"
	MEMORY=256
	KUNIT=m

	case $1 in
	main)
		CONFIGS="base arm64 frameworks"
		;;
	bare)
		CONFIGS="base arm64 irqsoff"
		KUNIT=n
		;;
	debug)
		CONFIGS="base arm64 frameworks debug"
		CLOCK="-smp 2"
		MEMORY=512
		KUNIT=n
		;;
	arm)
		CONFIGS="base arm frameworks"
		VERSION=6.1
		ARCH=arm
		DEBIAN_ARCH=armhf
		TRIPLET=arm-linux-gnueabihf
		IMAGE=zImage
		QEMU="qemu-system-arm -M virt,highmem=off -cpu cortex-a15"
		;;
	*)
		die "no kernel '$1': choose main, bare, debug or arm"
		;;
	esac
}
