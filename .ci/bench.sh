#!/usr/bin/env bash
# Keeps the benchmark building, and holds its sizes and counts to tests/bench/limits.txt.
# It uses the Cortex-M0 toolchain and the QEMU that firmware.sh installs.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"
cd tests/bench

command -v valgrind >/dev/null || install valgrind

find . \( -name target -o -name examples \) -prune -o -name '*.rs' -print0 | xargs -0 rustfmt --edition 2024 --check
cargo clippy --workspace -- -D warnings
cargo run -- --check drawing panels partial clock unused ram
