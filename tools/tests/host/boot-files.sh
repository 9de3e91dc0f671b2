#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: gcc cpp libc6-dev device-tree-compiler strace
# What lcdctl setup does to the boot files of the systems that people have, and what it refuses.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/overlays.sh
# shellcheck source=tools/tests/boot-partition.sh
. tools/tests/boot-partition.sh

UENV=$ROOT/boot/uEnv.txt
BOM=$(printf '\357\273\277')
SECOND="--second --data 22,23,24,25 --rs 7 --en 8"

# bone LINE...
bone() {
	machine "${variant-ti,am335x-bone-black}" ti,am335x-bone
	printf '%s\n' uname_r=6.6 "$@" >"$UENV"
}

# active [FILE...]: the overlays and parameters that are not comments.
active() {
	[ $# -gt 0 ] || set -- "$CONFIG"
	cat "$@" | tr -d '\r' | sed "s/^$BOM//" | sed -n 's/^ *dt\(overlay\|param\)=\(.\)/\2/p' | xargs
}

# overlays_in FILE...: only their names.
overlays_in() {
	sed -n "s/^\\($BOM\\)\\? *dtoverlay=\\([^,:][^,:]*\\).*/\\2/p" "$@" | tr -d '\r' | xargs
}

copies() {
	(cd "$ROOT" && find boot etc -name '*.dtbo' | sort | xargs)
}

boots() {
	# shellcheck disable=SC2046 # a list of files
	fdtoverlay -i "$pi_tree" -o "$TREE" $(from_config <"$CONFIG")
}

usual_pi() {
	pi
	printf 'dtparam=audio=on\r\ndtoverlay=hd44780-lcd\r\ndtparam=pin_rs=4\r\n[pi5]\r\narm_boost=1' |
		tee "$WORK/original" >"$CONFIG"
	apply --i2c
	has "--apply on a Pi" "Turning off: dtoverlay=hd44780-lcd*Reboot" "$said"
	is "turns the in-tree overlay off, and adds ours for every model" \
		"dtparam=audio=on [pi5] arm_boost=1 [all] dtoverlay=gpiolcd-i2c dtparam=addr=0x27 dtoverlay=" \
		"$(tr -d '\r' <"$CONFIG" | grep -v '^#' | cut -d, -f1 | paste -sd' ')"
	is_silent "copies the overlay" cmp "$OVERLAYS/gpiolcd-i2c.dtbo" "$BOOT/overlays/gpiolcd-i2c.dtbo"
	cp "$CONFIG" "$WORK/once"
	is "changes nothing twice" "That was installed already." \
		"$(lcdctl setup --root "$ROOT" --i2c --apply 2>/dev/null; cmp "$CONFIG" "$WORK/once")"
	apply --second --address 0x3f
	apply --rs 4
	is "replaces its own lines, and keeps a second display's" "gpiolcd gpiolcd-i2c" "$(overlays_in "$CONFIG")"
	is_silent "keeps the first version as a backup" cmp "$WORK/original" "$CONFIG.before-gpiolcd"

	pi
	strace -y -e trace=/rename,fsync -o "$WORK/calls" "$BUILD/lcdctl/lcdctl" setup --root "$ROOT" --apply \
		>/dev/null 2>&1
	has "syncs the new file, renames it, and syncs its folder" \
		"fsync(*config.txt.new>)*rename*config.txt\"*fsync(*/boot/firmware>)" \
		"$(cat "$WORK/calls")"
}

# These are format 1 of the marked block, byte for byte as the first release wrote it.
first_format() {
	pi arm_64bit=1 '# begin gpiolcd lcd0' '[all]' \
		dtoverlay=gpiolcd,controller=hd44780u,display_width=20,display_height=4 \
		dtparam=pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_rs=4,pin_en=21,pin_bl=5 dtoverlay= \
		'# end gpiolcd lcd0' '# begin gpiolcd lcd1' '[all]' \
		dtoverlay=gpiolcd-i2c,second,controller=hd44780u,display_width=16 \
		dtparam=display_height=2,addr=0x3f dtoverlay= '# end gpiolcd lcd1' gpu_mem=64
	cp "$CONFIG" "$WORK/first"
	boots
	is "format 1 gives both displays" "4/5 20/4 63/1" \
		"$(lines /gpiolcd rs backlight) $(properties /gpiolcd display-width-chars display-height-chars) $(
			properties /soc/i2c@7e804000/display@3f reg display-number)"
	apply
	apply --second
	is_silent "and is read and written back whole" cmp "$WORK/first" "$CONFIG"
	apply --backpack plate
	is "and is replaced in its place" "arm_64bit=1 gpiolcd-plate gpiolcd-i2c gpu_mem=64" \
		"$(head -n 1 "$CONFIG") $(overlays_in "$CONFIG") $(tail -n 1 "$CONFIG")"

	bone '# begin gpiolcd lcd0' enable_uboot_overlays=1 \
		uboot_overlay_addr4=/lib/firmware/BB-GPIOLCD-00A0.dtbo '# end gpiolcd lcd0' console=ttyS0
	cp "$UENV" "$WORK/first"
	echo '/dts-v1/; / { pins { pinctrl-single,pins = <0x8c 0x20 7>; }; };' |
		dtc -q -o "$ROOT/lib/firmware/BB-GPIOLCD-00A0.dtbo"
	has "--refresh names a BeagleBone's overlay that depends on the tree" "wrong pads*status=0" \
		"$(outcome lcdctl setup --root "$ROOT" --refresh)"
	apply
	is_silent "format 1 in uEnv.txt stays as it is" cmp "$WORK/first" "$UENV"
	is_silent "and the new overlay is not named" lcdctl setup --root "$ROOT" --refresh
}

