#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git mmdebstrap
# "make install" and the packages in Debian 12, with the kernels that boards have; then without dpkg.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/debian.sh

# What takes long to install is cached here. debian-13.sh starts without it.
new_root bookworm "dkms,linux-headers-$NATIVE,build-essential,debhelper"
release=$(ls "$ROOT/usr/lib/modules")

# pretend COMMAND OPTION ANSWER [OPTION ANSWER]
pretend() {
	install /dev/stdin "$ROOT/usr/local/bin/$1" <<-END
		#!/bin/sh
		case \$1 in
		$2) echo $3 ;;
		${4:-$2}) echo ${5-} ;;
		*) exec /usr/bin/$1 "\$@" ;;
		esac
	END
}

# refused RELEASE MACHINE SENTENCE: while that kernel runs.
refused() {
	mkdir -p "$ROOT/usr/lib/modules/$1/kernel"
	pretend uname -r "$1" -m "$2"
	for target in modules install; do
		output=$(inside "make -s $target; echo status \$?" | grep -v '^make: \*\*\*\|^Step 1')
		has "make $target on $1 says what to do, and fails" "$3*.
status 2" "$output"
		is "in one line" 2 "$(echo "$output" | wc -l)"
	done
	is "and nothing is installed" "" "$(inside 'command -v lcdctl; dkms status')"
	rm -r "$ROOT/usr/local/bin/"* "$ROOT/usr/lib/modules/$1"
}

refused 4.19.94-ti-r74 armv7l "4.19.94-ti-r74 is too old*5.10 or later"
refused 6.6.31-vendor x86_64 "headers of Linux 6.6.31-vendor are not*install them"
pretend dpkg --print-architecture armhf
refused 6.12.47+rpt-rpi-v8 aarch64 "32-bit system*: install a 64-bit system"

# The vendors' kernel metapackages, as empty packages in a local archive.
KERNELS="linux-image-rpi-v8 bbb.io-kernel-6.12-bone raspberrypi-kernel"
HEADERS="bbb.io-headers-6.12-bone linux-headers-rpi-v8 raspberrypi-kernel-headers"
mkdir -p "$WORK/empty/DEBIAN" "$ROOT/archive"
for package in $KERNELS $HEADERS linux-headers-rpi-2712; do
	printf 'Package: %s\nVersion: 1\nArchitecture: all\nMaintainer: none\nDescription: empty\n' \
		"$package" >"$WORK/empty/DEBIAN/control"
	dpkg-deb --build "$WORK/empty" "$ROOT/archive" >/dev/null
done
echo 'deb [trusted=yes] file:/archive ./' >"$ROOT/etc/apt/sources.list.d/vendor.list"
works "the vendors' kernels install" "cd /archive && dpkg-scanpackages . >Packages &&
	dpkg -i $(for package in $KERNELS; do printf '%s_* ' "$package"; done)"

# Kernels beside the good one that cannot have the driver. The newest has no headers, like rpi-v8 in
# the image of a 32-bit Raspberry Pi OS.
for other in 5.4.0-1-old 6.1.0-1-cloud; do
	mkdir -p "$ROOT/usr/lib/modules/$other/build/include"
done
mkdir -p "$ROOT/usr/lib/modules/6.12.47+rpt-rpi-v8/kernel"
echo CONFIG_GPIOLIB=y >"$ROOT/usr/lib/modules/5.4.0-1-old/build/.config"
echo CONFIG_MODULES=y >"$ROOT/usr/lib/modules/6.1.0-1-cloud/build/.config"
has "a kernel without GPIOs is refused" CONFIG_GPIOLIB \
	"$(inside 'make KDIR=/lib/modules/6.1.0-1-cloud/build')"

works "make install, from a clone" 'make install'
has "it shows its progress, and how long it may take" "Step 2 of 3*half an hour*20 of*files*Step 3 of 3" \
	"$(cat "$WORK/output")"
