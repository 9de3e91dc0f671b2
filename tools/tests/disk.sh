# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Boots a Debian of the host's architecture from a disk, under its own systemd, after host.sh.
. tools/vm/flavour.sh
. tools/tests/console.sh

[ "$(dpkg --print-architecture)" = amd64 ] && FLAVOUR=x86 || FLAVOUR=debian
flavour "$FLAVOUR"

# add_module FOLDER NAME: after what it needs.
add_module() (
	file=$(find "$1/" -name "$2.ko*" | head -n 1)
	[ -n "$file" ] && [ ! -e "$WORK/first/$2.ko" ] || exit 0
	xz -dcf "$file" >"$WORK/first/$2.ko"
	for needed in $(/sbin/modinfo -F depends "$WORK/first/$2.ko" | tr , ' '); do
		add_module "$1" "$needed"
	done
	echo "/busybox insmod /$2.ko" >>"$WORK/first/init"
)

# make_disk ROOT MODULES SCRIPT: a copy of ROOT that runs SCRIPT at each boot, and an initramfs
# that only mounts it, with the kernel's modules from that folder.
make_disk() {
	cp tools/tests/check.sh tools/tests/guest.sh tools/tests/plug.sh "$1"
	install "$3" "$1/job"
	cat >"$1/etc/systemd/system/test.service" <<-END
		[Unit]
		Requires=multi-user.target
		After=multi-user.target
		SuccessAction=reboot
		FailureAction=reboot

		[Service]
		Type=oneshot
		ExecStart=/job
		StandardOutput=tty
		TTYPath=/dev/$CONSOLE
	END
	/sbin/mkfs.ext4 -q -d "$1" "$WORK/disk" 4G >/dev/null

	mkdir -p "$WORK/first/dev" "$WORK/first/root"
	cp "$(unpack "$DEBIAN_ARCH" busybox-static)/usr/bin/busybox" "$WORK/first"
	echo '#!/busybox sh' | install /dev/stdin "$WORK/first/init"
	for module in virtio_pci virtio_blk crc32c_generic ext4; do
		add_module "$2" $module
	done
	cat >>"$WORK/first/init" <<-END
		/busybox mount -t devtmpfs dev /dev
		/busybox mount -t ext4 /dev/vda /root
		exec /busybox switch_root /root \${FIRST:-/lib/systemd/systemd}
	END
	initramfs "$WORK/first" >"$WORK/initrd"
}

# boot NAME IMAGE [PROGRAM]: with that in the place of systemd.
# The clock is the host's, as the disk's speed is. So nothing in the VM may time out.
boot() {
	# shellcheck disable=SC2086 # a list of words
	timeout 1500 $QEMU -accel tcg -m "$MEMORY" -nic none -display none -no-reboot -serial stdio \
		-kernel "$2" -initrd "$WORK/initrd" \
		-drive "file=$WORK/disk,format=raw,if=virtio,cache=unsafe" \
		-append "console=$CONSOLE loglevel=2 panic=-1 $KERNEL_ARGUMENTS ${3:+FIRST=$3} \
systemd.unit=test.service systemd.show_status=0 systemd.default_timeout_start_sec=1500 \
udev.event_timeout=1500 systemd.mask=getty.target systemd.mask=ldconfig.service" \
		</dev/null >"$WORK/console" 2>&1
	judge_console "the $1 boot" "$WORK/console"
}
