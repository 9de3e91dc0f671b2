# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Wrong device-tree nodes, dead supplies, late providers, and the numbering of displays.
KERNELS="main arm"
CASES=.
SLOW_CASES=debug:.
LOGLEVEL=3

SIZE='display-width-chars = <16>; display-height-chars = <2>;'
W='display-width-chars' H='display-height-chars'
DATA='data-gpios = <&w_sim 4 0>, <&w_sim 5 0>, <&w_sim 6 0>, <&w_sim 7 0>;'
RS='rs-gpios = <&w_sim 8 0>;'
EN='enable-gpios = <&w_sim 10 0>;'
TWO='enable-gpios = <&w_sim 10 0>, <&w_sim 11 0>;'
PINS="$DATA $RS $EN"

# each COMMAND: runs COMMAND NODE MESSAGE PROPERTIES [COMPATIBLE].
each() {
	"$1" no-data 'data-gpios must be 4 GPIOs' "$SIZE $RS $EN"
	"$1" two-data 'data-gpios must be 4 GPIOs' "$SIZE $RS $EN
		data-gpios = <&w_sim 4 0>, <&w_sim 5 0>;"
	"$1" no-rs 'rs-gpios must be one' "$SIZE $DATA $EN"
	"$1" no-enable 'enable-gpios must be one' "$SIZE $DATA $RS"
	"$1" three-enables 'enable-gpios must be one' "$SIZE $DATA $RS
		enable-gpios = <&w_sim 10 0>, <&w_sim 11 0>, <&w_sim 12 0>;"
	"$1" two-rw 'rw-gpios must be one' "$SIZE $PINS rw-gpios = <&w_sim 0 0>, <&w_sim 1 0>;"
	"$1" pin-twice 'rs-gpios must be free' "$SIZE $DATA $EN rs-gpios = <&w_sim 10 0>;"
	"$1" no-width "$W must be a number from 1 to 64" "$PINS $H = <2>;"
	"$1" no-height "$H must be a number from 1 to 4" "$PINS $W = <16>;"
	"$1" zero-width "$W must be a number" "$PINS $W = <0>; $H = <2>;"
	"$1" huge-width "$W must be a number" "$PINS $W = <272>; $H = <1>;"
	"$1" text-width "$W must be a number" "$PINS $W = \"16\"; $H = <2>;"
	"$1" too-wide "$W must be at most 40" "$PINS $W = <41>; $H = <2>;"
	"$1" too-high "$H must be a number" "$PINS $W = <16>; $H = <5>;"
	"$1" one-enable 'enable-gpios must be two' "$PINS $W = <40>; $H = <4>;"
	"$1" spare-enable 'enable-gpios must be one' "$SIZE $DATA $RS $TWO"
	"$1" zero-buffer 'internal-buffer-width must' "$SIZE $PINS internal-buffer-width = <0>;"
	"$1" far-buffer 'internal-buffer-width must be at most 44' \
		"$PINS $W = <20>; $H = <4>; internal-buffer-width = <50>;"
	"$1" split-rows 'split-row needs' "$SIZE $PINS split-row;"
	"$1" split-odd 'split-row needs' "$PINS $W = <15>; $H = <1>; split-row;"
	"$1" wrong-size "$W must be 20" "$SIZE $PINS" newhaven,nhd-0220gz-fsw-gbw-l
	"$1" wrong-split 'split-row must be left out' "$PINS split-row;" newhaven,nhd-0108cz-fl-gbw
	"$1" read-no-rw 'read-back needs rw-gpios' "$SIZE $PINS read-back;"
	"$1" rom 'character-rom must be a00' "$SIZE $PINS character-rom = \"a01\";"
	"$1" empty-rom 'character-rom must be a00' "$SIZE $PINS character-rom;"
	"$1" zero-time 'instruction-time-us must' "$SIZE $PINS instruction-time-us = <0>;"
	"$1" long-clear 'clear-time-us must' "$SIZE $PINS clear-time-us = <5000000>;"
	"$1" empty-text 'boot-text must be a string' "$SIZE $PINS boot-text;"
	"$1" number-text 'halt-text must be a string' "$SIZE $PINS halt-text = <0x41424344>;"
	"$1" pwm-name 'pwm-names must' "$SIZE $PINS pwms = <&w_sim 0 1000 0>;"
	"$1" no-such-pwm 'pwms must' "$SIZE $PINS pwms = <&w_sim 7 1000 0>; pwm-names = \"contrast\";"
	"$1" pwm-period 'pwms must give' "$SIZE $PINS pwms = <&w_sim 0 0 0>; pwm-names = \"contrast\";"
	"$1" iio-name 'io-channel-names must' "$SIZE $PINS
		io-channels = <&w_sim 0>; io-channel-names = \"v0\";"
	"$1" iio-unnamed 'io-channel-names must' "$SIZE $PINS io-channels = <&w_sim 0>;"
	"$1" no-channel 'io-channels must' "$SIZE $PINS io-channel-names = \"contrast\";"
	"$1" max-volts 'contrast-max-microvolt must' "$SIZE $PINS contrast-max-microvolt = <0>;"
	"$1" vdd 'vdd-supply must' "$SIZE $PINS vdd-supply = <0x7777>;"
	"$1" v0 'contrast-supply must' "$SIZE $PINS contrast-supply = <0x7777>;"
	"$1" light 'backlight must be the phandle' "$SIZE $PINS backlight = <0x7777>;"
	"$1" light-pin 'backlight-gpios must' "$SIZE $PINS backlight-gpios = <&w_sim 8 0>;"
	"$1" two-backlights 'backlight or backlight-gpios' "$SIZE $PINS
		backlight = <0x7777>; backlight-gpios = <&w_sim 12 0>;"
	"$1" big-alias 'alias must be from lcd0 to lcd31' "$SIZE $PINS"
	"$1" big-number 'display-number must be from lcd0 to lcd31' "$SIZE $PINS display-number = <32>;"
	"$1" volts 'vdd-microvolt must' "$SIZE $PINS vdd-microvolt = <0>;"
	"$1" two-channels 'backlight-gpios must be one free GPIO, or three' "$SIZE $PINS
		backlight-gpios = <&w_sim 0 0>, <&w_sim 1 0>;"
	"$1" no-pins 'compatible, it must be on an I2C bus' "$SIZE $PINS" sitronix,st7032
	"$1" stray-pack 'backpack, it must be on an I2C or SPI bus' "$SIZE backpack = \"mjkdz\";"
	"$1" slots 'glyph-slots must' "$SIZE $PINS glyph-slots = <9>;"
	"$1" stray-leds 'led-address, it must be on an I2C bus' "$SIZE $PINS led-address = <0x62>;"
	"$1" st-rows "$H must be a number from 1 to 3" "$PINS $W = <16>; $H = <4>;" sitronix,st7036
	"$1" ks-width "$W must be at most 20" "$PINS $W = <24>; $H = <4>;" samsung,ks0073
}

