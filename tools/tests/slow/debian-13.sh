#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git mmdebstrap e2fsprogs cpio kmod xz-utils qemu-system-x86 qemu-system-arm
# Kernel: main
# A Debian 13 with no more than it takes to boot, and make, git and sudo: the README's commands,
# with two boots of that very root, and an upgrade to the newest kernel of its backports.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/debian.sh
. tools/tests/disk.sh
. tools/tests/pages.sh

new_root trixie "systemd,udev,sudo,tiny-initramfs,linux-image-$NATIVE"

newest_kernel() {
	find "$ROOT/usr/lib/modules" -mindepth 1 -maxdepth 1 -printf '%f\n' | sort -V | tail -n 1
}

has "make demo shows its text" "Linux 6.12*│hi  *│21°C 5⓪ * 0 timing breaches" "$(inside 'make demo')"
works "a system test passes" 'make test ONLY=terminal KERNEL=main'
works "make clean" 'make clean'

# The cached root may be older than the archive, which then lacks the headers of its kernel.
works "the system is up to date" 'apt-get -qq update && apt-get -qq -y dist-upgrade'
before=$(newest_kernel)
sed -n '/^sudo make install/,/^```/p' README.md | head -n 3 >"$ROOT/commands"
works "the README's first command, in a clone" "$(head -n 1 "$ROOT/commands")"
has_driver "$before"
has_the_rest

extract_examples Documentation/getting-started.md "$WORK/pages"
session_script "$WORK/pages/install.console" >"$ROOT/session"
works "the release is packed" 'make dist BUILD=/release'
is_session "it installs as Getting started shows" "$WORK/pages/install.console" \
	"$(inside 'cd /release && USER=nobody sh /session')"
has_driver "$before"
works "the user has joined the gpio group" 'deluser nobody gpio && rm -r /release'

readme_works "$before"
installs_without_driver "$before"

set_up_overlay

# As Ubuntu's hook does at each upgrade.
printf '#!/bin/sh\nrm -rf /boot/firmware/overlays\n' |
	install /dev/stdin "$ROOT/etc/kernel/postinst.d/zz-flash-kernel"
debian_sources trixie-backports >"$ROOT/etc/apt/sources.list.d/backports.list"
works "the kernel is upgraded" "apt-get -qq update &&
	apt-get -qq -y --no-install-recommends -t trixie-backports install '?installed ?name(^linux-.*[a-z]-$NATIVE\$) !?name(\\.)'"
succeeds "to a newer one" dpkg --compare-versions "$(newest_kernel)" gt "$before"
has_driver "$(newest_kernel)"
overlay_is_current "after that upgrade"

uninstalls
