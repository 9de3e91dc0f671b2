# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# lcdctl key and menu, with a plate's keys, a keyboard and knobs.
KERNELS="main arm"
# A plate that the driver has to itself, and one on the lines of its chip's GPIO driver.
CASES="own lines"
LOGLEVEL=3

# The bits of a plate's buttons.
SELECT=1 RIGHT=2 DOWN=4 UP=8 LEFT=16

tree() {
	if [ "$CASE" = lines ]; then
		expander plate 16x2 plate 'display-number = <0>;'
		echo 'plate-keys { compatible = "gpio-keys-polled"; poll-interval = <50>;
			pinctrl-names = "default"; pinctrl-0 = <&pull_ups>;'
		line=0
		for code in 353 106 108 103 105; do
			echo "key-$line { gpios = <&plate_sim $line 1>; linux,code = <$code>; };"
			line=$((line + 1))
		done
		echo '}; }; &plate_sim { pull_ups: pins { bias-pull-up;
			pins = "gpio0", "gpio1", "gpio2", "gpio3", "gpio4"; }; }; / {'
	else
		module plate 16x2 plate 'display-number = <0>;'
		module piface 16x2 piface 'display-number = <3>;'
	fi
	panel big 20x4 4 "$(gpios big backlight 12) display-number = <1>;"
	panel row 16x1 4 'display-number = <2>;'
}

# start ARGUMENT...: run lcdctl on the display in use, until "answer" has what it said.
start() {
	(exec 5>&- && outcome lcdctl -d "$DEV" "$@" >/tmp/answer) &
	sleep 0.5
}

answer() {
	sleep 0.3
	xargs </tmp/answer
}

# push MASK...: the plate's buttons, one after the other.
push() {
	for mask; do
		inject press "$mask"
		sleep 0.2
		inject press 0
		sleep 0.2
	done
}

# send TYPE CODE VALUE...: events of the keyboard.
send() {
	echo "$*" >&5
	sleep 0.2
}

# tap CODE...
tap() {
	for code; do
		send 1 "$code" 1 1 "$code" 0
	done
}

own_keys() {
	use plate
	is "key names a plate's keys" "select right down up left" "$(
		for button in $SELECT $RIGHT $DOWN $UP $LEFT; do
			start key
			push "$button"
			answer | sed 's/ status=0//'
		done | xargs
	)"
	start key
	inject press $UP
	sleep 0.6
	is "one that is held" ", up-long status=0" "$(cat /tmp/answer), $(sleep 0.4 && answer)"
	start key --timeout 1
	inject press 0
	sleep 1
	is "is nothing to the next call, which gives up" status=1 "$(answer)"

	put '\fstatus'
	start menu --title Fan Off Low High
	is "a menu shows its title and its first item" "Fan|>Off" "$(glass)"
	put '\fnews'
	push $DOWN $DOWN $DOWN $UP
	is "the mark goes round" "Fan|>High" "$(glass)"
	push $SELECT
	is "select chooses, and the screen returns" "High status=0 news|" "$(answer) $(glass)"
	start menu Off Low
	push $LEFT
	is "left prints nothing" status=1 "$(answer)"

	{ lcdctl menu Reboot && sleep 0.1 && lcdctl menu --timeout 2 Yes No; } >/tmp/answer &
	sleep 0.5
	inject press $SELECT
	sleep 1
	inject press 0
	wait $!
	is "a key that is still held chooses nothing in the next menu" Reboot "$(answer)"

	store backlight_timeout 3
	start menu Off Low
	sleep 4
	is "a menu's light goes out" 0 "$(seen led)"
	push $SELECT
	is "the key that wakes it chooses nothing" "1 >Off| Low" "$(seen led)$(answer) $(glass)"
	push $DOWN $RIGHT
	is "the next ones do" "Low status=0" "$(answer)"
	sleep 4
	start key
	dark=$(seen led)
	push $DOWN
	is "key prints a key that wakes the light" "0 1 down status=0" "$dark $(seen led) $(answer)"
}

rocker() {
	use piface
	start menu Off Low
	push 128 32
	is "a PiFace, which has no up or down, moves the mark with right" "Low status=0" "$(answer)"
}

keyboard_keys() {
	use big
	is "other keys have the kernel's names" "select esc a volumeup btn_0 key_766" "$(
		for code in 28 1 30 115 256 766; do
			start key --input "$INPUT"
			tap "$code"
			answer | sed 's/ status=0//'
		done | xargs
	)"
	is "a knob gives down and up, also where its position rolls over" "down up down up up down up" "$(
		for event in '2 0 1' '2 7 -1' '3 0 1' '3 0 0' '3 0 23' '3 0 0' '2 11 120 2 8 1'; do
			start key --input "$INPUT"
			send "$event"
			answer | sed 's/ status=0//'
		done | xargs
	)"

	has "without keys, it says what to do" "no keys*--input*status=2" "$(outcome lcdctl -d 1 key)"
	has "a file is no input device" "no input device*status=2" "$(outcome lcdctl key -i /suite)"
	has "a menu needs an item" "too few*status=2" "$(outcome lcdctl menu)"
	has "a timeout is a number" "seconds*status=2" "$(outcome lcdctl menu --timeout soon a)"
}

menus() {
	use big
	store scroll_step_ms 200
	long="Reinstall the whole system"
	start menu -i /dev/input/event0 -i "$INPUT" -t 5 One "$(printf 'T\nw\033[=0po')" "$long" Four Five
	is "items are plain text, and a long one is cut" ">One| T wo| Reinstall the whole| Four" "$(glass)"
	send 2 0 2
	sleep 1.8
	has "until it has the mark, and scrolls" "| T wo|>*the whole syst" "$(glass)"
	send 1 108 1 1 108 2 1 108 0
	is "a key repeats, and the list follows the mark" " T wo| Reinstall the whole| Four|>Five" "$(glass)"

	lcdctl -d 1 print --for 1 Alert &
	sleep 0.3
	tap 28
	wait $!
	is "a key chooses nothing while another pop-up hides it" " T wo" "$(answer)$(glass | cut -c-5)"
	sleep 3
	is "the timeout runs from the last key" ", status=1" "$(answer), $(sleep 1 && answer)"

	start menu -i "$INPUT" One
	tap 1
	is "Escape prints nothing" status=1 "$(answer)"

	store backlight_timeout 2
	start menu -i "$INPUT" One Two Three
	sleep 3
	send 1 108 1
	send 1 108 2 1 108 0
	is "a keyboard wakes the light, and holding that key moves nothing" "1 >One| Two| Three|" \
		"$(seen led) $(glass)"
	tap 108 28
	is "Enter chooses" "Two status=0" "$(answer)"

	use row
	start menu -i "$INPUT" --title 'Sure?' No Yes
	tap 108
	is "on one row, the title stands before the item" ">Sure? Yes" "$(glass)"
	exec 5>&-
	has "a keyboard that is unplugged ends it" "No such device*status=1" "$(answer)"
}

run() {
	load_simulator
	load_chips
	modprobe -a gpio_keys_polled evdev uinput
	load_driver
	own_keys
	[ "$CASE" = own ] || return 0
	rocker

	mkfifo /tmp/events
	keyboard </tmp/events &
	exec 5>/tmp/events
	sleep 0.5
	INPUT=/dev/input/event2
	keyboard_keys
	menus
}
