# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; the keys are numbers
# lcdctl key, menu and input, and the examples that use them, with a plate's keys, a keyboard
# and knobs.
KERNELS="main arm"
# A plate that the driver has to itself, and one on the lines of its chip's GPIO driver.
CASES=own
SLOW_CASES=lines
LOGLEVEL=3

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

files() {
	cp "$TOP/tools/examples/lcd-radio" "$TOP/tools/examples/lcd-thermostat" "$TOP/tools/tests/keys.sh" "$1"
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
	is "a menu shows its title and its first item" "Fan|>Off" "$(shown)"
	put '\fnews'
	push $DOWN $DOWN $DOWN $UP
	is "the mark goes round" "Fan|>High" "$(shown)"
	push $SELECT
	is "select chooses, and the screen returns" "High status=0 news|" "$(answer) $(shown)"
	start menu Off Low
	push $LEFT
	is "left prints nothing" status=1 "$(answer)"

	{ lcdctl menu Reboot && sleep 0.1 && lcdctl menu --timeout 2 Yes No; } >/tmp/answer &
	sleep 0.5
	inject press $SELECT
	sleep 1
	inject press 0
	wait $! || true
	is "a key that is still held chooses nothing in the next menu" Reboot "$(answer)"

	store backlight_timeout 3
	start menu Off Low
	sleep 4
	is "a menu's backlight times out" 0 "$(seen led)"
	push $SELECT
	is "the key that wakes it chooses nothing" "1 >Off| Low" "$(seen led)$(answer) $(shown)"
	push $DOWN $RIGHT
	is "the next ones do" "Low status=0" "$(answer)"
	sleep 4
	start key
	dark=$(seen led)
	push $DOWN
	is "key prints a key that wakes the backlight" "0 1 down status=0" "$dark $(seen led) $(answer)"
}

following() {
	store backlight_timeout 0
	(lcdctl key --follow --timeout 2 | while read -r key; do
		echo "$key"
		sleep 1
	done >/tmp/answer) &
	sleep 0.5
	push $UP $UP $DOWN $LEFT $RIGHT
	hold_for 1.3 $SELECT
	wait $!
	is "key --follow loses no key to a slow loop" "up up down left right select-long" "$(answer)"
	start key --follow --timeout 1
	inject press $UP && sleep 0.2
	push $((UP + DOWN))
	is "nor one that is pressed while another is held; each line is flushed" "up down" "$(answer)"
	wait $!
	is "--timeout ends it" "up down status=0" "$(answer)"
	is "which is a failure only if no key came" status=1 "$(outcome lcdctl key --follow -t 0.1)"
	start key --follow --repeat --timeout 1
	hold_for 0.95 $DOWN
	wait $!
	is "--repeat repeats after half a second, ten times a second" \
		"down down down down down down status=0" "$(answer)"
	({ lcdctl key --follow | head -n 1; } && echo ended) >/tmp/answer &
	sleep 0.5
	push $UP
	is "it ends with its reader, without another key" "up ended" "$(answer)"
}

long_menus() {
	seq 100 | sed 's/^/FM /' >/tmp/stations
	lcdctl menu --default 'FM 40' </tmp/stations >/tmp/answer &
	sleep 0.5
	is "a menu reads its items, and starts at --default" " FM 39|>FM 40" "$(shown)"
	hold_for 1.45 $DOWN
	push $SELECT
	is "a plate's key repeats while it is held" "FM 51" "$(answer)"
	printf '\357\273\277One\r\n\r\nT\374r\r\nFour' | lcdctl menu --index --default 3 >/tmp/answer &
	sleep 0.5
	is "--default takes a number with --index, and empty lines are no items" " One|>Tür" "$(shown)"
	push $DOWN $SELECT
	is "--index is the line's number" 4 "$(answer)"
	start menu --index --default Gone Off Low
	push $DOWN $SELECT
	has "or the argument's; a default that is missing is named" "no item Gone* 2 status=0" "$(answer)"
	start menu --default Low Off 'Low  '
	push $SELECT
	is "blanks at an item's end do not hide it from --default, and are printed" "Low  |" \
		"$(sleep 0.3 && head -n 1 /tmp/answer)|"
	has "a list without end is refused" "up to 65536 lines" "$(yes '' | lcdctl menu 2>&1)"
	has "and so is a line" "line 1 is too long" "$(lcdctl menu --encoding CP1252 </dev/zero 2>&1)"
	is "abbreviations keep their meaning" status=1 \
		"$(outcome lcdctl menu --d 0 --in /dev/input/event0 -t 0.1 One)"
}

