#!/usr/bin/env bash
# Keeps the benchmark building, and holds its sizes and counts to tests/bench/limits.txt.
# It uses the Cortex-M0 toolchain that firmware.sh installs.
set -euo pipefail
cd "$(dirname "$0")/../tests/bench"

find . \( -name target -o -name examples \) -prune -o -name '*.rs' -print0 | xargs -0 rustfmt --edition 2024 --check
cargo clippy --workspace -- -D warnings
cargo run -- --check panels partial
