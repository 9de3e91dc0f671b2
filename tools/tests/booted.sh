#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# shellcheck disable=SC2086 # PINS is a list of words
# What slow/systemd.sh runs in its VM, at each of three boots.
# shellcheck source=tools/tests/guest.sh
. /guest.sh
# shellcheck source=tools/tests/plug.sh
. /plug.sh
# shellcheck source=tools/tests/pages.sh
. /pages.sh

# eventually NAME TEXT COMMAND...: it comes to print that. If not, there is no use in going on.
eventually() {
	awaited_name=$1 awaited=$2 patience=40
	shift 2
	until "$@" 2>&1 | grep -c "$awaited" >/dev/null || [ $((patience -= 1)) = 0 ]; do
		sleep 1
	done
	has "$awaited_name" "$awaited" "$("$@" 2>&1)"
	[ $patience -gt 0 ] || { journalctl -b -n 60 --no-pager | sed 's/^/# /' && exit; }
}

# as_user GROUP COMMAND
as_user() {
	setpriv --reuid 1000 --regid 1000 --groups "$1" sh -c "$2" 2>&1
}

# The voltage that drives the module's panel, and so sets its contrast.
drive() {
	grep ^drive /sys/kernel/debug/gpiolcd-sim/module-sim/state
}

first() {
	modprobe gpiolcd-sim panels=module:st7032:16x2,wire:gpio:20x4
	watch_panel module
	attaches "a module" --model st7032 --keep
	usual=$(drive)
	lcdctl set contrast 23
	lcdctl save
	drive >/var/drive
	is "its contrast has changed" "" "$(grep -xF "$usual" /var/drive)"
	is "GPIO lines beside it" /dev/lcd1 "$(lcdctl attach --size 20x4 $PINS --backlight LED --keep 2>/dev/null)"
	echo 'brightness = 3' >/etc/gpiolcd/lcd1.conf
	is "the example's unit is enabled without a warning" "" \
		"$(systemctl enable lcd-status 2>&1 | grep -v '^Created symlink')"
	is_silent "and again after a disable" sh -c 'systemctl -q disable lcd-status &&
		systemctl -q enable lcd-status && systemctl -q disable lcd-status'
	udevadm settle --timeout=1000
	is "the backlight has no second owner" "1 " "$(find /sys/class/backlight -name 'lcd*' | wc -l) $(
		systemctl list-units --all --no-legend --state=active 'systemd-backlight@*')"
	runs_session "the example's unit starts as Getting started shows" \
		/pages/getting-started/after-a-reboot.console

	# Next time they are there from the start, under other numbers.
	echo gpiolcd-sim >/etc/modules-load.d/panels.conf
	echo options gpiolcd-sim panels=other:pcf8574:16x2,wire:gpio:20x4,module:st7032:16x2 \
		>/etc/modprobe.d/panels.conf

	cat >/etc/systemd/system/early.service <<-END
		[Unit]
		After=dev-lcd0.device
		[Service]
		ExecStart=/bin/cp /sys/class/gpiolcd/lcd0/contrast /run/contrast
		[Install]
		WantedBy=dev-lcd0.device
	END
	systemctl -q enable early.service
}

# comes_back WHEN
comes_back() {
	watch_panel module
	eventually "$1, the example's unit shows its rows" "|load " shown
	is "$1, the saved contrast is back" "$(cat /var/drive)" "$(drive)"
	eventually "$1, it was by the time of dev-lcd0.device" 23 cat /run/contrast
	is "$1, with no breach" 0 "$(seen breaches)"
}

# The unit of Documentation/service.md takes over from the example's.
own_service() {
	watch_panel module
	succeeds "the example's unit can be disabled" systemctl disable --now lcd-status
	echo pi >/proc/sys/kernel/hostname
	install -D -m 644 /pages/service/the-script.sh /usr/local/bin/lcd-info
	cp /pages/service/the-unit.ini /etc/systemd/system/lcd-info.service
	runs_session "the manual's service starts as its page shows" /pages/service/starting-it.console
	eventually "it shows the name and the time" "pi|" shown
	is "as an ordinary user" lcd \
		"$(stat -c %U "/proc/$(systemctl show -P MainPID lcd-info)/task")"

	echo gpiolcd-sim.2 >$SIMULATOR/unbind
	eventually "it stops when the display goes" MainPID=0 systemctl show -p MainPID lcd-info
	udevadm settle --timeout=1000
	echo gpiolcd-sim.2 >$SIMULATOR/bind
	eventually "and starts when the display appears" "pi|" shown
}