numbers() {
	put '\fstatus'
	start input --number 5:30:0,5 --default 20.9 --title Target
	is "input starts at the step nearest to its default" "Target|21.0" "$(shown)"
	push $UP $UP $DOWN $SELECT
	is "up and down change the number, and select prints it" "21.5 status=0 status|" \
		"$(answer) $(shown)"
	start input --number -3:4:2
	push $DOWN
	is "it starts at the lowest, and stops there" "-3|" "$(shown)"
	hold_for 1.5 $UP
	push $RIGHT
	is "a held key runs to the last step" "3 status=0" "$(answer)"
	start input --number -0.2:0.2:0.1 --default -7
	push $UP $UP
	is "tenths add up exactly" "0.0|" "$(shown)"
	push $LEFT
	is "left cancels" status=1 "$(answer)"
	is "and so does the timeout" status=1 "$(outcome lcdctl input --number 1:2 --timeout 0.1)"
	for arguments in '' '--number 5' '--number 5:1' '--number 1:5:0' '--number 1:5:1:1' \
		'--number a:b' '--number 1:1e3' '--number 1:5 --default x' '--number 1:5 --text 4' \
		'--text 0' '--text 2 --default abc' '--text 2 --characters='; do
		has "input refuses '$arguments'" "lcdctl: *status=2" "$(outcome lcdctl input -t 1 $arguments)"
	done
}

texts() {
	start input --text 3 --characters 0-2ä --title PIN
	is "an empty text has a blinking cursor" "PIN| (0,1) 1" "$(shown) $(seen cursor_at blink)"
	push $RIGHT $UP $UP $RIGHT $DOWN $RIGHT $UP $RIGHT $UP
	is "up and down change a character, and right moves up to the length" "PIN|1ä1 (2,1) 1 0" \
		"$(shown) $(seen cursor_at cursor blink)"
	push $DOWN $DOWN $LEFT $LEFT $UP $SELECT
	is "the last can be taken away, and left moves back" "2ä status=0 0" "$(answer) $(seen cursor)"
	start input --text 3 --default ab
	push $RIGHT $LEFT $LEFT
	is "left at the start cancels" status=1 "$(answer)"
}

thermostat() {
	echo -3500 >/tmp/sensor
	SENSOR=/tmp/sensor HEATER=/tmp/heater SETTINGS=/tmp/settings setsid /lcd-thermostat &
	sleep 1
	is "the thermostat example heats in a frost" "-3.5°C   heating|Target 20.0°C 1" \
		"$(shown) $(cat /tmp/heater)"
	echo 20900 >/tmp/sensor
	push $SELECT $SELECT $UP $UP $UP $SELECT
	is "its menu sets the target" "20.9°C   heating|Target 21.5°C" "$(shown)"
	push $SELECT $DOWN $SELECT $DOWN $SELECT
	is "and the mode, and stores both" "20.9°C       off|Target 21.5°C 0 21.5 Off" \
		"$(shown) $(cat /tmp/heater /tmp/settings | xargs)"
	push $SELECT $DOWN $SELECT $UP $SELECT
	rm /tmp/sensor
	sleep 6
	is "a failed sensor shows no old value, and stops the heater" "            idle|Target 21.5°C 0" \
		"$(shown) $(cat /tmp/heater)"
	kill -- -$!
}

# As much of MPD's client as the radio example uses.
mock_mpc() {
	cat >/usr/bin/mpc <<'END'
#!/bin/sh
case $* in
'-q volume '*) echo $(($(cat /tmp/volume) $3)) >/tmp/volume ;;
volume) printf 'volume:%3d%%\n' "$(cat /tmp/volume)" ;;
playlist) cat /tmp/stations ;;
'-q play '*) echo "$3" >/tmp/position && echo player >>/tmp/changes ;;
'-f %position% current') cat /tmp/position ;;
current) sed -n "$(cat /tmp/position)p" /tmp/stations ;;
'idle player') until [ -s /tmp/changes ]; do sleep 0.2; done && : >/tmp/changes ;;
*) echo "mpc $*: not found" >&2 && exit 1 ;;
esac
END
	chmod +x /usr/bin/mpc
	echo 40 >/tmp/volume
	echo 7 >/tmp/position
}

