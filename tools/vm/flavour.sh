# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for whoever sources this
# The test kernels, and the machine that each of them runs on.

for_arm() {
	CONFIGS="base arm frameworks buses"
	ARCH=arm
	DEBIAN_ARCH=armhf
	TRIPLET=arm-linux-gnueabihf
	IMAGE=zImage
	QEMU="qemu-system-arm -M virt,highmem=off -cpu cortex-a15"
}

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
	EXPERT_CONFIGS=
	TARGETS=

	case $1 in
	main)
		CONFIGS="base arm64 frameworks buses fbdev"
		;;
	bare)
		CONFIGS="base arm64 irqsoff"
		KUNIT=n
		;;
	debug)
		CONFIGS="base arm64 frameworks buses fbdev debug"
		CLOCK="-smp 2"
		MEMORY=512
		KUNIT=n
		;;
	newest)
		CONFIGS="base arm64 frameworks buses fbdev"
		EXPERT_CONFIGS=rt
		VERSION=newest
		;;
	arm)
		for_arm
		VERSION=6.1
		;;
	newest-arm)
		for_arm
		VERSION=newest
		# Enough to compile against. It is never booted.
		TARGETS=modules_prepare
		;;
	*)
		die "no kernel '$1': choose main, bare, debug, newest, arm or newest-arm"
		;;
	esac
}
