# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Text that one user has set reaches another's terminal as text, and one value takes one line.
KERNELS=main
SHIFT=4

tree() {
	panel lcd 16x2 4
}

run() {
	load
	use lcd
	text=$(printf 'Bye\033[2J\nbacklight=0')
	store halt_text "$text"
	is "get lists a text on one line, without its controls" 'halt_text=Bye\x1b[2J\nbacklight=0' \
		"$(lcdctl get | grep ^halt_text)"
	is "a script that asks for it gets every byte" "$text" "$(lcdctl get halt_text)"
	lcdctl get halt_text >/dev/tty1
	has "a terminal does not" 'Bye\\x1b\[2J\\nbacklight=0' "$(cat /dev/vcs1)"

	store halt_text "$(printf 'Tschüß \\ \302\233 \233 \342\200\256')"
	has "letters stay, and the controls beyond ASCII do not" \
		'halt_text=Tschüß \\ \\xc2\\x9b \\x9b \\xe2\\x80\\xae' "$(lcdctl get)"
	text=$(get halt_text)
	lcdctl save /tmp/saved >/dev/null
	store halt_text other
	is "restore --dry-run shows them so too" 'halt_text = "Tschüß \\ \xc2\x9b \x9b \xe2\x80\xae"' \
		"$(lcdctl restore --dry-run /tmp/saved | grep ^halt_text)"
	lcdctl restore /tmp/saved
	is "and restore gives back every byte" "$text" "$(get halt_text)"

	printf 'rom = "a\\x1b[2J\\nbacklight = 0"\n\033[2J = 1\n' >/tmp/saved
	is "so it is in a message, and a value that is no text is refused and not repeated" \
		'lcdctl: /tmp/saved: line 2: there is no setting '\''\x1b[2j'\''
lcdctl: /tmp/saved: line 1: rom takes
status=1' "$(outcome lcdctl restore --dry-run /tmp/saved | sed 's/ takes .*/ takes/')"

	(
		printf 'a\033[2J\nok: b' >/proc/self/comm
		exec 3>"$DEV"
		printf '\033[=1pcovered' >&3
		has "the doctor names a process on one line" 'belongs to a\\x1b\[2J\\nok: b (process' \
			"$(lcdctl doctor 3>&- </dev/null)"
	)
}
