//! Flash and traffic for wake, one frame, refresh and sleep, on every panel that a peer drives.

mod pairs;
mod picture;
mod summary;

use anyhow::{Context, Result, anyhow, ensure};

pub use self::pairs::Driver;
use self::pairs::{PAIRS, Session};
use self::picture::Picture;
use crate::board::{self, Board, Traffic};
use crate::firmware::{Programs, Source};
use crate::flash;
use crate::report::{Report, Table, grouped};

/// What one driver's session cost.
#[derive(Clone, Copy)]
struct Cost {
    driver: Driver,
    flash: u64,
    traffic: Traffic,
    /// Whole bits sent for each pixel: the number of planes, where pixels are not packed.
    planes: u64,
}

/// One panel, with the peers that showed the right picture on it.
struct Contest {
    panel: &'static str,
    ours: Cost,
    peers: Vec<Cost>,
}

pub fn run() -> Result<Report> {
    let baseline = flash::baseline()?;
    let sources = PAIRS.iter().map(|(panel, sessions)| sources(panel, sessions)).collect::<Result<Vec<_>>>()?;
    let programs = Programs::from_sources(&sources.into_iter().flatten().collect::<Vec<_>>(), &[])?;

    let (mut contests, mut left_out) = (Vec::new(), Vec::new());
    for &(panel, sessions) in PAIRS {
        let spec = board::panel(panel)?;
        let picture = Picture::new(spec)?;
        let plane_len = u64::from(spec.size.width.div_ceil(8)) * u64::from(spec.size.height);
        let mut costs = Vec::new();
        for session in sessions {
            let (driver, linked) = (session.driver, programs.inspect(&program_name(panel, session)?)?);
            let traffic = if driver == Driver::Inkgen {
                ensure!(!linked.can_panic_or_format(), "inkgen links panic or formatting code for {panel}");
                Ok(our_traffic(panel, session, &picture).with_context(|| format!("inkgen on {panel}"))?)
            } else {
                peer_traffic(panel, session, &picture)
            };
            match traffic {
                Ok(traffic) => {
                    let (flash, planes) = (linked.flash - baseline, traffic.bytes / plane_len);
                    costs.push(Cost { driver, flash, traffic, planes });
                }
                Err(reason) => left_out.push((driver, panel, reason)),
            }
        }
        contests.push(Contest { panel, ours: costs.remove(0), peers: costs });
    }

    let mut report = Report::default();
    report.add_detail(every_cost(&contests));
    for (driver, panel, reason) in &left_out {
        report.add_detail(format!("{} on {panel}: {reason}", driver.name()));
    }
    report.add(format!("Flash is in bytes above a baseline of {baseline}, with {}.", programs.rust_version));
    summary::add(&contests, &mut report)?;
    let names: String = left_out.iter().map(|(driver, panel, _)| format!("\n- {} on {panel}", driver.name())).collect();
    report.add(format!("Left out, for a wrong picture or a hang on the simulator:\n{names}"));
    Ok(report)
}

/// Builds only this panel's programs, and lists what is in each.
pub fn print_symbols(name: &str) -> Result<()> {
    let wanted = &board::panel(name)?.name;
    let pair = PAIRS.iter().find(|(panel, _)| board::panel(panel).is_ok_and(|panel| panel.name == *wanted));
    let (panel, sessions) = pair.with_context(|| format!("no peer drives {name}"))?;
    let sources = sources(panel, sessions)?;
    let programs = Programs::from_sources(&sources, &[])?;
    for Source { name, .. } in &sources {
        println!("{}: {} bytes, baseline included", programs.path(name).display(), programs.inspect(name)?.flash);
        programs.symbols(name)?.iter().for_each(|(size, symbol)| println!("{size:6} {symbol}"));
    }
    Ok(())
}

fn program_name(panel: &str, session: &Session) -> Result<String> {
    Ok(format!("{}-{}", board::panel(panel)?.name, session.driver.name()))
}

fn sources(panel: &str, sessions: &[Session]) -> Result<Vec<Source>> {
    let len = Picture::new(board::panel(panel)?)?.frame().len();
    let source = |session: &Session| {
        let items = format!("program!({{ let (parts, frame) = (BOARD, frame::<{len}>()); {} }});", session.source);
        Ok(Source { name: program_name(panel, session)?, items })
    };
    sessions.iter().map(source).collect()
}

fn our_traffic(panel: &str, session: &Session, picture: &Picture) -> Result<Traffic> {
    let board = Board::new(panel)?;
    (session.run)(board.parts(), &picture.frame()).context("reported an error")?;
    board.check_no_misuse()?;
    board.traffic(&picture.image)
}

/// The traffic with the first polarity that gives the right picture.
fn peer_traffic(panel: &str, session: &Session, picture: &Picture) -> Result<Traffic> {
    let mut reasons = Vec::new();
    for frame in picture.polarities() {
        let board = Board::lenient(panel)?;
        let result = (session.run)(board.parts(), &frame).context("reported an error");
        match result.and_then(|()| board.traffic(&picture.image)) {
            Ok(traffic) => return Ok(traffic),
            Err(reason) => reasons.push(match board.simulator.misuse().first() {
                Some(misuse) => format!("{reason} ({misuse})"),
                None => reason.to_string(),
            }),
        }
    }
    reasons.dedup();
    Err(anyhow!(reasons.join("; or ")))
}

fn every_cost(contests: &[Contest]) -> Table {
    let mut table =
        Table::new(&["Panel", "Driver", "Flash", "Planes", "Bytes", "Transactions", "Fixed delay, ms", "Awake, ms"]);
    for Contest { panel, ours, peers } in contests {
        for &Cost { driver, flash, traffic, planes } in [ours].into_iter().chain(peers) {
            let [delay, awake] = [traffic.delay, traffic.awake()].map(|time| time.as_millis() as u64);
            let figures = [flash, planes, traffic.bytes, traffic.transactions, delay, awake];
            table.row([panel.to_string(), driver.name().into()].into_iter().chain(figures.map(grouped)));
        }
    }
    table
}
