//! The EEPROM by which a Pimoroni Inky tells what it is. The layout is that of `eeprom.py` in inky 2.6.0.

use std::{fmt, io, path::Path};

use inkgen_codegen::model::Colors;

use crate::Error;

const BUS: &str = "/dev/i2c-1";

/// The start of the EEPROM's record. It holds the width and height as 16 bits, low byte first, and then a byte each for
/// the colour, the board's revision and the display variant.
pub(crate) struct InkyEeprom {
    pub width: u16,
    pub height: u16,
    colour: u8,
    pub variant: u8,
}

impl InkyEeprom {
    pub fn read() -> Result<Self, Error> {
        let (cause, remedy) = match record().as_deref() {
            Ok(&[width_low, width_high, height_low, height_high, colour, _, variant, ..]) => {
                let width = u16::from_le_bytes([width_low, width_high]);
                return Ok(Self { width, height: u16::from_le_bytes([height_low, height_high]), colour, variant });
            }
            Ok(_) => ("the EEPROM's answer is too short".to_owned(), ""),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => (
                "there is no such device".to_owned(),
                "; to detect an Inky, turn I2C on with `sudo raspi-config nonint do_i2c 0`",
            ),
            Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => (
                "permission denied".to_owned(),
                "; to detect an Inky, run `sudo usermod -aG i2c $USER` and log in again",
            ),
            Err(cause) => (format!("no Inky's EEPROM answers: {cause}"), ""),
        };
        let help = "name the board or the panel with --panel, as only an Inky tells what it is";
        Err(Error::in_file(Path::new(BUS), format_args!("{cause}\n  = help: {help}{remedy}")))
    }

    /// The inks, if the colour is one of those that the record can name.
    pub fn colors(&self) -> Option<Colors> {
        match self.colour {
            1 => Some(Colors::BlackWhite),
            2 => Some(Colors::BlackWhiteRed),
            3 => Some(Colors::BlackWhiteYellow),
            5 => Some(Colors::SevenColor),
            6 => Some(Colors::SixColor),
            7 => Some(Colors::BlackWhiteRedYellow),
            _ => None,
        }
    }
}

impl fmt::Display for InkyEeprom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "display variant {}, {}x{}", self.variant, self.width, self.height)
    }
}

#[cfg(target_os = "linux")]
fn record() -> io::Result<Vec<u8>> {
    use i2cdev::{core::I2CDevice, linux::LinuxI2CDevice};
    const ADDRESS: u16 = 0x50;
    const RECORD_LEN: u8 = 29;

    let mut eeprom = LinuxI2CDevice::new(BUS, ADDRESS)?;
    // These two zeros set the address to read from, and write nothing to the EEPROM.
    eeprom.smbus_write_i2c_block_data(0, &[0])?;
    Ok(eeprom.smbus_read_i2c_block_data(0, RECORD_LEN)?)
}

#[cfg(not(target_os = "linux"))]
fn record() -> io::Result<Vec<u8>> {
    Err(io::Error::other("this is not Linux"))
}
