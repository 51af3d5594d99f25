//! What a driver needs to know about a command.

use crate::{BrokenRule, DecodeError};

/// A controller chip. Commands and panels name theirs, so that they cannot be mixed up.
pub trait Controller {
    /// Its name in the specs.
    const NAME: &'static str;
}

/// An opcode with data to write.
pub trait Command {
    /// The chip that understands it.
    type Controller: Controller;
    /// The encoded data.
    type Data: AsRef<[u8]>;
    /// The byte sent with D/C low.
    const OPCODE: u8;
    /// Whether the host must wait for BUSY afterwards.
    const RAISES_BUSY: bool = false;

    /// The bytes that follow the opcode.
    ///
    /// # Errors
    /// If the fields break one of the command's rules.
    fn data(&self) -> Result<Self::Data, BrokenRule>;

    /// What it may do to the chip's state. An effect that depends on another register is included.
    fn effects(&self) -> Effects {
        Effects::NONE
    }
}

/// A command that a driver may send: any that does not burn OTP, or one wrapped in [`OtpBurn`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sent as it is",
    note = "a command that burns OTP must be wrapped in `OtpBurn::irreversibly`; a read command goes to `read`"
)]
pub trait Sendable: Command {}

/// Consent to send a command that burns one-time-programmable memory.
///
/// The burn cannot be undone, and a wrong one destroys the panel's factory waveforms.
#[derive(Clone, Copy, Debug)]
pub struct OtpBurn<C>(C);

impl<C: Command> OtpBurn<C> {
    /// Makes `command` sendable.
    pub const fn irreversibly(command: C) -> Self {
        Self(command)
    }
}

impl<C: Command> Command for OtpBurn<C> {
    type Controller = C::Controller;
    type Data = C::Data;
    const OPCODE: u8 = C::OPCODE;
    const RAISES_BUSY: bool = C::RAISES_BUSY;

    fn data(&self) -> Result<Self::Data, BrokenRule> {
        self.0.data()
    }

    fn effects(&self) -> Effects {
        self.0.effects()
    }
}

impl<C: Command> Sendable for OtpBurn<C> {}

/// An opcode with a reply of fixed length.
pub trait Query {
    /// The chip that understands it.
    type Controller: Controller;
    /// The reply as it is read, dummy bytes included.
    type Bytes: AsMut<[u8]>;
    /// The decoded reply.
    type Reply;
    /// The byte sent with D/C low.
    const OPCODE: u8;
    /// Whether the host must wait for BUSY before it reads.
    const RAISES_BUSY: bool = false;
    /// What it may do to the chip's state.
    const EFFECTS: Effects = Effects::NONE;
    /// The least time between the opcode and the reply, in microseconds.
    const REPLY_DELAY_US: u32 = 0;
    /// A buffer for the reply.
    const BUFFER: Self::Bytes;

    /// Decodes the reply.
    ///
    /// # Errors
    /// None from generated code: a reserved code is kept in its field.
    fn reply(bytes: &Self::Bytes) -> Result<Self::Reply, DecodeError>;
}

/// An opcode after which any number of bytes can be read.
pub trait StreamQuery {
    /// The chip that understands it.
    type Controller: Controller;
    /// The byte sent with D/C low.
    const OPCODE: u8;
    /// Whether the host must wait for BUSY before it reads.
    const RAISES_BUSY: bool = false;
    /// How many bytes to discard first.
    const DUMMY_BYTES: usize;
}

/// A set of changes to the chip's state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effects(u8);

impl Effects {
    /// No change.
    pub const NONE: Self = Self(0);
    /// High voltage comes on.
    pub const POWER_ON: Self = Self(1);
    /// The glass is driven.
    pub const REFRESH: Self = Self(1 << 1);
    /// High voltage goes off.
    pub const POWER_OFF: Self = Self(1 << 2);
    /// The chip enters deep sleep, after which BUSY must not be waited for.
    pub const SLEEP: Self = Self(1 << 3);
    /// Registers return to their power-on values.
    pub const RESET: Self = Self(1 << 4);
    /// The pictures in RAM change.
    pub const WRITES_PIXELS: Self = Self(1 << 5);

    /// Both sets.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// This set if `condition` holds, otherwise none.
    #[must_use]
    pub const fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }

    /// Whether all of `other` is in this set.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

/// The data of a command whose last bytes are optional: up to `N` bytes.
#[derive(Clone, Copy, Debug)]
pub struct Payload<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Payload<N> {
    #[doc(hidden)]
    pub const fn new(bytes: [u8; N], len: usize) -> Self {
        Self { bytes, len }
    }

    /// The bytes to send.
    pub const fn as_slice(&self) -> &[u8] {
        match self.bytes.split_at_checked(self.len) {
            Some((sent, _)) => sent,
            None => &self.bytes,
        }
    }
}

impl<const N: usize> AsRef<[u8]> for Payload<N> {
    fn as_ref(&self) -> &[u8] {
        self.as_slice()
    }
}

/// Evaluates a command that has rules between its fields at compile time, and fails the build if it breaks one.
#[macro_export]
macro_rules! checked {
    ($command:expr) => {
        const {
            let command = $command;
            if let ::core::result::Result::Err(broken) = command.encode() {
                ::core::panic!("{}", broken.message());
            }
            command
        }
    };
}
