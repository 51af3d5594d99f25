#!/usr/bin/env bash
# Puts each fault below into a copy of the driver, and checks that the random model test then fails.
# Arguments choose faults by a part of their names. Each takes one build of the driver's tests.
set -euo pipefail
cd "$(dirname "$0")/.."
mkdir -p "${CARGO_TARGET_DIR:=target}/planted"
copy=$(cd "$CARGO_TARGET_DIR/planted" && pwd)
export CARGO_TARGET_DIR=$copy/target
git ls-files -z | xargs -0 cp --parents --update --target-directory "$copy"
cd "$copy"
wanted=("${@:-}")
missed=0

model_test() {
    cargo test --package inkgen-tests --test driver "$@" model:: >log 2>&1
}

# A name, a file of the driver, and the text in it that another replaces.
plant() {
    [[ $1 =~ $(IFS='|' && echo "${wanted[*]}") ]] || return 0
    local file=driver/src/$2 sound verdict
    sound=$(<"$file")
    if [[ $sound != *"$3"* ]]; then
        verdict="cannot be planted"
    else
        echo "${sound//"$3"/"$4"}" >"$file"
        if ! model_test --no-run; then
            verdict="does not compile"
        elif model_test; then
            verdict="NOT caught"
        else
            verdict="caught: $(grep -A1 panicked log | sed -n 2p)"
        fi
        echo "$sound" >"$file"
    fi
    echo "$1: $verdict"
    [[ $verdict == caught* ]] || missed=$((missed + 1))
}

model_test || { cat log && exit 1; }

plant "RAM is trusted after sleep" engine/route.rs "if profile.sleep_keeps_ram" "if true"
plant "sleep with high voltage on" engine/route.rs "Chip::HighVoltage => Some(Move::PowerOff)" \
    "Chip::HighVoltage => Some(if goal == Goal::Asleep && W::HAS_RESET { Move::Sleep } else { Move::PowerOff })"
plant "deep sleep with no reset line" engine/route.rs "goal == Goal::Asleep && W::HAS_RESET" "goal == Goal::Asleep"
plant "no reset by command" engine/route.rs "profile.reset_by_command.code(S::ADJUSTABLE)" "&[][..]"
plant "dropped work is not waited for" engine/route.rs "Chip::Refreshing | Chip::Working => Some(Move::AwaitWork)" \
    "Chip::Refreshing => Some(Move::AwaitWork), Chip::Working => Some(Move::PowerOff)"
plant "D/C feeds an unpowered chip" engine/route.rs "instruction(op::LINES_LOW, 0), " ""
plant "a failed update is trusted" engine/update.rs "task.during.with_picture(Kept::Nowhere)" "task.during"
plant "high voltage outlasts keep_power" engine/update.rs "if !engine.settings.chosen().holds(Condition::KeepPower)" "if false"
plant "partial updates are not counted" engine/update.rs "saturating_add(is_partial.into())" "saturating_add(0)"
plant "an abandoned update is finished" engine/pending.rs "engine.state.chip != Chip::Refreshing" "false"
plant "sent pixels are overlooked" engine/commands.rs "has(Effects::WRITES_PIXELS) || " ""
plant "no remedy after a failure" engine/recovery.rs "else { RESET_PULSE }" "else { &[][..] }"
plant "polls stay 1 ms apart" engine/wait.rs "SCHEDULER_TICK_MS.max(waited / 64)" "waited.min(1)"
plant "saved state can be loaded twice" engine/saved.rs "core::mem::take(saved)" "*saved"
plant "a lost supply goes unnoticed" engine/saved.rs "&& profile.busy_in_sleep" "&& false"
plant "a picture is read twice" engine/update.rs "if A::READ_ONCE &&" "if false &&"
plant "a third colour is overlooked" engine/feed.rs "Ok(found)" "Ok(false)"
plant "a third colour is taken for the old picture" engine/update.rs "has_black_white_partial && !is_partial" "has_black_white_partial && false"
plant "writes from flash have no limit" transport/spi.rs "DEFAULT_WRITE: usize = 255" "DEFAULT_WRITE: usize = 4096"

[ $missed = 0 ] || { echo "error: $missed of the faults were not caught" >&2 && exit 1; }
