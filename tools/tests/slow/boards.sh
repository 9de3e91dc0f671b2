#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: gcc cpp libc6-dev device-tree-compiler dt-schema python3
# The overlays on the boards' real trees, the binding, and what lcdctl setup makes of them.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/overlays.sh

BINDINGS=Documentation/devicetree/bindings
BINDING=$BINDINGS/auxdisplay/hit,hd44780u.yaml
I2C=/soc/i2c@7e804000
I2C3=/soc/i2c@7e205600
SPI=/soc/spi@7e204000

validate() {
	dt-validate -s "$WORK/schema.json" -l hd44780u "$@" 2>&1
}

# applies NAME BASE OVERLAY...: leaves the result in $TREE, and a copy for the binding.
applies() {
	name=$1 base=$2
	shift 2
	rm -f "$TREE"
	is_silent "$name applies" fdtoverlay -i "$base" -o "$TREE" "$@"
	cp "$TREE" "$WORK/applied/$(echo "$name" | tr -cs 'a-zA-Z0-9\n' - | cut -c-120).dtb"
}

binding() {
	is_silent "the binding passes dt-schema" dt-doc-validate -u "$BINDINGS" "$BINDINGS/auxdisplay"
	dt-mk-schema -j "$BINDINGS" >"$WORK/schema.json"
	{
		echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; };'
		echo 'pwm: pwm { #pwm-cells = <3>; };'
		sed '1,/^examples:$/d; /^  - |$/d' "$BINDING"
		echo '};'
	} >"$WORK/example.dts"
	is_silent "its examples compile" dtc -q -o "$TREE" "$WORK/example.dts"
	is_silent "and pass" validate "$TREE"
	sed /rw-gpios/d "$WORK/example.dts" | dtc -q -o "$TREE"
	has "and a wrong node does not" "rw-gpios" "$(validate "$TREE")"
}

defaults() {
	for version in 6.12 6.1; do
		for board in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
			pi=$(board_tree "$version" "$board")
			applies "gpiolcd-i2c on $board, $version" "$pi" "$OVERLAYS/gpiolcd-i2c.dtbo"
			applies "gpiolcd-plate on $board, $version" "$pi" "$OVERLAYS/gpiolcd-plate.dtbo"
			applies "gpiolcd on $board, $version" "$pi" "$OVERLAYS/gpiolcd.dtbo"
		done
		bone=$(board_tree "$version" am335x-boneblack)
		applies "BB-GPIOLCD on the Black, $version" "$bone" "$OVERLAYS/BB-GPIOLCD-00A0.dtbo"
	done
	is "that overlay is what lcdctl setup writes by default" \
		"$(cat dts/beaglebone/BB-GPIOLCD-00A0.dts)" "$(lcdctl setup --board beaglebone 2>/dev/null)"

	pi=$WORK/bcm2711-rpi-4-b-6.12.dtb bone=$WORK/am335x-boneblack-6.12.dtb
	# The vendor's trees have these.
	cp "$pi" "$WORK/plain.dtb"
	fdtput -t s "$pi" /aliases spi0 $SPI
	fdtput -t s "$pi" /aliases i2c3 $I2C3
	fdtoverlay -i "$pi" -o "$TREE" "$OVERLAYS/gpiolcd.dtbo"
	is "the Pi's default pins are those of its own overlay" "6 13 19 26/20/21//" \
		"$(lines /gpiolcd data rs enable rw backlight)"
}

# pi_with ARGUMENT...: what lcdctl setup asks of a Pi, after the lines in $first.
pi_with() {
	# shellcheck disable=SC2046 # a list of files
	applies "setup $*" "$pi" $({
		echo "${first-}"
		lcdctl setup --root "$WORK/root" --board raspberrypi "$@" 2>/dev/null
	} | from_config)
}

