//! A time for BUSY is inherited only as long as it may still be true.

use super::{controller::Chip, lineage::Lineage, quantity};
use crate::{
    model::BusyTimes,
    read::{Text, spec::RawBusyTimes},
    report::Report,
};

pub(super) fn read(raw: Option<&RawBusyTimes>, report: &mut Report) -> BusyTimes {
    let Some(raw) = raw else { return BusyTimes::default() };
    let mut time = |text: &Option<Text>| report.ok(quantity::deadline(text.as_ref()?));
    BusyTimes {
        reset: time(&raw.reset),
        command: time(&raw.command),
        full: time(&raw.full),
        fast: time(&raw.fast),
        partial: time(&raw.partial),
        gray: time(&raw.gray),
    }
}

pub(super) fn of_panel(lineage: &Lineage<'_>, chip: &Chip<'_>, report: &mut Report) -> BusyTimes {
    let mut times = BusyTimes::default();
    for raw in &lineage.panels {
        let own = read(raw.busy_times.as_ref(), report);
        // A wrong `refresh_time` is reported with the other facts.
        let refresh_time = raw.refresh_time.as_ref().and_then(|text| quantity::duration(text).ok());
        times = or(times, BusyTimes { full: own.full.or(refresh_time), ..own });
        // The refreshes of such a panel may take longer than those of the one that it extends.
        if raw.sequences.is_some() || raw.colors.is_some() || raw.controller.is_some() {
            break;
        }
    }
    or(times, chip.busy_times)
}

fn or(near: BusyTimes, far: BusyTimes) -> BusyTimes {
    BusyTimes {
        reset: near.reset.or(far.reset),
        command: near.command.or(far.command),
        full: near.full.or(far.full),
        fast: near.fast.or(far.fast),
        partial: near.partial.or(far.partial),
        gray: near.gray.or(far.gray),
    }
}
