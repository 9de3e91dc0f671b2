# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Needs: pcf2bdf
# lcdctl font, the files that lcdctl glyph reads, and right-to-left text.
KERNELS=main
SLOW_CASES=.

# Written as numbers, since editors reorder the letters.
ALEF='\327\220' BET='\327\221' GIMEL='\327\222'
BEH='\330\250' LAM='\331\204' ARABIC_ALEF='\330\247'

tree() {
	panel lcd 16x2 4
}

files() {
	cp "$TOP"/tools/fuzz/fonts/* "$TOP/drivers/gpiolcd/charset/font.txt" "$1"
	x11=$(unpack "$(dpkg --print-architecture)" xfonts-base)
	for name in 5x8 6x13; do
		zcat "$x11/usr/share/fonts/X11/misc/$name.pcf.gz" | pcf2bdf >"$1/$name.bdf"
	done
	zcat "$x11/usr/share/fonts/X11/misc/5x8-KOI8-R.pcf.gz" | pcf2bdf >"$1/koi8.bdf"
}

user_font() {
	lcdctl font | grep -o 'U+[0-9A-F]*' | xargs
}

# rejects MESSAGE FILE: lcdctl font fails with that message, and changes nothing.
rejects() {
	before=$(lcdctl font && look)
	has "font fails with '$1'" "lcdctl: $2*$1*status=1" "$(outcome lcdctl font "$2")"
	is "and nothing has changed" "$before" "$(lcdctl font && look)"
}

# rejects_edit MESSAGE FILE SCRIPT: the same for what sed makes of the file.
rejects_edit() {
	sed "$3" "$2" >/tmp/edited
	rejects "$1" /tmp/edited
}

pictures() {
	put '\f🔋\356\200\200e\314\201🪫'
	is_silent "font takes pictures" lcdctl font /icons.txt
	is "and the display has their dots" \
		"0e1b110000000000 1f111f0000000000 04000e0000000000 0e1b110000000000" "$(cells 1 1 4)"
	is "as has show --svg" "M4 3,M5 3,M6 3,M3 4,M4 4,M6 4,M7 4," \
		"$(lcdctl show --svg | grep 1c2a10 | grep -o 'M[0-9]* [0-9]*' | head -n 7 | tr '\n' ,)"

	lcdctl font --add /icons.bdf
	put '\f\356\200\201\356\200\202'
	is "a BDF glyph stands where its box says" "0000000000030101 001f000000000000" "$(cells 1 1 2)"
	is "--add keeps the others" "U+00E9 U+E000 U+E001 U+E002 U+1F50B U+1FAAB" "$(user_font)"
	lcdctl font >/tmp/saved
	lcdctl font --forget
	is "--forget" "??|" "$(shown)$(user_font)"
	sed 's/$/\r/' /tmp/saved | lcdctl font -
	is "what it prints loads again, also with CR LF" "$(cat /tmp/saved)" "$(lcdctl font)"

	rejects_edit "line 6: a row is five dots" /icons.txt '6s/#...#/#..#/'
	rejects_edit "line 7: expected rows for the 3 characters of line 4" /icons.txt '7s/.....$//'
	rejects_edit "line 4: U+E000 is already defined in line 4" /icons.txt '4s/é/u+e000/'
	rejects_edit "line 4: 'cafe' is not one character or U+XXXX" /icons.txt '4s/é/cafe/'
	rejects_edit "line 4: U+0301 cannot be defined" /icons.txt '4s/é/U+0301/'
	rejects_edit "line 4: the last picture is missing" /icons.txt '5,99d'
	rejects_edit "line 18: expected a row of the bitmap" /icons.bdf '18s/40/4G/'
	rejects_edit "line 31: a dot is outside" /icons.bdf '29s/0 5/1 5/'
	rejects_edit "line 32: the file ends before ENDFONT" /icons.bdf '33d'
	rejects "line *: a dot is outside the 5x8 of a cell" /6x13.bdf
	rejects "no character in it" /dev/null
	awk 'BEGIN { for (i = 0; i < 513; i++) printf "U+%X\n#####\n\n", 19968 + i }' >/tmp/many
	rejects "line 1537: a display takes 512 characters" /tmp/many
	has "an endless file" "too big; a file has 1 MiB at most" "$(yes | lcdctl font - 2>&1)"
}

# The dots of the glyph of that number in X11's font, as the simulator prints them.
x11_dots() {
	sed -n "/^ENCODING $2\$/,/ENDCHAR/p" "$1" | grep -x '[0-9A-F][0-9A-F]' |
		while read -r row; do printf %02x $((0x$row >> 3)); done
}

complete_fonts() {
	has "X11's 5x8 loads as it is" "Loaded * of the file's 1426*status=0" \
		"$(outcome lcdctl font /5x8.bdf)"
	put '\f↘'
	is "with its own icons, as in release 1.2" "$(x11_dots /5x8.bdf 8600)" "$(cells 1 1)"
	put '\fA≡☺ﬁ€'
	is "and gives what the display lacks" \
		"41 $(x11_dots /5x8.bdf 8801) $(x11_dots /5x8.bdf 9786) $(x11_dots /5x8.bdf 64257) 07081e081e080700" \
		"$(cells 1 1 5)"
	lcdctl font --only 41,U+2800-28ff /5x8.bdf
	is "--only picks any others" "$(x11_dots /5x8.bdf 65) 257" "$(cells 1 1) $(user_font | wc -w)"
	has "in hex" "--only takes*status=2" "$(outcome lcdctl font --only greek /5x8.bdf)"
	lcdctl font --only 416 /koi8.bdf
	put '\fЖ'
	is "a font in a code page is converted" "$(x11_dots /koi8.bdf 246)" "$(cells 1 1)"
	lcdctl font --forget
	put '\fЖ€'
	built_in=$(cells 1 1 2)
	lcdctl font --only 100-4ff,20ac /font.txt
	is "the driver's own font.txt is such a file" "$built_in" "$(cells 1 1 2)"
	lcdctl font --forget
}

# reads NAME LEFT-TO-RIGHT AS-READ [OPTION...]: print of the second gives the cells of the first.
reads() {
	name=$1
	put "\\f$2"
	expected=$(cat "$SIM/cells")
	# shellcheck disable=SC2059 # the format is the point
	text=$(printf "$3")
	shift 3
	fresh
	lcdctl print "$@" "$text"
	is "$name" "$expected" "$(cat "$SIM/cells")"
}

directions() {
	word=$ALEF$BET$GIMEL turned=$GIMEL$BET$ALEF
	reads "print turns Hebrew round" "$turned" "$word"
	reads "but not its numbers, and mirrors its brackets" "($BET) 21 $turned" "$word 21 ($BET)"
	reads "nor the Latin around it" "up $turned ok" "up $word ok"
	reads "nor with --no-bidi" "$word" "$word" --no-bidi
	reads "a line that wraps starts in the upper row" " 123456789012 $GIMEL$ALEF\\n$turned" \
		"$ALEF$GIMEL 123456789012 $word"
	reads "a field keeps the start" "  $BET$ALEF" "$word" -c 3 -w 2
	reads "escapes stay whole" "\\n $turned" "\\033[2;2H$word" -e

	lcdctl print --row 1 "$(printf '\327\220 123456789012345678 \327\221')"
	has "a marquee starts at the right" "56789012345678 ?*|" "$(shown)"
	sleep 1.7
	is "and moves to the right" 456789012345678 "$(shown | cut -d'|' -f1)"

	# Beh at the start, in the middle and at the end of a word; lam with alef; beh by itself.
	printf '%s\n' 'U+FE91 U+FE92 U+FE90 U+FEFB U+0628' '....# ...#. ..#.. .#... #....' | lcdctl font -
	# shellcheck disable=SC2059 # the format is the point
	lcdctl print --row 1 --align right "$(printf "$BEH $BEH$BEH$BEH $LAM$ARABIC_ALEF")"
	is "Arabic letters are joined, in the user's font" "08 20 04 02 01 20 10" \
		"$(cells 1 10 16 | sed 's/00000000000000//g')"
}

# takes NAME FORMAT: both glyph and font read that file as the dots in DOTS.
takes() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$2" >/tmp/picture
	lcdctl glyph 0 --release
	lcdctl font --forget
	is "a picture as $1" "$DOTS $DOTS" "$(lcdctl glyph 0 /tmp/picture 2>&1
		{ echo ☺ && cat /tmp/picture; } | lcdctl font - 2>&1
		put '\f\0☺' && cells 1 1 2)"
}

# refuses_picture LINE MESSAGE FORMAT
refuses_picture() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$3" >/tmp/picture
	has "glyph says '$2'" "line $1: $2*status=1" "$(outcome lcdctl glyph 0 /tmp/picture)"
	sed -i '1iU+263A' /tmp/picture
	has "and so does font" "line $(($1 + 1)): $2*status=1" "$(outcome lcdctl font /tmp/picture)"
}

numbers() {
	DOTS=000103070f1f110a
	bits='00000 00001 00011 00111 01111 11111 10001 01010'
	rows() {
		# shellcheck disable=SC2059,SC2086 # a format, and a list of words
		printf "$1" $bits
	}
	takes "an array of C" 'byte ramp[8] = {0x00, 0x01, 0x03, 0x07, 0x0F, 0x1f, 0x11, 0x0A};'
	takes "Arduino's" "// 8 rows\\r\\nconst byte r1[8] PROGMEM =\\r\\n{\\r\\n$(rows '\tB%s, /* 1 */\r\n')\\n};\\r\\n"
	takes "a tuple of Python" "# a ramp\\nramp = (\\n$(rows '    0b%s,  # 1\n')\\n)\\n"
	takes "a call" 'lcd.custom_char(0, bytearray([0, 1, 3, 7, 15, 31, 17, 10]))\n'
	takes "rows that were copied without their brackets" "$(rows 'B%s,\n')"
	takes "bare numbers" '0 1 3 7 15 31 17 10\n'
	takes "rows of 0 and 1, which are still dots" "$(rows '%s\n')"
	takes "a list before a string, as in release 1.2" \
		'f([0, 1, 3, 7, 15, 31, 17, 10]) or show("#####", 2)\n'
	takes "strings of Python" "ramp = [$(rows '"%s", ')]\\n"
	takes "strings of # and spaces" "(\\n$(rows "'%s',\\n" | tr 01 ' #')\\n)\\n"
	takes "strings that a web page has given curly quotes" "$(rows '“%s″,\n')"

	refuses_picture 1 "a glyph has at most eight rows, and this list has 9" \
		"$(rows 'B%s,\n')\\nB00000\\n"
	refuses_picture 1 "a glyph has at most eight rows, and this list has 24" \
		"{$(repeat 24 '1, ')};\\n\\n"
	refuses_picture 3 "0x20 is over 31" '{1,\n2,\n0x20,\n4, 5, 6, 7, 8}'
	refuses_picture 2 "'0x1G' is not a number" '{1,\n0x1G, 3, 4, 5, 6, 7, 8}'
	refuses_picture 1 "'010' is not a number" '010, 2, 3, 4, 5, 6, 7, 8'

	printf '#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n' >/tmp/sketch
	printf 'byte c[] = {\n%s\n};\nvoid setup() {\n  lcd.begin(16, 2);\n}\n' "$(rows 'B%s,\n')" >>/tmp/sketch
	lcdctl glyph 1 /tmp/sketch && put '\f\1'
	is "glyph finds the picture in a generator's whole sketch" "$DOTS" "$(cells 1 1)"
	echo 'byte d[] = {1, 2, 3, 4, 5, 6, 7, 8};' >>/tmp/sketch
	has "but does not choose among several" "line 16: this is a second glyph*status=1" \
		"$(outcome lcdctl glyph 1 /tmp/sketch)"
	lcdctl font /numbers.txt && put '\f\356\200\200\356\200\201\356\200\202\356\200\203'
	is "a font has a list for each character" "$DOTS $DOTS $DOTS $DOTS" "$(cells 1 1 4)"
	printf 'A\n#####\n\n= (\n#...# .....\n' | lcdctl font - && put '\fA='
	is "and rows of # are no comment" "1f00000000000000 1100000000000000" "$(cells 1 1 2)"
}