# each_client COMMAND: runs COMMAND ADDRESS MESSAGE PROPERTIES [COMPATIBLE].
each_client() {
	"$1" 10 'backpack must be pcf8574,' "$SIZE backpack = \"piface\";"
	"$1" 11 'backpack must be pcf8574,' "$SIZE backpack;"
	"$1" 12 'rs-gpios must be left out' "$SIZE $RS"
	"$1" 13 'rs-pin must be a number from 0 to 7' "$SIZE rs-pin = <8>;"
	"$1" 14 'data-pins must be four numbers' "$SIZE data-pins = <4 5 6>;"
	"$1" 15 'enable-pins must be one or two' "$SIZE enable-pins = <1 2 3>;"
	"$1" 16 'rs-pin and enable-pins are both on port bit 2' "$SIZE rs-pin = <2>;"
	"$1" 17 'read-back needs R/W' "$SIZE backpack = \"adafruit\"; read-back;"
	"$1" 18 'read-back needs R/W' "$SIZE rw-grounded; read-back;"
	"$1" 19 'enable-pins, or those of the backpack, must be two' "$W = <40>; $H = <4>;"
	"$1" 1a 'backpack, must be one' "$SIZE backpack = \"pcf8574-40x4\";"
	"$1" 1b 'backpack must be left out' "$SIZE backpack = \"pcf8574\";" i-core,aip31068
	"$1" 1c 'read-back must be left out' "$SIZE read-back;" sitronix,st7036
	"$1" 1d "$H must be a number from 1 to 2" "$W = <16>; $H = <3>;" sitronix,st7032
	"$1" 1e "$W must be at most 20" "$W = <40>; $H = <4>;" i-core,aip31068
	"$1" 1f 'nothing answers, and must-answer' "$SIZE must-answer;"
	"$1" 20 'nothing answers, and must-answer' "$SIZE must-answer;" i-core,aip31068
	"$1" 21 'a key and rs-pin are both on port bit 4' "$SIZE backpack = \"plate\"; rs-pin = <4>;"
	"$1" 22 'led-chip must be' "$SIZE led-address = <0x62>; led-chip = \"neon\";"
	"$1" 23 'led-address must be from' "$SIZE led-chip = \"sn3193\";"
	"$1" 24 'led-address must be free' "$SIZE led-address = <0x10>;"
	"$1" 25 'backlight must be left out' "$SIZE led-address = <0x62>; backlight = <0x7777>;"
}

print_client() {
	print_node "display@$1" "" "reg = <0x$1>; $3" "${4-}"
}

print_node() {
	echo "$1 { compatible = \"${4:-hit,hd44780u}\"; $3 };"
}

