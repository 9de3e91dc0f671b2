#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the installer advises on a Raspberry Pi that runs a 64-bit kernel under a 32-bit system.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

RELEASE=6.12.47+rpt-rpi-v8
export GPIOLCD_ROOT="$WORK/root"

mkdir "$WORK/bin"
install /dev/stdin "$WORK/bin/uname" <<-END
	#!/bin/sh
	[ "\$1" = -r ] && echo $RELEASE || echo aarch64
END
printf '#!/bin/sh\necho armhf\n' | install /dev/stdin "$WORK/bin/dpkg"

# make_pi SOC BOOT-FOLDER IMAGE RELEASE: a Pi that has that kernel beside the 64-bit one.
make_pi() {
	rm -rf "$GPIOLCD_ROOT"
	mkdir -p "$GPIOLCD_ROOT$2" "$GPIOLCD_ROOT/sys/firmware/devicetree/base" \
		"$GPIOLCD_ROOT/lib/modules/$4/kernel" "$GPIOLCD_ROOT/lib/modules/$RELEASE/kernel"
	printf 'raspberrypi,model\0brcm,%s\0' "$1" >"$GPIOLCD_ROOT/sys/firmware/devicetree/base/compatible"
	printf '#kernel=unused.img\nauto_initramfs=1\n' >"$GPIOLCD_ROOT$2/config.txt"
	echo image | tee "$GPIOLCD_ROOT$2/kernel8.img" >"$GPIOLCD_ROOT$2/$3"
}

# advises NAME [CONFIG]: a 64-bit system, and arm_64bit=0 only if CONFIG is given.
advises() {
	remedy="${2:+set arm_64bit=0 in $2 and reboot, or }install a 64-bit system"
	is "$1" "A 32-bit system has no headers for the 64-bit Linux $RELEASE: $remedy.
status=1" "$(PATH=$WORK/bin:$PATH outcome tools/packaging/check-kernel.sh $RELEASE "$WORK/no-headers")"
}

make_pi bcm2711 /boot/firmware kernel7l.img 6.12.47+rpt-rpi-v7l
advises "a Pi 4 with Bookworm can boot its 32-bit kernel" /boot/firmware/config.txt
make_pi bcm2711 /boot kernel7l.img 6.1.21-v7l+
advises "so can one with Bullseye" /boot/config.txt
make_pi bcm2837 /boot/firmware kernel7.img 6.12.47+rpt-rpi-v7
advises "and a Pi 3 with Trixie" /boot/firmware/config.txt

make_pi bcm2711 /boot/firmware kernel7.img 6.12.47+rpt-rpi-v7
advises "a Pi 4 with Trixie has no 32-bit kernel"
echo image >"$GPIOLCD_ROOT/boot/firmware/kernel7l.img"
advises "an image that an upgrade has left without its modules does not count"
make_pi bcm2711 /boot/firmware kernel7.img 6.12.47+rpt-rpi-v7l
advises "nor do modules without their image"
make_pi bcm2711 /boot kernel7l.img 5.4.83-v7l+
advises "nor does a kernel that is too old for the driver"
make_pi bcm2712 /boot/firmware kernel7l.img 6.12.47+rpt-rpi-v7l
advises "a Pi 5 cannot boot the Pi 4's kernel"
for line in kernel=kernel8.img os_prefix=other/ "include more.txt"; do
	make_pi bcm2711 /boot/firmware kernel7l.img 6.12.47+rpt-rpi-v7l
	echo "$line" >>"$GPIOLCD_ROOT/boot/firmware/config.txt"
	advises "with '$line', the firmware may load another image"
done
rm -r "$GPIOLCD_ROOT"
advises "a machine that is no Pi has no such setting"
