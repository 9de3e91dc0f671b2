#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: gcc cpp libc6-dev device-tree-compiler dt-schema
# The overlays on the boards' real trees, the binding, and what lcdctl setup makes of them.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

BINDINGS=Documentation/devicetree/bindings
BINDING=$BINDINGS/auxdisplay/hit,hd44780u.yaml
OVERLAYS=$BUILD/overlays
TREE=$WORK/tree.dtb

lcdctl() {
	"$BUILD/lcdctl/lcdctl" "$@"
}

validate() {
	dt-validate -s "$WORK/schema.json" -l hd44780u "$1" 2>&1
}

# applies NAME BASE OVERLAY...: leaves the result in $TREE.
applies() {
	name=$1 base=$2
	shift 2
	rm -f "$TREE"
	is_silent "$name applies" fdtoverlay -i "$base" -o "$TREE" "$@"
	is_silent "$name passes the binding" validate "$TREE"
}

# lines NODE FUNCTION: the line numbers of FUNCTION-gpios.
lines() {
	fdtget -d '' "$TREE" "$1" "$2-gpios" | awk '{ for (i = 2; i < NF; i += 3) print $i }' | xargs
}

# from_config: the lines of a config.txt, as overlays with their parameters set.
from_config() {
	sed -n 's/^dtoverlay=\(.\)/\t\1/p; s/^dtparam=/,/p' | tr -d '\n' | tr '\t,' '\n ' | grep . |
		while read -r overlay parameters; do
			file=$(mktemp -p "$WORK")
			# shellcheck disable=SC2086 # a list of words
			tools/tests/dtparam.sh "$OVERLAYS/$overlay.dtbo" "$file" $parameters && echo "$file"
		done
}

binding() {
	is_silent "the binding passes dt-schema" dt-doc-validate -u "$BINDINGS" "$BINDINGS/auxdisplay"
	dt-mk-schema -j "$BINDINGS" >"$WORK/schema.json"
	is "it lists the driver's compatibles" \
		"$(sed -n 's/.*\.compatible = "\(.*\)".*/\1/p' drivers/gpiolcd/main.c | sort)" \
		"$(sed -n 's/^      - \([a-z]*,.*\)/\1/p' "$BINDING" | sort)"
	{
		echo '/dts-v1/; / { gpio: gpio { gpio-controller; #gpio-cells = <2>; };'
		echo 'pwm: pwm { #pwm-cells = <3>; };'
		sed '1,/^  - |$/d' "$BINDING"
		echo '};'
	} >"$WORK/example.dts"
	dtc -q -o "$TREE" "$WORK/example.dts"
	is_silent "its example passes" validate "$TREE"
	sed /rw-gpios/d "$WORK/example.dts" | dtc -q -o "$TREE"
	has "and a wrong node does not" "rw-gpios" "$(validate "$TREE")"
}

defaults() {
	for version in 6.12 6.1; do
		for board in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
			pi=$(board_tree "$version" "$board")
			applies "gpiolcd-i2c on $board, $version" "$pi" "$OVERLAYS/gpiolcd-i2c.dtbo"
			applies "gpiolcd on $board, $version" "$pi" "$OVERLAYS/gpiolcd.dtbo"
		done
		bone=$(board_tree "$version" am335x-boneblack)
		applies "BB-GPIOLCD on the Black, $version" "$bone" "$OVERLAYS/BB-GPIOLCD-00A0.dtbo"
	done
	is "that overlay is what lcdctl setup writes by default" \
		"$(cat dts/beaglebone/BB-GPIOLCD-00A0.dts)" "$(lcdctl setup --board beaglebone 2>/dev/null)"

	pi=$WORK/bcm2711-rpi-4-b-6.12.dtb bone=$WORK/am335x-boneblack-6.12.dtb
	fdtoverlay -i "$pi" -o "$TREE" "$OVERLAYS/gpiolcd.dtbo"
	is "the Pi's default pins are those of its own overlay" "6 13 19 26/20/21//" \
		"$(for f in data rs enable rw backlight; do lines /gpiolcd $f; done | paste -sd/)"
}

