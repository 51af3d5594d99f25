//! The compact form of a sequence. Only generated code, the driver and the command line use it, and it may change.
//!
//! The generator assembles each sequence into a [`Program`], encoded as [`op`] says. [`decode()`] reads it back as
//! [`Instruction`]s.
#![allow(missing_docs)]

mod decode;

pub mod op {
    include!(concat!(env!("OUT_DIR"), "/inkgen/op.rs"));
}

pub use decode::{
    Awaited, Coding, Instruction, LONGEST_TEMPLATE, Variables, awaits_reply, complete, decode, instructions,
};

/// A choice that firmware makes, as its bit in a set.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Condition {
    KeepPower = op::condition::KEEP_POWER,
    SuppliedTemperature = op::condition::SUPPLIED_TEMPERATURE,
    BlackBorder = op::condition::BLACK_BORDER,
    AccentBorder = op::condition::ACCENT_BORDER,
}

/// A set of the kinds of [`Coding`]. It always has plain planes.
#[derive(Clone, Copy, Debug)]
pub struct Codings(u16);

impl Codings {
    pub const ALL: Self = Self(u16::MAX);

    #[inline]
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub const fn fills(self) -> bool {
        self.0 & op::traits::FILLS != 0
    }

    #[inline]
    pub const fn inverts(self) -> bool {
        self.0 & op::traits::INVERTS != 0
    }

    #[inline]
    pub const fn has_tables(self) -> bool {
        self.0 & op::traits::HAS_CODE_TABLES != 0
    }
}

/// An assembled sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Program {
    guarded: &'static [u8],
    plain: &'static [u8],
    traits: u16,
}

impl Program {
    /// That of a sequence which the panel lacks.
    pub const EMPTY: Self = Self::new(&[], &[], 0);

    #[inline(always)]
    pub const fn new(guarded: &'static [u8], plain: &'static [u8], traits: u16) -> Self {
        Self { guarded, plain, traits }
    }

    /// The code that decides the firmware's choices at run time, or else that in which no condition holds. Firmware
    /// links only the one that it asks for.
    #[inline(always)]
    pub const fn code(self, guarded: bool) -> &'static [u8] {
        if guarded { self.guarded } else { self.plain }
    }

    #[inline(always)]
    pub const fn is_empty(self) -> bool {
        self.guarded.is_empty()
    }

    #[inline(always)]
    pub const fn tests(self, condition: Condition) -> bool {
        self.traits & condition as u16 != 0
    }

    /// The forms in which it sends pixels.
    #[inline(always)]
    pub const fn codings(self) -> Codings {
        Codings(self.traits)
    }

    /// As [`op::traits::PLANES_IN_ORDER`].
    #[inline]
    pub const fn reads_planes_in_order(self) -> bool {
        self.traits & op::traits::PLANES_IN_ORDER != 0
    }

    /// As [`op::traits::ONE_PASS`].
    #[inline]
    pub const fn has_one_pass(self) -> bool {
        self.traits & op::traits::ONE_PASS != 0
    }

    /// As [`op::traits::BANDS_BY_WINDOW`].
    #[inline]
    pub const fn takes_bands_by_window(self) -> bool {
        self.traits & op::traits::BANDS_BY_WINDOW != 0
    }

    /// Whether any command is completed at run time.
    #[inline(always)]
    pub const fn has_templates(self) -> bool {
        self.traits & op::traits::HAS_TEMPLATES != 0
    }

    #[inline(always)]
    pub const fn pulses_reset(self) -> bool {
        self.traits & op::traits::PULSES_RESET != 0
    }

    /// Whether registers that the firmware's waveform sets may outlast it.
    #[inline(always)]
    pub const fn leaves_waveform(self) -> bool {
        self.traits & op::traits::LEAVES_WAVEFORM != 0
    }
}