parameters() {
	pi_with --size 40x4 --model st7066u --data 2,3,4,7,8,9,10,11 --rs 14 --rw 15 --en 17 --en2 27 \
		--backlight 22 --contrast 13 --rom a02 --instruction-time 46 --clear-time 1700 --read-back
	is "every pin arrives" "2 3 4 7 8 9 10 11/14/17 27/15/22" \
		"$(lines /gpiolcd data rs enable rw backlight)"
	is "and every setting" "sitronix,st7066u/40/4/a02/46/1700/" \
		"$(properties /gpiolcd compatible display-width-chars display-height-chars \
			character-rom instruction-time-us clear-time-us read-back)"
	is "and the PWM, with its pin" "1 50000 0/13/4/okay" \
		"$(properties /gpiolcd pwms | cut -d' ' -f2-)/$(
			properties /soc/gpio/gpiolcd-contrast@d brcm,pins brcm,function)/$(
			properties /soc/pwm@7e20c000 status)"

	pi_with --size 16x1-split
	is "a split row" "16/1/" "$(properties /gpiolcd display-width-chars display-height-chars split-row)"
	for model in $(lcdctl setup --board raspberrypi --model none 2>&1 |
		grep -o 'nhd-[a-z0-9]*-[a-z0-9-]*'); do
		pi_with --model "$model"
		is "$model has no size" "newhaven,$model/absent" \
			"$(properties /gpiolcd compatible display-width-chars)"
	done

	for model in st7036 ks0073; do
		pi_with --model $model
		has "$model is on GPIO lines" ",$model 20" "$(properties /gpiolcd compatible) $(lines /gpiolcd rs)"
	done
	pi_with --model st7036 --volts 5
	is "an ST7036 learns of 5 V" 5000000 "$(properties /gpiolcd vdd-microvolt)"

	pi_with --backlight 5 --backlight-active-low
	is "a backlight can be active low" "5!" "$(lines /gpiolcd backlight)"
	pi_with --backlight 5,16,22 --backlight-active-low
	is "and of three colours" "5! 16! 22!" "$(lines /gpiolcd backlight)"

	first=dtoverlay=gpiolcd pi_with --second --address 0x3f --size 20x4
	is "a second display" "/gpiolcd 16 1/20/63" \
		"$(properties /aliases lcd0) $(properties /gpiolcd display-width-chars) $(
			properties $I2C/display@3f display-number display-width-chars reg)"
	first=dtoverlay=gpiolcd-i2c pi_with --second --data 4,5,6,7 --rs 8 --en 9
	is "and a second on GPIO lines" "0 absent//gpiolcd-second 8" \
		"$(properties $I2C/display@27 display-number) $(properties /aliases lcd0 lcd1) $(
			lines /gpiolcd-second rs)"
}

# by_hand LINE [BASE]
by_hand() {
	# shellcheck disable=SC2046 # a list of files
	applies "$1" "${2-$pi}" $(echo "dtoverlay=$1" | from_config)
}

written_by_hand() {
	for off in off 0 no; do
		by_hand gpiolcd,second=$off
		is "second=$off is the first display" "/gpiolcd/absent 20" \
			"$(properties /aliases lcd0 lcd1) $(lines /gpiolcd rs)"
	done
	by_hand gpiolcd-i2c,second=off
	is "on I2C too" 0 "$(properties $I2C/display@27 display-number)"

	by_hand gpiolcd-i2c,addr=0x3f,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,read_back
	is "gpiolcd-i2c's pins go to a client of the bus" "63/6/5/4/7/0 1 2 3//absent" \
		"$(properties $I2C/display@3f reg rs-pin rw-pin enable-pins backlight-pin data-pins \
			read-back rs-gpios)"
	by_hand gpiolcd-i2c,addr=0x21,backpack=mjkdz
	is "addr holds against a later backpack" 33 "$(properties $I2C/display@20 reg)"
	for bus in bus=3 i2c-path=$I2C3; do
		by_hand "gpiolcd-i2c,$bus,module=aip31068,led_on_addr=0x60"
		is "$bus moves the display and its backlight chip" "okay display@3e led-controller@60 /" \
			"$(properties $I2C3 status) $(fdtget -l "$TREE" $I2C3 | sort | xargs) /$(fdtget -l "$TREE" $I2C)"
	done

	by_hand gpiolcd,auxdisplay,model=nhd-0220gz-fsw-gbw-l
	is "auxdisplay has a module's size" "20/2" \
		"$(properties /auxdisplay display-width-chars display-height-chars)"
	by_hand gpiolcd-piface,upstream "$WORK/plain.dtb"
	is "upstream gives SPI its pins" "okay 8! 7! 9 10 11/4" \
		"$(properties $SPI status) $(lines $SPI cs) $(properties /soc/gpio/gpiolcd-spi brcm,pins brcm,function)"
}

