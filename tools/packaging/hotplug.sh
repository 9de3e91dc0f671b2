#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: hotplug [DEVICE]
# Does what 60-gpiolcd.rules does, where there is no udev: starts the kept displays, gives displays
# to the gpio group, and restores their settings. Run it at boot; mdev runs it for each DEVICE.
PATH=/usr/sbin:/usr/bin:/sbin:/bin
LCDCTL=/usr/bin/lcdctl

attach_kept() {
	[ ! -d /etc/gpiolcd/kept ] || $LCDCTL attach --kept >/dev/null
}

give_node() {
	chgrp gpio "$1" && chmod 660 "$1"
}

# give_display lcdN
give_display() {
	give_node "/dev/$1"
	find "/sys/class/gpiolcd/$1/" -name power -prune -o -name 'input*' -prune -o \
		-type f ! -name uevent ! -name dev -exec chgrp gpio {} + -exec chmod g=u,o= {} +
}

give_keys() {
	for keys in /sys/class/input/event*; do
		! grep -qs ^gpiolcd "$keys/device/name" || give_node "/dev/input/${keys##*/}"
	done
}

at_boot() {
	status=0
	[ -d /sys/class/gpiolcd ] || modprobe gpiolcd || return
	attach_kept || status=1
	for display in /sys/class/gpiolcd/lcd*; do
		[ ! -e "$display" ] || give_display "${display##*/}" || status=1
	done
	[ ! -e /sys/class/misc/lcd/device/gpiolcd ] || give_node /dev/lcd
	give_keys
	$LCDCTL restore --all && return $status
}

[ $# != 0 ] || { at_boot; exit; }

case ${ACTION:-add}/$1 in
add/lcd*)
	give_display "$1"
	give_keys
	# Without udev, attach restores the settings of its own displays.
	[ ! -e "/etc/gpiolcd/$1.conf" ] || [ -d "/sys/kernel/config/gpiolcd/$1" ] ||
		$LCDCTL --device "$1" restore
	;;
remove/lcd*) $LCDCTL detach --lost ;;
add/*) attach_kept ;;
esac
