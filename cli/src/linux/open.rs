//! Taking the devices, with a remedy for each way in which that fails.

use std::{
    fs::File,
    io::ErrorKind,
    path::{Path, PathBuf},
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};

use gpiocdev_uapi::v2::{self, ChipInfo, LineConfig, LineFlags, LineRequest, LineValues, Offsets};
use inkgen_codegen::model::{Level, Panel};
use inkgen_driver::{
    Display,
    transport::{FourWire, Transport, TwoSelects},
};
use spidev::{SpiModeFlags, Spidev, SpidevOptions};

use super::{
    Watch, Wiring,
    devices::{Busy, Delay, Line, Monitor, Output, Spi},
};
use crate::{Error, Screen, any_panel, screen::LastFault};

/// The default of spidev's `bufsiz`, which is the most that one call may carry.
const SPIDEV_BUFFER_LEN: u16 = 4096;

/// Where the supply was on, raising the pins again at once would make a runt pulse on reset.
const SHORTEST_LOW: Duration = Duration::from_millis(10);

pub fn screen(wiring: &Wiring, clock_hz: u32, panel: &Panel, watch: Watch) -> Result<Screen, Error> {
    let missing = "turn SPI on (on a Raspberry Pi: `sudo raspi-config nonint do_spi 0`, then reboot), or name another \
                   device with --spi";
    let mut spi = Spidev::new(device(&wiring.spi, "spi", missing)?);
    let chip = Chip::open(wiring.gpio.as_deref())?;
    let pins = [("--busy", wiring.busy), ("--dc", wiring.dc), ("--reset", wiring.reset)];
    // No pin is driven until all are known to be free.
    let selects = ["--cs0", "--cs1"].into_iter().zip(wiring.selects_of(panel).into_iter().flatten());
    let power = wiring.power.map(|line| ("--power", line));
    pins.into_iter().chain(power).chain(selects).try_for_each(|pin| chip.check_free(pin))?;

    let options = SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).bits_per_word(8).max_speed_hz(clock_hz).build();
    spi.configure(&options).map_err(|cause| {
        let cure = "--spi takes a spidev device, such as /dev/spidev0.0";
        remedy(&wiring.spi, format!("cannot set SPI mode 0 at {clock_hz} Hz: {cause}"), cure)
    })?;
    let monitor = Arc::new(Monitor {
        busy: chip.take(wiring.busy, None)?,
        high_when_busy: panel.controller.busy == Level::High,
        watch: Mutex::new(watch),
        refresh_timeout: panel.refresh_timeout,
        last_fault: LastFault::default(),
    });
    let outputs = Outputs { chip, wiring, monitor };
    let spi = Spi { device: spi, path: wiring.spi.clone(), monitor: outputs.monitor.clone() };
    let dc = outputs.low(wiring.dc)?;
    match wiring.selects_of(panel) {
        None => outputs.screen(panel, FourWire::new(spi, dc).with_max_transfer(SPIDEV_BUFFER_LEN)),
        Some([first, second]) => {
            outputs.screen(panel, TwoSelects::new(spi, dc, outputs.inactive(first)?, outputs.inactive(second)?))
        }
    }
}

struct Outputs<'a> {
    chip: Chip,
    wiring: &'a Wiring,
    monitor: Arc<Monitor>,
}

impl Outputs<'_> {
    fn low(&self, line: u32) -> Result<Output, Error> {
        Ok(Output(self.chip.take(line, Some(false))?, self.monitor.clone()))
    }

    /// For a line that rests high, unless that would feed a chip with no supply.
    fn inactive(&self, line: u32) -> Result<Output, Error> {
        Ok(Output(self.chip.take(line, Some(self.wiring.power.is_none()))?, self.monitor.clone()))
    }

    fn screen(&self, panel: &Panel, transport: impl Transport + Send + 'static) -> Result<Screen, Error> {
        let (reset, busy) = (self.inactive(self.wiring.reset)?, Busy(self.monitor.clone()));
        let display = Display::new(any_panel(panel), transport, reset, busy, Delay).adjustable();
        let last_fault = Some(self.monitor.last_fault.clone());
        let Some(power) = self.wiring.power else { return Ok(Screen::new(panel, display, last_fault)) };
        let power = self.low(power)?;
        thread::sleep(SHORTEST_LOW);
        Ok(Screen::new(panel, display.with_power_pin(power), last_fault))
    }
}

