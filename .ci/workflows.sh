#!/usr/bin/env bash
# Checks the forge's workflows with actionlint, and that they run every script in this folder.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"
version=1.7.12
tools=$(realpath -m "${CARGO_TARGET_DIR:-target}/actionlint-$version")

if [ -x "$tools/bin/actionlint" ]; then
    :
elif command -v micromamba >/dev/null; then
    micromamba create --yes --quiet --prefix "$tools" --channel conda-forge "actionlint=$version"
else
    GOBIN=$tools/bin go install "github.com/rhysd/actionlint/cmd/actionlint@v$version"
fi
"$tools/bin/actionlint" .github/workflows/*.yml

for script in .ci/*.sh; do
    name=$(basename "$script" .sh)
    [ "$name" = lib ] || grep -qE "script: \[(.*, )?${name}[],]|$script" .github/workflows/ci.yml || fail "no job runs $script"
done
