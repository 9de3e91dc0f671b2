# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2086 # suite.sh reads the settings; PINS is a list of words
# lcdctl set, save and restore.
KERNELS=main
SHIFT=2

FILE=/etc/gpiolcd/lcd0.conf

tree() {
	panel lcd 20x4 4 "$(gpios lcd backlight 12) pwms = <&lcd_sim 0 50000 0>;
		pwm-names = \"contrast\";" '#pwm-cells = <3>;'
	sim wire 'columns = <20>; rows = <4>;'
	panel slow 16x2 4 'display-number = <10>; halt-text = "Bye"; read-back;' 'can-sleep;'
	panel quiet 16x2 4 'display-number = <11>; reboot-text = ""; no-panic-text;'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$TOP/tools/tests/stored/settings-1.conf" \
		"$TOP/tools/packaging/mdev-rules.sh" "$1"
}

afresh() {
	unbind
	bind_again
}

settings() {
	lcdctl get | grep -av '^line\|^instructions\|^refreshes'
	lcdctl font
	seen pwm0_permille led
}

stored() {
	store contrast 37
	duty=$(seen pwm0_permille)
	afresh
	is "a stored file of version 1 opens" status=0 "$(outcome lcdctl restore /settings-1.conf)"
	is "whole" "st7066u 20x2 a00 2 pwm 37 0 1 1 0 clip 250 0 0" "$(for name in model geometry rom \
		terminal_rows contrast_source contrast backlight display cursor blink overflow \
		scroll_step_ms refresh_ms reboot_text show_panic; do get $name; done | xargs)"
	is "with every byte of its text" "$(printf 'Tschüß "x"\n\\ # \1\377')" "$(get halt_text)"
	put '\f☺'
	is "and the panel has its contrast, its backlight and its font" "$duty 0 000a00110e001f00" \
		"$(seen pwm0_permille led) $(cells 2 1)"

	store backlight_timeout 300
	store backlight_wake keys
	before=$(settings)
	is "save" "Wrote $FILE" "$(lcdctl save)"
	is "writes the same again, and what is newer" "$(grep -v '^# \|^$' /settings-1.conf)" \
		"$(grep -v '^# \|^$\|^backlight_timeout = 300$\|^backlight_wake = keys$' $FILE)"
	afresh
	lcdctl restore
	is "and restore brings back every attribute" "$before" "$(settings)"
	inject zero
	lcdctl restore
	is "a second time, it does not restart the panel" 0 "$(seen clears)"
}

# saved_texts NODE: what save writes for that display's last three settings.
saved_texts() {
	use "$1"
	lcdctl -d "$DEV" save - | sed -En 's/^(halt_text|reboot_text|show_panic) = //p' | paste -sd' '
}

described() {
	afresh
	for node in lcd slow quiet; do
		is "what nobody has set is saved as described: $node" "described described described" \
			"$(saved_texts $node)"
	done
	use quiet
	lcdctl -d "$DEV" save /tmp/plain >/dev/null
	for node in 'slow:Bye Reboot 0' 'quiet:Halted  0' 'lcd:Halted Reboot 1'; do
		use "${node%:*}"
		store halt_text other
		store reboot_text other
		store show_panic 0
		is "and then follows another description: ${node%:*}" "status=0 ${node#*:}" "$(
			outcome lcdctl -d "$DEV" restore /tmp/plain) $(get halt_text) $(get reboot_text) $(
			get show_panic)"
	done

	store halt_text described
	store show_panic 0
	is "what the user has set is saved as it is" '"described" described 0' "$(saved_texts lcd)"
	lcdctl save /tmp/own >/dev/null
	is "a dry run tells the two apart" 'halt_text = "described"|reboot_text = described' \
		"$(lcdctl restore --dry-run /tmp/own | grep _text | paste -sd'|')"
	store halt_text other
	lcdctl restore /tmp/own
	is "a quoted described is text" described "$(get halt_text)"
	printf 'halt_text = Described\ngeometry = "described"\n' >/tmp/own
	store geometry 16x2
	is "but not in another setting, and capitals do not matter" "status=0 Halted 20x4" \
		"$(outcome lcdctl restore /tmp/own) $(get halt_text) $(get geometry)"
}

