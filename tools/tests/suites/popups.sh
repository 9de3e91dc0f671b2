# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Programs that share a display: pop-ups, fields that scroll, and line drawing.
KERNELS="main arm"
SLOW_CASES=.
LOGLEVEL=3

POP=$(printf '\033[=1p')
LONG=abcdefghijklmnopqrstuvwxyz
ARTIST="Harbour Lights Orchestra"

tree() {
	panel lcd 20x4 4 "$(gpios lcd backlight 12)"
}

# to DESCRIPTOR FORMAT: write to a file that stays open, and wait for the panel.
to() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$2" >&"$1"
	settle
}

popups() {
	exec 3>"$DEV" 4>"$DEV"
	settle
	boot_text=$(shown)
	to 3 "${POP}early"
	to 3 '\033[=0p'
	is "the boot text returns after a pop-up" "$boot_text" "$(shown)"

	shows "a status screen" "status|one||" 'status\none\033[?25h'
	store terminal_rows 1-2
	to 3 "$POP"
	is "a pop-up is blank, and has no cursor" "||| 0" "$(shown) $(seen cursor)"
	to 3 'alert\033[4Hall rows'
	put '\btwo\033[Ld'
	store line3 "a row"
	printf '!' >/dev/lcd
	is "only its file writes to it, on the whole panel" "alert|||all rows" "$(shown)"
	is "read gives what shows, and lineN the shared screen" "alert all rows,a row" \
		"$(xargs <"$DEV"),$(get line3)"
	put '\033[LD'
	to 4 "${POP}newer"
	to 3 '\033[Hbelow'
	is "of two, the newer shows" "newer|||" "$(shown)"
	exec 4>&-
	is "its last close ends it" "below|||all rows" "$(shown)"
	to 3 '\033[=0p?'
	is "then the shared screen shows as it now is" "status|ontwo!?|a row| 1 (7,1)" \
		"$(shown) $(seen cursor cursor_at)"

	is "a file's ioctls are for its pop-up" "20x4;2,0;;20x2;7,1;" "$(lcdio "$DEV" "write:${POP}ab" \
		winsize get-cursor clear fsync shown "write:$(printf '\033[=p')" winsize get-cursor)"
	store terminal_rows all
	to 3 "$POP"'\033[LG1001f;\1\033[L-'
	put '\f\033[LG2000e;\1'
	to 3 '\2'
	is "the glyphs and the backlight are the display's" "001f000000000000 000e000000000000 0" \
		"$(cells 1 1 2) $(seen led)"
	exec 3>&-
	is "also afterwards" 001f000000000000 "$(cells 1 1)"
	store backlight 100

	shows "before a writer is killed" "status|||" status
	lcdio "$DEV" "write:${POP}doomed" sleep:100000 &
	sleep 1
	before=$(shown)
	kill -9 $!
	wait
	settle
	is "it leaves no pop-up behind" "doomed||| status|||" "$before $(shown)"

	store backlight_wake keys
	store backlight_timeout 1
	sleep 2
	is "a pop-up wakes the backlight, whatever backlight_wake is" "0 1" \
		"$(seen led) $(put "$POP" && seen led)"
	store backlight_wake text
	exec 3>"$DEV"
	to 3 "$POP"
	sleep 2
	put text
	is "but not what is written under it, nor its end" "0 0" "$(seen led) $(to 3 '\033[=0p' && seen led)"
	exec 3>&-
	store backlight_timeout 0
}

# What row 1 shows over so many twentieths of a second.
watch_row() {
	for _ in $(seq "$1"); do
		shown | cut -d'|' -f1
		sleep 0.05
	done | uniq
}

fields() {
	store scroll_step_ms 200
	shows "a field that scrolls begins like any" "Song: abcdefgh 12:00|x||" \
		'Song:          12:00\n' '\033[=1;7;8;1w'"$LONG"'\nx'
	has "and moves between its neighbours" \
		"Song: bcdefghi 12:00*Song: stuvwxyz 12:00*Song: z   abcd 12:00" "$(watch_row 130)"
	put '\033[=1;16w12:01\n\033[1;5H!'
	within "writing beside it does not stop it" 6 12 "$(watch_row 40 | wc -l)"
	put '\033[1;14H_'
	is "writing any of its cells does" 1 "$(watch_row 20 | wc -l)"

	shows "two in a row, the last without a newline" "abc 012|||" \
		'\033[=1;1;3;1w'"$LONG"'\n\033[=1;5;3;1w0123456789'
	has "both move" "bcd 123*efg 456" "$(watch_row 40)"
	shows "a short text stands, and is padded" "xab  x|||" xxxxxx '\033[=1;2;4;1wab\n'
	put '\033[=1;;;1w'"$LONG"'\n'
	is "one that is a whole row is a status row" "$LONG" "$(get line1)"
	put '\033[=1;;;1w'
	is "and an empty one erases at once" "|||" "$(shown)"

	put '\033[=1;3;16;1w'"$LONG"'\n\033[=2;18;3;1w'"$LONG"'\n'
	exec 3>"$DEV"
	to 3 "$POP"'\033[=1;;;1w0123456789'"$LONG"'\n'
	store geometry 16x4
	has "a pop-up has its own, and follows the geometry" "123456789abcdefg*56789abcdefghijk" \
		"$(watch_row 40 | cut -c-16)"
	exec 3>&-
	has "those under it go on afterwards, in what is left of them" "  cdefghijklmnop" \
		"$(watch_row 40)"
	store geometry 20x4
}

