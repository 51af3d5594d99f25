#!/usr/bin/env bash
# Lints and type-checks the scripts of the HTML reference, and tests it in headless Chromium, against `inkgen decode`
# and the generated Rust.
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

build_tool
CHROMIUM=${CHROMIUM:-$(command -v chromium)}
CARGO_TARGET_DIR=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)
export CHROMIUM CARGO_TARGET_DIR

cd tests/browser
npm ls >/dev/null 2>&1 || npm ci --no-audit --no-fund
npx tsc
(cd ../.. && tests/browser/node_modules/.bin/eslint --config tests/browser/eslint.config.js codegen/src/reference tests/browser)
[ $# -gt 0 ] || set -- all.js
node --test --test-reporter=spec "$@"
