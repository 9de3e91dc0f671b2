#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: mmdebstrap e2fsprogs
# Kernel: x86
# Kernel: debian
# Kept displays and saved settings under Debian's own systemd and udev, on a disk, over a reboot.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/vm/flavour.sh

# mmdebstrap has to run the packages' scripts, so the VM is of the host's kind.
native=$(dpkg --print-architecture)
[ "$native" = amd64 ] && name=x86 || name=debian
flavour "$name"
kernel=$(tools/vm/kernel.sh "$name")
ours=$BUILD/$name/tests-root
root=$WORK/root

make_disk() {
	tarball=$(debian_root "$(host_suite)" "$native" essential systemd,udev,kmod,dbus) || exit
	mkdir "$root"
	tar -xf "$tarball" -C "$root"
	cp -r "$ours/lib/modules" "$root/usr/lib"
	cp "$ours/usr/bin/lcdctl" "$ours/usr/bin/lcdio" "$root/usr/bin"
	cp tools/packaging/*.rules "$root/usr/lib/udev/rules.d"
	cp tools/packaging/*.service "$root/usr/lib/systemd/system"
	install -D -t "$root/usr/share/gpiolcd/examples" -m 644 tools/examples/*
	cp tools/tests/check.sh tools/tests/guest.sh tools/tests/plug.sh tools/tests/booted.sh "$root"
	echo gpio:x:900: >>"$root/etc/group"
	cat >"$root/etc/systemd/system/test.service" <<-END
		[Unit]
		Requires=multi-user.target
		After=multi-user.target
		SuccessAction=reboot
		FailureAction=reboot

		[Service]
		Type=oneshot
		ExecStart=/bin/sh /booted.sh
		StandardOutput=tty
		TTYPath=/dev/$CONSOLE
	END
	/sbin/mkfs.ext4 -q -d "$root" "$WORK/disk" 600M >/dev/null
}

# add_module NAME: after what it needs.
add_module() (
	file=$(sed -n "\|/$1\.ko|{p;q}" "$kernel/debian-modules")
	[ -n "$file" ] && [ ! -e "$WORK/first/$1.ko" ] || exit 0
	xz -dcf "$kernel/installed/$file" >"$WORK/first/$1.ko"
	for needed in $(/sbin/modinfo -F depends "$WORK/first/$1.ko" | tr , ' '); do
		add_module "$needed"
	done
	echo "/busybox insmod /$1.ko" >>"$WORK/first/init"
)

# All that it does is to mount the disk.
make_initramfs() {
	mkdir -p "$WORK/first/dev" "$WORK/first/root"
	cp "$ours/bin/busybox" "$WORK/first"
	echo '#!/busybox sh' | install /dev/stdin "$WORK/first/init"
	for module in virtio_pci virtio_blk crc32c_generic ext4; do
		add_module $module
	done
	cat >>"$WORK/first/init" <<-END
		/busybox mount -t devtmpfs dev /dev
		/busybox mount -t ext4 /dev/vda /root
		exec /busybox switch_root /root /usr/lib/systemd/systemd
	END
	initramfs "$WORK/first" >"$WORK/initrd"
}

# The clock is the host's, as the disk's speed is. So nothing in the VM may time out.
boot() {
	# shellcheck disable=SC2086 # a list of words
	timeout 1500 $QEMU -accel tcg -m "$MEMORY" -nic none -display none -no-reboot -serial stdio \
		-kernel "$BUILD/$name/image" -initrd "$WORK/initrd" \
		-drive "file=$WORK/disk,format=raw,if=virtio,cache=unsafe" \
		-append "console=$CONSOLE loglevel=2 panic=-1 $KERNEL_ARGUMENTS systemd.unit=test.service \
systemd.show_status=0 systemd.default_timeout_start_sec=1500 udev.event_timeout=1500 \
systemd.mask=getty.target systemd.mask=ldconfig.service" </dev/null 2>&1 | tr -d '\r' >"$WORK/console"
	cat "$WORK/console"
	is "the $1 boot ran to its end, and the kernel reported nothing" "suite finished" \
		"$(grep -aoE 'suite finished|(BUG|WARNING: CPU|Oops).*' "$WORK/console")"
}

make_disk
make_initramfs
boot first
boot second
