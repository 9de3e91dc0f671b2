# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The keys and backlights of the plates, the LED chips of modules, and a PWM on any backlight.
KERNELS="main arm debian"
SLOW_CASES=.
LOGLEVEL=2
SHIFT=2

# lit NAME CHIP ADDRESS [DISPLAY-PROPERTIES]
lit() {
	module "$1" 16x2-aip31068 native "led-address = <0x$3>; ${4-}" \
		"led-address = <0x$3>; led-chip = \"$2\";"
}

pwm() {
	echo "pwms = <&$1_sim 1 50000 0>; pwm-names = \"backlight\";"
}

tree() {
	module plate 16x2 plate
	module clone 16x2 sainsmart 'display-number = <1>;'
	module piface 16x2 piface
	module adafruit 16x2 adafruit
	lit grove4 pca9633 62
	lit waveshare pca9633 60
	lit grove5 sgm31323 30
	lit dfrobot dfr0464 2d
	lit plain sn3193 6b
	lit moved sgm31323 62 'led-chip = "sgm31323";'
	module absent 16x2-aip31068 native 'led-address = <0x62>;'
	panel wires 16x2 4 "$(pwm wires)" '#pwm-cells = <3>;'
	module pack 16x2 pcf8574 "$(pwm pack)" '#pwm-cells = <3>;'
	panel both 16x2 4 'pwms = <&both_sim 0 50000 0>, <&both_sim 1 50000 0>;
		pwm-names = "contrast", "backlight";' '#pwm-cells = <3>;'
}

repair() {
	store refresh_ms 1000
	sleep 1.2
	store refresh_ms 0
	settle
	sleep 0.1
}

bounce() {
	for _ in 1 2 3; do
		inject press 1
		inject press 0
	done
	hold 1 0
}

wait_for_a_poll() {
	transfers=$(seen transfers)
	until [ "$(seen transfers)" -gt "$transfers" ]; do :; done
}

# A press that one poll sees, and the next does not. It starts just after a poll, so that none
# can pass uncounted.
glitch() {
	wait_for_a_poll
	inject press 1
	wait_for_a_poll
	hold 0
}

# after COMMAND: nothing is pressed, and the chip gets that fault.
after() {
	sleep 0.1
	inject "$1"
	sleep 0.3
	put '\fmore text' 2>/dev/null
	sleep 0.3
}

# keys NODE NAME EVENTS MASK...
keys() {
	use "$1"
	name=$2 events=$3
	shift 3
	is "$NODE: the keys have their name" "$name" "$(cat "$SYS"/input*/name)"
	is "$NODE: and their codes" "$events" "$(key_events hold "$@" 0)"
	first=${events%%:*}
	is "$NODE: a key that bounces is pressed once" "$first:1 $first:0" "$(key_events bounce)"
	is "$NODE: a glitch is no key" "" "$(key_events glitch)"

	sleep 0.1
	inject zero
	sleep 1
	is "$NODE: with nobody listening, the bus is idle" 0 "$(seen transfers)"
	store backlight_timeout 1
	sleep 1.5
	dark=$(seen led)
	hold 1 0
	is "$NODE: but a key is watched for while it can wake the backlight" "0 1" "$dark $(seen led)"
	store backlight_timeout 0

	is "$NODE: a chip that does not answer reports no key" "" "$(key_events after bus-down)"
	inject heal
	repair
	is "$NODE: nor does one that has restarted" "" "$(key_events after replug)"
	repair
	is "$NODE: after the repair, text, backlight and keys are back" "more text| 1 $first:1 $first:0" \
		"$(shown) $(seen led) $(key_events hold 1 0)"
}

colors() {
	use plate
	for step in "red 100" "green 010" "blue 001" "yellow 110" "cyan 011" "magenta 101"; do
		store color "${step% *}"
		is "a plate can be ${step% *}" "$step" "$(get color) $(seen rgb)"
	done
	refuses color EINVAL '#ff8000'
	inject replug
	repair
	is "and is again after a power loss" 101 "$(seen rgb)"
}

