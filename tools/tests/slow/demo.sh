#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: bsdutils
# Kernel: debian
# The commands that a newcomer types first: "make demo" and "make shell".
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

has "make demo draws the panel" "│hi  *│21°C 5⓪ *▀* 0 timing breaches" "$(make -s demo 2>&1)"
has "MODEL and TEXT choose what" "│it's \$5 \"ok\" &  │" \
	"$(make -s demo MODEL=NHD-0116GZ-FSO-FBW TEXT="it's \$5 \"ok\" &" 2>&1)"
has "MODEL can be a size" "│one  *│two  *│    *│    " "$(make -s demo MODEL=40x4 TEXT='one\ntwo' 2>&1)"
has "a wrong MODEL gets the list" "nhd-0108cz-fl-gbw" "$(make -s demo MODEL=lcd 2>&1)"

# wait_for TEXT: until the terminal has shown it, for at most a minute.
wait_for() {
	for _ in $(seq 300); do
		! grep -qs "$1" "$WORK/terminal" || return 0
		sleep 0.2
	done
}

{
	wait_for 'Leave with exit'
	# shellcheck disable=SC2016 # for the VM's shell
	echo 'echo $((6 * 7)) apples > /dev/lcd0'
	wait_for '│42 apples'
	echo lcdctl doctor
	wait_for 'a few questions'
	echo
	wait_for '│█ █ █'
	printf '\004'
	sleep 1
	echo exit
	wait_for 'shell ended'
} | script -qfc 'stty rows 24 cols 80; make -s shell; echo shell ended $?' "$WORK/terminal" >/dev/null
has "make shell keeps the panel in view" "│42 apples*shell ended 0" "$(cat "$WORK/terminal")"
has "on a terminal, the doctor goes on to its patterns" "│█ █ █" "$(cat "$WORK/terminal")"
