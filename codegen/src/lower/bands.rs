//! Whether an update can take a picture that arrives once, a band or a few bytes at a time.

use super::{
    op::{coding, traits},
    pixels,
};
use crate::model::{Condition, Entry, Panel, Step, Variable};

/// The most rows that a chip may need in a window. The driver keeps one row, to go with a band of one.
const MOST_ROWS_IN_A_WINDOW: u16 = 2;

/// The bits of [`traits`] that say how `steps` can be given their picture, whatever firmware chooses.
pub(super) fn traits(panel: &Panel, entry: Entry, steps: &[Step]) -> u16 {
    let every_choice = 0..1 << Condition::ALL.len();
    let with = |choices| {
        let holds = |condition| choices >> condition as usize & 1 == 1;
        traits_of_path(panel, entry, &path(steps, &holds), &holds)
    };
    let found = every_choice.map(with).fold(u16::MAX, |all, one| all & one);
    // To repeat a pixel step, the driver goes through the code with no regard to guards.
    let is_chosen =
        |step: &Step| matches!(step, Step::If { .. }) && super::any_step(std::slice::from_ref(step), &reads_picture);
    if steps.iter().any(is_chosen) { found & !traits::BANDS_BY_WINDOW } else { found }
}

fn traits_of_path(panel: &Panel, entry: Entry, path: &[&Step], holds: &dyn Fn(Condition) -> bool) -> u16 {
    let is_refresh = |step: &&Step| matches!(step, Step::Wait { refresh: true, .. });
    let (before, after) = path.split_at(path.iter().position(is_refresh).unwrap_or(path.len()));
    // Pixels after the last refresh only make RAM ready for a partial update, so an update of the whole panel can leave
    // them out. A partial one that did would make the next one flash.
    let needed = if entry.is_windowed() { after.len() } else { after.iter().rposition(is_refresh).unwrap_or(0) };
    if after[..needed].iter().any(|step| reads_picture(step)) {
        return 0;
    }
    let plane_count = if entry.is_gray() || panel.colors.palette().len() == 3 { 2 } else { 1 };
    let planes: Vec<_> = before.iter().filter_map(|step| plane_read(step)).collect();
    // Each chip of a pair takes its half of all the rows in turn.
    let is_one_chip = panel.controller.pair.is_none();
    let is_in_order = match plane_count {
        1 => planes.len() == 1,
        _ => planes == [Plane::Only(0), Plane::Only(1)],
    };
    let by_window = !entry.is_windowed() && fits_band_window(panel, before, holds);
    let bit = |holds: bool, bit| if holds { bit } else { 0 };
    bit(is_one_chip && is_in_order, traits::PLANES_IN_ORDER)
        | bit(is_one_chip && planes.len() == 1, traits::ONE_PASS)
        | bit(by_window, traits::BANDS_BY_WINDOW)
}

/// Whether `before_band` is the window of these pixel steps. An heir may have moved the one and not the other.
fn fits_band_window(panel: &Panel, steps: &[&Step], holds: &dyn Fn(Condition) -> bool) -> bool {
    let (Some(before_band), Some(first), Some(last)) = (
        panel.sequences.get(&Entry::BeforeBand),
        steps.iter().position(|step| reads_picture(step)),
        steps.iter().rposition(|step| reads_picture(step)),
    ) else {
        return false;
    };
    let window = commands(panel, &path(before_band, holds));
    let wake = path(panel.sequences.get(&Entry::Wake).map_or(&[], Vec::as_slice), holds);
    let earlier = commands(panel, &[&wake, &steps[..first]].concat());
    let agrees = |(opcode, data): &(u8, Vec<u8>)| {
        earlier.iter().rfind(|(sent, _)| sent == opcode).is_none_or(|(_, in_force)| in_force == data)
    };
    // The commands must be those of the window, which raise no BUSY, so a wait among them has nothing to wait for.
    let is_harmless =
        |step: &&Step| matches!(step, Step::Pixels { .. } | Step::Select(_) | Step::Command { .. } | Step::Wait { .. });
    let between = commands(panel, &steps[..=last]).split_off(commands(panel, &steps[..first]).len());
    panel.min_window().height <= MOST_ROWS_IN_A_WINDOW
        && window.iter().all(agrees)
        && steps[first..last].iter().all(is_harmless)
        && between.iter().all(|command| window.contains(command))
}

/// The opcode on the bus and the data of each command, with the whole panel as the window.
fn commands(panel: &Panel, steps: &[&Step]) -> Vec<(u8, Vec<u8>)> {
    let value = |variable| match variable {
        Variable::XEnd => (panel.size.width - 1) | 7,
        Variable::YEnd => panel.size.height - 1,
        _ => 0,
    };
    let (mut chips, mut sent) = (crate::model::Chips::Both, Vec::new());
    for step in steps {
        match step {
            Step::Select(selected) => chips = *selected,
            Step::Raw { opcode, data, .. } => sent.push((panel.controller.opcode_for(chips, *opcode), data.clone())),
            Step::Command { opcode, data, patches } => {
                let mut data = data.clone();
                patches.iter().for_each(|patch| data[patch.byte] |= patch.bits(value(patch.variable).into()));
                sent.push((panel.controller.opcode_for(chips, *opcode), data));
            }
            _ => {}
        }
    }
    sent
}

/// The steps that run under these choices.
fn path<'a>(steps: &'a [Step], holds: &dyn Fn(Condition) -> bool) -> Vec<&'a Step> {
    let taken = |step: &'a Step| match step {
        Step::If { condition, then, otherwise } => path(if holds(*condition) { then } else { otherwise }, holds),
        _ => vec![step],
    };
    steps.iter().flat_map(taken).collect()
}

#[derive(PartialEq)]
enum Plane {
    Only(u8),
    All,
}

/// What a step reads of a frame, if anything.
fn plane_read(step: &Step) -> Option<Plane> {
    let Step::Pixels { bits, codes, .. } = step else { return None };
    match pixels::payload(*bits, codes)[..] {
        [coding::FILL, ..] => None,
        [coding::PLANE | coding::INVERTED, plane] => Some(Plane::Only(plane)),
        _ => Some(Plane::All),
    }
}

fn reads_picture(step: &Step) -> bool {
    plane_read(step).is_some()
}
