#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: cpp cpio kmod mmdebstrap qemu-system-arm device-tree-compiler
# Kernel: debian
# QEMU's Raspberry Pi 3, with Debian's own kernel and udev, the board's real tree and our
# overlay. The text is decoded from the writes to the GPIO registers.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/overlays.sh

ROOT=$WORK/root
GUEST=$BUILD/debian/tests-root

is_silent "lcdctl and the overlays build" build_for_setup
tarball=$(debian_root "$(host_suite)" arm64 extract udev,kmod,findutils,coreutils,busybox-static)
mkdir -p "$ROOT"
tar -xf "$tarball" -C "$ROOT" --exclude=./usr/share --exclude='./dev/*' --exclude=./var
mkdir -p "$ROOT/lib/modules" "$ROOT/proc" "$ROOT/sys" "$ROOT/run" "$ROOT/tmp"
cp -r "$GUEST/lib/modules/"* "$ROOT/lib/modules"
cp tools/packaging/60-gpiolcd.rules "$ROOT/lib/udev/rules.d"
cp "$GUEST/usr/bin/lcdctl" "$ROOT/bin"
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
echo "size $(od -An -tu1 /sys/devices/platform/auxdisplay/of_node/display-width-chars | xargs)"
echo "board $(lcdctl setup 2>/dev/null | head -n 1)"
echo "uart $(lcdctl attach --rs 14 --en 5 --data 22,23,24,25 2>&1 | tr '\n' ' ')"
echo "mounts $(grep -c debugfs /proc/mounts)"
echo "free $(lcdctl attach --rs 4 --en 5 --data 22,23,24,25 2>/dev/null)" && lcdctl -d 1 detach
echo "forced $(lcdctl attach --rs 14 --en 5 --data 22,23,24,25 --force --keep 2>/dev/null)"
lcdctl -d 1 detach --for-now
echo "kept $(lcdctl attach --kept 2>&1)"

modprobe -a gpiolcd-sim i2c-mux-pinctrl
channel() {
	basename "$(readlink /sys/bus/platform/devices/pin-mux/channel-1)"
}
before=$(channel)
lcdctl attach --bus "$before" --address 27 --keep >/dev/null 2>&1
echo "mux $(grep ^bus /etc/gpiolcd/kept/lcd2.conf)"
echo pin-mux >/sys/bus/platform/drivers/i2c-mux-pinctrl/unbind
for name in host other; do echo $name-sim >/sys/bus/platform/drivers/gpiolcd-sim/unbind; done
for name in other host; do echo $name-sim >/sys/bus/platform/drivers/gpiolcd-sim/bind; done
echo pin-mux >/sys/bus/platform/drivers/i2c-mux-pinctrl/bind
udevadm settle; lcdctl attach --kept
echo "back $(basename "$(readlink -f /sys/class/gpiolcd/lcd2/device/..)") is $(channel)," \
	"$(readlink -f /sys/class/gpiolcd/lcd2/device | grep -c host-sim)"
echo "machine finished"
sleep 1000
END
chmod +x "$ROOT/init"
initramfs "$ROOT" >"$WORK/initrd"

# The Pi had the vendor's overlay, which setup replaces.
mkdir -p "$WORK/card/boot" "$WORK/card/usr/share/gpiolcd"
cp -r "$OVERLAYS" "$WORK/card/usr/share/gpiolcd"
echo dtoverlay=hd44780-lcd,display_width=20 >"$WORK/card/boot/config.txt"
succeeds "setup takes over" lcdctl setup --root "$WORK/card" --board raspberrypi --apply
fdtoverlay -i "$(board_tree 6.12 bcm2837-rpi-3-b)" -o "$TREE" "$(from_config <"$WORK/card/boot/config.txt")"
# As the Pi 4 has one: a multiplexer of pins, here on a simulated bus.
dtc -q -@ -o "$WORK/mux.dtbo" <<'END'
/dts-v1/; /plugin/;
&gpio {
	left: left { brcm,pins = <16>; brcm,function = <0>; };
	right: right { brcm,pins = <17>; brcm,function = <0>; };
};
&{/} {
	other-sim { compatible = "gpiolcd,sim-backpack"; address = <0x50>; };
	host: host-sim { compatible = "gpiolcd,sim-backpack"; };
	pin-mux {
		compatible = "i2c-mux-pinctrl";
		i2c-parent = <&host>;
		pinctrl-names = "left", "right";
		pinctrl-0 = <&left>;
		pinctrl-1 = <&right>;
	};
};
END
fdtoverlay -i "$TREE" -o "$TREE" "$WORK/mux.dtbo"
# Bluetooth would take the only UART that QEMU shows.
fdtput -r "$TREE" /soc/serial@7e201000/bluetooth

timeout 300 qemu-system-aarch64 -M raspi3b -nic none -display none -no-reboot \
	-kernel "$BUILD/debian/image" -dtb "$TREE" -initrd "$WORK/initrd" \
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
has "and to no one else, as the doctor says" "guest *denied*denied*usermod -aG gpio" "$console"
has "the size is where the vendor's overlay had it" "size 0 0 0 20" "$console"
has "lcdctl knows the board" "board dtoverlay=gpiolcd," "$console"
has "a pin of the UART is refused, with its owner" "uart *pin 14, for RS, belongs to 3f215040.serial*--force" \
	"$console"
has "debugfs is not left mounted for that, and a free pin is taken" "mounts 0*free /dev/lcd1" "$console"
has "--force takes the pin, and so does the display that it has kept" "forced /dev/lcd1*kept /dev/lcd1" \
	"$console"
has "a channel of a multiplexer of pins is kept by that device" 'mux bus = "pin-mux (chan_id 1)"' "$console"
is "and is found when its buses have other numbers" 1 \
	"$(echo "$console" | grep -c '^back \(i2c-[0-9]*\) is \1, 1')"
