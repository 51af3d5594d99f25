//! Holds a controller's generated commands to a datasheet's summary and to worked examples.

use std::{collections::BTreeSet, fmt::Debug};

use inkgen_codegen::model::{self, CommandKind, Controller, Level};
use inkgen_generated::{Command, DecodeError, Query, Sendable, StreamQuery};

/// What a datasheet's command table says.
pub struct Summary {
    pub controller: &'static str,
    pub ram: (u16, u16),
    /// Every opcode, in lists that may overlap.
    pub opcodes: &'static [&'static [u8]],
    pub busy: &'static [u8],
    pub otp: &'static [u8],
    /// The data or the reply at power-on, in lists of which the earlier win. A command in none must claim no power-on value.
    pub power_on: &'static [&'static [(u8, &'static [u8])]],
}

/// Checks cases against a summary, and notes which commands have had one.
pub struct Sheet {
    summary: Summary,
    spec: &'static Controller,
    covered: BTreeSet<u8>,
}

impl Sheet {
    pub fn new(summary: Summary) -> Self {
        let spec = inkgen_codegen::builtin().unwrap().controller(summary.controller).unwrap();
        assert_eq!((spec.ram.width, spec.ram.height), summary.ram);
        assert_eq!(spec.busy, Level::Low);
        Self { summary, spec, covered: BTreeSet::new() }
    }

    pub fn write<C>(&mut self, opcode: u8, command: C, bytes: &[u8], decode: fn(&[u8]) -> Result<C, DecodeError>)
    where
        C: Command + Default + PartialEq + Debug,
    {
        let spec = self.cover(opcode, C::OPCODE, C::RAISES_BUSY, CommandKind::Write);
        assert_eq!(command.data().unwrap().as_ref(), bytes, "{command:?}");
        assert_eq!(decode(bytes).unwrap(), command, "{bytes:02X?}");
        // A power-on value that breaks one of the command's rules cannot be encoded.
        let default = C::default().data().map_or_else(|_| spec.layout.default_bytes(), |data| data.as_ref().to_vec());
        self.check_power_on(spec, &default);
    }

    pub fn pixels<C: Sendable>(&mut self, opcode: u8, bits: u8, command: impl Fn(&'static [u8]) -> C) {
        self.cover(opcode, C::OPCODE, C::RAISES_BUSY, CommandKind::Pixels { bits });
        assert_eq!(command(&[0x12, 0x30, 0x01]).data().unwrap().as_ref(), [0x12, 0x30, 0x01]);
    }

    pub fn read<Q: Query>(&mut self, opcode: u8, _query: Q, bytes: Q::Bytes) -> Q::Reply {
        let spec = self.cover(opcode, Q::OPCODE, Q::RAISES_BUSY, CommandKind::Read);
        self.check_power_on(spec, &spec.layout.default_bytes());
        Q::reply(&bytes).unwrap()
    }

    pub fn stream<Q: StreamQuery>(&mut self, opcode: u8, _query: Q, dummy_bytes: usize) {
        self.cover(opcode, Q::OPCODE, Q::RAISES_BUSY, CommandKind::ReadStream);
        assert_eq!(Q::DUMMY_BYTES, dummy_bytes);
    }

    /// A waveform from OTP replaces fields of these commands, and of no other.
    pub fn otp_replaces(&self, opcodes: &[u8]) {
        let marked = self.spec.commands.iter().filter(|command| !command.from_otp.is_empty());
        let marked: BTreeSet<_> = marked.map(|command| command.opcode).collect();
        assert_eq!(marked, opcodes.iter().copied().collect(), "what a waveform from OTP replaces");
    }

    /// The summary, the spec and the cases have the same opcodes.
    pub fn finish(self) {
        let listed: BTreeSet<_> = self.summary.opcodes.concat().into_iter().collect();
        let specified: BTreeSet<_> = self.spec.commands.iter().map(|command| command.opcode).collect();
        let differing: Vec<_> = listed.symmetric_difference(&specified).collect();
        assert!(differing.is_empty(), "only one of the datasheet and the spec has {differing:02X?}");
        let missed: Vec<_> = specified.difference(&self.covered).collect();
        assert!(missed.is_empty(), "no case for {missed:02X?}");
    }

    fn cover(&mut self, opcode: u8, generated: u8, busy: bool, kind: CommandKind) -> &'static model::Command {
        assert_eq!(generated, opcode, "the opcode of the case for {opcode:#04X}");
        let spec = self.spec.command(opcode).unwrap();
        assert_eq!(spec.kind, kind, "the direction of {opcode:#04X}");
        assert_eq!(busy, self.summary.busy.contains(&opcode), "the BUSY mark of {opcode:#04X}");
        assert_eq!(spec.otp, self.summary.otp.contains(&opcode), "the OTP mark of {opcode:#04X}");
        self.covered.insert(opcode);
        spec
    }

    fn check_power_on(&self, spec: &model::Command, default: &[u8]) {
        let stated = self.summary.power_on.iter().copied().flatten().find(|(opcode, _)| *opcode == spec.opcode);
        let claimed = spec.layout.leaves().iter().any(|leaf| leaf.field.por.is_some());
        assert_eq!(claimed.then_some(default), stated.map(|(_, bytes)| *bytes), "{} at power-on", spec.name);
    }
}

/// Cases of `opcode Command { fields } => bytes;`, each encoded and decoded. Other fields are at power-on.
macro_rules! writes {
    ($sheet:ident; $($opcode:literal $command:ident $({ $($field:ident: $value:expr),+ })? => $bytes:expr;)+) => {$(
        #[allow(clippy::needless_update)]
        let command = $command { $($($field: $value,)+)? ..$command::DEFAULT };
        $sheet.write($opcode, command, &$bytes, $command::decode);
    )+};
}

/// Cases of `opcode Query bytes => { fields };`.
macro_rules! reads {
    ($sheet:ident; $($opcode:literal $query:ident $bytes:tt => { $($field:ident: $value:expr),+ };)+) => {$(
        let reply = $sheet.read($opcode, $query, $bytes);
        $(let expected = $value; assert_eq!(reply.$field, expected, "{reply:?}");)+
    )+};
}

/// A case of `opcode Query { field: bit }` for a reply of one byte: each boolean follows that bit alone.
macro_rules! flags {
    ($sheet:ident; $opcode:literal $query:ident { $($field:ident: $bit:literal),+ }) => {
        for bit in 0..8 {
            let reply = $sheet.read($opcode, $query, [1 << bit]);
            $(assert_eq!(reply.$field, bit == $bit, "{} with bit {bit} set", stringify!($field));)+
        }
    };
}

/// Cases of `Command[byte] { field: bit };`: setting the boolean sets that bit alone.
macro_rules! bits {
    ($($command:ident[$byte:literal] { $($field:ident: $bit:literal),+ };)+) => {$($(
        let encode = |$field| {
            let command = $command { $field, ..$command::DEFAULT };
            AsRef::<[u8]>::as_ref(&inkgen_generated::Command::data(&command).unwrap()).to_vec()
        };
        let (mut expected, set) = (encode(false), encode(true));
        assert_ne!(expected, set, stringify!($field));
        expected[$byte] |= 1 << $bit;
        assert_eq!(set, expected, stringify!($field));
    )+)+};
}
