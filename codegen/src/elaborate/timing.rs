//! A controller's reasons for timing that is not a driver's.

use std::collections::BTreeMap;

use super::controller::find_command;
use crate::{
    model::{Controller, Timed},
    read::{Text, quantity::prose, shape::items, spec::RawController},
    report::Report,
};

pub(super) fn reasons(
    raw: &RawController,
    chip: &Controller,
    broken: &[String],
    report: &mut Report,
) -> BTreeMap<Timed, String> {
    let entry = |(key, reason): &(Text, Option<Text>)| {
        let subject = match key.value.as_str() {
            "reset" => Timed::Reset,
            "reset_pulse" => Timed::ResetPulse,
            "chip_select" => Timed::ChipSelect,
            _ => Timed::Command(find_command(chip, broken, key, report)?.opcode),
        };
        Some((subject, prose(reason.as_ref()?)))
    };
    items(&raw.timing).iter().filter_map(entry).collect()
}
