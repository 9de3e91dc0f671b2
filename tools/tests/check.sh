# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Assertions, for the host and the VM. Each prints one line: "ok" or "not ok", and its name.

# is NAME EXPECTED ACTUAL
is() {
	if [ "$2" = "$3" ]; then
		printf 'ok %s\n' "$1"
	else
		printf 'not ok %s\n' "$1"
		printf 'expected: %s\n  actual: %s\n' "$2" "$3" | sed 's/^/#   /'
	fi
}

# has NAME PATTERN ACTUAL: PATTERN is a shell pattern for a part of ACTUAL.
has() {
	# shellcheck disable=SC2254 # a pattern
	case $3 in
	*$2*) is "$1" "" "" ;;
	*) is "$1" "*$2*" "$3" ;;
	esac
}

# within NAME LEAST MOST ACTUAL
within() {
	if [ "$4" -ge "$2" ] && [ "$4" -le "$3" ]; then
		is "$1" "" ""
	else
		is "$1" "$2 to $3" "$4"
	fi
}

# succeeds NAME COMMAND...
succeeds() {
	check_name=$1
	shift
	if check_output=$("$@" 2>&1); then
		is "$check_name" "" ""
	else
		is "$check_name" success "status $?: $check_output"
	fi
}

# is_silent NAME COMMAND...: it succeeds, and has nothing to say.
is_silent() {
	check_name=$1
	shift
	is "$check_name" "" "$("$@" 2>&1 || echo "status $?")"
}

# outcome COMMAND...: all that it prints, then its exit status.
outcome() {
	"$@" 2>&1 </dev/null
	echo "status=$?"
}
