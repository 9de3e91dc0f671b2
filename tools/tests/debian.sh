# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A throwaway Debian with a clone of the last commit in it, after host.sh. This needs root.
# Nothing is loaded there: DKMS only builds, for kernels that do not run.

ROOT=$WORK/root
NATIVE=$(dpkg --print-architecture)

# new_root SUITE PACKAGES
new_root() {
	tarball=$(debian_root "$1" "$NATIVE" apt "make,git,$2") || exit
	mkdir -p "$ROOT$CACHE"
	tar -xf "$tarball" -C "$ROOT"
	cp -L /etc/resolv.conf /etc/hosts "$ROOT/etc"
	cp -r /etc/apt/apt.conf.d "$ROOT/etc/apt"
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$ROOT/usr/sbin/policy-rc.d"
	# Neither an index of manual pages nor an optimised lcdctl is worth the wait.
	echo man-db man-db/auto-update boolean false | chroot "$ROOT" debconf-set-selections
	mkdir -p "$ROOT/etc/sudoers.d"
	echo 'Defaults env_keep += DEB_BUILD_OPTIONS' >"$ROOT/etc/sudoers.d/quick"
	git clone -q --depth 1 "file://$TOP" "$ROOT/clone"
}

# inside COMMAND: in the clone, with our cache. In a namespace, so that no mount outlives it.
inside() {
	# shellcheck disable=SC2016 # for the inner shell
	unshare --mount sh -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" &&
		mount --bind "$CACHE" "$0$CACHE" && exec chroot "$0" env -u TOP -u BUILD -u CACHE -u KERNEL -u GPIOLCD_BUILD \
		GPIOLCD_CACHE="$CACHE" PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin LC_ALL=C.UTF-8 \
		DEB_BUILD_OPTIONS=noopt DEBIAN_FRONTEND=noninteractive sh -c "cd /clone && $1"' "$ROOT" "$1" </dev/null 2>&1
}

# works NAME COMMAND: it succeeds inside; if not, the end of its output says why.
works() {
	if inside "$2" >"$WORK/output"; then
		is "$1" "" ""
	else
		is "$1" success "$(tail -n 30 "$WORK/output" && cat "$ROOT"/var/lib/dkms/gpiolcd/*/build/make.log)"
	fi
}

# has_driver RELEASE
has_driver() {
	has "Linux $1 finds the driver by its compatible" "alias:*Chit,hd44780u" \
		"$(inside "modinfo -k $1 gpiolcd")"
}

has_the_rest() {
	has "lcdctl, terminfo and the gpio group are there" \
		"lcdctl $(cat tools/packaging/version)*20*gpio:" \
		"$(inside 'lcdctl --version; tput -T gpiolcd-20x4 cols; getent group gpio')"
	has "lcdctl has FriBidi" libfribidi "$(inside 'ldd /usr/bin/lcdctl')"
	works "the example compiles with the header" 'cc -o /dev/null /usr/share/gpiolcd/examples/hello.c'
	works "the other files are there" 'ls /usr/share/man/man1/lcdctl.1.gz \
		/usr/share/bash-completion/completions/lcdctl /usr/lib/udev/rules.d/60-gpiolcd.rules \
		/usr/lib/systemd/system/gpiolcd-attach@.service /usr/share/doc/gpiolcd/README.md \
		/usr/lib/gpiolcd/hotplug /usr/share/gpiolcd/overlays/BB-GPIOLCD-00A0.dtbo'
	has "the Python package is there, and nothing depends on Python" "/gpiolcd/compat/RPLCD/i2c.py*none" \
		"$(inside "dpkg -L python3-gpiolcd; dpkg -s gpiolcd python3-gpiolcd | grep '^Depends.*python' || echo none")"
	is "no file is under /lib" "" "$(inside 'dpkg -L gpiolcd gpiolcd-dkms python3-gpiolcd' | grep '^/lib')"
	is "the clone stays clean" "" "$(inside 'git status --short --ignored')"
}

# Sets up a display as on a Raspberry Pi.
set_up_overlay() {
	mkdir -p "$ROOT/boot/firmware"
	: >"$ROOT/boot/firmware/config.txt"
	works "setup finds the overlay" 'lcdctl setup --board raspberrypi --apply'
}

overlay_is_current() {
	is_silent "the overlay is current $1" cmp "$ROOT/usr/share/gpiolcd/overlays/gpiolcd.dtbo" \
		"$ROOT/boot/firmware/overlays/gpiolcd.dtbo"
}

# installs_without_driver RELEASE: that kernel is set up again while the driver does not compile,
# and then the hooks run for one that has no GPIO support.
installs_without_driver() {
	works "the driver is broken" "dkms unbuild gpiolcd/$(cat tools/packaging/version) -k $1 && depmod $1 &&
		sed -i 1a#error /usr/src/gpiolcd-*/drivers/gpiolcd/compat/features.c"
	works "a kernel still installs" "dpkg-reconfigure linux-headers-$1 &&
		run-parts --exit-on-error --arg=$1 /etc/kernel/postinst.d"
	has "and says why it has no driver" "Linux $1 gets no display driver*make.log" "$(cat "$WORK/output")"
	has "as does the doctor" "note: Linux $1 has no gpiolcd driver*make.log" "$(inside 'lcdctl doctor')"
	works "the driver is mended" "sed -i /^#error\$/d /usr/src/gpiolcd-*/drivers/gpiolcd/compat/features.c"

	mkdir -p "$ROOT/usr/lib/modules/6.1.0-2-cloud/build/include"
	echo CONFIG_MODULES=y >"$ROOT/usr/lib/modules/6.1.0-2-cloud/build/.config"
	works "the hooks pass for a kernel that is skipped" \
		'run-parts --exit-on-error --arg=6.1.0-2-cloud /etc/kernel/header_postinst.d'
	has "and say why" "no GPIO support" "$(cat "$WORK/output")"
	rm -r "$ROOT/usr/lib/modules/6.1.0-2-cloud"
}

uninstalls() {
	rm -rf "$ROOT/boot/firmware"
	works "a user is in the group, and an example is enabled" 'adduser nobody gpio &&
		{ ! command -v systemctl || systemctl enable /usr/share/gpiolcd/examples/lcd-status.service; }'
	works "make uninstall" 'make uninstall'
	is "it leaves nothing" "" "$(inside "find / -xdev \( -path /clone -o -path '$CACHE' \) -prune -o \
		\( -iname '*gpiolcd*' -o -name 'lcdctl*' -o -name 'lcd-*.service' \) -print; getent group gpio; dkms status")"
}

# readme_works RELEASE: two boots of the root, in which the simulator stands in for a backpack.
# This needs disk.sh, and the README's first commands in /commands.
readme_works() {
	works "the simulator builds" "make -C /lib/modules/$1/build M=/clone/drivers/gpiolcd-sim \
		-j2 CONFIG_GPIOLCD_SIM=m KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES= modules"
	works "and is installed" "cp drivers/gpiolcd-sim/*.ko /lib/modules/$1 && depmod $1"
	echo gpiolcd-sim >"$ROOT/etc/modules-load.d/board.conf"
	echo options gpiolcd-sim panels=pack:pcf8574:20x4 >"$ROOT/etc/modprobe.d/board.conf"
	make_disk "$ROOT" "$ROOT/lib/modules/$1" tools/tests/slow/readme.job
	boot first "$ROOT/boot/vmlinuz-$1"
	boot second "$ROOT/boot/vmlinuz-$1"
	rm "$WORK/disk" "$ROOT/lib/modules/$1/gpiolcd-sim.ko" "$ROOT"/etc/mod*.d/board.conf
}
