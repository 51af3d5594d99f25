#!/usr/bin/env bash
# The workspace and its tests compile on the oldest Rust that the README promises.
set -euo pipefail
cd "$(dirname "$0")/.."
version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/oldest-rust

if command -v micromamba >/dev/null; then
    toolchain=$CARGO_TARGET_DIR/toolchain
    [ -x "$toolchain/bin/cargo" ] || micromamba create --yes --quiet --prefix "$toolchain" --channel conda-forge "rust=$version"
    export PATH=$toolchain/bin:$PATH
    # That build of Rust looks for conda's own C compiler by name.
    export "CARGO_TARGET_$(rustc --print host-tuple | tr a-z- A-Z_)_LINKER=cc"
else
    rustup toolchain install --profile minimal "$version"
    export RUSTUP_TOOLCHAIN=$version
fi
rustc --version | grep -F "rustc $version."
cargo check --workspace --all-targets --all-features --locked
