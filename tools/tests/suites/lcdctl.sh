# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Each command of lcdctl but the doctor, and the status script.
KERNELS="main arm"

tree() {
	panel lcd 16x2 4 "$(gpios lcd backlight 12)"
	panel row 8x1 4
	panel pack 16x2 i2c
	echo 'aliases { lcd0 = "/lcd"; lcd1 = "/row"; lcd2 = "/pack"; };'
}

# gives NAME ROWS ARGUMENT...
gives() {
	name=$1 expected=$2
	shift 2
	fresh "before: $name"
	is "$name" "$expected" "$({ lcdctl "$@" 2>&1 || echo "status $?"; } | grep -vF "${WARNS:-no warning}")$(shown)"
}

# fails STATUS MESSAGE ARGUMENT...
fails() {
	status=$1 message=$2
	shift 2
	has "lcdctl $1 fails with '$message'" "lcdctl: *$message*status=$status" "$(outcome lcdctl "$@")"
}

# from_file NAME FORMAT [ARGUMENT...]: that file gives the same two rows.
from_file() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$2" >/tmp/file
	name=$1
	shift 2
	gives "print reads $name" "Tür 1°|ok" print --file /tmp/file "$@"
}

printing() {
	gives "print" "two words|" print two words
	lcdctl print -n next
	lcdctl print -- -5
	is "ends its line, unless told" "two words|next-5" "$(shown)"
	gives "text stays text" "a⓪nb⓪fc|" print "$(printf 'a\\nb\033[2J\f\033[Ld\\fc')"
	gives "unless escapes are asked for" "AB|  c" print -e "$(printf 'x\f')"'\x41\102\e[2;3Hc'
	gives "alignment" "     middle|" print --align center middle
	gives "to the right, in a row" "|           21 °C" print -r 2 -a right '21 °C'
	gives "combining accents take no room" "               ä|" print -a right "$(printf 'a\314\210')"
	lcdctl print --row 2 abcdefghijklmnopqrstuvwxyz
	sleep 2
	has "a long row scrolls" "|[b-d]*q" "$(shown)"
	lcdctl print --row 2 ""
	is "an empty one erases" "               ä|" "$(shown)"

	from_file UTF-8 '\357\273\277Tür 1°\r\nok'
	from_file "old Mac line ends" 'Tür 1°\rok\r'
	WARNS=Windows-1252 from_file Windows-1252 'T\374r 1\260\nok\n' --row 1
	from_file UTF-16LE '\377\376T\0\374\0r\0 \0001\0\260\0\r\0\n\0o\0k\0'
	from_file UTF-16BE '\376\377\0T\0\374\0r\0 \0001\0\260\0\n\0o\0k'
	from_file "UTF-16 without a mark" 'T\0\374\0r\0 \0001\0\260\0\n\0o\0k\0\n\0'
	printf '\377\376\0\0o\0\0\0k\0\0\0' | gives "UTF-32, on standard input" "ok|" print
	printf '\362\357\363\364' | gives "a named encoding" "POCT|" print --encoding KOI8-R

	fresh
	{ echo early && sleep 0.2 && shown >/tmp/seen; } | lcdctl print
	is "a pipe shows as it arrives" "early|" "$(cat /tmp/seen)"

	printf '\377\376a\0b' >/tmp/file
	fails 1 "not valid UTF-16" print --file /tmp/file
	fails 1 "more lines" print --row 2 "$(printf 'a\nb')"
	fails 1 "No such file" print --file /tmp/none
	fails 2 "from 1 to 2" print --row 3 x
	fails 2 "left, center or right" print --align up x
	fails 2 "no encoding" print --encoding runes --file /tmp/file
}

WARNING="lcdctl: /tmp/file is not UTF-8, so it is read as Windows-1252; --encoding names another"

# warns NAME FORMAT: print does not guess at that file.
warns() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$2" >/tmp/file
	fresh
	is "print reads $1 as Windows-1252, with one warning" "$WARNING status=0" \
		"$(outcome lcdctl print --file /tmp/file | paste -sd' ')"
}