short_lists() {
	DOTS=040e150404040400
	takes "seven rows, as in Arduino's reference" '\nbyte up[8] = {4, 14, 21,\n4, 4, 4, 4};'
	takes "seven bare numbers" '4 14 21 4 4 4 4\n'
	DOTS=040e000000000000
	takes "two rows" '{4, 14}'

	for list in '{4, 14, 21' '[31]*8' 'LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);' 'x = 5'; do
		refuses_picture 1 "expected a plain list" "$list"
	done
	refuses_picture 2 "a row in quotes is five dots" '["00100",\n"0001"]'
	printf 'A B\n' >/tmp/picture
	{ seq 7 && echo && seq 8; } >>/tmp/picture
	rejects "line 11: put each list in brackets" /tmp/picture
}

# picks FILE NAME...: the dots that glyph takes from the file for each name.
picks() {
	file=$1
	shift
	for glyph; do
		lcdctl glyph 1 "$file" "$glyph" 2>&1 && put '\f\1' && cells 1 1
	done | xargs
}

programs() {
	drawn='040e150404040400 000103070f1f110a 040a110000000000'
	has "glyph lists the names in a sketch" "line 11: *one of: up, ramp, roof, 4, 5?status=1" \
		"$(outcome lcdctl glyph 1 /sketch.ino)"
	is "and takes each by its name or number" "$drawn 0101010101010101" \
		"$(picks /sketch.ino up ramp roof 5)"
	is "also from a Python script" "$drawn 1f00000000001f00" "$(picks /script.txt up ramp roof 4)"
	has "a wrong name gets the list too" "no glyph 'down'; it has: up, ramp, roof, 4?status=1" \
		"$(outcome lcdctl glyph 1 /script.txt down)"
	sed s/roof/up/ /sketch.ino >/tmp/sketch
	has "a name that is there twice is refused" "line 15: 2 glyphs have that name*status=1" \
		"$(outcome lcdctl glyph 1 /tmp/sketch up)"

	sed 10,19d /sketch.ino | lcdctl glyph 1 - && put '\f\1'
	is "lists of pins are no glyphs" 040e150404040400 "$(cells 1 1)"
	sed 16,19d /sketch.ino | sed /count/d >/tmp/sketch
	has "as in release 1.2, the only list of eight needs no name" \
		"one of: up, ramp, roof 000103070f1f110a" \
		"$(lcdctl glyph 1 /tmp/sketch 2>&1) $(put '\f\1' && cells 1 1)"
}

run() {
	load
	use lcd
	pictures
	complete_fonts
	directions
	numbers
	short_lists
	programs
}