prefix() {
	mkdir -p "$BOOT/$1"
	: >"$BOOT/$1/README"
}

prefixes() {
	pi '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
	prefix current/overlays
	mkdir "$ROOT/etc/flash-kernel"
	apply
	is "on Ubuntu the overlay goes under os_prefix, and to where the next kernel's come from" \
		"boot/firmware/current/overlays/gpiolcd.dtbo etc/flash-kernel/dtbs/overlays/gpiolcd.dtbo" "$(copies)"
	prefix new/overlays
	echo newer >>"$ROOT/usr/share/gpiolcd/overlays/gpiolcd.dtbo"
	is "--refresh has nothing for standard output" "" "$(lcdctl setup --root "$ROOT" --refresh 2>/dev/null)"
	is "and gives each kernel the package's overlay" "3" "$(grep -rl newer "$BOOT" "$ROOT/etc" | wc -l)"

	pi os_prefix=other/
	mkdir -p "$BOOT/other/overlays"
	apply
	is "without a README, os_prefix does not count" boot/firmware/overlays/gpiolcd.dtbo "$(copies)"
	pi 'include more.txt'
	printf '%s\n' os_prefix=a/ overlay_prefix=dt/ >"$BOOT/more.txt"
	prefix a/dt
	apply
	is "overlay_prefix does, also in an included file" boot/firmware/a/dt/gpiolcd.dtbo "$(copies)"
	pi '[pi5]' os_prefix=five/ '[all]'
	prefix five/overlays
	apply
	is "another model's os_prefix is not this one's" \
		"boot/firmware/five/overlays/gpiolcd.dtbo boot/firmware/overlays/gpiolcd.dtbo" "$(copies)"

	machine linux,dummy-virt
	is_silent "--refresh is silent on another machine" lcdctl setup --root "$ROOT" --refresh
}

# What Debian's raspi-firmware does at each upgrade.
generate() {
	printf '%s\n' '# It is automatically generated upon install or update.' \
		'# /etc/default/raspi-firmware-custom' upstream_kernel=1 | cat - "$custom_file" >"$CONFIG"
}

generated() {
	custom_file=$ROOT/etc/default/raspi-firmware-custom
	pi
	printf '%s\n' gpu_mem=16 dtoverlay=hd44780-lcd >"$custom_file"
	generate
	apply --rs 4
	is "Debian's config.txt is changed for the next boot" gpiolcd "$(overlays_in "$CONFIG")"
	cp "$CONFIG" "$WORK/once"
	generate
	is_silent "and is the same when Debian has generated it again" cmp "$WORK/once" "$CONFIG"
	rm "$custom_file"
	apply --backpack adafruit-spi
	has "Debian's custom file is made if need be; SPI learns of the tree" "gpiolcd-spi*upstream" "$(active "$custom_file")"

	pi
	rm "$CONFIG"
	printf 'DO NOT EDIT THIS FILE\n\nThe file you are looking for has moved to /boot/firmware/config.txt\n' \
		>"$ROOT/boot/config.txt"
	refuses "the stub is not edited" "has moved*boot partition mounted"
}

