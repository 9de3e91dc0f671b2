# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; PINS is a list of words
# What only a person can see: the doctor's pattern for the size, and its questions.
KERNELS=main
SLOW_CASES=". sizes"

SIZES="8x1 8x2 12x2 16x1 16x1-split 16x2 16x4 20x1 20x2 20x4 24x2 40x2"

tree() {
	if [ "$CASE" = sizes ]; then
		for size in $SIZES; do
			describe_panel "$size"
			sim "p$(echo "$size" | tr - _)" "$PANEL"
		done
		describe_panel 40x4
		sim p40x4 "$PANEL"
		for rom in a02 st0b cyrillic st703x ks0073; do
			sim "$rom" "rom = \"$rom\";"
		done
	else
		sim small
		echo 'big-sim { compatible = "gpiolcd,sim-backpack"; columns = <20>; rows = <4>;
			rom = "a02"; };'
	fi
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$TOP/tools/tests/person.sh" "$1"
}

# start PANEL OPTION...
start() {
	only "$1"
	shift
	rm -f /etc/gpiolcd/lcd0.conf
	lcdctl attach "$@" >/dev/null 2>&1
}

# consult [QUESTION TYPED]: someone who sees the panel runs the doctor, and types that at that question.
consult() {
	ANSWER_AT=${1-} TYPED=${2-} outcome converse /person.sh lcdctl doctor
}

settings() {
	echo "$(get geometry) $(get rom)"
}

every_size() {
	for real in $SIZES; do
		start "p$(echo "$real" | tr - _)" $PINS
		is "on a $real, the pattern looks right for that size alone" "$real" "$(
			for size in $SIZES; do
				store geometry "$size"
				lcdctl doctor --pattern geometry >/dev/null
				[ "$(QUESTION='exactly like that' /person.sh)" = n ] || echo "$size"
			done
		)"
		store geometry "$([ "$real" = 16x2 ] && echo 20x4 || echo 16x2)"
		has "the questions find a $real" "status=0 $real a00" "$(consult) $(settings)"
	done
	start p40x4 $PINS --en2 E2 --size 40x4
	store geometry 16x2
	has "and a 40x4" "status=0 40x4 a00" "$(consult) $(settings)"
	start p40x4 $PINS
	has "which needs its second E line" "second E line*status=1 16x2" "$(consult) $(settings)"
	for rom in a02 st0b cyrillic st703x ks0073; do
		start "$rom" $PINS
		has "the questions find the ROM $rom" "status=0 16x2 $rom" "$(consult) $(settings)"
	done
}

newcomer() {
	start big --i2c --keep
	put hi
	has "the questions find the size and the ROM, and save them" \
		"set to 20x4 with the ROM a02 now*Wrote /etc/gpiolcd/lcd0.conf*status=0" "$(consult)"
	is "the text is back" "hi|||" "$(shown)"
	lcdctl detach --for-now
	lcdctl attach --kept >/dev/null
	put '1\n2\n3\n0123456789 is 21°C à'
	is "after a restart, the right text shows" "1|2|3|0123456789 is 21°C à" "$(shown)"
	said=$(consult)
	has "a display that is right is left as it was" "as it was*status=0" "$said"
	is "with no offer to save" "" "$(echo "$said" | grep Save)"
}

giving_up() {
	start small $PINS --size 20x4
	has "the offer can be declined" "status=0 20x4" "$(consult 'a few questions' 'No \n') $(settings)"
	has "Ctrl-C at the ruler puts the size back" "ruler*status=1 20x4" \
		"$(consult 'last number' '\003') $(settings)"
	has "so does Ctrl-D" "ruler*status=0 20x4" "$(consult 'last number' '\004') $(settings)"
	has "and a size that does not fit" "PROBLEM: No size fits*status=1 20x4" \
		"$(consult 'last number' '24\n') $(settings)"
	has "a script is not asked" "In a terminal*status=0" \
		"$(outcome converse false sh -c 'lcdctl doctor | cat')"
	has "a 16x2 that was attached as a 20x4 is found" "attach it with --keep*status=0 16x2 a00" \
		"$(consult Save 'n\n') $(settings)"
	is "and is not saved against the user's will" "" "$(ls /etc/gpiolcd/lcd0.conf 2>/dev/null)"
	inject open 5
	has "a panel that shows no pattern is a problem" "PROBLEM: The panel does not show*status=1" \
		"$(consult)"
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	mkdir /dev/pts
	mount -t devpts pts /dev/pts
	load
	export SIM DEV=/dev/lcd0 SYS=/sys/class/gpiolcd/lcd0
	if [ "$CASE" = sizes ]; then
		every_size
	else
		newcomer
		giving_up
	fi
}
