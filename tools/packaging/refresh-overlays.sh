#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs after the hooks that fill a Raspberry Pi's boot partition for a new kernel, some of which
# replace its folder of overlays. Nothing here may stop that upgrade.
[ ! -x /usr/bin/lcdctl ] || /usr/bin/lcdctl setup --refresh </dev/null >&2 || true
