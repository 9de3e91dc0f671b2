#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: run.sh [--all | NAME... | FILE...]
# Runs the checks in host/ and the suites in suites/ that the main kernel will do for, and ends
# with the totals. Those that are named run whole, on each of their kernels. --all runs everything,
# also slow/, and the suites of the main kernel on the newest and the oldest too.
# KERNEL= picks one kernel.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
TESTS=$TOP/tools/tests
LOGS=$BUILD/logs
# How long each job took when it last ran, as a file of its name.
SECONDS_OF=$CACHE/seconds
# Has a file for each kernel whose root is built, and "failed" if one cannot be.
READY=$BUILD/ready

# kernels_of KERNEL FILE: those that the job boots.
kernels_of() {
	if [ "$1" = host ]; then
		sed -n 's/^# Kernel: //p' "$2"
	else
		echo "$1"
	fi
}

# name_job KERNEL FILE CASE: sets name.
name_job() {
	name=${2##*/}
	name=${name%.sh}-$1${3#.}
}

# One job: run.sh --job KERNEL FILE CASE, where the kernel of a host check is "host".
if [ "${1-}" = --job ]; then
	for kernel in $(kernels_of "$2" "$3"); do
		until [ -e "$READY/$kernel" ] || [ -e "$READY/failed" ]; do
			sleep 0.5
		done
	done
	[ ! -e "$READY/failed" ] || exit 0
	name_job "$2" "$3" "$4"
	start=$(date +%s)
	export RESULTS="$LOGS/$name.results"
	: >"$RESULTS"
	case=${4#.}
	if [ "$2" = host ]; then
		"$3"
	else
		"$TESTS/suite.sh" "$2" "$3" "${case#-}"
	fi >"$LOGS/$name" 2>&1 </dev/null || echo "not ok it ended with status $?" >>"$RESULTS"

	grep -aq '^ok ' "$RESULTS" || echo "not ok it checked nothing" >>"$RESULTS"
	seconds=$(($(date +%s) - start))
	echo "$seconds" >"$SECONDS_OF/$name"
	printf '%-32s %4d ok %4d s\n' "$name" "$(grep -ac '^ok ' "$RESULTS")" "$seconds"
	! grep -aq '^not ok ' "$RESULTS" ||
		{ grep -av '^ok ' "$RESULTS" | head -n 40 && tail -n 20 "$LOGS/$name"; }
	exit 0
fi

files() {
	case ${1-} in
	'') ls "$TESTS"/suites/*.sh "$TESTS"/host/*.sh ;;
	--all) files && ls "$TESTS"/slow/*.sh ;;
	*)
		for name; do
			case $name in
			*/*) realpath -e "$name" ;;
			*) ls "$TESTS"/*/"$name.sh" ;;
			esac
		done
		;;
	esac
}

# list_jobs FILE: prints KERNEL FILE CASE for each. The case is "." or ".-NAME".
list_jobs() (
	case $1 in
	*/suites/*) ;;
	*) { [ -z "$ALL" ] && kernels_of host "$1" | grep -qvx main; } || echo "host $1 ." && exit ;;
	esac
	KERNELS='' CASES='' SLOW_CASES='' EXCEPT=''
	# shellcheck source=/dev/null
	. "$1"
	[ -n "$CASES$SLOW_CASES" ] || CASES=.
	for other in newest oldest; do
		case "${KERNEL:-$ALL}: $KERNELS " in
		"$other":*" main "* | --all:*" main "*) KERNELS="$KERNELS $other" ;;
		esac
	done
	for case in $CASES ${ALL:+$SLOW_CASES}; do
		[ "$case" = "${case#*:}" ] && its_kernels=$KERNELS || its_kernels=${case%%:*}
		case=.-${case#*:}
		for kernel in $its_kernels; do
			[ -n "$ALL" ] || [ "$kernel" = "${KERNEL:-main}" ] || continue
			case " $EXCEPT " in *" $kernel "* | *" $kernel:${case#.-} "*) continue ;; esac
			[ "${KERNEL:-$kernel}" != "$kernel" ] || echo "$kernel $1 ${case%-.}"
		done
	done
)

# So that no core is idle at the end. One that has never run is judged by its folder.
# Before them all come those that can start while the kernels are built.
longest_first() {
	while read -r kernel file case; do
		case $file in
		"$TESTS"/slow/*) seconds=300 ;;
		"$TESTS"/host/*) seconds=60 ;;
		*) seconds=10 ;;
		esac
		name_job "$kernel" "$file" "$case"
		[ ! -s "$SECONDS_OF/$name" ] || read -r seconds <"$SECONDS_OF/$name"
		[ "$kernel" = host ] && [ -z "$(kernels_of host "$file")" ] && turn=1 || turn=2
		echo "$turn $seconds $kernel $file $case"
	done | sort -s -k1,1n -k2,2nr | cut -d' ' -f3-
}

build_roots() {
	for kernel in $kernels; do
		"$TOP/tools/vm/rootfs.sh" "$kernel" tests </dev/null || { : >"$READY/failed" && return; }
		: >"$READY/$kernel"
	done
}

run_jobs() {
	# shellcheck disable=SC2046 # a list of words
	(need $(cut -d' ' -f2 "$BUILD/jobs" | sort -u | xargs sed -n 's/^# Needs: //p') make ccache) ||
		{ : >"$READY/failed" && return; }
	# Most jobs wait for a kernel, so the others only get the time that its build leaves.
	[ -z "$ALL" ] && niceness=10 || niceness=0
	nice -n "$niceness" xargs -L 1 -P "$(nproc)" "$0" --job <"$BUILD/jobs"
}

need_debian
ALL=${1-}
rm -rf "$LOGS" "$READY"
mkdir -p "$LOGS" "$READY" "$SECONDS_OF"
files "$@" >"$BUILD/files"
while read -r file; do list_jobs "$file"; done <"$BUILD/files" | longest_first >"$BUILD/jobs"
[ -s "$BUILD/jobs" ] || die "none of these runs on the kernel '${KERNEL-}'"

kernels=$(while read -r kernel file _; do kernels_of "$kernel" "$file"; done <"$BUILD/jobs" |
	awk '!seen[$0]++')

# The first kernel takes longest, so its compiler is installed before anything else.
for kernel in $kernels; do
	"$TOP/tools/vm/kernel.sh" "$kernel" fetch >/dev/null
	break
done
build_roots | run_jobs
[ ! -e "$READY/failed" ] || die "the tests could not be prepared, for the reason above"

passed=$(cat "$LOGS"/*.results | grep -ac '^ok ' || true)
failed=$(cat "$LOGS"/*.results | grep -ac '^not ok ' || true)
[ "$failed" = 0 ] || echo "The logs are in $LOGS."
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
