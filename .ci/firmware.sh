#!/usr/bin/env bash
# Builds the firmware examples, and runs the micro:bit's under QEMU.
# Arguments choose among them, by the names of their folders.
set -euo pipefail
shopt -s inherit_errexit
cd "$(dirname "$0")/.."
# shellcheck source=.ci/lib.sh
source "$PWD/.ci/lib.sh"
# Builds for the host share the workspace's dependencies. Those for microcontrollers may use another compiler.
mkdir -p "${CARGO_TARGET_DIR:=target}"
CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)
export CARGO_TARGET_DIR
firmware=$CARGO_TARGET_DIR/firmware
most_ram=1023
most_stack_for_a_frame=2047

# Runs cargo for a target: rustup's if it is installed, or else with `core` built from rustup's or Debian's source.
cross() {
    local triple=$1 sysroot linker
    shift
    set -- "$@" --release --target "$triple" --target-dir "$firmware"
    sysroot=$(rustc --print sysroot)
    if [ -d "$sysroot/lib/rustlib/$triple" ]; then
        cargo "$@"
    elif [ -d "$sysroot/lib/rustlib/src" ]; then
        RUSTC_BOOTSTRAP=1 cargo "$@" -Zbuild-std=core
    else
        install rustc-web cargo-web rust-web-src
        linker="$sysroot/lib/rustlib/$(rustc --print host-tuple)/bin/rust-lld"
        env "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$triple")_LINKER=$linker" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
            /usr/bin/cargo "$@" -Zbuild-std=core
    fi
}

# The target that the crate in this folder is for.
own_target() {
    sed -n 's/^target = "\(.*\)"/\1/p' .cargo/config.toml
}

# Builds this folder's program, runs it with more arguments for QEMU, checks what it sent, and prints its line on RAM.
emulate() {
    local expected=$1 name=$2 report
    shift 2
    cross thumbv6m-none-eabi build >&2
    report=$(timeout 120 qemu-system-arm -machine microbit -nographic -nic none "$@" \
        -semihosting-config enable=on,target=native -kernel "$firmware/thumbv6m-none-eabi/release/$name" </dev/null) ||
        fail "$name failed: $report"
    echo "$report" >&2
    grep -qxF "$expected" <<<"$report" || fail "the host $expected"
    grep '^ram: ' <<<"$report"
}

microbit() {
    command -v qemu-system-arm >/dev/null || install qemu-system-arm
    local expected used ram stack
    expected=$(cargo run --package microbit-host)
    used=$(emulate "$expected" microbit)
    read -r _ ram _ <<<"$used"
    [ "$ram" -le $most_ram ] || fail "the firmware used more than $most_ram bytes of RAM"
    # No constant may overflow a 16-bit `usize`.
    cross msp430-none-elf check --package inkgen-driver

    cd ../../tests/whole-frame
    cargo fmt --check --package whole-frame
    used=$(emulate "$expected" whole-frame -global nrf51-soc.sram-size=65536)
    read -r _ _ _ stack _ <<<"$used"
    [ "$stack" -le $most_stack_for_a_frame ] || fail "a whole frame took $stack bytes of stack"
}

[ $# -gt 0 ] || set -- microbit rp2040-embassy stm32-embassy nrf52840-embassy esp32c3-clock raspberry-pi
for example; do
    (
        cd "examples/$example"
        cargo fmt --check --package "$example"
        case $example in
        microbit) microbit ;;
        raspberry-pi) cargo build ;;
        *) cross "$(own_target)" build ;;
        esac
    )
done
