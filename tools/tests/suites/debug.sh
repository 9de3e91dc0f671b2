# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Under KASAN, UBSAN, lockdep and kmemleak, on two CPUs: races, and probes that fail.
KERNELS=debug
# slow/probes.sh has the case "probes", which fails every single allocation.
CASES=stress
LOGLEVEL=3

tree() {
	panel full 20x4 4 "$(gpios full backlight 12) halt-text = \"Bye\";
		vdd-supply = <&full_vdd>; contrast-supply = <&full_v0>;
		pwms = <&full_sim 0 50000 0>; pwm-names = \"contrast\";
		io-channels = <&full_sim 0>, <&full_sim 1>;
		io-channel-names = \"contrast\", \"temperature\";" "$(parts full)"
	[ "$CASE" != stress ] || panel sighted 20x4 8 'read-back;'
	[ "$CASE" != stress ] || panel pack 20x4 i2c "$(gpios pack backlight 3)"
	echo 'aliases { lcd0 = "/full"; lcd1 = "/sighted"; lcd2 = "/pack"; };'
}

# under_stress NODE REBINDS
under_stress() {
	use "$1"
	read -r writes reads ioctls stores rebinds orphans torn errors <<-END
		$(stress "$1" "$2")
	END
	echo "# $1: $writes writes, $reads reads, $ioctls ioctls, $stores stores, $rebinds rebinds"
	is "$1: no write is torn, and no call fails but with ENODEV" "0 0" "$torn $errors"
	is "$1: every unbind found ten files open, and each of those got ENODEV" \
		"$2 $(($2 * 10))" "$rebinds $orphans"
	store refresh_ms 0
	store geometry 20x4
	put '\033cstill\nworks'
	is "$1: it still works, and never broke the timing" "still|works|| 0" "$(glass) $(seen breaches)"
}

failing_probes() {
	echo 0 >/sys/kernel/debug/failslab/verbose
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	use full
	unbind
	read -r nth refused left <<-END
		$(probes full "$1" "$SYS" /dev/lcd0 /dev/lcd /sys/class/backlight/lcd0)
	END
	within "$nth allocations of probe, one in $1, were failed in turn" $((300 / $1)) 9999 "$nth"
	within "and $refused of those failed the probe" $((100 / $1)) "$nth" "$refused"
	is "none left a device, a pin or the power behind" "0 0 -1 -1" \
		"$left$(grep '|' /sys/kernel/debug/gpio) $(seen powered pwm0_permille regulator_uv)"
	bind_again
	shows "after which the display binds" "bound|||" bound
}

run() {
	load
	is "two CPUs and lockdep" "2 1" "$(nproc) $(awk '/debug_locks/ { print $2 }' /proc/lockdep_stats)"
	if [ "$CASE" != stress ]; then
		failing_probes 1
	else
		under_stress full 3
		under_stress sighted 1
		under_stress pack 1
		echo +5 >/sys/class/rtc/rtc0/wakealarm
		succeeds "suspend" sh -c 'echo freeze >/sys/power/state'
		echo sighted >"$DRIVER/unbind"
		echo pack >"$DRIVER/unbind"
		failing_probes 29
	fi
	unloads_without_a_leak
}
