# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; options are lists of words
# How lcdctl attach finds a backpack's pin map and harms nothing, and what a signal leaves behind.
KERNELS=main
CASES=boards
SLOW_CASES="main:states others"
LOGLEVEL=2
SHIFT=4

BOARDS="pcf8574 mjkdz lcdxio joy-it"

# bus NAME PROPERTIES
bus() {
	echo "$(echo "$1" | tr - _)_sim: $1-sim { compatible = \"gpiolcd,sim-backpack\";
		clock-frequency = <100000>; $2 };"
}

tree() {
	for board in $BOARDS plate sainsmart adafruit tca9554 sensor ssd1306; do
		bus "$board" "board = \"$board\";"
	done
	bus grounded 'rw-grounded;'
	bus pnp 'transistor = "pnp";'
	bus oled 'board = "lcdxio"; oled;'
	bus narrow 'board = "joy-it"; db0-3-grounded; smbus-only; single-bytes;'
	bus fast 'board = "mjkdz"; real-frequency = <400000>; instruction-ns = <90000>;
		data-ns = <90000>; clear-ns = <4100000>;'
	sim wire
	echo '__symbols__ { i2c1 = "/mjkdz-sim"; i2c2 = "/pcf8574-sim"; };'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
	install -D "$TOP/tools/packaging/hotplug.sh" "$1/usr/lib/gpiolcd/hotplug"
}

# The options that choose the watched panel's chip. 0x20 is never taken unasked.
chosen() {
	case $NODE in
	mjkdz | lcdxio | oled | fast) echo --address 20 ;;
	*) echo --i2c ;;
	esac
}

# is_found NAME BOARD [OPTION...]: attach proves that board, with no short circuit, and text shows.
is_found() {
	found_name=$1 found_board=$2
	shift 2
	# shellcheck disable=SC2046 # words
	found_device=$(lcdctl attach $(chosen) "$@" 2>/tmp/said) || true
	[ -z "$found_device" ] || printf '\fone\ntwo' >"$found_device"
	has "$found_name" "Found the pin map of --backpack $found_board;*/dev/lcd0 0 one|two" \
		"$(cat /tmp/said) $found_device $(seen contention) $(shown)"
}

simulator() {
	only pcf8574
	is "a panel that was never initialised shows a row of blocks" "$(repeat 16 █)|" "$(shown)"
	is "the base of an NPN transistor reads low" 0x23 \
		"$(i2cset -y "$(bus_of pcf8574)" 0x27 0x2b && i2cget -y "$(bus_of pcf8574)" 0x27)"
	only mjkdz
	lcdctl attach --backpack pcf8574 --address 20 >/dev/null 2>&1
	within "the wrong pin map holds pins low that the panel drives" 1 9999 "$(seen contention)"
}

power_up() {
	for board in $BOARDS; do
		only "$board"
		is_found "$board is found from power-up" "$board"
		[ "$board" != pcf8574 ] || no_breach "by the probe"
		[ "$board" = joy-it ] || is "and its backlight is on, with no hint about it" 1 \
			"$(seen led)$(grep backlight /tmp/said)"
		lcdctl detach
		inject scramble 7
		inject zero
		is_found "$board is found with its memory full of 0xff" "$board" --size 16x2
		is "a size that is given is not said to be assumed" "" "$(grep Assuming /tmp/said)"
	done
}

carried_on() {
	only mjkdz
	is_found "a board is found for --keep" mjkdz --keep
	has "attach says which size it assumed" "Assuming a 16x2" "$(cat /tmp/said)"
	has "the kept file has the board" "backpack = mjkdz" "$(cat /etc/gpiolcd/kept/lcd0.conf)"
	has "so has the overlay" 'backpack = "mjkdz"' "$(lcdctl overlay 2>&1)"
	has "and setup takes it over" "Taking --backpack mjkdz --address 0x20*dtoverlay=*mjkdz" \
		"$(lcdctl setup --board raspberrypi --i2c 2>&1)"
	is "but not for another address" "" \
		"$(lcdctl setup --board raspberrypi --address 3f 2>&1 | grep mjkdz)"
	lcdctl detach --for-now
	inject zero
	is "a kept display is not probed" "/dev/lcd0 0" "$(lcdctl attach --kept 2>&1) $(seen reads)"

	only pcf8574
	for options in "--backpack pcf8574" "--i2c --rw none" "--i2c --rs P0"; do
		lcdctl attach $options --keep >/dev/null 2>/tmp/said
		is "$options is not probed" 0 "$(seen reads)$(grep -i 'pin map' /tmp/said)"
		[ "$options" != "--i2c --rw none" ] ||
			has "and is carried on" "rw = none*rw-grounded;" \
				"$(cat /etc/gpiolcd/kept/lcd0.conf; lcdctl overlay 2>&1)"
		lcdctl detach
	done
}

unproven() {
	only grounded
	has "with R/W grounded, the common board is assumed" \
		"could not be checked*common board*/dev/lcd0*status=0" "$(outcome lcdctl attach --i2c)"
	inject zero
	takes_text "and it takes text"
	only pnp
	is_found "a board with a PNP transistor is found" pcf8574
	has "and stays active high, with a hint" "0 *--backlight-active-low" "$(seen led) $(cat /tmp/said)"

	only joy-it
	inject open 5
	has "a board with an open data line keeps its own pin map" \
		"--backpack joy-it*DB5 is open*status=0 joy-it 0" \
		"$(outcome lcdctl attach --i2c) $(cat "$CONFIG/lcd0/backpack") $(seen contention)"
	only lcdxio
	inject open 9
	is_refused "an open R/W" 1 "R/W is open*short" --address 20
	is "and nothing is shorted" 0 "$(seen contention)"
}

