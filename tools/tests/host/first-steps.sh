#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# How "make demo" and "make test" get what they need, with stand-ins that install nothing.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

unset KERNEL ONLY
mkdir "$WORK/bin" "$WORK/none" "$WORK/host-cache"
export GPIOLCD_CACHE="$WORK/cache"

# The real apt, with the caches that container images switch off, a hook, and an empty archive.
cat >"$WORK/apt.conf" <<-END
	Dir::Etc::Parts "$WORK/none"; Dir::Etc::SourceParts "$WORK/none";
	Dir::Etc::SourceList "$WORK/sources.list"; Dir::Cache "$WORK/host-cache";
	APT::Update::Pre-Invoke { "touch $WORK/host-cache/hook"; };
END
echo "deb file:$WORK/none $(host_suite) main" >"$WORK/sources.list"
has "our own apt takes the host's archive" "file:$WORK/none" \
	"$(APT_CONFIG=$WORK/apt.conf CACHE=$WORK/cache foreign_apt trixie arm64 update 2>&1)"
is "and neither writes the host's cache nor runs its hooks" "" "$(ls "$WORK/host-cache")"

# A system with nothing installed, whose apt says a lot and then fails.
stand_in() {
	printf '#!/bin/sh\n%s\n' "$2" >"$WORK/bin/$1"
	chmod +x "$WORK/bin/$1"
}
stand_in dpkg-query 'exit 1'
stand_in sudo 'exec "$@"'
stand_in apt-get "echo \"\$*\" >>$WORK/asked
case \$* in
*' install '*) seq -f 'Unpacking %g' 300; echo 'E: No space left on device'; exit 100 ;;
esac"

# try TARGET: print its output, without make's own error line.
try() {
	PATH=$WORK/bin:$PATH make -s "$1" BUILD="$WORK/build" 2>&1 | grep -v '^make: \*\*\*'
}

for target in demo test; do
	rm -f "$WORK/build/steps.log"
	output=$(try $target)
	has "make $target has a line for a step" "Installing *gcc" "$output"
	within "and few lines in all" 2 20 "$(echo "$output" | wc -l)"
	is "it ends with the cause of a failure" "E: No space left on device" "$(echo "$output" | tail -n 1)"
	has "the log that it names has the rest" "$WORK/build/steps.log*Unpacking 1
" "$output$(cat "$WORK/build/steps.log")"
done
# The runner has listed its jobs before apt fails.
sort "$WORK/build/jobs" >"$WORK/quick"
try test-all >/dev/null
sort "$WORK/build/jobs" >"$WORK/all"

export GPIOLCD_OS_RELEASE="$WORK/os-release"
rm "$WORK/asked"
for system in "ubuntu noble" "debian bullseye" "fedora"; do
	printf 'ID=%s\nVERSION_CODENAME=%s\nPRETTY_NAME="%s"\n' "${system% *}" "${system#* }" "$system" \
		>"$GPIOLCD_OS_RELEASE"
	for target in demo shell test test-all; do
		is "make $target on $system says one sentence" \
			"This needs Debian 12 or 13, not $system: a container will do." "$(try $target)"
	done
done
is "and apt was not asked" "" "$(cat "$WORK/asked" 2>/dev/null)"

is "make test builds one kernel" main "$({
	cut -d' ' -f1 "$WORK/quick"
	cut -d' ' -f2 "$WORK/quick" | xargs sed -n 's/^# Kernel: //p'
} | grep -vx host | sort -u)"
has "it has KUnit" "/kunit.sh" "$(cat "$WORK/quick")"
has "CI runs it, and the lint" "make lint*make test" "$(cat .ci/run)"
is "and every suite of that kernel, but for its slow cases" "$(
	grep '^main ' "$WORK/all" | while read -r kernel file case; do
		sed -n 's/^SLOW_CASES=//p' "$file" | tr -s '" ' '\n' |
			grep -qxF -e "${case#.-}" -e "main:${case#.-}" ||
			echo "$kernel $file $case"
	done
)" "$(grep '^main ' "$WORK/quick")"
is "make test-all has every check" "$(ls "$TOP"/tools/tests/host/*.sh "$TOP"/tools/tests/s*/*.sh)" \
	"$(cut -d' ' -f2 "$WORK/all" | sort -u)"
has "on each of its kernels" "arm */kunit.sh*bare */analog.sh*debug */debug.sh*newest */kunit.sh" \
	"$(cat "$WORK/all")"
