//! Taking the devices, with a remedy for each way in which that fails.

use std::{
    fs::File,
    io::ErrorKind,
    path::Path,
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};

use inkgen_codegen::model::{Level, Panel};
use inkgen_driver::{
    Display,
    transport::{FourWire, Transport, TwoSelects},
};
use spidev::{SpiModeFlags, Spidev, SpidevOptions};

use super::{
    Bias, Watch, Wiring,
    devices::{Busy, Delay, Monitor, Output, Spi, Supply},
    gpio::{Chip, Direction},
};
use crate::{Error, Screen, any_panel, screen::LastFault};

/// The default of spidev's `bufsiz`, which is the most that one call may carry.
const SPIDEV_BUFFER_LEN: u16 = 4096;

/// The pin that a Raspberry Pi has for the chip select of `/dev/spidev0.0`.
const HEADER_CE0: u32 = 8;

/// How long the pins stay low after they are taken. If the supply was on, raising them at once would make a runt pulse
/// on reset.
const SHORTEST_LOW: Duration = Duration::from_millis(10);

pub fn screen(wiring: &Wiring, clock_hz: u32, panel: &Panel, watch: Watch) -> Result<Screen, Error> {
    let missing = "turn SPI on (on a Raspberry Pi: `sudo raspi-config nonint do_spi 0`, then reboot), or name another \
                   device with --spi";
    let mut spi = Spidev::new(device(&wiring.spi, "spi", missing)?);
    let chip = Chip::open(wiring.gpio.as_deref())?;
    let has_two_selects = panel.controller.has_two_selects();
    let mut pins = vec![("--busy", wiring.busy), ("--dc", wiring.dc), ("--reset", wiring.reset)];
    pins.extend(wiring.power.map(|line| ("--power", line)));
    let select = if has_two_selects { None } else { plain_select(wiring, &chip, &pins)? };
    pins.extend(select.map(|line| ("--cs", line)));
    pins.extend(["--cs0", "--cs1"].into_iter().zip(wiring.chip_selects).filter(|_| has_two_selects));
    // No pin is driven until all are known to be free.
    pins.into_iter().try_for_each(|(flag, line)| chip.check_free(flag, line))?;

    let options = SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).bits_per_word(8).max_speed_hz(clock_hz).build();
    spi.configure(&options).map_err(|cause| {
        let cure = "--spi takes a spidev device, such as /dev/spidev0.0";
        remedy(&wiring.spi, format!("cannot set SPI mode 0 at {clock_hz} Hz: {cause}"), cure)
    })?;
    let high_when_busy = panel.controller.busy == Level::High;
    let towards_idle = if high_when_busy { Bias::PullDown } else { Bias::PullUp };
    let monitor = Arc::new(Monitor {
        busy: chip.take(wiring.busy, Direction::Input(wiring.busy_bias.unwrap_or(towards_idle)))?,
        high_when_busy,
        watch: Mutex::new(watch),
        refresh_timeout: panel.refresh_timeout,
        last_fault: LastFault::default(),
    });
    let outputs = Outputs { chip, wiring, monitor };
    let select = select.map(|line| outputs.inactive(line)).transpose()?;
    let spi = Spi { device: spi, path: wiring.spi.clone(), select: select.clone(), monitor: outputs.monitor.clone() };
    let dc = outputs.low(wiring.dc)?;
    if has_two_selects {
        let [first, second] = wiring.chip_selects;
        outputs.screen(panel, TwoSelects::new(spi, dc, outputs.inactive(first)?, outputs.inactive(second)?), None)
    } else {
        outputs.screen(panel, FourWire::new(spi, dc).with_max_transfer(SPIDEV_BUFFER_LEN), select)
    }
}

/// The pin to drive as the panel's one chip select, or `None` where the kernel drives it.
fn plain_select(wiring: &Wiring, chip: &Chip, others: &[(&str, u32)]) -> Result<Option<u32>, Error> {
    let is_on_ce0 = chip.is_header()
        && wiring.spi == Path::new(Wiring::USUAL_SPI)
        && others.iter().all(|(_, line)| *line != HEADER_CE0);
    let Some(line) = wiring.chip_select.or(is_on_ce0.then_some(HEADER_CE0)) else { return Ok(None) };
    // The kernel calls the select of spidev0.1 `spi0 CS1`. One that the SPI controller drives by itself has no name.
    let device = wiring.spi.file_name().and_then(|name| name.to_str()?.strip_prefix("spidev")?.split_once('.'));
    let is_spi_device = |user: &str| match device {
        _ if user.is_empty() => is_on_ce0 && line == HEADER_CE0,
        Some((bus, select)) => user == format!("spi{bus} CS{select}") || user == format!("spi{bus}"),
        None => false,
    };
    Ok(chip.user_of("--cs", line)?.is_none_or(|user| !is_spi_device(&user)).then_some(line))
}

struct Outputs<'a> {
    chip: Chip,
    wiring: &'a Wiring,
    monitor: Arc<Monitor>,
}

impl Outputs<'_> {
    fn low(&self, line: u32) -> Result<Output, Error> {
        Ok(Output(Arc::new(self.chip.take(line, Direction::Output { starts_high: false })?), self.monitor.clone()))
    }

    /// Takes a line that is high when inactive. With a power pin it starts low, so that it does not feed a chip that
    /// has no supply.
    fn inactive(&self, line: u32) -> Result<Output, Error> {
        let direction = Direction::Output { starts_high: self.wiring.power.is_none() };
        Ok(Output(Arc::new(self.chip.take(line, direction)?), self.monitor.clone()))
    }

    fn screen(
        &self,
        panel: &Panel,
        transport: impl Transport + Send + 'static,
        select: Option<Output>,
    ) -> Result<Screen, Error> {
        let (reset, busy) = (self.inactive(self.wiring.reset)?, Busy(self.monitor.clone()));
        let display = Display::new(any_panel(panel), transport, reset, busy, Delay).adjustable();
        let last_fault = Some(self.monitor.last_fault.clone());
        let Some(power) = self.wiring.power else { return Ok(Screen::new(panel, display, last_fault)) };
        let power = Supply { power: self.low(power)?, select };
        thread::sleep(SHORTEST_LOW);
        Ok(Screen::new(panel, display.with_power_pin(power), last_fault))
    }
}

pub fn remedy(path: &Path, cause: impl AsRef<str>, cure: &str) -> Error {
    Error::in_file(path, format_args!("{}\n  = help: {cure}", cause.as_ref()))
}

/// Opens a device. If permission is denied, the error suggests joining `group`.
pub fn device(path: &Path, group: &str, if_missing: &str) -> Result<File, Error> {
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