other_lines_for_the_display() {
	pi dtoverlay=gpiolcd,pin_bl=5 dtparam=rom=a02,spi=on
	apply --size 20x4
	is "a line that was written by hand is turned off" gpiolcd "$(overlays_in "$CONFIG")"
	is "with its parameters, but not the board's" "spi=on gpiolcd" "$(active | cut -d, -f1)"
	pi dtoverlay=gpiolcd,pin_bl=5 dtparam=rom=a02
	apply
	is "with no options, what it says carries over" gpiolcd,pin_bl=5,rom=a02 "$(active)"

	pi 'include extra.txt'
	printf '%s\n' ' dtoverlay=hd44780-lcd:pin_rs=4' 'include config.txt' >"$BOOT/extra.txt"
	apply --i2c
	is "the vendor's overlay in an included file" gpiolcd-i2c "$(overlays_in "$CONFIG" "$BOOT/extra.txt")"
	pi "${BOM}dtoverlay=hd44780-lcd"
	apply --i2c
	is "or after a byte-order mark, which stays first" "gpiolcd-i2c $BOM#" \
		"$(overlays_in "$CONFIG") $(head -c 4 "$CONFIG")"
	pi dtoverlay=gpiolcd-i2c dtparam=second '[none]' dtoverlay=hd44780-lcd,pin_rs=4
	apply
	is "a second display and [none] are left alone" "gpiolcd-i2c hd44780-lcd gpiolcd 0" \
		"$(overlays_in "$CONFIG") $(grep -c auxdisplay "$CONFIG")"
	pi dtoverlay=hd44780-lcd '# begin gpiolcd lcd0'
	apply
	has "half a block stops it" "no '# end gpiolcd lcd0'*status=1 hd44780-lcd" "$said $(overlays_in "$CONFIG")"

	bone uboot_overlay_addr4=/lib/firmware/BB-GPIOLCD-00A0.dtbo
	apply
	is "a BeagleBone loads the overlay once" 1 "$(grep -c '^uboot.*GPIOLCD' "$UENV")"
}

# in_block ADDRESS LINE...: put those lines into $boot_file, after the line at sed's ADDRESS.
in_block() {
	address=$1
	shift
	printf '%s\n' "$@" | sed -i "${address}r /dev/stdin" "$boot_file"
}

# $boot_file on one line, with "ours" for the block.
around_block() {
	sed '/^# begin gpiolcd lcd0/,/^# end gpiolcd lcd0/c ours' "$boot_file" | paste -sd'|'
}

users_lines_in_the_block() {
	boot_file=$CONFIG
	pi arm_64bit=1
	apply
	in_block '/^# begin/' '# my display'
	in_block '/^dtparam/' dtparam=spi=on,rom=a02 'dtparam=split_row # old panel' dtoverlay=w1-gpio
	in_block '/^dtoverlay=$/' '[pi5]' gpu_mem=64
	echo arm_boost=1 >>"$CONFIG"
	apply --i2c
	is "the user's lines move out of the block, and keep their meaning" \
		"arm_64bit=1|# my display|ours|dtparam=spi=on|# old panel|dtoverlay=w1-gpio|dtoverlay=|[pi5]|gpu_mem=64|arm_boost=1" \
		"$(around_block)"
	has "and it says so" "Moving out*config.txt: # my display*spi=on*w1-gpio*gpu_mem=64*status=0" "$said"
	apply --i2c
	has "once" "installed already" "$said"
	sed -i 's/^\[all\]/[pi4]/; s/^# \(begin\|end\)/  &/; s/$/\r/' "$CONFIG"
	apply --i2c
	has "so does a filter in place of ours, also with indented markers and CR LF" \
		"display|ours|\[pi4\]|dtparam=spi=on|" "$(around_block | tr -d '\r')"

	boot_file=$UENV
	bone
	apply
	in_block /^enable/ uboot_overlay_addr5=mine.dtbo
	apply --i2c
	is "so do those in uEnv.txt" "uname_r=6.6|ours|uboot_overlay_addr5=mine.dtbo" "$(around_block)"
	has "and it says so" "Moving out*uEnv.txt: uboot_overlay_addr5=mine" "$said"
}