radio() {
	use plate
	mock_mpc
	put '\f'
	(exec 5>&- && exec setsid /lcd-radio --input "$INPUT") &
	sleep 1
	is "the radio example shows its station" "Radio|FM 7" "$(shown)"
	send 2 0 1 2 0 1 2 0 1 2 0 -1
	sleep 0.5
	is "its knob loses no click, and shows the volume" "Volume 50%|████████" "$(shown)"
	sleep 2
	is "for a while" "Radio|FM 7" "$(shown)"
	tap 28
	sleep 0.3
	is "its button opens the list at the station" "Station|>FM 7" "$(shown)"
	send 2 0 2
	tap 28
	sleep 0.5
	is "where the knob picks another, and leaves the volume" "Radio|FM 9 50" \
		"$(shown) $(cat /tmp/volume)"
	kill -- -$!
}

rocker() {
	use piface
	start menu Off Low
	push 128 32
	is "a PiFace, which has no up or down, moves the mark with right" "Low status=0" "$(answer)"
	start input --number 1:3 --default 2
	push 128 128 32
	is "and steps a number round" "1 status=0" "$(answer)"
	start input --text 5
	push 128 32 128 128 32 32
	is "in a text, its select moves on, and ends on the empty place" "ab status=0" "$(answer)"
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

typing() {
	use big
	start input -i "$INPUT" --number 0:100:5 --default 50
	send 2 0 3 2 0 -1
	tap 28
	is "a knob that turns clockwise raises a number" "60 status=0" "$(answer)"

	lcdctl key --follow -i "$INPUT" -t 4 >/tmp/overheard 5>&- &
	listener=$!
	start input -i "$INPUT" --text 63 --title Password
	send 1 42 1 1 25 1 1 25 0 1 2 1 1 2 0 1 42 0
	tap 30 57 45 14 79 53
	is "a keyboard types a text" "Password|P!a 1/||" "$(shown)"
	send "$(repeat 19 '1 48 1 1 48 0 ')"
	is "which moves to keep the cursor in sight" "Password|$(repeat 19 b)|| (19,1)" \
		"$(shown) $(seen cursor_at)"
	tap 102 111 28
	is "Home and Delete edit it" "!a 1/$(repeat 19 b) status=0" "$(answer)"
	wait $listener || true
	is "and no other program reads it" "" "$(cat /tmp/overheard)"

	use row
	start input -i "$INPUT" --text 2 --characters 0-9A-F --title 'Address of the chip'
	tap 4 34 33 30
	is "it keeps to the characters and the length; on one row, after the title" \
		"Address of th 3F" "$(shown)"
	tap 1
	is "Escape cancels" status=1 "$(answer)"
}

menus() {
	use big
	store scroll_step_ms 200
	long="Reinstall the whole system"
	start menu -i /dev/input/event0 -i "$INPUT" -t 5 One "$(printf 'T\nw\033[=0po')" "$long" Four Five
	is "items are plain text, and a long one is cut" ">One| T wo| Reinstall the whole| Four" "$(shown)"
	send 2 0 2
	sleep 1.8
	has "until it has the mark, and scrolls" "| T wo|>*the whole syst" "$(shown)"
	send 1 108 1 1 108 2 1 108 0
	is "a key repeats, and the list follows the mark" " T wo| Reinstall the whole| Four|>Five" "$(shown)"

	lcdctl -d 1 print --for 1 Alert &
	sleep 0.3
	tap 28
	wait $!
	is "a key chooses nothing while another pop-up hides it" " T wo" "$(answer)$(shown | cut -c-5)"
	tap 30
	sleep 4
	is "the timeout runs from the last key" ", status=1" "$(answer), $(sleep 1 && answer)"

	start menu -i "$INPUT" One
	tap 1
	is "Escape prints nothing" status=1 "$(answer)"

	store backlight_timeout 2
	start menu -i "$INPUT" One Two Three
	sleep 3
	send 1 108 1
	send 1 108 2 1 108 0
	is "a keyboard wakes the backlight, and holding that key moves nothing" "1 >One| Two| Three|" \
		"$(seen led) $(shown)"
	tap 108 28
	is "Enter chooses" "Two status=0" "$(answer)"

	use row
	start menu -i "$INPUT" --title 'Sure?' No Yes
	tap 108
	is "on one row, the title stands before the item" ">Sure? Yes" "$(shown)"
	exec 5>&-
	has "a keyboard that is unplugged ends it" "No such device*status=1" "$(answer)"
}

run() {
	# shellcheck source=tools/tests/keys.sh
	. /keys.sh
	load_simulator
	load_chips
	modprobe -a gpio_keys_polled evdev uinput
	load_driver
	own_keys
	following
	[ "$CASE" = own ] || return 0
	long_menus
	numbers
	texts
	thermostat
	rocker

	plug_keyboard
	keyboard_keys
	typing
	radio
	menus
}
