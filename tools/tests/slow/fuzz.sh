#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: clang libclang-rt-dev
# Keeps "make fuzz" working. A real run is ten minutes.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"

has "a minute of fuzzing finds nothing" "Done * runs in" "$(make -s fuzz SECONDS=60 2>&1 | tail -n 30)"
