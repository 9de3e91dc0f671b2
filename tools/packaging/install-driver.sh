#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install-driver.sh module HEADERS | dkms | debian
# Puts the driver under DESTDIR: the module that is built for those headers, or the source for
# DKMS, or that with Debian's hooks for a new kernel.
set -eu
cd "$(dirname "$0")/../.."
. tools/packaging/put.sh

module() {
	root=$DESTDIR/usr
	[ -L "$DESTDIR/lib" ] || [ ! -d "$DESTDIR/lib/modules" ] || root=$DESTDIR
	MAKEFLAGS='' make -s modules_install BUILD="$GPIOLCD_BUILD" INSTALL_MOD_PATH="$root" \
		INSTALL_MOD_DIR=updates DEPMOD=true
	# The kernel's own rule skips this for a folder of headers, which has no System.map.
	release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$1/include/generated/utsrelease.h")
	if [ -e "$root/lib/modules/$release/modules.order" ]; then
		PATH=$PATH:/sbin:/usr/sbin depmod -b "$root" "$release"
	else
		echo "$DESTDIR has no modules of Linux $release yet: run depmod once it has." >&2
	fi
}

# dkms_source [SED-COMMAND]: for dkms.conf. DKMS looks in /usr/src, whatever our PREFIX is.
dkms_source() {
	version=$(cat tools/packaging/version)
	source=/usr/src/gpiolcd-$version
	find Kbuild drivers/gpiolcd -name generated -prune -o ! -name '*.mod.c' \( -name Kbuild \
		-o -name '*.mk' -o -name '*.sh' -o -name '*.txt' -o -name '*.[ch]' \) -print |
		while read -r file; do
			put "$file" "$source/$file"
		done
	put tools/packaging/check-kernel.sh "$source/"
	put tools/packaging/build-driver.sh "$source/"
	put tools/packaging/dkms.conf "$source/" sed "s/@VERSION@/$version/; ${1-}"
}

case $1 in
module) module "$2" ;;
dkms) dkms_source ;;
debian)
	dkms_source /^AUTOINSTALL/d
	for hooks in postinst.d header_postinst.d; do
		put tools/packaging/kernel-hook.sh "/etc/kernel/$hooks/gpiolcd"
	done
	# The name makes these run after the boot loaders' hooks.
	for hooks in kernel/postinst.d initramfs/post-update.d; do
		put tools/packaging/refresh-overlays.sh "/etc/$hooks/zzz-gpiolcd" relocate
	done
	;;
esac
