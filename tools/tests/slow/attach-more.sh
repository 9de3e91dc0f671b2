#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: main
# Kernel: arm
# Kernel: newest
# Kernel: bare
# Kernel: x86
# Kernel: debug
# lcdctl attach with every board and mistake; on a PC, which has no device tree; and in a race.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

for job in main:every arm:every newest:every bare:bare x86:pc debug:race; do
	tools/tests/suite.sh "${job%:*}" "$TOP/tools/tests/suites/attach.sh" "${job#*:}"
done
tools/tests/suite.sh main "$TOP/tools/tests/suites/search.sh" places