# pi_with ARGUMENT...: what lcdctl setup asks of a Pi, after the lines in $first.
pi_with() {
	# shellcheck disable=SC2046 # a list of files
	applies "setup $*" "$pi" $({
		echo "${first-}"
		lcdctl setup --board raspberrypi "$@" 2>/dev/null
	} | from_config)
}

properties() {
	node=$1
	shift
	for property; do
		fdtget -d absent "$TREE" "$node" "$property"
	done | paste -sd/
}

parameters() {
	pi_with --size 40x4 --model st7066u --data 2,3,4,7,8,9,10,11 --rs 14 --rw 15 --en 17 --en2 27 \
		--backlight 22 --contrast 13 --rom a02 --instruction-time 46 --clear-time 1700 --read-back
	is "every pin arrives" "2 3 4 7 8 9 10 11/14/17 27/15/22" \
		"$(for f in data rs enable rw backlight; do lines /gpiolcd $f; done | paste -sd/)"
	is "and every setting" "sitronix,st7066u/40/4/a02/46/1700/" \
		"$(properties /gpiolcd compatible display-width-chars display-height-chars \
			character-rom instruction-time-us clear-time-us read-back)"
	is "and the PWM, with its pin" "1 50000 0/13/4/okay" \
		"$(properties /gpiolcd pwms | cut -d' ' -f2-)/$(
			properties /soc/gpio/gpiolcd-contrast@d brcm,pins brcm,function)/$(
			properties /soc/pwm@7e20c000 status)"

	pi_with --size 16x1-split
	is "a split row" "16/1/" "$(properties /gpiolcd display-width-chars display-height-chars split-row)"
	for model in $(sed -n 's/.*"newhaven,\(.*\)".*/\1/p' drivers/gpiolcd/main.c | xargs); do
		pi_with --model "$model"
		is "$model has no size" "newhaven,$model/absent" \
			"$(properties /gpiolcd compatible display-width-chars)"
	done

	first=dtoverlay=gpiolcd pi_with --second --address 0x3f --size 20x4
	is "a second display" "/gpiolcd//gpiolcd-second 16 20 63" \
		"$(properties /aliases lcd0 lcd1) $(properties /gpiolcd display-width-chars) $(
			properties /gpiolcd-second display-width-chars) $(
			properties /soc/i2c@7e804000/gpio@3f reg)"
}

# Each pin that lcdctl offers is that pin in the board's own tree, and nothing there uses it.
bone_pins() {
	dtc -q -I dtb -O dts "$bone" | sed -n 's/.*pinctrl-single,pins = <\(.*\)>;/\1/p' |
		xargs -n 3 | cut -d' ' -f1 | xargs printf '%d\n' >"$WORK/used"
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
		checked=$((${checked-0} + 1))
	done
	is "the BeagleBone's pins match its tree, and are free" "22:" "$checked:$wrong"
}

apply_pi() {
	root=$WORK/pi config=$WORK/pi/boot/firmware/config.txt
	mkdir -p "$root/boot/firmware" "$root/usr/share/gpiolcd" "$root/proc/device-tree"
	cp -r "$OVERLAYS" "$root/usr/share/gpiolcd"
	printf 'raspberrypi,4-model-b\0brcm,bcm2711\0' >"$root/proc/device-tree/compatible"
	printf 'dtparam=audio=on\r\ndtoverlay=hd44780-lcd\r\ndtparam=pin_rs=4\r\n[pi5]\r\narm_boost=1' |
		tee "$WORK/original" >"$config"

	has "--apply on a Pi" "Turning off: dtoverlay=hd44780-lcd*Reboot" \
		"$(lcdctl setup --root "$root" --i2c --apply 2>/dev/null)"
	is "turns the in-tree overlay off, and adds ours for every model" \
		"dtparam=audio=on [pi5] arm_boost=1 [all] dtoverlay=gpiolcd-i2c dtparam=addr=0x27 dtoverlay=" \
		"$(tr -d '\r' <"$config" | grep -v '^#' | cut -d, -f1 | paste -sd' ')"
	is_silent "copies the overlay" cmp "$OVERLAYS/gpiolcd-i2c.dtbo" \
		"$root/boot/firmware/overlays/gpiolcd-i2c.dtbo"
	cp "$config" "$WORK/once"
	is "changes nothing twice" "That was installed already." \
		"$(lcdctl setup --root "$root" --i2c --apply 2>/dev/null; cmp "$config" "$WORK/once")"
	lcdctl setup --root "$root" --second --i2c --apply >/dev/null 2>&1
	lcdctl setup --root "$root" --rs 4 --apply >/dev/null 2>&1
	is "replaces its own lines, and keeps a second display's" "gpiolcd gpiolcd-i2c" \
		"$(sed -n 's/^dtoverlay=\([^,][^,]*\).*/\1/p' "$config" | xargs)"
	is_silent "keeps the first version as a backup" cmp "$WORK/original" "$config.before-gpiolcd"
}