# mixes NODE HALF ORANGE
mixes() {
	use "$1"
	is "$1 starts white" "white ff:ff:ff:00" "$(get color) $(seen led_chip)"
	store backlight 50
	is "$1 dims" "$2" "$(seen led_chip)"
	store backlight 100
	store color blue
	is "$1 can be blue" "blue 00:00:ff:00" "$(get color) $(seen led_chip)"
	store color '#FF8000'
	is "$1 mixes" "#ff8000 $3" "$(get color) $(seen led_chip)"
	inject zero
	repair
	is "$1: a repair pass does not put its backlight out" "0 $3" "$(seen led_resets led_chip)"
	inject replug
	repair
	is "$1: its colour is back after a power loss" "$3" "$(seen led_chip)"
	store backlight 0
	is "$1 goes dark" 00:00:00:00 "$(seen led_chip)"
}

led_chips() {
	for node in grove4 waveshare dfrobot; do
		mixes $node 80:80:80:00 ff:80:00:00
	done
	for node in grove5 moved; do
		mixes $node 7f:7f:7f:00 ff:7f:00:00
	done
	refuses color EINVAL '#ff80' '#ff8000a' '#gg8000' ff8000
	store backlight 100
	lcdctl -d "$DEV" save /tmp/saved >/dev/null
	store color red
	lcdctl -d "$DEV" restore /tmp/saved
	is "a mixed colour is saved" '#ff8000' "$(get color)"
	store backlight_timeout 1
	sleep 1.5
	store color green
	is "a colour does not light a sleeping backlight" 00:00:00:00 "$(seen led_chip)"

	use plain
	is "an SN3193 drives its LED with 10 mA, as the module's maker does" 10000 \
		"$(seen led_current_ua)"
	store backlight 25
	inject replug
	repair
	is "a backlight of one colour dims, comes back, and has no color" 40:00:00:00 \
		"$(seen led_chip)$(ls "$SYS/color" 2>/dev/null)"
	unbind
	is "and goes out with its display" 00:00:00:00 "$(seen led_chip)"
	use absent
	shows "text does not wait for a backlight that does not answer" "text|" text
	is "which says so when it is set" "EIO;" "$(store backlight 10)"
}

pwms() {
	for node in wires both pack; do
		use $node
		full=$(seen pwm1_permille)
		store backlight 20
		is "$node: a PWM dims the backlight" "1000 200" "$full $(seen pwm1_permille)"
	done
	has "which is an ability" "backlight, dimming" "$(lcdctl -d "$DEV" info)"
	lit=$(seen led)
	store backlight 0
	is "the backpack's own switch follows it" "1 0 -1" "$lit $(seen led pwm1_permille)"
	use both
	within "the contrast has the other PWM" 100 200 "$(seen pwm0_permille)"
}

# The makers' own software only works with the IOCON that the chip has after power-up.
unbinding() {
	for node in plate piface adafruit; do
		use $node
		put '\flast text'
		inject zero
		settings=$(seen iocon)
		unbind
		is "$node: unbinding puts IOCON back, keeps the text and turns the backlight off" \
			"changed 0 last text| 0 0" "$([ $((0x$settings)) = 0 ] || echo changed) $((
				0x$(seen iocon))) $(shown) $(seen led breaches)"
	done
}

run() {
	modprobe evdev
	load
	keys plate gpiolcd-keys "353:1 353:0 106:1 106:0 108:1 108:0 103:1 103:0 105:1 105:0" 1 2 4 8 16
	keys clone gpiolcd-second-keys "353:1 353:0" 1
	keys piface gpiolcd-keys "256:1 256:0 260:1 260:0 353:1 353:0 105:1 105:0 106:1 106:0" \
		1 16 32 64 128
	colors
	led_chips
	pwms
	unbinding
	is "no other driver was needed" "" "$(lsmod | grep 'mcp23\|74x164\|pca963x\|led_bl\|gpio_keys')"
}