fn remedy(path: &Path, cause: impl AsRef<str>, cure: &str) -> Error {
    Error::in_file(path, format_args!("{}\n  = help: {cure}", cause.as_ref()))
}

/// Opens a device that members of `group` usually may.
fn device(path: &Path, group: &str, if_missing: &str) -> Result<File, Error> {
    File::options().read(true).write(true).open(path).map_err(|cause| match cause.kind() {
        ErrorKind::NotFound => remedy(path, "there is no such device", if_missing),
        ErrorKind::PermissionDenied => {
            let cure = format!(
                "join the group that `ls -l` shows for it (on a Raspberry Pi: `sudo usermod -aG {group} $USER`), and \
                 log in again"
            );
            remedy(path, "permission denied", &cure)
        }
        _ => Error::in_file(path, format_args!("cannot open it: {cause}")),
    })
}

struct Chip {
    path: PathBuf,
    file: File,
    info: ChipInfo,
}

impl Chip {
    fn open(chosen: Option<&Path>) -> Result<Self, Error> {
        if let Some(path) = chosen {
            return Self::at(path);
        }
        // With a Raspberry Pi 5's early kernels, the first chip is not the header but the processor's own.
        match Self::at(Path::new("/dev/gpiochip4")) {
            Ok(chip) if chip.info.label.as_os_str() == "pinctrl-rp1" => Ok(chip),
            _ => Self::at(Path::new("/dev/gpiochip0")),
        }
    }

    fn at(path: &Path) -> Result<Self, Error> {
        let cure = "name the chip that has the panel's pins with --gpio; `gpiodetect` lists the chips";
        let file = device(path, "gpio", cure)?;
        let info = v2::get_chip_info(&file)
            .map_err(|cause| remedy(path, format!("this is not a GPIO chip: {cause}"), cure))?;
        Ok(Self { path: path.to_owned(), file, info })
    }

    fn check_free(&self, (flag, line): (&str, u32)) -> Result<(), Error> {
        if line >= self.info.num_lines {
            let cause = format!("there is no pin {line}; the chip has {}, counted from 0", self.info.num_lines);
            return Err(remedy(&self.path, cause, &format!("choose another with {flag}, or another chip with --gpio")));
        }
        let info = v2::get_line_info(&self.file, line).map_err(|cause| {
            let cure = "version 2 of the GPIO interface is needed, which came with Linux 5.10";
            remedy(&self.path, format!("cannot ask about pin {line}: {cause}"), cure)
        })?;
        if !info.flags.contains(LineFlags::USED) {
            return Ok(());
        }
        let user = match info.consumer.as_os_str().to_string_lossy() {
            name if name.is_empty() => "the kernel".to_owned(),
            name => format!("`{name}`"),
        };
        let release = if user.starts_with("`spi0") {
            "free it with `dtoverlay=spi0-0cs` in a Raspberry Pi's config.txt and a reboot"
        } else {
            "stop that program or remove its device tree overlay"
        };
        let cure = format!("{release}, or choose another pin with {flag}; `gpioinfo` shows who has each");
        Err(remedy(&self.path, format!("pin {line} is in use by {user}"), &cure))
    }

    /// Requests a line as an input, or as an output that starts at `level`.
    fn take(&self, line: u32, level: Option<bool>) -> Result<Line, Error> {
        let flags = if level.is_some() { LineFlags::OUTPUT } else { LineFlags::INPUT };
        let mut config = LineConfig { flags, ..Default::default() };
        if let Some(high) = level {
            config.add_values(&LineValues::from_slice(&[high]));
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
