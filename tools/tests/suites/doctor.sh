# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Each cause that lcdctl doctor names, staged once.
KERNELS="main arm"
CASES="empty broken"
SLOW_CASES="working buses"
LOGLEVEL=3

tree() {
	case $CASE in
	working)
		COMPATIBLE=hit,hd44780 panel lcd 16x2 4 "read-back; $(gpios lcd backlight 12)
			pwms = <&lcd_sim 0 50000 0>; pwm-names = \"contrast\";" '#pwm-cells = <3>;'
		panel pack 16x2 i2c
		module spi 16x2 adafruit-spi 'display-number = <2>; boot-text = "secret";'
		sim page
		# The wiring page's example, with the simulator's lines in place of a Pi's.
		sed -n '/^display {/,/^};/p' "$TOP/Documentation/wiring.md" | sed 's/&gpio/\&page_sim/g
			s/ 6 0/ 4 0/; s/ 13 0/ 5 0/; s/ 19 0/ 6 0/; s/ 26 0/ 7 0/; s/ 20 0/ 8 0/; s/ 21 0/ 10 0/'
		echo 'aliases { lcd0 = "/lcd"; lcd1 = "/pack"; lcd3 = "/display"; };'
		;;
	buses)
		echo 'aliases { i2c1 = "/pack-sim"; };
			pack-sim { compatible = "gpiolcd,sim-backpack"; };
			bare-sim { compatible = "gpiolcd,sim-backpack"; address = <0x50>; };'
		sim wire
		sim pi 'label = "pinctrl-bcm2835";'
		;;
	broken)
		COMPATIBLE=acme,lcd2004 panel strange 20x4 4
		COMPATIBLE=newhaven,nhd-0420d3z module serial 20x4 native
		panel taken 16x2 4 "" 'hog { gpio-hog; gpios = <8 0>; output-low; line-name = "relay"; };'
		panel wrong 16x2 4 'character-rom = "runes";'
		module lost 16x2 pcf8574 "" 'address = <0x3f>; bystanders = <0x23>;'
		module strict 16x2 pcf8574 'must-answer;' 'address = <0x50>;'
		module odd 16x2 pcf8574 'data-pins = <1>;'
		panel astray 16x2 i2c "" 'address = <0x26>;'
		;;
	esac
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
}

# finds NAME PATTERN [ARGUMENT...]
finds() {
	name=$1 pattern=$2
	shift 2
	has "the doctor finds: $name" "PROBLEM: *$pattern*status=1" "$(outcome lcdctl doctor "$@")"
}

as_guest() {
	outcome su guest -c "lcdctl $*"
}

permissions() {
	printf 'guest:x:1000:1000::/:/bin/sh\n' >/etc/passwd
	printf 'guest:x:1000:\ngpio:x:997:\n' >/etc/group
	has "the doctor finds: nothing looks after devices" "no permission*boot script*/hotplug" \
		"$(as_guest doctor)"
	: >/etc/mdev.conf
	has "the doctor finds: no rules for mdev" "no permission*mdev-rules add" "$(as_guest doctor)"
	mkdir -p /run/udev/control
	has "the doctor finds: no udev rule" "no permission*udev rule*syslog" "$(as_guest doctor)"
	mkdir -p /run/systemd/system
	has "and under systemd, knows of the journal" "udev rule*journalctl" "$(as_guest doctor)"
	rm -r /etc/mdev.conf /run/udev /run/systemd
	has "other commands point to it" "lcdctl doctor*status=4" "$(as_guest print x)"
	has "the doctor finds as root: the group does not have it" "Only root*/hotplug*status=1" \
		"$(outcome lcdctl doctor)"
	chgrp gpio /dev/lcd0
	has "the doctor finds: not in the group" "no permission*adduser" "$(as_guest doctor)"
}

# The commands that the doctor names, one a line.
remedies() {
	sed -n 's/.*[Rr]un: //p'
}

# undoes NAME PATTERN: with text hidden, the doctor names the cause and a command that ends it.
undoes() {
	put "$PROBE"
	is "$1 hides or moves text" hidden "$([ "$(shown) $(seen display)" = "$PROBED 1" ] || echo hidden)"
	said=$(outcome lcdctl doctor --device "$DEV")
	has "the doctor finds: $1" "PROBLEM: *$2*status=1" "$said"
	(unset LCDCTL_DEVICE && eval "$(echo "$said" | remedies)")
	wait
	has "after its command, the doctor is content" "No fault was found*status=0" \
		"$(outcome lcdctl doctor --device "$DEV")"
	put "$PROBE"
	is "and text shows" "$PROBED 1" "$(shown) $(seen display)"
	put '\033c'
}

