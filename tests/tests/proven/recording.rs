//! What public drivers send, read from `recordings/`.

use std::{collections::BTreeMap, fs, path::Path};

use inkgen::compare::{self, Commands};
use inkgen_codegen::model::{Chips, Color, Evidence, Mode, Panel};
use serde::{Deserialize, Deserializer, de::Error};

/// Opcode of a pixel stream to the code that it carries for each colour.
pub type Planes = BTreeMap<u8, BTreeMap<String, u8>>;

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
    /// The values that were kept of a driver that cannot be recorded again here.
    #[serde(default)]
    pub updates: Vec<Update>,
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
    /// What a mode rests on if such a recording shows it. `None` for one that the spec does not follow.
    pub fn evidence(self) -> Option<Evidence> {
        match self {
            Self::Proof => Some(Evidence::Driver),
            Self::SameGlass => Some(Evidence::SameGlass),
            Self::StandIn => Some(Evidence::Documents),
            Self::SecondOpinion => None,
        }
    }
}

/// One update, from reset to deep sleep. A partial one follows a full one.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Update {
    #[serde(deserialize_with = "mode")]
    pub mode: Mode,
    /// The chip of a pair that it is about. Opcodes are those of the table, and the window is on that chip's half.
    pub chip: Option<Chip>,
    pub window: Option<Window>,
    /// Whether high voltage is still on when the driver's update returns.
    #[serde(default)]
    pub keeps_power: bool,
    /// Whether high voltage comes on before the pixels, where that was noted.
    pub powers_on_first: Option<bool>,
    /// Whether the driver only comes near this mode, and so is no evidence for it.
    #[serde(default)]
    pub inexact: bool,
    pub traffic: Traffic,
}

impl Update {
    pub fn chip(&self) -> Chips {
        self.chip.map_or(Chips::Both, |chip| Chips::EACH[chip as usize])
    }

    /// The update as the comparison takes it. `accent` stands for the panel's third colour.
    pub fn values(&self, panel: &Panel) -> compare::Update {
        let color = |name: &str| match name {
            "accent" => panel.colors.palette()[2],
            _ => *Color::ALL.iter().find(|color| color.word() == name).unwrap_or_else(|| panic!("no colour {name}")),
        };
        let Traffic { refresh, planes, power_off, sleep } = self.traffic.clone();
        let codes = |codes: BTreeMap<String, u8>| codes.iter().map(|(name, code)| (color(name), *code)).collect();
        let planes = planes.into_iter().map(|(opcode, plane)| (opcode, codes(plane))).collect();
        let window = self.window.map(|Window { x, y, width, height }| compare::Window { x, y, width, height });
        let mut update =
            compare::Update::from_values(refresh, &planes, window.unwrap_or(compare::Window::whole(panel.size)));
        update.chip = self.chip();
        (update.keeps_power, update.powers_on_first) = (self.keeps_power, self.powers_on_first);
        (update.power_off, update.sleep) = (Some(power_off), Some(sleep));
        update
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Chip {
    First,
    Second,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Window {
    pub x: u16,
    pub y: u16,
    pub width: u16,
    pub height: u16,
}

/// What is compared.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Traffic {
    /// The registers written since the last reset, the refresh command, and partial mode if it is on.
    #[serde(deserialize_with = "commands")]
    pub refresh: Commands,
    /// The planes that the update wrote before its refresh.
    #[serde(deserialize_with = "planes")]
    pub planes: Planes,
    /// The settings and commands that turn high voltage off, unless the refresh does.
    #[serde(default, deserialize_with = "commands")]
    pub power_off: Commands,
    #[serde(deserialize_with = "commands")]
    pub sleep: Commands,
}

impl Recording {
    pub fn all() -> Vec<Self> {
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
        let kept = self.updates.iter().map(|update| (update.mode, !update.inexact));
        kept.chain(self.traces.modes.iter().map(|&mode| (mode, true)))
    }

    pub fn role(&self, panel: &Panel) -> Option<Role> {
        self.panels.get(&panel.name).copied()
    }
}

fn mode<'de, D: Deserializer<'de>>(from: D) -> Result<Mode, D::Error> {
    mode_named(String::deserialize(from)?)
}

fn modes<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Mode>, D::Error> {
    Vec::deserialize(from)?.into_iter().map(mode_named).collect()
}

fn mode_named<E: Error>(word: String) -> Result<Mode, E> {
    Mode::ALL.iter().copied().find(|mode| mode.word() == word).ok_or_else(|| Error::custom(format!("no mode `{word}`")))
}

fn byte<E: Error>(hex: &str) -> Result<u8, E> {
    u8::from_str_radix(hex, 16).map_err(|_| E::custom(format!("`{hex}` is not a byte in hex")))
}

/// A list such as `[01 C7 00 00, 20]`.
fn commands<'de, D: Deserializer<'de>>(from: D) -> Result<Commands, D::Error> {
    let mut commands = Commands::new();
    for text in Vec::<String>::deserialize(from)? {
        let bytes: Vec<u8> = text.split(' ').map(byte).collect::<Result<_, _>>()?;
        if commands.insert(bytes[0], bytes[1..].to_vec().into()).is_some() {
            return Err(Error::custom(format!("opcode {:02X} is listed twice", bytes[0])));
        }
    }
    Ok(commands)
}

fn planes<'de, D: Deserializer<'de>>(from: D) -> Result<Planes, D::Error> {
    let planes = BTreeMap::<String, _>::deserialize(from)?;
    planes.into_iter().map(|(opcode, codes)| Ok((byte(&opcode)?, codes))).collect()
}