bone_with() {
	lcdctl setup --root "$WORK/root" --board beaglebone "$@" 2>/dev/null | dtc -q -@ -o "$WORK/bone.dtbo"
	applies "setup $* on the Black" "$bone" "$WORK/bone.dtbo"
}

# on_i2c BOARD BUS
on_i2c() {
	while IFS='|' read -r arguments address expected; do
		# shellcheck disable=SC2086 # a list of words
		"$1_with" $arguments
		is "$arguments is a client of the $1's bus" "$((0x$address))/$expected" \
			"$(properties "$2/display@$address" reg compatible backpack | sed 's|/pcf8574$|/absent|')"
	done <<-'END'
		--i2c|27|hit,hd44780u/absent
		--backpack mjkdz|20|hit,hd44780u/mjkdz
		--backpack joy-it|27|hit,hd44780u/joy-it
		--size 40x4 --i2c|27|hit,hd44780u/pcf8574-40x4
		--backpack adafruit|20|hit,hd44780u/adafruit
		--backpack plate|20|hit,hd44780u/plate
		--model us2066 --size 20x4|3c|wisechip,us2066/absent
		--model aip31068|3e|i-core,aip31068/absent
		--model st7032 --size 8x2|3e|sitronix,st7032/absent
		--model st7036 --size 20x2 --i2c|3c|sitronix,st7036/absent
	END

	"$1_with" --i2c --size 40x4 --backpack pcf8574 --en2 P1 --data P7,P6,P5,P4 --backlight-active-low
	is "another map on the $1" "2 1//7 6 5 4/" \
		"$(properties "$2/display@27" enable-pins rw-grounded data-pins backlight-active-low)"
	"$1_with" --i2c --no-backlight
	is "no backlight on the $1" "" "$(properties "$2/display@27" no-backlight)"

	"$1_with" --model aip31068 --led-address 60
	is "a module's backlight chip on the $1" 96/absent "$(properties "$2/display@3e" led-address led-chip)"
	"$1_with" --backpack sainsmart --address 21
	is "a clone of the plate on the $1" sainsmart "$(properties "$2/display@21" backpack)"
}

dimmers() {
	pi_with --i2c --backlight-pwm 13
	is "a PWM beside a backpack, with its pin" "backlight 1 50000 0/13/4/okay" \
		"$(properties $I2C/display@27 pwm-names) $(properties $I2C/display@27 pwms | cut -d' ' -f2-)/$(
			properties /soc/gpio/gpiolcd-dimmer@d brcm,pins brcm,function)/$(
			properties /soc/pwm@7e20c000 status)"
	pi_with --contrast 13 --data 4,5,6,7 --backlight-pwm 18
	is "and beside that of the contrast" "contrast backlight 1 0 2" \
		"$(properties /gpiolcd pwm-names) $(properties /gpiolcd pwms | cut -d' ' -f2,6) $(
			properties /gpiolcd pinctrl-0 | wc -w)"
	vendors=$pi pi=$WORK/bcm2711-rpi-4-b-6.1.dtb
	pi_with --contrast 13 --data 4,5,6,7 --backlight-pwm 18
	is "in the tree of 6.1 too, each of the two has as many cells as the PWM takes" "8 3" \
		"$(properties /gpiolcd pwms | wc -w) $(properties /soc/pwm@7e20c000 '#pwm-cells')"
	pi=$vendors
	has "but not on its channel" "both on PWM channel 0*status=2" \
		"$(outcome lcdctl setup --board raspberrypi --contrast 12 --backlight-pwm 18)"

	bone_with --i2c --backlight-pwm P9_16
	node=$(fdtget "$bone" /__symbols__ i2c2)/display@27
	pwm=$(fdtget "$bone" /__symbols__ ehrpwm1)
	is "on the Black it is eHRPWM1B" "$(properties "$pwm" phandle) 1 50000 0 okay 0x4c=0x6" \
		"$(properties "$node" pwms) $(properties "$pwm" status) $(pads_of "$node" gpiolcd_pwm_pins)"
	has "which not every pin has" "P9_14 or P9_16*status=2" \
		"$(outcome lcdctl setup --board beaglebone --backlight-pwm P9_12)"
}

