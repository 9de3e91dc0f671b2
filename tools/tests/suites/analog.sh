# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Contrast, backlight and power, with their frameworks and without, I2C included; and suspend.
KERNELS="main arm bare"
SLOW_CASES=.

pwm() {
	echo "pwms = <&${1}_sim 0 50000 ${2:-0}>; pwm-names = \"contrast\";"
}

tree() {
	panel all nhd-0220gz-fsw-gbw-l 4 "$(pwm all) backlight = <&dimmer>;
		io-channels = <&all_sim 0>; io-channel-names = \"contrast\";
		contrast-supply = <&all_v0>; $([ "$KERNEL" = bare ] || echo 'vdd-supply = <&all_vdd>;')" \
		"$(parts all)"
	echo 'dimmer: dimmer { compatible = "pwm-backlight"; pwms = <&all_sim 1 50000 0>;
		brightness-levels = <0 200>; num-interpolated-steps = <200>;
		default-brightness-level = <120>; };'
	panel warm nhd-0116gz-fso-fbw 4 "$(pwm warm) contrast-max-microvolt = <5000000>;
		io-channels = <&warm_sim 1>; io-channel-names = \"temperature\";" \
		'#pwm-cells = <3>; #io-channel-cells = <1>;'
	panel high 16x2 4 "$(gpios high backlight 12) $(pwm high 1)" '#pwm-cells = <3>;'
	panel low 16x2 4 'backlight-gpios = <&low_sim 12 1>;'
	if [ "$KERNEL" != bare ]; then
		panel pack 16x2 i2c "$(gpios pack backlight 3)"
		module client 16x2 adafruit
		module native 16x2-st7032 native
	fi
	panel plain 16x2 4
}

v0() {
	seen pwm0_permille dac_uv regulator_uv
}

contrast() {
	use all
	is "the PWM gives the datasheet's 0.5 V, from 3.3 V" "pwm 80 152 -1 -1" \
		"$(get contrast_source) $(get contrast) $(v0)"
	for step in "0 758" "50 379" "100 0" "80 152"; do
		store contrast "${step% *}"
		is "contrast ${step% *}: darker is a lower duty" "$step" \
			"$(get contrast) $(seen pwm0_permille)"
	done
	refuses contrast EINVAL 101 -1 dark ""

	store contrast_source dac
	is "the DAC takes over from the PWM" -1 "$(seen pwm0_permille)"
	within "at 0.5 V" 499000 501000 "$(seen dac_uv)"
	store contrast 0
	within "and follows the contrast" 2499000 2501000 "$(seen dac_uv)"
	store contrast_source regulator
	is "the regulator takes over from the DAC" "-1 0 2500000" "$(v0)"
	store contrast 100
	is "and goes as near to 0 V as it can" "-1 0 25000" "$(v0)"
	store model nhd-0108cz-fl-gbw
	is "a module sets its own voltage" "76 600000" "$(get contrast) $(seen regulator_uv)"
	store contrast_source none
	is "none drives nothing" "none -1 0 -1" "$(get contrast_source) $(v0)"
	refuses contrast_source EINVAL pot ""
	store contrast_source pwm
	store model nhd-0220gz-fsw-gbw-l

	use high
	is "an inverted PWM" 848 "$(seen pwm0_permille)"
	refuses contrast_source EOPNOTSUPP dac regulator
	store model nhd-0216sz-nsw-bbw-3v
	is "the 3 V module wants V0 at ground" "100 1000" "$(get contrast) $(seen pwm0_permille)"

	use warm
	for step in "25000 100" "0 0" "12500 50" "50000 140" "37500 120" "-20000 0" "70000 140"; do
		inject temperature "${step% *}"
		sleep 11
		is "at ${step% *} millidegrees, V0 follows the curve" "${step#* } 80" \
			"$(seen pwm0_permille) $(get contrast)"
	done
}

