#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git mmdebstrap
# The packages, and "make install" from a clone, in a clean Debian 12. This needs root.
# It tests the last commit. Nothing is loaded: DKMS only builds, for kernels that do not run.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

ROOT=$WORK/root
ARCH=$(dpkg --print-architecture)
PACKAGES=dkms,git,adduser,device-tree-compiler,libc6-dev,linux-headers-$ARCH,linux-headers-6.12-$ARCH
TARBALL=$CACHE/debian-12-$(echo "$PACKAGES" | cksum | cut -d" " -f1).tar

# In a namespace of its own, so that no mount outlives the command.
inside() {
	# shellcheck disable=SC2016 # for the inner shell
	unshare --mount sh -c 'mount -t proc proc "$0/proc" && mount --bind /dev "$0/dev" &&
		exec chroot "$0" env -u TOP -u CACHE -u BUILD DEBIAN_FRONTEND=noninteractive sh -c "$1"' \
		"$ROOT" "$1"
}

new_root() {
	rm -rf "$ROOT"
	mkdir "$ROOT"
	tar -xf "$TARBALL" -C "$ROOT"
	cp -rL /etc/resolv.conf /etc/hosts "$ROOT/etc"
	cp -r /etc/apt/apt.conf.d "$ROOT/etc/apt"
	echo 'autoinstall_all_kernels=yes' >>"$ROOT/etc/dkms/framework.conf"
}

installed() {
	is "$1: DKMS has built the driver for 6.1 and 6.12" "6.1 6.12" \
		"$(inside 'dkms status gpiolcd' | sed -n 's/.*, \(6\.[0-9]*\)\..*installed$/\1/p' | sort | xargs)"
	# shellcheck disable=SC2016 # for the inner shell
	is "$1: each finds it by its compatible" 2 \
		"$(inside 'for m in /lib/modules/*/updates/dkms/gpiolcd.ko*; do modinfo $m; done' |
			grep -c 'alias:.*Chit,hd44780u$')"
	has "$1: lcdctl, terminfo and the gpio group are there" "lcdctl [0-9]*20*gpio:" \
		"$(inside 'lcdctl --version; tput -T gpiolcd-20x4 cols; getent group gpio')"
	succeeds "$1: the example compiles with the header" \
		inside 'cc -o /dev/null /usr/share/gpiolcd/examples/hello.c'
	succeeds "$1: the other files are there" inside 'ls /usr/share/man/man1/lcdctl.1.gz \
		/usr/share/bash-completion/completions/lcdctl /lib/udev/rules.d/60-gpiolcd.rules \
		/usr/share/gpiolcd/overlays/BB-GPIOLCD-00A0.dtbo /usr/share/doc/gpiolcd/README.md'
	has "$1: setup finds the overlay" "Wrote /boot/overlays/gpiolcd.dtbo" \
		"$(inside 'touch /boot/config.txt; lcdctl setup --board raspberrypi --apply
			rm -r /boot/config.txt* /boot/overlays' 2>&1)"
}

nothing_left() {
	is "$1 leaves nothing" "" "$(inside 'find / -xdev \( -path /clone -o -path /origin \) -prune -o \
		\( -iname "*gpiolcd*" -o -name "lcdctl*" \) -print; getent group gpio; dkms status')"
}

if [ ! -e "$TARBALL" ]; then
	debian_root "$ARCH" apt "$TARBALL.new" "$PACKAGES" && mv "$TARBALL.new" "$TARBALL"
fi

git clone -q "file://$TOP" "$WORK/clone"
succeeds "make deb" make -C "$WORK/clone" deb

new_root
cp "$WORK/clone/.build/deb/"*.deb "$ROOT/tmp"
succeeds "the packages install" inside 'dpkg -i /tmp/*.deb && rm /tmp/*.deb'
installed packages
succeeds "and can be purged" inside 'dpkg --purge gpiolcd gpiolcd-dkms'
nothing_left purging

new_root
git clone -q --bare "file://$TOP" "$ROOT/origin"
succeeds "make install, from a clone" inside 'git clone -q file:///origin /clone && make -C /clone install'
installed clone
is "the clone stays clean" "" "$(inside 'git -C /clone status --short --ignored')"
succeeds "make uninstall" inside 'make -C /clone uninstall'
nothing_left "make uninstall"
