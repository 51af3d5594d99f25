#!/usr/bin/env bash
# Records the packaged Python drivers afresh and compares each panel that they drive, and reads what the real
# sigrok-cli writes. INKGEN_BLESS=1 rewrites tests/tests/proven/second-opinions.txt.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"

command -v sigrok-cli >/dev/null || install sigrok-cli
command -v c++ >/dev/null || install g++
python3 -c 'import ensurepip' 2>/dev/null || install python3-venv

export INKGEN_TRACES=$PWD/target/traces
rm -rf "$INKGEN_TRACES"
build_tool
tests/recorder/record "${CARGO_TARGET_DIR:-target}/debug/inkgen" "$INKGEN_TRACES"

tools=$PWD/target/recorder/bin
"$tools/pip" install -q --disable-pip-version-check ruff==0.17.8 mypy==2.5.0
(
    cd cli/mocks/python
    scripts=(. ../../../tests/recorder/packages.py ../../../tests/tests/proven/keep.py)
    "$tools/ruff" format --check --no-cache --config pyproject.toml "${scripts[@]}"
    "$tools/ruff" check --no-cache --config pyproject.toml "${scripts[@]}"
    "$tools/mypy" --cache-dir "$tools/../mypy-cache" "${scripts[@]}"
)
for mock in cli/mocks/c/*; do
    c++ -x c++ -std=c++17 -Wall -Wextra -Werror -fsyntax-only -include "$mock" /dev/null
done

cargo test --workspace --test captures --test proven --test vendor -- --ignored

# Recordings of other projects' drivers are not ours to commit, so these run only where they are at hand.
recordings=${INKGEN_RECORDINGS:-$PWD/../shared/traces}
if [ -d "$recordings" ]; then
    INKGEN_RECORDINGS=$recordings cargo test --workspace --test traffic -- --ignored
else
    echo "skipped: the replay of other drivers' recordings, as INKGEN_RECORDINGS names no folder"
fi
