//! The register bits that the simulator acts on. Any other is stored and changes nothing in the picture.

use inkgen_codegen::model::{Controller, Family, Field, Placement};

/// An opcode, and a mask for each of its bytes from the first on. No masks stand for all of it.
type Bits = (u8, &'static [u8]);

const SOLOMON: &[Bits] = &[
    (0x01, &[]),
    (0x10, &[]),
    (0x11, &[]),
    (0x15, &[]),
    (0x18, &[]),
    (0x1A, &[]),
    (0x21, &[0xFC, 0x80]),
    (0x22, &[]),
    (0x29, &[0x0F]),
    (0x32, &[]),
    (0x37, &[0, 0, 0, 0, 0, 0x40]),
    (0x3C, &[]),
    (0x41, &[]),
    (0x44, &[]),
    (0x45, &[]),
    (0x46, &[]),
    (0x47, &[]),
    (0x4E, &[]),
    (0x4F, &[]),
];
const ULTRACHIP: &[Bits] = &[
    (0x00, &[0xFF]),
    (0x17, &[]),
    (0x21, &[]),
    (0x22, &[]),
    (0x23, &[]),
    (0x24, &[]),
    (0x25, &[]),
    (0x41, &[0x8F]),
    (0x61, &[]),
    (0x65, &[]),
    (0x80, &[]),
    (0x90, &[]),
    (0xE0, &[0x02]),
    (0xE5, &[]),
];
const PACKED_COLOR: &[Bits] =
    &[(0x00, &[0xCF]), (0x50, &[0xE0]), (0x61, &[]), (0x65, &[]), (0x83, &[]), (0xE0, &[0x02]), (0xE6, &[])];
const DATA_INTERVAL: u8 = 0x50;

/// Whether the simulator acts on every bit of a field of the command `opcode`.
#[doc(hidden)]
pub fn is_modelled(controller: &Controller, opcode: u8, field: &Field) -> bool {
    let is_long = controller.command(opcode).is_some_and(|command| command.layout.len() > 1);
    let modelled = match controller.family {
        Some(Family::Solomon) => SOLOMON,
        Some(Family::Ultrachip) if opcode == DATA_INTERVAL && is_long => &[(DATA_INTERVAL, &[0xBB][..])],
        Some(Family::Ultrachip) if opcode == DATA_INTERVAL => &[(DATA_INTERVAL, &[0xF0][..])],
        Some(Family::Ultrachip) => ULTRACHIP,
        Some(Family::PackedColor) => PACKED_COLOR,
        _ => &[],
    };
    let Some((_, masks)) = modelled.iter().find(|(own, _)| *own == opcode) else { return false };
    let is_covered = |byte: usize, bits: u8| masks.get(byte).is_some_and(|mask| mask & bits == bits);
    masks.is_empty()
        || matches!(&field.placement, Placement::Bits(pieces) if pieces.iter().all(|piece| is_covered(piece.byte, piece.mask())))
}
