# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; PINS is a list of words
# lcdctl attach and detach, on a machine whose tree has no display.
KERNELS="main arm"
CASES=basics
# Every board and mistake; a kernel without configfs; a PC, which has no device tree; a race.
SLOW_CASES="every bare:bare x86:pc debug:race"
LOGLEVEL=2
SHIFT=2

BIG='columns = <20>; rows = <4>;'

# bus NAME PROPERTIES
bus() {
	echo "$1-sim { compatible = \"gpiolcd,sim-backpack\"; $2 };"
}

tree() {
	sim wire "$BIG"
	sim other 'hog { gpio-hog; gpios = <8 0>; output-low; line-name = "relay"; };'
	sim twin 'label = "wire-sim2";'
	sim twin2 'label = "wire-sim2";'
	sim wide 'columns = <40>; rows = <4>; two-controllers;'
	bus pack "$BIG"
	bus second 'address = <0x3f>;'
	bus mjkdz 'board = "mjkdz";'
	bus joy 'board = "joy-it";'
	bus forty 'board = "pcf8574-40x4"; columns = <40>; rows = <4>; two-controllers;'
	bus ada 'board = "adafruit"; smbus-only;'
	bus plate 'board = "plate";'
	bus plate2 'board = "plate";'
	bus grove 'board = "native"; controller = "aip31068"; led-address = <0x62>;'
	bus aqm 'board = "native"; controller = "st7032";'
	bus slim "board = \"native\"; controller = \"us2066\"; address = <0x3d>; $BIG"
	bus nhd 'board = "native"; controller = "st7036"; address = <0x3c>; columns = <20>;'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
}

on_lines() {
	only wire
	attaches "by the lines' names, with no module loaded" --size 20x4 $PINS --rw RW --backlight LED
	has "the warning of 5 V" "Keep R/W low" "$(cat /tmp/said)"
	is "R/W stays low, and the backlight is on" "0 1" "$(seen rw_rises led)"
	has "the doctor knows it" "attached as lcd0*20x4*status=0" "$(outcome lcdctl doctor)"
	is "detach" "status=0" "$(outcome lcdctl detach)"
	is "leaves nothing behind" "" "$(remains)"
	has "and has no more to do" "no /dev/lcd0*status=3" "$(outcome lcdctl detach)"

	attaches "by offsets, on 8 bits" --size 20x4 --rs 8 --rw 9 --en 10 --data 0,1,2,3,4,5,6,7 \
		--read-back --backlight 12 --backlight-active-low --rom a02
	has "the warning of read-back" "WARNING*destroys" "$(cat /tmp/said)"
	within "it reads the busy flag" 1 99999 "$(seen reads)"
	is "an active-low backlight is on, and the ROM is set" "0 a02" "$(seen led) $(lcdctl get rom)"

	only other wide
	attaches "a 40x4 on a chip's label" --size 40x4 --chip wide-sim $PINS --en2 E2
	watch_panel other
	chip=$(basename /sys/bus/platform/devices/other-sim/gpiochip*)
	is_refused "a taken pin" 1 "pin RS, for RS, is taken by 'relay'" --chip "$chip" $PINS
	is_refused "another display's pin" 1 "taken by 'data'" --chip wide-sim $PINS
	is_refused "a pin named twice" 2 "DB4 and E are both on line 4" --chip other-sim \
		--rs 9 --en DB4 --data 4,5,6,7
	is_refused "a name on two chips" 2 "give --chip" $PINS
	is_refused "an offset on two chips" 2 "say with --chip*wide-sim" --rs 8 --en 10 --data 4,5,6,7
	is_refused "a line beyond the chip" 2 "from 0 to" --chip other-sim $PINS --rs 99
	is_refused "an unknown line" 1 "no line*'P1'" --chip other-sim $PINS --rs P1
	is_refused "an unknown chip" 1 "no GPIO chip 'x'*other-sim" --chip x $PINS
	is_refused "a number in use" 1 "/dev/lcd0 already" -d 0 --chip other-sim $PINS
	is_refused "no pins" 2 "give --i2c, or the pins"
	is_refused "SPI" 2 "needs an overlay" --backpack piface

	plug twin twin2
	is_refused "a label that two chips have" 1 "same label" --chip wire-sim2 $PINS

	only other wire
	is "lines of two chips, under a number of choice" "/dev/lcd7" "$(lcdctl -d 7 attach --size 20x4 \
		--chip wire-sim $PINS --backlight other-sim:LED 2>/dev/null)"
	takes_text "take text" /dev/lcd7
	watch_panel other
	is "and switch the other chip's backlight" 1 "$(seen led)"
	pull other
	is_gone "the second of its chips"
}

