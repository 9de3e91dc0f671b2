# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# lcdctl show, and so GPIOLCD_GET_VIEW, against what the simulated panel shows.
KERNELS="main arm"
SLOW_CASES=.

tree() {
	panel small 16x2 4
	panel split 16x1-split 4
	panel big 20x4 4
	panel tall 40x4 4
	panel dip 20x4-ks0073 4
}

drawn() {
	lcdctl -d "$DEV" show | sed -n 's/ *│$//; s/^│//p' | tr '\n' '|' | sed 's/|$//'
}

# matches NAME: the two agree, and the panel has changed since the last time.
matches() {
	settle
	is "$NODE: $1" "$(shown)" "$(drawn)"
	[ "$(shown)" != "${last-}" ] || is "$NODE: $1 has an effect" "a change" none
	last=$(shown)
}

dark_dots() {
	lcdctl -d "$DEV" show --svg | grep 1c2a10
}

run() {
	load
	for node in small split big tall dip; do
		use "$node"
		put '\f%s' "$(seq -s . "$(($(get columns) * $(get rows) / 3))")"
		matches "plain text"
		lcdio "$DEV" shift:1,-3
		matches "a shifted display"
		store display 0
		matches "a display that is off"
		is "$NODE: its picture has no dark dot" 0 "$(dark_dots | grep -c M)"
		store display 1
	done

	use big
	put '\033c1\n2\n3\n4\033[Ln'
	matches "one-line mode"

	use small
	put '\033cACE?\n'
	for slot in 0 1 2 3 4 5 6 7; do
		lcdio "$DEV" "set-glyph:$slot,31"
	done
	plain=$(dark_dots)
	put '\fĄĆĘ🔋'
	is "characters that get no slot are drawn as their fallbacks" "ACE?| ACE?|" "$(shown) $(drawn)"
	is "in the picture too" "$plain" "$(dark_dots)"
	is "reading the device still gives the text" "ĄĆĘ🔋" "$(head -n 1 "$DEV" | xargs)"
	lcdio "$DEV" release-glyph:5
	is "one that gets a slot is drawn as itself" "⑤CE?| ĄCE?|" "$(shown | sed 's/^Ą/⑤/') $(drawn)"
	put '\f\3'
	is "a user's glyph is drawn as its number" "③|" "$(drawn)"
	is "and in the picture with its own dots" "M3 3 M4 3 M5 3 M6 3 M7 3" \
		"$(dark_dots | grep -o 'M[0-9]* [0-9]*' | xargs)"

	use big
	store rom a02
	put '\033cĄ'
	is "a drawn letter is named beside a ROM with a lower baseline too" "Ą|||" "$(drawn)"
	put '\fĄĆĘŁŃŚŹŻ'
	is "the old text of a deferred clear keeps no slot from new text" "ąćęłńśźż|||" "$(
		lcdio -n "$DEV" "write:$(printf '\f')" "write:$(printf '\033[2H')ąćęłńśźż" \
			"sh:lcdctl -d $DEV show >/tmp/view"
		sed -n '3s/^│\([^ ]*\).*/\1|||/p' /tmp/view
	)"
}
