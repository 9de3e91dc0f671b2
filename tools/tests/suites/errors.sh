# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Changes that are refused, time out or come late; suspend with a signal; a multiplexer that goes.
KERNELS="main arm"
SLOW_CASES="multiplexer debug:multiplexer"
CASES=.
LOGLEVEL=2
SHIFT=3

tree() {
	if [ "$CASE" = multiplexer ]; then
		echo 'top-sim { compatible = "gpiolcd,sim-backpack"; address = <0x3f>; multiplexer = <0x70>;
			#address-cells = <1>; #size-cells = <0>;
			mux@70 { compatible = "nxp,pca9548"; reg = <0x70>; }; };
			left-sim { compatible = "gpiolcd,sim-backpack"; behind = "top-sim"; channel = <2>; };'
		return
	fi
	# Devices are suspended from the last to the first.
	panel first 16x2 8 '' 'can-sleep;'
	sim light 'can-sleep;'
	panel slow 16x2 8 "$(gpios light backlight 12)" 'can-sleep;'
	panel supplied 16x2 4 'contrast-supply = <&supplied_v0>;' "$(parts supplied)"
	panel booster 16x2-st7036 4 'contrast-supply = <&booster_v0>;' "$(parts booster)"
	panel large 20x4 4
}

use_light() {
	SIM=/sys/kernel/debug/gpiolcd-sim/light-sim
}

refused_model() {
	use supplied
	settle
	inject fail-call 1
	refuses model EIO nhd-0216sz-nsw-bbw-3v
	store contrast 80
	is "after a refused model, the contrast has the old model's scale" 500000 "$(seen regulator_uv)"

	inject fail-call 1
	refuses contrast_source EIO none

	inject hang
	is "a change of model times out" "ETIMEDOUT;" "$(store model nhd-0108cz-fl-gbw)"
	store geometry 12x2
	inject heal
	sleep 1
	is "it is undone when the regulator returns, and a newer geometry stays" \
		"hd44780u 12x2 80 500000" "$(get model) $(get geometry) $(get contrast) $(seen regulator_uv)"

	store model nhd-0216sz-nsw-bbw-3v
	inject hang
	store model hd44780 &
	sleep 0.1
	store geometry 12x2
	inject heal
	wait
	is "a model with no size keeps a geometry that was set while it waited" "hd44780 12x2" \
		"$(get model) $(get geometry)"
}

failed_backlight() {
	use slow
	store backlight_timeout 2
	sleep 3
	use_light
	inject fail-call 1 3
	for second in 1 2 3 4 5 6 7 8; do
		put '\f%s' "$second"
		sleep 0.3
	done
	is "a backlight that fails to wake is tried again, while text keeps coming" "0 1" \
		"$(seen calls_failed led)"
	store backlight_timeout 0
}

