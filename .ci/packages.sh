#!/usr/bin/env bash
# Uses inkgen from outside its workspace: as packages, through git, and as the generator of another crate.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"
root=$PWD
mkdir -p "${CARGO_TARGET_DIR:=target}/outside"
CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR/outside" && pwd)
export CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Runs an installed tool in an empty folder.
try_tool() (
    cd "$(mktemp -d -p "$scratch")"
    "$1" check
    "$1" generate --out api
    "$1" docs --out site
    "$1" show --panel gdey042z98 "$root/docs/images/sunrise.png" --out glass.png
    cmp glass.png "$root/docs/images/glass.png"
)

from_packages() {
    rm -rf "$CARGO_TARGET_DIR/package"
    # Installing them below builds them, which is all that verifying would do.
    cargo package --workspace --allow-dirty --no-verify
    local patches=() name
    for name in inkgen inkgen-{specs,codegen,generated,driver,sim}; do
        mkdir "$scratch/$name"
        tar -xmzf "$CARGO_TARGET_DIR"/package/"$name"-[0-9]*.crate -C "$scratch/$name" --strip-components 1
        [ "$name" = inkgen ] || patches+=(--config "patch.crates-io.$name.path='$scratch/$name'")
    done
    cargo install --debug --path "$scratch/inkgen" --root "$scratch/packaged" "${patches[@]}"
    try_tool "$scratch/packaged/bin/inkgen"
}

from_git() {
    cargo install --debug --git "file://$root" --root "$scratch/cloned" inkgen
    try_tool "$scratch/cloned/bin/inkgen"
}

# The example crate, with git dependencies and a space in its path.
own_panel() (
    mkdir "$scratch/own panel"
    cp -r examples/own-panel/{Cargo.toml,build.rs,specs,src,tests} "$scratch/own panel"
    cargo fmt --check --manifest-path examples/own-panel/Cargo.toml
    cd "$scratch/own panel"
    sed -i "s|path = \"../../[a-z]*\"|git = \"file://$root\"|" Cargo.toml
    cargo test
    cargo clippy --all-targets -- -D warnings
    cargo build
    [[ $(cargo build 2>&1) != *Compiling* ]] || fail "an unchanged spec was generated again"

    sed -i 's/200x200/200x999/' specs/my-154.yaml
    local built said line
    built=$(cargo build 2>&1) && fail "an edited spec was not generated again"
    said=$("$scratch/cloned/bin/inkgen" check specs 2>&1) && fail "a wrong spec passed the check"
    while IFS= read -r line; do
        [[ $built == *"$line"* ]] || fail "cargo's output lacks: $line"
    done <<<"$said"
)

from_packages
from_git
own_panel
