# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# From characters to dots: the ROMs, the font, the glyph slots, and encodings.
KERNELS="main arm"
SLOW_CASES=.
LOGLEVEL=3

BACKSLASH=1008080402020100
TILDE=0000081502000000
EURO=07081e081e080700
NINE=ąćęłńśźżč

tree() {
	panel lcd 16x2 4
	panel unknown 16x2 4 'character-rom = "ascii";' 'rom = "st0b";'
	panel tall 40x4 4
	for rom in a02 st0b cyrillic; do
		panel "$rom" 16x2 4 "character-rom = \"$rom\";" "rom = \"$rom\";"
	done
}

# The dots that a character gets when it is alone on the display.
dots_of() {
	put '\f%s' "$1"
	cells 1 1
}

roms() {
	use lcd
	put '\f18°C'
	is "the degree sign" "31 38 DF 43" "$(cells 1 1 4)"
	{
		printf '\f18\302'
		printf '\260C'
	} >"$DEV"
	is "also split over two writes" "31 38 DF 43" "$(cells 1 1 4)"
	shows "ROM A00" "äöüµΩπ→←¥ｱｶﾞ|" 'äöüµΩπ→←¥アガ'
	shows "look-alikes come from the ROM" "PECTOPAH|" 'РЕСТОРАН'
	shows "U+F000 plus a code shows that code" "¥→°|" '\357\201\234\357\201\276\357\203\237'
	shows "what nothing resembles is a question mark" "a??b|" 'a漢😀b'
	shows "any space is a space" "a b c d e|" 'a\302\240b\342\200\211c\343\200\200d\342\200\257e'
	shows "zero-width characters take no cell" "abcde|" \
		'\357\273\277a\342\200\213b\302\255c\342\200\215d\357\270\217e'
	shows "a combining accent joins its letter" "äö|" 'a\314\210o' '\314\210'
	shows "or is dropped" "q|" 'q\314\210'

	use a02
	shows "ROM A02" 'éÑ\~БЖ♥°|' 'éÑ\\~БЖ♥°'
	is "a glyph stands on its lower baseline" "00${EURO%00}" "$(dots_of €)"
	use st0b
	shows "ROM ST0B" "éÇλψ±°|" 'éÇλψ±°'
	use cyrillic
	shows "the Cyrillic ROM" "Жизнь Щи|" 'Жизнь Щи'
	is "none of which needed a glyph" 0 "$(seen cgram_writes)"
	use unknown
	shows "the ascii ROM draws what ROMs differ on" 'Az 1⓪C ①②③ PE|' 'Az 1°C $`ä РЕ'
	fresh
	put 'ąćęłńśźż\n$@[]^_'
	is "and has fallbacks for it" "Sa()'-" "$(shown | cut -d'|' -f2)"
}

font() {
	use lcd
	shows "a path" "C:⓪tmp ①|" 'C:\\tmp ~'
	is "has a real backslash" "$BACKSLASH" "$(cells 1 3)"
	is "and a real tilde" "$TILDE" "$(cells 1 8)"
	is "the euro sign" "$EURO" "$(dots_of €)"
	is "a bar graph" "000000000000001f 1010101010101010 FF" \
		"$(dots_of ▁) $(dots_of ▏) $(dots_of █)"

	expected="5A 61 $(dots_of ż) $(dots_of ó) $(dots_of ł) $(dots_of ć) 20 35 $EURO"
	put '\fZażółć 5€'
	is "Polish shows every character" "$expected" "$(cells 1 1 9)"
	is "with five different glyphs" 5 "$(cells 1 1 9 | tr ' ' '\n' | sort -u | grep -c ...)"
	has "the simulator draws their dots" '⓪*█*█' "$(tail -n 4 "$SIM/glass")"
}

# The number of different glyphs on the display.
glyph_count() {
	tr ' ' '\n' <"$SIM/cells" | sort -u | grep -c ...
}

