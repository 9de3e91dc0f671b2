# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# A display must not hold up its machine: buses that hang, time out or are slow.
KERNELS="main arm"
CASES=reboot
SLOW_CASES="running main:slow"
LOGLEVEL=2
SHIFT=2

tree() {
	module pack 16x2 pcf8574 'read-back;'
	module plate 16x2 plate
	module lit 16x2-aip31068 native 'led-address = <0x62>;' 'led-address = <0x62>;'
	module spi 16x2 piface
	panel lines 16x2 4 "$(gpios lines backlight 12)" 'can-sleep;'
	[ "$CASE" != slow ] || module big 20x4 pcf8574 'read-back;'
	[ "$CASE" = running ] || return 0
	module wide 40x4 pcf8574-40x4
	panel direct 16x2 4
}

# The VM's own clock, in hundredths of a second.
now() {
	read -r seconds _ </proc/uptime
	echo $((${seconds%.*} * 100 + 1${seconds#*.} - 100))
}

# takes NAME LEAST MOST OUTPUT COMMAND...: it prints that, within so many hundredths of a second.
takes() {
	takes_name=$1 least=$2 most=$3 output=$4
	shift 4
	start=$(now)
	rm -f /tmp/end
	# In the background, so that a command that never returns fails only its own check.
	{
		"$@" >/tmp/output 2>&1
		now >/tmp/end
	} &
	until [ -s /tmp/end ] || [ $(($(now) - start)) -gt "$most" ]; do
		sleep 0.25
	done
	is "$takes_name" "$output" "$(cat /tmp/output)"
	within "$takes_name, in time" "$least" "$most" \
		$(($(cat /tmp/end 2>/dev/null || now) - start))
}

suspend() {
	echo +"$1" >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
}

timing_out() {
	use "$1"
	store backlight_timeout 1
	sleep 2
	inject time-out 1000
	takes "$1: a write that wakes the backlight does not wait for a bus that times out" 0 10 "" \
		lcdio -n "$DEV" write:awake "write:$(printf '\033[L-\033[L+\033[L*')" close
	inject heal
	sleep 2
	store backlight_timeout 0
}

hanging() {
	use "$1"
	put '\fbefore'
	inject hang
	takes "$1: on a hung bus, a write succeeds and fsync times out" 200 250 "ETIMEDOUT;" \
		lcdio -n "$DEV" "write:$(printf '\f')during" fsync
	takes "$1: so does close, without another long wait" 0 50 "ETIMEDOUT;" \
		lcdio "$DEV" 'write: it' close
	takes "$1: and a status row" 0 50 "ETIMEDOUT;" store line2 row
	takes "$1: and the backlight" 0 250 "ETIMEDOUT;" store backlight 0
	takes "$1: and its class" 0 250 "ETIMEDOUT;" \
		lcdio -w "/sys/class/backlight/${DEV##*/}/brightness" write:1
	inject heal
	sleep 0.5
	is "$1: when the bus returns, so does the display" "during it|row" "$(settle && shown)"
}

kill_a_writer() {
	lcdio "$DEV" write:x fsync &
	sleep 0.2
	kill -9 $!
	wait
}

waiting_tasks() {
	use pack
	inject hang
	takes "a writer that is killed while it waits dies at once" 20 50 "" kill_a_writer
	inject heal
	settle

	inject hang
	store self_test 1 >/tmp/self-test &
	sleep 0.2
	takes "a write does not wait for a self-test that hangs" 0 10 "" lcdio -n "$DEV" write:y close
	takes "reading the panel's memory times out" 0 250 "ETIMEDOUT;" lcdio "$DEV" read-ram:0,0,0,1
	sleep 0.5
	is "and so has the self-test" "ETIMEDOUT;" "$(cat /tmp/self-test)"
	inject heal
	sleep 3
	shows "after which the display works" "works|" works
}

suspending() {
	use plate
	put '\fbefore'
	# The keys are polled while they could wake the backlight.
	store backlight_timeout 100
	inject hang
	sleep 0.1
	takes "a hung bus does not fail a suspend" 0 2000 "" suspend 12
	lcdio -n "$DEV" "write:$(printf '\f')after"
	inject heal
	sleep 1
	is "and the display resumes when the bus returns" "after| 1" "$(settle && shown) $(seen led)"
	store backlight_timeout 0
}

slow_bus() {
	use wide
	settle
	echo 300000 >"$SIM/latency_us"
	takes "a slow bus that makes progress is not cut short" 210 3000 "" \
		lcdio "$DEV" "write:$(printf '\f')$(repeat 160 x)" fsync
	echo 0 >"$SIM/latency_us"
	is "and shows all of the text" "$(repeat 3 "$(repeat 40 x)|")$(repeat 40 x)" "$(shown)"
}

# The bus is known to have failed here, which is when an ioctl tries it again.
non_blocking_ioctls() {
	use pack
	put '\fbefore'
	inject ddram 0 1
	is "with O_NONBLOCK, a reset and a memory read wait for a working bus" "before;62;" \
		"$(lcdio -n "$DEV" reset shown read-ram:0,0,0,1)"
	inject time-out 1000
	is "an ioctl reports a bus that times out" "EIO;EIO;" "$(lcdio "$DEV" write:x fsync home)"
	takes "but with O_NONBLOCK it does not wait for that" 0 10 "lit;" lcdio -n "$DEV" clear home \
		set-cursor:1,0 set-glyph:0,1 release-glyph:0 set-mode:1 shift:0,1 set-font:0 wake \
		write:after close
	inject heal
	sleep 2
	is "and its change shows when the bus is back" "  after|" "$(shown)"
}

hold_through() {
	hold 1
	inject "$@"
	sleep 2
}

held_keys() {
	modprobe evdev
	use plate
	for fault in hang 'time-out 5000'; do
		is "a key that is down is released after '$fault'" "353:1 353:0" \
			"$(key_events hold_through "$fault")"
		inject press 0
		inject heal
		sleep 6
	done
	echo 55000 >"$SIM/latency_us"
	is "but not on a bus that is only slow" "353:1" "$(key_events hold 1 1 1 1 1 1 1 1 1 1 1 1)"
	inject press 0
	echo 0 >"$SIM/latency_us"
}

text_before_repairs() {
	use pack
	put '\fbefore'
	echo 55000 >"$SIM/latency_us"
	store refresh_ms 1000
	sleep 4
	takes "on a slow bus, new text does not wait for the whole pass" 0 100 "before!;" \
		lcdio "$DEV" 'write:!' fsync shown
	store refresh_ms 0
	echo 0 >"$SIM/latency_us"
}

# On this bus, each op takes longer than the turn that repairs get.
repairs_under_a_writer() {
	use lines
	put '\fgarbled\033[?25h'
	echo 1000 >"$SIM/latency_us"
	writes=$(repeat 600 "$(printf ' write:\033[2H%s sleep:5' 000 111)")
	# The fault and the first pass come when the writer is under way.
	{ sleep 0.5 && inject ddram 2 0x0a && store refresh_ms 1000; } &
	set -f
	# shellcheck disable=SC2086 # a list of steps
	is "with a visible cursor and a busy writer, repairs get on" "garbled;" \
		"$(lcdio -n "$DEV" $writes shown)"
	set +f
	store refresh_ms 0
	echo 0 >"$SIM/latency_us"
	put '\033c'
}

# One frame of this writer takes more than two seconds when it is sent op by op.
reading_beside_a_writer() {
	use big
	settle
	echo 30000 >"$SIM/latency_us"
	while :; do
		for digit in 1 2 3 4 5 6 7; do
			lcdio -n "$DEV" "write:$(printf '\033[H')$(repeat 80 $digit)" sleep:100
		done
	done &
	sleep 0.5
	has "a memory read on a slow bus is not cut short by a second writer" "3[1-7];" \
		"$(lcdio -r "$DEV" read-ram:0,0,0,1)"
	is "nor is the self-test" ok "$(store self_test 1 && get self_test)"
	kill $!
	echo 0 >"$SIM/latency_us"
}

direct_lines() {
	use direct
	unbind
	# Binding claims seven lines, and then resets the bus.
	inject fail-set 9
	inject zero
	bind_again
	sleep 1
	put '\fback'
	is "after an error on direct lines, their reset does not run in an interrupt" "back| 0" \
		"$(shown) $(seen atomic_turn)"
}

erasing() {
	use direct
	put '\fsecret'
	inject zero
	echo +2 >/sys/class/rtc/rtc0/wakealarm
	lcdio "$DEV" "write:$(printf '\f')" suspend
	is "suspend first sends an erase that was deferred" "6" "$(seen ddram_writes)"
}

# The simulated SPI controller is removed at shutdown, as a Pi's is, which waits for any transfer.
rebooting() {
	for node in pack plate lit lines; do
		use "$node"
		put '\fbefore'
		inject hang
	done
	# The kernel logs this after its reboot notifiers and its drivers' shutdown.
	later "with four hung buses, the machine reboots within ten seconds" "reboot: Restarting system"
	finished
	reboot -f &
	sleep 10
	echo b >/proc/sysrq-trigger
}

run() {
	load
	[ "$CASE" != reboot ] || rebooting
	if [ "$CASE" = slow ]; then
		non_blocking_ioctls
		held_keys
		text_before_repairs
		repairs_under_a_writer
		reading_beside_a_writer
		return
	fi
	timing_out pack
	timing_out lit
	for node in pack plate lit spi lines; do
		hanging "$node"
	done
	waiting_tasks
	slow_bus
	direct_lines
	erasing
	suspending
}