is "dkms.conf has nothing that DKMS 3.2 calls deprecated" "" "$(grep ^CLEAN "$ROOT"/usr/src/gpiolcd-*/dkms.conf)"
is "apt keeps the headers that it has installed for us" "" \
	"$(inside 'apt-get -s autoremove' | grep '^Remv.*\(headers\|dkms\)')"
is "DKMS has built for the kernel that can have the driver" "$release" \
	"$(inside 'dkms status gpiolcd' | sed -n 's/[^,]*, \([^,]*\),.*installed$/\1/p')"
has_driver "$release"
has_the_rest
is "the headers will follow each vendor's kernel" "$HEADERS" \
	"$(inside "dpkg-query -W -f '\${Package}\n' '*-headers*'" | grep 'rpi\|bone\|raspberry' | xargs)"

set_up_overlay
echo stale >"$ROOT/boot/firmware/overlays/gpiolcd.dtbo"
mkdir -p "$ROOT/etc/gpiolcd"
echo mine >"$ROOT/etc/gpiolcd/kept"
works "make deb, and an upgrade to its package" 'make deb && dpkg -i .build/deb/gpiolcd_*.deb'
overlay_is_current "after an upgrade of the package"
is "what was saved survives that" mine "$(cat "$ROOT/etc/gpiolcd/kept")"

rm -r "$ROOT/boot/firmware/overlays"
works "the hooks of a new initramfs run" "run-parts --arg=$release /etc/initramfs/post-update.d"
overlay_is_current "after its folder was replaced"

rm -r "$ROOT/boot/firmware"
installs_without_driver "$release"
works "the next kernel's headers install" "apt-get -qq -y --no-install-recommends install linux-headers-rt-$NATIVE"
has_driver "$(basename "$ROOT"/usr/lib/modules/*-rt-*)"
works "and are removed" "apt-get -qq -y purge '?name(^linux-headers-.*rt)' && rm -r /lib/modules/*-rt-*"

uninstalls

# all_files: but for what DKMS, depmod and the tools for groups keep for themselves.
all_files() {
	(cd "$ROOT" && find etc opt usr var/lib ! -path 'var/lib/dkms*' ! -name 'modules.*' | sort &&
		cat etc/group etc/mdev.conf)
}

uninstalls_cleanly() {
	works "make uninstall" 'make uninstall'
	is "it removes every file, the rules and the group" "" \
		"$(all_files | diff "$WORK/before" -; inside 'dkms status 2>/dev/null')"
}

rm -r "$ROOT/usr/lib/modules/5.4.0-1-old" "$ROOT/usr/lib/modules/6.1.0-1-cloud" "$ROOT"/usr/lib/modules/*-rpi-v8
rm "$ROOT/usr/bin/dpkg"* "$ROOT/usr/bin/apt"*
echo '.* 0:0 660' >"$ROOT/etc/mdev.conf"
all_files >"$WORK/before"
works "make install, with DKMS and mdev but no dpkg" 'CFLAGS=-O0 make install'
has "DKMS has the driver" "$release*installed" "$(inside 'dkms status gpiolcd')"
has_driver "$release"
has "lcdctl, terminfo, the group and mdev's rules are there" "lcdctl 1*20*gpio:*/usr/lib/gpiolcd/hotplug" \
	"$(inside 'lcdctl --version; tput -T gpiolcd-20x4 cols; getent group gpio; cat /etc/mdev.conf')"
uninstalls_cleanly

rm "$ROOT/usr/sbin/dkms"
install -D /dev/null "$ROOT/usr/lib/systemd/systemd"
all_files >"$WORK/before"
works "make install PREFIX=, with systemd and no DKMS" 'CFLAGS=-O0 make install PREFIX=/opt/lcd'
has_driver "$release"
has "udev, systemd and ncurses find their files" "/opt/lcd/bin/lcdctl*ExecStart=/opt/lcd/bin/lcdctl*20" \
	"$(inside 'cat /etc/udev/rules.d/60-gpiolcd.rules /etc/systemd/system/gpiolcd-attach@.service
		tput -T gpiolcd-20x4 cols')"
uninstalls_cleanly
