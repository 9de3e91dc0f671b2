#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: debug
# On the debug kernel, fails probe at every single allocation, wrong node and dead supply,
# and unbinds after a resume that failed.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

tools/tests/suite.sh debug "$TOP/tools/tests/suites/debug.sh" probes
tools/tests/suite.sh debug "$TOP/tools/tests/suites/debug.sh" resume
tools/tests/suite.sh debug "$TOP/tools/tests/suites/nodes.sh" ""
