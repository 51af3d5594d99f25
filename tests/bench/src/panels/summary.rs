//! The median and the worst of each figure, beside the best peer on each panel.

use anyhow::{Context, Result};

use super::{Contest, Cost};
use crate::limits::Margin;
use crate::profile::Part;
use crate::report::{Report, Table, grouped, times};

type Figure = fn(&Cost) -> u64;

struct Row {
    name: &'static str,
    figure: Figure,
    /// What our figure is set beside, on the panels that have it.
    other: fn(&Contest, Figure) -> Option<u64>,
    margin: Margin,
}

impl Contest {
    fn best(&self, figure: Figure, counts: impl Fn(&Cost) -> bool) -> Option<u64> {
        self.peers.iter().filter(|peer| counts(peer)).map(figure).min()
    }

    fn best_of_all(&self, figure: Figure) -> Option<u64> {
        self.best(figure, |_| true)
    }
}

fn awake(cost: &Cost) -> u64 {
    cost.traffic.awake().as_millis() as u64
}

const ROWS: [Row; 7] = [
    Row {
        name: "Flash, peers with deadlines",
        figure: |cost| cost.flash,
        other: |contest, figure| contest.best(figure, |peer| peer.driver.has_deadlines()),
        margin: Margin::Compiler,
    },
    Row {
        name: "Flash, peers with none",
        figure: |cost| cost.flash,
        other: |contest, figure| contest.best(figure, |peer| !peer.driver.has_deadlines()),
        margin: Margin::Compiler,
    },
    Row { name: "Bytes", figure: |cost| cost.traffic.bytes, other: Contest::best_of_all, margin: Margin::Count },
    Row {
        name: "Transactions",
        figure: |cost| cost.traffic.transactions,
        other: Contest::best_of_all,
        margin: Margin::Count,
    },
    Row { name: "Awake, ms", figure: awake, other: Contest::best_of_all, margin: Margin::Count },
    Row {
        name: "Awake, peers with our planes",
        figure: awake,
        other: |contest, figure| contest.best(figure, |peer| peer.planes == contest.ours.planes),
        margin: Margin::Count,
    },
    Row {
        name: "Awake, beside our bytes and delays",
        figure: awake,
        other: |contest, _| Some(contest.ours.traffic.bytes_and_delays().as_millis() as u64),
        margin: Margin::Count,
    },
];

struct Comparison {
    panel: &'static str,
    ours: u64,
    other: u64,
}

impl Comparison {
    fn ratio(&self) -> f64 {
        self.ours as f64 / self.other as f64
    }
}

/// Of an even number, the higher of the middle two.
fn median(figures: impl Iterator<Item = u64>) -> u64 {
    let mut figures: Vec<u64> = figures.collect();
    figures.sort_unstable();
    figures[figures.len() / 2]
}

pub fn add(contests: &[Contest], report: &mut Report) -> Result<()> {
    let mut table = Table::new(&["Figure", "Panels", "Our median", "Other's median", "Median ratio", "Worst", "On"]);
    for Row { name, figure, other, margin } in ROWS {
        let compare = |contest: &Contest| {
            Some(Comparison { panel: contest.panel, ours: figure(&contest.ours), other: other(contest, figure)? })
        };
        let mut all: Vec<Comparison> = contests.iter().filter_map(compare).collect();
        all.sort_by(|one, other| one.ratio().total_cmp(&other.ratio()));
        let worst = all.last().with_context(|| format!("no panel has a figure for {name}"))?;
        let (ours, others) = (median(all.iter().map(|each| each.ours)), median(all.iter().map(|each| each.other)));
        let counts = [all.len() as u64, ours, others].map(grouped);
        let ratios = [&all[all.len() / 2], worst].map(|each| times(each.ratio()));
        let place = format!("{}: {} to {}", worst.panel, grouped(worst.ours), grouped(worst.other));
        table.row([name.into()].into_iter().chain(counts).chain(ratios).chain([place]));
        report.hold(format!("{name}, median"), ours, margin);
        report.hold(format!("{name}, largest"), all.iter().map(|each| each.ours).fold(0, u64::max), margin);
        report.hold(format!("{name}, worst in percent"), (worst.ratio() * 100.0).ceil() as u64, margin);
    }
    report.add(table);
    report.add(interpreter_alone(contests));
    report.add_detail(slower_with_our_planes(contests));
    Ok(())
}

/// Our flash without deadlines, state or conversion of pixels, beside the smallest peer's whole.
fn interpreter_alone(contests: &[Contest]) -> String {
    let ratios = contests.iter().filter_map(|contest| {
        let least: u64 =
            [Part::Data, Part::Bus, Part::Sequences].map(|part| contest.ours.profile.of(part)).iter().sum();
        Some(least as f64 / contest.best_of_all(|cost| cost.flash)? as f64)
    });
    let mut ratios: Vec<f64> = ratios.collect();
    ratios.sort_by(f64::total_cmp);
    let larger = ratios.iter().filter(|ratio| **ratio > 1.0).count();
    format!(
        "Our interpreter, bus and constants alone outweigh the smallest peer on {larger} of {} panels, by a median of {}.",
        ratios.len(),
        times(ratios[ratios.len() / 2])
    )
}

/// Where a peer with our planes is awake for less time, and how much of ours no transaction accounts for.
fn slower_with_our_planes(contests: &[Contest]) -> Table {
    let mut table =
        Table::new(&["Awake longer than a peer with our planes", "Ours, ms", "Our bytes and delays alone", "Peer's"]);
    for contest @ Contest { panel, ours, .. } in contests {
        let best = contest.best(awake, |peer| peer.planes == ours.planes);
        if let Some(peer) = best.filter(|&peer| peer <= awake(ours)) {
            let figures = [awake(ours), ours.traffic.bytes_and_delays().as_millis() as u64, peer];
            table.row([panel.to_string()].into_iter().chain(figures.map(grouped)));
        }
    }
    table
}
