# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Machines that are not ideal: GPIO writes that queue, and timers that only tick.
KERNELS=main
SLOW_CASES="posted coarse"
[ "${CASE-}" != coarse ] || ARGUMENTS=highres=off

# each COMMAND: runs COMMAND NODE KIND BUS DISPLAY-PROPERTIES PANEL-PROPERTIES.
each() {
	for delay in 900 5000; do
		"$1" "narrow$delay" 20x4 4 "" "wake-ns = <$delay>;"
		"$1" "reading$delay" 20x4 4 'read-back;' "wake-ns = <$delay>;"
		"$1" "wide$delay" 20x4 8 'read-back;' "wake-ns = <$delay>;"
		"$1" "tall$delay" 40x4 4 'instruction-time-us = <46>;' "wake-ns = <$delay>;"
	done
}

tree() {
	[ "$CASE" != posted ] || each panel
	panel one 16x2 4
	module two 16x2 pcf8574
}

keeps_time() {
	use "$1"
	store refresh_ms 200
	put '\fżółw\n\n\n0123456789'
	sleep 0.3
	store refresh_ms 0
	is "$1: text and a repair pass, with no breach" "⓪①②w|||0123456789 0" \
		"$(shown) $(seen breaches)"
}

run() {
	load
	warnings=$(dmesg | grep -c 'without high-resolution timers' || true)
	if [ "$CASE" = posted ]; then
		each keeps_time
		is "no flag is taken for stuck, and the timers get no blame" 0 \
			"$(dmesg | grep 'busy flag')$warnings"
		return
	fi

	is "the log says once that the timers are coarse" 1 "$warnings"
	for node in one two; do
		use "$node"
		shows "$node works all the same" "slow|" slow
		no_breach
	done
}
