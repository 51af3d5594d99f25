//! What a waveform does to a pixel, for each pair of RAM bits.

use inkgen_codegen::model::Color;

use crate::Drive;

/// The fate of the pixels that share a pair of RAM bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// They are driven to this colour.
    Becomes(Color),
    /// They are left alone, on the assumption that they have this colour.
    Stays(Color),
}

impl Outcome {
    pub fn color(self) -> Color {
        let (Self::Becomes(color) | Self::Stays(color)) = self;
        color
    }

    pub fn driven(self) -> Option<Color> {
        match self {
            Self::Becomes(color) => Some(color),
            Self::Stays(_) => None,
        }
    }
}

/// Outcomes by `2 * old + new`, where a bit is 1 for white.
pub(crate) type Outcomes = [Outcome; 4];

use Color::{Black, White};
use Outcome::{Becomes, Stays};

pub(crate) const TO_NEW: Outcomes = [Becomes(Black), Becomes(White), Becomes(Black), Becomes(White)];
pub(crate) const DIFFERENTIAL: Outcomes = [Stays(Black), Becomes(White), Becomes(Black), Stays(White)];

pub(crate) fn drive(outcomes: &Outcomes) -> Drive {
    if outcomes.contains(&Becomes(Color::Light)) {
        Drive::Gray
    } else if outcomes.iter().any(|outcome| outcome.driven().is_none()) {
        Drive::Differential
    } else {
        Drive::Full
    }
}

/// The colour that each pair of RAM bits stands for.
#[derive(Clone, Copy)]
pub struct Meaning {
    /// The opcodes that write the high bit and the low bit.
    pub planes: [u8; 2],
    /// By twice the high bit plus the low.
    pub colors: [Color; 4],
}

impl Meaning {
    pub(crate) fn new(planes: [u8; 2], outcomes: &Outcomes) -> Self {
        Self { planes, colors: outcomes.map(Outcome::color) }
    }

    /// The pair of bits that drivers send for `color`. One that is not shown counts as black.
    pub fn bits(&self, color: Color) -> u8 {
        let pairs = |color| [0, 3, 1, 2].into_iter().filter(move |&bits| self.colors[usize::from(bits)] == color);
        let white = pairs(White).next().unwrap_or(3);
        let found = match color {
            White | Black => pairs(color).next(),
            _ => pairs(color).min_by_key(|bits: &u8| (bits ^ white).count_ones()),
        };
        found.or(pairs(Black).next()).unwrap_or(0)
    }
}

/// One look-up table as runs of frames: positive towards black, negative towards white.
#[derive(Clone, Default)]
pub(crate) struct Pulses(Vec<i64>);

impl Pulses {
    /// Adds phases of (level, frames), `times` over. Both families code the levels alike: 0 is ground, 2 is the
    /// negative voltage, and 1 and 3 are positive.
    pub fn repeat(&mut self, phases: &[(u8, u8)], times: usize) {
        for &(level, frames) in phases.iter().cycle().take(phases.len() * times) {
            let push = i64::from(frames) * [0, 1, -1, 1][usize::from(level & 3)];
            match self.0.last_mut() {
                Some(run) if run.signum() == push.signum() => *run += push,
                _ if push != 0 => self.0.push(push),
                _ => {}
            }
        }
    }

    fn effort(&self) -> i64 {
        self.0.iter().map(|run| run.abs()).sum()
    }

    fn last(&self) -> i64 {
        self.0.last().copied().unwrap_or(0)
    }

    /// The colour that its last push leads to.
    pub fn color(&self) -> Option<Color> {
        self.0.last().map(|run| if *run > 0 { Black } else { White })
    }
}

/// The four levels packed in a byte, the first in the highest bits, each with its frames.
pub(crate) fn phases(levels: u8, frames: [u8; 4]) -> [(u8, u8); 4] {
    std::array::from_fn(|phase| (levels >> (6 - 2 * phase) & 3, frames[phase]))
}

/// Judges uploaded tables, given by `2 * old + new`. `None` if they drive nothing.
///
/// Ink is not modelled. A table with far less drive than the strongest only touches pixels up, and any other leaves
/// them where its last push points.
pub(crate) fn judge(tables: &[Pulses; 4]) -> Option<Outcomes> {
    let strongest = tables.iter().map(Pulses::effort).max().filter(|effort| *effort > 0)?;
    let outcomes: Outcomes = std::array::from_fn(|index| match tables[index].color() {
        Some(color) if tables[index].effort() * 4 > strongest => Becomes(color),
        _ => Stays(if index & 1 == 1 { White } else { Black }),
    });
    let all_driven = outcomes.iter().all(|outcome| outcome.driven().is_some());
    Some(grays(tables).filter(|_| all_driven).unwrap_or(outcomes))
}

/// Gray tables push equal bits hard to black and white, and end the two others on unlike short pushes.
fn grays(tables: &[Pulses; 4]) -> Option<Outcomes> {
    let mut darkest_first = [0, 1, 2, 3];
    darkest_first.sort_by(|&a, &b| tables[b].0.iter().rev().cmp(tables[a].0.iter().rev()));
    let [black, dark, light, white] = darkest_first.map(|index| &tables[index]);
    let longest = black.last().max(-white.last());
    let is_gray = matches!(darkest_first, [0, _, _, 3] | [3, _, _, 0])
        && (black.last() > 0 && white.last() < 0)
        && [dark, light].iter().all(|table| table.last().abs() * 2 <= longest)
        && dark.0 != light.0;
    let mut outcomes = TO_NEW;
    darkest_first.iter().zip(Color::GRAYS).for_each(|(&index, &color)| outcomes[index] = Becomes(color));
    is_gray.then_some(outcomes)
}
