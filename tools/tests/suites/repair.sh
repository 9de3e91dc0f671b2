# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The repair pass, a bus that fails, the counters and the tracepoints.
KERNELS="main arm"
LOGLEVEL=3

TRACE=/sys/kernel/tracing

tree() {
	panel blind 20x4 4
	panel sighted 20x4 4 'read-back;'
	panel tall 40x4 4
	panel pack 16x2 i2c "$(gpios pack backlight 3)"
	module client 16x2 pcf8574
	module reader 16x2 pcf8574 'read-back;'
}

# How much a counter of the driver has grown since the last call for it.
grown() {
	read -r total <"$SYS/statistics/$1"
	read -r last 2>/dev/null <"/tmp/$NODE-$1" || last=0
	echo "$total" >"/tmp/$NODE-$1"
	echo $((total - last))
}

refresh_for() {
	store refresh_ms 1000
	sleep "$1"
	store refresh_ms 0
	sleep 0.2
}

passes() {
	use blind
	refuses refresh_ms EINVAL -1 86400001 often
	put '\fżółć\nsteady\033[?25h'
	before=$(look)
	inject zero
	grown refreshes >/dev/null
	refresh_for 10
	within "a pass runs every period" 10 12 "$(grown refreshes)"
	is "with no Clear, no blanking and no breach" "0 0 0 0 0" \
		"$(seen clears display_offs blank_frames glyph_changes breaches)"
	is "and leaves the glass as it was" "$before" "$(look)"

	inject stray-pulse
	put '\fgarbled'
	sleep 20
	is "with refresh_ms 0, one stray pulse garbles for good" "" "$(glass | grep garbled)"
	refresh_for 1
	is "and a pass heals that" "garbled|||" "$(glass)"

	# Each write takes 4 ms to reach the glass, and the next comes after 1.
	writes=$(repeat 171 "$(for digit in 0 1 2 3 4 5 6; do
		printf ' write:\033[2H%s sleep:1' "$(repeat 40 "$digit")"
	done)")
	store refresh_ms 1000
	set -f
	# shellcheck disable=SC2086 # a list of steps
	is "repairs go on under a writer that never pauses" "garbled;" \
		"$(lcdio "$DEV" "sh:echo ddram 19 0x0a >$SIM/inject" $writes glass)"
	set +f
	store refresh_ms 0

	reads_back sighted
	reads_back reader
}

reads_back() {
	use "$1"
	put '\fżółć\nsteady'
	before=$(look)
	inject zero
	refresh_for 3
	is "with read-back, a sound panel gets no write" "0 0 0 0 0" \
		"$(seen ddram_writes cgram_writes clears breaches) $(grown repairs)"
	inject ddram 41 1
	inject ddram 70 0x40
	inject cgram 10 4
	refresh_for 3
	is "and a spoilt one only what is wrong, which is counted" "2 1 3" \
		"$(seen ddram_writes cgram_writes) $(grown repairs)"
	is "to the same glass" "$before" "$(look)"
}

# holds_up NODE [WHEN]
holds_up() {
	use "$1"
	within "a pass holds up a write to $1 by at most 10 ms${2-}" 3000000 10000000 \
		"$(lcdbench hold-up 20 4 | cut -d' ' -f2)"
	store refresh_ms 0
}

hold_up() {
	holds_up blind
	holds_up tall

	use sighted
	put '\fa\033[2Hb'
	inject zero
	inject flip-bit 1 7
	put '\033[1;2Hc'
	is "a flipped bit turns an address into a Clear" 1 "$(seen clears)"
	holds_up sighted ", even after that"
}

failed_bus() {
	use "$1"
	put '\fbefore'
	inject bus-down
	is "a failed bus: write succeeds, fsync and close get EIO" "EIO;EIO;" \
		"$(lcdio "$DEV" 'write: kept' fsync close)"
	is "so do O_SYNC, ioctls and attributes" "EIO;EIO;EIO;EIO;" \
		"$(lcdio -s "$DEV" 'write:!' set-mode:3 close | cut -c1-8)$(store line2 row)$(
			store backlight 0)"
	within "the errors are counted" 4 99 "$(grown bus_errors)"
	is "and logged once" 1 "$(dmesg | grep -c "$DEVICE: the bus has failed")"
	inject power-loss
	inject heal
	sleep 1
	is "all of it shows when the bus is back, even with refresh_ms 0" "before kept!|row 1 0" \
		"$(glass) $(seen cursor led)"
	inject bus-down
	put x
	inject heal
	is "a writer need not wait for the next try" "before kept!xy;" \
		"$(lcdio "$DEV" write:y fsync glass)"
}

# traced EVENTS COMMAND...: what those events record while the command runs.
traced() {
	: >"$TRACE/trace"
	echo "$1" >"$TRACE/set_event"
	shift
	"$@"
	: >"$TRACE/set_event"
	grep -v '^#' "$TRACE/trace"
}

tracing() {
	mount -t tracefs trace "$TRACE"
	use blind
	put '\fa'
	inject zero
	grown instructions >/dev/null
	has "tracepoints show each op and frame" \
		"gpiolcd_op: lcd? chip=0 instruction 0xc0*write 0x41*gpiolcd_frame: lcd" \
		"$(traced 'gpiolcd:*' put '\nA')"
	is "instructions are counted" "2 4" "$(grown instructions) $(seen pulses)"
	use sighted
	inject ddram 0 0x40
	has "and repairs" "gpiolcd_repair: lcd? chip=0 read*gpiolcd_refresh" \
		"$(traced 'gpiolcd:gpiolcd_repair gpiolcd:gpiolcd_refresh' refresh_for 1)"

	events='timer:hrtimer_expire_entry workqueue:workqueue_execute_start'
	within "a pass wakes the CPU" 100 9999 "$(traced "$events" refresh_for 1 | grep -c '=\?step_')"
	is "with refresh_ms 0, nothing does" "" "$(traced "$events" sleep 60 | grep 'gpiolcd\|step_')"

	use pack
	inject bus-down
	has "and bus errors" "gpiolcd_bus_error: lcd? -5" "$(traced gpiolcd:gpiolcd_bus_error put x)"
	inject heal
}

run() {
	load_simulator
	insmod /modules/gpiolcd.ko
	use blind
	is "the default period" 5000 "$(get refresh_ms)"
	rmmod gpiolcd
	load_driver

	passes
	[ "$KERNEL" = arm ] || hold_up
	failed_bus pack
	failed_bus client
	tracing
}
