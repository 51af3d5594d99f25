//! How long BUSY typically lasts.

use super::Chip;
use crate::{
    inherit::WholePanel,
    model::BusyTimes,
    read::{Text, quantity, spec::RawBusyTimes},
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

pub(super) fn of_panel(whole: &WholePanel<'_>, chip: &Chip<'_>, report: &mut Report) -> BusyTimes {
    let times = read(whole.busy_times.as_ref(), report);
    // A wrong `refresh_time` is reported with the other facts.
    let refresh_time = whole.refresh_time.as_ref().and_then(|text| quantity::duration(text).ok());
    let full = times.full.or(refresh_time.filter(|_| whole.lineage.refresh_time_holds()));
    or(BusyTimes { full, ..times }, chip.busy_times)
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
