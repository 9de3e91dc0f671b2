#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: gcc libc6-dev device-tree-compiler strace
# Each file operation of lcdctl setup --apply fails in turn. It has to end with status 0 and all of
# the new files, or with another status and all of the old ones.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/overlays.sh
# shellcheck source=tools/tests/boot-partition.sh
. tools/tests/boot-partition.sh

CALLS=%file,%desc

# traced STRACE-OPTION...: setup with those $options.
traced() {
	# shellcheck disable=SC2086 # a list of words
	strace -o "$WORK/trace" "$@" "$BUILD/lcdctl/lcdctl" setup --root "$ROOT" --apply $options \
		>"$WORK/said" 2>&1
}

# The content, type and mode of each file.
files() {
	find "$ROOT/boot" "$ROOT/etc" "$ROOT/lib" ! -type d -printf '%p %y %m\n' -exec cksum {} + | sort
}

restore_root() {
	rm -rf "$ROOT"
	cp -a "$WORK/old" "$ROOT"
}

# "NAME N" for the Nth call of that name, for each in the trace after the program's own start.
calls() {
	awk -F'(' '/^\+\+\+|^---/ { next } { count[$1]++ } /\/root\/boot/ && !/^execve/ { started = 1 }
		started && $1 != "mmap" { print $1, count[$1] }' "$WORK/trace"
}

# fail_each NAME OPTIONS: in the present $ROOT.
fail_each() {
	options=$2 old=$(files) wrong='' failures=0
	rm -rf "$WORK/old"
	cp -a "$ROOT" "$WORK/old"
	traced -e trace=$CALLS || true
	new=$(files)
	calls >"$WORK/calls"
	restore_root
	while read -r call nth; do
		if traced -e trace="$call" -e inject="$call:error=EIO:when=$nth"; then
			expected=$new
		else
			expected=$old failures=$((failures + 1))
		fi
		now=$(files)
		[ "$now" = "$expected" ] || wrong="$wrong$(grep INJECTED "$WORK/trace")
"
		[ "$now" = "$old" ] || restore_root
	done <"$WORK/calls"
	is "$1: the status tells whether all is old or all is new" "" "$wrong"
	within "$1: many of the faults stop it" 20 1000 $failures
}

# A Pi 5, whose PWM channel differs, with lines for the display in three files, one behind a link.
a_pi() {
	model=5-model-b chip=bcm2712 pi '# automatically generated from /etc/default/raspi-firmware' \
		os_prefix=a/ 'include more.txt'
	mkdir -p "$BOOT/a/overlays"
	: >"$BOOT/a/overlays/README"
	echo older >"$BOOT/a/overlays/gpiolcd.dtbo"
	echo dtoverlay=hd44780-lcd >"$BOOT/linked.txt"
	ln -s linked.txt "$BOOT/more.txt"
	echo first >"$BOOT/more.txt.before-gpiolcd"
	chmod 600 "$CONFIG"
}

interrupted() {
	restore_root
	traced -e inject=/rename:signal=INT:when=2 || true
	is "Ctrl-C between two renames waits for the rest" "$new" "$(files)"
	restore_root
	traced -e inject=/rename:error=EROFS:when=3+ || true
	has "if it cannot undo a change, it says so" "nor undo the other changes" "$(cat "$WORK/said")"
}

# The first is held up once it has read config.txt, and the second starts then.
two_at_once() {
	pi arm_64bit=1
	options='--rs 4'
	traced -e inject=fsync:delay_enter=500000:when=1 &
	until [ -d "$BOOT/overlays" ] || ! kill -0 $! 2>/dev/null; do
		sleep 0.05
	done
	apply --second --i2c
	wait
	is "two at once both leave their block" 2 "$(grep -c '^# begin' "$CONFIG")"
}

is_silent "lcdctl and the overlays build" build_for_setup
a_pi
fail_each "a Pi" '--contrast 18'
interrupted

pi dtoverlay=dac
mkdir "$BOOT/overlays"
dtc -q -@ -o "$BOOT/pi4.dtb" tools/tests/boot-partition/pi4.dts
echo '/dts-v1/; /plugin/; &i2s { status = "okay"; };' | dtc -q -@ -o "$BOOT/overlays/dac.dtbo"
options='' old=$(files)
for file in pi4.dtb overlays/dac.dtbo; do
	traced -P "$BOOT/$file" -e inject=read:error=EIO || true
	is "an unreadable $file does not hide a conflict" "$old" "$(files)"
done

machine ti,am335x-bone-black ti,am335x-bone
echo uname_r=6.6 >"$ROOT/boot/uEnv.txt"
fail_each "a BeagleBone" --i2c
two_at_once