buttons() {
	pi_with --keys up=5,esc=16
	is "buttons on a Pi are active low, with a pull-up" "5 17/16 17" \
		"$(properties /gpiolcd key-up-gpios key-esc-gpios | sed 's/[0-9]* \([0-9]* 17\)/\1/g')"
	pi_with --i2c --keys select=BOARD11
	is "also beside a backpack" "17!" "$(lines $I2C/display@27 key-select)"
	has "but not on its bus" "GPIO2*own bus*status=2" "$(outcome lcdctl setup --board raspberrypi --i2c --keys up=2)"
	has "or on another pin of the display's" "RS and the key up*status=2" \
		"$(outcome lcdctl setup --board raspberrypi --keys up=20)"
	bone_with --i2c --keys down=P9_12
	node=$(fdtget "$bone" /__symbols__ i2c2)/display@27
	is "on the Black, the pad has the pull-up" "28! 0x78=0x37" \
		"$(lines "$node" key-down) $(pads_of "$node" gpiolcd_key_pins)"
}

backpacks() {
	on_i2c pi $I2C
	on_i2c bone "$(fdtget "$bone" /__symbols__ i2c2)"

	pi_with --i2c --bus 3
	is "--bus on a Pi" 39 "$(properties $I2C3/display@27 reg)"
	bone_with --i2c --bus 1
	i2c1=$(fdtget "$bone" /__symbols__ i2c1)
	is "--bus 1 on the Black gives it P9_18 and P9_17, and a clock" "okay/100000 39 0x158=0x72 0x15c=0x72" \
		"$(properties "$i2c1" status clock-frequency) $(properties "$i2c1/display@27" reg) $(pads_of "$i2c1")"

	pi_with --backpack adafruit-spi
	is "the SPI backpack" adafruit-spi/1000000 "$(properties $SPI/display@0 backpack spi-max-frequency)"
	pi_with --backpack adafruit-spi --address 1
	is "on CE1, which spidev gives up" "1 disabled" \
		"$(properties $SPI/display@1 reg) $(properties $SPI/spidev@1 status)"
	pi_with --backpack piface
	is "the PiFace" piface/10000000 "$(properties $SPI/display@1 backpack spi-max-frequency)"
}

# pads_of NODE [LABEL]: what the kernel's pinctrl-single writes for it. That takes the number of
# values for a pad from the group's parent, or else from the parent's parent, and ORs them.
pads_of() {
	group=$(fdtget "$TREE" /__symbols__ "${2-gpiolcd_pins}")
	[ "$(properties "$1" pinctrl-0)" = "$(properties "$group" phandle)" ] || return
	cells=$(fdtget "$TREE" "${group%/*}" '#pinctrl-cells' 2>/dev/null ||
		fdtget "$TREE" "${group%/*/*}" '#pinctrl-cells')
	fdtget "$TREE" "$group" pinctrl-single,pins | xargs -n $((cells + 1)) | while read -r pad a b; do
		printf '%#x=%#x\n' "$pad" $((a | ${b:-0}))
	done | xargs
}

bone_pads() {
	for cells in 2 1; do
		cp "$bone" "$WORK/cells.dtb"
		fdtput "$WORK/cells.dtb" "$(fdtget "$bone" /__symbols__ am33xx_pinmux)" '#pinctrl-cells' $cells
		fdtoverlay -i "$WORK/cells.dtb" -o "$TREE" "$OVERLAYS/BB-GPIOLCD-00A0.dtbo"
		is "the six pads, where #pinctrl-cells is $cells" \
			"0x8c=0x27 0x38=0x27 0x28=0x27 0x30=0x27 0x94=0x27 0x98=0x27" "$(pads_of /gpiolcd)"
	done
}

