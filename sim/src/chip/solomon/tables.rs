//! The layouts of command 0x32, told apart by their lengths.

use inkgen_codegen::model::Color::{self, Black, White};

use crate::chip::waveform::{
    Outcome::{Becomes, Stays},
    Outcomes, Pulses, phases,
};

/// Repeats past this many change no verdict, and would only cost time.
const MOST_REPEATS: usize = 16;

/// The tables for each pair of RAM bits, or `None` for a layout that is not known here.
pub(super) fn read(bytes: &[u8]) -> Option<[Pulses; 4]> {
    let table = |index: usize| match bytes.len() {
        153 => Some(shared_timing(bytes, index, 12, 7)),
        100 | 105 => Some(shared_timing(bytes, index, 10, 5)),
        70 => Some(shared_timing(bytes, index, 7, 5)),
        227 => Some(own_timing(bytes, index)),
        30 => Some(single_phases(bytes, index)),
        29 => Some(paired_phases(bytes, index)),
        _ => None,
    };
    Some([table(0)?, table(1)?, table(2)?, table(3)?])
}

/// What the tables do on three-colour glass, if black's and white's end on a push their way and table 3 on a positive one.
pub(super) fn three_colors(bytes: &[u8], accent: Color) -> Option<Outcomes> {
    let groups = match bytes.len() {
        153 => 12,
        100 | 105 => 10,
        70 => 7,
        _ => return None,
    };
    // VSH2, whose code has both bits, moves the third colour and is too weak to turn black or white over.
    let without_vsh2 = |levels: &u8| levels & !(3 * (levels & levels >> 1 & 0x55));
    let (black_and_white, rest) = bytes.split_at(2 * groups);
    let bytes: Vec<u8> = black_and_white.iter().map(without_vsh2).chain(rest.iter().copied()).collect();
    let [Some(Black), Some(White), third, Some(Black)] = read(&bytes)?.map(|table| table.color()) else { return None };
    let third = third.map_or(Stays(Black), |push| Becomes(if push == Black { accent } else { White }));
    Some([Becomes(Black), Becomes(White), third, Becomes(accent)])
}

fn group(pulses: &mut Pulses, phases: [(u8, u8); 4], [first_pair, second_pair, whole]: [usize; 3]) {
    for _ in 0..whole.min(MOST_REPEATS) {
        pulses.repeat(&phases[..2], first_pair.min(MOST_REPEATS));
        pulses.repeat(&phases[2..], second_pair.min(MOST_REPEATS));
    }
}

/// Five tables of levels, then one row of frames and repeats (less one) for each group.
fn shared_timing(bytes: &[u8], index: usize, groups: usize, row_length: usize) -> Pulses {
    let mut pulses = Pulses::default();
    for (&levels, row) in bytes[index * groups..][..groups].iter().zip(bytes[5 * groups..].chunks(row_length)) {
        let (frames, repeats) = match *row {
            [a, b, first_pair, c, d, second_pair, whole] => ([a, b, c, d], [first_pair, second_pair, whole]),
            [a, b, c, d, whole] => ([a, b, c, d], [0, 0, whole]),
            _ => continue,
        };
        group(&mut pulses, phases(levels, frames), repeats.map(|count| usize::from(count) + 1));
    }
    pulses
}

/// The SSD1683's layout, as inferred from Waveshare's gray table: VCOM's table, then those of the RAM bits from 11
/// down to 00. Each has six groups, and a phase is a byte with its level above six bits of frames.
fn own_timing(bytes: &[u8], index: usize) -> Pulses {
    let mut pulses = Pulses::default();
    for &[whole, a, b, c, d, first_pair, second_pair] in bytes[(4 - index) * 42..][..42].as_chunks().0 {
        let phases = [a, b, c, d].map(|phase| (phase >> 6, phase & 0x3F));
        group(&mut pulses, phases, [first_pair, second_pair, whole].map(usize::from));
    }
    pulses
}

/// On the chips with one RAM command a byte holds one phase, with the level for RAM bits 11 highest.
fn level(phase: u8, index: usize) -> u8 {
    phase >> (2 * index) & 3
}

/// The SSD1608's layout: twenty phases, then their frames in half a byte each, the low half first.
fn single_phases(bytes: &[u8], index: usize) -> Pulses {
    let mut pulses = Pulses::default();
    for (&[a, b], &frames) in bytes[..20].as_chunks().0.iter().zip(&bytes[20..]) {
        pulses.repeat(&[(level(a, index), frames & 0x0F), (level(b, index), frames >> 4)], 1);
    }
    pulses
}

/// The SSD1673's layout: five pairs of phases. From byte 16, each phase has three bits of its pair's repeats (less
/// one) above five bits of frames.
fn paired_phases(bytes: &[u8], index: usize) -> Pulses {
    let mut pulses = Pulses::default();
    for (&[a, b], &[low, high]) in bytes[..10].as_chunks().0.iter().zip(bytes[16..].as_chunks().0) {
        let times = usize::from(high >> 5 << 3 | low >> 5) + 1;
        pulses.repeat(&[(level(a, index), low & 0x1F), (level(b, index), high & 0x1F)], times.min(MOST_REPEATS));
    }
    pulses
}
