# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; PINS is a list of words
# What lcdctl overlay prints for attached displays is merged into the tree of the next boot.
LOGLEVEL=2
SHIFT=2

NAMES="wire pack plate grove"

# bus NAME PROPERTIES
bus() {
	echo "i2c_$1: $1-sim { compatible = \"gpiolcd,sim-backpack\"; $2 };"
}

board() {
	echo '/dts-v1/; / {'
	sim wire 'phandle = <256>; columns = <20>; rows = <4>; buttons;'
	bus pack 'board = "mjkdz";'
	bus plate 'board = "plate";'
	bus grove 'board = "native"; controller = "aip31068"; led-address = <0x30>;
		led-chip = "sgm31323";'
	echo 'nameless-sim { compatible = "gpiolcd,sim-backpack"; }; };'
}

tree() (
	cd "$CARRIED" || exit
	board | dtc -q -@ -o board.dtb
	for name in $([ "$CASE" = first ] || echo "$NAMES"); do
		dtc -q -@ -o overlay.dtbo "$name.dts"
		fdtoverlay -i board.dtb -o board.dtb overlay.dtbo
	done
	dtc -q -I dtb -O dts board.dtb | sed '1,3d; $d'
)

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
	[ "$CASE" = first ] || cp "$CARRIED"/*.look "$1"
}

# describe NAME NUMBER: all that the driver and the panel make of it.
describe() {
	watch_panel "$1"
	printf '\fżółw\n%s' "$1" >"/dev/lcd$2"
	lcdctl -d "$2" info
	shown
	look
	seen breaches
	find "/sys/class/gpiolcd/lcd$2/" -name 'input[0-9]*' | wc -l
}

# export_display NAME NUMBER OPTION...
export_display() {
	name=$1 number=$2
	shift 2
	lcdctl -d "$number" attach "$@" >/dev/null 2>&1
	lcdctl -d "$number" overlay >"/tmp/$name.dts"
	describe "$name" "$number" >"/tmp/$name.look"
	has "$name is attached, and shows text" "w|$name" "$(shown)"
	carry "/tmp/$name.dts" "/tmp/$name.look"
}

first() {
	export_display wire 3 --size 20x4 $PINS --rw RW --read-back --backlight LED --backlight-active-low \
		--keys up=KEY0
	export_display pack 0 --bus pack-sim --address 20 --rs P6 --rw P5 --en P4 --data P0,P1,P2,P3 \
		--backlight P7 --backlight-active-low --backpack pcf8574 --rom a02
	export_display plate 1 --bus plate-sim --backpack plate
	export_display grove 7 --bus grove-sim --model aip31068 --led-address 30
	has "the source has the board's own label" "&i2c_plate {" "$(cat /tmp/plate.dts)"

	lcdctl -d 2 attach --bus nameless-sim >/dev/null 2>&1
	has "a bus without a label is named" "no label for bus*/nameless-sim*status=1" \
		"$(outcome lcdctl -d 2 overlay)"
	has "no display" "attach*status=3" "$(outcome lcdctl -d 9 overlay)"
	mount -t tmpfs none /proc/device-tree/__symbols__
	has "a tree without labels" "has no labels*dtc -@*status=1" "$(outcome lcdctl overlay)"
	has "setup on an unknown board points here" "lcdctl overlay" "$(outcome lcdctl setup)"
}

second() {
	insmod /modules/gpiolcd.ko
	for display in wire:3 pack:0 plate:1 grove:7; do
		is "${display%:*} is the same display from its overlay" "$(cat "/${display%:*}.look")" \
			"$(describe "${display%:*}" "${display#*:}")"
	done
	has "and needs no other" "describes it already*status=1" "$(outcome lcdctl overlay)"
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	insmod /modules/gpiolcd-sim.ko
	"$CASE"
}
