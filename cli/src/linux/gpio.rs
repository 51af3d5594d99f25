//! The GPIO chip: finding it, and taking its lines.

use std::{
    fs::File,
    io::ErrorKind,
    path::{Path, PathBuf},
};

use gpiocdev_uapi::v2::{self, ChipInfo, LineConfig, LineFlags, LineRequest, LineValues, Offsets};

use super::{
    Bias,
    devices::Line,
    open::{device, remedy},
};
use crate::Error;

/// The labels of the chip that has the header's pins, on a Raspberry Pi 5, on a 4, and on the rest.
const HEADER_LABELS: [&str; 3] = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];
/// Linux has device numbers for only this many GPIO chips.
const MOST_CHIPS: u32 = 256;

pub enum Direction {
    Input(Bias),
    Output { starts_high: bool },
}

pub struct Chip {
    path: PathBuf,
    file: File,
    info: ChipInfo,
}

impl Chip {
    pub fn open(chosen: Option<&Path>) -> Result<Self, Error> {
        if let Some(path) = chosen {
            return Self::at(path);
        }
        // The header's number changes from kernel to kernel, and there are gaps between the numbers.
        let mut forbidden = None;
        for path in (0..MOST_CHIPS).map(|number| PathBuf::from(format!("/dev/gpiochip{number}"))) {
            match File::options().read(true).write(true).open(&path) {
                Ok(file) => match v2::get_chip_info(&file).map(|info| Self { path, file, info }) {
                    Ok(chip) if chip.is_header() => return Ok(chip),
                    _ => {}
                },
                Err(cause) if cause.kind() == ErrorKind::PermissionDenied => forbidden = forbidden.or(Some(path)),
                Err(_) => {}
            }
        }
        // A chip that could not be opened may be the header. It is tried again to report that error, since the lines of
        // `gpiochip0` may lead elsewhere.
        Self::at(&forbidden.unwrap_or_else(|| "/dev/gpiochip0".into()))
    }

    /// Whether it has the pins of a Raspberry Pi's header.
    pub fn is_header(&self) -> bool {
        HEADER_LABELS.iter().any(|label| self.info.label.as_os_str() == *label)
    }

    fn at(path: &Path) -> Result<Self, Error> {
        let cure = "name the chip that has the panel's pins with --gpio; `gpiodetect` lists the chips";
        let file = device(path, "gpio", cure)?;
        let info = v2::get_chip_info(&file)
            .map_err(|cause| remedy(path, format!("this is not a GPIO chip: {cause}"), cure))?;
        Ok(Self { path: path.to_owned(), file, info })
    }

    /// The name of the line's user, which is empty for the kernel, or `None` if the line is free. Errors suggest
    /// `flag`.
    pub fn user_of(&self, flag: &str, line: u32) -> Result<Option<String>, Error> {
        if line >= self.info.num_lines {
            let cause = format!("there is no pin {line}; the chip has {}, counted from 0", self.info.num_lines);
            return Err(remedy(&self.path, cause, &format!("choose another with {flag}, or another chip with --gpio")));
        }
        let info = v2::get_line_info(&self.file, line).map_err(|cause| {
            let cure = "version 2 of the GPIO interface is needed, which came with Linux 5.10";
            remedy(&self.path, format!("cannot ask about pin {line}: {cause}"), cure)
        })?;
        Ok(info.flags.contains(LineFlags::USED).then(|| info.consumer.as_os_str().to_string_lossy().into_owned()))
    }

    pub fn check_free(&self, flag: &str, line: u32) -> Result<(), Error> {
        let user = match self.user_of(flag, line)? {
            None => return Ok(()),
            Some(name) if name.is_empty() => "the kernel".to_owned(),
            Some(name) => format!("`{name}`"),
        };
        let release = if user.starts_with("`spi0") {
            "free it with `dtoverlay=spi0-0cs` in a Raspberry Pi's config.txt and a reboot"
        } else {
            "stop that program or remove its device tree overlay"
        };
        let cure = format!("{release}, or choose another pin with {flag}; `gpioinfo` shows who has each");
        Err(remedy(&self.path, format!("pin {line} is in use by {user}"), &cure))
    }

    pub fn take(&self, line: u32, direction: Direction) -> Result<Line, Error> {
        let flags = match direction {
            Direction::Input(Bias::PullUp) => LineFlags::INPUT | LineFlags::BIAS_PULL_UP,
            Direction::Input(Bias::PullDown) => LineFlags::INPUT | LineFlags::BIAS_PULL_DOWN,
            Direction::Input(Bias::Disabled) => LineFlags::INPUT | LineFlags::BIAS_DISABLED,
            Direction::Output { .. } => LineFlags::OUTPUT,
        };
        let mut config = LineConfig { flags, ..Default::default() };
        if let Direction::Output { starts_high } = direction {
            config.add_values(&LineValues::from_slice(&[starts_high]));
        }
        let offsets = Offsets::from_slice(&[line]);
        let request = LineRequest { offsets, num_lines: 1, consumer: "inkgen".into(), config, ..Default::default() };
        let file = v2::get_line(&self.file, request).map_err(|cause| {
            let cure = "another program or a kernel driver may have it; `gpioinfo` shows who has each pin";
            remedy(&self.path, format!("cannot take pin {line}: {cause}"), cure)
        })?;
        Ok(Line { file, name: format!("pin {line} of {}", self.path.display()) })
    }
}
