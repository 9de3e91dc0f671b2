# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for whoever sources this
# The test kernels, and the machine that each of them runs on.

# The kernel compiles faster without its warnings, and without the reordering of instructions for a
# real CPU's pipeline. Neither is of use here.
KERNEL_CFLAGS='-w -ftrack-macro-expansion=0 -fno-schedule-insns -fno-schedule-insns2'

for_arm() {
	CONFIGS="base arm frameworks buses"
	ARCH=arm
	DEBIAN_ARCH=armhf
	TRIPLET=arm-linux-gnueabihf
	IMAGE=zImage
	QEMU="qemu-system-arm -M virt,highmem=off -cpu cortex-a15"
}

for_x86() {
	ARCH=x86
	DEBIAN_ARCH=amd64
	TRIPLET=x86_64-linux-gnu
	IMAGE=bzImage
	EMULATOR=qemu-system-x86
	QEMU="qemu-system-x86_64 -M q35 -vga none"
	CONSOLE=ttyS0
	HAS_TREE=
}

# The kernel that the host's release ships, which matches the host's compiler. Nothing is built.
from_debian() {
	VERSION=debian
	KUNIT=n
	MEMORY=512
	# Checking its ciphers, and clearing all its memory, would be most of the boot.
	KERNEL_ARGUMENTS="norandmaps cryptomgr.notests init_on_alloc=0"
}

# flavour NAME: set the variables that describe that kernel.
flavour() {
	VERSION=6.12
	ARCH=arm64
	DEBIAN_ARCH=arm64
	TRIPLET=aarch64-linux-gnu
	IMAGE=Image
	EMULATOR=qemu-system-arm
	QEMU="qemu-system-aarch64 -M virt -cpu cortex-a53"
	CONSOLE=ttyAMA0
	HAS_TREE=yes
	# QEMU would translate each program anew whenever it runs at other addresses.
	KERNEL_ARGUMENTS="norandmaps kunit.enable=1 kunit.autorun=1"
	# An instruction takes 2^SHIFT ns, and no time is spent idle: exact and repeatable.
	CLOCK="-icount shift=${SHIFT:-0},sleep=off -rtc clock=vm,base=2025-01-01"
	MEMORY=256
	KUNIT=m
	EXPERT_CONFIGS=
	TARGETS=

	case $1 in
	main)
		CONFIGS="base arm64 frameworks buses fbdev"
		EXPERT_CONFIGS=lean
		;;
	bare)
		CONFIGS="base arm64 irqsoff"
		KUNIT=n
		;;
	no-input)
		CONFIGS="base arm64"
		EXPERT_CONFIGS="lean no-input"
		KUNIT=n
		;;
	debug)
		CONFIGS="base arm64 frameworks buses fbdev debug"
		CLOCK="-smp 2"
		MEMORY=512
		KUNIT=n
		;;
	newest)
		CONFIGS="base arm64 frameworks buses fbdev fb-backlight"
		EXPERT_CONFIGS=rt
		VERSION=newest
		;;
	oldest)
		CONFIGS="base arm64 frameworks buses no-expert"
		VERSION=5.10
		KUNIT=n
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
	debian)
		from_debian
		;;
	x86)
		for_x86
		from_debian
		;;
	*)
		die "there is no kernel '$1'; Documentation/testing.md lists them"
		;;
	esac
}

# The packages that compile for the flavour.
toolchain() {
	if [ "$DEBIAN_ARCH" = "$(dpkg --print-architecture)" ]; then
		echo make gcc libc6-dev
	else
		echo make "gcc-$(echo "$TRIPLET" | tr _ -)" "libc6-dev-$DEBIAN_ARCH-cross"
	fi
}
