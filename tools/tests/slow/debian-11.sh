#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git mmdebstrap e2fsprogs cpio kmod xz-utils qemu-system-x86 qemu-system-arm
# A Debian 11 with its own Linux 5.10, and no more than it takes to boot: the README's commands, with
# two boots of that root, and what is left after the removal.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/debian.sh
. tools/tests/disk.sh

new_root bullseye "systemd,udev,sudo,tiny-initramfs,linux-image-$NATIVE"
release=$(ls "$ROOT/lib/modules")
has "the kernel is 5.10" 5.10. "$release"

installed() {
	inside "dpkg-query -W -f '\${db:Status-Status} \${Package}\n'" | sed -n 's/^installed //p' | sort
}

installed >"$WORK/before"
inside 'apt-mark showmanual' >"$WORK/manual"
sed -n '/^sudo make install/,/^```/p' README.md | head -n 3 >"$ROOT/commands"
works "the README's first command, in a clone" "$(head -n 1 "$ROOT/commands")"
has_driver "$release"
has_the_rest
is "autoremove would not take what the next kernel's driver needs" "" \
	"$(inside 'apt-get -s autoremove' | grep '^Remv \(linux-headers\|dkms\|gcc\|make\)')"

: >"$ROOT/uninstall"
readme_works "$release"

uninstalls
is "nothing is left as if the user had asked for it" "" "$(inside 'apt-mark showmanual' | diff "$WORK/manual" -)"
added=$(installed | comm -13 "$WORK/before" - | wc -l)
works "apt autoremove" 'apt-get -qq -y autoremove'
is "the packages that were there before are all still there" "" "$(installed | comm -23 "$WORK/before" -)"
installed | comm -13 "$WORK/before" - >"$WORK/left"
echo "Of $added added packages, apt has kept: $(xargs <"$WORK/left")"
is "DKMS and the tools for packages have gone" "" "$(grep -x 'dkms\|debhelper\|libfribidi-dev' "$WORK/left")"
