#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git perl python3 shellcheck flake8 mypy sparse man-db
# The linters on all code, the type checkers on the source, and the generated files.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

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
			--show-types --ignore "$ignored" --file)
}

# A driver outside the kernel's tree cannot do without version checks.
OUTSIDE=LINUX_VERSION_CODE,CONSTANT_COMPARISON
# A program has the C library's helpers and names, and its messages are for users.
PROGRAM=SSCANF_TO_KSTRTO,ARRAY_SIZE,CAMELCASE,EMBEDDED_FUNCTION_NAME

is_silent "checkpatch: the modules" checkpatch "$OUTSIDE" 'drivers/*.[ch]' 'kunit/*.[ch]' \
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
	'*.post*' .ci/run tools/vm/init tools/examples/lcd-status tools/examples/lcd-lcdproc)
is_silent flake8 /usr/bin/flake8 tools/gen
is_silent mypy /usr/bin/mypy --strict --no-error-summary --cache-dir="$BUILD/mypy" tools/gen
is_silent "the man page" sh -c 'man --warnings -l tools/lcdctl/lcdctl.1 >/dev/null'

is "every source file names its licence" "" "$(sources . | grep -vE '\.(md|svg)$|/debian/|^COPYING' |
	grep -vE 'ABI/|packaging/version' | xargs grep -L SPDX-License-Identifier)"
# includes FOLDER PATTERN: the includes there that are not of its own files, nor match PATTERN.
includes() {
	grep -o '#include ".*"' "drivers/gpiolcd/$1"/*.[ch] | cut -d'"' -f2 | sort -u |
		grep -vE "^(uapi/|compat.h|$2)" | while read -r file; do
		[ -e "drivers/gpiolcd/$1/$file" ] && [ "$file" = "${file##*/}" ] || echo "$1: $file"
	done
}

below='charset/|text/|controller/'
is "each folder includes only from those below it, and none the engine's inside" "" "$(
	includes charset charset/
	includes text charset/
	includes controller 'charset/|text/'
	includes engine "$below"
	includes . "$below|engine/engine.h|attach/configfs.h"
	includes doors "$below|engine/engine.h|display.h|fields.h|writer.h"
	includes attach "compat.h|controller/backpack.h"
)"

below=base/
is "so does each folder of lcdctl" "" "$(
	for folder in base formats display description machine boot commands; do
		below="$below|$folder/"
		grep -o '#include ".*"' "tools/lcdctl/$folder"/*.[ch] |
			grep -vE "\"($below|charset/|text/|controller/|uapi/)"
	done
)"
# circles FOLDER: each file there has a header of its own, so the includes show who calls whom.
circles() (
	cd "$1" && grep -ro --include='*.[ch]' '#include ".*"' | sed 's/\..:#include "/ /; s/\.h"//' |
		tsort >/dev/null
)
is_silent "no files of lcdctl call each other in a circle" circles tools/lcdctl
is_silent "nor those that attach a display" circles drivers/gpiolcd/attach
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
# shellcheck disable=SC2046 # no name has a space
is_silent kernel-doc "$linux/scripts/kernel-doc" -none $(sources 'drivers/*.[ch]')
