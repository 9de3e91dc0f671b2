#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs before gpiolcd is removed: disables the example services, erases and detaches the displays,
# and unloads the driver. It goes on after an error, so that the removal does too.
PATH=/usr/sbin:/usr/bin:/sbin:/bin
LCDCTL=/usr/bin/lcdctl

for unit in lcd-status lcd-lcdproc; do
	[ ! -d /run/systemd/system ] || systemctl stop $unit 2>/dev/null
	systemctl -q disable $unit 2>/dev/null
done

# In a chroot, the displays are another system's.
# shellcheck disable=SC3013 # dash and BusyBox have it
[ -d /sys/module/gpiolcd ] && [ /proc/1/root -ef / ] || exit 0
for display in /sys/class/gpiolcd/lcd*; do
	[ -e "$display" ] || continue
	$LCDCTL --device "${display##*/}" set terminal_rows all
	$LCDCTL --device "${display##*/}" clear
done
[ ! -d /sys/kernel/config/gpiolcd ] || $LCDCTL detach --all --for-now
rmmod gpiolcd 2>/dev/null ||
	echo "The gpiolcd driver is in use, so it stays loaded until you reboot." >&2