self_test() {
	has "info has the state of a panel that is not read" "State: unverified" "$(lcdctl info)"
	use slow
	is "set self_test passes a good panel" status=0 "$(outcome lcdctl -d "$DEV" set self_test 1)"
	has "and info then says so" "State: ok" "$(lcdctl -d "$DEV" info)"
	no_breach
	inject open 5
	for words in "self_test 1" self_test=on; do
		has "set $words fails a broken one" "$DEV*self-test: DB5 is open*status=1" \
			"$(outcome lcdctl -d "$DEV" set $words)"
	done
	has "and info says that too" '"state": "no-answer"' "$(lcdctl -d "$DEV" info --json)"
	unbind
	inject zero
	use lcd
}

# reads NAME CONTRAST FORMAT: a file of that content sets that contrast, in silence.
reads() {
	store contrast 1
	# shellcheck disable=SC2059 # the format is the point
	printf "$3" >$FILE
	is "a file with $1" "status=0 $2" "$(outcome lcdctl restore) $(get contrast)"
}

edited() {
	reads "a byte-order mark and CR LF" 41 '\357\273\277version = 1\r\ncontrast = 41\r\n'
	reads "UTF-16" 42 '\377\376c\0o\0n\0t\0r\0a\0s\0t\0=\0\064\0\062\0\r\0\n\0'
	reads "capitals, blanks and comments" 43 '; a\n\n\tContrast\302\240=  43 # by eye'
	reads "a word in capitals" 80 'contrast = ON\nbacklight_wake = KEYS\n'
	is "which applies too" keys "$(get backlight_wake)"
	store backlight_wake text
	reads "a contrast before the model that resets it" 44 'contrast = "44"\nmodel = KS0066U\n'

	printf '%s\n' 'version = 1' 'contrast = 101' 'colour = red' 'overflow clip' 'scroll_step_ms = 99' \
		'halt_text = "open' 'geometry = described' '[font]' 'U+263A' 'nonsense' >$FILE
	said=$(outcome lcdctl restore)
	for line in '2: contrast takes 0 to 100' "3: there is no setting 'colour'" \
		"4: this is not 'name = value'" '6: the closing quote' 10:; do
		has "a bad line is named: $line" "$FILE: line $line*status=1" "$said"
	done
	is "and the rest applies" "44 99 20x4" "$(get contrast) $(get scroll_step_ms) $(get geometry)"
	has "the doctor finds it too" "line 3*PROBLEM*$FILE*status=1" "$(outcome lcdctl doctor)"

	printf 'contrast = 5\nversion = 2\n' >$FILE
	has "a later version changes nothing" "needs a newer lcdctl*status=1 44" \
		"$(outcome lcdctl restore) $(get contrast)"
	has "an endless file" "too big*status=1" "$(outcome lcdctl restore /dev/zero)"
	has "nor does a glyph's go on for ever" "too big*status=1" \
		"$(outcome timeout 60 lcdctl glyph 0 /dev/zero)"
	printf '; \300\301\302\n\300\301\302\n' >$FILE
	has "a font in Windows-1251 gets the warning" "is not UTF-8*--encoding*status=1" \
		"$(outcome lcdctl font $FILE)"
	rm $FILE
	has "no file" "lcdctl save*status=1" "$(outcome lcdctl restore)"
	has "no display" "no /dev/lcd5*status=3" "$(outcome lcdctl -d 5 save)"
}

full_disk() {
	mount -t tmpfs -o size=4k none /etc/gpiolcd
	lcdctl save >/dev/null
	before=$(cat $FILE)
	store contrast 9
	has "a save that cannot be finished fails" "No space*status=1" "$(outcome lcdctl save)"
	is "and leaves the old file, and only that" "$before lcd0.conf" "$(cat $FILE) $(ls /etc/gpiolcd)"
	umount /etc/gpiolcd
}

