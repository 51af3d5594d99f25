//! Checks that `inkgen compare` does not make: reset pulses and chip select, which a trace does not hold, and the order
//! of commands and polling on a chip with no datasheet.

use inkgen_codegen::model::{Entry, Mode, Panel, Step, Timed};

use crate::{
    recording::ChipSelect,
    run::{Run, opcode},
};

/// The status command that some drivers send before each look at BUSY.
const POLL: u8 = 0x71;

/// A way in which we drive the reset line or chip select differently from the recorded driver.
pub struct Departure {
    pub subject: Timed,
    pub summary: String,
    /// What the controller's reason must say.
    pub mention: String,
}

/// How our reset pulse and chip select fall short of the driver's.
pub fn departures(panel: &Panel, run: &Run, chip_select: ChipSelect) -> Vec<Departure> {
    let mut found = Vec::new();
    let mut note = |subject, summary: String, mention: String| found.push(Departure { subject, summary, mention });
    let (low, pulses) = run.reset_pulses();
    if low > panel.reset.low {
        let (ours, theirs) = (panel.reset.low.as_millis(), format!("{} ms", low.as_millis()));
        note(Timed::ResetPulse, format!("the reset line is low: ours {ours} ms, theirs {theirs}"), theirs);
    }
    let ours = panel.sequences[&Entry::Wake].iter().filter(|step| matches!(step, Step::Reset)).count();
    if pulses > ours {
        let theirs = format!("{pulses} pulses");
        note(Timed::ResetPulse, format!("the reset has: ours {ours}, theirs {theirs}"), theirs);
    }
    let chip = &panel.controller;
    match chip_select {
        ChipSelect::EachByte if !chip.select_each_byte => {
            note(Timed::ChipSelect, "they raise chip select after each byte, and we do not".into(), "each byte".into());
        }
        ChipSelect::Command if !chip.has_two_selects() => {
            note(Timed::ChipSelect, "they hold chip select through a command, and we do not".into(), "holds".into());
        }
        _ => {}
    }
    found
}

/// How the order of our commands and our polling differ from the driver's. Without a datasheet, nothing shows that such
/// a difference is safe.
pub fn order_and_polling_faults(panel: &Panel, run: &Run) -> Vec<String> {
    let mut problems = Vec::new();
    // A driver may clear RAM before it has set a window.
    let is_ordered = |opcode: &u8| !panel.controller.role_of(*opcode).steers_pixels();
    let theirs: Vec<_> = run.traffic.iter().filter_map(|step| opcode(step)).filter(is_ordered).collect();
    let polls = run.traffic.iter().any(|step| *step == format!("{POLL:02X}"));
    if polls && panel.busy_poll != Some(POLL) {
        problems.push(format!("they poll with {POLL:02X}, and we do not"));
    }
    // A partial run begins with a full update, whose commands would hide the order of its own.
    if run.mode == Mode::Partial {
        return problems;
    }
    let mut ours = Vec::new();
    for entry in [Entry::Wake, run.mode.entry()] {
        opcodes(&panel.sequences[&entry], &mut ours);
    }
    let first_occurrences = |own: &[u8], other: &[u8]| -> Vec<u8> {
        let is_first = |&(index, opcode): &(usize, &u8)| other.contains(opcode) && !own[..index].contains(opcode);
        own.iter().enumerate().filter(is_first).map(|(_, opcode)| *opcode).collect()
    };
    let (ours, theirs) = (first_occurrences(&ours, &theirs), first_occurrences(&theirs, &ours));
    if ours != theirs {
        problems.push(format!("commands first come in another order: ours {ours:02X?}, theirs {theirs:02X?}"));
    }
    problems
}

fn opcodes(steps: &[Step], sent: &mut Vec<u8>) {
    for step in steps {
        match step {
            Step::Command { opcode, .. } | Step::Raw { opcode, .. } | Step::Pixels { opcode, .. } => sent.push(*opcode),
            Step::If { then, otherwise, .. } => [then, otherwise].into_iter().for_each(|steps| opcodes(steps, sent)),
            _ => {}
        }
    }
}
