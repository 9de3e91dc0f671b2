#!/sbin/openrc-run
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # for OpenRC
description="Character displays, on a system without udev"

depend() {
	need localmount
	after modules hwdrivers
}

start() {
	ebegin "Starting gpiolcd"
	/usr/lib/gpiolcd/hotplug
	eend $?
}
