# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; PINS is a list of words
# Buttons on GPIO lines, from a device tree and from attach --keys.
KERNELS="main arm debian"
LOGLEVEL=3

tree() {
	panel lcd 16x2 4 "$(gpios lcd backlight 12) display-number = <1>;
		key-up-gpios = <&lcd_sim 16 0x11>; key-select-gpios = <&lcd_sim 13 0x11>;" \
		'buttons; button-interrupts;'
	sim polled 'buttons;'
	sim floating 'buttons; button-interrupts; no-pull-ups;'
	echo 'pack-sim { compatible = "gpiolcd,sim-backpack"; };'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$TOP/tools/tests/keys.sh" "$1"
}

# The lines have the order of a plate's bits.
KEYS=select=KEY0,right=KEY1,Down=KEY2,up=KEY3,left=KEY4,esc=KEY5

reads_in_a_second() {
	reads=$(seen button_reads)
	sleep 1
	echo $(($(seen button_reads) - reads))
}

bounce() {
	for mask in $UP 0 $UP 0 $UP; do
		inject press $mask
		usleep 1000
	done
	sleep 0.1
	for mask in 0 $UP 0; do
		inject press $mask
		usleep 1000
	done
	sleep 0.1
	inject press $SELECT && usleep 2000 && inject press 0 && sleep 0.1
}

with_interrupts() {
	use lcd
	store backlight_timeout 2
	start menu Off Low
	sleep 2.5
	is "with interrupts, an idle display does not poll" "0 0" "$(reads_in_a_second) $(seen led)"
	push $SELECT
	is "a button wakes the backlight, and does nothing else" "1 >Off| Low" "$(seen led)$(answer) $(shown)"
	push $UP $SELECT
	is "the buttons of a device tree work a menu" "Low status=0" "$(answer)"
	is "a bounce is one press, and a glitch none" "103:1 103:0" "$(key_events bounce)"
	is "and the polling has ended" 0 "$(reads_in_a_second)"
	has "udev's rule for the group matches their name" gpiolcd "$(cat "$SYS"/input*/name)"
}

attached() {
	watch_panel polled
	DEV=/dev/lcd0 SYS=/sys/class/gpiolcd/lcd0
	is_refused "an unknown key" 2 "up, down, left, right, select or esc" --chip polled-sim $PINS --keys ok=KEY0
	is_refused "a key without a pin" 2 "NAME=PIN" --chip polled-sim $PINS --keys KEY0
	is_refused "a key that is named twice" 2 "up twice" --chip polled-sim $PINS --keys up=KEY0,up=KEY1
	is_refused "a key on the display's own pin" 2 "RS and the key up" --chip polled-sim $PINS --keys up=RS
	attaches "buttons without interrupts" --chip polled-sim $PINS --keys $KEYS --keep
	is "are not polled while nothing reads them" 0 "$(reads_in_a_second)"
	lcdctl detach --for-now
	is "--keep keeps them" /dev/lcd0 "$(lcdctl attach --kept 2>&1)"
	start key --follow --timeout 1
	push $SELECT $RIGHT $DOWN $UP $LEFT 32
	wait
	is "each has its name" "select right down up left esc status=0" "$(answer)"
	lcdctl detach

	is "a display on I2C can have buttons" /dev/lcd0 \
		"$(lcdctl attach --i2c --keys select=polled-sim:KEY0 --keep 2>/tmp/said || cat /tmp/said)"
	lcdctl detach --for-now
	lcdctl attach --kept >/dev/null
	start alert Press
	push $SELECT
	is "which are kept too" status=0 "$(answer)"
	pull polled
	sleep 0.5
	is "and it goes with their chip" "" "$(ls /dev/lcd0 2>/dev/null)"
	lcdctl detach

	watch_panel floating
	has "a line that ignores its pull-up gets a warning" "key-down reads as pressed*pull-up*status=0" \
		"$(outcome lcdctl attach --chip floating-sim $PINS --keys down=KEY2)"
	start menu --timeout 2 One Two
	inject press $DOWN
	sleep 0.2
	is "and moves nothing, nor is it polled" "0 >One| Two" "$(reads_in_a_second) $(shown)"
	wait
	lcdctl detach
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	# shellcheck source=tools/tests/keys.sh
	. /keys.sh
	load_simulator
	modprobe -a evdev i2c-dev
	load_driver
	with_interrupts
	attached
}
