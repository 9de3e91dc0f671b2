# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# What status scripts do: clear and redraw, keep a header, update a marquee, share a row,
# follow a feed, and show a value in a pop-up.
KERNELS=main
SLOW_CASES=.
LOGLEVEL=3

TITLE="A long title of some song"

tree() {
	panel lcd 20x4 4 'read-back;'
	panel pack 16x2 i2c
	echo 'aliases { lcd0 = "/lcd"; lcd1 = "/pack"; };'
}

files() {
	cp "$TOP/tools/examples/lcd-weather" "$1"
}

# redraw ROW...: as a script does it, with an open for each.
redraw() {
	TERM=gpiolcd /usr/bin/clear >"$DEV"
	for row; do
		echo "$row" >"$DEV"
	done
}

# What has been sent since the counters were zeroed, once all erasing is over.
sent() {
	sleep 0.2
	seen ddram_writes cgram_writes clears blank_frames
	inject zero
}

flicker() {
	use lcd
	shows "a first screen" "T=21 hot|fan on|pump on|" 'T=21 hot\nfan on\npump on'
	inject zero
	redraw "T=22 hot" "fan on" "pump on"
	is "clear, and an echo for each row, send one changed cell" "1 0 0 0" "$(sent)"
	lcdctl clear
	printf 'T=22 hot\nfan on\npump on\n' >"$DEV"
	is "after lcdctl clear, the same text sends nothing" "0 0 0 0" "$(sent)"
	put '\f'
	put '\033[2J'
	store line1 "T=22 hot" && store line2 "fan on" && store line3 "pump on"
	is "nor after two clears, through the status rows" "0 0 0 0" "$(sent)"
	for _ in $(seq 20); do
		redraw "T=22 hot" && sleep 0.02 && printf 'fan on\npump on\n' >"$DEV"
	done
	is "nor in a loop that is faster than the wait" "0 0 0 0" "$(sent)"

	redraw "a b"
	is "new text shows at once, and the rest waits" "a b|fan on|pump on|" "$(shown)"
	is "but does not read" "" "$(get line2)"
	sleep 0.1
	is "for a while" "a b|||" "$(shown)"

	clear="write:$(printf '\f')"
	is "that is no more than 100 ms, however often it is cleared" "a b;;" \
		"$(lcdio "$DEV" "$clear" sleep:70 "$clear" shown sleep:30 shown)"
	is "fsync does not wait for it" ";" "$(lcdio "$DEV" write:x fsync "$clear" fsync shown)"
	is "nor does O_SYNC" ";" "$(lcdio -s "$DEV" write:x "$clear" shown)"
	is "nor a read of the memory" "20;" "$(lcdio "$DEV" write:x fsync clear read-ram:0,0,0,1)"
	shows "nor a whole screen in one write" "new|||" 'old\nold' '\f' '\fnew'
	put '\f'
	put 'x'
	store line1 ''
	is "an empty status row shows at once" "|||" "$(shown)"
	shows "hidden text is not shown for the wait" "|||" 'secret\033[Ld' '\033c'

	put '\fСъешь же ещё\nэтих блинов\n'
	inject zero
	redraw 'Съешь же ещё' 'этих блинов'
	is "text that needs capitals is as steady" "0 0 0 0" "$(sent)"
	put '\f\nąćęłńśźż'
	redraw ЖЩЮЯБГДЛ
	is "text that waits to be erased gives up its glyph slots" "8 20 0" \
		"$(cells 1 1 8 | tr ' ' '\n' | grep -c ...) $(cells 2 1) $(seen glyph_changes)"

	shows "before unbinding" "old|||" old
	put '\f'
	unbind
	is "the panel is erased before the driver leaves" "|||" "$(shown)"
	bind_again

	use pack
	shows "on a backpack" "old|" old
	inject bus-down
	put x 2>/dev/null
	is "close still reports a bus that has failed" "EIO;" "$(lcdio "$DEV" "$clear" close)"
	has "and so does lcdctl clear" "has failed*status=1" "$(outcome lcdctl -d 1 clear)"
	inject heal
}

