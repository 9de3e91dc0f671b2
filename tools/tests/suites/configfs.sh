# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; lists of words
# Displays that a script describes in configfs, without lcdctl.
KERNELS="main arm"
SLOW_CASES=.
LOGLEVEL=2
SHIFT=2

BIG='columns = <20>; rows = <4>;'
PLATE="plate=1 reg=0x20 data_lines=12,11,10,9 rs_lines=15 rw_lines=14 enable_lines=13"

bus() {
	echo "$1-sim { compatible = \"gpiolcd,sim-backpack\"; $BIG $2 };"
}

tree() {
	sim wire "$BIG"
	sim other 'hog { gpio-hog; gpios = <8 0>; output-low; line-name = "relay"; };'
	sim twin 'label = "wire-sim2";'
	sim twin2 'label = "wire-sim2";'
	bus pack ''
	bus grove 'board = "native"; controller = "aip31068"; led-address = <0x62>;'
	bus plate 'board = "plate";'
	bus split-e 'board = "plate"; direct-pins = <0x400>;'
	bus split-rest 'board = "plate"; direct-pins = <0x330>;'
	bus split-all 'board = "plate"; direct-pins = <0x7f0>;'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
}

# by_hand FILE=VALUE...: prints the error of going live, if there is one.
by_hand() {
	mkdir $CONFIG/hand
	for property in compatible=hit,hd44780u display_width_chars=20 display_height_chars=4 "$@"; do
		echo "${property#*=}" >"$CONFIG/hand/${property%%=*}"
	done
	lcdio -w $CONFIG/hand/live write:1
}

# fails_by_hand ERROR MESSAGE FILE=VALUE...
fails_by_hand() {
	error=$1 message=$2
	shift 2
	dmesg -c >/dev/null
	has "configfs: $error for $*" "$error; 0 *$message" \
		"$(by_hand "$@") $(cat $CONFIG/hand/live) $(dmesg)"
	report
	rmdir $CONFIG/hand
	is "configfs: which leaves nothing" "" "$(remains)"
}

# split_plate PANEL FILE=VALUE...: those lines are on the panel's GPIO chip.
split_plate() {
	panel=$1
	shift
	for reads in 0 1; do
		only "$panel"
		is "$panel, read_back=$reads: it starts" "" \
			"$(by_hand i2c_bus="$(bus_of "$panel")" $PLATE read_back=$reads "$@")"
		takes_text "$panel: and takes text"
		inject replug
		echo 1000 >/sys/class/gpiolcd/lcd0/refresh_ms
		sleep 1.2
		has "$panel: which is back after a power loss" "one|two" "$(shown)"
		[ $reads = 1 ] || rmdir $CONFIG/hand
	done
	inject zero
	echo 1 >/sys/class/gpiolcd/lcd0/self_test
	is "$panel: it passes the self-test" "ok 0" "$(cat /sys/class/gpiolcd/lcd0/self_test) $(seen breaches)"
	pull "$panel"
	sleep 0.1
	is "$panel: and goes with its chips" "$CONFIG/hand" "$(remains)"
	rmdir $CONFIG/hand
}

# As 1.1 describes one.
plates_by_hand() {
	only pack other plate
	at="i2c_bus=$(bus_of plate)"
	fails_by_hand ENXIO "" i2c_bus="$(bus_of pack)" must_answer=1 $PLATE
	for wrong in rs_lines= rs_lines=16 rs_lines=x enable_lines=1,2,3,4,5; do
		fails_by_hand EINVAL "${wrong%_*}-lines must be like" $at $PLATE $wrong
	done
	fails_by_hand ENODEV "0 GPIO chips" $at $PLATE rs_lines=nobody:8
	fails_by_hand EBUSY "other chips must be free" $at $PLATE rs_lines=other-sim:8

	by_hand $at $PLATE rs_lines=mcp23017:15 backlight_lines=6,7,8 backlight_active_low=1
	takes_text "configfs: a plate"
	is "with its colours and keys" "111 gpiolcd buttons" "$(seen rgb) $(cat /sys/class/gpiolcd/*/input*/name)"
	rmdir $CONFIG/hand
	by_hand $at $PLATE backlight_lines=other-sim:12
	is "or with a backlight on another chip" 1 "$(watch_panel other && seen led)"
	rmdir $CONFIG/hand
	by_hand $at $PLATE backlight_lines=6,other-sim:12,8 backlight_active_low=1
	echo cyan >/sys/class/gpiolcd/lcd0/color
	cyan="$(seen rgb) $(watch_panel other && seen led)"
	echo red >/sys/class/gpiolcd/lcd0/color
	is "or one of its colours" "001 0, 100 1" "$cyan, $(seen rgb) $(watch_panel other && seen led)"
	rmdir $CONFIG/hand

	split_plate split-e enable_lines=split-e-sim:10
	c=split-rest-sim
	split_plate split-rest data_lines=$c:4,$c:5,10,9 rs_lines=$c:8 rw_lines=$c:9
	c=split-all-sim
	split_plate split-all data_lines=$c:0,$c:1,$c:2,$c:3,$c:4,$c:5,$c:6,$c:7 rs_lines=$c:8 \
		rw_lines=$c:9 enable_lines=$c:10
}

