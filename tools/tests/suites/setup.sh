# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Each kind of display, as lcdctl setup and the Raspberry Pi's overlays describe it.
KERNELS=main
SLOW_CASES=.

# NAME|the simulator's compatible|its properties|the options of setup
BOARDS='wires|sim|gpio-controller; #gpio-cells = <2>;|--data 4,5,6,7 --rs 8 --en 10 --backlight 12
common|sim-backpack||--i2c
mjkdz|sim-backpack|board = "mjkdz";|--backpack mjkdz
mapped|sim-backpack|board = "mjkdz";|--address 20 --rs P6 --rw P5 --en P4 --data P0,P1,P2,P3 --backlight P7 --backlight-active-low
joy|sim-backpack|board = "joy-it";|--backpack joy-it
big|sim-backpack|board = "pcf8574-40x4"; columns = <40>; rows = <4>; two-controllers;|--size 40x4 --i2c
adafruit|sim-backpack|board = "adafruit";|--backpack adafruit
grove|sim-backpack|board = "native"; controller = "aip31068"; led-address = <0x62>;|--model aip31068 --led-address 62
grove5|sim-backpack|board = "native"; controller = "aip31068"; led-address = <0x31>; led-chip = "sgm31323";|--model aip31068 --led-address 31 --led-chip sgm31323
slim|sim-backpack|board = "native"; controller = "us2066"; address = <0x3c>;|--model us2066
aw|sim-backpack|board = "native"; controller = "us2066"; address = <0x3c>; sequential;|--model nhd-0216aw
aqm|sim-backpack|board = "native"; controller = "st7032"; five-volts;|--model st7032 --volts 5
nhd|sim-backpack|board = "native"; controller = "st7036"; address = <0x3c>;|--model st7036 --i2c
dog|sim-backpack|controller = "st7036";|--model st7036 --backpack pcf8574
plate|sim-backpack|board = "plate";|--backpack plate
clone|sim-backpack|board = "sainsmart";|--backpack sainsmart
piface|sim-spi|board = "piface";|--backpack piface
shift|sim-spi|board = "adafruit-spi";|--backpack adafruit-spi'

# Each overlay is applied to a tree that has one simulator under all of a Pi's labels. Its nodes
# then get a name and phandles of their own, and lose their number, so that one boot has them all.
tree() (
	WORK=$(mktemp -d)
	trap 'rm -r "$WORK"' EXIT
	. "$TOP/tools/tests/overlays.sh"
	build_for_setup >&2
	phandle=0
	echo "$BOARDS" | while IFS='|' read -r name kind properties options; do
		phandle=$((phandle + 256))
		echo "/dts-v1/; / { aliases { spi0 = \"/$name-sim\"; }; gpio: pwm: i2c1: $name-sim {
			compatible = \"gpiolcd,$kind\"; phandle = <$phandle>; $properties }; };" |
			dtc -q -@ -o "$WORK/base.dtb"
		# shellcheck disable=SC2086 # a list of words
		fdtoverlay -i "$WORK/base.dtb" -o "$TREE" \
			"$(lcdctl setup --root "$WORK" --board raspberrypi $options 2>/dev/null | from_config)"
		fdtput -r "$TREE" /aliases /__symbols__
		dtc -q -I dtb -O dts "$TREE" | sed "1,3d; \$d; /display-number/d; s/^\\tgpiolcd/$name/"
	done
	sim header 'label = "pinctrl-bcm2835";'
)

# With a Pi's compatible over the machine's own, attach takes that simulator for the header.
header_names() {
	printf 'raspberrypi,3-model-b\0' >/tmp/compatible
	mount -o bind /tmp/compatible /proc/device-tree/compatible
	for chip in '' '--chip pinctrl-bcm2835'; do
		# shellcheck disable=SC2086 # a list of words
		DEV=$(lcdctl attach $chip --size 2x16 --data BOARD7,J8:29,BCM6,GPIO7 --rs board24 --en 10 2>/dev/null)
		SIM=/sys/kernel/debug/gpiolcd-sim/pinctrl-bcm2835
		put '0123456789abcdef%s' "${#chip}"
		is "attach $chip takes pins by their place on the header" "0123456789abcdef|${#chip}" "$(shown)"
		lcdctl -d "$DEV" detach
	done
	has "and refuses a supply pin" "is 5 V and not a GPIO*status=2" \
		"$(outcome lcdctl attach --data 4,5,6,7 --rs BOARD2 --en 10)"
	has "and explains a number that is no GPIO" "write BOARD11*status=2" \
		"$(outcome lcdctl attach --data 4,5,6,7 --rs 37 --en 10)"
	umount /proc/device-tree/compatible
}

run() {
	modprobe evdev
	load

	use plate
	is "the plate's buttons" "353:1 105:1" "$(key_events hold 1 17)"
	use piface
	is "the PiFace's first button and its rocker" "256:1 106:1" "$(key_events hold 1 129)"

	for name in $(echo "$BOARDS" | cut -d'|' -f1); do
		use "$name"
		put '0123456789abcdef\n%s' "$name"
		is "$name shows its text, with no breach" "0123456789abcdef|$name 0" \
			"$(shown | cut -d'|' -f1,2) $(seen breaches)"
		case $name in
		joy | aqm | nhd | slim | aw) continue ;;
		grove*) key=led_chip on=ff:ff:ff:00 off=00:00:00:00 ;;
		plate) key=rgb on=111 off=000 ;;
		*) key=led on=1 off=0 ;;
		esac
		before=$(seen "$key")
		put '\033[L-'
		sleep 0.1
		is "and its backlight is on, then off" "$on $off" "$before $(seen "$key")"
	done
	header_names
}
