// The encoding of programs. `inkgen-generated` includes this very file, so the two crates cannot disagree.
//
// An instruction is an operation and two bytes: a little-endian number or, from `PATCH` on, an opcode and the length
// of a payload. There are no jumps: a guard says under which conditions the instructions after it run.

/// The times of waits are in this unit, so that the longest fits 16 bits.
pub const TICK_MS: u32 = 10;

/// `ms` in ticks, rounded up, and at most the longest deadline.
#[inline]
pub const fn ticks(ms: u32) -> u16 {
    if ms < u16::MAX as u32 * TICK_MS { ms.div_ceil(TICK_MS) as u16 } else { u16::MAX }
}

/// Reset low, for the time of the pulse.
pub const RESET_LOW: u8 = 0;
/// Reset high, for the time before the pulse.
pub const RESET_BEFORE: u8 = 1;
/// Reset high, for the time after the pulse.
pub const RESET_AFTER: u8 = 2;
/// Reset high, with no pause.
pub const RESET_HIGH: u8 = 3;
/// Pause for the number of milliseconds.
pub const DELAY: u8 = 4;
/// The conditions that must hold are in the low byte, and those that must not in the high byte.
pub const GUARD: u8 = 5;
/// Work begins, for which BUSY may rise. The number is the ticks to allow for it with no BUSY wire, or 0 if unknown.
pub const WORK_BEGINS: u8 = 6;
/// The same for a refresh, for which BUSY must rise.
pub const REFRESH_BEGINS: u8 = 7;
/// Wait for BUSY to fall. The number is the step's own deadline in ticks, or 0 for the usual one.
pub const WORK_ENDS: u8 = 8;
/// The same for a refresh.
pub const REFRESH_ENDS: u8 = 9;
/// End the last command, and have the next ones go to the chips that the number, one of `chips`, gives.
pub const SELECT: u8 = 10;
/// Switch the supply off (0) or on (1). Only the driver's own programs have this.
pub const SUPPLY: u8 = 11;
/// Set the lines of the bus low. Only the driver's own programs have this.
pub const LINES_LOW: u8 = 12;
/// Send the firmware's commands.
pub const FIRMWARE_COMMANDS: u8 = 13;
/// Read the reply to the last command.
pub const READ: u8 = 14;
/// The refresh is under way, and the driver may return to firmware here. The number is one of `after_refresh`.
pub const IN_REFRESH: u8 = 15;
/// Completes a byte of the template before it. The payload is a variable, whether it is negated, a 16-bit offset, a
/// shift and a mask.
pub const PATCH: u8 = 16;
/// A command of at most 16 bytes, which patches complete.
pub const TEMPLATE: u8 = 17;
/// A command and the window's pixels. The payload starts with one of `coding`. On a pair of chips, the first column
/// and the number of columns come before that, in 16 bits each.
pub const PIXELS: u8 = 18;
/// A command and its data.
pub const COMMAND: u8 = 19;
/// Data that did not fit the instruction before it.
pub const MORE_DATA: u8 = 20;

/// How `wake` begins on a chip that does not hold BUSY in deep sleep. Only a new driver runs this part, to let a refresh
/// from before a restart of the MCU end. Reset goes high first, as a chip that is held in reset looks busy for good.
pub const LET_REFRESH_END: [u8; 6] = [RESET_HIGH, 0, 0, REFRESH_ENDS, 0, 0];

/// What a program has still to do when a refresh has ended.
pub mod after_refresh {
    /// Another refresh.
    pub const REFRESH: u8 = 0;
    /// Something that the registers or RAM need.
    pub const TIDY: u8 = 1;
    /// At most the panel's `power_off`.
    pub const POWER_OFF: u8 = 2;
}

/// How a frame's pixels become bytes.
pub mod coding {
    /// The plane whose index follows, as it is.
    pub const PLANE: u8 = 0;
    /// The same with each bit inverted.
    pub const INVERTED: u8 = 1;
    /// The byte that follows, whatever the picture.
    pub const FILL: u8 = 2;
    /// The bits in a pixel follow, and then the code to send for each code in a frame.
    pub const TABLE: u8 = 3;
}

/// The chips behind a panel with two chip selects.
pub mod chips {
    pub const BOTH: u16 = 0;
    pub const FIRST: u16 = 1;
    pub const SECOND: u16 = 2;
}

/// The firmware's choices, as bits of a guard and of a program's traits.
pub mod condition {
    pub const KEEP_POWER: u8 = 1;
    pub const SUPPLIED_TEMPERATURE: u8 = 2;
    pub const BLACK_BORDER: u8 = 4;
    pub const ACCENT_BORDER: u8 = 8;
}

/// The numbers that a patch can take.
pub mod variable {
    pub const X_START: u8 = 0;
    pub const X_END: u8 = 1;
    pub const Y_START: u8 = 2;
    pub const Y_END: u8 = 3;
    pub const TEMPERATURE: u8 = 4;
}

/// What a program does anywhere, as bits above the conditions that it tests.
pub mod traits {
    /// Before its refresh it reads each plane of the picture once, one after the other.
    pub const PLANES_IN_ORDER: u16 = 1 << 4;
    /// Before its refresh it goes through the picture once.
    pub const ONE_PASS: u16 = 1 << 5;
    /// Its pixel instructions before the refresh can be repeated for each band, inside `before_band` and `after_band`.
    pub const BANDS_BY_WINDOW: u16 = 1 << 6;
    /// It sends a plane that is the same whatever the picture.
    pub const FILLS: u16 = 1 << 7;
    /// It sends a plane with each bit inverted.
    pub const INVERTS: u16 = 1 << 8;
    pub const HAS_TEMPLATES: u16 = 1 << 9;
    pub const PULSES_RESET: u16 = 1 << 10;
    /// It sends the firmware's commands, and no reset after them undoes whatever they set.
    pub const LEAVES_WAVEFORM: u16 = 1 << 11;
    /// It sends pixels through a table of codes.
    pub const HAS_CODE_TABLES: u16 = 1 << 12;
}
