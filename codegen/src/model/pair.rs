//! Two chips behind one panel.

use std::{collections::BTreeMap, ops::Range};

use super::{Size, words};

/// How two chips of one kind share a panel. The first drives the left half of each row, and the second the right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pair {
    /// How the host tells them apart.
    pub by: Addressing,
    /// By opcode: for each command that reaches only the first chip, the opcode that reaches the second.
    pub opcodes: BTreeMap<u8, u8>,
    /// By chip select: whether a command ends when its chip select rises.
    pub holds_select: bool,
    /// Whether the second chip's sources run from the right edge of the glass towards the middle.
    pub mirrored: bool,
}

words! {
    /// How the host tells the chips of a [`Pair`] apart.
    #[non_exhaustive]
    Addressing {
        /// The second chip has opcodes of its own for some commands. All others reach both.
        Opcode = "opcode",
        /// Each has a chip select line.
        ChipSelect = "chip-select",
    }
}

words! {
    /// The chips of a [`Pair`] that something goes to.
    #[non_exhaustive]
    Chips {
        /// The one that drives the left half.
        First = "first",
        /// The one that drives the right half.
        Second = "second",
        /// The two at once, or a panel's only chip.
        Both = "both",
    }
}

impl Chips {
    /// The two, one by one.
    pub const EACH: [Self; 2] = [Self::First, Self::Second];

    /// Whether what goes to these reaches `chip`.
    #[doc(hidden)]
    pub fn reach(self, chip: Self) -> bool {
        self == Self::Both || self == chip
    }
}

impl Pair {
    /// The part of a glass that each chip drives.
    pub(crate) const fn half(glass: Size) -> Size {
        Size { width: glass.width / 2, height: glass.height }
    }

    /// The columns of a glass that `chips` are sent, in whole bytes. A byte that the middle cuts goes to each.
    pub(crate) fn columns(glass: Size, chips: Chips) -> Range<u16> {
        let sent = Self::half(glass).stride();
        match chips {
            Chips::First => 0..sent,
            Chips::Second => glass.width.saturating_sub(sent)..glass.width,
            Chips::Both => 0..glass.width,
        }
    }

    /// The opcode on the bus that gives `chips` the table's command `opcode`.
    pub(crate) fn opcode_for(&self, chips: Chips, opcode: u8) -> u8 {
        self.opcodes.get(&opcode).filter(|_| chips == Chips::Second).copied().unwrap_or(opcode)
    }

    /// The chips that an opcode on the bus reaches while `selected` are, and the table's opcode for it.
    #[doc(hidden)]
    pub fn route(&self, selected: Chips, opcode: u8) -> (Chips, u8) {
        match self.opcodes.iter().find(|(_, second)| **second == opcode) {
            Some((first, _)) => (Chips::Second, *first),
            None if self.opcodes.contains_key(&opcode) => (Chips::First, opcode),
            None => (selected, opcode),
        }
    }
}
