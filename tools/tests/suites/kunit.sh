# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The KUnit suites. Each case, and each row of a table, counts as one test.
KERNELS="main arm"
# The KUnit of 5.10 has no tables of cases.
EXCEPT=oldest

# Prints each KTAP plan that does not match the count of results at its level of indentation.
unmet_plans() {
	awk 'function close_levels(from, level) {
		for (level = 12; level >= from; level--) {
			if (level in plan && plan[level] != count[level])
				print where[level] ": " count[level] " results"
			delete plan[level]
		}
	}
	{ match($0, /^ */); depth = RLENGTH }
	/^ *1\.\.[0-9]+$/ {
		close_levels(depth)
		plan[depth] = substr($1, 4) + 0; count[depth] = 0; where[depth] = "line " NR ", " $1
	}
	/^ *(not )?ok [0-9]/ { close_levels(depth + 1); count[depth]++ }
	END { if (!(0 in plan)) print "no plan"; close_levels(0) }' /tmp/log
}

run() {
	dmesg -c >/dev/null
	insmod /modules/gpiolcd-test.ko
	dmesg | sed 's/^\[[^]]*\] //' >/tmp/log
	record "$(sed -nE 's/^ *(# [^:]*: )?((not )?ok) [0-9]+( -)?/\2/p' /tmp/log)"
	# Linux 6.1 prints a plan for each suite, but none for a module's list of suites.
	[ "$KERNEL" = arm ] && expected="no plan" || expected=
	is "KUnit ran all that it had planned" "$expected" "$(unmet_plans)"
	! grep -q 'not ok' /tmp/log || grep -v '^ *ok' /tmp/log
}
