# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; PINS is a list of words
# How lcdctl attach finds a bus, an address and a pin, now and after --keep.
KERNELS=main
SLOW_CASES="search main:places"
LOGLEVEL=2
SHIFT=2

BIG='columns = <20>; rows = <4>;'

# bus NAME PROPERTIES
bus() {
	echo "$1-sim { compatible = \"gpiolcd,sim-backpack\"; $2 };"
}

# chip NAME LABEL COMPATIBLE
chip() {
	sim "$1" "label = \"$2\";" | sed "s/compatible = /&\"$3\", /"
}

tree() {
	sim wire "$BIG"
	sim other
	chip pi pinctrl-bcm2711 brcm,bcm2711-gpio
	chip rock gpio3 rockchip,gpio-bank
	chip orange 1c20800.pinctrl allwinner,sun8i-h3-pinctrl
	bus pack "$BIG"
	bus second 'address = <0x3f>;'
	bus crowd 'bystanders = <0x23 0x38 0x3c 0x50>;'
	bus sensor 'address = <0x50>; bystanders = <0x39>;'
	bus empty 'address = <0x50>;'
	bus ada 'board = "adafruit";'
	bus ada27 'board = "adafruit"; address = <0x27>;'
	bus grove 'board = "native"; controller = "aip31068";'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$TOP/tools/tests/stored/"kept-* "$1"
}

# is_listed NAME PATTERN OPTION...: and the watched panel's bus gets no byte.
is_listed() {
	listed_name=$1 listed_pattern=$2 listed_before=$(look)
	shift 2
	is_refused "$listed_name" 1 "$listed_pattern" "$@"
	is "$listed_name: nothing was written" "$listed_before 0 0" \
		"$(look) $(seen stray_writes breaches)"
}

search() {
	only
	is_refused "no bus" 1 "no I2C bus" --i2c
	only empty
	is_refused "an empty bus" 1 "no display answers on bus" --i2c
	plug second
	attaches "the one candidate" --i2c
	has "is named" "Taking 0x3f on bus $(bus_of second) (second-sim)" "$(cat /tmp/said)"
	is_refused "what a driver holds" 1 "0x3f on bus * was skipped: /dev/lcd0 has it" --i2c
	plug pack
	is "is skipped for the next" /dev/lcd1 "$(lcdctl attach --i2c --size 20x4 2>/dev/null)"
	takes_text "which takes text" /dev/lcd1

	only second pack
	is_listed "a choice of two" \
		"several*--bus $(bus_of second) --address 0x3f*--bus $(bus_of pack) --address 0x27" --i2c
	attaches "which the address settles" --address 27 --size 20x4
	only pack second
	attaches "or the bus" --bus "$(bus_of second)"

	only crowd
	attaches "a backpack among sensors and an OLED" --i2c
	has "which are listed" "Left alone*0x23*sensor*0x38*0x3c*OLED" "$(cat /tmp/said)"
	only sensor
	is_listed "a sensor's address" "may not be the display*--address 0x39*sensor" --i2c
	only ada
	is_listed "0x20" "--address 0x20*PCF8574*--backpack adafruit" --i2c
	is_listed "an MCP23008 at a given address" "no PCF8574*--backpack adafruit" --address 20
	only ada27
	is_listed "an MCP23008 at 0x27" "no PCF8574*--backpack adafruit" --i2c
	attaches "which its name settles" --backpack adafruit
	only grove
	is_listed "a module" "--address 0x3e*--model aip31068" --i2c
	is_listed "a module at a given address" "--model aip31068" --bus "$(bus_of grove)" --address 3e
	plug pack
	is_listed "a module and a backpack" "several*0x27*0x3e" --i2c
	watch_panel grove
	attaches "which the model settles" --model aip31068
}

# fake_adapter PANEL FOLDER [FILE=VALUE...]: in sysfs, its bus seems to be in a folder with those files.
fake_adapter() {
	number=$(bus_of "$1") folder=/tmp/devices/$2
	shift 2
	umount /sys/bus/i2c/devices 2>/dev/null || true
	mount -t tmpfs none /sys/bus/i2c/devices
	mkdir -p "$folder/host/i2c-$number"
	echo "adapter in $folder" >"$folder/host/i2c-$number/name"
	ln -s "$folder/host/i2c-$number" /sys/bus/i2c/devices
	for file; do
		echo "${file#*=}" >"$folder/${file%=*}"
	done
}