# Each pin that lcdctl offers is that pin in the board's own tree, and nothing there uses it.
bone_pins() {
	dtc -q -I dtb -O dts "$bone" | sed -n 's/.*pinctrl-single,pins = <\(.*\)>;/\1/p' |
		xargs -n 3 | cut -d' ' -f1 | xargs printf '%d\n' >"$WORK/used"
	dtc -q -I dtb -O dts "$(board_tree 6.12 am335x-bonegreen-wireless)" |
		sed -n 's/.*pinctrl-single,pins = <\(.*\)>;/\1/p' | xargs -n 3 | cut -d' ' -f1 |
		xargs printf '%d\n' >"$WORK/wireless"
	mkdir -p "$WORK/green/proc/device-tree"
	printf 'ti,am335x-bone-green-wireless\0ti,am335x-bone\0' >"$WORK/green/proc/device-tree/compatible"
	wrong=
	for pin in $(lcdctl setup --board beaglebone --rs none 2>&1 | grep -o 'P[89]_[0-9]*' | xargs); do
		lcdctl setup --board beaglebone --backlight "$pin" >"$WORK/pin.dts" 2>/dev/null ||
			lcdctl setup --board beaglebone >"$WORK/pin.dts" 2>/dev/null
		index=$(grep "/\* P" "$WORK/pin.dts" | grep -n "$pin" | cut -d: -f1)
		pad=$(($(grep "/\* $pin" "$WORK/pin.dts" | awk '{ print $1 }')))
		# shellcheck disable=SC2046 # a label and a line
		set -- $(grep -o '&gpio[0-3] [0-9]*' "$WORK/pin.dts" | sed -n "${index}s/&//p")
		bank=$(fdtget "$bone" /__symbols__ "$1")
		fdtget -t bx "$bone" "$bank" gpio-line-names | sed 's/ 0 /\n/g' | sed -n "$(($2 + 1))p" |
			grep -q "^$(printf %s "$pin" | sed s/_0/_/ | od -An -tx1 | xargs)\\( 20\\| 41\\|\$\\| 0\\)" ||
			wrong="$wrong $pin:name"
		[ "$pad" = "$(fdtget "$bone" "$bank" gpio-ranges | xargs -n 4 |
			awk -v line="$2" '$2 <= line && line < $2 + $4 { print 4 * ($3 + line - $2) }')" ] ||
			wrong="$wrong $pin:pad"
		! grep -qx "$pad" "$WORK/used" || wrong="$wrong $pin:used"
		outcome lcdctl setup --root "$WORK/green" --data P8_7,P8_9,P8_13,P8_19 --backlight "$pin" |
			grep -c "Wi-Fi.* on $pin" | grep -qx "$(grep -cx "$pad" "$WORK/wireless")" ||
			wrong="$wrong $pin:wireless"
		checked=$((${checked-0} + 1))
	done
	is "the BeagleBone's pins match its tree, and are free; a Green Wireless's too" "22:" "$checked:$wrong"
}

completes() {
	PATH=$BUILD/lcdctl:$PATH bash -c '. tools/lcdctl/lcdctl.bash; COMP_WORDS=(lcdctl "$@")
		COMP_CWORD=$#; _lcdctl; echo "${COMPREPLY[*]}"' bash "$@"
}

is_silent "lcdctl and the overlays build" build_for_setup
mkdir "$WORK/applied"
binding
defaults
parameters
written_by_hand
backpacks
dimmers
buttons
bone_pads
bone_pins
is_silent "every one of those trees passes the binding" validate "$WORK"/applied/*
tools/gen/wiring.sh "$BUILD/lcdctl/lcdctl" "$WORK"
for picture in "$WORK"/wiring-*.svg; do
	is_silent "${picture##*/} is what setup's table gives" cmp "$picture" "Documentation/${picture##*/}"
done
is "bash completes commands, options and values" "setup set/--read-back/nhd-0220gz-fsw-gbw-l" \
	"$(completes -d 1 se)/$(completes setup --rea)/$(completes setup --model nhd-022)"
