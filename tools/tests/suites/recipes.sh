# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Runs the recipes of Documentation/recipes.md as they stand there, and the README's examples.
SLOW_CASES=main:.

tree() {
	module lcd 20x4 plate
}

files() {
	# Each is named by its heading, as in /recipes/a-clock.
	mkdir "$1/recipes"
	awk -v to="$1/recipes/" '/^## / { name = tolower(substr($0, 4)); gsub(/ /, "-", name) }
		/^```/ { inside = !inside; next }
		inside { print >(to name) }' "$TOP/Documentation/recipes.md"
	awk '/^## / { wanted = /What it does/ } /^```/ { inside = !inside; next } wanted && inside' \
		"$TOP/README.md" >"$1/recipes/readme"
}

clock() {
	date -s '2025-03-14 09:26:50' >/dev/null
	TERM=gpiolcd sh /recipes/a-clock &
	sleep 0.5
	inject zero
	sleep 3
	kill $!
	is "the clock runs, at one cell a second and with no blank frame" "Fri 14 Mar|09:26:53|| 3 0" \
		"$(shown) $(seen ddram_writes blank_frames)"
}

header() {
	fresh
	mkdir -p /var/log
	seq 5 >/var/log/backup.log
	sed 's/^tail/exec &/' /recipes/a-header-over-a-log | sh &
	sleep 0.5
	echo finished >>/var/log/backup.log
	sleep 1.5
	kill $!
	is "the header stays over the log" "Backups          42%|4|5|finished" "$(shown)"
	store terminal_rows all
}

icons() {
	sh /recipes/icons
	is "the icons show" "1f110a040e1f1f00 20 38 30 25 20 040e1f0a0a0a0e00 20 32 31 1818070808080700" \
		"$(cells 1 1 11)"
}

# start RECIPE: in a process group of its own, which "stop" ends.
start() {
	fresh
	setsid sh "/recipes/$1" &
	group=$!
}

stop() {
	kill -- -"$group"
	sleep 0.2
}

notice() {
	date -s '2025-03-14 09:26:50' >/dev/null
	start a-notice-over-a-clock
	sleep 6.5
	is "the notice shows" "The washing machine|has finished||" "$(shown)"
	sleep 2.2
	stop
	after=$(cat "$SIM/cells")
	lcdctl big --height 4 09:26:58
	is "and then the clock, which has gone on" "$(cat "$SIM/cells")" "$after"
}

pages() {
	start rotating-pages
	has "the pages take turns" "$(uname -r | cut -c-4)*/[0-9].[0-9][0-9] *Fri Mar 14*$(uname -r | cut -c-4)" "$(
		for _ in 1 2 3 4; do
			sleep 2 && printf '%s/' "$(shown)" && sleep 2
		done
	)"
	stop
}

title() {
	start a-title-and-a-meter
	sleep 5.5
	has "the title moves beside its label, over a meter" "? *Orchestra*|██████████||" \
		"$(shown | grep -v Harbour)"
	wait $group
}

# push MASK...: of the plate's buttons, 1 is select and 4 is down.
push() {
	for mask; do
		sleep 0.3 && inject press "$mask" && sleep 0.2 && inject press 0
	done
	sleep 0.3
}

alert() {
	start an-alert-that-has-to-be-seen
	sleep 0.3
	is "the alert shows" "Backup FAILED|||" "$(shown)"
	push 1
	wait $group
}

address() {
	start an-address-and-a-time
	push 8 1 2 8 1
	is "the address and the time are entered" "193.0.2.7|02:01||" "$(shown)"
	wait $group
}

live_feed() {
	start a-live-feed
	sleep 1.5
	middle=$(shown)
	wait $group
	is "the feed shows each value" "Outside|0.2°C|| Outside|-3.2°C||" "$middle $(shown)"
}

volume() {
	start a-volume-control
	push 4 4
	is "the volume shows in a pop-up" "Volume|████████||" "$(shown)"
	sleep 2
	is "which goes away" "|||" "$(shown)"
	stop
}

menu() {
	mkdir /tmp/bin
	echo 'touch /tmp/off' >/tmp/bin/switch-off
	chmod +x /tmp/bin/switch-off
	# BusyBox would run its own poweroff, whatever the PATH.
	sed -i 's|&& poweroff|\&\& /tmp/bin/switch-off|' /recipes/a-menu*
	start a-menu-that-asks-before-it-powers-off
	push 1 1
	has "the menu shows the uptime" "load" "$(shown)"
	sleep 3
	push 1 4 1
	is "it asks first" "Power off?|>No| Yes|" "$(shown)"
	push 1
	is "and takes no for an answer" "|||" "$(shown)$(ls /tmp/off 2>/dev/null)"
	push 1 4 1 4 1
	is "or yes" /tmp/off "$(ls /tmp/off)"
	stop
}

night() {
	date -s '2025-03-14 23:00' >/dev/null
	sh /recipes/a-backlight-that-is-off-at-night
	sleep 17
	put tick
	dark=$(seen rgb)
	push 1
	is "at night the backlight is off until a key is pressed" "000 111" "$dark $(seen rgb)"
	date -s '2025-03-15 07:00' >/dev/null
	sh /recipes/a-backlight-that-is-off-at-night
	sleep 60
	is "and by day it is on" 111 "$(seen rgb)"
}

# docker run --rm --device DEVICE IMAGE COMMAND...
docker() {
	mkdir -p /tmp/root/bin /tmp/root/dev
	cp /bin/busybox /tmp/root/bin/sh
	cp -a "$4" /tmp/root/dev
	shift 5
	chroot /tmp/root "/bin/$1" "$2" "$3"
}

container() {
	fresh
	# shellcheck source=/dev/null
	. /recipes/a-container
	sleep 5
	has "a container's row scrolls" "|*scrolls after the*||" "$(shown | grep -v This)"
}

readme() {
	fresh
	sed 's/^sudo //' /recipes/readme | sh -e >/tmp/printed 2>&1 &
	sleep 1
	is "the README's pop-up shows" "The backup is done|||" "$(shown)"
	sleep 3
	is "then its menu" "Power off?|>No| Yes|" "$(shown)"
	push 4 1
	wait $!
	has "its lines all run, and print the choice" "0 Yes" "$? $(cat /tmp/printed)"
	has "its row and its bar are back" "CPU 42%|||████████" "$(shown)"
	sleep 31
	is "its backlight times out" 000 "$(seen rgb)"
	has "and that is saved" "backlight_timeout*30" "$(cat /etc/gpiolcd/*)"
}

run() {
	load
	modprobe evdev
	use lcd
	clock
	header
	icons
	notice
	alert
	address
	pages
	title
	live_feed
	volume
	menu
	night
	container
	readme
}