restarts() {
	fresh
	store scroll_step_ms 400
	store line1 "$ARTIST - Dawn"
	sleep 4
	has "a title is under way" "Lights Orchestra" "$(shown | grep -v ^H)"
	store line1 "$ARTIST - Rain"
	is "a new song by the same artist starts again" "Harbour Lights Orche|||" "$(shown)"

	for time in 9:59:57 9:59:58 9:59:59 10:00:00 10:00:01; do
		put '\033[=1;3;12;1w%s\n' "$ARTIST $time"
		sleep 1
	done
	has "a clock in a field keeps its place" "Orch" "$(shown)"

	has "a row whose words change every second reaches its end" "the end" "$(
		for word in $(repeat 5 'sunny rain fog overcast '); do
			store line1 "Harbour: $word, and that is the end"
			sleep 1
			shown
		done
	)"
}

limits() {
	fresh
	field() {
		printf '\033[=1;%s;2;1w%s\n\033[H' "$1" "$2"
	}
	for column in 1 3 5 7 9 11 13 15; do
		field $column abc >"$DEV"
	done
	store scroll_step_ms 60000
	is "a ninth field that scrolls is refused, and stands cut" "ENOSPC;xy" \
		"$(lcdio "$DEV" "write:$(field 17 xyz)" fsync)$(shown | cut -c17-18)"
	is "but not a short one, one in an old one's place, or a status row" "" \
		"$(lcdio "$DEV" "write:$(field 17 x)$(field 1 new)" fsync)$(store line2 "$LONG")"
	is "a field takes 256 characters" "" \
		"$(lcdio "$DEV" "write:$(field 1 "$(repeat 256 ä)")" fsync)"
	# The shell that prints "written" closes its copy of the file, and must not take the error.
	too_long="write:$(field 1 "$(repeat 257 x)")"
	is "and no more: the write succeeds, and one fsync reports the limit" "written;EMSGSIZE;" \
		"$(lcdio "$DEV" "$too_long" "sh:printf 'written;'" fsync fsync close)"
	is "or else close does, also with O_NONBLOCK" "written;EMSGSIZE;" \
		"$(lcdio -n "$DEV" "$too_long" "sh:printf 'written;'" close)"
	is "O_SYNC does not fail the write either" "written;EMSGSIZE;" \
		"$(lcdio -s "$DEV" "$too_long" "sh:printf 'written;'" close)"

	shows "before the stack of pop-ups fills up" "status|||" status
	holders=
	for count in $(seq 64); do
		lcdio "$DEV" "write:$POP$count" sleep:100000 &
		holders="$holders $!"
		sleep 0.05
	done
	is "64 pop-ups fit" "64||| 64" "$(shown) $(sed -n 's/^popups:.//p' "/proc/$!/fdinfo/3")"
	is "and fdinfo tells who has one" "popup:	1" "$(grep popup: "/proc/$!/fdinfo/3")"
	is "one more is refused at fsync, and so are its file's ioctls" "ENOSPC;ENOSPC;64|||" \
		"$(lcdio "$DEV" "write:${POP}refused" fsync "write:$(printf '\f')later" clear \
			"write:$(printf '\033[=0p')!" close)$(shown)"
	# shellcheck disable=SC2086 # a list of words
	kill $holders
	wait
	settle
	is "only what follows its end reaches the shared screen" "status!|||" "$(shown)"
}

reading() {
	shows "before reading at an offset" "first|second||" 'first\nsecond'
	is "pread gives the present screen" "second;SECOND;" \
		"$(lcdio "$DEV" read-text:21,6 "write:$(printf '\r')SECOND" read-text:21,6)"
	is "also where the last pread ended" "SEC;ond;" \
		"$(lcdio "$DEV" read-text:21,3 "write:$(printf '\r')second" read-text:24,3)"
	is "and so does dd with skip=" second "$(dd if="$DEV" bs=1 skip=21 count=6 2>/dev/null)"
	is "consecutive reads see one screen, even around a pread, until a seek" "fi;T;r;ST;" \
		"$(lcdio "$DEV" read-text:-1,2 "write:$(printf '\033[H')FIRST" read-text:4,1 \
			read-text:-1,1 seek:3 read-text:-1,2)"
}

line_drawing() {
	fresh
	exec 3>"$DEV"
	{ TERM=gpiolcd tput smacs && printf 0qrs; } >&3
	put q
	{ TERM=gpiolcd tput sgr0 && printf q; } >&3
	exec 3>&-
	is "line drawing gives a block and scan lines, to the file that chose it" \
		"FF 0000001f00000000 00000000001f0000 000000000000001f 71 71" "$(cells 1 1 6)"
	TERM=gpiolcd-20x4 curses - lines >"$DEV"
	is "ncurses uses it" "0000000704040404 0000001f00000000,FF 30 00000000001f0000 72 7E" \
		"$(cells 1 1 2),$(cells 2 2 6)"
}

endings() {
	shows "before a suspend" "status|||" status
	store scroll_step_ms 200
	exec 3>"$DEV"
	to 3 "$POP"'\033[=1;1;4;1w'"$LONG"'\n\033[2Halert'
	echo +2 >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
	settle
	has "a pop-up is back after it" "|alert||" "$(shown)"
	has "and its field scrolls on" "efgh*fghi" "$(watch_row 60)"
	unbind
	is "unbinding ends it" "status|||" "$(shown)"
	has "and its file gets an error" "No such device" "$(echo x | cat 2>&1 >&3)"
	bind_again
	shows "it is nothing to the next binding" "new|||" new
	exec 3>&-
	is "even when it closes" "new|||" "$(shown)"
}

run() {
	load
	use lcd
	popups
	fields
	restarts
	limits
	reading
	line_drawing
	endings
	no_breach "at the end"
}