header() {
	use lcd
	fresh
	is "the terminal has all rows by default" all "$(get terminal_rows)"
	store line1 Header
	seq 5 >"$DEV"
	is "so a log scrolls a header away" "2|3|4|5" "$(shown)"

	store line1 Header
	store terminal_rows 2-4
	seq 9 >"$DEV"
	is "with terminal_rows it stays" "2-4 Header|7|8|9" "$(get terminal_rows) $(shown)"
	has "the doctor names those rows" "only in rows 2-4," "$(lcdctl doctor --device "$DEV")"
	shows "through clearing and a reset" "Header|x||" 'a\nb\033[2J\033[1J' '\fx'
	shows "positions keep to those rows" "Header|ab||  c" '\033[Ha\033[9Ab\033[9;3Hc'
	shows "and so does a scroll region" "Header|top|2|3" 'top\033[2;9r\033[2H1\n2\n3'
	is "and TIOCGWINSZ and the cursor, but not GET_INFO" "20x3;1,2;EINVAL;20x4" \
		"$(lcdio "$DEV" winsize get-cursor set-cursor:0,3 info | cut -d' ' -f1)"
	printf '\fa\nb\nc\nd\033[Lx1y1;e' >/dev/lcd
	is "and /dev/lcd" "Header|d|be|c" "$(shown)"
	is "read sees the whole panel" "Header d be c" "$(xargs <"$DEV")"
	lcdctl print --row 1 --column 8 up
	lcdctl bar --row 1 --column 11 --width 2 100
	is "and so does lcdctl --row" "Header up ██|d|be|c" "$(shown)"
	inject zero
	redraw d be c
	is "clearing them does not flicker" "0 0 0 0" "$(sent)"

	fresh
	store scroll_step_ms 100
	store line1 "$TITLE"
	seq 9 >"$DEV"
	sleep 1
	is "a marquee goes on above a log" "" "$(shown | grep -v '^[^A].*|7|8|9$')"
	store line1 Header

	store terminal_rows 2
	put 'a\nb\n'
	is "it can be one row" "2 Header|b|8|9" "$(get terminal_rows) $(shown)"
	refuses terminal_rows EINVAL 0 5 3-2 0-2 2-5 2- -2 1-2-3 2,3 x-3 10-4 none ""
	store geometry 20x2
	is "it stays while the panel has those rows" 2 "$(get terminal_rows)"
	store geometry 20x1
	store geometry 20x4
	is "and no longer" all "$(get terminal_rows)"
}

marquee() {
	use lcd
	fresh
	store scroll_step_ms 400
	for time in 9:59:57 9:59:58 9:59:59 10:00:00 10:00:01; do
		echo "$time $TITLE" >"$SYS/line1"
		sleep 1
	done
	has "a title with a running clock keeps moving" "long title of some" "$(shown)"
	store line1 "10:00:02 Quite another piece of music"
	is "another text starts from its beginning" "10:00:02 Quite anoth|||" "$(shown)"
}

fields() {
	use lcd
	shows "before the fields" "||log|" '\033[4H\0337\033[3Hlog'
	lcdctl print --row 1 --column 1 --width 8 CPU 100%
	lcdctl print --row 1 --column 16 --align right 21°C
	lcdctl print --row 1 --width 8 CPU 7%
	is "two scripts share a row, each padding its field" "CPU 7%          21°C||log|" "$(shown)"
	lcdctl print -r 1 -c 10 -w 5 "$(printf 'a\314\210bcdea\314\210%s' "$(repeat 5000 x)")"
	is "or cutting it" "CPU 7%   äbcde  21°C||log|" "$(shown)"
	lcdctl print -r 1 -c 10 -w 5 -a center "$(printf '👩\342\200\215💻')"
	is "an emoji sequence counts as one cell" "CPU 7%     ?    21°C||log|" "$(shown)"
	lcdctl print -r 1 -c 10 -w 5 ""
	printf 'one\ntwo\n' | lcdctl print -r 2 -c 18
	put '!\0338?'
	is "lines go down; the cursor stays, and so does a saved one" \
		"CPU 7%          21°C|                 one|log!             two|?" "$(shown)"
	inject zero
	lcdctl print -r 1 -w 8 CPU 8%
	is "a field is replaced at once, not erased first" "1 0 0 0" "$(sent)"
	shows "a script can do it by itself" "x|  abc||" '\033[=2;3;3wa\033[1mbcd\nx'
	has "it has to fit the panel" "from 1 to 3*status=2" "$(outcome lcdctl print -c 18 -w 4 x)"
}

# start_feed COMMAND...: run it on a pipe, which feed writes to and end_feed closes.
start_feed() {
	rm -f /tmp/feed
	mkfifo /tmp/feed
	{ "$@" </tmp/feed 2>&1; echo "status=$?"; } >/tmp/said &
	exec 5>/tmp/feed
}

# feed FORMAT...: send each, and print what the panel shows after it, with / after each.
feed() {
	for format; do
		# shellcheck disable=SC2059 # the format is the point
		printf -- "$format" >&5
		sleep 0.3
		printf '%s/' "$(shown)"
	done
}

end_feed() {
	exec 5>&-
	wait $!
}

