#!/usr/bin/env bash
# Puts each fault below into a copy of the driver, and checks that the random model test then fails.
# Arguments choose faults by a part of their names. One build has them all, and a variable turns one on.
set -euo pipefail
cd "$(dirname "$0")/.."
mkdir -p "${CARGO_TARGET_DIR:=target}/planted"
copy=$(cd "$CARGO_TARGET_DIR/planted" && pwd)
export CARGO_TARGET_DIR=$copy/target
git ls-files -z | xargs -0 cp --parents --preserve=timestamps --target-directory "$copy"
cd "$copy"
wanted=$(IFS='|' && echo "${*:-.}")
faults=()

cat >>driver/src/lib.rs <<'RUST'
extern crate std;
fn is_planted(name: &str) -> bool {
    static PLANTED: std::sync::OnceLock<std::string::String> = std::sync::OnceLock::new();
    PLANTED.get_or_init(|| std::env::var("PLANTED").unwrap_or_default()) == name
}
RUST

# A name, a file of the driver, an expression in it, the wrong one that takes its place, and any text before it that
# picks one of its kind.
plant() {
    local file=driver/src/$2 before=${5:-} sound
    sound=$(<"$file")
    [[ $sound == *"$before$3"* ]] || { echo "error: $1: $file has no \`$3\`" >&2 && exit 1; }
    echo "${sound//"$before$3"/"$before(if crate::is_planted(\"$1\") { $4 } else { $3 })"}" >"$file"
    if [[ $1 =~ $wanted ]]; then faults+=("$1"); fi
}

plant "RAM is trusted after sleep" engine/route.rs "profile.sleep_keeps_ram" "true"
plant "sleep with high voltage on" engine/route.rs "Some(Move::PowerOff)" \
    "Some(if goal == Goal::Asleep && W::HAS_RESET { Move::Sleep } else { Move::PowerOff })"
plant "deep sleep with no reset line" engine/route.rs "W::HAS_RESET" "true" "Chip::Idle if goal == Goal::Asleep && "
plant "no reset by command" engine/route.rs "profile.reset_by_command.code(S::ADJUSTABLE)" "&[][..]"
plant "dropped work is not waited for" engine/route.rs "if W::HAS_BUSY { AWAIT_WORK } else { OUTLAST_WORK }" \
    "if chip == Chip::Working { &[][..] } else if W::HAS_BUSY { AWAIT_WORK } else { OUTLAST_WORK }"
plant "D/C feeds an unpowered chip" operations/program.rs "self.transport.set_lines_low()" "Ok(())"
plant "a failed update is trusted" engine/update.rs "Glass::Unknown" "self.state.glass" "self.state.glass = "
plant "high voltage outlasts keep_power" operations/update.rs "!self.engine.keeps_power()" "false"
plant "partial updates are not counted" engine/update.rs "window.is_some().into()" "0"
plant "an abandoned update is finished" engine/pending.rs "engine.state.chip != Chip::Refreshing" "false"
plant "sent pixels are overlooked" engine/commands.rs "has(Effects::WRITES_PIXELS)" "false"
plant "no remedy after a failure" operations/route.rs "RESET_PULSE" "&[][..]" "=> "
plant "polls stay 1 ms apart" engine/wait.rs "SCHEDULER_TICK_MS.max(waited / 64)" "waited.min(1)"
plant "saved state can be loaded twice" engine/saved.rs "core::mem::take(saved)" "*saved"
plant "a lost supply goes unnoticed" engine/saved.rs "profile.busy_in_sleep" "false"
plant "a picture is read twice" engine/bands.rs "arrival.is_in_order_for(program)" "true"
plant "a third colour is overlooked" engine/inspect.rs "Ok(found)" "Ok(false)"
plant "a third colour is taken for the old picture" engine/update.rs \
    "!(profile.has_black_white_partial || format == Format::Gray)" "format != Format::Gray"
plant "writes from flash have no limit" transport/spi.rs "self.longest_write" "if self.longest_write == DEFAULT_WRITE { 4096 } else { self.longest_write }" "limit("

model_test() {
    cargo test --workspace --test driver model:: >log 2>&1
}

model_test || { cat log && exit 1; }
missed=0
for fault in "${faults[@]}"; do
    if PLANTED=$fault model_test; then
        echo "$fault: NOT caught"
        missed=$((missed + 1))
    else
        echo "$fault: caught: $(grep -A1 panicked log | sed -n 2p)"
    fi
done
[ $missed = 0 ] || { echo "error: $missed of the faults were not caught" >&2 && exit 1; }
