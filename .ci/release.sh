#!/usr/bin/env bash
# What was written against any release still works: its manual, its example crate, its specs and its API.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"
# The oldest first.
releases=(74dd49aeb7555ba8765feb2ddfc8efda75b8e876 0da253f76fced5fb3197fcb920b4d78c53646a1e)
semver_checks=0.51.0
more_crates='embedded-hal-async = "1"\nstatic_cell = "2"\ntinybmp = "0.7"\nu8g2-fonts = "0.8"'
root=$PWD
mkdir -p "${CARGO_TARGET_DIR:=target}"
CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)
export CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

build_tool
inkgen=$CARGO_TARGET_DIR/debug/inkgen

# The Rust blocks of the manual, and the example crate, on today's crates.
programs() (
    cd "$released/examples/own-panel"
    sed -i "s|path = \"../../|path = \"$root/|" Cargo.toml
    cp "$root/Cargo.lock" .
    # The pages of later releases use these too.
    sed -i "s|^\[dev-dependencies\]|&\ninkgen = { path = \"$root/cli\", default-features = false }\n$more_crates|" Cargo.toml
    sed -i 's|^inkgen-driver = {|& features = ["text"],|' Cargo.toml
    for page in "$released"/README.md "$released"/docs/{architecture,commands,drawing,driver,pictures,run-time-panels,simulator}.md; do
        [ -f "$page" ] || continue
        printf '#[cfg(doctest)]\n#[doc = include_str!("%s")]\nmod %s {}\n' "$page" "$(basename "$page" .md | tr '[:upper:]-' '[:lower:]_')"
    done >>src/lib.rs
    cargo test --config 'profile.dev.package.inkgen-sim.opt-level=2'
)

# The commands of the manual still succeed, and fail where it shows an error.
commands() (
    mkdir "$released/desk" && cd "$released/desk"
    mkdir -p docs/images && cp ../docs/images/sunrise.png . && cp sunrise.png docs/images
    [ ! -d ../docs/examples ] || cp ../docs/examples/* .
    # Saves each block that starts with a file's name, and lists each command after the status that it must give.
    awk '/^```/ { file = ""; opens = /^```./; next }
         opens && /^# [a-z0-9-]+\.[a-z]+$/ { file = $2 }
         file { print > file }
         { opens = 0 }
         sub(/^\$ inkgen /, "") { command = $0; getline; print /^error/ ? 1 : 0, command }
         sub(/^cargo run -- /, "") { sub(/ *#.*/, ""); print 0, $0 }' ../docs/adding-a-panel.md ../README.md >commands
    [ "$(wc -l <commands)" -ge 6 ] || fail "the manual's commands were not found"
    while read -r expected arguments; do
        status=0
        # shellcheck disable=SC2086 # The arguments are words.
        "$inkgen" $arguments >output 2>&1 || status=$?
        [ $status = "$expected" ] || fail "inkgen $arguments gave status $status: $(cat output)"
    done <commands
)

# The specs open as a user's files, and every name that a user's spec or command could use is still there.
specs() (
    cd "$released"
    "$inkgen" check specs/controllers specs/panels 2>warnings || fail "$(cat warnings)"
    "$inkgen" check specs/panels 2>warnings || fail "$(cat warnings)"
    for file in specs/panels/*.yaml; do
        name=$(basename "$file" .yaml)
        printf -- '---\nformat: 1\npanel: own-%s\nextends: %s\n' "$name" "$name"
    done >heirs.yaml
    for file in specs/controllers/*.yaml; do
        name=$(basename "$file" .yaml)
        # Each sequence is run by one that is itself only mentioned, so that it need only exist.
        parts=$(sed -nE '/^sequences:/,/^[a-z]/{/: (withdrawn|\[\])/d;s/^  ([a-z0-9_]+):.*/run: \1/p}' "$file" | paste -sd,)
        printf -- '---\nformat: 1\npanel: on-%s\nextends: %s\n' "$name" \
            "$(basename "$(grep -lx "controller: $name" specs/panels/*.yaml | head -1)" .yaml)"
        printf 'sequences:\n  all: [%s]\n  sleep: { before: [{ if: width < 0, then: [run: all] }] }\n' "$parts"
    done >>heirs.yaml
    "$inkgen" check heirs.yaml 2>warnings || fail "$(cat warnings)"
    # So does an heir that withdraws what it does not use, or runs on a copy of the released controller.
    mkdir copies
    for file in specs/controllers/*.yaml; do
        sed '/^aliases:/d; s/^controller: /&copied-/' "$file" >"copies/$(basename "$file")"
    done
    for file in specs/panels/*.yaml; do
        name=$(basename "$file" .yaml)
        # These two build their own `full` on `custom_full`, so no release lets an heir withdraw it.
        if [[ $name != gdew0102t4 && $name != gdew027w3 ]]; then
            printf -- '---\nformat: 1\npanel: plain-%s\nextends: %s\n' "$name" "$name"
            echo 'sequences: { custom_full: [], custom_partial: [], custom_gray: [] }'
        fi
        printf -- '---\nformat: 1\npanel: moved-%s\nextends: %s\n' "$name" "$name"
        sed -n 's/^controller: /&copied-/p' "$file"
    done >copies/heirs.yaml
    "$inkgen" check copies 2>warnings || fail "$(cat warnings)"
    echo reset >any.trace
    sed -n 's/^aliases: \[\(.*\)\]/\1/p' specs/panels/*.yaml | sed 's/, /\n/g' | while read -r alias; do
        "$inkgen" decode --panel "$alias" any.trace >/dev/null 2>warnings || fail "$alias: $(cat warnings)"
    done
)

# Each release has kept the API of the one before, so the last one's has it all.
api() {
    [ "$release" = "${releases[-1]}" ] || return 0
    # A debug build takes a fraction of the time to install, and is quick enough.
    [ "$(cargo semver-checks --version 2>/dev/null)" = "cargo-semver-checks $semver_checks" ] ||
        cargo install --debug --locked "cargo-semver-checks@$semver_checks"
    cargo semver-checks --baseline-root "$released" --release-type minor --all-features \
        --package inkgen-specs --package inkgen-codegen --package inkgen-generated --package inkgen-driver \
        --package inkgen-sim --package inkgen
}

[ $# -gt 0 ] || set -- specs commands programs api
for release in "${releases[@]}"; do
    released=$scratch/$release
    mkdir "$released"
    git archive "$release" | tar -xm -C "$released" || fail "$release is not in this clone; fetch the whole history"
    for part; do
        echo "== $part of ${release:0:7}"
        $part
    done
done
