//! Instructions to draw on 800x480, counted by callgrind.

use std::process::Command;

use anyhow::{Context, Result, ensure};
use inkgen_bench_drawing::{CORRECT, Case, MEASURED, ROTATIONS, Rotation, Subject, Workload, cases};

use crate::report::{Report, Table, grouped};
use crate::tools;

const PEERS: [Subject; 3] = [Subject::Waveshare, Subject::WaveshareAsync, Subject::Epdsi];

/// The instructions of each case, or `None` where its picture was wrong.
struct Counts(Vec<(Case, Option<u64>)>);

pub fn run() -> Result<Report> {
    let counts = count()?;
    let mut report = Report::default();
    report.add(format!("Instructions, with {} on {}:", tools::rust_version("rustc")?, std::env::consts::ARCH));
    whole_frames(&counts, &mut report)?;
    bands(&counts, &mut report)?;
    Ok(report)
}

fn count() -> Result<Counts> {
    let build = ["build", "--release", "--package", "inkgen-bench-drawing", "--target-dir"];
    tools::run(tools::cargo(tools::bench()).args(build).arg(tools::target()))?;
    let folder = tools::scratch("callgrind")?;
    let verdicts = tools::run(
        Command::new("valgrind")
            .current_dir(&folder)
            .args(["--tool=callgrind", "--callgrind-out-file=case", "--dump-instr=yes"])
            .args([format!("--toggle-collect={MEASURED}"), format!("--dump-after={MEASURED}")])
            .arg(tools::target().join("release/inkgen-bench-drawing")),
    )?;
    ensure!(verdicts.lines().count() == cases().len(), "not every case was drawn");
    let counts = cases().into_iter().zip(verdicts.lines()).zip(1..).map(|((case, verdict), number)| {
        let dump = std::fs::read_to_string(folder.join(format!("case.{number}")))?;
        let total = dump.lines().find_map(|line| line.strip_prefix("totals: ")).context("a dump has no total")?;
        let is_ours = matches!(case.subject, Subject::Inkgen | Subject::InkgenBands);
        ensure!(verdict == CORRECT || !is_ours, "inkgen drew the wrong picture for {case:?}");
        Ok((case, (verdict == CORRECT).then_some(total.parse()?)))
    });
    Ok(Counts(counts.collect::<Result<_>>()?))
}

impl Counts {
    fn get(&self, workload: Workload, subject: Subject, rotation: Rotation) -> Option<u64> {
        self.0.iter().find(|(case, _)| *case == Case { workload, subject, rotation })?.1
    }

    fn correct(&self, workload: Workload, subject: Subject, rotation: Rotation) -> Result<f64> {
        let count = self.get(workload, subject, rotation);
        Ok(count.with_context(|| format!("{subject:?} drew {workload:?} wrongly at {rotation:?}"))? as f64)
    }

    fn best_peer(&self, workload: Workload, rotation: Rotation) -> Result<f64> {
        let best = PEERS.iter().filter_map(|&peer| self.get(workload, peer, rotation)).min();
        Ok(best.with_context(|| format!("no peer drew {workload:?} correctly at {rotation:?}"))? as f64)
    }

    /// The dearest copy of the bitmap over the eight offsets.
    fn worst_bitmap(&self, rotation: Rotation) -> u64 {
        (0..8).filter_map(|x| self.get(Workload::Bitmap(x), Subject::Inkgen, rotation)).fold(0, u64::max)
    }
}

fn name(workload: Workload) -> &'static str {
    match workload {
        Workload::Clear => "`clear`",
        Workload::Rectangles => "Rectangles",
        Workload::AlignedRectangles => "Rectangles, x a multiple of 8",
        Workload::Text => "Text",
        Workload::OpaqueText => "Text with a background",
        Workload::VisibleText => "Text, hidden lines skipped",
        Workload::Image => "`ImageRaw`",
        Workload::Bitmap(_) => "`draw_bitmap`",
    }
}

fn degrees(rotation: Rotation) -> String {
    format!("{}°", rotation as u16 * 90)
}

fn cell(count: Option<u64>) -> String {
    count.map_or("wrong picture".into(), grouped)
}

fn whole_frames(counts: &Counts, report: &mut Report) -> Result<()> {
    use Workload::*;
    let mut table = Table::new(&["Work", "Rotation", "inkgen", "epd-waveshare", "epd-waveshare-async", "epdsi"]);
    for (workload, rotations) in
        [(Clear, 4), (Rectangles, 2), (AlignedRectangles, 2), (Text, 2), (OpaqueText, 2), (Image, 4)]
    {
        for &rotation in &ROTATIONS[..rotations] {
            let cells = [Subject::Inkgen].into_iter().chain(PEERS).map(|who| cell(counts.get(workload, who, rotation)));
            table.row([name(workload).into(), degrees(rotation)].into_iter().chain(cells));
        }
    }
    for rotation in ROTATIONS {
        let ours = [name(Bitmap(0)).into(), degrees(rotation), grouped(counts.worst_bitmap(rotation))];
        table.row(ours.into_iter().chain(PEERS.map(|_| String::new())));
    }
    report.add(table);

    let fill = counts.correct(Clear, Subject::PlainFill, Rotation::Deg0)?;
    let floor = counts.correct(Text, Subject::Counter, Rotation::Deg0)?;
    report.add(format!(
        "A plain fill of the buffer takes {}. The text takes {} on a target that only counts its pixels,\n\
         which is {:.2}× less than the best peer.",
        grouped(fill as u64),
        grouped(floor as u64),
        counts.best_peer(Text, Rotation::Deg0)? / floor,
    ));
    Ok(())
}

fn bands(counts: &Counts, report: &mut Report) -> Result<()> {
    use Workload::*;
    let mut table = Table::new(&["Work in 24 bands", "Rotation", "inkgen", "epdsi"]);
    for workload in [Rectangles, Text, VisibleText, OpaqueText, Image, Bitmap(0)] {
        for &rotation in &ROTATIONS[..2] {
            let ours = counts.correct(workload, Subject::InkgenBands, rotation)?;
            let theirs = counts.get(workload, Subject::EpdsiBands, rotation);
            let theirs = if workload == Bitmap(0) { String::new() } else { cell(theirs) };
            table.row([name(workload).into(), degrees(rotation), grouped(ours as u64), theirs]);
        }
    }
    report.add(table);
    Ok(())
}
