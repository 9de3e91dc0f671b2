# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the suites use in the VM. They check the simulator, never what the driver reports.
# shellcheck source=tools/tests/check.sh
. /check.sh

export RESULTS=/results
: >"$RESULTS"
check_every_step

export DRIVER=/sys/bus/platform/drivers/gpiolcd

load_simulator() {
	insmod /modules/gpiolcd-sim.ko last_words="${LAST_WORDS:-0}"
	[ ! -e /modules/gpio-pcf857x.ko ] || insmod /modules/gpio-pcf857x.ko
	[ ! -e /modules/pwm_bl.ko ] || insmod /modules/pwm_bl.ko
}

# Load the driver. Refreshes are turned off, so that counts are exact.
load_driver() {
	insmod /modules/gpiolcd.ko
	for attribute in /sys/class/gpiolcd/*/refresh_ms; do
		[ ! -e "$attribute" ] || echo 0 >"$attribute"
	done
}

# The kernel's own drivers for plates and LED chips, which the overlays of 1.1 use.
load_chips() {
	modprobe -a pinctrl-mcp23s08_i2c pinctrl-mcp23s08_spi gpio-74x164 leds-pca963x led_bl
}

load() {
	load_simulator
	load_driver
}

load_in_tree() {
	modprobe hd44780
}

unload_in_tree() {
	modprobe -r hd44780
}

# use NODE: point SIM, SYS and DEV at that panel and its display. DEVICE is what
# DRIVER is bound to: the node itself, or a client on the panel's bus.
use() {
	NODE=$1 DEVICE=$1 DRIVER=/sys/bus/platform/drivers/gpiolcd
	set -- "/sys/bus/platform/devices/$1/gpiolcd/"*
	for use_client in "/sys/bus/platform/devices/$NODE-sim/"i2c-*/*/gpiolcd/* \
		"/sys/bus/platform/devices/$NODE-sim/"spi_master/*/*/gpiolcd/*; do
		[ -e "$use_client" ] || continue
		set -- "$use_client"
		DEVICE=${1%/gpiolcd/*}
		DEVICE=${DEVICE##*/} DRIVER=/sys/bus/i2c/drivers/gpiolcd
		[ "$DEVICE" = "${DEVICE#spi}" ] || DRIVER=/sys/bus/spi/drivers/gpiolcd
	done
	export SIM="/sys/kernel/debug/gpiolcd-sim/$NODE-sim"
	export SYS="/sys/class/gpiolcd/${1##*/}" DEV="/dev/${1##*/}"
}

unbind() {
	echo "$DEVICE" >"$DRIVER/unbind"
}

bind_again() {
	echo "$DEVICE" >"$DRIVER/bind"
	use "$NODE"
	echo 0 >"$SYS/refresh_ms"
}

inject() {
	echo "$*" >"$SIM/inject"
}

# put FORMAT [ARGUMENT...]: printf to the display, in one open.
put() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$@" >"$DEV"
}

# Wait until the panel shows all that was written, a deferred clear included.
settle() {
	lcdio "$DEV" fsync
}

# Reset the display to a known state, with the simulator's counters at zero.
fresh() {
	no_breach "${1-}"
	put '\033c'
	settle
	inject zero
}

# Complain only if the panel has counted a breach since its counters were zeroed.
no_breach() {
	[ "$(seen breaches)" = 0 ] ||
		is "no timing breach on $NODE $1" "" "$(grep -v ' 0$' "$SIM/counters")"
}

# The rows that the panel shows, without their trailing spaces, with | between them.
shown() {
	visible_rows='' visible_separator=''
	while IFS= read -r visible_row; do
		visible_rows=$visible_rows$visible_separator${visible_row%"${visible_row##*[! ]}"}
		visible_separator='|'
	done <"$SIM/text"
	printf '%s\n' "$visible_rows"
}

# cells ROW FIRST [LAST]: the codes, or the dots of glyphs, counted from 1.
cells() {
	sed -n "$1p" "$SIM/cells" | cut -d' ' -f"$2-${3:-$2}"
}

# seen KEY...: values from the simulator's counters, state and board.
seen() {
	awk -v keys="$*" '{ value[$1] = $2 } END {
		for (i = 1; i <= split(keys, key); i++)
			line = line (i > 1 ? " " : "") value[key[i]]
		print line
	}' "$SIM/counters" "$SIM/state" "$SIM/board"
}