uenv_as_u_boot_reads_it() {
	boot_file=$UENV
	while IFS='|' read -r slot lines; do
		bone "$(printf '%b' "$lines")"
		apply
		is "after '$lines' the overlay takes slot $slot" "$slot" \
			"$(sed -n 's/^uboot_overlay_addr\(.\)=.lib.firmware.BB-GPIOLCD.*/\1/p' "$UENV")"
	done <<-'END'
		6| uboot_overlay_addr4=mine.dtbo\n\tuboot_overlay_addr5=mine.dtbo
		5|uboot_overlay_addr4
		5|uboot_overlay_addr4=mine.dtbo # not BB-GPIOLCD-00A0.dtbo
		5|uboot_overlay_addr4=MY-BB-GPIOLCD-00A0.dtbo
		5|# a comment does not go on \\\nuboot_overlay_addr4=mine.dtbo
		4|note=a value does \\\nuboot_overlay_addr4=mine.dtbo
		4| #uboot_overlay_addr4=mine.dtbo
	END
	bone ' uboot_overlay_addr6=/lib/firmware/BB-GPIOLCD-00A0.dtbo' "cmdline=quiet \\"
	apply
	is "an indented line for our overlay is turned off, and a last backslash does not reach the block" \
		'uname_r=6.6|# uboot_overlay_addr6=/lib/firmware/BB-GPIOLCD-00A0.dtbo|cmdline=quiet \||ours' \
		"$(around_block)"
}

# shellcheck disable=SC3045 # dash and bash have ulimit -v
odd_files() {
	bone "$(seq -f 'variable_%g=a value of some length' 10000)"
	has "a uEnv.txt of 10,000 lines needs less than 32 MB" status=0 "$(ulimit -v 32000 && apply && echo "$said")"
	pi "$(seq -f 'variable_%g=1' 10000)"
	has "so does a config.txt" status=0 "$(ulimit -v 32000 && apply && echo "$said")"
	seq -f '# %g' 200000 >"$CONFIG"
	refuses "a boot file of over 1 MB" "too big"
	pi "$(printf 'arm_64bit=1\rdtoverlay=hd44780-lcd')"
	refuses "lines that end with CR alone" "CR alone"
	pi "$(seq 101 | sed 's/.*/include more.txt/')"
	refuses "more than 100 includes" "100 includes"
	pi "$(printf 'dtoverlay=hd44780-lcd #\033[2J')"
	apply --i2c
	has "a line is quoted without its controls" 'Turning off: dtoverlay=hd44780-lcd #\\x1b\[2J' "$said"
}

carried_over() {
	pi dtoverlay=hd44780-lcd,pin_rs=4,display_height=4 '[pi3]' dtparam=pin_en=5 '[all]' dtparam=display_width=20
	apply
	boots
	is "hd44780-lcd's pins and size carry over" "gpiolcd 4/21 20/4" \
		"$(overlays_in "$CONFIG") $(lines /gpiolcd rs enable) $(
			properties /gpiolcd display-width-chars display-height-chars)"
	is "and programs find the size under auxdisplay" "gpiolcd,size/20/4" \
		"$(properties /auxdisplay compatible display-width-chars display-height-chars)"
	apply
	has "a second run keeps them" "installed already" "$said"
	apply --size 40x2
	boots
	is "and other options keep auxdisplay" "40/2" "$(properties /auxdisplay display-width-chars display-height-chars)"

	pi dtoverlay=hd44780-i2c-lcd,addr=0x3f,i2c-path=/soc/i2c@7e205600,display_height=4
	apply
	boots
	is "hd44780-i2c-lcd's do too" "4 4" \
		"$(properties /soc/i2c@7e205600/display@3f display-height-chars) $(properties /auxdisplay display-height-chars)"
}

