//! What pixel data holds, and what its codes mean.

use std::collections::BTreeMap;

use inkgen_codegen::model::{Chips, Color, Entry, Panel};

use crate::{
    audit::counted,
    board::Shared,
    chip::{Meaning, Recipe},
    trace::{Data, Event, Trace},
};

/// The size of a pixel stream, and the share of each code in it.
pub(super) fn summary(data: &Data, bits: u8) -> String {
    let size = format!("{}, {}", counted(data.len(), "byte"), counted(data.len() * 8 / usize::from(bits), "pixel"));
    let Some(bytes) = data.known() else { return format!("{size}, some withheld") };
    let mut by_byte = [0; 256];
    bytes.iter().for_each(|&byte| by_byte[usize::from(byte)] += 1);
    let mut counts = BTreeMap::<u8, u64>::new();
    for (byte, count) in (0..=255u8).zip(by_byte).filter(|entry| entry.1 > 0) {
        (0..8).step_by(bits.into()).for_each(|shift| *counts.entry(byte << shift >> (8 - bits)).or_default() += count);
    }
    let total: u64 = counts.values().sum();
    let share = |(code, count): (&u8, &u64)| match (count * 100 + total / 2) / total {
        _ if *count == total => format!(", all {code}"),
        0 => format!(", <1% are {code}"),
        100 => format!(", >99% are {code}"),
        percent => format!(", {percent}% are {code}"),
    };
    size + &counts.iter().map(share).collect::<String>()
}

/// Finds the code of each colour in a trace's pixel commands.
///
/// Polarity is a matter of registers, so the trace is played to see what the next refresh makes of the bits.
pub(super) struct Polarity<'a> {
    panel: &'a Panel,
    events: &'a [Event],
    /// Each refresh from two planes, by the index of its event.
    refreshes: Vec<(usize, Meaning)>,
}

impl<'a> Polarity<'a> {
    pub fn new(panel: &'a Panel, trace: &'a Trace) -> Self {
        let mut refreshes = Vec::new();
        if let Ok(shared) = Shared::new(panel, 0) {
            let mut board = shared.lock();
            board.chips_mut().for_each(|chip| chip.core.environment.lenient = true);
            board.select(Some(Chips::Both));
            for (index, event) in trace.events().iter().enumerate() {
                board.play(event);
                board.finish_work();
                refreshes.extend(board.chip.core.meaning.take().map(|meaning| (index, meaning)));
            }
        }
        Self { panel, events: trace.events(), refreshes }
    }

    /// The codes of the pixel command that is event `index`.
    pub fn codes(&self, index: usize, opcode: u8, data: &Data, bits: u8) -> Vec<(Color, u8)> {
        let next = self.refreshes.partition_point(|refresh| refresh.0 < index);
        let meaning = self.refreshes.get(next).or(self.refreshes.last()).map(|refresh| refresh.1);
        let is_gray = meaning.is_some_and(|meaning| meaning.colors.contains(&Color::Light));
        let colors = if is_gray { Color::GRAYS } else { self.panel.colors.palette() }.iter().copied();
        if let Some(code) = uniform(data, bits) {
            return colors.map(|color| (color, code)).collect();
        }
        if let Some(meaning) = meaning.filter(|meaning| meaning.planes.contains(&opcode)) {
            let is_old = meaning.planes[0] == opcode;
            let two_colors = meaning.colors.iter().all(|color| matches!(color, Color::Black | Color::White));
            let flip = u8::from(is_old && two_colors && self.complements(index, meaning.planes[1], data));
            return colors.map(|color| (color, (meaning.bits(color) >> u8::from(is_old) & 1) ^ flip)).collect();
        }
        match Recipe::of(self.panel, Entry::Full).map(|recipe| recipe.codes(opcode)) {
            Some(codes @ [_, ..]) => codes.to_vec(),
            _ => colors.map(|color| (color, u8::from(color == Color::White))).collect(),
        }
    }

    /// Whether a nearby write of the other plane holds the opposite bits.
    fn complements(&self, index: usize, other: u8, data: &Data) -> bool {
        self.events.iter().skip(index.saturating_sub(2)).take(5).any(|event| match event {
            Event::Command { opcode, data: new } if *opcode == other && new.len() == data.len() => {
                new.filled().iter().zip(data.filled()).all(|(new, old)| *new == !old)
            }
            _ => false,
        })
    }
}

/// The code of every pixel, if they all have the same.
fn uniform(data: &Data, bits: u8) -> Option<u8> {
    let (&first, rest) = data.known()?.split_first()?;
    (first.rotate_left(bits.into()) == first && rest.iter().all(|&byte| byte == first)).then_some(first >> (8 - bits))
}