tree() {
	sim w '#pwm-cells = <3>; #io-channel-cells = <1>;'
	each print_node
	print_node no-such-pin "" "$SIZE $DATA $EN rs-gpios = <&w_sim 99 0>;"
	# These regulators are named "vdd", which the wrong node "vdd" must not fall for.
	panel dead_vdd 16x2 4 'vdd-supply = <&dead_vdd_vdd>;
		pwms = <&dead_vdd_sim 0 50000 0>; pwm-names = "contrast";' "$(parts dead_vdd)"
	panel dead_v0 16x2 4 'vdd-supply = <&dead_v0_vdd>; contrast-supply = <&dead_v0_v0>;' \
		"$(parts dead_v0)"
	module bus 16x2 pcf8574 'display-number = <2>;' "$(each_client print_client)"
	panel unnamed 16x2 4
	panel late 16x2 i2c
	panel zero 16x2 4
	panel seven 16x2 4
	COMPATIBLE=hit,hd44780 panel wide 40x2 4 | sed 's/width-chars = <40>/width-chars = <64>/'
	COMPATIBLE=hit,hd44780 panel narrow 16x2 4 'internal-buffer-width = <8>;'
	echo 'aliases { lcd0 = "/zero"; lcd7 = "/seven"; lcd32 = "/big-alias"; lcd1 = "/w-sim";
		lcd8 = "/dead_vdd"; lcd9 = "/dead_v0"; };'
}

check_node() {
	grep "gpiolcd $1: " /tmp/log | grep -v 'failed with error' >/tmp/said
	has "the node $1 gets '$2'" "$2" "$(cat /tmp/said)"
	is "the node $1 fails, with one message" "1 unbound" \
		"$(wc -l </tmp/said) $([ -e "$DRIVER/$1" ] || echo unbound)"
}

check_client() {
	DRIVER=/sys/bus/i2c/drivers/gpiolcd check_node "$bus-00$1" "$2"
}

# dead_supply NODE MESSAGE
dead_supply() {
	use "$1"
	unbind
	inject supply-down
	# Linux 5.10 does not pass a probe's error on.
	[ "$KERNEL" = oldest ] && error=ENODEV || error=EIO
	is "$1: the bind fails" "$error;" "$(lcdio -w "$DRIVER/bind" "write:$1")"
	dmesg >/tmp/log
	check_node "$@"
	is "$1: no device, pin or voltage is left" "0 -1 -1" \
		"$(ls -d "$SYS" "$DEV" 2>/dev/null)$(pins_of "$1")$(seen powered pwm0_permille regulator_uv)"
	inject heal
	bind_again
	shows "$1: with the supply back, the display binds" "bound|" bound
	is "$1: and has its pins" 7 "$(pins_of "$1" | wc -l)"
}

# The empty line between two chips is missing where the kernel's buffer happens to end.
pins_of() {
	awk -v chip=" $1-sim" '/^gpiochip/ { ours = index($0, chip) } ours && /\|/' /sys/kernel/debug/gpio
}

failed_probes() {
	dmesg >/tmp/log
	each check_node
	bus=$(echo /sys/bus/platform/devices/bus-sim/i2c-*)
	bus=${bus##*-}
	each_client check_client
	is "no failed probe keeps a pin" "" "$(pins_of w)"
	dead_supply dead_vdd 'vdd-supply did not switch on'
	dead_supply dead_v0 'the contrast regulator refuses'
}

run() {
	if [ "$KERNEL" = debug ]; then
		load
		failed_probes
		unloads_without_a_leak
		return
	fi

	insmod /modules/gpiolcd.ko
	is "without its GPIOs, no display binds" "" "$(ls /sys/class/gpiolcd)"
	insmod /modules/gpiolcd-sim.ko
	sleep 1
	failed_probes
	# To gpiolib, such a line may yet come with another bank of the same chip.
	has "a line that the chip lacks defers, and names the property" "rs-gpios must be" \
		"$(grep no-such-pin /sys/kernel/debug/devices_deferred)"

	use unnamed
	shows "a GPIO chip that loads late ends in a working display" "late|" 'late'
	is "the displays without alias get the lowest numbers that are not promised" "lcd1 lcd3 lcd4" "$(
		cd /sys/bus/platform/devices && for node in unnamed wide narrow; do ls $node/gpiolcd; done |
			sort | xargs)"
	use zero
	is "alias lcd0" /dev/lcd0 "$DEV"
	is "device is the platform device" /sys/devices/platform/zero "$(realpath "$SYS/device")"
	printf 'misc' >/dev/lcd
	is "/dev/lcd leads to lcd0, on minor 156" "misc| 10:156" \
		"$(shown) $(cat /sys/class/misc/lcd/dev)"
	use bus
	is "display-number, which others leave free" /dev/lcd2 "$DEV"
	use seven
	is "alias lcd7" /dev/lcd7 "$DEV"

	is "the backpack waits for its expander" "" "$(ls "$DRIVER/late" 2>/dev/null)"
	insmod /modules/gpio-pcf857x.ko
	sleep 1
	use late
	shows "an expander that loads late ends in a working display" "later|" 'later'

	use wide
	is "an in-tree node wider than the controller works, as far as it can" 40x2 "$(get geometry)"
	use narrow
	shows "and one wider than its buffer" "01234567|89" '0123456789'
}
