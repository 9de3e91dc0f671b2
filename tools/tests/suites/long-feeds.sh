# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# A million lines through the commands that follow a feed. The VM's clock counts instructions,
# so the times do not depend on the host.
SLOW_CASES=main:.
# A slow CPU, so that the kernel's clock ticks are fine enough to measure with.
SHIFT=5

tree() {
	panel lcd 16x2 i2c
}

# Each file is named by its number of lines, and ends with 50.
files() {
	for lines in 1000 100000 1000000; do
		awk -v lines=$lines 'BEGIN { while (lines--) print (lines + 50) % 101 }' >"$1/$lines"
	done
	seq 20000 | sed 's/^/bad /' >"$1/bad"
	head -c 1000000 /dev/zero | tr '\0' 1 >"$1/endless"
}

# measure FILE ARGUMENT...: pipe FILE into lcdctl. Sets ticks to the CPU time that lcdctl has used
# once it waits for more, kib to its private memory then, shown to what the panel shows, and ended
# to its exit status.
measure() {
	file=$1
	shift
	fresh
	lcdctl "$@" </tmp/feed 2>/dev/null &
	exec 5>/tmp/feed
	cat "$file" >&5
	until grep -q '^State:.S' /proc/$!/status; do
		sleep 0.01
	done
	sleep 0.1
	ticks=$(awk '{ print $14 + $15 }' /proc/$!/stat)
	kib=$(awk '/^Vm(Data|Stk):/ { sum += $2 } END { print sum }' /proc/$!/status)
	shown=$(shown)
	exec 5>&-
	wait $! && ended=0 || ended=$?
	echo "# lcdctl $* <$file: $ticks ticks, $kib KiB"
}

# keeps_up SHOWN ARGUMENT...
keeps_up() {
	expected=$1
	shift
	measure /1000 "$@"
	small_kib=$kib
	measure /100000 "$@"
	tenth=$ticks
	measure /1000000 "$@"
	is "$1 shows the last of a million lines, 0.1 s after it came" "$expected 0" "$shown $ended"
	within "in about ten times the time of a tenth of them" $((8 * tenth)) $((11 * tenth)) "$ticks"
	within "and in the memory of a thousand" 1 "$small_kib" "$kib"
	measure /bad "$@"
	within "also if it warns of each line" 1 "$small_kib" "$kib"
	measure /endless "$@"
	within "or a line has no end" 1 "$small_kib" "$kib"
}

run() {
	load
	use lcd
	mkfifo /tmp/feed
	keeps_up "|50" print --row 2 --follow
	keeps_up "████████|" bar -
}
