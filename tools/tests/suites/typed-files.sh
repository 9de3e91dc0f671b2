# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Fonts, glyphs, settings and text with the comments, titles and blanks that people put into them.
KERNELS=main

tree() {
	panel lcd 16x2 4
}

ARROW='..#..\n.###.\n#####\n'
BDF='STARTFONT 2.1\nSTARTCHAR up\nENCODING 57344\nBBX 5 3 0 4\nBITMAP\n20\n70\nF8\nENDCHAR\nENDFONT\n'

# font_of TEXT: what lcdctl says of that font, and then its characters and their first three rows.
font_of() {
	lcdctl font --forget
	printf '%b' "$1" | lcdctl font - 2>&1 || true
	lcdctl font | head -n 4 | xargs
}

glyph_of() {
	printf '%b' "$1" | lcdctl glyph 0 - 2>&1 && lcdctl glyph 0 | xargs
}

fonts() {
	for text in "# icons\nU+E000\n$ARROW" "  // icons\nU+E000\n  ; up\n$ARROW" "U+E000 // box\n$ARROW" \
		"U+E000 # box\n..#.. # top\n# the wide part\n.###. // more\n#####\n" \
		"My icons\n========\n\nU+E000\n$ARROW" 'U+E000\n\n\n..#..\n\n.###.\n\n\n#####\n\n' \
		"COMMENT by me\n$BDF"; do
		is "a font loads: $text" "U+E000 ..#.. .###. #####" "$(font_of "$text")"
	done
	has "Same is same" "U+E000 U+E001 ..#.. ..#.." "$(font_of "U+E000\n${ARROW}Same U+E000 U+E001 // too")"
	has "# and ; are still characters" "U+0023 U+003B U+0061 ..#.." \
		"$(font_of '# ; a\n..#.. ..#.. ..#..\n')"
	has "a wrong heading is no title" "line 1: 'AB' is not one character" "$(font_of "AB\n$ARROW")"
	has "a later title is named" "line 6: 'Weather' is not one*comment begins" \
		"$(font_of "A\n$ARROW\nWeather\n\nB\n$ARROW")"
	for row in '##.#' '#oo.#' '# # # # #'; do
		has "a wrong row, $row, is no comment" "line 3: a row is five dots" "$(font_of "A\n.....\n$row\n")"
	done
	printf '%b' "$BDF" | gzip >/tmp/font.bdf.gz
	has "a compressed font is called so" "font.bdf.gz is compressed*status=1" \
		"$(outcome lcdctl font /tmp/font.bdf.gz)"
	has "a font in a code page gets a warning" "Windows-1252*--encoding*U+00F6" "$(font_of "\0366\n$ARROW")"
	printf '%b' "\0366\n$ARROW" | lcdctl font --encoding KOI8-R -
	has "and is right with that option" U+0416 "$(lcdctl font)"
}

glyphs() {
	clear_rows='..... ..... ..... ..... .....'
	is "a glyph can have comments" "..#.. .###. ##### $clear_rows" \
		"$(glyph_of '# up\n..#.. // top\n.###. ; middle\n#####\n')"
	is "a list can have a picture among its comments" "....# ...#. ..#.. $clear_rows" \
		"$(glyph_of '# slope\n#....\n1, 2, 4, 0, 0, 0, 0, 0\n')"
	has "11 among rows such as 04 is decimal, with a warning" "11 is read as decimal*0x*..#.. .#.## .#.##" \
		"$(glyph_of 04,04,04,11,11,04,04,00)"
	is "and without such rows, with none" ".#.## ..#.. ..... $clear_rows" "$(glyph_of '{11, 4}')"
	is "0xff is a full row" "##### ##### ..... ..... ..... ..... ##### #####" \
		"$(glyph_of '{0xff,0xff,0,0,0,0,0xff,0xff}')"
	has "no other row may be over 31" "0xfe is over 31" "$(glyph_of '{0xfe,0,0,0,0,0,0,0}')"
	has "a program's only glyph is still found beside such a list" "....# ....#" \
		"$(glyph_of 'byte mask[8] = {255,0,0,0,0,0,0,0};\nbyte bar[8] = {1,1,1,1,1,1,1,1};')"

	{ repeat 20000 '[1]' && echo '= {4}'; } >/tmp/long
	has "a long line of brackets takes no square of the time" "status=[01]" \
		"$(outcome timeout 1 lcdctl glyph 0 /tmp/long | tail -n 1 | sed 's/status=1../killed/')"
}

settings() {
	printf '%b' "U+E000\n$ARROW" | lcdctl font -
	lcdctl save /tmp/saved >/dev/null
	echo 'cursor = 1' >>/tmp/saved
	lcdctl font --forget
	is_silent "a setting can be appended to a saved file" lcdctl restore /tmp/saved
	has "it applies, and so does the font" "1 U+E000" "$(seen cursor) $(lcdctl font)"

	for line in model=ST7066U model=x geometry=16x1 geometry=wide rom=A02 rom=x terminal_rows=1-2 \
		terminal_rows=2-1 display=ON display=2 cursor=yes overflow=clip overflow=x scroll_step_ms=10 \
		scroll_step_ms=9 scroll_step_ms=60001 refresh_ms=off refresh_ms=86400001 backlight=50 \
		contrast=50 backlight_timeout=5 backlight_timeout=off backlight_wake=keys color=pink \
		show_panic=on "halt_text=$(repeat 256 x)" "halt_text=$(repeat 257 x)"; do
		echo "$line" >/tmp/one
		is "--dry-run and restore agree on $(printf %.24s "$line")" \
			"$(outcome lcdctl restore --dry-run /tmp/one | tail -n 1)" \
			"$(outcome lcdctl restore /tmp/one | tail -n 1)"
		lcdctl restore /tmp/saved
	done
}

texts() {
	for align in left right; do
		fresh
		printf '0123456789abcdef \nsecond\n' | lcdctl print --align $align
		has "a blank that would wrap is dropped, at the $align" "0123456789abcdef|*second" "$(shown)"
	done
	fresh
	{ printf '0123456789abcdef  ' && sleep 0.2 && printf '\nsecond'; } | lcdctl print
	is "also if the newline comes later" "0123456789abcdef|second" "$(shown)"
	fresh
	lcdctl print -n 'one '
	lcdctl print two
	is "with -n, blanks stay" "one two|" "$(shown)"

	fresh
	has "a feed outlives a byte that is not in its encoding" "not valid UTF-8*status=0 after|" "$(
		printf 'bad\303\n\377\nafter\n' | lcdctl print --follow --encoding UTF-8 2>&1
		echo "status=$? $(shown)")"
	{ printf 'x\0' && sleep 0.2 && printf '\nhello\n'; } | lcdctl print --follow
	is "noise at its start does not make it UTF-16" "hello|" "$(shown)"
	printf '\377\376o\0k\0\n\0' | lcdctl print --follow
	is "a byte-order mark does" "ok|" "$(shown)"
}

run() {
	load
	use lcd
	fonts
	glyphs
	settings
	texts
}
