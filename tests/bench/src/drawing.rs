//! Instructions to draw on 800x480, counted by callgrind.

use std::process::Command;

use anyhow::{Context, Result, ensure};
use inkgen_bench_drawing::{CORRECT, Case, MEASURED, ROTATIONS, Rotation, Subject, TEXT_OFFSETS, Workload, cases};

use crate::limits::Margin;
use crate::report::{Report, Table, grouped, times};
use crate::tools;

const PEERS: [Subject; 3] = [Subject::Waveshare, Subject::WaveshareAsync, Subject::Epdsi];

/// The instructions of each case, or `None` where its picture was wrong.
struct Counts(Vec<(Case, Option<u64>)>);

pub fn run() -> Result<Report> {
    let counts = count()?;
    let mut report = Report::default();
    report.add_detail(every_count(&counts));
    report.add(format!(
        "Thousands of instructions, with {} on {}:",
        tools::rust_version("rustc")?,
        std::env::consts::ARCH
    ));
    summary(&counts, &mut report)?;
    text_in_bands(&counts, &mut report)?;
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
    /// `None` if the case is not measured, or its picture was wrong.
    fn get(&self, workload: Workload, subject: Subject, rotation: Rotation) -> Option<u64> {
        self.0.iter().find(|(case, _)| *case == Case { workload, subject, rotation })?.1
    }

    fn correct(&self, workload: Workload, subject: Subject, rotation: Rotation) -> Result<u64> {
        self.get(workload, subject, rotation)
            .with_context(|| format!("{subject:?} drew {workload:?} wrongly at {rotation:?}"))
    }
}

fn every_count(counts: &Counts) -> Table {
    let mut table = Table::new(&["Work", "Library", "Rotation", "Instructions"]);
    for (Case { workload, subject, rotation }, count) in &counts.0 {
        let count = count.map_or("wrong picture".into(), grouped);
        table.row([format!("{workload:?}"), format!("{subject:?}"), format!("{rotation:?}"), count]);
    }
    table
}

fn thousands(count: u64) -> String {
    grouped((count + 500) / 1000)
}

/// Each cell has the counts at 0° and 90°.
fn summary(counts: &Counts, report: &mut Report) -> Result<()> {
    use Workload::*;
    let bitmaps: Vec<Workload> = (0..8).map(Bitmap).collect();
    let rows: [(&str, &[Workload]); 8] = [
        ("`clear`", &[Clear]),
        ("Rectangles", &[Rectangles]),
        ("Rectangles, x a multiple of 8", &[AlignedRectangles]),
        ("Text", &[Text]),
        ("Text with a background", &[OpaqueText]),
        ("`draw_text`", &TEXT_OFFSETS.map(DrawText)),
        ("`ImageRaw`", &[Image]),
        ("`draw_bitmap`", &bitmaps),
    ];
    let columns: [&[Subject]; 4] = [&[Subject::Inkgen], &PEERS, &[Subject::InkgenBands], &[Subject::EpdsiBands]];
    let mut table = Table::new(&["At 0° / 90°", "inkgen", "Best peer", "inkgen, 24 bands", "epdsi, 24 bands"]);
    for (name, workloads) in rows {
        let worst = |subject, rotation| workloads.iter().filter_map(|&work| counts.get(work, subject, rotation)).max();
        let cell = |subjects: &[Subject]| {
            let best = |&rotation| subjects.iter().filter_map(|&subject| worst(subject, rotation)).min();
            ROTATIONS[..2].iter().filter_map(best).map(thousands).collect::<Vec<_>>().join(" / ")
        };
        table.row([name.into()].into_iter().chain(columns.map(cell)));
    }
    report.add(table);
    let fill = counts.correct(Clear, Subject::PlainFill, Rotation::Deg0)?;
    let floor = counts.correct(Text, Subject::Counter, Rotation::Deg0)?;
    let (fill, floor) = (thousands(fill), thousands(floor));
    report.add(format!("A plain fill takes {fill}, and the text {floor} on a target that only counts its pixels."));
    Ok(())
}

/// `draw_text` in bands, against the cheaper way to draw the same text on a whole frame.
fn text_in_bands(counts: &Counts, report: &mut Report) -> Result<()> {
    let mut worst: f64 = 0.0;
    for rotation in ROTATIONS {
        for workload in TEXT_OFFSETS.map(Workload::DrawText) {
            let whole = counts.correct(workload, Subject::Inkgen, rotation)?;
            let whole = whole.min(counts.correct(Workload::Text, Subject::Inkgen, rotation)?);
            worst = worst.max(counts.correct(workload, Subject::InkgenBands, rotation)? as f64 / whole as f64);
        }
    }
    report.add(format!(
        "In any rotation, `draw_text` in 24 bands costs at most {} the text on a whole frame.",
        times(worst)
    ));
    report.hold("draw_text in bands, in percent of a whole frame", (worst * 100.0).ceil() as u64, Margin::Compiler);
    Ok(())
}
