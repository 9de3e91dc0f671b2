# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; the keys are numbers
# Several programs on one front panel: whose a key is, alerts, values of several numbers, and the
# example of a server's panel.
KERNELS="main arm"
CASES=.
SLOW_CASES=main:crowd
LOGLEVEL=3

tree() {
	module plate 16x2 plate 'display-number = <0>;'
	module piface 16x2 piface 'display-number = <1>;'
	panel narrow 8x1 4 'display-number = <2>;'
}

files() {
	cp "$TOP/tools/examples/lcd-server" "$TOP/tools/tests/keys.sh" "$1"
}

# spawn NAME ARGUMENT...: run lcdctl, with all that it prints and its status in /tmp/NAME.
spawn() {
	spawned=/tmp/$1
	shift
	(exec 5>&- && outcome lcdctl "$@" >"$spawned") &
	sleep 0.5
}

said() {
	for name; do
		xargs <"/tmp/$name"
	done | paste -sd/
}

end_all() {
	killall -q -9 lcdctl || true
	wait
}

whose_keys() {
	spawn follower key --follow
	spawn menu menu --title 'DISK 2 FAILED' Details Mute Ignore
	push $DOWN $DOWN $SELECT
	is "a menu's keys, the last too, do not reach another program" "/Ignore status=0" "$(said follower menu)"
	push $UP
	spawn bar bar --for 3 50
	push $DOWN
	is "the next key does, also under a pop-up that takes none" "up down" "$(said follower)"
	end_all

	printf 'guest:x:1000:1000::/:/bin/sh\n' >/etc/passwd
	chmod 666 "$DEV" /dev/input/event0
	su guest -c 'lcdctl key' >/tmp/guest &
	lcdctl menu One >/dev/null &
	sleep 0.5
	is "other readers keep their keys" "108:1 108:0" "$(key_events push $DOWN)"
	kill -9 $!
	sleep 0.1
	push $LEFT
	is "another user gets no key of a menu's, until that is killed" left "$(said guest)"
	wait

	spawn follower key --follow -i "$INPUT"
	spawn menu menu One
	tap 115
	is "a menu withholds nothing from a device that it does not read" volumeup "$(said follower)"
	spawn second menu -i "$INPUT" Two
	tap 28
	is "and with --input, it takes that device's keys" "volumeup//Two status=0" "$(said follower menu second)"
	end_all

	send 1 108 1
	spawn menu menu -i "$INPUT" One Two
	send 1 108 2 1 108 0
	is "a key that its device still repeats does nothing in a new menu" ">One| Two" "$(shown)"
	end_all

	spawn menu menu One Two Three
	spawn alert alert Look
	hold_for 1.5 $DOWN
	is "the key that closes an alert, and stays down, does nothing in the menu below" \
		"/status=0 >One| Two" "$(said menu alert) $(shown)"
	end_all

	spawn below menu --timeout 2 One
	spawn waiter key --timeout 2
	spawn notice print --for 1 Notice
	spawn above menu --urgent A B
	push $DOWN $DOWN $DOWN
	is "timeouts count on while keys go to a dialog above" "status=1/status=1/status=0" \
		"$(said below waiter notice)"
	end_all
}