symbols() {
	use lcd
	for text in '℃♪♫▶⏸⏹●○' '★⚠ЂЉҚҢђљ' 'אבגדהוזח' 'טיךכלםמן' 'נסעףפץצק'; do
		put '\f%s' "$text"
		is "each of $text is drawn" "8 20" "$(glyph_count) $(cells 1 9)"
	done
	put '\f21℃'
	is "21℃ keeps its degree" "32 31 1818070808080700 20" "$(cells 1 1 4)"

	zwj='\342\200\215' style='\357\270\217'
	shows "an emoji sequence takes one cell" "a?b?c??d1e|" \
		"a👨$zwj👩$zwj👧b👍🏽c🇩🇪🇫🇷d1$style\\342\\203\\243e"
	put '\f❤\357\270\217\342\200\215'
	put '🔥x'
	is "also in two writes, and shows its first picture" "000a1f1f0e040000 78" "$(cells 1 1 2)"
	store line2 "$(printf 'a🇩🇪b👩\342\200\215💻c')"
	is "and in a status row" "a?b?c" "$(shown | cut -d'|' -f2)"
}

icons() {
	use lcd
	for text in '☀☁⛅☂☔❄⚡🌡' '💧🌙🔔🔒🔓🔋🪫📶' '🔊🔇✉⌂↖↗↘↙' '⏰♪♫▶⏸⏹●○'; do
		put '\f%s' "$text"
		is "each of $text is drawn" "8 20" "$(glyph_count) $(cells 1 9)"
	done

	put '\f☁☔☂❄⚡⚡🌙⏰'
	expected=$(cells 1 1 9)
	put '\f🌫🌧🌦🌨🌩⛈🌒🕒'
	is "a related emoji shows the nearest icon" "$expected" "$(cells 1 1 9)"

	# As wttr.in sends it: U+FE0F follows some of the emoji. U+FE0E asks for the text form.
	put '\f⛅ 🌡+9°C ≈↘4km/h\n☀x'
	expected=$(cat "$SIM/cells")
	put '\f⛅\357\270\217 🌡\357\270\217+9°C 🌬\357\270\217↘4km/h\n☀\357\270\216x'
	is "a variation selector after an icon takes no cell" "$expected" "$(cat "$SIM/cells")"
	lcdctl print --row 2 --align right "$(printf '⛅\357\270\217🌧x')"
	is "and lcdctl counts one cell for a wide emoji" "20 $(cells 1 1)" "$(cells 2 13 14)"

	fresh
	put 'ąćęłńśźż\n🌞🌨⛈↗'
	is "without a slot, an icon falls back to ASCII" 'o*!/' "$(shown | cut -d'|' -f2)"
	use a02
	shows "a ROM's own icons need no slot" "🔔🔔⌂|" '🔔🛎🏠'
}

# cells_of LETTER...: their cells, each as it looks alone.
cells_of() {
	for letter; do
		dots_of "$letter"
	done | xargs
}

too_many_glyphs() {
	use lcd
	expected="$(cells_of э т и х) 20 $(cells_of б у л о к)"
	put '\fэтих булок'
	is "text that fits keeps its small letters" "$expected" "$(cells 1 1 10)"

	expected="$(cells_of б у л о) 6B"
	put '\fбулок, жизнь, чай'
	is "with nine letters or more, look-alikes come first" "$expected" "$(cells 1 1 5)"

	expected="$(cells_of Э Т И Х) 20 $(cells_of Б)"
	put '\fСъешь же ещё\nэтих блинов'
	is "and then capitals" "$expected" "$(cells 2 1 6)"
	is "while read gives what was written" "этих блинов" "$(sed -n '2s/ *$//p' "$DEV")"

	expected="$(cells_of Λ Η Ψ Η) 20 35 E4 73 20 6F 6B"
	put '\fλήψη 5μs ok\nδιαγωνίζεται'
	is "Greek capitals have no accent; units and Latin words stay" "$expected" "$(cells 1 1 11)"

	# Its start fits in small letters, and its middle does not.
	fresh
	store scroll_step_ms 60000
	store line1 'а роса на траве: животные мягче бывают'
	store scroll_step_ms 20
	for _ in $(seq 100); do
		head -n 1 "$SIM/text"
		sleep 0.02
	done >/tmp/steps
	is "a marquee is in capitals for all of its round" "" "$(grep '[aeopcyx]' /tmp/steps)"
	within "and moves" 30 100 "$(sort -u /tmp/steps | wc -l)"
	store scroll_step_ms 60000
	store line1 'ааааа бвгджзил ааааааааааааааааа мнптфцчш ааааааааааааааааа'
	is "one of which every step fits is in small letters" 61 "$(cells 1 1)"
	is "and no glyph changed while it was visible" 0 "$(seen glyph_changes)"
}

