//! A clock with each driver: its flash and RAM on Cortex-M0, and the traffic of one minute on the simulator.

use anyhow::{Context, Result, bail, ensure};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::prelude::*;
use inkgen_bench_sessions::Parts;
use inkgen_bench_sessions::clock::{DIGITS, draw_time};
use inkgen_driver::graphics::{AnyFrame, Format, Frame};
use inkgen_driver::picture::Window;
use inkgen_driver::{AnyPanel, Display, SavedState, Updated, mode::Partial, panels, transport::FourWire};
use inkgen_sim::{Color, Image, block_on};

use crate::board::{self, Board, SimulatedParts, Traffic};
use crate::emulator;
use crate::firmware::{Programs, Source};
use crate::limits::Margin;
use crate::panels::Driver;
use crate::profile::{self, Profile};
use crate::report::{Report, Table, grouped};

/// The first is a full update. The last is the one that is counted.
const MINUTES: [u16; 3] = [598, 599, 600];
const WITH_FRAME: &str = "Waveshare 2.9 V2";
const WITH_BANDS: &str = "gdey0266t90";
const CLOCK_FEATURE: &str = "--features=inkgen-bench-sessions/clock";
const ASYNC_EPDSI: [&str; 3] = [CLOCK_FEATURE, "--no-default-features", "--features=inkgen-bench-sessions/epd2in13-v3"];

type Run = fn(SimulatedParts, &mut dyn Iterator<Item = u16>) -> Option<()>;

struct Clock {
    panel: &'static str,
    driver: Driver,
    /// The method of `Parts`.
    name: &'static str,
    is_async: bool,
    /// `None` for epdsi's async form, which cannot be in one program with its blocking one.
    run: Option<Run>,
}

macro_rules! clock {
    ($panel:ident, $driver:ident, $name:ident) => {
        Clock::new($panel, Driver::$driver, stringify!($name), false, Some(|parts, minutes| parts.$name(minutes)))
    };
    ($panel:ident, $driver:ident, async $name:ident) => {
        Clock::new(
            $panel,
            Driver::$driver,
            stringify!($name),
            true,
            Some(|parts, minutes| block_on(parts.$name(minutes))),
        )
    };
}

const CLOCKS: [Clock; 8] = [
    clock!(WITH_FRAME, Inkgen, inkgen_clock),
    clock!(WITH_FRAME, Waveshare, waveshare_clock),
    clock!(WITH_FRAME, Inkgen, async inkgen_async_clock),
    clock!(WITH_FRAME, WaveshareAsync, async waveshare_async_clock),
    clock!(WITH_BANDS, Inkgen, inkgen_band_clock),
    clock!(WITH_BANDS, Epdsi, epdsi_clock),
    clock!(WITH_BANDS, Inkgen, async inkgen_async_band_clock),
    Clock::new(WITH_BANDS, Driver::Epdsi, "epdsi_async_clock", true, None),
];

impl Clock {
    const fn new(panel: &'static str, driver: Driver, name: &'static str, is_async: bool, run: Option<Run>) -> Self {
        Self { panel, driver, name, is_async, run }
    }

    fn source(&self) -> Source {
        let call = format!("emulated::BOARD.{}(emulated::minutes())", self.name);
        let body = if self.is_async { format!("emulated::block_on({call})") } else { call };
        Source { name: self.name.into(), items: format!("emulated!({body});") }
    }

    /// The traffic of the last minute. The picture is checked after each.
    fn traffic(&self, run: Run) -> Result<Traffic> {
        let is_ours = self.driver == Driver::Inkgen;
        let board = if is_ours { Board::new(self.panel) } else { Board::lenient(self.panel) }?;
        let mut totals = Vec::new();
        let mut minutes = (0..=MINUTES.len()).filter_map(|index| {
            totals.extend(index.checked_sub(1).map(|shown| check(&board, MINUTES[shown])));
            MINUTES.get(index).copied()
        });
        run(board.parts(), &mut minutes).context("reported an error")?;
        if is_ours {
            board.check_no_misuse()?;
        }
        let [_, before, after] = totals.into_iter().collect::<Result<Vec<_>>>()?[..] else {
            bail!("did not show every minute");
        };
        Ok(after.since(before))
    }
}

/// The traffic so far, provided that the panel shows `minute` and is asleep.
fn check(board: &Board, minute: u16) -> Result<Traffic> {
    let (width, height) = (board.size.width, board.size.height);
    let mut frame = Frame::new(vec![0xFF; Format::BlackWhite.buffer_len(width, height)], width, height)?;
    draw_time(&mut frame, minute, BinaryColor::On, BinaryColor::Off);
    let is_ink = |x: u16, y: u16| frame.pixel(Point::new(x.into(), y.into())) == Some(BinaryColor::On);
    let traffic =
        board.traffic(&Image::from_fn(board.size, |x, y| if is_ink(x, y) { Color::Black } else { Color::White }))?;
    ensure!(board.simulator.is_asleep(), "left the panel awake");
    Ok(traffic)
}