alerts() {
	put '\fstatus'
	spawn first alert Backup FAILED
	spawn notice print --for 20 Notice
	spawn second alert Fan stopped
	spawn third input --urgent --time
	is "no later pop-up covers an alert" "Backup FAILED|" "$(shown)"
	push $LEFT
	is "a key ends it, and the next one shows" "status=0/ Fan stopped|" "$(said first second) $(shown)"
	push $UP
	is "then the urgent dialog" "00:00|" "$(shown)"
	push $SELECT
	is "and then the ordinary pop-up" "Notice|" "$(shown)"
	end_all
	is "an alert's timeout is a failure" status=1 "$(outcome lcdctl alert --timeout 0.5 Gone)"
	has "it needs text" "needs some text*status=2" "$(outcome lcdctl alert ' ')"
	has "an urgent text needs a time" "needs --for*status=2" "$(outcome lcdctl print --urgent Text)"

	{ printf '\033[=2pDO NOT POWER OFF' && sleep 2; } >"$DEV" &
	sleep 0.3
	spawn notice print --for 1 Notice
	is "the escape has that rank too" "DO NOT POWER OFF|" "$(shown)"
	wait
	lcdio "$DEV" popup:2 write:Update sleep:2000 &
	sleep 0.3
	spawn notice print --urgent --for 3 Later
	is "and the ioctl" "Update|" "$(shown)"
	sleep 1.5
	is "print --urgent waits for its turn" "Later|" "$(shown)"
	wait
	is "the ioctl knows no other rank, and nothing of /dev/lcd" "EINVAL; ENOTTY;" \
		"$(lcdio "$DEV" popup:3) $(lcdio /dev/lcd popup:1)"

	spawn long alert 'The first page has two rows, the second as well, and the third ends it'
	is "a long alert shows its first page" "The first page|has two rows," "$(shown)"
	sleep 3
	is "then its second" "the second as|well, and the" "$(shown)"
	push $SELECT
	is "a key turns the page while one is unread" " third ends it|" "$(said long) $(shown)"
	sleep 3
	is "the pages go round" "The first page|has two rows," "$(shown)"
	push $SELECT
	is "until a key ends it" status=0 "$(said long)"

	store backlight_timeout 2
	sleep 3
	dark=$(seen led)
	spawn alert alert Wake up
	is "an alert wakes the backlight" "0 1" "$dark $(seen led)"
	sleep 3
	push $SELECT
	is "the key that only wakes it again does not end the alert" "1 Wake up|" "$(seen led)$(said alert) $(shown)"
	push $SELECT
	is "the next one does" status=0 "$(said alert)"
	store backlight_timeout 0

	store backlight 0
	spawn alert alert --flash Blink
	is "--flash blinks the text, and lights a backlight that is off" "0 1/1 1" "$(
		for step in $(seq 8); do seen display led && sleep 0.13; done | sort -u | paste -sd/)"
	end_all
	sleep 5
	is "if it is killed, both are as they were" "1 0" "$(seen display led)"
	store backlight 100
}

several_numbers() {
	start input --ipv4 --title Address --default 192.0.2.7
	is "an address starts at its first number" "Address|192.0.2.7 (2,1)" "$(shown) $(seen cursor_at)"
	push $UP $RIGHT $DOWN $RIGHT $RIGHT $RIGHT $UP $LEFT $DOWN $SELECT
	is "up and down change one, which goes round; left and right move" "193.255.1.8 status=0" "$(answer)"
	start input --time --default 6:59
	push $DOWN $RIGHT $UP $SELECT
	is "so it is with a time" "05:00 status=0" "$(answer)"
	start input --time
	push $RIGHT $LEFT $LEFT
	is "left at the first number cancels" status=1 "$(answer)"
	for arguments in '--ipv4 --default ...' '--ipv4 --default 1.2.3' '--ipv4 --default 1.2.3.256' \
		'--ipv4 --default 1.2.3.4.5' '--time --default 24:00' '--time --default 1:-1' '--time --ipv4'; do
		has "input refuses '$arguments'" "lcdctl: *status=2" "$(outcome lcdctl input -t 1 $arguments)"
	done
	is "--time with a number is still short for --timeout" "status=1 status=1" "$({
		outcome lcdctl input --number 1:2 --time 0.1 && outcome lcdctl input --time=0.1 --text 1; } | xargs)"

	start input --number 0:5000
	hold_for 1.9 $UP
	within "a held key starts with single steps" 13 17 "$(shown | tr -d '|')"
	hold_for 8 $UP
	within "speeds up" 1000 4000 "$(shown | tr -d '|')"
	hold_for 11 $DOWN
	hold_for 11 $UP
	push $DOWN $SELECT
	is "passes 5000 steps in eleven seconds, and leaves a press exact" "4999 status=0" "$(answer)"

	use piface
	start input --time
	push 128 32 128 128 32
	is "on a PiFace, right changes a number, and select moves on" "01:02 status=0" "$(answer)"
	use narrow
	start input --ipv4 -i "$INPUT"
	tap 2 11 52 3 6 6 52 10 10 10 52 5 3
	is "a keyboard types an address, and a narrow display follows" "255.9.42 (7,0)" "$(shown) $(seen cursor_at)"
	tap 28
	is "which is printed whole" "10.255.9.42 status=0" "$(answer)"
	use plate
}

