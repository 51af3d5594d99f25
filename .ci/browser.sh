#!/usr/bin/env bash
# Tests the HTML reference in headless Chromium, and its calculators against the generated Rust.
# CHROMIUM names the browser, if it is not on PATH. Arguments go to `node --test`.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"

missing=()
[ -n "${CHROMIUM:-}" ] || command -v chromium >/dev/null || missing+=(chromium)
command -v node >/dev/null || missing+=(nodejs)
command -v npm >/dev/null || missing+=(npm)
[ ${#missing[@]} = 0 ] || install "${missing[@]}" fonts-dejavu-core

cargo build -p inkgen
CHROMIUM=${CHROMIUM:-$(command -v chromium)}
CARGO_TARGET_DIR=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)
export CHROMIUM CARGO_TARGET_DIR

cd tests/browser
npm ls >/dev/null 2>&1 || npm ci --no-audit --no-fund
[ $# -gt 0 ] || set -- ./*.test.js
node --test --test-reporter=spec "$@"
