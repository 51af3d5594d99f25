//! The record of one refresh.

use std::{
    collections::{BTreeMap, BTreeSet},
    time::Duration,
};

/// A refresh that drove the glass.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refresh {
    /// The virtual time at which it began.
    pub time: Duration,
    /// What the waveform did.
    pub drive: Drive,
    /// Where the waveform came from.
    pub waveform: Waveform,
    /// Whether a partial window limited it.
    pub windowed: bool,
    /// The data of each command since the last hardware or software reset, by opcode. A short write keeps the later
    /// bytes of an earlier one. Pixels, and commands that only act (power, refresh, sleep, fill), are left out.
    pub registers: BTreeMap<u8, Vec<u8>>,
    /// The opcodes left out of `registers` because a trace gave some of their bytes as `xx`.
    pub withheld: BTreeSet<u8>,
    /// The opcodes whose data had no say, written or not, as the chip took it from OTP or from a sensor.
    pub unused: BTreeSet<u8>,
    /// False for uploaded tables that the simulator cannot read. It then gives each pixel its new colour.
    pub is_judged: bool,
}

/// What a waveform does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drive {
    /// It drives every pixel to its new colour.
    Full,
    /// It drives only the pixels whose old and new bits differ.
    Differential,
    /// It drives every pixel to one of four grays.
    Gray,
}

/// Where a waveform comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Waveform {
    /// OTP, by the temperature that a sensor measured.
    Sensed,
    /// OTP, by a temperature that the host wrote.
    Forced {
        /// That temperature, in sixteenths of a degree Celsius.
        sixteenths_celsius: i16,
    },
    /// Tables that the host uploaded.
    Uploaded,
}
