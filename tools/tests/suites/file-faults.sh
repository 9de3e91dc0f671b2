# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Each file operation of lcdctl save and attach --keep fails in turn. Each has to end with status 0
# and the whole new state, or with another status and the old one.
KERNELS=main
SLOW_CASES=main:.
SHIFT=2
LOGLEVEL=3

tree() {
	panel lcd 16x2 4 "$(gpios lcd backlight 12)"
	sim wire 'columns = <16>; rows = <2>;'
}

files() {
	aarch64-linux-gnu-gcc -O2 -Wall -Werror -o "$1/failcall" "$TOP/tools/tests/programs/failcall.c"
}

# fail_each STATE RESET ARGUMENT...: the functions STATE and RESET print the state, and undo lcdctl.
fail_each() {
	state=$1 reset=$2 nth=0 failures=0 wrong=''
	shift 2
	old=$($state)
	lcdctl "$@" >/dev/null 2>&1
	new=$($state)
	$reset
	while nth=$((nth + 1)); do
		if /failcall $nth lcdctl "$@" 3>/tmp/call >/tmp/said 2>&1 </dev/null; then
			expected=$new status=0
		else
			status=$? expected=$old failures=$((failures + 1))
		fi
		[ -s /tmp/call ] || break
		now=$($state)
		[ "$now" = "$expected" ] || wrong="$wrong$nth, $(cat /tmp/call), status $status: $(
			cat /tmp/said) => $now
"
		[ "$now" = "$old" ] || $reset
	done
	is "$1: after each of $((nth - 1)) faults, the status tells whether all is old or new" "" "$wrong"
	within "$1: many of them stop it" 20 1000 $failures
}

saved() {
	stat -c '%n %F %u:%g %a %s' /etc/gpiolcd/lcd* /etc/gpiolcd/mine* /etc/gpiolcd/.[!.]* \
		2>/dev/null
	while IFS= read -r line; do echo "$line"; done </etc/gpiolcd/lcd0.conf
}

unsave() {
	echo 'cursor = 1' >/etc/gpiolcd/mine
}

attached() {
	echo /sys/kernel/config/gpiolcd/* /sys/class/gpiolcd/* /etc/gpiolcd/kept/.[!.]*
	cat /sys/class/gpiolcd/*/geometry /etc/gpiolcd/kept/* 2>/dev/null || true
}

detach() {
	lcdctl -d 2 detach >/dev/null 2>&1 || true
}

run() {
	load
	# The settings are in another user's file, behind a link.
	mkdir -p /etc/gpiolcd/kept
	unsave
	chown 1000:1001 /etc/gpiolcd/mine
	chmod 664 /etc/gpiolcd/mine
	ln -s mine /etc/gpiolcd/lcd0.conf
	fail_each saved unsave save

	# Number 1 belongs to a display whose adapter is not plugged in.
	echo 'i2c = yes' >/etc/gpiolcd/kept/lcd1.conf
	fail_each attached detach attach --chip wire-sim --rs RS --en E --data DB4,DB5,DB6,DB7 --keep
}
