//! The compact form of a sequence. Only generated code, the driver and the command line use it, and it may change.
//!
//! The generator assembles each sequence into a [`Program`], encoded as [`op`] says. A [`Cursor`] reads it back as
//! [`Instruction`]s.
#![allow(missing_docs)]

mod cursor;

pub mod op {
    include!(concat!(env!("OUT_DIR"), "/inkgen/op.rs"));
}

pub use cursor::{Awaited, Coding, Cursor, Instruction, Variables};

/// A choice that firmware makes, as its bit in a set.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Condition {
    KeepPower = op::condition::KEEP_POWER,
    SuppliedTemperature = op::condition::SUPPLIED_TEMPERATURE,
    BlackBorder = op::condition::BLACK_BORDER,
    AccentBorder = op::condition::ACCENT_BORDER,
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

    /// Whether it sends pixels in a form other than a frame's own. If not, firmware links no conversion.
    #[inline(always)]
    pub const fn converts_pixels(self) -> bool {
        self.traits & op::traits::CONVERTS_PIXELS != 0
    }

    #[inline(always)]
    pub const fn has_code_tables(self) -> bool {
        self.traits & op::traits::HAS_CODE_TABLES != 0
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
