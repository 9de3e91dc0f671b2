#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: stage.sh ROOT
# Builds what gets installed, and puts it under ROOT.
set -eu
root=$(realpath -m "$1")
cd "$(dirname "$0")/../.."
version=$(cat tools/packaging/version)

make lcdctl overlays

# put FOLDER FILE...
put() {
	folder=$1
	shift
	install -D -m 644 -t "$root/$folder" "$@"
}

install -D -t "$root/usr/bin" .build/lcdctl/lcdctl
put usr/share/man/man1 tools/lcdctl/lcdctl.1
install -D -m 644 tools/lcdctl/lcdctl.bash "$root/usr/share/bash-completion/completions/lcdctl"
put usr/include/linux drivers/gpiolcd/uapi/gpiolcd.h
put usr/share/gpiolcd/overlays .build/overlays/*.dtbo
put usr/share/gpiolcd/examples tools/examples/*
chmod 755 "$root/usr/share/gpiolcd/examples/lcd-status"
put usr/share/doc/gpiolcd README.md
cp -r Documentation "$root/usr/share/doc/gpiolcd"
put lib/udev/rules.d tools/packaging/60-gpiolcd.rules
tic -x -o "$root/usr/share/terminfo" tools/terminfo/gpiolcd.ti

source=usr/src/gpiolcd-$version
put "$source" Kbuild
find drivers/gpiolcd \( -name Kbuild -o -name '*.mk' -o -name '*.txt' -o -name '*.[ch]' \) \
	! -name '*.mod.c' | while read -r file; do
	put "$source/${file%/*}" "$file"
done
sed "s/@VERSION@/$version/" tools/packaging/dkms.conf >"$root/$source/dkms.conf"
