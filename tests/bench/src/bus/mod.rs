//! Bus traffic for wake, one frame, refresh and sleep, counted on the simulator.

mod board;
mod partial;

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use embedded_graphics::prelude::*;
use epd_waveshare_async::epd7in5_v2::{Epd7In5V2, RefreshMode};
use epd_waveshare_async::{DisplaySimple, Sleep, buffer::BinaryBuffer};
use inkgen_driver::generated::panels::{Gdey075t7, HinkE075a41, HinkE0154a45, Tse0154a44};
use inkgen_sim::{Color, Statistics};

use self::board::{AsyncWiring, Board};
use crate::report::{Goal, Report, Table, grouped};

type Session = fn(&Board) -> Option<()>;

/// One panel with the drivers that can run it. inkgen is the first.
struct Contest {
    panel: &'static str,
    picture: fn(u16, u16) -> Color,
    /// The planes that must be sent; docs/performance.md says why.
    planes: u64,
    drivers: &'static [(&'static str, Session)],
}

/// A byte at 4 MHz, and what a HAL spends on each transaction.
const BYTE_TIME: Duration = Duration::from_micros(2);
const TRANSACTION_TIME: Duration = Duration::from_micros(20);

const CONTESTS: [Contest; 4] = [
    Contest {
        panel: "hink-e0154a45",
        picture: two_colors,
        planes: 2,
        drivers: &[
            ("inkgen", |board| board.parts().inkgen(HinkE0154a45, &white_plane(board))),
            ("epdsi", |board| board.parts().epdsi_ssd1681(&white_plane(board), None)),
            ("epdsi", |board| board.parts().epdsi_ssd1681(&white_plane(board), Some(&white_plane(board)))),
            ("epd-waveshare", |board| board.parts().waveshare_ssd1681(&white_plane(board))),
        ],
    },
    Contest {
        panel: "tse0154a44",
        picture: three_colors,
        planes: 2,
        drivers: &[
            ("inkgen", |board| board.parts().inkgen(Tse0154a44, &[white_plane(board), red_plane(board)].concat())),
            ("epdsi", |board| board.parts().epdsi_ssd1681(&white_plane(board), Some(&red_plane(board)))),
        ],
    },
    Contest {
        panel: "hink-e075a41",
        picture: two_colors,
        planes: 2,
        drivers: &[
            ("inkgen", |board| board.parts().inkgen(HinkE075a41, &white_plane(board))),
            ("epd-waveshare", |board| board.parts().waveshare_uc8179(&board.plane(is_black))),
            ("epd-waveshare-async", waveshare_async),
        ],
    },
    Contest {
        panel: "gdey075t7",
        picture: two_colors,
        planes: 2,
        drivers: &[
            ("inkgen", |board| board.parts().inkgen(Gdey075t7, &white_plane(board))),
            ("epd-waveshare", |board| board.parts().waveshare_uc8179(&board.plane(is_black))),
            ("epd-waveshare-async", waveshare_async),
        ],
    },
];

/// A pattern with no symmetry.
fn is_black(x: u16, y: u16) -> bool {
    (u32::from(x).pow(2) + 3 * u32::from(y).pow(2) + u32::from(x)) % 23 < 9
}

fn two_colors(x: u16, y: u16) -> Color {
    if is_black(x, y) { Color::Black } else { Color::White }
}

fn three_colors(x: u16, y: u16) -> Color {
    if !is_black(x, y) && x > 2 * y { Color::Red } else { two_colors(x, y) }
}

fn white_plane(board: &Board) -> Vec<u8> {
    board.plane(|x, y| !is_black(x, y))
}

fn red_plane(board: &Board) -> Vec<u8> {
    board.plane(|x, y| three_colors(x, y) == Color::Red)
}

