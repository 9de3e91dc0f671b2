#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: build-driver.sh [RELEASE]
# Has DKMS build and install the driver for that kernel, or for each installed one that can have it.
# It lies beside the driver's source in /usr/src. Kernel upgrades run it, so it never fails: it
# says why a kernel has no driver, and leaves that in a file for "lcdctl doctor".
set -u
PATH=$PATH:/usr/sbin:/sbin
SOURCE=$(cd "${0%/*}" && pwd)
VERSION=${SOURCE##*/gpiolcd-}
REASONS=/var/lib/gpiolcd-dkms

check_kernel() {
	"$SOURCE/check-kernel.sh" "$1" "/lib/modules/$1/build" 2>&1
}

# build RELEASE: if that fails, prints the reason.
build() {
	check_kernel "$1" || return
	! dkms status -m gpiolcd -v "$VERSION" -k "$1" 2>/dev/null | grep -q installed || return 0
	echo "Building the gpiolcd driver for Linux $1. That can take minutes on a small board." >&2
	dkms install -m gpiolcd -v "$VERSION" -k "$1" >&2 && return
	echo "The build for Linux $1 failed: see /var/lib/dkms/gpiolcd/$VERSION/build/make.log."
	return 1
}

build_or_warn() {
	rm -f "$REASONS/$1"
	reason=$(build "$1") && return
	printf 'gpiolcd: Linux %s gets no display driver, but is otherwise complete.\n%s\n' "$1" \
		"$reason" >&2
	mkdir -p $REASONS && echo "$reason" >"$REASONS/$1"
}

if [ $# != 0 ]; then
	build_or_warn "$1"
else
	for modules in /lib/modules/*; do
		! check_kernel "${modules##*/}" >/dev/null || build_or_warn "${modules##*/}"
	done
fi
exit 0
