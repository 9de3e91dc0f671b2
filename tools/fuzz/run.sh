#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: run.sh [SECONDS]
# Fuzzes the pure stages on the host. Its corpus, and what it finds, stay in .build/fuzz.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"

need make clang libclang-rt-14-dev
make -s -j"$(nproc)" -C "$TOP/tools/fuzz"
mkdir -p "$BUILD/fuzz/corpus"
cd "$BUILD/fuzz"
exec ./fuzz -max_total_time="${1:-600}" -max_len=5000 -timeout=10 \
	-dict="$TOP/tools/fuzz/words.dict" corpus
