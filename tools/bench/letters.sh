#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# How many of Debian's translated messages read right on a 16x2; letters.c says what counts.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
TARGET=92

need gettext gcc libc6-dev make
make -s -C "$TOP/tools/bench" O="$BUILD/letters" >&2
# Unpacked rather than installed, since many systems have dpkg leave translations out.
native=$(dpkg --print-architecture)
names=$(unpack "$native" iso-codes)
glib=$(unpack "$native" libglib2.0-data)

# Each different translation once, but for those that are all ASCII.
messages() {
	find "$names/usr/share/locale/$1" "$glib/usr/share/locale/$1" -type f -name '*.mo' |
		while read -r catalogue; do
			msgunfmt --no-wrap "$catalogue" 2>/dev/null | msgconv --no-wrap -t UTF-8
		done | sed -n 's/^msgstr[^ ]* "\(.*\)"$/\1/; T; s/\\"/"/g; /\\/!p' |
		LC_ALL=C grep -v '^[ -~]*$' | LC_ALL=C sort -u
}

# measure LANGUAGE WHICH TARGET: messages come on standard input.
measure() {
	figures=$("$BUILD/letters/letters") || die "no messages in $1"
	echo "$* $figures" | awk '{
		printf "%-8s %-5s %8d %7s%% %11s%% %11s%%", $1, $2, $4, $6, $5, $7
		print $3 ? "   target " $3 "%" ($6 < $3 ? ": MISSED" : "") : ""
		exit $6 < $3
	}'
}

printf '\n%-14s %8s %8s %12s %12s\n' Language Messages Right 'True shapes' 'Case kept'
missed=0
for language in ru uk bg sr kk el de fr pl cs tr he; do
	case $language in ru | uk | bg | sr | kk | el) target=$TARGET ;; *) target=0 ;; esac
	messages $language >"$BUILD/letters/messages"
	measure $language all $target <"$BUILD/letters/messages" || missed=1
	# Most are short names. Those that need both rows are the hard ones.
	LC_ALL=C.UTF-8 grep '.\{17\}' "$BUILD/letters/messages" |
		measure $language long $target || missed=1
done
exit $missed