pub fn run() -> Result<Report> {
    let sources =
        |is_simulated| CLOCKS.iter().filter(move |clock| clock.run.is_some() == is_simulated).map(Clock::source);
    let baseline = Source { name: "no_clock".into(), items: "emulated!(Some(()));".into() };
    Programs::from_sources(&sources(false).collect::<Vec<_>>(), &ASYNC_EPDSI)?;
    let programs = Programs::from_sources(&sources(true).chain([baseline]).collect::<Vec<_>>(), &[CLOCK_FEATURE])?;
    let baseline = programs.inspect("no_clock")?.flash;

    let (mut report, mut profiles) = (Report::default(), Vec::new());
    let mut table = Table::new(&["Clock", "Driver", "Flash", "RAM", "Future", "Bytes", "Awake, ms"]);
    for clock in &CLOCKS {
        let context = || format!("{} on {}", clock.name, clock.panel);
        let flash = programs.inspect(clock.name)?.flash - baseline;
        let memory = emulator::memory(&programs.path(clock.name)).with_context(context)?;
        let traffic = clock.run.map(|run| clock.traffic(run)).transpose().with_context(context)?;
        let buffer = if clock.panel == WITH_FRAME { "Frame" } else { "Bands" };
        let kind = format!("{buffer}, {}", if clock.is_async { "async" } else { "blocking" });
        let figures = [
            ("flash", Some(flash), Margin::Compiler),
            ("RAM", Some(memory.ram), Margin::Compiler),
            ("future", clock.is_async.then_some(memory.future), Margin::Compiler),
            ("bytes", traffic.map(|traffic| traffic.bytes), Margin::Count),
            ("awake", traffic.map(|traffic| traffic.awake().as_millis() as u64), Margin::Count),
        ];
        let cells = figures.map(|(_, figure, _)| figure.map(grouped).unwrap_or_default());
        table.row([kind.clone(), clock.driver.name().into()].into_iter().chain(cells));
        if !clock.is_async {
            profiles.push((buffer, clock.driver.name(), Profile::new(&programs, clock.name, baseline)?));
        }
        for (name, figure, margin) in figures {
            if let (Driver::Inkgen, Some(figure)) = (clock.driver, figure) {
                report.hold(format!("{kind}, {name}"), figure, margin);
            }
        }
    }
    report.add(table);
    report.add_detail(profile::table(
        &profiles.iter().map(|(kind, driver, profile)| (*kind, *driver, profile)).collect::<Vec<_>>(),
    ));
    restarts(&mut report)?;
    Ok(report)
}

/// What restarting the MCU for each minute adds, on every panel that can stay partial through deep sleep.
fn restarts(report: &mut Report) -> Result<()> {
    let mut added = Vec::new();
    for panel in panels::all().iter().copied().filter(|panel| panel.offers(Partial)) {
        let spec = board::panel(panel.name())?;
        if spec.sleep_keeps_ram && spec.colors.palette().len() == 2 {
            let [awake, restarted] = [false, true].map(|restarts| last_minute(panel, restarts).context(panel.name()));
            added.push(restarted?.bytes.saturating_sub(awake?.bytes));
        }
    }
    let most = added.iter().copied().max().context("no panel keeps its RAM")?;
    report.add(format!(
        "On the {} black-white panels that offer `Partial` and keep their RAM in deep sleep, restarting the MCU for\n\
         each minute, with `save_state` and `load_state`, adds at most {most} bytes to an update.",
        added.len()
    ));
    report.hold("bytes added by a restart", most, Margin::None);
    Ok(())
}

fn last_minute(panel: AnyPanel, restarts: bool) -> Result<Traffic> {
    let board = Board::new(panel.name())?;
    let boot = || {
        let Parts { spi, dc, reset, busy, delay } = board.parts();
        Display::new(panel, FourWire::new(spi, dc), reset, busy, delay)
    };
    let mut memory = vec![0; Format::BlackWhite.buffer_len(panel.width(), panel.height())];
    let (mut display, mut frame, mut totals) = (boot(), AnyFrame::blank(panel, &mut memory)?, Vec::new());
    for minute in MINUTES {
        if restarts {
            let mut saved = SavedState::default();
            display.save_state(&mut saved);
            board.simulator.restart_mcu();
            display = boot();
            display.load_state(&mut saved)?;
        }
        draw_time(&mut frame, minute, Rgb888::BLACK, Rgb888::WHITE);
        let window = display.widen(DIGITS, Default::default()).context("the digits are off the panel")?;
        display.update(Partial, Window::new(&frame, window))?;
        ensure!(totals.is_empty() || display.last_update() == Some(Updated::Partial), "an update was not partial");
        display.sleep()?;
        totals.push(check(&board, minute)?);
    }
    board.check_no_misuse()?;
    Ok(totals[2].since(totals[1]))
}
