#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git perl python3 shellcheck flake8 mypy sparse man-db device-tree-compiler
# The linters on all code, the type checkers on the source, and the generated files.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/tests/overlays.sh

linux=$(kernel_source 6.12)
repository=$(git rev-parse --absolute-git-dir)
copy_sources "$WORK/copy"

# checkpatch IGNORED PATTERN...
checkpatch() {
	ignored=$1
	shift
	# In a copy, since it leaves a cache where it runs. Without git, it would look for a kernel tree.
	sources "$@" | (export GIT_DIR="$repository" && cd "$WORK/copy" &&
		xargs perl "$linux/scripts/checkpatch.pl" --no-tree --no-summary --strict --quiet --terse \
			--show-types ${ignored:+--ignore "$ignored"} --file)
}

# A program has the C library's helpers and names, and its messages are for users.
PROGRAM=SSCANF_TO_KSTRTO,ARRAY_SIZE,CAMELCASE,EMBEDDED_FUNCTION_NAME

is_silent "checkpatch: the modules" checkpatch '' 'drivers/*.[ch]' 'kunit/*.[ch]' \
	':!drivers/gpiolcd/engine/trace.h'
# The tracing macros have a layout of their own.
is_silent "checkpatch: the tracepoints" checkpatch PARENTHESIS_ALIGNMENT,OPEN_ENDED_LINE \
	drivers/gpiolcd/engine/trace.h
is_silent "checkpatch: the programs" checkpatch "$PROGRAM" 'tools/*.[ch]' ':!tools/host/kernel.h'
# These macros stand in for the kernel's, which would not pass either.
is_silent "checkpatch: the kernel's stand-ins" \
	checkpatch MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE,ARRAY_SIZE tools/host/kernel.h

# shellcheck disable=SC2046 # no name has a space
is_silent shellcheck shellcheck $(sources '*.sh' '*.job' '*.bash' \
	'*.post*' '*.pre[ir]*' .ci/run tools/vm/init 'tools/examples/lcd-*' ':!*.service')
is_silent flake8 /usr/bin/flake8 tools/gen tools/bench
is_silent mypy /usr/bin/mypy --strict --no-error-summary --cache-dir="$BUILD/mypy" tools/gen \
	tools/python/gpiolcd tools/bench
is_silent "flake8: the Python package and its tests" sh -c 'cd tools/python && /usr/bin/flake8'
is_silent "the man page" sh -c 'man --warnings -l tools/lcdctl/lcdctl.1 >/dev/null'

is "every source file names its licence" "" "$(sources . | grep -vE '\.(md|svg)$|/debian/|^COPYING' |
	grep -vE 'ABI/|packaging/version' | xargs grep -L SPDX-License-Identifier)"
for table in font unicode; do
	is_silent "$table-table.h is what its generator prints" \
		sh -c "/usr/bin/python3 tools/gen/$table.py | cmp - drivers/gpiolcd/charset/$table-table.h"
done

# The tests' own build has W=1 too, and fills ccache, which repeats the warnings.
tools/vm/modules.sh main CONFIG_GPIOLCD_KUNIT_TEST=m 2>/dev/null
rm -rf "$BUILD/lint"
is_silent "both modules build with W=1 and sparse, without a warning" \
	env GPIOLCD_BUILD="$BUILD/lint" tools/vm/modules.sh main C=1
is "under their names" "gpiolcd-sim.ko gpiolcd.ko" \
	"$(find "$BUILD/lint" -name '*.ko' -printf '%f\n' | LC_ALL=C sort | xargs)"

# includes_from_above SOURCE OPEN LAYER...: the includes in SOURCE that break the order of LAYERs.
includes_from_above() (
	cd "$1" && open=$2 && shift 2 || exit
	for folder in */; do
		echo " $open $* " | grep -qE " ${folder%/}[/ ]" || echo "$folder has no place in the order"
	done
	below=$(echo "$open" | tr ' ' '|')
	for layer in "$@" .; do
		folder=${layer%%/*}
		grep -Ho '#include ".*"' "$folder"/*.[ch] | while IFS='"' read -r file header _; do
			[ -e "$folder/${header##*/}" ] && [ "${header#"$folder/"}" = "${header##*/}" ] ||
				echo "$header" | grep -qE "^($below)(/|$)" || echo "$file$header"
		done
		below="$below|$layer"
	done
)

# calls_in_a_circle SOURCE OBJECTS: the files of SOURCE whose objects need each other's symbols.
# Tracepoints do not count, though one of those files has to define them.
calls_in_a_circle() {
	objects=$(cd "$1" && find . -name '*.c' ! -name '*.mod.c' ! -name features.c | sed 's/c$/o/')
	# shellcheck disable=SC2086 # no name has a space
	(cd "$2" && nm -AgP $objects) | grep -vE ' __(trace|SC[KT]__tp_)' |
		awk '$3 == "U" { needs[$1 " " $2] } $3 != "U" { home[$2] = $1 } END {
			for (need in needs)
				if (split(need, word) && word[2] in home)
					print word[1], home[word[2]]
		}' | tsort >/dev/null
}

# is_layered SOURCE OBJECTS OPEN LAYER...: the LAYERs are the folders of SOURCE from the bottom up,
# and its top folder comes last. A layer that is written FOLDER/HEADER shows only the headers that
# match that pattern to those above it. Any file may include what is in the list OPEN.
is_layered() {
	source=$1 objects=$2
	shift 2
	is_silent "each folder of $source includes only from those below it" \
		includes_from_above "$source" "$@"
	is_silent "no files of $source call each other in a circle" \
		calls_in_a_circle "$source" "$objects"
}

modules=$BUILD/lint/main/modules
is_layered drivers/gpiolcd "$modules/drivers/gpiolcd" 'uapi compat compat.h' \
	charset text controller legacy bus 'engine/(engine|waitq).h' backlight core interface \
	configfs/configfs.h
is_layered drivers/gpiolcd-sim "$modules/drivers/gpiolcd-sim" compat \
	model core board bus debugfs
build_for_setup
is_layered tools/lcdctl "$BUILD/lcdctl" 'uapi charset text controller' \
	base formats display description machine search diagnosis dialog boot commands

# shellcheck disable=SC2046 # no name has a space
is_silent kernel-doc "$linux/scripts/kernel-doc" -none $(sources 'drivers/*.[ch]')