# The names come from the compiled overlays, so a new parameter cannot be forgotten.
every_parameter() {
	for overlay in "$OVERLAYS"/gpiolcd*.dtbo; do
		name=$(basename "$overlay" .dtbo)
		all=$(fdtget -p "$overlay" /__overrides__ | sed 's/$/=0/')
		pi "dtoverlay=$name" "$(echo "$all" | sed 's/^/dtparam=/')"
		apply
		apply
		is "every parameter of $name carries over, twice, and stays with its overlay" "$name $(echo "$all" | xargs)" \
			"$(active | tr , ' ')"
	done

	pi
	apply --model st7032 --glyph-slots 6 --led-address 31 --led-chip sn3193 --backlight-pwm 12
	model=5-model-b chip=bcm2712 pi "$(cat "$CONFIG")"
	apply --second --data 22,23,24,25 --rs 7 --en 8 --contrast 18 --backlight-pwm 19
	cp "$CONFIG" "$WORK/first"
	apply
	apply --second
	is_silent "with no options, both blocks stay as setup wrote them" cmp "$WORK/first" "$CONFIG"
	pi 'dtoverlay=gpiolcd,boot_text=Good morning'
	apply --size 20x4
	has "boot_text, which has no option, outlasts new options" "width=20*boot_text=Good morning" "$(active)"
}

numbers() {
	pi
	apply --rs 4
	cp "$CONFIG" "$WORK/first"
	lcdctl -d 1 setup --root "$ROOT" --apply --i2c >/dev/null 2>&1
	is "-d 1 leaves the first display's block alone" "$(cat "$WORK/first")" "$(sed '/begin gpiolcd lcd1/,$d' "$CONFIG")"
	apply --second --i2c
	has "and is --second" "installed already" "$said"
	apply -d 2 --data 22,23,24,25 --rs 7 --en 8
	apply -d 11 --data 9,10,11,12 --rs 14 --en 15
	apply -d 3 --address 3f
	boots
	is "-d N describes /dev/lcdN" "/gpiolcd 4, 1, 2 7, 3, 11 14" "$(properties /aliases lcd0) $(lines /gpiolcd rs), $(
		properties /soc/i2c@7e804000/display@27 display-number), $(
		properties /gpiolcd-display@2 display-number) $(lines /gpiolcd-display@2 rs), $(
		properties /soc/i2c@7e804000/display@3f display-number), $(
		properties /gpiolcd-display@b display-number) $(lines /gpiolcd-display@b rs)"
	apply -d 2
	has "and keeps it with no options" "installed already" "$said"
	refuses "no display gets another's pin" "/dev/lcd2 has GPIO22 " --rs 22
	refuses "--second is not display 2" "--second is /dev/lcd1" -d 2 --second --i2c

	bone
	apply
	apply -d 1 --i2c
	apply -d 2 --data P8_7,P8_9,P8_11,P8_13 --rs P9_11 --en P9_13
	fdtoverlay -i "$bone_tree" -o "$TREE" "$ROOT/lib/firmware/"*
	is "-d N on a BeagleBone" "3 /gpiolcd//gpiolcd-2" "$(grep -c GPIOLCD "$UENV") $(properties /aliases lcd0 lcd2)"
	refuses "whose third display keeps its pins too" "/dev/lcd2 has P9_11" --rs P9_11
}

