#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: debug
# Fails every single allocation of probe, on the debug kernel.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

tools/tests/suite.sh debug "$TOP/tools/tests/suites/debug.sh" probes