kinds_of_bus() {
	only pack
	for class in 0x030000 0x0c0500; do
		fake_adapter pack card subsystem_vendor=0x8086 class=$class
		is_listed "the bus of PCI class $class" "machine's own; --bus" --i2c
	done
	attaches "such a bus, when it is named" --bus "$(bus_of pack)" --size 20x4

	only pack
	fake_adapter pack usb1/1-1 idVendor=04d8 idProduct=00dd serial=0042
	attaches "a USB adapter" --i2c --size 20x4 --keep
	is "is kept by its make and serial number" "bus = usb-04d8:00dd-0042" \
		"$(grep ^bus /etc/gpiolcd/kept/lcd0.conf)"
	pull pack
	plug empty pack
	fake_adapter pack usb2/2-4 idVendor=04d8 idProduct=00dd serial=0043
	has "another one is not taken for it" "waits*status=0" "$(outcome lcdctl attach --kept)"
	fake_adapter pack usb2/2-4 serial=0042
	is "but it is, in another port and under another number" /dev/lcd0 "$(lcdctl attach --kept)"
	takes_text "and takes text"
	umount /sys/bus/i2c/devices
}

boards() {
	only other rock
	SIM=${SIM%/*}/gpio3
	attaches "Rockchip's names" --rs GPIO3_B0 --en GPIO3_B2 --data GPIO3_A4,GPIO3_A5,GPIO3_A6,GPIO3_A7
	only other orange
	SIM=${SIM%/*}/1c20800.pinctrl
	attaches "Allwinner's names" --rs PA8 --en PA10 --data PA4,PA5,PA6,PA7

	printf 'raspberrypi,4-model-b\0brcm,bcm2711\0' >/tmp/compatible
	mount --bind /tmp/compatible /proc/device-tree/compatible
	only other pi
	SIM=${SIM%/*}/pinctrl-bcm2711
	attaches "a Pi's names and numbers" --rs GPIO8 --en 10 --data 4,5,6,gpio7
	is_refused "I2C on a Pi that has it off" 1 "switched off*raspi-config*dtparam=i2c_arm=on" --i2c
	umount /proc/device-tree/compatible
}

keep() {
	only wire
	attaches "kept lines" --size 20x4 --keep \
		--chip "$(basename /sys/bus/platform/devices/wire-sim/gpiochip*)" $PINS
	plug pack
	lcdctl attach --i2c --size 20x4 --keep >/dev/null 2>&1
	pull wire pack
	has "with their chip and bus gone, both wait" "lcd0 waits*wire-sim*lcd1 waits*pack-sim*status=0" \
		"$(outcome lcdctl attach --kept)"
	has "the doctor says for what" "lcd0 is kept*wire-sim, is not there*lcd1 is kept*pack-sim" \
		"$(outcome lcdctl doctor)"
	plug other second
	is "another display does not get their numbers" /dev/lcd2 "$(lcdctl attach --i2c 2>/dev/null)"

	plug pack
	inject bus-down
	has "the bus comes back under another number" "/dev/lcd1?status=0" "$(outcome lcdctl attach --kept)"
	inject heal
	sleep 6
	takes_text "and the backpack later still" /dev/lcd1
	plug wire
	is "so does the chip" /dev/lcd0 "$(lcdctl attach --kept)"
	takes_text "and takes text"
	is "after which there is nothing to do" status=0 "$(outcome lcdctl attach --kept)"

	lcdctl detach --for-now
	has "the doctor finds one that is not started" "attach --kept" "$(outcome lcdctl doctor)"
	lcdctl -d 1 detach
	is "--for-now keeps a display, and plain detach does not" /dev/lcd0 "$(lcdctl attach --kept)"
	is_refused "--keep on a taken pin" 1 taken --keep --chip wire-sim $PINS
	is "keeps nothing" lcd0.conf "$(ls /etc/gpiolcd/kept)"

	only pack wire
	cp /kept-lines-1.conf /etc/gpiolcd/kept/lcd3.conf
	cp /kept-i2c-1.conf /etc/gpiolcd/kept/lcd4.conf
	sed 's/= yes/= false/' /kept-lines-1.conf >/etc/gpiolcd/kept/lcd0.conf
	sed 's/^rw/wr/' /kept-lines-1.conf >/etc/gpiolcd/kept/lcd1.conf
	has "a wrong file is named, and the stored ones of version 1 start" \
		"lcd0.conf: line 10*yes or no*lcd1.conf: line 5*/dev/lcd3?/dev/lcd4?status=1" \
		"$(outcome lcdctl attach --kept)"
	takes_text "one on lines" /dev/lcd3
	has "with all of its options" "20x4*backlight*read-back" "$(lcdctl -d 3 info)"
	watch_panel pack
	takes_text "one on I2C" /dev/lcd4
	lcdctl detach --all
	is "detach --all leaves nothing" "" "$(remains)$(ls /etc/gpiolcd/kept)"
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	insmod /modules/gpiolcd-sim.ko
	[ "$CASE" = places ] || { search; return; }
	kinds_of_bus
	boards
	keep
}
