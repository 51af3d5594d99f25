#!/usr/bin/env bash
# Runs `inkgen display` on stand-in devices, and checks the tool for a Raspberry Pi and for systems other than Linux.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"

# Checks for a target: rustup's if it is installed, or else with `std` built from rustup's or Debian's source.
check_for() {
    local triple=$1 sysroot
    set -- check --package inkgen --target "$triple" --target-dir "${CARGO_TARGET_DIR:-target}/hosts"
    sysroot=$(rustc --print sysroot)
    if [ -d "$sysroot/lib/rustlib/$triple" ]; then
        cargo "$@"
    elif [ -d "$sysroot/lib/rustlib/src" ]; then
        RUSTC_BOOTSTRAP=1 cargo "$@" -Zbuild-std
    else
        install rustc-web cargo-web rust-web-src
        RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo "$@" -Zbuild-std
    fi
}

install gcc libc6-dev linux-libc-dev cppcheck
cppcheck --quiet --error-exitcode=1 --std=c11 --enable=warning,style,performance,portability cli/tests/linux/devices.c
cargo clippy --workspace --all-features --test linux -- -D warnings
cargo test --workspace --test linux

cargo clippy --package inkgen --no-default-features -- -D warnings
if [[ $(cargo tree --package inkgen --no-default-features --edges normal) == *clap* ]]; then
    echo "error: the library depends on clap" >&2
    exit 1
fi

check_for arm-unknown-linux-musleabihf
check_for aarch64-unknown-linux-gnu
check_for aarch64-apple-darwin