# On lcd1, so that a command for the wrong display fails.
hidden_text() {
	PROBE='\033[H0123456789abcdefwraps' PROBED='0123456789abcdef|wraps'
	put '\033c'
	store terminal_rows 2
	undoes terminal_rows "row 2*terminal_rows"
	put '\033[Ld'
	undoes "display off" "The display is off"
	lcdio "$DEV" set-mode:9
	undoes "right to left" "right to left"
	lcdio "$DEV" set-mode:17
	undoes "entry shift" "shifts with each character"
	put '\033[LL\033[LL'
	undoes "a shift" "shifted"
	put '\033[1;1r'
	undoes "a scroll region" "scroll region*row 1"
	put '\033[?7l'
	undoes "no wrapping" "wrap"
	put '\033[Ln'
	undoes "one-line mode" "one-line mode"
	(exec 3>"$DEV" && printf '\033[=1pcover' >&3 && exec sleep 60) &
	sleep 0.2
	undoes "a pop-up" "pop-up*sleep*$!"
	store overflow clip
	has "clipping is a choice, which the doctor only mentions" "note: *overflow wrap*status=0" \
		"$(outcome lcdctl doctor --device "$DEV")"
	store overflow wrap
}

patterns() {
	has "the contrast pattern, where a PWM sets that" "set contrast*█ █ █ █ █ █ █ █| █ █" \
		"$(lcdctl doctor --pattern contrast)$(shown)"
	has "the geometry pattern" "split*<1 of 2-------->|<2 of 2-------->" \
		"$(lcdctl doctor --pattern geometry)$(shown)"
	has "the ROM pattern" "a00 *α*α|" "$(lcdctl doctor --pattern rom)$(shown)"
}

# lacks NAME REGULAR-EXPRESSION TEXT
lacks() {
	is "$1" "" "$(echo "$3" | grep -E "$2")"
}

other_programs() {
	lacks "the user's own shell is not named" "is running" "$(put x && lcdctl doctor)"
	printf '#!/bin/sh\nwhile :; do %s; sleep 5; done\n' "echo up >$SYS/line1" >/tmp/lcd-status
	printf '#!/bin/sh\nwhile :; do %s; sleep 5; done\n' "lcdctl print tick" >/tmp/ticker
	chmod +x /tmp/lcd-status /tmp/ticker
	for program in lcd-status ticker; do
		"/tmp/$program" &
		sleep 2
		put '\fmine'
		has "the doctor names $program, which holds no file open" \
			"note: $program (process $!) is running*kill $!*status=0" "$(outcome lcdctl doctor)"
		kill $!
		wait
	done
	lacks "and neither once it has ended" "is running" "$(lcdctl doctor)"
}

bug_report() {
	hostname secret
	put '\fsecret'
	store halt_text secret
	before=$(cat "$SIM/counters")
	said=$(outcome lcdctl doctor --report)
	version=$(lcdctl --version)
	has "the report has the versions and the board" \
		"lcdctl: ${version#* }?driver: ${version#* }?kernel: $(uname -r)*board: ?*status=0" "$said"
	has "the description, with its lines" \
		"lcd, from the device tree*display-width-chars: 16*read-back: 1*RS *line 8 of lcd-sim" "$said"
	has "a backpack on SPI" "backpack: adafruit-spi*as lcd2" "$said"
	has "the settings and the counters" "as lcd0*geometry: 16x2*rom: a00*bus_errors: 0" "$said"
	lacks "it has no text and no host name" secret "$said"
	is "and it leaves the display alone" "secret| $before" "$(shown) $(cat "$SIM/counters")"
}

no_display() {
	only bare
	said=$(outcome lcdctl doctor)
	has "with nothing on the bus, the causes come in order" \
		"no display*nothing answers*1. SDA and SCL are swapped*2. VCC*3. A level shifter*status=1" "$said"
	only pack bare
	watch_panel pack
	said=$(outcome lcdctl doctor)
	has "a backpack that is not attached is found" "answers at 0x27 on I2C bus 1*attach --i2c" "$said"
	lacks "and no wire is blamed" swapped "$said"
	is "by reading alone" 0 "$(seen bytes_written)"
	inject sda-low
	finds "SDA held low" "SDA is held low on bus 1"
	inject heal
	inject bus-busy
	finds_soon "a bus that stays busy" "bus 1 stays busy"
	inject heal
	inject hang
	finds_soon "a hang that no driver has seen" "I2C bus 1 hangs"
	inject heal
}

# finds_soon NAME PATTERN [ARGUMENT...]
finds_soon() {
	started=$(date +%s)
	# A doctor that waits for the bus must fail the check, and not stop the suite.
	(sleep 15 && inject heal) &
	finds "$@"
	kill $!
	within "$1 takes under ten seconds" 0 9 $(($(date +%s) - started))
}

hung_bus() {
	only pack
	attaches "a backpack" --i2c
	echo 0 >/sys/class/gpiolcd/lcd0/refresh_ms
	said=$(lcdctl doctor --pattern contrast)
	has "a backpack's owner is sent to its screw and its joints" "potentiometer*screw*solder" "$said"
	lacks "and not to wires that are not there" "RS|GPIO|V0" "$said"
	has "a working backpack passes" "ok: the panel answers*Nothing is wrong*status=0" \
		"$(outcome lcdctl doctor)"
	inject stuck 9 0
	has "one with R/W grounded is not tested, and no problem" "not tested*No fault*status=0" \
		"$(outcome lcdctl doctor)"
	inject heal
	inject hang
	finds_soon "a bus that hangs" "bus of /dev/lcd0 hangs"
	finds_soon "one that is known to" "bus of /dev/lcd0 hangs"
	has "the report works then, with the driver's log" "state: hung*log:*the bus hangs*status=0" \
		"$(outcome lcdctl doctor --report)"
	is "no doctor is left waiting for the bus" "" "$(pidof lcdctl)"
	inject heal
	sleep 1
	inject time-out 1000
	finds_soon "a bus whose transfers time out" "bus"
	inject heal
}