fn waveshare_async(board: &Board) -> Option<()> {
    let mut buffer = BinaryBuffer::<48_000>::new(Size::new(800, 480));
    let pixels = buffer.bounding_box().points().map(|at| Pixel(at, (!is_black(at.x as u16, at.y as u16)).into()));
    let Ok(()) = buffer.draw_iter(pixels);
    let spi = &mut board.simulator.spi();
    inkgen_sim::block_on(async {
        let mut driver = Epd7In5V2::new(AsyncWiring::new(&board.simulator)).init(spi, RefreshMode::Full).await.ok()?;
        driver.display_framebuffer(spi, &buffer).await.ok()?;
        driver.sleep(spi).await.ok().map(drop)
    })
}

impl Contest {
    /// The bytes in a plane, and each driver's traffic. Every picture must be right, and ours must draw no complaint.
    fn run(&self) -> Result<(u64, Vec<Statistics>)> {
        let traffic = self.drivers.iter().enumerate().map(|(index, (driver, session))| {
            let context = || format!("{driver} on {}", self.panel);
            let board = Board::new(self.panel)?;
            session(&board).with_context(|| format!("{} reported an error", context()))?;
            let misuse = board.simulator.misuse();
            ensure!(index > 0 || misuse.is_empty(), "{} misused the chip: {misuse:?}", context());
            board.traffic(self.picture).with_context(context)
        });
        Ok((Board::new(self.panel)?.plane_len(), traffic.collect::<Result<_>>()?))
    }
}

/// Checks the pictures of the sessions whose code size is measured.
pub fn check_sized_sessions() -> Result<()> {
    CONTESTS.iter().try_for_each(|contest| contest.run().map(drop))
}

/// The time outside waits for BUSY.
fn awake(traffic: &Statistics) -> Duration {
    BYTE_TIME * traffic.bytes as u32 + TRANSACTION_TIME * traffic.transactions as u32 + traffic.delay
}

pub fn run() -> Result<Report> {
    let mut report = Report::default();
    let mut table = Table::new(&["Panel", "Driver", "Planes", "Bytes", "Transactions", "Fixed delay, ms", "Awake, ms"]);
    for contest in &CONTESTS {
        let (plane_len, traffic) = contest.run()?;
        let panel = format!("`{}`", contest.panel);
        let planes = |traffic: &Statistics| traffic.bytes / plane_len;
        let delay = |traffic: &Statistics| traffic.delay.as_millis() as u64;
        for ((driver, _), traffic) in contest.drivers.iter().zip(&traffic) {
            let counts = [
                planes(traffic),
                traffic.bytes,
                traffic.transactions,
                delay(traffic),
                awake(traffic).as_millis() as u64,
            ];
            table.row([panel.clone(), driver.to_string()].into_iter().chain(counts.map(grouped)));
        }
        let (ours, peers) = traffic.split_first().context("a contest has no drivers")?;
        let needed = (contest.planes * plane_len) as f64;
        report.ratio(format!("Bytes, {panel}"), Goal::AtMostTimes(1.01), ours.bytes as f64, needed, "the planes");
        let alike = peers.iter().filter(|peer| planes(peer) == contest.planes);
        let shortest = alike.map(awake).min().context("no peer sends the same planes")?.as_secs_f64();
        let (work, time) = (format!("Time awake, {panel}"), awake(ours).as_secs_f64());
        report.ratio(&work, Goal::AtMostTimes(1.0), time, shortest, "the best peer");
        let needed = (BYTE_TIME * ours.bytes as u32 + ours.delay).as_secs_f64();
        report.ratio(&work, Goal::AtMostTimes(1.15), time, needed, "its bytes and pauses");
        let least = peers.iter().map(delay).fold(u64::MAX, u64::min) as f64;
        report.ratio(
            format!("Fixed delay, {panel}"),
            Goal::AtMostTimes(0.5),
            delay(ours) as f64,
            least,
            "the best peer",
        );
    }
    report.add(table);
    partial::run(&mut report)?;
    Ok(report)
}
