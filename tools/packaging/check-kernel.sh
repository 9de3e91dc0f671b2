#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: check-kernel.sh RELEASE [HEADERS]
# Fails, with one sentence that says what to do, if the driver cannot be built for that Linux.
# Without HEADERS, missing headers are an error only if they cannot be installed.
# With HEADERS, RELEASE may be empty.
# It is shipped with the driver's source, so it uses no other file of the project.
set -eu
release=$1
# The tests put a Raspberry Pi's files under this folder.
root=${GPIOLCD_ROOT-}

refuse() {
	printf '%s\n' "$*" >&2
	exit 1
}

is_too_old() {
	case $1 in
	[0-4].* | 5.[0-9].* | 5.[0-9]-*) return 0 ;;
	*) return 1 ;;
	esac
}

# Prints a Raspberry Pi's config.txt if arm_64bit=0 there selects a kernel that is installed, with
# its modules, and is new enough. Without that kernel, the setting leaves the Pi unable to boot:
# Raspberry Pi OS Trixie has none for the Pi 4, and there has never been one for the Pi 5.
config_for_32_bit_kernel() {
	case $(tr '\0' ' ' 2>/dev/null <"$root/sys/firmware/devicetree/base/compatible") in
	*brcm,bcm2711*) suffix=7l ;;
	*brcm,bcm2837*) suffix=7 ;;
	*) return 1 ;;
	esac
	boot=$root/boot/firmware
	[ -e "$boot/config.txt" ] || boot=$root/boot
	[ -e "$boot/config.txt" ] && [ -s "$boot/kernel$suffix.img" ] || return 1
	# With one of these lines, the firmware may load another file.
	! grep -Eq '^[[:space:]]*(kernel=|os_prefix=|include[[:space:]])' "$boot/config.txt" || return 1

	for modules in "$root"/lib/modules/*-v"$suffix"/kernel "$root"/lib/modules/*-v"$suffix"+/kernel; do
		if [ -d "$modules" ] && ! is_too_old "${modules#"$root"/lib/modules/}"; then
			echo "${boot#"$root"}/config.txt"
			return 0
		fi
	done
	return 1
}

if [ -z "$release" ]; then
	release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$2/include/generated/utsrelease.h" 2>/dev/null) ||
		release=$(echo "$2" | sed -n 's|^/lib/modules/\([^/]*\)/build$|\1|p')
	[ -n "$release" ] || refuse "$2 has no kernel's headers: give KDIR= a kernel that is built."
fi

! is_too_old "$release" ||
	refuse "Linux $release is too old for gpiolcd: install and boot a kernel of 5.10 or later."

headers=${2:-/lib/modules/$release/build}
if [ -d "$headers/include" ]; then
	config=$headers/.config
	[ ! -e "$config" ] || grep -qx CONFIG_GPIOLIB=y "$config" ||
		refuse "Linux $release has no GPIO support: install and boot a kernel with CONFIG_GPIOLIB."
	exit 0
fi

# Headers for that kernel would need a 64-bit compiler, in the place of the system's own.
if [ "$release $(uname -m) $(dpkg --print-architecture 2>/dev/null)" = "$(uname -r) aarch64 armhf" ]; then
	remedy="install a 64-bit system"
	if config=$(config_for_32_bit_kernel); then
		remedy="set arm_64bit=0 in $config and reboot, or $remedy"
	fi
	refuse "A 32-bit system has no headers for the 64-bit Linux $release: $remedy."
fi

[ $# = 1 ] ||
	refuse "The headers of Linux $release are not in $headers: install them, or upgrade to" \
		"a kernel that has a package of headers and boot it."