plates() {
	only plate
	is_refused "a plate at a given address" 1 "--backpack plate" --i2c --address 0x20
	is "and gets no byte" 0 "$(seen bytes_written)"
	only sainsmart
	attaches "Sainsmart's plate" --backpack sainsmart
	is "has GPA7 and GPB7 as outputs, and GPA7 high" "0 1" \
		"$((0x$(seen iodir) & 0x8080)) $((0x$(seen olat) >> 7 & 1))"
}

stuck_bus() {
	only pcf8574
	inject sda-low
	is_refused "SDA held low" 1 "SDA is held low on bus" --i2c
	is_refused "SDA held low, with the board named" 1 "SDA is held low on bus" \
		--bus pcf8574-sim --address 27 --backpack pcf8574
	inject heal
	inject bus-busy
	began=$(date +%s)
	is_refused "a busy bus" 1 "stays busy*SDA" --i2c
	within "within ten seconds" 0 9 $(($(date +%s) - began))
	plug joy-it
	is_found "a display on another bus is still found" joy-it
}

odd_displays() {
	only oled
	is_found "a WS0010 is found" lcdxio --model ws0010
	only narrow
	is_found "a board is found through SMBus, with DB0-3 grounded" joy-it
	only fast
	is_found "a slow panel is found on a fast bus" mjkdz
}

# 100 states that another program could have left each board in. This starts few processes, since
# those take most of the time.
states() {
	for board in pcf8574:27 mjkdz:20 lcdxio:20 joy-it:27; do
		address=${board#*:} board=${board%:*} shorted=''
		only "$board"
		bus=$(bus_of "$board")
		: >/tmp/said
		sleep 0.05
		for seed in $(seq 100); do
			inject scramble "$seed"
			inject zero
			lcdctl attach --bus "$bus" --address "$address" >/dev/null 2>>/tmp/said
			rmdir "$CONFIG/lcd0"
			while read -r counter count && [ "$counter" != contention ]; do :; done <"$SIM/counters"
			[ "$count" = 0 ] || shorted="$shorted $seed"
		done
		is "$board is found from 100 states" 100 \
			"$(grep -c "^Found the pin map of --backpack $board;" /tmp/said)"
		is "and in none is a pin held low against the panel" "" "$shorted"
	done
}

# is_left_alone NAME ADDRESS
is_left_alone() {
	inject zero
	for options in --i2c "--i2c --address $2"; do
		has "$1 is not taken by $options" "status=1 0" \
			"$(outcome lcdctl attach $options) $(seen register_writes)"
	done
}

neighbours() {
	for chip in adafruit:0x20 plate:0x20 tca9554:0x20 sensor:0x39 ssd1306:0x3c; do
		only "${chip%:*}"
		is_left_alone "${chip%:*}" "${chip#*:}"
	done
	# CHIP:IOCON'S ADDRESS:VALUE. With SEQOP, a long read repeats the addressed register.
	for mode in adafruit:0x05:0x20 plate:0x0a:0x20 plate:0x0a:0xa0 plate:0x0a:0x80; do
		for directions in 0xff 0x00; do
			chip=${mode%%:*} iocon=${mode#*:}
			only "$chip"
			i2cset -y "$(bus_of "$chip")" 0x20 0x00 $directions
			i2cset -y "$(bus_of "$chip")" 0x20 "${iocon%:*}" "${iocon#*:}"
			is_left_alone "$chip with IOCON ${iocon#*:} and IODIR $directions" 0x20
		done
	done
	inject zero
	lcdctl attach --backpack plate >/dev/null 2>&1
	within "the simulator does count writes to registers" 1 9999 "$(seen register_writes)"
}

# interrupted SIGNAL MICROSECONDS OPTION...: prints attach's status, and what there is afterwards.
interrupted() {
	sh -c '{ usleep "$2" && kill "-$1" $$; } & shift 2; exec lcdctl attach --keep "$@"' sh "$@" \
		>/dev/null 2>/tmp/said && status=0 || status=$?
	echo "$status:$(ls "$CONFIG"):$(ls /etc/gpiolcd/kept 2>/dev/null):$(stat -c %G /dev/lcd0 2>/dev/null)"
}

# at_any_time PANEL SIGNAL STEP OPTION...: the signal comes later and later, until attach wins.
at_any_time() {
	only "$1"
	printf 'root:x:0:\ngpio:x:900:\n' >/etc/group
	signal=$2 step=$3 delay=0 undone=0 wrong=''
	shift 3
	while result=$(interrupted "$signal" $delay "$@") && [ "$result" != 0:lcd0:lcd0.conf:gpio ]; do
		[ "${result#*:}" = :: ] || wrong="$wrong $delay=$result"
		[ "${result%%:*}" != 1 ] || undone=$((undone + 1))
		[ ! -e /dev/lcd0 ] || lcdctl detach
		delay=$((delay + step))
		[ $delay -lt 2000000 ] || break
	done
	is "SIG$signal to attach --keep $* leaves nothing, or all" "0:lcd0:lcd0.conf:gpio" "$result$wrong"
	within "and some were undone" 1 9999 $undone
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	insmod /modules/gpiolcd-sim.ko
	modprobe i2c-dev
	case $CASE in
	boards)
		simulator
		power_up
		carried_on
		plates
		stuck_bus
		at_any_time wire INT 20000 $PINS
		;;
	others)
		unproven
		odd_displays
		neighbours
		at_any_time mjkdz TERM 50000 --address 20
		;;
	states) states ;;
	esac
}