# All that can be seen of the panel and the parts around it.
look() {
	cat "$SIM/cells" "$SIM/state"
}

get() {
	cat "$SYS/$1"
}

# store ATTRIBUTE VALUE: if it is refused, prints the name of the error and fails.
store() {
	lcdio -w "$SYS/$1" "write:$2
"
}

# refuses ATTRIBUTE ERROR VALUE...: each value gets that error, and changes nothing.
refuses() {
	refused_name=$1 refused_error=$2
	shift 2
	refused_before=$(get "$refused_name" && look)
	for refused_value; do
		is "$refused_name refuses '$(printf %.20s "$refused_value")' with $refused_error" \
			"$refused_error;" "$(store "$refused_name" "$refused_value")"
	done
	is "$refused_name is unchanged by that" "$refused_before" "$(get "$refused_name" && look)"
}

# shows NAME ROWS FORMAT...: on a fresh display, those writes, one open each, leave those rows.
shows() {
	shown_name=$1 shown_rows=$2
	shift 2
	fresh "before: $shown_name"
	for shown_format; do
		put "$shown_format"
	done
	is "$shown_name" "$shown_rows" "$(shown)"
}

# The objects that kmemleak reports, but for those that the function $1 has allocated.
leaks() {
	awk -v function_name="${1:+ $1+}" '/^unreferenced/ { count++ }
		{ text[count] = text[count] $0 "\n" }
		function_name && index($0, function_name) { spared[count] = 1 }
		END { for (i = 1; i <= count; i++) if (!spared[i]) printf "%s", text[i] }' \
		/sys/kernel/debug/kmemleak
}

# unloads_without_a_leak [FUNCTION]: on the debug kernel, after load.
unloads_without_a_leak() {
	succeeds "the modules unload" rmmod gpiolcd gpio_pcf857x gpiolcd_sim
	# A leak is reported once it is five seconds old, and has stood still for two scans.
	echo scan >/sys/kernel/debug/kmemleak
	sleep 5
	echo scan >/sys/kernel/debug/kmemleak
	is_silent "nothing has leaked" leaks "${1-}"
	is "kmemleak and lockdep kept working" "" "$(dmesg | grep -i 'detector disabled\|turning off')"
}

# key_events COMMAND...: CODE:VALUE for each key of the display that goes down or up meanwhile.
key_events() {
	key_device=$(echo "$SYS"/input*/event*)
	{
		"$@" >&2
		timeout 1 dd bs=9600 count=1 2>/dev/null
	} <"/dev/input/${key_device##*/}" |
		# An event is a time of two longs, then halfwords for its type, its code and its value.
		od -An -v -tu2 -w"$([ "$KERNEL" = arm ] && echo 16 || echo 24)" |
		awk '$(NF - 3) == 1 { print $(NF - 2) ":" $(NF - 1) }' | xargs
}

# hold MASK...: hold those port bits low, one after the other.
hold() {
	for held_mask; do
		inject press "$held_mask"
		sleep 0.2
	done
}

# repeat COUNT TEXT
repeat() {
	awk -v count="$1" -v text="$2" 'BEGIN { while (count--) printf "%s", text }'
}

# later NAME TEXT: the host checks, after the VM has ended, that the kernel has logged that text.
later() {
	record "later	$1	$2"
}

# carry FILE...: hand them on to the second boot; see slow/reboots.sh.
carry() {
	for carried; do
		sed "s/^/carry	${carried##*/}	/" "$carried" >>"$RESULTS"
	done
}

# What the kernel has complained of, whatever the console's level. Call it before clearing the log.
report() {
	dmesg | grep -A 40 -E 'BUG|WARNING:|UBSAN|INFO: ' || true
}

# Sends the results to the host, where judge_console reads them. A suite that ends the machine
# calls this first, after its last check.
finished() {
	report

	# The kernel's messages must not land inside a result.
	console_level=$(cut -f1 /proc/sys/kernel/printk)
	echo 1 >/proc/sys/kernel/printk
	echo
	sed 's/^/result /' "$RESULTS"
	echo "suite finished with $(wc -l <"$RESULTS") results"
	# Setting a mode waits until the console has sent everything.
	stty -F /dev/console onlcr
	sleep 0.1
	echo "$console_level" >/proc/sys/kernel/printk
	RESULTS=/dev/console
}