# shellcheck disable=SC2086 # lists of words
conflicts() {
	pi
	apply --i2c
	refuses "--second on the first display's address" "first display has address 0x27" --second --i2c
	refuses "or with a button on its bus's pin" "has GPIO3 " $SECOND --keys up=3
	refuses "or on its bus's pin" "has GPIO2 " $SECOND --backlight 2
	apply --second --i2c --bus 3
	has "but not on another bus" status=0 "$said"
	refuses "nor can the first take the second's" "second display has address 0x27 on i2c3" --i2c --bus 3

	pi dtoverlay=gpiolcd,pin_contrast=12
	refuses "--second on the first display's default pin" "has GPIO20 " $SECOND --backlight 20
	refuses "or on its PWM channel" "PWM channel 0" $SECOND --contrast 18
	pi dtoverlay=hd44780-lcd,pin_bl=7
	refuses "or on a pin of the vendor's overlay" "has GPIO7 " $SECOND
	pi dtoverlay=gpiolcd-i2c,backpack=adafruit
	refuses "or on a backpack's usual address" "address 0x20" --second --backpack plate
	pi dtoverlay=gpiolcd-piface
	refuses "or on its chip select" "chip select 1" --second --backpack adafruit-spi --address 1

	pi dtparam=i2c_arm=on,audio=on
	refuses "--contrast beside the audio" "analogue audio" --contrast 12
	pi dtparam=audio=on '[pi4]' dtparam=audio=off
	apply --contrast 12
	has "but not if that is turned off later" status=0 "$said"
	model=5-model-b chip=bcm2712 pi dtparam=audio=on dtoverlay=gpiolcd,pin_contrast=12
	apply $SECOND --contrast 18
	sed -i /audio/d "$CONFIG"
	boots
	is "a Pi 5 has no such audio, and GPIO18 is its channel 2" "2 50000 0" \
		"$(properties /gpiolcd-second pwms | cut -d' ' -f2-)"

	bone
	apply
	refuses "--second on a BeagleBone's first display's pin" "first display has P8_08" \
		--second --data P8_7,P8_9,P8_11,P8_13 --rs P8_8 --en P9_13
	apply --model aip31068 --led-address 62
	refuses "or address" "address 0x3e on i2c2" --second --model st7032
	apply --second --model st7032 --bus 1
	has "but not on the other bus" status=0 "$said"
	variant=ti,am335x-pocketbeagle bone
	refuses "a PocketBeagle" "no headers P8 and P9*lcdctl attach"
	variant=ti,am335x-bone-green-wireless bone
	refuses "the usual pins on a Green Wireless" "Wi-Fi*--data P8_07"
	apply --data P8_07,P8_09,P8_13,P8_19 --rs P8_08 --en P8_10
	has "and those that it names instead" status=0 "$said"
	machine xunlong,orangepi-zero
	refuses "a board that it does not know" "lcdctl attach"
}

cautions() {
	while IFS='|' read -r options text; do
		# shellcheck disable=SC2086 # a list of words
		has "setup $options says '$text'" "$text" "$(outcome lcdctl setup --board raspberrypi $options)"
	done <<-'END'
		--model st7036 --volts 5|RS*level shifter*the st7036 needs 3.5 V for a high level
		--model ks0073|the ks0073 needs 3.5 V
		--model st7066u|RS*level shifter*the st7066u needs 3.5 V
		--model ws0010|needs 4.5 V
		--model nhd-0108cz-fl-gbw|needs 3.5 V
		--model st7036|DB0    3.3 V*RESET and PSB, and DB0-3, to VDD, and CSB to ground
		--model st7036 --i2c|at most 300 kHz
		--model st7032|booster*at most 3.5 V*--glyph-slots
		--model st7032|too weak to pull SDA low*PCA9515
		--backpack adafruit-spi|DAT*level shifter*CLK*level shifter*LAT*level shifter*WARNING*DAT and CLK up to 5 V
	END
	for options in '--backpack adafruit-spi --volts 3.3' '--backpack piface'; do
		# shellcheck disable=SC2086 # a list of words
		is "setup $options asks for no level shifter" "" \
			"$(outcome lcdctl setup --board raspberrypi $options | grep 'WARNING\|shifter')"
	done
	is "an HD44780 is not said to need more than 3.3 V" "" \
		"$(outcome lcdctl setup --board raspberrypi | grep 'high level\|shifter')"
}

usual_bone() {
	bone uboot_overlay_addr4=other.dtbo '#uboot_overlay_addr5=x'
	apply --model nhd-0220gz-fsw-gbw-l --rw p9.12 --read-back
	apply --model nhd-0220gz-fsw-gbw-l --rw p9.12 --read-back
	has "--apply on a BeagleBone changes nothing twice" "That was installed already." "$said"
	apply --second --data P8_7,P8_9,P8_11,P8_13 --rs P9_11 --en P9_13
	is "takes the free slots" "4 5 6" "$(sed -n 's/^uboot_overlay_addr\(.\).*/\1/p' "$UENV" | xargs)"
	is_silent "what it compiled for two displays applies" \
		fdtoverlay -i "$bone_tree" -o "$TREE" "$ROOT/lib/firmware/"*
	is "with their pins" "28 2 5 13 23" "$(lines /gpiolcd rw) $(lines /gpiolcd-second data)"
}

