#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Kernel: debian
# Debian's LCDd and lcdproc on a display, over the VM's loopback; and gpio-keys, whose
# interrupt only Debian's kernel has a GPIO chip for.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

tools/tests/suite.sh debian "$TOP/tools/tests/slow/lcdproc.job" ""
