#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: main
# Kernel: debian
# Every board and controller on a faster I2C bus, and on Debian's own kernel.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

for hz in 400000 1000000; do
	tools/tests/suite.sh main "$TOP/tools/tests/suites/backpacks.sh" "$hz"
done
tools/tests/suite.sh debian "$TOP/tools/tests/suites/backpacks.sh" 100000
