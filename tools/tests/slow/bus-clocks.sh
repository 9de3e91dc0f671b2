#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: main
# Every board and controller on a faster I2C bus.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

for hz in 400000 1000000; do
	tools/tests/suite.sh main "$TOP/tools/tests/suites/backpacks.sh" "$hz"
done
