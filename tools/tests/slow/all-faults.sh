#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: main
# A thousand seeded faults, without read-back and with it.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

for case in blind_1000 sighted_1000; do
	tools/tests/suite.sh main "$TOP/tools/tests/suites/faults.sh" "$case"
done