slots() {
	use lcd
	caron=$(dots_of č)
	put '\f'
	settle
	put %s "$NINE"
	is "of nine letters, eight are drawn" 8 "$(cells 1 1 8 | tr ' ' '\n' | sort -u | grep -c ...)"
	is "and the ninth is its nearest ASCII" 63 "$(cells 1 9)"
	kept=$(cells 1 2 8)
	put '\r.'
	is "until a slot is free" "2E $kept $caron" "$(cells 1 1 9)"

	put '\fąćęłńśźż\néЖß£ñ€'
	is "without slots: the nearest ASCII, or what the ROM approximates" "65 5A E2 ED EE 45" \
		"$(cells 2 1 6)"
	is "with one, a glyph is better" 16 "$(dots_of ß | tr -d '\n' | wc -c)"

	inject zero
	for text in "$NINE" ЖЩЮЯБГДЛ "ЯЮЩЖ$NINE" "▁▂▃▄▅▆▇€" "€▇▆▅▄▃▂Ж" "$NINE"; do
		put '\f%s' "$text"
	done
	within "swapping all glyphs rewrites them" 100 400 "$(seen cgram_writes)"
	is "but never one that is visible" "0 0" "$(seen glyph_changes breaches)"

	use tall
	put '\fąćęłńśźż\n\nЖЩЮЯБГДЛ'
	is "each half of a 40x4 has eight slots" 16 "$(glyph_count)"
}

same_cells() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$2" >/tmp/file
	put '\f'
	cat /tmp/file >"$DEV"
	is "a file gives the same cells $1" "$reference" "$(cat "$SIM/cells")"
}

encodings() {
	use lcd
	put '\fCafé 5€ “ok”\nGrüße 18°C à\n'
	reference=$(cat "$SIM/cells")
	has "the reference has its glyphs" "43 61 66 ???????????????? 20 35 $EURO" "$reference"
	same_cells "with a byte-order mark" '\357\273\277Café 5€ “ok”\nGrüße 18°C à\n'
	same_cells "with CR LF" 'Café 5€ “ok”\r\nGrüße 18°C à\r\n'
	same_cells "with combining accents" 'Cafe\314\201 5€ “ok”\nGru\314\210ße 18°C a\314\200\n'
	same_cells "as Windows-1252" 'Caf\351 5\200 \223ok\224\r\nGr\374\337e 18\260C \340\r\n'
	same_cells "as Windows-1252 that ends in a letter" \
		'Caf\351 5\200 \223ok\224\nGr\374\337e 18\260C \340'

	for mark in '\377\376' '\376\377'; do
		# shellcheck disable=SC2059 # the format is the point
		is "UTF-16 is refused" "EILSEQ;EILSEQ;" \
			"$(lcdio "$DEV" "write:$(printf "${mark}hi")" write:more)"
	done
	is "and changes nothing" "$reference" "$(cat "$SIM/cells")"
	has "the log says why" "refusing UTF-16" "$(dmesg)"
}

run() {
	load
	roms
	font
	symbols
	icons
	slots
	too_many_glyphs
	encodings
}
