//! Flash and traffic for wake, one frame, refresh and sleep, on every panel that a peer drives.

mod pairs;
mod picture;
mod second_build;
mod summary;

use anyhow::{Context, Result, anyhow, ensure};

pub use self::pairs::Driver;
use self::pairs::{PAIRS, Pair, Session};
use self::picture::Picture;
use crate::board::{self, Board, Traffic};
use crate::firmware::{Programs, Source};
use crate::flash;
use crate::profile::{self, Profile};
use crate::report::{Report, Table, grouped};

/// What one driver's session cost.
struct Cost {
    driver: Driver,
    flash: u64,
    profile: Profile,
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
    let programs = build(PAIRS)?;

    let (mut contests, mut left_out) = (Vec::new(), Vec::new());
    for &(panel, sessions) in PAIRS {
        let spec = board::panel(panel)?;
        let picture = Picture::new(spec)?;
        let plane_len = u64::from(spec.size.width.div_ceil(8)) * u64::from(spec.size.height);
        let mut costs = Vec::new();
        for session in sessions {
            let (driver, name) = (session.driver, program_name(panel, session)?);
            let linked = programs.inspect(&name)?;
            let traffic = if driver == Driver::Inkgen {
                ensure!(!linked.can_panic_or_format(), "inkgen links panic or formatting code for {panel}");
                Ok(our_traffic(panel, session, &picture).with_context(|| format!("inkgen on {panel}"))?)
            } else if panel == second_build::PANEL {
                second_build::traffic()?.map_err(anyhow::Error::msg)
            } else {
                peer_traffic(panel, session, &picture)
            };
            match traffic {
                Ok(traffic) => {
                    let (flash, planes) = (linked.flash - baseline, traffic.bytes / plane_len);
                    let profile = Profile::new(&programs, &name, baseline)?;
                    costs.push(Cost { driver, flash, profile, traffic, planes });
                }
                Err(reason) => left_out.push((driver, panel, reason)),
            }
        }
        contests.push(Contest { panel, ours: costs.remove(0), peers: costs });
    }

    let mut report = Report::default();
    report.add_detail(every_cost(&contests));
    report.add_detail(every_profile(&contests));
    for (driver, panel, reason) in &left_out {
        report.add_detail(format!("{} on {panel}: {reason}", driver.name()));
    }
    report.add(format!("Flash is in bytes above a baseline of {baseline}, with {}.", programs.rust_version));
    summary::add(&contests, &mut report)?;
    let names: Vec<_> = left_out.iter().map(|(driver, panel, _)| format!("{} on {panel}", driver.name())).collect();
    report.add(format!("Left out, for a wrong picture or a hang on the simulator:\n{}.", names.join(", ")));
    Ok(report)
}

/// Builds only this panel's programs, and lists what is in each.
pub fn print_profiles(name: &str) -> Result<()> {
    let pair @ (panel, sessions) = pair_for(name)?;
    let programs = build(&[pair])?;
    for session in sessions {
        let name = program_name(panel, session)?;
        println!("{name}: {} bytes, baseline included", programs.inspect(&name)?.flash);
        for (file, bytes) in profile::by_file(&programs.path(&name))? {
            println!("{bytes:6} {}", if file.is_empty() { "constants" } else { &file });
        }
    }
    Ok(())
}

pub fn print_second_build() -> Result<()> {
    ensure!(cfg!(feature = "epd2in13-v2"), "this is not the second build");
    let (panel, sessions) = pair_for(second_build::PANEL)?;
    second_build::print(peer_traffic(panel, &sessions[1], &Picture::new(board::panel(panel)?)?));
    Ok(())
}

fn pair_for(name: &str) -> Result<Pair> {
    let wanted = &board::panel(name)?.name;
    let pair = PAIRS.iter().find(|(panel, _)| board::panel(panel).is_ok_and(|panel| panel.name == *wanted));
    pair.copied().with_context(|| format!("no peer drives {name}"))
}

fn build(pairs: &[Pair]) -> Result<Programs> {
    let (mut usual, mut apart) = (Vec::new(), Vec::new());
    for &(panel, sessions) in pairs {
        if panel == second_build::PANEL { &mut apart } else { &mut usual }.extend(sources(panel, sessions)?);
    }
    if !apart.is_empty() {
        Programs::from_sources(&apart, &second_build::ARGUMENTS)?;
    }
    Programs::from_sources(&usual, &[])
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
        for &Cost { driver, flash, traffic, planes, .. } in [ours].into_iter().chain(peers) {
            let [delay, awake] = [traffic.delay, traffic.awake()].map(|time| time.as_millis() as u64);
            let figures = [flash, planes, traffic.bytes, traffic.transactions, delay, awake];
            table.row([panel.to_string(), driver.name().into()].into_iter().chain(figures.map(grouped)));
        }
    }
    table
}

fn every_profile(contests: &[Contest]) -> Table {
    let rows = contests.iter().flat_map(|Contest { panel, ours, peers }| {
        [ours].into_iter().chain(peers).map(|cost| (*panel, cost.driver.name(), &cost.profile))
    });
    profile::table(&rows.collect::<Vec<_>>())
}
