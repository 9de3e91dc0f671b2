# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The kernel's own hd44780 driver on the simulator, and our /dev/lcd against it.
KERNELS=main
# The kernel's own driver behaves otherwise in 5.10, and /dev/lcd follows the present one.
EXCEPT=oldest
CASES=16x2_i2c
SLOW_CASES="16x2_4 20x4_8 40x2_4 16x1_4"
# That driver spins, which is quicker to count on a slow CPU.
SHIFT=5

tree() {
	backlight=12
	[ "${CASE#*_}" != i2c ] || backlight=3
	COMPATIBLE=hit,hd44780 panel lcd "${CASE%_*}" "${CASE#*_}" "$(gpios lcd backlight $backlight)"
	[ "$CASE" != 40x2_4 ] || panel other 16x2 4
}

# The in-tree driver shifts with the controller's instruction, and ours by rewriting the text. So the
# shift register goes into a file of its own, and the cells and the cursor show the effect.
play() {
	streams "${size%x*}" "${size#*x}" "$count" >/tmp/played
	grep -v '^shift ' /tmp/played >"$1"
	grep '^shift ' /tmp/played | sort -u >"$1-shifts"
}

ours_alone() {
	DEV=/dev/lcd
	put '\033[LI\033[Lc\033[Lb'
	put '0123456789abcdefCLIPPED\n\337\134\nwrap'
	is "raw codes, clipping, and a newline that goes to the top" "wrap456789abcdef|°¥" "$(shown)"
	is "read names raw codes" "°¥" "$(sed -n '2s/ *$//p' /dev/lcd0)"
	put '\f0123456789abcdef\bX'
	is "backspace at the right edge takes the last character" "0123456789abcdeX|" "$(shown)"
	exec 3>/dev/lcd
	put '\fsecond'
	printf ' first' >&3
	exec 3>&-
	is "it can be open twice" "second first|" "$(shown)"
	printf '!' >/dev/lcd0
	is "it shares the screen and cursor of lcd0" "second first!|" "$(shown)"
}

side_by_side() {
	load_driver
	use other
	shows "our driver runs beside the in-tree one" "ours|" ours
	has "which keeps /dev/lcd" "not offering /dev/lcd" "$(dmesg)"
	rmmod gpiolcd
	echo other-sim >/sys/bus/platform/drivers/gpiolcd-sim/unbind
	use lcd
}

run() {
	size=${CASE%_*} count=150
	[ "${CASE#*_}" != i2c ] || count=15
	load_simulator
	use lcd
	sleep 0.1

	load_in_tree
	inject zero
	printf '\fin-tree works' >/dev/lcd
	has "the in-tree driver shows its text" "in-tree works" "$(shown)"
	# Its boot lights the backlight for four seconds, whatever it is told.
	sleep 4.5
	printf '\f' >/dev/lcd
	play /tmp/theirs
	is "with no breach" 0 "$(seen breaches)"
	[ "$CASE" != 40x2_4 ] || side_by_side
	unload_in_tree

	inject power-loss
	load_driver
	use lcd
	play /tmp/ours
	is "$count streams leave the same panel, modes and backlight" "" \
		"$(diff /tmp/theirs /tmp/ours | head -n 40)"
	within "some of which are shifted" 2 80 "$(wc -l </tmp/theirs-shifts)"
	is "though we never shift the controller" "shift 0" "$(cat /tmp/ours-shifts)"
	within "the panels are many different ones" $((count / 2)) 999 \
		"$(grep -E '^[0-9A-Fa-f]+ [0-9A-Fa-f]+ ' /tmp/ours | sort -u | wc -l)"
	[ "$CASE" != 16x2_4 ] || ours_alone
	is "with no breach of ours" 0 "$(seen breaches)"
}
