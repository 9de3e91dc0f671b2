#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: mmdebstrap e2fsprogs
# Kernel: x86
# Kernel: debian
# Kept displays and saved settings under Debian's own systemd and udev, on a disk, over a reboot;
# then under udev alone.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/disk.sh
. tools/tests/pages.sh

ours=$BUILD/$FLAVOUR/tests-root
root=$WORK/root

# mmdebstrap has to run the packages' scripts, so the VM is of the host's kind.
tarball=$(debian_root "$(host_suite)" "$DEBIAN_ARCH" essential systemd,udev,kmod,dbus,acl) || exit
mkdir "$root"
tar -xf "$tarball" -C "$root"
cp -r "$ours/lib/modules" "$root/usr/lib"
cp "$ours/usr/bin/lcdctl" "$ours/usr/bin/lcdio" "$root/usr/bin"
cp tools/packaging/*.rules "$root/usr/lib/udev/rules.d"
cp tools/packaging/*.service tools/packaging/*.target tools/examples/*.service "$root/usr/lib/systemd/system"
install -D -t "$root/usr/share/gpiolcd/examples" -m 644 tools/examples/*
echo gpio:x:900: >>"$root/etc/group"
cp tools/tests/pages.sh "$root"
for page in getting-started service; do
	extract_examples Documentation/$page.md "$root/pages/$page"
done

make_disk "$root" "$(tools/vm/kernel.sh "$FLAVOUR")/installed" tools/tests/booted.sh
boot first "$BUILD/$FLAVOUR/image"
boot second "$BUILD/$FLAVOUR/image"
boot third "$BUILD/$FLAVOUR/image" /job
