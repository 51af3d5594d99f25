#!/usr/bin/env bash
# Keeps the benchmark building, and holds its sizes and counts to tests/bench/limits.txt.
# It uses the Cortex-M0 toolchain and the QEMU that firmware.sh installs.
set -euo pipefail
cd "$(dirname "$0")/../tests/bench"

command -v valgrind >/dev/null || {
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends valgrind
}

find . \( -name target -o -name examples \) -prune -o -name '*.rs' -print0 | xargs -0 rustfmt --edition 2024 --check
cargo clippy --workspace -- -D warnings
cargo run -- --check drawing panels partial clock