# The kernel has no network, so functions stand in for ip and poweroff.
server() {
	cat >/tmp/server <<'END'
ip() {
	case $* in
	'-4 address show eth0') sed 's/.*/    inet & brd 0.0.0.0/' /tmp/address ;;
	'-4 address flush dev eth0') : >/tmp/address ;;
	'address add '*' dev eth0') echo "$3" >>/tmp/address ;;
	*) echo "ip $*: not found" >&2 ;;
	esac
}
poweroff() { echo off >/tmp/power; }
. /lcd-server
END
	echo 192.0.2.7/24 >/tmp/address
	echo on >/tmp/power
	echo '[2/2] [UU]' >/tmp/mdstat
	hostname nas
	(exec 5>&- && RAID=/tmp/mdstat exec setsid sh /tmp/server) &
	sleep 1
	has "the server's panel shows its name and its disks" "nas|* RAID OK" "$(shown)"
	sleep 5
	has "its pages rotate" "192.0.2.7|" "$(shown)"
	push $RIGHT
	has "right turns them" "Load " "$(shown)"
	push $LEFT $SELECT $SELECT $RIGHT $RIGHT $RIGHT $UP $SELECT
	has "its menu sets the address" "192.0.2.8/24 *192.0.2.8|" "$(cat /tmp/address) $(shown)"
	push $SELECT $DOWN
	echo '[2/1] [U_]' >/tmp/mdstat
	until grep -q disk "$DEV"; do sleep 0.5; done
	push $SELECT
	has "an alert takes the key from the menu below" "|>* Power off" "$(shown)"
	push $SELECT $SELECT
	has "whose question defaults to no" "on *RAID FAILED" "$(cat /tmp/power) $(shown)"
	push $SELECT $DOWN $SELECT $DOWN $SELECT
	is "yes powers off" off "$(cat /tmp/power)"
	kill -9 -$!
	sleep 31
	is "its rows expire once it has died" "|" "$(shown)"
}

# pick COUNT: sets picked to a number below that, from the seed.
pick() {
	seed=$(((seed * 1103515245 + 12345) % 2147483648))
	picked=$((seed / 65536 % $1))
}

# Each dialog shows its number, and adds that to /tmp/acted when a key ends it.
# Sets opened to what a key adds once the new pop-up shows. A notice leaves keys to the follower.
open_or_kill() {
	pick 7
	opened=d$1
	case $picked in
	0 | 1) lcdctl menu "d$1" >>/tmp/acted & ;;
	2) lcdctl menu --urgent "d$1" >>/tmp/acted & ;;
	3) lcdctl input --text 9 --default "d$1" >>/tmp/acted & ;;
	4)
		opened=select
		lcdctl print --for 1 notice &
		;;
	*)
		opened=
		pick 3
		for victim in $(pidof lcdctl | tr ' ' '\n' | grep -vx "$follower" | sed -n "$((picked + 1))p"); do
			{ kill -9 "$victim" && wait "$victim"; } 2>/dev/null || true
		done
		;;
	esac
}

visible_dialog() {
	grep -o 'd[0-9][0-9]*' "$DEV" || echo select
}

crowd() {
	lcdctl key --follow --repeat >>/tmp/acted &
	follower=$! seed=1 wrong='' dialogs=0
	for round in $(seq 200); do
		open_or_kill "${round}1"
		sleep 0.11
		: >/tmp/acted
		before=$(visible_dialog) opened=
		pick 2
		# The plate is polled every 30 ms, so this key lands before, during or after the change.
		inject press $SELECT
		[ $picked = 0 ] || { pick 40 && usleep $((picked * 1000)) && open_or_kill "${round}2"; }
		shows_next=$(visible_dialog)
		sleep 0.1
		inject press 0
		sleep 0.1
		acted=$(xargs </tmp/acted)
		case $acted in
		"$before" | "$shows_next" | "$opened" | '') ;;
		*) wrong="$wrong $round:$before,$shows_next:$acted" ;;
		esac
		[ "${acted#d}" = "$acted" ] || dialogs=$((dialogs + 1))
	done
	is "no key acts twice, or in a dialog that was not visible" "" "$wrong"
	within "and many keys have ended a dialog" 60 190 "$dialogs"
	end_all
}

run() {
	# shellcheck source=tools/tests/keys.sh
	. /keys.sh
	load_simulator
	modprobe -a evdev uinput
	load_driver
	use plate
	if [ "$CASE" = crowd ]; then
		crowd
		return
	fi
	plug_keyboard
	whose_keys
	alerts
	several_numbers
	server
}