files_by_hand() {
	only pack twin twin2 other wire
	report
	lines="data_lines=wire-sim:4,wire-sim:5,wire-sim:6,wire-sim:7 enable_lines=wire-sim:10"
	fails_by_hand EBUSY "rs-gpios must be free" $lines rs_lines=other-sim:8
	fails_by_hand EBUSY "must be free" $lines rs_lines=wire-sim:10
	fails_by_hand EINVAL "rs-gpios must be" $lines
	fails_by_hand EINVAL "rs-lines must be like" $lines rs_lines=8
	fails_by_hand EINVAL "out of range" $lines rs_lines=wire-sim:99
	fails_by_hand ENODEV "0 GPIO chips" $lines rs_lines=nobody:8
	fails_by_hand ENOTUNIQ "2 GPIO chips" $lines rs_lines=wire-sim2:8
	fails_by_hand EINVAL "character-rom" $lines rs_lines=wire-sim:8 character_rom=runes
	fails_by_hand ENODEV "i2c-bus must be" i2c_bus=99 reg=0x27
	fails_by_hand EINVAL "reg must be" i2c_bus="$(bus_of pack)" reg=0x10027
	fails_by_hand ENXIO "" i2c_bus="$(bus_of pack)" reg=0x26 must_answer=1

	plug grove
	by_hand compatible=i-core,aip31068 i2c_bus="$(bus_of grove)" reg=0x3e led_address=0x62 backlight=front
	echo 64 >/sys/class/backlight/front/brightness
	is "configfs: an LED chip's backlight has the name that it is given" 40:40:40:00 "$(seen led_chip)"
	rmdir $CONFIG/hand
	watch_panel wire

	is "configfs: a display by hand" "" "$(by_hand $lines rs_lines=wire-sim:8 boot_text='a, b')"
	lcdio /dev/lcd0 fsync
	is "shows its text, and reads back" "a, b||| 1 20" \
		"$(shown) $(cat $CONFIG/hand/live $CONFIG/hand/display_width_chars | xargs)"
	is "cannot be changed while it is live" "EBUSY;" "$(lcdio -w $CONFIG/hand/reg write:1)"
	is "keeps the module in" "" "$(rmmod gpiolcd 2>/dev/null && echo removed)"
	echo 0 >$CONFIG/hand/live
	is "stops" "$CONFIG/hand" "$(remains)"
	for wrong in reg:x reg:-1 reg:1,,2 reg:4294967296 data_pins:1,2,3,4,5,6,7,8,9 read_back:maybe \
		live:maybe "boot_text:$(repeat 513 x)"; do
		is "refuses $(printf %.30s "$wrong")" "EINVAL;" \
			"$(lcdio -w "$CONFIG/hand/${wrong%%:*}" "write:${wrong#*:}")"
	done
	echo >$CONFIG/hand/boot_text
	echo 1 >$CONFIG/hand/live
	lcdio /dev/lcd0 fsync
	has "starts again, with a property left out" "Linux|" "$(shown)"

	echo 'guest:x:1000:1000::/:/bin/sh' >/etc/passwd
	has "only root can attach" "only root*status=4" "$(outcome su guest -c 'lcdctl attach --i2c')"
	has "or detach" "only root*status=4" "$(outcome su guest -c 'lcdctl detach')"
	has "also by hand" "denied*denied" \
		"$(su guest -c "mkdir $CONFIG/mine; echo 0 >$CONFIG/hand/live" 2>&1)"
	is "detach finds a folder of any name" "status=0" "$(outcome lcdctl detach)$(remains)"
	succeeds "after which the module unloads" rmmod gpiolcd
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	load
	mount -t configfs configfs /sys/kernel/config
	plates_by_hand
	files_by_hand
}
