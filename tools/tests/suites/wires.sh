# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; options are lists of words
# lcdctl doctor behind a backpack: it names each broken wire, or says that it has not tested it.
KERNELS=main
CASES=few
SLOW_CASES=main:all
LOGLEVEL=2
SHIFT=4

READABLE="pcf8574 mjkdz lcdxio joy-it plate sainsmart"
# Each wire, with its number in the simulator.
WIRES="DB4:4 DB5:5 DB6:6 DB7:7 RS:8 R/W:9 E:10"

# bus NAME PROPERTIES
bus() {
	echo "$1-sim { compatible = \"gpiolcd,sim-backpack\"; clock-frequency = <100000>; $2 };"
}

tree() {
	for board in $READABLE adafruit; do
		bus "$board" "board = \"$board\";"
	done
	bus pcf8574-40x4 'board = "pcf8574-40x4"; columns = <40>; rows = <4>; two-controllers;'
	bus grounded 'rw-grounded;'
	module node 16x2 joy-it 'rs-pin = <4>; data-pins = <0 1 2 3>;'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
}

# start PANEL OPTION...: that panel alone, with text on it, and no repair pass to come.
start() {
	only "$1"
	shift
	lcdctl attach "$@" >/dev/null 2>&1
	echo 0 >/sys/class/gpiolcd/lcd0/refresh_ms
	printf 'one\ntwo' >/dev/lcd0
}

examine() {
	said=$(outcome lcdctl doctor)
}

# is_healthy NAME PATTERN: the doctor says that, finds no problem, and puts the text back.
is_healthy() {
	inject zero
	examine
	has "$1" "$2*status=0" "$said"
	has "$1: its text is back, and nothing was shorted" "0 one|two" "$(seen contention) $(shown)"
}

# breaks WIRE:NUMBER FAULT: the fault is open, low or high.
breaks() {
	if [ "$2" = open ]; then
		inject open "${1#*:}"
		fault="${1%:*} is open"
	else
		inject stuck "${1#*:}" "$([ "$2" = high ] && echo 1 || echo 0)"
		fault="${1%:*} is stuck $2"
	fi
	examine
	case $NODE:$fault in
	adafruit:* | *40x4:*) has "$NODE: that $fault is not tested" "not tested*status=0" "$said" ;;
	*":E is open" | *":R/W is stuck low")
		has "$NODE: that $fault is not tested" "not tested*${1%:*}*status=0" "$said"
		;;
	*) has "$NODE: $fault" "PROBLEM*$fault*status=1" "$said" ;;
	esac
	inject heal
}

few() {
	insmod /modules/gpiolcd.ko
	use node
	put 'one\ntwo'
	is_healthy "a display of the device tree" "Nothing is wrong"

	start pcf8574 --i2c
	is_healthy "the common board" "Nothing is wrong*not tested: the backlight"
	breaks DB5:5 open
	breaks RS:8 open
	start plate --backpack plate
	registers=$(seen iocon iodir gppu rgb)
	is_healthy "a plate" "Nothing is wrong"
	is "whose registers are as before" "$registers" "$(seen iocon iodir gppu rgb)"
	breaks E:10 low
	start grounded --i2c
	is_healthy "a grounded R/W" "not tested"
	start mjkdz --backpack pcf8574 --address 20
	examine
	has "the board that would work is named" "PROBLEM*--backpack mjkdz*status=1" "$said"
}

all() {
	for board in $READABLE adafruit pcf8574-40x4; do
		size=16x2
		[ "$board" != pcf8574-40x4 ] || size=40x4
		start "$board" --backpack "$board" --size $size
		for wire in $WIRES; do
			case $board:$wire in adafruit:R/W* | *40x4:R/W*) continue ;; esac
			for level in open low high; do
				breaks "$wire" $level
			done
		done
		[ $size = 16x2 ] || for level in open low high; do breaks E2:11 $level; done
		is_healthy "$board, mended" "not tested"
	done

	for board in pcf8574 mjkdz lcdxio joy-it; do
		for wrong in pcf8574 mjkdz lcdxio joy-it plate; do
			[ $wrong != $board ] || continue
			address=20
			[ $board = mjkdz ] || [ $board = lcdxio ] || address=27
			start $board --backpack $wrong --address $address
			examine
			has "$board is told from $wrong" "PROBLEM*--backpack $board*status=1" "$said"
		done
	done

	start pcf8574 --i2c
	inject swap 4 6
	examine
	has "swapped wires are named" "PROBLEM*DB4 and DB6 are swapped*status=1" "$said"
	start pcf8574 --i2c --data P7,P6,P5,P4
	examine
	has "so is the board, for wrong pins" "PROBLEM*--backpack pcf8574*status=1" "$said"
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	insmod /modules/gpiolcd-sim.ko
	[ "$CASE" = few ] || only
	"$CASE"
}
