# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# What the panel shows last: at power-off, halt, reboot and panic.
KERNELS="main arm"
CASES="poweroff reboot"
SLOW_CASES="panic staying halt turning debug:reboot"
LOGLEVEL=3
# The machine stays on after its panic, and its interrupts come back.
[ "${CASE-}" != staying ] || ARGUMENTS=panic=0

tree() {
	panel usual 16x2 4 "$(gpios usual backlight 12)"
	panel own 16x2 4 'halt-text = "Safe to\nunplug"; reboot-text = "Back soon"; read-back;'
	panel dark 16x2 4 "$(gpios dark backlight 12)"
	panel changed 16x2 8 'no-panic-text;'
	panel silent 16x2 i2c "$(gpios silent backlight 3)"
	module client 16x2 pcf8574
	module plate 16x2 plate
	module native 16x2-aip31068 native
	module spi 16x2 adafruit-spi
	expander lines 16x2 piface
	module supplied 16x2 piface 'vdd-supply = <&supplied_vdd>;' "$(parts supplied)"
	panel off 16x2 4 'instruction-time-us = <10000>;'
}

# ends_with NODE NAME ROW TEXT
ends_with() {
	later "$CASE: $2" "$1-sim: row $3 |$(printf %-16s "$4")|"
}

run() {
	LAST_WORDS=1
	load_simulator
	load_chips
	load_driver
	for node in usual own changed silent client plate native spi lines off; do
		use "$node"
		put '\fbefore'
		inject zero
	done

	use usual
	store backlight_wake keys
	store backlight_timeout 1
	use client
	store backlight_wake keys
	store backlight_timeout 1
	use dark
	store backlight 0
	sleep 2
	use usual
	is "a backlight has timed out" 0 "$(seen led)"

	use changed
	store halt_text "Good night"
	store reboot_text "Stand by"
	is "the texts can be read" "Good night" "$(get halt_text)"
	refuses halt_text EINVAL "$(repeat 257 x)"
	refuses reboot_text EINVAL "$(repeat 257 x)"
	use silent
	store halt_text ""
	store reboot_text ""
	refuses show_panic EOPNOTSUPP 1
	use off
	store show_panic 0
	refuses show_panic EINVAL 2

	use own
	exec 3>"$DEV"
	printf '\033[=1pa pop-up\033[=2;1;4;1wthat scrolls\n' >&3

	if [ "$CASE" = turning ]; then
		ends_with usual "other displays show the panic" 0 "while turning"
		later "turning: that one is left alone, with no line turned" "own-sim: led 0, 0 breaches"
		finished
		use own
		inject panic-turning 2
		printf x >&3
	fi
	if [ "$CASE" = staying ]; then
		ends_with usual "a queued frame does not replace the message" 0 "sysrq triggered"
		finished
		use usual
		lcdio -n "$DEV" "write:$(printf '\f')$(repeat 32 1)" sleep:1 \
			"write:$(printf '\f')$(repeat 32 2)" sleep:1 \
			"write:$(printf '\f')$(repeat 32 3)" panic
	fi
	if [ "$CASE" = panic ]; then
		later "panic: with no line turned around in it" "own-sim: led 0, 0 breaches"
		ends_with client "nor is an I2C client written to" 0 before
		ends_with usual "the panel has the start of the message" 0 "sysrq triggered"
		ends_with usual "over both rows" 1 "crash"
		ends_with own "also with read-back, and over a pop-up" 0 "sysrq triggered"
		later "panic: a backlight that was switched off stays off" "dark-sim: led 0,"
		later "panic: with its backlight on again, and no breach" "usual-sim: led 1, 0 breaches"
		ends_with changed "no-panic-text turns it off" 0 before
		ends_with off "and so does show_panic" 0 before
		ends_with silent "an expander is left alone" 0 before
		store scroll_step_ms 60000
		finished
		# A repair pass ends with a read.
		store refresh_ms 2000
		sleep 0.1
		lcdio -n /dev/lcd0 "write:in the middle of an update" "sh:echo c >/proc/sysrq-trigger"
	fi

	if [ "$CASE" = reboot ]; then
		set -- Reboot "Back soon" "Stand by"
	else
		set -- Halted "Safe to" "Good night"
	fi
	ends_with usual "the default message" 0 "$1"
	ends_with client "behind a backpack" 0 "$1"
	ends_with native "on an I2C module" 0 "$1"
	ends_with own "that of the device tree, over a pop-up" 0 "$2"
	ends_with changed "that of sysfs" 0 "$3"
	ends_with silent "pending text reaches a panel that has no message" 1 "is still pending"
	later "$CASE: and one that has, before it" "off-sim: led 0, 0 breaches, 64 cells written"
	later "$CASE: on the processor's GPIOs, the message waits for the other devices" \
		"usual-sim: while devices shut down, the text begins with b"
	later "$CASE: a backlight that was switched off stays off" "dark-sim: led 0,"
	# All has to work even if another reboot notifier ends the chain.
	[ "$CASE" != reboot ] || echo 1 >/sys/module/gpiolcd_sim/parameters/stop_notifiers
	led=1
	[ "$CASE" != poweroff ] || led=0
	later "$CASE: the backlight is $led" "usual-sim: led $led, 0 breaches"
	later "$CASE: on a backpack too" "silent-sim: led $led,"
	later "$CASE: and on one that is a client" "client-sim: led $led, 0 breaches"
	later "$CASE: and on a bus that is removed at shutdown" "spi-sim: led $led, 0 breaches"
	later "$CASE: as the overlays of 1.1 have it too" "lines-sim: led $led,"
	later "$CASE: a plate's expander is back in its power-up mode" "plate-sim: iocon 00"
	ends_with plate "with the message" 0 "$1"
	later "$CASE: and the backlight at $led" "plate-sim: led $led, 0 breaches"
	later "$CASE: so is an expander on SPI" "supplied-sim: iocon 00"
	ends_with spi "a removed bus keeps the message" 0 "$1"
	ends_with supplied "and its power" 0 "$1"

	finished
	use off
	lcdio -n "$DEV" "write:$(printf '\f')$(repeat 32 X)"
	use silent
	lcdio -n "$DEV" "write:$(printf '\f')this text, here,is still pending"
	"$CASE" -f
	sleep 100
}