warnings_of() {
	journalctl -b -p warning | grep "$1" || true
}

second() {
	comes_back "after a reboot"
	watch_panel other
	is "the bus that has its old number was left alone" 0 "$(seen transfers)"

	watch_panel wire
	succeeds "a unit can wait for the other display" systemctl start dev-lcd1.device
	udevadm settle --timeout=1000
	is "the gpio group can write to it" "hi|row||" \
		"$(as_user 900 'echo hi >/dev/lcd1; echo row >/sys/class/gpiolcd/lcd1/line2')$(shown)"
	has "and no one else" "denied" "$(as_user 901 'echo no >/dev/lcd1')"
	eventually "a bad saved line is in the journal" "lcd1.conf: line 1: there is no setting" \
		journalctl -b -t lcdctl

	is "no unit of ours has failed so far" "" "$(warnings_of 'gpiolcd-attach\|lcd-status')"
	echo gpiolcd-sim.2 >$SIMULATOR/unbind
	eventually "with its bus pulled, the unit stops" inactive systemctl is-active lcd-status
	# The example ends with an error if it finds its display gone before systemd has stopped it.
	when_pulled=$(warnings_of lcd-status)
	udevadm settle --timeout=1000
	is "and udev has swept up its folder" lcd1 "$(ls $CONFIG)"
	rm /run/contrast
	echo gpiolcd-sim.2 >$SIMULATOR/bind
	comes_back "plugged in again"

	echo gpiolcd-sim.1 >$SIMULATOR/unbind
	udevadm settle --timeout=1000
	echo gpiolcd-sim.1 >$SIMULATOR/bind
	watch_panel wire
	eventually "the display on a GPIO chip comes back likewise" "Linux|" shown
	is "nor has one since" "$when_pulled" "$(warnings_of 'gpiolcd-attach\|lcd-status')"
	own_service
}

# As the first process, with udev and no systemd.
third() {
	export PATH=/usr/sbin:/usr/bin
	for mounted in proc:/proc sysfs:/sys devtmpfs:/dev tmpfs:/run debugfs:/sys/kernel/debug; do
		mount -t "${mounted%:*}" none "${mounted#*:}"
	done
	echo options gpiolcd-sim panels=plate:plate:16x2,wire:gpio:20x4,module:st7032:16x2 \
		>/etc/modprobe.d/panels.conf
	modprobe gpiolcd-sim
	/lib/systemd/systemd-udevd --daemon 2>/dev/null
	udevadm trigger --action=add --subsystem-match=gpio --subsystem-match=i2c

	for when in "at boot" "plugged in again"; do
		udevadm settle --timeout=1000
		watch_panel module
		is "without systemd, $when, the saved contrast is back" "$(cat /var/drive)" "$(drive)"
		watch_panel wire
		is "without systemd, $when, the group can write to the other display" "hi|||" \
			"$(as_user 900 'echo hi >/dev/lcd1')$(shown)"
		for change in unbind bind; do
			udevadm settle --timeout=1000
			echo gpiolcd-sim.1 >$SIMULATOR/$change
			echo gpiolcd-sim.2 >$SIMULATOR/$change
		done
	done

	modprobe evdev
	lcdctl attach --backpack plate >/dev/null 2>&1
	keys=/dev/input/$(grep -l ^gpiolcd /sys/class/input/event*/device/name | cut -d/ -f5)
	is "the gpio group can open a plate's keys" "" "$(as_user 900 ": <$keys")"
	is "the input group still can" "" "$(as_user input ": <$keys")"
	has "and no one else" denied "$(as_user 901 ": <$keys")"
}

if [ $$ = 1 ]; then
	third
elif [ -e /var/drive ]; then
	second
else
	first
fi
finished
# The first process may not end.
[ $$ != 1 ] || echo b >/proc/sysrq-trigger