# says STATUS: for each line "PATTERN|BOARD ARGUMENT..." of the input.
says() {
	while IFS='|' read -r message arguments; do
		# shellcheck disable=SC2086 # a list of words
		has "setup $arguments" "$message*status=$1" "$(outcome lcdctl setup --root "$ROOT" --board $arguments)"
	done
}

# What each of the header's 40 pins is taken for.
header() {
	is "the header's pins, in order" "3.3 V,5 V,2,5 V,3,ground,4,14,ground,15,17,18,27,ground,22,23,3.3 V,24,10,\
ground,9,25,11,8,ground,7,0,1,5,ground,6,12,13,ground,19,16,26,20,ground,21" "$(for place in $(seq 40); do
		lcdctl setup --root /nonexistent --board raspberrypi --backlight "BOARD$place" 2>&1 |
			sed -n 's/.* is \(.*\) and not a GPIO/\1/p; s/.*\(both on GPIO\|pin_bl=\)\([0-9]*\).*/\2/p'
	done | paste -sd,)"
}

options() {
	machine none
	says 0 <<-'END'
		addr=0x3f|raspberrypi --address 3f
		addr=0x27|raspberrypi --address 27
		addr=0x20|raspberrypi --address 20
		addr=0x20|raspberrypi --address 32
		addr=0x3f|raspberrypi --address 63
		39 as decimal, which is address 0x27*addr=0x27|raspberrypi --address 39
		38 as decimal, which is address 0x26*addr=0x26|raspberrypi --address 38
		width=20,display_height=4|raspberrypi --size 20X4
		width=16,display_height=2|raspberrypi --size 1602
		width=8,display_height=2|raspberrypi --size 0802
		width=16,display_height=2|raspberrypi --size 2x16
		width=20,display_height=4|raspberrypi --size 4×20
		width=20,display_height=4|raspberrypi --size 0420
		width=8,display_height=1|raspberrypi --size 1x8
		width=16,display_height=1*split_row|raspberrypi --size 1x16-split
		width=2,display_height=4|raspberrypi --size 2x4
		16x1-split|raspberrypi --size 1601
		for a PCF8574*--backpack adafruit|raspberrypi --address 0x20
		for a PCF8574*--model aip31068|beaglebone --address 0x3e
		--led-address 62|raspberrypi --model aip31068
		SDA*P9_20*SCL*P9_19*WARNING|beaglebone --i2c
		DAT*GPIO10*LAT*GPIO8|raspberrypi --backpack adafruit-spi
		Pi 5*12 or 13|raspberrypi --contrast 18
		 7  *DB4 *  11  *DB0|raspberrypi --model nhd-0108cz-fl-gbw
		WARNING|raspberrypi --rw 5 --read-back
		pin_d4=9,pin_d5=25,pin_d6=11,pin_d7=8,pin_rs=22,pin_en=23|raspberrypi --data BOARD21,board22,J8:23,j8:24 --rs BCM22 --en GPIO23
		pin_bl_pwm=12|raspberrypi --i2c --backlight-pwm BOARD32
		bare number is a GPIO (BCM) number*BOARD11|raspberrypi --rs 15
		bare number is a GPIO (BCM) number*BOARD11|raspberrypi --help
	END
	says 2 <<-'END'
		RS and E are both on GPIO21|raspberrypi --rs 21
		from 0 to 27*write BOARD11|raspberrypi --rs 40
		BOARD1 to BOARD40|raspberrypi --rs BOARD41
		RS and E are both on GPIO21|raspberrypi --rs J8:40
		--en2|raspberrypi --size 40x4
		like 20x4|raspberrypi --size big
		like 20x4|raspberrypi --size 16x20
		like 20x4|raspberrypi --size 2x160
		nhd-0108cz|raspberrypi --model 1602
		needs --rw|raspberrypi --read-back
		with a PWM|raspberrypi --contrast 5
		DB4-7 or of DB0-7|raspberrypi --data 1,2,3
		its own pins|raspberrypi --i2c --rs 4
		both on P2|raspberrypi --i2c --rs P2
		its own pins|raspberrypi --backpack plate --no-backlight
		of its own|raspberrypi --second
		like 27|raspberrypi --address 3g
		0x20 to 0x3f|raspberrypi --address 70
		mjkdz*piface|raspberrypi --backpack none
		pcf8574-40x4|raspberrypi --size 40x4 --backpack mjkdz
		for a 40x4|raspberrypi --backpack pcf8574-40x4
		does not connect|raspberrypi --backpack adafruit --read-back
		speaks I2C itself|raspberrypi --model aip31068 --backpack pcf8574
		no pin for RS|raspberrypi --model aip31068 --rs 4
		at most 2 rows|raspberrypi --model st7032 --size 20x4
		for an I2C module|raspberrypi --i2c --led-address 62
		both at 0x3e|raspberrypi --model aip31068 --led-address 3e
		needs a pin for the backlight|raspberrypi --backlight-active-low
		leave --i2c out|raspberrypi --backpack piface --i2c
		free pins|beaglebone --rs P8_45
		an overlay of your own|beaglebone --backpack piface
		I2C bus 2|beaglebone --bus 0
	END
	is "a named backpack gets no note" 0 \
		"$(lcdctl setup --board raspberrypi --address 0x20 --backpack pcf8574 2>&1 | grep -c Taking)"

	mkdir -p "$ROOT/sys/firmware/devicetree/base/i2c-gpio" "$ROOT/sys/bus/i2c/devices/i2c-11"
	ln -s ../../../../firmware/devicetree/base/i2c-gpio "$ROOT/sys/bus/i2c/devices/i2c-11/of_node"
	says 0 <<-'END'
		i2c-path=/i2c-gpio|raspberrypi --bus 11
		i2c-path=i2c10|raspberrypi --bus 10
	END
}

