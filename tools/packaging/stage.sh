#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: stage.sh ROOT [KDIR]
# Builds what gets installed, and puts it under ROOT. The driver goes there as a module for the
# kernel in KDIR, or else as source for DKMS. ARCH, CROSS_COMPILE, CC, CPPFLAGS, CFLAGS, LDFLAGS
# and FRIBIDI are taken from the environment.
set -eu
root=$(realpath -m "$1")
kdir=${2:+$(realpath -m "$2")}
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
cd "$TOP"
version=$(cat tools/packaging/version)
umask 022

# put FOLDER FILE...
put() {
	folder=$1
	shift
	install -D -m 644 -t "$folder" "$@"
}

# driver_source FOLDER
driver_source() {
	put "$1" Kbuild
	find drivers/gpiolcd \( -name Kbuild -o -name '*.mk' -o -name '*.txt' -o -name '*.[ch]' \) \
		! -name '*.mod.c' | while read -r file; do
		put "$1/${file%/*}" "$file"
	done
}

module_make() {
	make -j"$(nproc)" -C "$kdir" M="$work/driver" CONFIG_GPIOLCD_SIM=n "$@"
}

# Afresh, so that nothing that was built for another machine or C library gets in, and all of it
# before anything is put into ROOT.
[ -z "$kdir" ] || tools/packaging/check-kernel.sh "" "$kdir"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
make -j"$(nproc)" -C tools/lcdctl O="$work/lcdctl" CC="${CC:-${CROSS_COMPILE-}gcc}"
make overlays OVERLAY_FOLDER="$work/overlays"
if [ -n "$kdir" ]; then
	driver_source "$work/driver"
	module_make modules
fi

share=$root/usr/share
install -D -t "$root/usr/bin" "$work/lcdctl/lcdctl"
put "$share/man/man1" tools/lcdctl/lcdctl.1
install -D -m 644 tools/lcdctl/lcdctl.bash "$share/bash-completion/completions/lcdctl"
put "$root/usr/include/linux" drivers/gpiolcd/uapi/gpiolcd.h
put "$share/gpiolcd/overlays" "$work/overlays"/*.dtbo
put "$share/gpiolcd/examples" tools/examples/*
find tools/examples -type f -perm -u+x -exec install -t "$share/gpiolcd/examples" {} +
put "$share/doc/gpiolcd" README.md
cp -r Documentation "$share/doc/gpiolcd"
tic -x -o "$share/terminfo" tools/terminfo/gpiolcd.ti

# Nothing goes under lib/, which as a folder would replace the link of a merged /usr.
put "$root/usr/lib/udev/rules.d" tools/packaging/*.rules
for unit in tools/packaging/*.service; do
	[ ! -e "$unit" ] || put "$root/usr/lib/systemd/system" "$unit"
done

if [ -n "$kdir" ]; then
	prefix=$root/usr
	[ -L "$root/lib" ] || [ ! -d "$root/lib/modules" ] || prefix=$root
	module_make INSTALL_MOD_PATH="$prefix" INSTALL_MOD_DIR=updates DEPMOD=true modules_install
	# The kernel's own rule skips this for a folder of headers, which has no System.map.
	release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$kdir/include/generated/utsrelease.h")
	if [ -e "$prefix/lib/modules/$release/modules.order" ]; then
		PATH=$PATH:/sbin:/usr/sbin depmod -b "$prefix" "$release"
	else
		say "$root has no modules of Linux $release yet: run depmod once it has."
	fi
else
	source=$root/usr/src/gpiolcd-$version
	driver_source "$source"
	install -t "$source" tools/packaging/check-kernel.sh
	sed "s/@VERSION@/$version/" tools/packaging/dkms.conf >"$source/dkms.conf"
	# By their name, these run after the boot loaders' own.
	for hooks in kernel/postinst.d initramfs/post-update.d; do
		install -D tools/packaging/refresh-overlays.sh "$root/etc/$hooks/zzz-gpiolcd"
	done
fi
