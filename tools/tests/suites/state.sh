# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The attribute "state" and its notifications, and a bus that is lent to user space.
KERNELS="main arm"
SLOW_CASES=". main:backpack"
LOGLEVEL=2
SHIFT=2

tree() {
	panel plain 16x2 4
	panel readable 16x2 4 'read-back;'
	module pack 16x2 pcf8574 'read-back;'
	module plate 16x2 plate
	module lit 16x2-aip31068 native 'led-address = <0x62>;' 'led-address = <0x62>;'
}

# changes NAME FROM TO MESSAGE COMMAND: within ten seconds of that shell command, the state has
# changed once, with one line in the log and one uevent. Without TO, it has done none of that.
changes() {
	read -r uevents </sys/kernel/uevent_seqnum
	logged=$(dmesg | grep -c " $DEVICE: $4" || true)
	woken=changed count=1
	[ -n "$3" ] || woken=unchanged count=0
	is "$NODE: $1" "$2;$woken;${3:-$2};" "$(lcdio -r "$SYS/state" read-text:0,20 "sh:$5" \
		poll:10000 sleep:100 read-text:0,20 | tr -d '\n')"
	is "$NODE: $1: uevents and log lines" "$count $count" \
		"$(($(cat /sys/kernel/uevent_seqnum) - uevents)) $((
			$(dmesg | grep -c " $DEVICE: $4" || true) - logged))"
}

open_wires() {
	echo "for line in 4 5 6 7; do echo open \$line >$SIM/inject; done"
}

not_read() {
	use plain
	changes "a panel that is not read stays unverified" unverified '' '' \
		"echo 5000 >$SYS/refresh_ms; $(open_wires)"
	store refresh_ms 0
}

read_back() {
	use "$1"
	put '\fżółć\nsteady'
	changes "a pass verifies it" unverified ok "the panel answers" "echo 5000 >$SYS/refresh_ms"
	changes "a repair that helps changes nothing" ok '' 'the panel' "echo ddram 3 1 >$SIM/inject"
	changes "nor does a stray pulse within a pass" ok '' 'the panel' \
		"echo stray-pulse 60 >$SIM/inject"
	changes "open data wires" ok no-answer "the panel does not read back" "$(open_wires)"
	changes "which are reported once" no-answer '' 'the panel' :
	changes "and mended" no-answer ok "the panel answers" "echo heal >$SIM/inject"

	store refresh_ms 0
	sleep 1
	changes "a self-test that fails" ok no-answer "the panel does not read back" \
		"echo open 5 >$SIM/inject; echo 1 >$SYS/self_test"
	changes "and one that passes" no-answer ok "the panel answers" \
		"echo heal >$SIM/inject; echo 1 >$SYS/self_test"
}

bus_faults() {
	use pack
	store refresh_ms 5000
	changes "a failed bus" ok bus-error "the bus has failed" "echo bus-down >$SIM/inject"
	changes "is reported once" bus-error '' "the bus" :
	changes "and returns" bus-error ok "the panel answers" "echo heal >$SIM/inject"
	store refresh_ms 0
	sleep 1

	echo 200000 >"$SIM/latency_us"
	changes "a slow bus does not hang" ok '' "the bus" "lcdio $DEV reset"
	echo 0 >"$SIM/latency_us"

	inject hang
	is "a task whose wait times out finds the bus hung" "ETIMEDOUT;hung" \
		"$(lcdio "$DEV" reset "sh:cat $SYS/state")"
	inject heal
	settle
}

# hangs NODE ATTRIBUTE VALUE WHAT: the transfer that follows from that setting hangs.
hangs() {
	use "$1"
	settle
	changes "$4 hangs, and no task waits" unverified hung "the bus hangs" \
		"echo hang >$SIM/inject; echo $3 >$SYS/$2"
	changes "$4 returns" hung unverified "the bus is back" "echo heal >$SIM/inject"
	store "$2" 0
}

lending() {
	use plate
	put '\fbefore'
	store backlight_timeout 100
	store refresh_ms 1000
	is "only a writer can borrow the bus" "EBADF;" "$(lcdio -r "$DEV" lend-bus)"
	is "a lent bus gets no text, pass or poll of the keys, and does not hang" \
		"EBUSY;iocon 0;transfers 0;unverified;before;" "$(lcdio "$DEV" lend-bus \
			"sh:echo zero >$SIM/inject; lcdio $DEV lend-bus" "write: after" sleep:3000 \
			"sh:grep -h '^iocon\|^transfers' $SIM/board $SIM/counters; cat $SYS/state" shown |
			tr '\n' ';' | sed 's/iocon 0*/iocon 0/')"
	is "and the text shows when the file is closed" "before after|" "$(settle && shown)"
	store backlight_timeout 0
	store refresh_ms 0

	use pack
	put '\fbefore'
	inject zero
	lcdio "$DEV" lend-bus sleep:9000 &
	sleep 0.5
	is "the panel cannot be read meanwhile" "EBUSY;EBUSY;" \
		"$(lcdio "$DEV" read-ram:0,0,0,1)$(store self_test 1)"
	inject power-loss
	kill -9 $!
	wait
	is "a killed program gives the bus back" "before|" "$(settle && shown)"

	inject hang
	is "a hung bus cannot be lent" "ETIMEDOUT;again;" "$(lcdio "$DEV" lend-bus \
		"sh:echo heal >$SIM/inject" "write:$(printf '\f')again" fsync shown)"
	lcdio "$DEV" lend-bus "sh:echo $DEVICE >$DRIVER/unbind"
	bind_again
	shows "a display can be unbound while its bus is lent" "works|" works

	use plain
	is "GPIO lines are not lent" "EOPNOTSUPP;" "$(lcdio "$DEV" lend-bus)"
}

run() {
	load
	if [ "$CASE" = backpack ]; then
		read_back pack
		bus_faults
		lending
		return
	fi
	not_read
	read_back readable
	hangs plate refresh_ms 5000 "a pass"
	hangs plate backlight_timeout 100 "a poll of the keys"
	hangs lit backlight_timeout 1 "the backlight"
}
