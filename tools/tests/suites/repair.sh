# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The repair pass, a bus that fails, the counters and the tracepoints.
# The case "all" has every bus and controller.
KERNELS="main arm"
SLOW_CASES=". main:all"
LOGLEVEL=3

TRACE=/sys/kernel/tracing
GROUNDED='db0-3-grounded;'

tree() {
	panel plain 20x4 4
	panel readable 20x4 4 'read-back;'
	panel tall 40x4 4
	panel pack 16x2 i2c "$(gpios pack backlight 3)"
	module client 16x2 pcf8574
	module reader 16x2 pcf8574 'read-back;'
	panel grounded 16x2 4 '' "$GROUNDED"
	module pack_low 16x2 pcf8574 '' "$GROUNDED"
	[ "$CASE" = all ] || return 0

	panel single 16x1 4
	panel wide 16x2 8
	panel oled 16x2-oled 4
	panel oled_low 16x2-oled 4 '' "$GROUNDED"
	panel dogm 16x3-st7036 4
	panel dip 20x4-ks0073 4
	module plate 16x2 plate
	module shifter 16x2 adafruit-spi
	module piface 16x2 piface
	module aqm 16x2-st7032 native
	module slim 16x2-us2066 native
}

# The displays whose controllers are on a parallel bus, and all of them.
PARALLEL="plain grounded pack_low" NODES=$PARALLEL
if [ "${CASE-}" = all ]; then
	PARALLEL="$PARALLEL readable tall pack client reader single wide oled oled_low dogm dip
		plate shifter piface"
	NODES="$PARALLEL aqm slim"
fi

# on NODES COMMAND...: runs the command for each of those displays.
on() {
	on_nodes=$1
	shift
	for on_node in $on_nodes; do
		use "$on_node"
		"$@"
	done
}

set_refresh() {
	echo "$1" >"$SYS/refresh_ms"
}

# Says what is wrong if the display was disturbed, or had fewer than ten passes.
disturbed() {
	set -- "$(seen disturbances breaches)" "$(grown refreshes)"
	[ "$1" = "0 0" ] && [ "$2" -ge 10 ] || echo "$NODE: $1 in $2 passes"
}

# idle NODES SECONDS [PERIOD]: lets that time pass, with repair passes and the panels watched.
idle() {
	on "$1" inject watch
	on "$1" set_refresh "${3:-5000}"
	sleep "$2"
	on "$1" set_refresh 0
	sleep 0.5
}

invisible() {
	on "$NODES" put '\fżółć\nsteady'
	idle "$NODES" 60
	is "a minute of idling disturbs no display" "" "$(on "$NODES" disturbed)"

	on "$NODES" put '\033[LL\033[LL\033[LL'
	idle "$NODES" 60
	is "nor one that is shifted" "" "$(on "$NODES" disturbed)"

	use grounded
	put '\033csteady\033[1;3H\033[?25h'
	idle grounded 20
	is "a cursor is hidden during a pass, and does not wander" \
		"$((2 * $(grown refreshes)))" "$(seen disturbances)"
	put '\033[?25l'

	# The datasheet's sequence changes the line mode, and changes it back.
	idle grounded 660 60000
	is "one pass in five minutes sends the datasheet's sequence" 4 "$(seen disturbances)"
	inject instruction 0x30
	inject instruction 0x20
	is "noise can leave a panel in step, but in one-line mode" "0 0" "$(seen two_lines half_done)"
	idle grounded 360 60000
	is "which that pass repairs" 1 "$(seen two_lines)"
}

remember() {
	settle
	look >"/tmp/$NODE-look"
}

differs() {
	look | cmp -s - "/tmp/$NODE-look" || echo "$NODE"
}

# heals WHAT NODES: within a period of a second, those displays look as they were remembered.
heals() {
	on "$2" set_refresh 1000
	sleep 0.5
	on "$2" set_refresh 0
	sleep 0.5
	is "$1 is repaired within a period" "" "$(on "$2" differs)"
}

# The cell is corrupted too, so that only a pass that is in step can make the panel look right.
add_stray_pulse() {
	inject half-byte "$1"
	inject ddram 4 1
}

