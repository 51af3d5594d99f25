//! Checks a second opinion, which is a shop's driver that the spec does not follow. Where its voltages or waveforms
//! differ from ours, the recording must say why.

use std::collections::BTreeMap;

use inkgen::compare::{Difference, Kind};
use inkgen_codegen::model::{CommandRole, Panel};

use crate::{
    audit::{Found, stale, unexplained},
    recording::Recording,
};

/// Commands with no role of their own that set a voltage, or the length of a waveform's frames.
const ALSO_DRIVING: [&str; 7] =
    ["vcom", "gate_voltage", "source_voltage", "soft_start", "frame_rate", "dummy_lines", "line_time"];

/// A line for each difference in a voltage or a waveform that has no reason, and for each reason with no difference.
pub fn problems(panel: &Panel, recording: &Recording, found: &[Found]) -> Vec<String> {
    let opcode = |name| panel.controller.command_named(name).unwrap_or_else(|| panic!("no command {name}")).opcode;
    let reasons: BTreeMap<_, _> =
        recording.differences.iter().map(|(name, reason)| (opcode(name), reason.as_str())).collect();
    let needs_reason = |difference: &Difference| {
        let is_given = difference.opcode.is_some_and(|opcode| reasons.contains_key(&opcode));
        matches!(difference.kind, Kind::Value | Kind::Plane) && (is_given || drives_the_glass(panel, difference))
    };
    let found: Vec<_> = found.iter().filter(|(_, difference)| needs_reason(difference)).cloned().collect();
    [unexplained(&found, &reasons), stale(&found, &reasons)].concat()
}

fn drives_the_glass(panel: &Panel, difference: &Difference) -> bool {
    let Some(command) = difference.opcode.and_then(|opcode| panel.controller.command(opcode)) else { return false };
    let is_setting = command.role == CommandRole::Power && command.effects.is_empty();
    is_setting
        || command.role == CommandRole::Waveform
        || !command.from_otp.is_empty()
        || ALSO_DRIVING.contains(&command.name.as_str())
}
