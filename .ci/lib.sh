#!/usr/bin/env bash
# What the other scripts share. It is sourced, not run.

fail() {
    echo "error: $1" >&2
    exit 1
}

# Installs Debian packages, unless they are there. Scripts may run side by side, and apt takes one at a time.
install() {
    dpkg -s "$@" >/dev/null 2>&1 && return
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
    (
        flock 9
        "${as_root[@]}" apt-get update -qq
        "${as_root[@]}" apt-get install -y -qq --no-install-recommends --no-upgrade "$@"
    ) 9<"${BASH_SOURCE[0]}"
} >&2

# Builds target/debug/inkgen. Naming a test gives the dependencies the features of `cargo test --workspace`, so that
# they are not built a second time.
build_tool() {
    cargo build --workspace --bin inkgen --test cli
}