switched_light() {
	use "$1"
	is "the $1 backlight is on at first" "$2 100" "$(seen led) $(get backlight)"
	store backlight 0
	put '\ftext'
	is "off stays off when text is written" "$3 0 text|" "$(seen led) $(get backlight) $(shown)"
	store backlight 1
	is "it is on above 0" "$2 1" "$(seen led) $(get backlight)"
	refuses backlight EINVAL 101 -1 on

	[ "$KERNEL" != bare ] || return 0
	class=/sys/class/backlight/${DEV##*/}
	is "the class knows that" 1 "$(cat "$class/brightness")"
	echo 0 >"$class/brightness"
	put more
	is "and can turn it off" "$3 0" "$(seen led) $(get backlight)"
}

dimmed_light() {
	use all
	is "a dimmable backlight starts at its default" "60 600" "$(get backlight) $(seen pwm1_permille)"
	store backlight 25
	is "and dims" "25 250 50" \
		"$(get backlight) $(seen pwm1_permille) $(cat /sys/class/backlight/dimmer/brightness)"
	put '\033[L-text'
	within "off stays off" -1 0 "$(seen pwm1_permille)"
	put '\033[L+'
	is "on is as bright as before" 250 "$(seen pwm1_permille)"
	echo 80 >/sys/class/backlight/dimmer/brightness
	is "a change through the class shows" 40 "$(get backlight)"
}

suspend_and_resume() {
	echo +3 >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
	sleep 1
}

sleep_and_wake() {
	for node in all high pack client native; do
		use "$node"
		[ "$node" = native ] || store backlight 30
		put '\033c\033[LG1001f001f001f001f;żółć \001\nrow\033[?25h\033[LB'
		[ "$(get contrast_source)" = none ] || store contrast 63
		inject zero
		look >"/tmp/$node"
	done
	use low
	store backlight 0
	suspend_and_resume

	for node in all high pack client native; do
		use "$node"
		is "resume restores text, glyphs, cursor, contrast and backlight of $node" \
			"$(cat "/tmp/$node")" "$(look)"
		is "to a panel that was cold" "1 0" "$(seen clears breaches)"
	done
	use low
	is "a backlight that was off stays off" 1 "$(seen led)"
}

wake_without_power() {
	use all
	inject supply-down
	suspend_and_resume
	is "if vdd-supply fails at resume, a write gets ENODEV" "ENODEV;" "$(lcdio "$DEV" write:x)"
	is "the panel gets no voltage" "0 -1" "$(seen powered pwm0_permille)"
	within "and no backlight" -1 0 "$(seen pwm1_permille)"
	inject heal
	inject zero
	suspend_and_resume
	is "nor does the next resume start it" "0 0" "$(seen powered pulses)"
	unbind
	bind_again
	shows "until the display is bound again" "back|" back
}

without_frameworks() {
	use all
	shows "without the frameworks, the text still shows" "bare|" bare
	refuses contrast EOPNOTSUPP 50
	refuses contrast_source EOPNOTSUPP pwm dac regulator
	refuses backlight EOPNOTSUPP 50
	is "this kernel really lacks them" "" \
		"$(ls -d /sys/class/pwm /sys/bus/iio /sys/class/regulator /sys/class/backlight \
			/sys/bus/i2c 2>/dev/null)"
}

run() {
	load
	# The driver core waits ten seconds for suppliers that have no driver.
	sleep 12
	use plain
	refuses contrast EOPNOTSUPP 50
	refuses backlight EOPNOTSUPP 50
	is "nothing is wired" none "$(get contrast_source)"
	switched_light high 1 0
	switched_light low 0 1

	if [ "$KERNEL" = bare ]; then
		without_frameworks
		return
	fi
	switched_light pack 1 0
	contrast
	dimmed_light
	sleep_and_wake
	wake_without_power

	use all
	is "vdd-supply powers the panel" 1 "$(seen powered)"
	unbind
	is "until it is unbound" "0 -1" "$(seen powered pwm0_permille)"
}
