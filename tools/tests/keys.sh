# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the suites use the variables
# For the suites that press keys, in the VM.

# The bits of a plate's buttons.
SELECT=1 RIGHT=2 DOWN=4 UP=8 LEFT=16

# start ARGUMENT...: run lcdctl on the display in use, until "answer" has what it said.
start() {
	(exec 5>&- && outcome lcdctl -d "$DEV" "$@" >/tmp/answer) &
	sleep 0.5
}

answer() {
	sleep 0.3
	xargs </tmp/answer
}

# push MASK...: the plate's buttons, one after the other.
push() {
	for mask; do
		inject press "$mask"
		sleep 0.2
		inject press 0
		sleep 0.2
	done
}

# hold_for SECONDS MASK
hold_for() {
	inject press "$2"
	sleep "$1"
	inject press 0
	sleep 0.2
}

# send TYPE CODE VALUE...: events of the keyboard.
send() {
	echo "$*" >&5
	sleep 0.2
}

# tap CODE...
tap() {
	for code; do
		send 1 "$code" 1 1 "$code" 0
	done
}

# Make the keyboard with knobs that "send" works, as the device $INPUT. This needs uinput.
plug_keyboard() {
	mkfifo /tmp/events
	(keyboard </tmp/events &)
	exec 5>/tmp/events
	sleep 0.5
	INPUT=/dev/input/$(grep -lx keyboard /sys/class/input/event*/device/name | cut -d/ -f5)
}
