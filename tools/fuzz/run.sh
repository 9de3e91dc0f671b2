#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: run.sh [SECONDS]
# Fuzzes lcdctl's font parsers for a quarter of the time, then the pure stages, on the host.
# The corpora, and what it finds, stay in .build/fuzz.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"

need make clang libclang-rt-dev
make -s -j"$(nproc)" -C "$TOP/tools/fuzz" O="$BUILD/fuzz"
seconds=${1:-600}
mkdir -p "$BUILD/fuzz/corpus" "$BUILD/fuzz/fonts"
cd "$BUILD/fuzz"
./fuzz-fonts -max_total_time=$((seconds / 4 + 1)) -max_len=2000 -timeout=10 \
	fonts "$TOP/tools/fuzz/fonts"
exec ./fuzz -max_total_time=$((seconds - seconds / 4)) -max_len=5000 -timeout=10 \
	-dict="$TOP/tools/fuzz/words.dict" corpus