without_labels() {
	pi
	cp "$pi_tree" "$BOOT/pi.dtb"
	fdtput -r "$BOOT/pi.dtb" /__symbols__
	refuses "a Pi's base tree without labels" "no labels*attach --keep" --i2c --force
	has "also without --apply" "Wiring*no labels*status=1" "$(outcome lcdctl setup --root "$ROOT" --i2c)"
	bone
	install -D "$bone_tree" "$ROOT/boot/dtbs/6.6/am335x-boneblack.dtb"
	apply --i2c
	has "a BeagleBone's tree with labels will do" "Reboot*status=0" "$said"
	fdtput -r "$ROOT/boot/dtbs/6.6/am335x-boneblack.dtb" /__symbols__
	refuses "and one without them" "no labels*attach --keep"
}

users_own_file() {
	pi '### DO NOT EDIT THIS FILE ###' 'include volumioconfig.txt' 'include userconfig.txt'
	cp "$CONFIG" "$WORK/original"
	echo dtoverlay=gpiolcd,pin_rs=4 >"$BOOT/userconfig.txt"
	apply
	is_silent "a config.txt that says DO NOT EDIT is left alone" cmp "$WORK/original" "$CONFIG"
	is "and the display stays in the user's file" gpiolcd,pin_rs=4 "$(active "$BOOT/userconfig.txt")"
	rm "$BOOT/userconfig.txt"
	printf '%s\n' '# begin gpiolcd lcd0' dtoverlay=gpiolcd '# end gpiolcd lcd0' >>"$CONFIG"
	apply --i2c
	is "an earlier block moves into that file, which is made if need be" /gpiolcd-i2c \
		"$(overlays_in "$CONFIG")/$(overlays_in "$BOOT/userconfig.txt")"
	pi 'include userconfig.txt'
	apply --i2c
	is "without such a header, config.txt gets the block" gpiolcd-i2c "$(overlays_in "$CONFIG")"
}

is_silent "lcdctl and the overlays build" build_for_setup
pi_tree=$(board_tree 6.12 bcm2711-rpi-4-b)
bone_tree=$(board_tree 6.12 am335x-boneblack)
usual_pi
usual_bone
first_format
prefixes
generated
users_own_file
without_labels
other_lines_for_the_display
users_lines_in_the_block
uenv_as_u_boot_reads_it
odd_files
carried_over
every_parameter
numbers
conflicts
cautions
header
options
