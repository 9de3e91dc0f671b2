#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: deb.sh [FOLDER]
# Builds the Debian packages in FOLDER or .build/deb, for this machine or for $DEB_ARCH.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"

[ "${PREFIX-/usr} ${sysconfdir-/etc}" = "/usr /etc" ] ||
	die "Debian's packages go to /usr and /etc; for other folders, use make install-tools"
out=${1:-$BUILD/deb}
version=$(cat "$TOP/tools/packaging/version")
source=$out/gpiolcd-$version
native=$(dpkg --print-architecture)
architecture=${DEB_ARCH:-$native}
case $architecture in
"$native") ;;
arm64) triplet=aarch64-linux-gnu ;;
armhf) triplet=arm-linux-gnueabihf ;;
*) die "DEB_ARCH must be armhf or arm64, not '$architecture'" ;;
esac

# The other machine's FriBidi is only unpacked, so that this one's apt needs no second architecture.
prepare_cross_build() {
	need_debian
	need "gcc-$triplet" "libc6-dev-$architecture-cross"
	headers=$(unpack "$architecture" libfribidi-dev)/usr/include
	library=$(unpack "$architecture" libfribidi0)/usr/lib/$triplet
	mkdir debian/libraries
	cp "$library/libfribidi.so.0" debian/libraries/libfribidi.so.0
	ln -s libfribidi.so.0 debian/libraries/libfribidi.so
	echo "libfribidi 0 libfribidi0" >debian/shlibs.local
	export CROSS_BUILT_FOR="$architecture" CC="$triplet-gcc" DEB_CPPFLAGS_APPEND="-I$headers" \
		DEB_LDFLAGS_APPEND="-L$PWD/debian/libraries"
}

# Nearly all the time goes into lcdctl, so its files are a measure of the progress.
show_progress() {
	total=$(find tools/lcdctl drivers/gpiolcd/charset drivers/gpiolcd/text drivers/gpiolcd/controller \
		-name '*.c' | wc -l)
	files=0
	while read -r line; do
		case $line in
		*" -c "*) [ $(((files += 1) % 20)) != 0 ] || say "  $files of $total files" ;;
		esac
	done
}

export INSTALL_OPTIONS=--mark-auto CROSS_BUILT_FOR=
need build-essential debhelper fakeroot device-tree-compiler ncurses-bin libfribidi-dev

rm -rf "$source" "$out"/*gpiolcd*.deb
mkdir -p "$source"
cd "$TOP"
cp -r Documentation Kbuild Makefile README.md drivers dts tools tools/packaging/debian "$source"

cd "$source"
cat >debian/changelog <<-END
	gpiolcd ($version) unstable; urgency=medium

	  * Built from the source tree, whose history is in git.

	 -- $(sed -n 's/^Maintainer: //p' debian/control)  $(date -R)
END
[ "$architecture" = "$native" ] || prepare_cross_build

say "Building the packages. That takes a minute or two on a PC, and may take half an hour on a Pi Zero."
{
	dpkg-buildpackage --build=binary --no-sign --no-check-builddeps --host-arch="$architecture" 2>&1 &&
		: >debian/complete
} </dev/null | tee "$out/log" | show_progress
[ -e debian/complete ] || die "the packages did not build:
$(tail -n 20 "$out/log")"
rm -rf "$source"
[ "$CROSS_BUILT_FOR" != armhf ] || say "These are for ARMv7 and later, and not for a Pi 1 or Zero."
ls "$out"/*.deb
