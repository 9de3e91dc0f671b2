# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Rows that tell no old story: text that expires, and print --rows.
KERNELS="main arm"

tree() {
	panel lcd 20x4 4 "$(gpios lcd backlight 12)"
}

expiring() {
	put '\033[=1;;;1;2w%s\n\033[=2;3;4;0;4w%s\n\033[=3w%s\n' 'RAID OK' 'cut short' stays
	sleep 1.8
	is "a field with a lifetime shows as any other" "RAID OK|  cut|stays|" "$(shown)"
	sleep 0.4
	is "it is erased on time, also in sysfs" "|  cut|stays| " "$(shown) $(get line1)"
	put '\033[=2;3;4;0;3w%s\n' anew
	sleep 2.5
	is "writing it again restarts its time" "|  anew|stays|" "$(shown)"
	put '\033[2;4HX'
	sleep 1
	is "the rest of a field still expires after a part was overwritten" "|   X|stays|" "$(shown)"

	fresh
	lcdctl print --row 1 --expire 1 'A text that is so long that it has to scroll'
	lcdctl print --row 2 --expire 1 old
	store line2 new
	lcdctl bar --row 3 --expire 0,5 --label CPU 50
	lcdctl print --for 2 Covered
	is "lcdctl's text expires after it has ended, also under a pop-up" "|new||" "$(shown)"
	store backlight_timeout 1
	lcdctl big --expire 3 42%
	sleep 3.2
	is "big digits too, and that wakes no backlight" "||| 0" "$(shown) $(seen led)"
	store backlight_timeout 0

	lcdctl print --expire 90000 Backup OK
	sleep 89990
	is "a lifetime can be over a day" "Backup OK|||" "$(shown)"
	sleep 11
	is "and still ends on time" "|||" "$(shown)"
	for value in 0 -1 10000000 soon; do
		has "--expire refuses $value" "from 1 to 9999999*status=2" "$(outcome lcdctl print --expire $value x)"
	done

	lcdctl print --expire 20 Asleep
	settle
	echo +30 >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
	sleep 0.5
	is "the time of a suspend counts" "|||" "$(shown)"
}

rows() {
	fresh
	store line1 Title
	printf 'a\nb\nc\n' | lcdctl print --rows 2-4
	inject zero
	{ echo one && sleep 1; } | lcdctl print --rows 2-4 &
	sleep 0.5
	is "--rows leaves the old page until its input has ended" "Title|a|b|c" "$(shown)"
	wait $!
	is "and then erases the rows that get no line" "Title|one|| 0" "$(shown) $(seen blank_frames)"
	lcdctl print --rows 1-2 </dev/null
	is "empty input erases them all" "|||" "$(shown)"
	lcdctl print --rows 2-3 --wrap --align right 'words that need two of these rows'
	is "it wraps and aligns" "| words that need two|       of these rows|" "$(shown)"
	has "more lines than rows are refused, after those that fit" "more lines than --rows*y|y|       of" \
		"$(yes | lcdctl print --rows 1-2 2>&1) $(shown)"
	for value in 0-1 3-2 1-5 1- a; do
		has "--rows refuses $value" "must be from*status=2" "$(outcome lcdctl print --rows $value x)"
	done
	is_silent "--ro is still short for --row" lcdctl print --ro 1 --r 1 x
}

icons() {
	fresh
	lcdctl print '⛅🔇⚠✉💾🖧🌀⏻'
	is "the icons of a server's panel have dots of their own" 8 "$(cells 1 1 8 | tr ' ' '\n' | sort -u | grep -c ...)"
	lcdctl clear
	lcdctl big %
	is "a big percent sign is drawn with glyphs, and not with o and /" 4 \
		"$({ cells 1 1 2 && cells 2 1 2; } | tr ' ' '\n' | grep -c ...)"
}

# One byte more would double what the structure takes. Its size depends on the kernel's options.
memory() {
	trace=/sys/kernel/tracing
	mount -t tracefs none $trace
	unbind
	echo kmem:kmalloc >$trace/set_event
	bind_again
	: >$trace/set_event
	within "a display that has no lifetimes and no dialogs still fits its page" 1 4096 \
		"$(sed -n 's/.*call_site=gpiolcd_alloc.*bytes_alloc=\([0-9]*\).*/\1/p' $trace/trace | sort -n | tail -n 1)"
}

run() {
	load
	use lcd
	expiring
	rows
	icons
	[ "$KERNEL" != main ] || memory
}