gpio_wires() {
	only wire
	# shellcheck disable=SC2086 # a list of words
	attaches "wires" $PINS --rw RW --backlight LED
	inject open 5
	said=$(outcome lcdctl doctor)
	has "on GPIO wires, the doctor says what it cannot test" \
		"not tested: the wires*No fault was found, but*status=0" "$said"
	lacks "and does not call a dead display healthy" "Nothing is wrong" "$said"
	is "it lists each wire with the panel's pin" \
		"4 RS 8 5 R/W 9 6 E 10 11 DB4 4 12 DB5 5 13 DB6 6 14 DB7 7" \
		"$(echo "$said" | awk '$1 + 0 && $3 == "line" { print $1, $2, $4 }' | xargs)"
	has "and the backlight's" "LED- *line 12 of wire-sim" "$said"
	is "R/W stays low" 0 "$(seen rw_rises)"
	has "the report has an attached display's lines" "attached:*rs_lines: wire-sim:8" \
		"$(lcdctl doctor --report)"

	only pi
	printf 'raspberrypi,4-model-b\0' >/tmp/compatible
	mount -o bind /tmp/compatible /proc/device-tree/compatible
	lcdctl attach --rs 8 --en 10 --data 4,5,6,7 >/dev/null 2>&1
	has "on a Pi, each wire has its place on the header" \
		"RS *GPIO8 (header pin 24)*R/W *ground*DB7 *GPIO7 (header pin 26)" "$(lcdctl doctor)"
}

working() {
	insmod /modules/gpiolcd-sim.ko
	finds "no module" "module is not loaded*modprobe"
	sleep 1
	load_in_tree
	finds "the in-tree driver" "in-tree hd44780 driver has the node lcd"
	unload_in_tree
	load_driver
	finds "a provider that is missing" "pack is waiting"
	insmod /modules/gpio-pcf857x.ko
	sleep 1

	use lcd
	put '\fkept'
	has "a working display passes, and keeps its text" "every data line*Nothing is wrong*status=0 kept|" \
		"$(outcome lcdctl doctor) $(shown)"
	finds "no such display" "no /dev/lcd5" --device 5
	for attribute in display backlight contrast; do
		store "$attribute" 0
		finds "$attribute at 0" "The $attribute is off"
		eval "$(lcdctl doctor | remedies)"
		within "and its command switches that on" 1 100 "$(get "$attribute")"
	done
	inject swap 5 6
	finds "the line that is at fault" "DB5 and DB6 are swapped"
	inject heal
	for line in 4 5 6 7; do
		inject open "$line"
	done
	finds "a panel that does not answer" "no answer*power*RS *line 8 of lcd-sim"
	inject heal
	lcdio "$DEV" sleep:10 reset
	patterns
	other_programs
	bug_report
	has "a display on SPI has no problem" "node spi*not tested: the wires*status=0" \
		"$(outcome lcdctl doctor --device 2)"
	echo example >/dev/lcd3
	is "the wiring page's node works" "example|" "$(SIM=${SIM%/*}/page-sim shown)"

	use pack
	hidden_text
	inject bus-down
	finds "a failed bus" "bus of /dev/lcd1 has failed" --device 1
	permissions
}

run() {
	case $CASE in
	empty)
		finds "no overlay" "no overlay*lcdctl setup"
		;;
	working)
		working
		;;
	buses)
		# shellcheck source=tools/tests/plug.sh
		. /plug.sh
		load
		no_display
		hung_bus
		gpio_wires
		;;
	broken)
		load
		finds "an unknown compatible" 'The node strange has the compatible "acme,lcd2004"*hit,hd44780u' \
			--device 9
		finds "a serial module" 'compatible "newhaven,nhd-0420d3z"*-K3Z, is not supported' \
			--device 9
		finds "a pin that is taken" "GPIO 8, in rs-gpios of taken, is taken by 'relay'"
		finds "a wrong node" "refused wrong: *character-rom must be"
		finds "a wrong client" "refused *-0027: *data-pins"
		finds "a client at the wrong address" \
			"Nothing answers at 0x27 on bus *; something does at 0x23, 0x3f."
		finds "one on an empty bus" "-0027 has not come up. Nothing answers at 0x27*; nor at any"
		finds "an expander at the wrong address" "astray has not come up*something does at 0x26."
		is "its questions were no bytes to anyone" 0 \
			"$(SIM=/sys/kernel/debug/gpiolcd-sim/lost-sim seen stray_writes)"
		;;
	esac
}
