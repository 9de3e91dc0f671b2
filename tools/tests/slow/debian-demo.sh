#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: bsdutils
# Kernel: debian
# "make demo" and "make shell" on Debian's own kernel, as a newcomer gets them.
exec "$(dirname "$0")/../host/demo.sh" debian