healing() {
	on "$NODES" put '\033c\nsteady\033[Hżółć'
	on "$NODES" remember
	for nibble in $(seq 0 15); do
		on "$PARALLEL" add_stray_pulse "$nibble"
		heals "a stray pulse with the nibble $nibble" "$PARALLEL"
	done

	on "$NODES" inject power-loss
	sleep 0.5
	heals "a power cut" "$NODES"

	# To a controller that is back in 8-bit mode, the address 0x02 ends in a Function Set.
	on "$NODES" inject power-loss
	sleep 0.5
	on "$NODES" put '\033[1;3Hx'
	on "$NODES" put '\033[1;3Hł'
	heals "a power cut with writes to the third column after it" "$NODES"
	on "$NODES" put '\033c'
	on "$NODES" inject zero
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
	use plain
	refuses refresh_ms EINVAL -1 86400001 often
	put '\fżółć\nsteady\033[?25h'
	before=$(look)
	inject zero
	grown refreshes >/dev/null
	refresh_for 10
	within "a pass runs every period" 10 12 "$(grown refreshes)"
	is "with no Clear, no blanking and no breach" "0 0 0 0 0" \
		"$(seen clears display_offs blank_frames glyph_changes breaches)"
	is "and leaves the panel as it was" "$before" "$(look)"

	inject stray-pulse
	put '\fgarbled'
	sleep 20
	is "with refresh_ms 0, one stray pulse garbles for good" "" "$(shown | grep garbled)"
	refresh_for 1
	is "and a pass heals that" "garbled|||" "$(shown)"

	# Each write takes 4 ms to reach the panel, and the next comes after 1.
	writes=$(repeat 171 "$(for digit in 0 1 2 3 4 5 6; do
		printf ' write:\033[2H%s sleep:1' "$(repeat 40 "$digit")"
	done)")
	store refresh_ms 1000
	set -f
	# shellcheck disable=SC2086 # a list of steps
	is "repairs go on under a client that never pauses" "garbled;" \
		"$(lcdio "$DEV" "sh:echo ddram 19 0x0a >$SIM/inject" $writes shown)"
	set +f
	store refresh_ms 0

	# On this bus, one op takes longer than the turn that repairs get between two frames.
	use pack
	put '\fgarbled'
	echo 1000 >"$SIM/latency_us"
	writes=$(repeat 400 "$(printf ' write:\033[2H%s sleep:5' 0 1)")
	store refresh_ms 1000
	set -f
	# shellcheck disable=SC2086 # a list of steps
	is "also on a bus so slow that each of their turns is one cell" "garbled;" \
		"$(lcdio "$DEV" "sh:echo ddram 2 0x0a >$SIM/inject" $writes shown)"
	set +f
	store refresh_ms 0
	echo 0 >"$SIM/latency_us"

	reads_back readable
	reads_back reader
}

reads_back() {
	use "$1"
	put '\fżółć\nsteady'
	before=$(look)
	inject zero
	refresh_for 3
	is "with read-back, a healthy panel gets no write" "0 0 0 0 0" \
		"$(seen ddram_writes cgram_writes clears breaches) $(grown repairs)"
	inject ddram 41 1
	inject ddram 70 0x40
	inject cgram 10 4
	refresh_for 3
	is "and a corrupted one only what is wrong, which is counted" "2 1 3" \
		"$(seen ddram_writes cgram_writes) $(grown repairs)"
	is "to the same picture" "$before" "$(look)"
}

# holds_up NODE [WHEN]
holds_up() {
	use "$1"
	within "a pass holds up a write to $1 by at most 10 ms${2-}" 3000000 10000000 \
		"$(lcdbench hold-up 20 4 | cut -d' ' -f2)"
	store refresh_ms 0
}

hold_up() {
	holds_up plain
	holds_up tall

	use readable
	put '\fa\033[2Hb'
	inject zero
	inject flip-bit 1 7
	put '\033[1;2Hc'
	is "a flipped bit turns an address into a Clear" 1 "$(seen clears)"
	holds_up readable ", even after that"
}

failed_bus() {
	use "$1"
	put '\fbefore'
	inject bus-down
	is "a failed bus: write succeeds, fsync and close get EIO" "EIO;EIO;" \
		"$(lcdio "$DEV" 'write: kept' fsync close)"
	is "so do the fsync after an O_SYNC write, ioctls and attributes" "EIO;EIO;EIO;EIO;" \
		"$(lcdio -s "$DEV" 'write:!' fsync set-mode:3 close | cut -c1-8)$(store line2 row)$(
			store backlight 0)"
	within "the errors are counted" 4 99 "$(grown bus_errors)"
	is "and logged once" 1 "$(dmesg | grep -c "$DEVICE: the bus has failed")"
	inject power-loss
	inject heal
	sleep 1
	is "all of it shows when the bus is back, even with refresh_ms 0" "before kept!|row 1 0" \
		"$(shown) $(seen cursor led)"
	inject bus-down
	put x
	inject heal
	is "a write need not wait for the next try" "before kept!xy;" \
		"$(lcdio "$DEV" write:y fsync shown)"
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
	use plain
	put '\fa'
	inject zero
	grown instructions >/dev/null
	has "tracepoints show each op and frame" \
		"gpiolcd_op: lcd? chip=0 instruction 0xc0*write 0x41*gpiolcd_frame: lcd" \
		"$(traced 'gpiolcd:*' put '\nA')"
	is "instructions are counted" "2 4" "$(grown instructions) $(seen pulses)"
	use readable
	inject ddram 0 0x40
	has "and repairs" "gpiolcd_repair: lcd? chip=0 read*gpiolcd_refresh" \
		"$(traced 'gpiolcd:gpiolcd_repair gpiolcd:gpiolcd_refresh' refresh_for 1)"

	events='timer:hrtimer_expire_entry workqueue:workqueue_execute_start'
	within "a pass wakes the CPU" 100 9999 "$(traced "$events" refresh_for 1 | grep -c '=\?engine_')"
	is "with refresh_ms 0, nothing does" "" "$(traced "$events" sleep 60 | grep 'gpiolcd\|engine_')"

	use pack
	inject bus-down
	has "and bus errors" "gpiolcd_bus_error: lcd? -5" "$(traced gpiolcd:gpiolcd_bus_error put x)"
	inject heal
}

run() {
	load_simulator
	insmod /modules/gpiolcd.ko
	use plain
	is "the default period" 5000 "$(get refresh_ms)"
	rmmod gpiolcd
	load_driver

	invisible
	healing
	[ "$CASE" != all ] || return 0
	passes
	[ "$KERNEL" = arm ] || hold_up
	failed_bus pack
	failed_bus client
	tracing
}