apply_bone() {
	root=$WORK/bone
	mkdir -p "$root/boot" "$root/lib/firmware"
	printf 'uname_r=6.6\nuboot_overlay_addr4=other.dtbo\n#uboot_overlay_addr5=x\n' >"$root/boot/uEnv.txt"
	set -- setup --root "$root" --board beaglebone --apply
	lcdctl "$@" --model nhd-0220gz-fsw-gbw-l --rw p9.12 --read-back >/dev/null 2>&1
	is "--apply on a BeagleBone changes nothing twice" "That was installed already." \
		"$(lcdctl "$@" --model nhd-0220gz-fsw-gbw-l --rw p9.12 --read-back 2>/dev/null)"
	lcdctl "$@" --second --data P8_7,P8_9,P8_11,P8_13 --rs P9_11 --en P9_13 >/dev/null 2>&1
	is "takes the free slots" "4 5 6" \
		"$(sed -n 's/^uboot_overlay_addr\(.\).*/\1/p' "$root/boot/uEnv.txt" | xargs)"
	applies "what it compiled for two displays" "$bone" "$root/lib/firmware/"*
	is "with their pins" "28 2 5 13 23" "$(lines /gpiolcd rw) $(lines /gpiolcd-second data)"
}

refusals() {
	while IFS='|' read -r message arguments; do
		# shellcheck disable=SC2086 # a list of words
		has "setup $arguments" "$message*status=2" "$(outcome lcdctl setup --board $arguments)"
	done <<-'END'
		RS and E are both on GPIO21|raspberrypi --rs 21
		from 0 to 27|raspberrypi --rs 40
		--en2|raspberrypi --size 40x4
		like 20x4|raspberrypi --size big
		nhd-0108cz|raspberrypi --model 1602
		needs --rw|raspberrypi --read-back
		with a PWM|raspberrypi --contrast 5
		DB4-7 or of DB0-7|raspberrypi --data 1,2,3
		its own pins|raspberrypi --i2c --rs 4
		of its own|raspberrypi --second
		free pins|beaglebone --rs P8_45
	END
	has "the wiring has the 8x1's pin order" "  7  *DB4 *  11  *DB0" \
		"$(lcdctl setup --board raspberrypi --model nhd-0108cz-fl-gbw 2>&1)"
	has "and the 5 V warning" "WARNING" "$(lcdctl setup --board raspberrypi --rw 5 --read-back 2>&1)"
}

completes() {
	PATH=$BUILD/lcdctl:$PATH bash -c '. tools/lcdctl/lcdctl.bash; COMP_WORDS=(lcdctl "$@")
		COMP_CWORD=$#; _lcdctl; echo "${COMPREPLY[*]}"' bash "$@"
}

is_silent "lcdctl and the overlays build" make -s lcdctl overlays
binding
defaults
parameters
bone_pins
apply_pi
apply_bone
refusals
is "bash completes commands, options and values" "setup show set/--read-back/nhd-0220gz-fsw-gbw-l" \
	"$(completes -d 1 s)/$(completes setup --re)/$(completes setup --model nhd-022)"