encodings() {
	printf 'Pi 4 Model B 1.4\0' | gives "a device-tree string" "Pi 4 Model B 1.4|" print
	printf 'Pi 4 Model B 14\0' | gives "and one of even length" "Pi 4 Model B 14|" print
	printf 'T\374r\0' | WARNS=Windows-1252 gives "and one in Windows-1252" "Tür|" print
	printf 'ab,c\0de\0' | gives "and a list of them" "ab,cde|" print
	printf '\040\004\036\004\041\004\042\004\n\0' | gives "Russian UTF-16 without a mark" "POCT|" print
	printf '\242\060\253\060\n\0' | gives "and Japanese" "ｱｶ|" print

	warns Windows-1251 'CPU \317\360\350\342\345\362\r\n'
	warns KOI8-R '\344\301\n'
	warns "Shift JIS" '\203e\203X\203g'
	printf '\223j\344\344\224 \366l \374\n' >/tmp/file
	succeeds "Western text is taken" lcdctl print --file /tmp/file

	# A static program is as a dynamic one without these.
	gconv=$(echo /usr/lib/*/gconv)
	mv "$gconv" /tmp/gconv
	from_file "UTF-16 without iconv's modules" '\377\376T\0\374\0r\0 \0001\0\260\0\n\0o\0k\0'
	from_file "and Windows-1252" 'T\374r 1\260\nok' --encoding CP1252
	from_file "and by name" '\376\377\0T\0\374\0r\0 \0001\0\260\0\n\0o\0k' --encoding utf-16
	printf '\377\376\075\330\000\336!\0' | gives "with a surrogate pair" "?!|" print
	printf '\0\0\376\377\0\0\0o\0\0\0k' | gives "and UTF-32" "ok|" print
	printf '\377\376\075\330a\0' >/tmp/file
	fails 1 "not valid UTF-16" print --file /tmp/file
	mv /tmp/gconv "$gconv"
}

controls() {
	put '\fone\ntwo'
	lcdctl clear --row 1
	is "clear --row" "|two" "$(shown)"
	lcdctl clear
	settle
	is "clear" "|" "$(shown)"
	lcdctl cursor 2 5
	lcdctl cursor blink
	is "cursor" "2 5 (4,1) 1" "$(lcdctl cursor) $(seen cursor_at blink)"
	lcdctl cursor on
	is "cursor on" "1 0" "$(seen cursor blink)"
	fails 2 "from 1 to 16" cursor 1 17

	lcdctl set backlight 0
	is "set and get" "0 0 0" "$(seen led) $(lcdctl get backlight) $(lcdctl get repairs)"
	has "get lists all" "geometry=16x2*rom=a00*bus_errors=0" "$(lcdctl get)"
	fails 2 "takes 0 to 100" set backlight 200
	fails 1 "not wired" set contrast 50
	has "a backlight that is not wired has no timeout" "No pin switches its backlight*status=1" \
		"$(outcome lcdctl -d 1 set backlight_timeout 30)"
	fails 2 "only be read" set rows 3
	fails 2 "no attribute" get ../lcd1/rows

	has "info" "/dev/lcd0: hd44780u, 16x2, ROM a00*backlight" "$(lcdctl info)"
	lcdctl set line1 '"é'
	lcdctl set line2 42
	has "info --json" '{*"abilities": ?"backlight"?,*"columns": 16,*"?u0022?u00e9",*"line2": "42",*}' \
		"$(lcdctl info --json)"
	is "another display" "8 8 8" "$(lcdctl -d 1 get columns) $(lcdctl get columns --device /dev/lcd1) $(
		LCDCTL_DEVICE=lcd1 lcdctl get columns)"
	fails 3 "no /dev/lcd9" -d 9 print x
	fails 2 "no command" frobnicate
	is "help is --help" "$(lcdctl --help && lcdctl bar --help)" "$(lcdctl help && lcdctl help bar)"
	fails 2 "no command 'frobnicate'" help frobnicate
	fails 2 "no option --colour" print --colour x
	for command in $(lcdctl --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' | xargs); do
		has "$command has help" "Usage: lcdctl $command" "$(lcdctl "$command" --help)"
	done
	has "setup" "DB4*GPIO6*dtoverlay=gpiolcd,model=nhd-0216sz" \
		"$(lcdctl setup --board raspberrypi --model nhd-0216sz-nsw-bbw-3v 2>&1)"

	use pack
	inject bus-down
	fails 1 "bus of /dev/lcd2 has failed" -d 2 print x
	use lcd
}

drawing() {
	fresh
	put 'CPU'
	lcdctl bar --column 5 --width 10 48
	put !
	is "bar, with the cursor left alone" "43 50 55 21 FF FF FF FF 1e1e1e1e1e1e1e1e 20" "$(cells 1 1 10)"
	gives "a full bar" "|████████████████" bar --row 2 --max 2.5 99
	fails 2 "must be a number" bar lots

	fresh
	lcdctl big 12:08
	top=1f1f000000000000 bottom=0000000000001f1f both=1f1f000000001f1f
	is "big" "$top FF 20 20 $both $both FF 2E FF $top FF 20 FF $both FF 20" "$(cells 1 1 16)"
	is "on two rows" "$bottom FF $bottom 20 FF $bottom $bottom 2E" "$(cells 2 1 8)"
	fails 1 "needs 18 columns" big 123456
	fails 1 "two rows" -d 1 big 1
	fails 2 "made of digits" big one

	printf '; a key\r\n.###.\r\n #...# \r\n.XXX.\r\n\r\n..#..' >/tmp/key
	lcdctl glyph 0 /tmp/key
	gives "glyph" "a⓪b|" print -e 'a\0b'
	is "has its dots" 0e110e0400000000 "$(cells 1 2)"
	is "and prints them" ".###. #...# .###. ..#.. ....." "$(lcdctl glyph 0 | head -n 5 | xargs)"
	is "show" "$(head -n 4 "$SIM/glass")" "$(lcdctl show)"
	lcdctl show --svg >/tmp/svg
	is "show --svg has every dot" 1280 "$(grep -o M /tmp/svg | wc -l)"
	has "and the glyph's are dark" "M10 3h*M11 3h*M12 3h*M9 4h*M13 4h" "$(grep 1c2a10 /tmp/svg)"
	# Glyph picture format 1, with all that it allows. It has to open in every release.
	printf '; \353\300\336\n\t#*@Xx\n1.-_0\n\n\342\226\210....\302\240\n.....\n....#\n...#.\n..#..\n.#...\n\032' |
		lcdctl glyph 0 -
	is "a picture of format 1 opens" 1f10100001020408 "$(cells 1 2)"
	lcdctl glyph 0 --release
	fails 1 "not set" glyph 0
	echo '###' >/tmp/key
	fails 1 "line 1: a row is five dots" glyph 0 /tmp/key

	put '\fbefore'
	lcdctl show --watch >/tmp/watch &
	sleep 0.5
	put '\fafter'
	sleep 0.5
	kill $!
	is "show --watch draws each change" "before after" "$(grep -o '[a-z]*' /tmp/watch | xargs)"
}

values() {
	gives "a negative number is text" "Outside -3.2|" print --row 1 Outside -3.2
	gives "wherever it stands" "|-4°C -.5 -,5" print -4°C -.5 --row 2 -,5
	gives "and so is a lone dash" "-|" print --row 1 -
	fails 2 "no option -x" print -x
	fails 2 "no attribute '-5'" get -5
	gives "bytes that form UTF-8 are that character" "°→ä|" print -e '\xc2\xb0\342\206\222\xc3\xa4'
	gives "and other bytes are themselves" "°äxä|" print -e '\xb0\xe4x\xe4'

	gives "bar --min" "████|" bar --width 8 --min -100 --max -40 -70
	gives "a negative value empties a bar" "|" bar -5
	gives "a decimal comma, and a minus sign" "█████|" bar -w 10 --min −0,5 --max 0,5 0,0
	fails 2 "must be a number" bar 1,234.5
	fails 2 "--max must be above 100" bar --min 100 5
	gives "a label stands before the bar" "Vol ██████|" bar --label Vol 50
	gives "and leaves it some room" "Master volum████|" bar --label 'Master volume control' 100
	gives "abbreviations keep their meaning" "████████|" bar --m 10 5
	gives "also where a new option starts alike" "|" print --fo 0,1 gone
}

big_values() {
	top=1f1f000000000000 bottom=0000000000001f1f both=1f1f000000001f1f
	fresh
	lcdctl big -1°C
	is "big shows frost" "$bottom $bottom 20 $top FF 20 DF FF $top,20 FF $bottom" \
		"$(cells 1 1 9),$(cells 2 7 9)"
	expected=$(cat "$SIM/cells")
	fresh
	printf '%s\r\n' '−1℃ ' 5 | lcdctl big
	is "and reads one line of its input" "$expected" "$(cat "$SIM/cells")"
	lcdctl big +,F%
	dot=000e1f1f1f0e0000 stroke=0307070e0e1c1c18
	is "and other signs" "2B 20 FF $both 20 $dot $stroke,20 2C FF 20 20 $stroke $dot" \
		"$(cells 1 1 7),$(cells 2 1 7)"
	succeeds "a sign, three digits and a unit fit 16 columns" lcdctl big -21.5°C

	put '\fabcdefghijklmnop\nabcdefghijklmnop'
	lcdctl big --column 3 --width 6 --align right 7
	is "big --width leaves the rest of its rows" "62 20 20 20 $top $top FF 69,62 20 20 20 20 20 FF 69" \
		"$(cells 1 2 9),$(cells 2 2 9)"
	lcdctl big -c 3 -w 6 </dev/null
	is "and empty input erases only that" "ab      ijklmnop|ab      ijklmnop" "$(shown)"
	fails 1 "needs 9 columns, and there are 6" big -w 6 123
}

status_script() {
	echo 47800 >/tmp/temperature
	THERMOMETER=/tmp/temperature lcd-status --once
	has "the status script" "no network|47°C load [0-9].[0-9][0-9]" "$(shown)"

	# This kernel has no network, so a function stands in for ip.
	(
		ip() {
			printf '%s\n' '2: eth0    inet 192.0.2.7/24 brd 192.0.2.255 scope global eth0'
		}
		set -- --once
		# shellcheck source=tools/examples/lcd-status
		. /usr/bin/lcd-status
	)
	has "with an address, and no thermometer" "192.0.2.7|load" "$(shown)"
}

run() {
	load
	use lcd
	printing
	encodings
	controls
	drawing
	values
	big_values
	status_script
}
