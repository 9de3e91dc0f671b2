#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: check-kernel.sh RELEASE [HEADERS]
# Fails, with one sentence that says what to do, if the driver cannot be built for that Linux.
# Without the folder of its headers, it only asks whether installing them could help.
# With that folder, RELEASE may be empty.
# It is shipped with the driver's source, so it stands alone.
set -eu
release=$1

refuse() {
	printf '%s\n' "$*" >&2
	exit 1
}

if [ -z "$release" ]; then
	release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$2/include/generated/utsrelease.h" 2>/dev/null) ||
		release=$(echo "$2" | sed -n 's|^/lib/modules/\([^/]*\)/build$|\1|p')
	[ -n "$release" ] || refuse "$2 has no kernel's headers: give KDIR= a kernel that is built."
fi

case $release in
[0-5].* | 6.0.* | 6.0-*)
	refuse "Linux $release is too old for gpiolcd: install and boot a kernel of 6.1 or later."
	;;
esac

headers=${2:-/lib/modules/$release/build}
if [ -d "$headers/include" ]; then
	config=$headers/.config
	[ ! -e "$config" ] || grep -qx CONFIG_GPIOLIB=y "$config" ||
		refuse "Linux $release has no GPIO support: install and boot a kernel with CONFIG_GPIOLIB."
	exit 0
fi

# Headers for that kernel would need a 64-bit compiler, in the place of the system's own.
if [ "$release $(uname -m) $(dpkg --print-architecture 2>/dev/null)" = "$(uname -r) aarch64 armhf" ]; then
	refuse "A 32-bit system has no headers for the 64-bit Linux $release: on a Raspberry Pi 4," \
		"add arm_64bit=0 to config.txt and reboot, or else install a 64-bit system."
fi

[ $# = 1 ] ||
	refuse "The headers of Linux $release are not in $headers: install them, or upgrade to" \
		"a kernel that has a package of headers and boot it."
