//! The cheapest way from a frame's bytes to those of a pixel step.

use super::op::coding;
use crate::model::Color;

/// The payload of a pixel instruction that sends these codes, in `bits` bits each.
pub(super) fn payload(bits: u8, codes: &[(Color, u8)]) -> Vec<u8> {
    let (frame_bits, colors) = frame_layout(codes);
    let code_of = |color| codes.iter().find(|code| code.0 == color).or(codes.last()).map_or(0, |code| code.1);
    let pairs: Vec<(u8, u8)> =
        (0..).zip(&colors).filter_map(|(stored, color)| Some((stored, code_of((*color)?)))).collect();
    let is = |rule: &dyn Fn(u8) -> u8| bits == frame_bits && pairs.iter().all(|&(stored, code)| code == rule(stored));

    let first = code_of(Color::Black);
    if is(&|_| first) {
        return vec![coding::FILL, (0..8).step_by(bits.into()).fold(0, |byte, shift| byte | first << shift)];
    }
    if frame_bits > 1 && is(&|stored| stored) {
        return vec![coding::PLANE, 0];
    }
    for (plane, shift) in [(0, 1), (1, 0)] {
        for (kind, inverted) in [(coding::PLANE, 0), (coding::INVERTED, 1)] {
            if frame_bits == 1 && is(&|stored| stored >> shift & 1 ^ inverted) {
                return vec![kind, plane];
            }
        }
    }
    // A code that names no colour reads as the accent in a three-colour frame, and as white in any other.
    let unnamed = if frame_bits == 1 { Color::Red } else { Color::White };
    [coding::TABLE, bits].into_iter().chain(colors.iter().map(|color| code_of(color.unwrap_or(unnamed)))).collect()
}

/// How the driver's frames store a picture in these colours: the bits that a pixel takes in a plane, and the colour of
/// each code. Codes of one-bit planes have a bit from each of two, and a single plane counts twice.
fn frame_layout(codes: &[(Color, u8)]) -> (u8, Vec<Option<Color>>) {
    use Color::{Black, Blue, Dark, Green, Light, Orange, Red, White, Yellow};
    match codes {
        [_, _] => (1, vec![Some(Black), None, None, Some(White)]),
        [_, _, (accent, _)] => (1, vec![Some(Black), None, Some(White), Some(*accent)]),
        [_, (Dark, _), _, _] => (1, vec![Some(Black), Some(Dark), Some(Light), Some(White)]),
        [_, _, _, _] => (2, vec![Some(Black), Some(White), Some(Yellow), Some(Red)]),
        [_, _, _, _, _, _] => {
            (4, vec![Some(Black), Some(White), Some(Yellow), Some(Red), None, Some(Blue), Some(Green), None])
        }
        _ => (4, [Black, White, Green, Blue, Red, Yellow, Orange].map(Some).into_iter().chain([None]).collect()),
    }
}
