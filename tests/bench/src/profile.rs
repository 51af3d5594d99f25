//! What a program's flash is spent on, from the source file of each instruction.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use addr2line::Loader;
use anyhow::{Context, Result, anyhow, ensure};
use object::{Object, ObjectSection, SectionKind};

use crate::firmware::Programs;
use crate::report::{Table, grouped};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// Constants, such as our programs, waveforms and a font.
    Data,
    /// The HAL, and a driver's use of its pins and SPI. epdsi's deadlines are here.
    Bus,
    /// Our one interpreter and its loops, or a peer's code for the chip.
    Sequences,
    Deadlines,
    /// Knowing what the chip needs next, and recovery.
    State,
    /// Windows, bands and conversion.
    Pixels,
    /// A driver's draw target.
    Drawing,
    /// The program itself, embedded-graphics and `core`.
    Other,
}

/// The files of each part, by a piece of their paths. The first that fits counts.
const FILES: [(Part, &[&str]); 6] = [
    (
        Part::Bus,
        &[
            "driver/src/transport/",
            "driver/src/wires",
            "flash/src/lib",
            "/embedded-hal",
            "/interface.rs",
            "/bus.rs",
            "/hw.rs",
        ],
    ),
    (Part::Deadlines, &["engine/wait"]),
    (Part::State, &["engine/state", "engine/route", "engine/update", "operations/route"]),
    (Part::Pixels, &["engine/inspect", "engine/pixels", "driver/src/picture/", "driver/src/digest"]),
    (Part::Drawing, &["/src/graphics", "/src/buffer.rs", "/src/color.rs"]),
    (Part::Sequences, &["/driver/src/", "/generated/src/", "/epd-waveshare", "/epdsi"]),
];

/// Bytes of flash by source file. Constants have none, and are under the empty path.
pub fn by_file(program: &Path) -> Result<BTreeMap<String, u64>> {
    let bytes = std::fs::read(program)?;
    let elf = object::File::parse(&*bytes)?;
    let loader = Loader::new(program).map_err(|error| anyhow!("{error}"))?;
    let mut sizes = BTreeMap::new();
    for section in elf.sections() {
        match section.kind() {
            // A Thumb instruction is one or two half words.
            SectionKind::Text => {
                for address in (section.address()..section.address() + section.size()).step_by(2) {
                    *sizes.entry(file_at(&loader, address)?).or_default() += 2;
                }
            }
            SectionKind::ReadOnlyData | SectionKind::ReadOnlyString | SectionKind::Data => {
                *sizes.entry(String::new()).or_default() += section.size();
            }
            _ => {}
        }
    }
    Ok(sizes)
}

/// What is inlined from `core` counts towards its caller.
fn file_at(loader: &Loader, address: u64) -> Result<String> {
    let mut frames = loader.find_frames(address).map_err(|error| anyhow!("{error}"))?;
    while let Some(frame) = frames.next()? {
        if let Some(file) = frame.location.and_then(|place| place.file).filter(|file| !file.contains("/library/")) {
            return Ok(file.to_owned());
        }
    }
    Ok("core".into())
}

/// A program's flash above a baseline, by part.
pub struct Profile(BTreeMap<Part, u64>);

impl Profile {
    /// The baseline comes off [`Part::Other`] and then [`Part::Bus`], which are what it consists of.
    pub fn new(programs: &Programs, name: &str, baseline: u64) -> Result<Self> {
        let mut parts = BTreeMap::new();
        for (file, bytes) in by_file(&programs.path(name)).with_context(|| format!("profiling {name}"))? {
            let listed = FILES.iter().find(|(_, pieces)| pieces.iter().any(|piece| file.contains(piece)));
            let part = if file.is_empty() { Part::Data } else { listed.map_or(Part::Other, |(part, _)| *part) };
            *parts.entry(part).or_default() += bytes;
        }
        let mut left = baseline;
        for part in [Part::Other, Part::Bus] {
            let bytes: &mut u64 = parts.entry(part).or_default();
            (*bytes, left) = (bytes.saturating_sub(left), left.saturating_sub(*bytes));
        }
        let (profile, flash) = (Self(parts), programs.inspect(name)?.flash - baseline);
        ensure!(profile.of(Part::Sequences) > 0, "no code of a driver was found in {name}");
        ensure!(profile.0.values().sum::<u64>() == flash, "the parts of {name} do not add up to its {flash} bytes");
        Ok(profile)
    }

    pub fn of(&self, part: Part) -> u64 {
        self.0.get(&part).copied().unwrap_or(0)
    }
}

/// A row for each program and driver, and a column for each part that any of them has.
pub fn table(rows: &[(&str, &str, &Profile)]) -> Table {
    let sizes = rows.iter().flat_map(|(.., profile)| &profile.0);
    let parts: BTreeSet<Part> = sizes.filter(|(_, bytes)| **bytes > 0).map(|(part, _)| *part).collect();
    let names: Vec<String> = parts.iter().map(|part| format!("{part:?}")).collect();
    let mut table = Table::new(
        &["Flash by part", "Driver"].into_iter().chain(names.iter().map(String::as_str)).collect::<Vec<_>>(),
    );
    for (program, driver, profile) in rows {
        let cells = parts
            .iter()
            .map(|&part| profile.of(part))
            .map(|bytes| if bytes == 0 { String::new() } else { grouped(bytes) });
        table.row([program.to_string(), driver.to_string()].into_iter().chain(cells));
    }
    table
}
