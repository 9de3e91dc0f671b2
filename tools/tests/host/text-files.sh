#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: gcc libc6-dev device-tree-compiler
# Settings and names as people save and type them, and input without end.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/overlays.sh

WARNING="lcdctl: $WORK/file is not UTF-8, so it is read as Windows-1252; --encoding names another"

# understood ENCODING TEXT [OPTION...]: what restore makes of a file that has TEXT in that encoding.
understood() {
	printf '%b' "$2" | iconv -f UTF-8 -t "$1" >"$WORK/file"
	shift 2
	outcome lcdctl restore --dry-run "$@" "$WORK/file" | paste -sd'|'
}

is_silent "lcdctl builds" build_for_setup
for sample in "CP1251:До свидания" "GBK:可以关闭电源了" "SHIFT_JIS:ソフトをとめます"; do
	encoding=${sample%:*} text=${sample#*:}
	is "a text in $encoding is read with --encoding" "halt_text = \"$text\"|status=0" \
		"$(understood "$encoding" "# $text\\r\\nhalt_text = \"$text\"\\r\\n" --encoding "$encoding")"
	is "and without it, as Windows-1252 with one warning" "$WARNING|contrast = 40|status=0" \
		"$(understood "$encoding" "# $text\\ncontrast = 40 # $text\\n[font]\\n; $text\\n")"
	is "the same text in UTF-8 needs neither" "halt_text = \"$text\"|status=0" \
		"$(understood UTF-8 "halt_text = $text")"
done
is "Western text is right" "$WARNING"'|halt_text = "Arrêté, à bientôt"|status=0' \
	"$(understood CP1252 'halt_text = Arrêté, à bientôt')"

while IFS='|' read -r typed meant; do
	is "halt_text = $typed" "halt_text = \"$meant\"|status=0" "$(understood UTF-8 "halt_text = $typed")"
done <<'END'
'Bye'|Bye
“Bye” # a comment|Bye
‘It's no. #1’|It's no. #1
'tis done|'tis done
'described'|described
END

# checks NAME PATTERN TEXT
checks() {
	has "$1" "$2" "$(understood UTF-8 "$3")"
}

PICTURE='..#..\n.###.\n#####\n'
checks "a setting after the font counts" "cursor = 1|status=0" "[font]\\nU+E000\\n${PICTURE}cursor = 1\\n"
checks "a named list there is still a picture" "blink = 0|status=0" \
	'blink = 0\n[font]\nU+E000\nblink = {4, 14, 21}\n'
checks "--dry-run names a wrong font, and what follows it" "cursor = 1|*line 3: a row is five dots*status=1" \
	'[font]\nU+E000\n.#.\ncursor = 1\n'
checks "and a character that cannot be defined" "U+0020 cannot be defined*status=1" "[font]\\nU+0020\\n$PICTURE"
checks "and a wrong value" "line 1: contrast takes 0 to 100*status=1" 'contrast = 101\n'
for command in print menu bar big glyph font restore; do
	has "$command takes --encoding" --encoding "$(lcdctl $command --help)"
done

for board in raspberrypi beaglebone; do
	is "names may be in capitals, on the $board" "$(
		lcdctl setup --board $board --rom a02 --size 16x2 --backpack pcf8574 2>&1
		lcdctl setup --board $board --model aip31068 --size 20x4 --led-address 62 --led-chip pca9633 2>&1
	)" "$(
		lcdctl setup --board $board --rom A02 --size 1602A --backpack PCF8574 2>&1
		lcdctl setup --board $board --model AiP31068 --size LCD2004 --led-address 62 --led-chip PCA9633 2>&1
	)"
done
has "a pin such as D22 is refused, with what to write" "'D22' is not a GPIO*bare number*status=2" \
	"$(outcome lcdctl setup --board raspberrypi --rs D22)"

# shellcheck disable=SC3045 # dash and bash have ulimit -v
has "a menu refuses endless long lines before it has used 32 MB" "up to 8 MB" \
	"$(yes "$(printf '%04000d' 0)" | (ulimit -v 32000 && lcdctl menu 2>&1))"
has "and one endless line" "line 1 is too long" \
	"$(tr '\0' x </dev/zero | timeout 100 "$BUILD/lcdctl/lcdctl" menu 2>&1)"