feeds() {
	use pack
	shows "before the feed" "Title|old" 'Title\nold'
	start_feed lcdctl -d 1 print --row 2 --follow
	is "--follow shows each line as it arrives" "Title|21.5/Title|-3/Title|c/Title|/Title|d/" \
		"$(feed '21.5\n' '-3\r\n' 'a\nb\nc\n' '\n' 'd\r\r\n')"
	is "but not half of one" "Title|d/Title|Tür/Title|5%/" "$(feed 'T\303' '\274r\n' '5%%\r')"
	is "progress in the manner of dd shows at once" "Title|1 MB/Title|2 MB/Title|2 MB/" \
		"$(feed '\n\r1 MB' '\r2 MB' '\n')"
	has "an unfinished escape or a garbled line does not end it" "/Title|ok/" \
		"$(feed '\033]0;x\n' '\317\360\350\342\345\362\n' 'ok\n')"
	is "a line without end shows its start, and the next follows" \
		"Title|$(repeat 16 x)/Title|next/" "$(feed "$(repeat 9000 x)" 'y\nnext\n')"
	inject bus-down
	feed 'lost\n' 'latest\n' >/dev/null
	inject heal
	sleep 1
	is "it outlives a failed bus" "Title|latest" "$(shown)"
	feed end >/dev/null
	end_feed
	has "the last line needs no newline, and each problem is named once" \
		"Title|end 3 *is not UTF-8*256 characters*status=0" \
		"$(shown) $(wc -l </tmp/said) $(cat /tmp/said)"

	inject zero
	seq 3000 | lcdctl -d 1 print --row 1 --column 9 --width 6 --align right --follow
	is "a fast feed ends on its last line, also in a field" "Title     3000|end" "$(shown)"
	within "and skips the lines that are out of date" 4 40 "$(seen ddram_writes)"
	has "--follow is for one row" "not go with*status=2" "$(outcome lcdctl print --follow --wrap)"

	true | lcdctl -d 1 print --row 1 --column 9
	is "empty input clears a field" "Title|end" "$(shown)"
	true | lcdctl -d 1 print
	true | lcdctl -d 1 print --row 2
	is "or a row, and nothing else" "Title|" "$(shown)"
	true | lcdctl -d 1 print --follow
	is "also with --follow" "|" "$(shown)"
	lcdctl -d 1 bar 50
	true | lcdctl -d 1 bar -
	settle
	is "and it empties a bar" "|" "$(shown)"

	has "a text of over 256 characters is cut, with a warning" \
		"256 characters*status=0 a$(repeat 15 x)|" \
		"$(outcome lcdctl -d 1 print --row 1 "a$(repeat 300 x)") $(shown)"
	lcdctl -d 1 print -r 2 "$(repeat 252 ä)stopCUT" 2>/dev/null
	is "after the 256th" "$(repeat 252 ä)stop" "$(get line2)"
	start_feed lcdctl -d 1 print --row 1
	is "a line without end shows without --follow too" "$(repeat 16 y)" \
		"$(feed "$(repeat 2000 y)" | cut -d'|' -f1)"
	end_feed

	fresh
	start_feed lcdctl -d 1 bar --width 4 --min -100 --max -60 -
	is "bar takes a feed of negative values" "██|/███|/█|/" "$(feed '-80,0\n' '-60\r-70\r' '\n\r-90')"
	feed "\\n$(repeat 9000 1)" >/dev/null
	end_feed
	has "and refuses a line without end" "line 5 must be a number*status=1" "$(cat /tmp/said)"
	printf '1\n22\n8\n' | lcdctl -d 1 big --follow
	expected=$(cat "$SIM/cells")
	lcdctl -d 1 big 8
	is "big follows a feed too" "$(cat "$SIM/cells")" "$expected"
}

value_popups() {
	use pack
	shows "under the pop-ups" "Radio|" Radio
	lcdctl -d 1 bar --for 1 --label Volume 50 &
	sleep 0.7
	is "a bar in a pop-up has its label above it" "Volume|████████" "$(shown)"
	wait $!
	is "and then is gone" "Radio|" "$(shown)"
	lcdctl -d 1 big --for 1 --align center 7 &
	sleep 0.7
	is "big digits in a pop-up" "20 20 20 20 20 20 20 20 FF 20" "$(cells 2 1 10)"
	wait $!
	is "are gone too" "Radio|" "$(shown)"

	start_feed lcdctl -d 1 bar --for 0.5 -
	is "with a feed, the pop-up stays while values come, and returns with the next" \
		"████|/████████|/Radio|/████|/" "$(feed '25\n' '50\n' '' '25\n')"
	end_feed
}

weather() {
	use pack
	fresh
	lcdctl -d 1 big --width 11 --align right -12°C
	digits="$(cells 1 1 11) $(cells 2 1 11)"
	fresh
	start_feed env LCDCTL_DEVICE=1 /lcd-weather
	feed '21 40 ☀ calm\n' '' '-12 85 ❄ ↘12\r\n' '' >/dev/null
	is "the weather example shows a big temperature" "$digits" "$(cells 1 1 11) $(cells 2 1 11)"
	has "with the sky, the humidity and the wind beside it" \
		"20 $(repeat 16 '[0-9a-f]') 38 35 25,20 $(repeat 16 '[0-9a-f]') 31 32 20" \
		"$(cells 1 12 16),$(cells 2 12 16)"
	end_feed
	settle
	is "and no old weather once its feed has ended" "No weather data| status=1" \
		"$(shown) $(cat /tmp/said)"
}

run() {
	LAST_WORDS=1
	load
	flicker
	header
	marquee
	feeds
	value_popups
	weather
	no_breach "after the feeds"
	use lcd
	fields
	no_breach "at the end"

	put '\fold\nold\nold'
	store terminal_rows 2-3
	later "a panic takes the whole panel" "lcd-sim: row 0 |sysrq triggered cras|"
	later "and no deferred clear leaves old text in it" "lcd-sim: row 2 |                    |"
	finished
	lcdio "$DEV" clear "sh:echo c >/proc/sysrq-trigger"
}