# is_gone WHAT: after WHAT was pulled from under the one display.
is_gone() {
	sleep 0.1
	is "with $1 gone, no device is left" "" "$(remains | grep -v "^$CONFIG/")"
	has "the doctor says so" "chip or its bus has gone*status=1" "$(outcome lcdctl doctor)"
	lcdctl detach --lost
	is "and its folder is swept up" "" "$(remains)"
}

# while_open PANEL OPTION...: the chip or bus goes, then the display, then the module.
while_open() {
	panel=$1
	shift
	only "$panel"
	attaches "$panel" "$@"
	is "$panel: an open file gets ENODEV when the chip is pulled" "ENODEV;" \
		"$(lcdio /dev/lcd0 write:a "sh:echo $panel-sim >$SIMULATOR/unbind" write:b)"
	is_gone "$panel"

	plug "$panel"
	attaches "$panel, plugged in again" "$@"
	is "$panel: an open file gets ENODEV after detach, and holds the module" "in use ENODEV;" \
		"$(lcdio /dev/lcd0 "sh:lcdctl detach" "sh:rmmod gpiolcd 2>/dev/null || printf 'in use '" \
			write:b)"
	is "$panel: nothing is left" "" "$(remains)"
}

on_i2c() {
	for board in pack:pcf8574:20x4 mjkdz:mjkdz:16x2 joy:joy-it:16x2 forty:pcf8574-40x4:40x4 \
		ada:adafruit:16x2; do
		only "${board%%:*}"
		board=${board#*:}
		attaches "${board%:*}" --backpack "${board%:*}" --size "${board#*:}"
		[ "$NODE" = joy ] || is "${board%:*}: the backlight is on" 1 "$(seen led)"
	done
	has "the warning of 5 V on I2C" "level shifter" "$(cat /tmp/said)"

	only joy
	attaches "a map of the user's" --i2c --data P0,P1,P2,P3 --rs P4 --rw P5 --en P7 --no-backlight
	only aqm
	attaches st7032 --model st7032
	only nhd
	attaches st7036 --model st7036 --size 20x2 --i2c

	only grove
	attaches "a module without its backlight" --model aip31068
	has "which is pointed out, and left alone" "--led-address 0x62* 00:00:00:00" \
		"$(cat /tmp/said) $(seen led_chip)"
	only grove
	is_refused "a backlight that is not there" 1 "pca9633 at 0x60 does not answer" --model aip31068 \
		--led-address 60
	attaches "a module with its backlight" --model aip31068 --led-address 62
	is "which is on" "ff:ff:ff:00" "$(seen led_chip)"
	lcdctl set backlight 50
	is "and dims" "80:80:80:00" "$(seen led_chip)"
	lcdctl set color green
	is "and has colours" "00:80:00:00" "$(seen led_chip)"
	only slim
	attaches us2066 --model us2066 --size 20x4
	only nhd
	has "an ST7036's limits are said" "300 kHz*booster*3.5 V*glyph-slots" \
		"$(lcdctl attach --model st7036 --size 20x2 --i2c 2>&1)"
	only wire
	has "and the level that a KS0073 needs" "3.5 V for a high level*level shifter" \
		"$(lcdctl attach --model ks0073 $PINS 2>&1)"

	only pack
	is_refused "a silent address" 1 "nothing answers at 0x26*something does at 0x27" \
		--bus "$(bus_of pack)" --address 26
	is_refused "an unknown bus" 1 "no I2C bus 99*pack-sim" --bus 99
	attaches "a bus and an address" --bus "/dev/i2c-$(bus_of pack)" --address 27 --size 20x4
	is_refused "a taken address" 1 "is taken: /dev/lcd0 has it" --bus "$(bus_of pack)" --address 27
	inject bus-down
	has "the doctor finds that it no longer answers" "Nothing answers at 0x27 on bus*status=1" \
		"$(outcome lcdctl doctor)"
}

plates() {
	modprobe evdev
	only plate
	attaches "the plate" --backpack plate
	is "its backlight is white" 111 "$(seen rgb)"
	lcdctl set color red
	is "or red" 100 "$(seen rgb)"
	SYS=/sys/class/gpiolcd/lcd0
	is "its buttons are select, right, down, up and left" "gpiolcd buttons 353:1 106:1 108:1 103:1 105:1" \
		"$(cat $SYS/input*/name) $(key_events hold 1 3 7 15 31)"
	inject press 0

	plug plate2
	is "a second plate" /dev/lcd1 \
		"$(lcdctl attach --backpack plate 2>/dev/null)"
	takes_text "takes its own text" /dev/lcd1
	lcdctl -d 1 detach
	pull plate
	is_gone "the plate's bus"
}

# With no device tree at all.
pc() {
	STANDALONE=yes
	is "there is no device tree" "" "$(ls /sys/firmware/devicetree 2>/dev/null)"
	insmod /modules/gpiolcd-sim.ko panels=a:gpio:20x4,b:pcf8574:20x4,c:st7032:16x2
	watch_panel a
	attaches "GPIO lines" --size 20x4 $PINS
	lcdctl detach
	watch_panel c
	attaches "an I2C module" --model st7032
	is "a backpack beside it" /dev/lcd1 "$(lcdctl attach --i2c --size 20x4 2>/dev/null)"
	watch_panel b
	takes_text "takes text" /dev/lcd1
	has "the doctor is content" "attached as lcd1*No fault was found*status=0" "$(outcome lcdctl doctor)"
	rmmod gpiolcd_sim
	sleep 0.1
	lcdctl detach --lost
	is "with the buses gone, nothing is left" "" "$(remains)"
	succeeds "and the module unloads" rmmod gpiolcd
}

# again_and_again COMMAND...: in the background, until /tmp/stop is there.
again_and_again() {
	while [ ! -e /tmp/stop ]; do
		"$@"
	done >/dev/null 2>&1 &
}

write_to_all() {
	for display in 0 1 2 3; do
		[ ! -c /dev/lcd$display ] || lcdio /dev/lcd$display "write:\fracing" fsync reset
		echo "a row that is long enough to scroll" >/sys/class/gpiolcd/lcd$display/line1
		echo 40 >/sys/class/gpiolcd/lcd$display/backlight
	done
}

# Unlike lcdctl, this does not take the lock that keeps two attaches apart.
toggle_live() {
	for folder in "$CONFIG"/*; do
		cat "$folder/live" "$folder/dev_name"
		echo 0 >"$folder/live"
		echo 1 >"$folder/live"
	done
}

replug_all() {
	for panel in wire pack grove plate; do
		sleep 0.7
		pull $panel
		plug $panel
	done
}

# keep_attaching NUMBER OPTION...: attaches and detaches six times. Prints how often that worked.
keep_attaching() {
	number=$1 count=0 tries=0
	shift
	while [ $count -lt 6 ] && [ $((tries += 1)) -le 200 ]; do
		! lcdctl -d "$number" attach "$@" >/dev/null 2>&1 || count=$((count + 1))
		lcdctl -d "$number" detach 2>/dev/null
	done
	echo $count
}

# No allocation is made to fail here. If one for a software node's link in sysfs does,
# the core of 6.12 drops a reference that it never took. debug.sh fails those of probe.
race() {
	only wire pack grove plate
	# This only loads the driver.
	lcdctl attach --chip none $PINS 2>/dev/null || true
	again_and_again write_to_all
	again_and_again write_to_all
	again_and_again toggle_live
	again_and_again replug_all
	is "attach and detach raced writes, changes in configfs and unplugging" "6 6 6 6" "$({
		keep_attaching 0 --size 20x4 $PINS --backlight LED &
		keep_attaching 1 --size 20x4 --backpack pcf8574 --bus pack-sim --address 27 &
		keep_attaching 2 --model aip31068 --bus grove-sim --led-address 62 &
		keep_attaching 3 --backpack plate --bus plate-sim &
		wait
	} | xargs)"
	: >/tmp/stop
	wait
	only wire pack grove plate
	is "nothing is left of that" "" "$(remains)"

	modprobe gpio-pcf857x
	# The driver core loses its own note of why a bind by hand was deferred, as one is
	# whose chip is just being pulled. Any write to a driver's "bind" does the same.
	unloads_without_a_leak device_set_deferred_probe_reason
}

# is_attached_already HOW NUMBER OPTION...
is_attached_already() {
	how=$1 number=$2
	shift 2
	said=$(outcome lcdctl attach "$@")
	has "a second attach $how names the display, and how to change it" \
		"/dev/lcd$number*lcdctl -d $number detach*status=1" "$said"
	is "and does not blame the wiring" "" "$(echo "$said" | grep 'wires\|nothing answers')"
}

# As an ST7032 does on a Raspberry Pi.
lost_acknowledges() {
	# The first messages are the search's, the next the probe's, the last the init sequence's.
	for passed in 0 1 2 3 4; do
		only aqm
		inject lose-acks 2 $passed
		attaches "an ST7032 that loses acknowledges after $passed" --model st7032
	done
	has "the doctor explains its bus errors" "ST7032*SDA*PCA9515*status=0" "$(outcome lcdctl doctor)"
	inject bus-down
	has "and its silence" "Nothing answers at 0x3e*ST7032*SDA*status=1" "$(outcome lcdctl doctor)"
	lcdctl detach
	is_refused "an ST7032 that never answers" 1 "no display answers*ST7032*SDA" --model st7032
	is "other modules get no such advice" "" "$(lcdctl attach --model aip31068 2>&1 | grep ST7032)"
}

basics() {
	only wire
	attaches "GPIO lines" --size 20x4 $PINS
	is_attached_already "on GPIO lines" 0 $PINS
	pull wire
	is_gone "the chip"
	echo "from a script of root's" >/dev/lcd0
	has "the doctor finds a plain file in the device's place" "/dev/lcd0 is a plain file*status=1" \
		"$(outcome lcdctl doctor)"
	plug grove
	attaches "a module with its backlight, in spite of that" --model aip31068 --led-address 62
	plug pack
	is "a backpack beside it" /dev/lcd1 "$(lcdctl attach --address 27 --size 20x4 2>/dev/null)"
	takes_text "takes text" /dev/lcd1
	is_attached_already "of a module" 0 --model aip31068
	is_attached_already "of a backpack" 1 --i2c --bus pack-sim
	is_attached_already "with its address" 1 --address 27
	is_attached_already "with its bus and address" 1 --bus pack-sim --address 27
	is_attached_already "with its number" 1 -d 1 --i2c
	lcdctl -d 1 detach
	pull grove
	is_gone "the bus"
	lost_acknowledges
	is "attach --help offers no SPI board" "" "$(lcdctl attach --help | grep -e piface -e -spi)"
}

every() {
	on_lines
	on_i2c
	plates
	while_open wire --size 20x4 $PINS
	while_open pack --size 20x4 --i2c
	while_open grove --model aip31068 --led-address 62
	while_open plate --backpack plate
}

bare() {
	has "a kernel without configfs loads the driver, and says what it lacks" \
		"no configfs*status=1 gpiolcd" "$(outcome lcdctl attach --i2c) $(basename /sys/class/gpiolc?)"
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	[ "$CASE" = pc ] || insmod /modules/gpiolcd-sim.ko
	"$CASE"
}
