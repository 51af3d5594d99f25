//! Makers file their fast, partial and gray waveforms in OTP under temperatures that no panel meets.

use std::collections::BTreeSet;

use inkgen_codegen::model::{Panel, Step};

use super::{Core, recipe::every_step};
use crate::{FindingKind, Waveform};

/// A forced temperature above this many degrees is no measurement.
const HOTTEST_ROOM: i16 = 70;

/// The temperatures, in degrees, at which a panel's own sequences find such a waveform.
pub(super) struct FiledWaveforms {
    /// The command that forces a temperature, with the degrees in its first byte.
    opcode: u8,
    degrees: BTreeSet<i16>,
}

impl FiledWaveforms {
    pub fn of(panel: &Panel, opcode: u8) -> Self {
        let sent = panel.sequences.values().flat_map(|steps| every_step(steps)).filter_map(|step| match step {
            Step::Command { opcode: own, data, .. } | Step::Raw { opcode: own, data, .. } if *own == opcode => {
                data.first()
            }
            _ => None,
        });
        let forced = sent.map(|byte| i16::from(*byte as i8));
        Self { opcode, degrees: forced.filter(|degrees| *degrees > HOTTEST_ROOM).collect() }
    }

    /// Reports a `waveform` that looks for one elsewhere. A spec that names none says nothing about its OTP.
    pub fn check(&self, core: &mut Core, waveform: Waveform) {
        let Waveform::Forced { sixteenths_celsius } = waveform else { return };
        let asked = sixteenths_celsius >> 4;
        if asked > HOTTEST_ROOM && !self.degrees.is_empty() && !self.degrees.contains(&asked) {
            let known: Vec<_> = self.degrees.iter().map(|degrees| format!("{degrees} °C")).collect();
            let why = format!(
                "picks the waveform filed under {asked} °C, but this glass is known to have {}",
                known.join(", ")
            );
            core.report_command(FindingKind::Risk, self.opcode, &why);
        }
    }
}
