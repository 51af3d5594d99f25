//! Bytes of a partial update against the size of its window, and the time before a page turns.

use anyhow::{Result, ensure};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use inkgen_bench_sessions::Parts;
use inkgen_driver::generated::panels::{Gdeq0426t82, HinkE075a41, HinkE0154a45};
use inkgen_driver::generated::{Panel, inks};
use inkgen_driver::graphics::{BinaryColor, Frame};
use inkgen_driver::picture::Change;
use inkgen_driver::transport::FourWire;
use inkgen_driver::{Display, Updated, mode};
use inkgen_sim::{Color, Image};

use crate::board::{BYTE_TIME, Board, CLOCK_HZ, TRANSACTION_TIME, is_black};
use crate::limits::Margin;
use crate::report::{Report, Table, grouped, times};

const SIDES: [u32; 4] = [16, 32, 64, 128];

pub fn run() -> Result<Report> {
    let mut report = Report::default();
    let columns: Vec<String> = SIDES.iter().map(|side| format!("{side}x{side}")).collect();
    let columns: Vec<&str> =
        ["Bytes of a partial update"].into_iter().chain(columns.iter().map(String::as_str)).collect();
    let mut table = Table::new(&columns);
    measure("hink-e0154a45", HinkE0154a45, &mut table, &mut report)?;
    measure("hink-e075a41", HinkE075a41, &mut table, &mut report)?;
    report.add(table);
    page_turns(&mut report)?;
    Ok(report)
}

/// The time from the call to the refresh, when nearly all of a page changes.
fn page_turns(report: &mut Report) -> Result<()> {
    let mut table = Table::new(&["A page turn on `gdeq0426t82`", "Ours, ms", "Proven bytes and pauses, ms", "Ratio"]);
    // GxEPD2 sends a chip that is awake the new page. The Open X4 SDK can also send the previous one.
    for (name, sleeps, proven_planes) in [("Awake", false, 1), ("From deep sleep", true, 2)] {
        let board = Board::new(Gdeq0426t82::NAME)?;
        let sim = &board.simulator;
        sim.set_limits(|limits| (limits.spi_clock_hz, limits.transaction_time) = (Some(CLOCK_HZ), TRANSACTION_TIME));
        let [before, after] =
            [0, 1].map(|page| Frame::for_panel(Gdeq0426t82, board.plane(|x, y| !is_black(x + page, y))));
        let (before, after) = (before?, after?);
        let mut display =
            Display::new(Gdeq0426t82, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay());
        display.update(mode::Full, &before)?;
        if sleeps {
            display.sleep()?;
        }
        sim.clear_records();
        let called = sim.elapsed();
        let pending = display.start(mode::Partial, Change::between(&before, &after))?;
        let (ours, pauses) = (sim.elapsed() - called, sim.statistics().delay + sim.statistics().polling);
        display.finish(pending)?;
        ensure!(display.last_update() == Some(Updated::Partial), "the page turn was not partial");
        board.check_no_misuse()?;
        board.traffic(&Image::from_fn(
            board.size,
            |x, y| if is_black(x + 1, y) { Color::Black } else { Color::White },
        ))?;

        let proven = BYTE_TIME * (proven_planes * Gdeq0426t82::FRAME_LEN as u32) + pauses;
        let ratio = ours.div_duration_f64(proven);
        table.row([name.into(), grouped(ours.as_millis() as u64), grouped(proven.as_millis() as u64), times(ratio)]);
        report.hold(format!("page turn, {name}, in percent"), (ratio * 100.0).ceil() as u64, Margin::Count);
    }
    report.add(table);
    Ok(())
}

fn measure<P>(name: &str, panel: P, table: &mut Table, report: &mut Report) -> Result<()>
where
    P: Panel<Inks = inks::BlackWhite>,
    mode::Partial: mode::Mode<P, Color = BinaryColor>,
{
    let bytes = SIDES.iter().map(|&side| update(name, panel, side)).collect::<Result<Vec<u64>>>()?;
    table.row([format!("`{name}`")].into_iter().chain(bytes.iter().copied().map(grouped)));
    for (side, bytes) in SIDES.into_iter().zip(bytes) {
        report.hold(format!("{name}, {side}x{side}"), bytes, Margin::Count);
    }
    Ok(())
}

/// Inverts a square after a full update, and returns the bytes that this took.
fn update<P>(name: &str, panel: P, side: u32) -> Result<u64>
where
    P: Panel<Inks = inks::BlackWhite>,
    mode::Partial: mode::Mode<P, Color = BinaryColor>,
{
    let board = Board::new(name)?;
    let area = Rectangle::new(Point::new(24, 37), Size::new_equal(side));
    let is_black_after = |x: u16, y: u16| is_black(x, y) != area.contains(Point::new(x.into(), y.into()));
    let before = Frame::for_panel(panel, board.plane(|x, y| !is_black(x, y)))?;
    let after = Frame::for_panel(panel, board.plane(|x, y| !is_black_after(x, y)))?;

    let Parts { spi, dc, reset, busy, delay } = board.parts();
    let mut display = Display::new(panel, FourWire::new(spi, dc), reset, busy, delay);
    display.update(mode::Full, &before)?;
    let earlier = board.simulator.statistics().bytes;
    display.update(mode::Partial, Change::new(&before, &after, area))?;
    board.check_no_misuse()?;
    let expected = Image::from_fn(board.size, |x, y| if is_black_after(x, y) { Color::Black } else { Color::White });
    Ok(board.traffic(&expected)?.bytes - earlier)
}