# The hundredths of a second that a change of size takes with $1 pop-ups full of marquees.
resizing_takes() {
	for popup in $(seq "$1"); do
		eval "exec $((popup + 20))>$DEV"
		printf '\033[=1p%s\n' "$marquees" >&$((popup + 20))
	done
	read -r start _ </proc/uptime
	store geometry 19x4
	read -r end _ </proc/uptime
	echo $((${end%.*}${end#*.} - ${start%.*}${start#*.}))
}

many_popups() {
	use large
	store scroll_step_ms 60000
	store line1 'да, бы.............. съешь же ещё этих мягких французских булок'
	store geometry 19x4
	expected=$(cells 1 1 19)

	marquees=$(for place in 1\;1 1\;11 2\;1 2\;11 3\;1 3\;11 4\;1 4\;11; do
		printf '\033[=%s;3;1w%s\n' "$place" "$(repeat 4 'ж......ф....')"
	done)
	within "a change of size takes no longer for pop-ups that are hidden" 1 \
		$((2 * $(resizing_takes 1))) "$(resizing_takes 8)"
	settle
	is "a marquee that was hidden meanwhile gets the same fallback" "$expected" "$(cells 1 1 19)"
	store line1 ""
}

sleep_for() {
	echo +"$1" >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
}

killed_in_suspend() {
	use slow
	fresh
	echo 10000 >"$SIM/latency_us"
	echo +6 >/sys/class/rtc/rtc0/wakealarm
	is "the task that suspends is killed" status=142 \
		"$(outcome lcdio -n "$DEV" "write:$(repeat 32 x)" alarm:200 suspend | grep status)"
	echo 0 >"$SIM/latency_us"
	settle
	is "all the same, pending text is sent before the sleep, and again after it" 64 \
		"$(seen ddram_writes)"

	inject zero
	echo 10000 >"$SIM/latency_us"
	lcdio -n "$DEV" "write:$(printf '\f')$(repeat 32 y)"
	lcdio -w "$DRIVER/unbind" alarm:100 "write:$DEVICE" || true
	is "and so it is before an unbind whose task is killed" "$(repeat 16 y)|$(repeat 16 y)" "$(shown)"
	echo 0 >"$SIM/latency_us"
	bind_again
}

late_resume() {
	events=/sys/kernel/tracing/events
	[ -d $events ] || mount -t tracefs none /sys/kernel/tracing
	use slow
	settle
	# Only the trace has the line's global number on every kernel.
	echo 1 >$events/gpio/gpio_value/enable
	store backlight 0 && store backlight 100
	echo 0 >$events/enable
	line=$(awk '/gpio_value.* set / { line = $(NF - 2) } END { print line }' /sys/kernel/tracing/trace)
	: >/sys/kernel/tracing/trace
	echo 200000 >"$SIM/latency_us"
	sleep_for 5
	# The resume has timed out. It ends while the next suspend waits for another display.
	use first
	inject hang
	lcdio -n "$DEV" write:x
	echo 1 | tee $events/power/suspend_resume/enable $events/gpio/gpio_value/enable >/dev/null
	sleep_for 8
	echo 0 >$events/enable
	inject heal
	is "a resume that ends during the next suspend leaves the backlight off" 0 \
		"$(awk '/machine_suspend/ { print level; exit } /gpio_value/ && $(NF - 2) == '"$line"' {
			level = $NF }' /sys/kernel/tracing/trace)"
	use slow
	echo 0 >"$SIM/latency_us"
	sleep 2
	use_light
	is "until that one resumes" 1 "$(seen led)"
}

attached() {
	for channel in /sys/bus/i2c/devices/*-0070/channel-2; do
		bus=$(readlink "$channel")
	done
	lcdctl attach --i2c --bus "${bus##*-}" --address 0x27 --backpack pcf8574 --size 16x2 \
		>/dev/null 2>&1
}

clients() {
	find /sys/bus/i2c/devices -name '*-0027' | wc -l
}

multiplexer() {
	modprobe -a i2c-mux-pca954x i2c-dev
	driver=/sys/bus/i2c/drivers/pca954x
	mux=$(basename "$driver"/*-0070)
	attached
	display=$(basename /sys/bus/i2c/devices/*-0027/gpiolcd/*)
	succeeds "an attached client is one of those that the adapter removes under its lock" \
		lcdio -w "$channel/delete_device" write:0x27
	sleep 1
	lcdctl detach -d "$display" >/dev/null 2>&1 || true
	for round in 1 2; do
		attached
		echo "$mux" >"$driver/unbind" &
		lcdctl detach -d "$display" >/dev/null 2>&1 || true
		wait
		is "round $round: a detach and the removal of the multiplexer leave no client" 0 "$(clients)"
		echo "$mux" >"$driver/bind"
	done
}

run() {
	load
	if [ "$CASE" = multiplexer ]; then
		multiplexer
		return
	fi
	refused_model
	failed_backlight
	many_popups
	killed_in_suspend
	late_resume

	use booster
	settle
	inject supply-down
	refuses model EIO hd44780
	inject heal
}