# What "lcdctl save FILE" does to a FILE that is not a regular file of root's.
special_files() {
	mkdir /tmp/nodes
	cd /tmp/nodes || return
	text=$(lcdctl save -)
	mknod null c 1 3
	mknod full c 1 7
	mknod disk b 240 0
	mkfifo pipe
	ln -s null link
	ln -s /proc/self/fd/1 stdout
	ln -s /proc/self/fd/3 third
	ln -s later dangling
	ln -s loop loop

	lcdctl save null >/dev/null
	lcdctl save link >/dev/null
	succeeds "save leaves a character device, and a link to it" test -c null -a -L link
	has "a device's error is reported" "No space*status=1" "$(outcome lcdctl save full)"
	has "a block device is refused" "block device*status=1 b" \
		"$(outcome lcdctl save disk) $(stat -c %A disk | cut -c1)"
	lcdctl save pipe >/dev/null &
	is "a named pipe gets the text, and stays" "$text p" \
		"$(sleep 0.5 && timeout 5 cat pipe) $(stat -c %A pipe | cut -c1)"
	wait
	is "standard output gets the text alone" "$text" "$(lcdctl save stdout)"
	echo earlier | tee log >log3
	lcdctl save stdout >>log
	lcdctl save third 3>>log3 >/dev/null
	is "an open file keeps what it has" "earlier
$text earlier
$text" "$(cat log) $(cat log3)"
	lcdctl save dangling >/dev/null
	is "a link to a file that is yet to be made stays" "later $text" \
		"$(readlink dangling) $(cat later)"
	has "and so does a loop of links" "status=1 loop" "$(outcome lcdctl save loop) $(readlink loop)"

	echo old >mine
	echo precious >mine.new
	chown 1000:1001 mine
	chmod 664 mine
	lcdctl save mine >/dev/null
	is "a file keeps its owner and mode, and its neighbour is untouched" "1000:1001 664 precious" \
		"$(stat -c '%u:%g %a' mine) $(cat mine.new)"

	has "mdev-rules refuses a device" "not a regular file*status=1 c" \
		"$(outcome /mdev-rules.sh add null) $(stat -c %A null | cut -c1)"
	echo '.* 0:0 660' >rules
	ln -s rules relative
	ln -s "$PWD/rules" absolute
	has "and a link that may lead out of a staged root" "absolute link*status=1 0" \
		"$(outcome /mdev-rules.sh add absolute) $(grep -c begin rules)"
	/mdev-rules.sh add relative
	is "it edits a file through any other link" "rules 1" \
		"$(readlink relative) $(grep -c begin rules)"
	cd /
}

set_forms() {
	is "set takes off" "status=0 0" "$(outcome lcdctl set backlight off) $(seen led)"
	is "and on" "status=0 1" "$(outcome lcdctl set backlight ON) $(seen led)"
	is "and several ATTRIBUTE=VALUE" "status=0 60 1 0" \
		"$(outcome lcdctl set contrast=60 cursor=on backlight-timeout=off) $(get contrast) $(
			seen cursor) $(get backlight_timeout)"
	lcdctl set line1 on
	lcdctl set line2=a=off
	lcdctl set line3 b=c
	has "text is taken as it is" "on|a=off|b=c|" "$(shown)"
	for words in "cursor=off nonsense=1" "cursor=off rows=1" "cursor=off blink" "cursor off on" \
		cursor =1 "refresh_ms on"; do
		has "set $words changes nothing" "status=2 1" "$(outcome lcdctl set $words) $(seen cursor)"
	done
	has "a size with the rows first gets a hint" "columns*status=2" \
		"$(outcome lcdctl set geometry 2x16)"
	help=$(lcdctl set --help)
	is "set --help lists every attribute that can be set" "" "$(
		find "$SYS/" -maxdepth 1 -type f -perm -200 ! -name uevent | sed 's|.*/||; s/[1-4]$/N/' |
			while read -r name; do
				echo "$help" | grep -q "^  $name  " || echo "$name"
			done)"
}

