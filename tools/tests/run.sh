#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: run.sh [--all | NAME...]
# Runs the checks in host/ and the suites in suites/, or those that are named,
# and ends with the totals. --all adds those in slow/, and runs the suites of the main kernel
# on the newest too. KERNEL=flavour picks one kernel.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
TESTS=$TOP/tools/tests
LOGS=$BUILD/logs
# How long each job took when it last ran, as a file of its name.
SECONDS_OF=$CACHE/seconds

# job_name KERNEL FILE CASE
job_name() {
	set -- "$1" "${2##*/}" "$3"
	echo "${2%.sh}-$1${3#.}"
}

# One job: run.sh --job KERNEL FILE CASE, where the kernel of a host check is "host".
if [ "${1-}" = --job ]; then
	name=$(job_name "$2" "$3" "$4")
	start=$(date +%s)
	if [ "$2" = host ]; then
		"$3"
	else
		"$TESTS/suite.sh" "$2" "$3" "${4#*-}"
	fi >"$LOGS/$name" 2>&1 </dev/null || echo "not ok it ended with status $?" >>"$LOGS/$name"

	grep -aq '^ok ' "$LOGS/$name" || echo "not ok it checked nothing" >>"$LOGS/$name"
	seconds=$(($(date +%s) - start))
	echo "$seconds" >"$SECONDS_OF/$name"
	printf '%-32s %4d ok %4d s\n' "$name" "$(grep -ac '^ok ' "$LOGS/$name")" "$seconds"
	! grep -aq '^not ok ' "$LOGS/$name" || grep -av '^ok ' "$LOGS/$name" | head -n 40
	exit 0
fi

files() {
	case ${1-} in
	'') ls "$TESTS"/suites/*.sh "$TESTS"/host/*.sh ;;
	--all) files && ls "$TESTS"/slow/*.sh ;;
	*) for name; do ls "$TESTS"/*/"$name.sh"; done ;;
	esac
}

list_jobs() (
	case $1 in
	"$TESTS"/suites/*) ;;
	*) echo "host $1 ." && exit ;;
	esac
	# shellcheck source=/dev/null
	. "$1"
	case "${KERNEL:-$ALL}: $KERNELS " in
	*" newest "*) ;;
	newest:*" main "* | --all:*" main "*) KERNELS="$KERNELS newest" ;;
	esac
	for kernel in $KERNELS; do
		[ "${KERNEL:-$kernel}" = "$kernel" ] || continue
		for case in ${CASES:-.}; do
			echo "$kernel $1 ${CASES:+.-}$case"
		done
	done
)

# So that no core is idle at the end. One that has never run is judged by its folder.
longest_first() {
	while read -r kernel file case; do
		case $file in
		"$TESTS"/slow/*) guess=300 ;;
		"$TESTS"/host/*) guess=60 ;;
		*) guess=10 ;;
		esac
		echo "$(cat "$SECONDS_OF/$(job_name "$kernel" "$file" "$case")" 2>/dev/null ||
			echo $guess) $kernel $file $case"
	done | sort -s -k1,1nr | cut -d' ' -f2-
}

ALL=${1-}
rm -rf "$LOGS"
mkdir -p "$LOGS" "$SECONDS_OF"
files "$@" >"$BUILD/files"
while read -r file; do list_jobs "$file"; done <"$BUILD/files" | longest_first >"$BUILD/jobs"
[ -s "$BUILD/jobs" ] || die "none of these runs on the kernel '${KERNEL-}'"

# What takes a lock or installs packages comes first, one thing at a time.
# shellcheck disable=SC2046 # a list of words
need $(xargs sed -n 's/^# Needs: //p' <"$BUILD/files" | xargs -n 1 | sort -u) make ccache
{
	cut -d' ' -f1 "$BUILD/jobs"
	xargs sed -n 's/^# Kernel: //p' <"$BUILD/files"
} | sort -u | grep -vx host | while read -r kernel; do
	"$TOP/tools/vm/rootfs.sh" "$kernel" tests </dev/null
done

xargs -L 1 -P "$(nproc)" "$0" --job <"$BUILD/jobs"

passed=$(cat "$LOGS"/* | grep -ac '^ok ' || true)
failed=$(cat "$LOGS"/* | grep -ac '^not ok ' || true)
[ "$failed" = 0 ] || echo "The logs are in $LOGS."
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
