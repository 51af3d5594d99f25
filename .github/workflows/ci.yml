# What .ci/run does, as separate jobs. Each script installs what it needs.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  CARGO_INCREMENTAL: 0
  CARGO_TERM_COLOR: always

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: cargo test --workspace --locked

  lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: cargo fmt --all --check
      - run: shellcheck .ci/run .ci/*.sh tests/planted-faults.sh tests/recorder/record
      - run: cargo check --workspace --locked
      - run: cargo clippy --workspace --all-targets --all-features -- -D warnings
      - run: cargo doc --workspace --no-deps --all-features
        env:
          RUSTDOCFLAGS: -D warnings

  script:
    name: ${{ matrix.script }}
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        script: [bench, browser, firmware, linux, oldest-rust, packages, release, traffic, workflows]
    env:
      # Ubuntu's Chromium is a snap, which cannot read the pages that the tests write.
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
        with:
          # release.sh builds the releases from their commits.
          fetch-depth: 0
      - name: Add what other targets are built from
        if: contains(fromJSON('["bench", "firmware", "linux"]'), matrix.script)
        run: |
          rustup component add rust-src
          rustup target add thumbv6m-none-eabi
      - name: Install QEMU, which firmware.sh would have
        if: matrix.script == 'bench'
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends qemu-system-arm
      - run: bash .ci/${{ matrix.script }}.sh