read_only_root() {
	mount -t tmpfs none /etc/gpiolcd
	lcdctl -d 1 attach --chip wire-sim $PINS --keep >/dev/null 2>&1
	mount -o remount,ro /etc/gpiolcd
	has "on a read-only root, detach of a kept display names --for-now" \
		"read-only*lcdctl -d 1 detach --for-now*status=1 /dev/lcd1" \
		"$(outcome lcdctl -d 1 detach) $(ls /dev/lcd1)"
	is "which works" "status=0" "$(outcome lcdctl -d 1 detach --for-now)$(ls "$CONFIG")"
	has "attach --keep says what to do, and attaches nothing" "Read-only*remount*status=1;" \
		"$(outcome lcdctl -d 2 attach --chip wire-sim $PINS --keep)$(ls "$CONFIG");"
	has "so does save" "Read-only*remount*status=1" "$(outcome lcdctl save)"
	lcdctl -d 2 attach --chip wire-sim $PINS >/dev/null 2>&1
	is "a display that is not kept is detached as usual" "status=0" \
		"$(outcome lcdctl -d 2 detach)$(ls "$CONFIG")"
	umount /etc/gpiolcd
}

attached() {
	is "attach asks for a level shifter under a backpack, but not under a plate" "1 0 0" "$(
		for board in adafruit plate sainsmart; do
			lcdctl attach --backpack $board 2>&1 | grep -c 'Use a level shifter'
		done | xargs)"
	has "a second attach names a display of the device tree" "/dev/lcd0*lcdctl setup*status=1" \
		"$(outcome lcdctl attach --chip lcd-sim $PINS)"
	has "detach leaves alone what the tree describes" "device tree*status=1" \
		"$(outcome lcdctl detach)"
	mkdir /etc/gpiolcd/kept
	echo 'i2c = yes' >/etc/gpiolcd/kept/lcd0.conf
	has "a kept display whose number it has is named" "kept/lcd0.conf*device tree*status=1" \
		"$(outcome lcdctl attach --kept)"
	export LCDCTL_DEVICE=1
	watch_panel wire
	lcdctl attach --chip wire-sim $PINS --backlight LED >/dev/null 2>&1
	has "a contrast that is not wired is left to the potentiometer" \
		"not wired*potentiometer*module*backpack*status=1" "$(outcome lcdctl set contrast 60)"
	lcdctl set backlight 0
	lcdctl save >/dev/null
	lcdctl detach
	lcdctl attach --chip wire-sim $PINS --backlight LED --size 20x4 >/dev/null 2>&1
	is "with no udev, attach restores; the old size does not replace the new" "0 20x4" \
		"$(seen led) $(lcdctl get geometry)"

	lcdctl set backlight 100
	printf 'nonsense\ncontrast = 17\n' >$FILE
	echo 'contrast = 1' >/etc/gpiolcd/lcd9.conf
	has "restore --all does every display that is there, also after a bad line" \
		"lcd0.conf: line 1*status=1 17 0" "$(outcome lcdctl restore --all) $(get contrast) $(seen led)"
	rm $FILE
	is "and has nothing to say of one without a file" status=0 "$(outcome lcdctl restore --all)"

	lcdctl detach
	printf '%s\n' 'chip = wire-sim' 'rs = RS' 'rw = RW' 'en = E' 'data = 4,5,6,7' 'read-back = no' \
		>/etc/gpiolcd/kept/lcd1.conf
	rm /etc/gpiolcd/kept/lcd0.conf
	succeeds "a kept file can say no to a switch" lcdctl attach --kept
	has "which is then off" "not wired" "$(outcome lcdctl set self_test 1)"
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	load
	use lcd
	stored
	described
	self_test
	edited
	full_disk
	special_files
	set_forms
	read_only_root
	attached
}
