#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git cpp cpio kmod mmdebstrap gcc-aarch64-linux-gnu libc6-dev-arm64-cross
# Needs: qemu-system-arm device-tree-compiler
# QEMU's Raspberry Pi 3, with Debian's own kernel and udev, the board's real tree and our
# overlay. No simulator: the text is decoded from the writes to the GPIO registers.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

ROOT=$WORK/root
TARBALL=$CACHE/debian-12-udev-arm64.tar

foreign_apt arm64 update
release=$(foreign_apt arm64 --simulate -q=0 --no-install-recommends install linux-image-6.12-arm64 2>&1 |
	sed -n 's/^Inst linux-image-\(6\.12\.[^ ]*\)-arm64 .*/\1/p')
image=$(unpack arm64 "linux-image-$release-arm64")
headers=$(unpack arm64 "linux-headers-$release-arm64")
common=$(unpack arm64 "linux-headers-$release-common")
kbuild=$(unpack "$(dpkg --print-architecture)" "linux-kbuild-$release")

# The three packages point at each other through /usr, where they are not.
for package in "$headers" "$common" "$kbuild"; do
	cp -a "$package/usr" "$WORK"
done
kdir=$WORK/usr/src/linux-headers-$release-arm64
sed -i "s| /usr/| $WORK/usr/|" "$kdir/Makefile"
copy_sources "$WORK/copy"
succeeds "the driver builds against Debian's $release for arm64" make -j"$(nproc)" -C "$WORK/copy" \
	modules overlays KDIR="$kdir" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CONFIG_DEBUG_INFO_BTF_MODULES=
make -s -C "$WORK/copy/tools/lcdctl" CC=aarch64-linux-gnu-gcc

if [ ! -e "$TARBALL" ]; then
	debian_root arm64 extract "$TARBALL.new" udev,kmod,findutils,coreutils,busybox-static &&
		mv "$TARBALL.new" "$TARBALL"
fi
mkdir -p "$ROOT"
tar -xf "$TARBALL" -C "$ROOT" --exclude=./usr/share --exclude='./dev/*' --exclude=./var
modules=$ROOT/lib/modules/$release-arm64
mkdir -p "$modules" "$ROOT/proc" "$ROOT/sys" "$ROOT/run" "$ROOT/tmp"
cp "$WORK/copy/drivers/gpiolcd/gpiolcd.ko" "$modules"
find "$image" \( -name 'industrialio.ko*' -o -name 'modules.[bo]*' \) -exec cp {} "$modules" \;
depmod -b "$ROOT" "$release-arm64"
cp tools/packaging/60-gpiolcd.rules "$ROOT/lib/udev/rules.d"
cp "$WORK/copy/.build/lcdctl/lcdctl" "$ROOT/bin"
printf 'root:x:0:0::/:/bin/sh\npi:x:1:1::/:/bin/sh\nguest:x:2:2::/:/bin/sh\n' >"$ROOT/etc/passwd"
printf 'root:x:0:\npi:x:1:\nguest:x:2:\ngpio:x:997:pi\n' >"$ROOT/etc/group"
ln -sf busybox "$ROOT/bin/sh"
cat >"$ROOT/init" <<'END'
#!/bin/sh
/bin/busybox --install -s /bin
mount -t devtmpfs dev /dev; mount -t proc proc /proc; mount -t sysfs sys /sys
/lib/systemd/systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=platform; udevadm settle
lcd=/sys/class/gpiolcd/lcd0
echo 0 >$lcd/refresh_ms
echo "modes" $(stat -c %a:%G /dev/lcd0 /dev/lcd $lcd/line1 $lcd/rows)
echo "guest $(su guest -c "echo no >/dev/lcd0; cat $lcd/line1; lcdctl doctor" 2>&1 | tr '\n' ' ')"
su pi -c "echo 'Hello, Pi 3' >/dev/lcd0; echo '21°C' >$lcd/line2"
echo "board $(lcdctl setup 2>/dev/null | head -n 1)"
echo "machine finished"
sleep 1000
END
chmod +x "$ROOT/init"
initramfs "$ROOT" >"$WORK/initrd"

fdtoverlay -i "$(board_tree 6.12 bcm2837-rpi-3-b)" -o "$WORK/tree.dtb" \
	"$WORK/copy/.build/overlays/gpiolcd.dtbo"
# Bluetooth would take the only UART that QEMU shows.
fdtput -r "$WORK/tree.dtb" /soc/serial@7e201000/bluetooth

timeout 300 qemu-system-aarch64 -M raspi3b -nic none -display none -no-reboot \
	-kernel "$image/boot/vmlinuz-$release-arm64" -dtb "$WORK/tree.dtb" -initrd "$WORK/initrd" \
	-append "console=ttyAMA0 loglevel=4 panic=-1" -serial "file:$WORK/console" \
	-trace memory_region_ops_write -D "$WORK/trace" &
qemu=$!
while kill -0 "$qemu" 2>/dev/null; do
	! grep -qs 'machine finished' "$WORK/console" || kill "$qemu"
	sleep 1
done
console=$(cat "$WORK/console")

is "the GPIO registers' writes decode to the text" "Hello, Pi 3     |21<df>C            " \
	"$(awk -f tools/tests/slow/decode.awk "$WORK/trace")"
has "udev loads the module, and gives it to the gpio group" \
	"modes 660:gpio 660:gpio 660:gpio 440:gpio" "$console"
has "and to no one else, as the doctor says" "guest *denied*denied*adduser" "$console"
has "lcdctl knows the board" "board dtoverlay=gpiolcd," "$console"
