#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: device-tree-compiler
# Kernel: main
# The suites in twice/ boot as "first" and as "second". What the first hands on with carry is in
# the folder $CARRIED for the second.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

for suite in "$TOP"/tools/tests/twice/*.sh; do
	export CARRIED="$WORK/${suite##*/}"
	mkdir "$CARRIED"
	tools/tests/suite.sh main "$suite" first
	tools/tests/suite.sh main "$suite" second
done
