//! What public drivers send, read from `recordings/`.

use std::{collections::BTreeMap, fs, path::Path, sync::LazyLock};

use inkgen_codegen::model::{Evidence, Mode, Panel};
use serde::{Deserialize, Deserializer, de::Error};

use crate::run::Run;

/// One driver for one kind of panel.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Recording {
    /// The project, its version, and the class or file.
    pub driver: String,
    pub author: String,
    pub panels: BTreeMap<String, Role>,
    /// The reasons for a second opinion, by command name. All other reasons are in the panel's spec.
    #[serde(default)]
    pub differences: BTreeMap<String, String>,
    /// How the driver uses chip select. A recording with `runs` must give this.
    pub chip_select: Option<ChipSelect>,
    /// The stored traffic of a driver that the tests cannot record again.
    #[serde(default)]
    pub runs: Vec<Run>,
    /// What the recorder writes for a driver that is a package.
    #[serde(default)]
    pub traces: Traces,
}

/// The files `NAME-MODE.trace`, each beside its picture.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Traces {
    name: String,
    #[serde(deserialize_with = "modes")]
    modes: Vec<Mode>,
}

impl Traces {
    pub fn is_empty(&self) -> bool {
        self.modes.is_empty()
    }

    /// Each mode, with the name of its files.
    pub fn each(&self) -> impl Iterator<Item = (Mode, String)> {
        self.modes.iter().map(|&mode| (mode, format!("{}-{mode}", self.name)))
    }
}

/// What a recording is to a panel.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// The driver is known to work on this panel.
    Proof,
    /// The driver is known to work on the same glass under another name.
    SameGlass,
    /// No driver names this panel. This one is for another with the same chip and size.
    StandIn,
    /// A further driver, which the spec does not follow.
    SecondOpinion,
}

impl Role {
    /// The evidence that such a recording gives for a mode that it shows. `None` for a recording that the spec does not
    /// follow.
    pub fn evidence(self) -> Option<Evidence> {
        match self {
            Self::Proof => Some(Evidence::Driver),
            Self::SameGlass => Some(Evidence::SameGlass),
            Self::StandIn => Some(Evidence::Documents),
            Self::SecondOpinion => None,
        }
    }
}

/// How many bytes a driver sends under one chip select.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ChipSelect {
    /// Never more than one.
    EachByte,
    /// Some data in blocks, but not always with its opcode.
    Block,
    /// Each opcode with all its data.
    Command,
}

impl Recording {
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Recording>> = LazyLock::new(Recording::read_all);
        &ALL
    }

    fn read_all() -> Vec<Self> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/proven/recordings");
        let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        let read = |path: &Path| -> Vec<Self> {
            let text = fs::read_to_string(path).unwrap();
            let documents = serde_yaml::Deserializer::from_str(&text).map(Self::deserialize);
            documents.map(|document| document.unwrap_or_else(|error| panic!("{}: {error}", path.display()))).collect()
        };
        paths.iter().flat_map(|path| read(path)).collect()
    }

    /// Each mode that it shows, and whether it does so exactly.
    pub fn modes(&self) -> impl Iterator<Item = (Mode, bool)> {
        let kept = self.runs.iter().map(|run| (run.mode, run.inexact.is_none()));
        kept.chain(self.traces.modes.iter().map(|&mode| (mode, true)))
    }

    pub fn role(&self, panel: &Panel) -> Option<Role> {
        self.panels.get(&panel.name).copied()
    }
}

pub fn mode<'de, D: Deserializer<'de>>(from: D) -> Result<Mode, D::Error> {
    mode_named(String::deserialize(from)?)
}

fn modes<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Mode>, D::Error> {
    Vec::deserialize(from)?.into_iter().map(mode_named).collect()
}

fn mode_named<E: Error>(word: String) -> Result<Mode, E> {
    Mode::ALL.iter().copied().find(|mode| mode.word() == word).ok_or_else(|| Error::custom(format!("no mode `{word}`")))
}
