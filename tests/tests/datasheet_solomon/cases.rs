//! Checks single commands, and that none is left without a case.

use std::{collections::BTreeSet, marker::PhantomData};

use inkgen_codegen::model::{self, CommandKind, Level, Size};
use inkgen_generated::{Command, Query, Sendable, StreamQuery};

/// What a datasheet says of its commands as a whole.
pub struct Sheet {
    pub chip: &'static str,
    pub opcodes: &'static [u8],
    pub busy: &'static [u8],
    pub otp: &'static [u8],
}

/// The commands of one chip that have had a case so far.
pub struct Cases {
    sheet: Sheet,
    spec: &'static model::Controller,
    seen: BTreeSet<u8>,
}

impl Cases {
    pub fn new(sheet: Sheet) -> Self {
        let specs = inkgen_codegen::builtin().expect("the built-in specs load");
        Self { spec: specs.controller(sheet.chip).expect("the chip has a spec"), sheet, seen: BTreeSet::new() }
    }

    #[track_caller]
    pub fn write<C: Command>(&mut self, opcode: u8, command: &C, bytes: &[u8], sendable: bool) {
        self.record(opcode, C::OPCODE, C::RAISES_BUSY);
        assert_eq!(command.data().expect("the case keeps the rules").as_ref(), bytes, "data of {opcode:#04X}");
        assert_eq!(!sendable, self.sheet.otp.contains(&opcode), "whether {opcode:#04X} needs consent to burn OTP");
    }

    #[track_caller]
    pub fn pixels<C: Command + Sendable>(&mut self, opcode: u8, command: &C, bytes: &[u8]) {
        self.write(opcode, command, bytes, true);
        assert_eq!(self.spec.command(opcode).map(|command| command.kind), Some(CommandKind::Pixels { bits: 1 }));
    }

    #[track_caller]
    pub fn read<Q: Query>(&mut self, opcode: u8, _: Q, bytes: Q::Bytes) -> Q::Reply {
        self.record(opcode, Q::OPCODE, Q::RAISES_BUSY);
        Q::reply(&bytes).expect("the reply decodes")
    }

    #[track_caller]
    pub fn stream<Q: StreamQuery>(&mut self, opcode: u8, _: Q, dummy_bytes: usize) {
        self.record(opcode, Q::OPCODE, Q::RAISES_BUSY);
        assert_eq!(Q::DUMMY_BYTES, dummy_bytes, "dummy bytes of {opcode:#04X}");
    }

    #[track_caller]
    fn record(&mut self, opcode: u8, generated: u8, raises_busy: bool) {
        assert_eq!(generated, opcode, "opcode");
        assert_eq!(raises_busy, self.sheet.busy.contains(&opcode), "whether {opcode:#04X} raises BUSY");
        self.seen.insert(opcode);
    }

    /// The size of RAM, and the registers that a waveform in OTP has bytes for.
    #[track_caller]
    pub fn memory(&self, (width, height): (u16, u16), from_otp: &[u8]) {
        assert_eq!((self.spec.ram, self.spec.busy), (Size { width, height }, Level::High));
        assert_eq!(self.in_spec(|command| !command.from_otp.is_empty()), from_otp, "what OTP's waveform replaces");
    }

    /// The only registers for which the sheet gives no power-on value at all.
    #[track_caller]
    pub fn without_power_on(&self, opcodes: &[u8]) {
        let has_none = |command: &model::Command| {
            let fields = &command.layout.fields;
            command.kind == CommandKind::Write && !fields.is_empty() && fields.iter().all(|field| field.por.is_none())
        };
        assert_eq!(self.in_spec(has_none), opcodes, "the registers with no power-on value");
    }

    fn in_spec(&self, wanted: fn(&model::Command) -> bool) -> Vec<u8> {
        self.spec.commands.iter().filter(|command| wanted(command)).map(|command| command.opcode).collect()
    }

    /// Fails unless the datasheet, the spec and the cases have the same commands.
    pub fn finish(self) {
        assert_eq!(self.in_spec(|_| true), self.sheet.opcodes, "the spec's opcodes");
        assert_eq!(self.in_spec(|command| command.busy), self.sheet.busy, "the spec's BUSY marks");
        assert_eq!(self.in_spec(|command| command.otp), self.sheet.otp, "the spec's OTP marks");
        let missing: Vec<_> = self.sheet.opcodes.iter().filter(|opcode| !self.seen.contains(opcode)).collect();
        assert!(missing.is_empty(), "no case for {missing:02X?}");
    }
}

/// `Probe::<C>::SENDABLE` tells whether `C` is [`Sendable`]: the inherent constant wins where it exists.
pub struct Probe<C>(PhantomData<C>);

impl<C: Sendable> Probe<C> {
    pub const SENDABLE: bool = true;
}

pub trait NotSendable {
    const SENDABLE: bool = false;
}

impl<C> NotSendable for Probe<C> {}

/// `opcode Command { fields } => bytes;` encodes to those bytes and decodes from them.
macro_rules! writes {
    ($cases:ident: $($opcode:literal $name:ident $({ $($fields:tt)* })? => $bytes:expr;)+) => {{
        #[allow(unused_imports, reason = "only commands that burn OTP fall back on it")]
        use $crate::cases::NotSendable as _;
        $(
            let (command, bytes): (_, &[u8]) = ($name $({ $($fields)* })?, &$bytes);
            $cases.write($opcode, &command, bytes, $crate::cases::Probe::<$name>::SENDABLE);
            assert_eq!($name::decode(bytes), Ok(command), "decoding {:#04X}", $opcode);
        )+
    }};
}

/// `Command => bytes;` is the command's power-on value.
macro_rules! power_on {
    ($($name:ident => $bytes:expr;)+) => {$(
        let data = inkgen_generated::Command::data(&$name::default()).expect("power-on values keep the rules");
        assert_eq!(AsRef::<[u8]>::as_ref(&data), $bytes, "power-on bytes of {}", stringify!($name));
    )+};
}

/// `Command: bytes, bytes;` are not in the datasheet's table.
macro_rules! refused {
    ($($name:ident: $($bytes:expr),+;)+) => {$($(
        assert!($name::decode(&$bytes).is_err(), "{} takes {:02X?}", stringify!($name), $bytes);
    )+)+};
}

/// `N` bytes that are zero but at the given addresses.
pub fn sparse<const N: usize>(runs: &[(usize, &[u8])]) -> [u8; N] {
    let mut bytes = [0; N];
    for (address, run) in runs {
        bytes[*address..][..run.len()].copy_from_slice(run);
    }
    bytes
}
