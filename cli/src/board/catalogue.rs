//! What a typed name means: a board, another library's name, a panel's own name, or a shop's title for one.

use std::{
    cell::OnceCell,
    path::{Path, PathBuf},
    sync::LazyLock,
};

use inkgen_codegen::{
    OtherName, files, find_panel,
    message::{Message, Severity, clipped},
    model::{Panel, Size, Specs},
};

use super::{
    Hardware,
    read::Documents,
    spec::{Board, Glass},
    title::{self, Title},
};
use crate::{Error, linux::InkyEeprom};

/// The board whose wiring a panel gets when no board is named.
const USUAL_BOARD: &str = "Waveshare e-Paper Driver HAT";
/// The maker of that board, whose name ESPHome's models leave out.
pub(super) const USUAL_MAKER: &str = "Waveshare";
const LONGEST_LINE: usize = 400;

fn builtin() -> Result<&'static Documents, Error> {
    static BUILTIN: LazyLock<Result<Documents, Error>> = LazyLock::new(Documents::builtin);
    BUILTIN.as_ref().map_err(Clone::clone)
}

pub(super) fn usual_board() -> Result<&'static Board, Error> {
    let found = builtin()?.boards.iter().find(|board| board.name == USUAL_BOARD);
    found.ok_or_else(|| Error::new(format!("the built-in board `{USUAL_BOARD}` is missing")))
}

/// A user's panels, boards and names, with the built-in ones behind them.
pub struct Catalogue {
    paths: Vec<PathBuf>,
    /// Loaded only if a name is looked up, since they may need what a file under `--panel` defines.
    own_specs: OnceCell<Result<Specs, Error>>,
    own: Documents,
    builtin: &'static Documents,
}

/// What a board's spec or a list of names says about one name.
pub(super) struct Meaning<'a> {
    board: Option<&'a Board>,
    pub glass: Vec<Glass>,
}

/// Whether a board's EEPROM may choose among its candidates.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Eeprom {
    Asked,
    Ignored,
}

impl Catalogue {
    /// With the specs in the files and folders `paths`.
    pub fn load(paths: &[impl AsRef<Path>]) -> Result<Self, Error> {
        Self::new(OnceCell::new(), paths)
    }

    /// As [`load`](Self::load), where the panels in `paths` have been loaded already.
    pub fn around(own_specs: Specs, paths: &[impl AsRef<Path>]) -> Result<Self, Error> {
        Self::new(Ok(own_specs).into(), paths)
    }

    fn new(own_specs: OnceCell<Result<Specs, Error>>, paths: &[impl AsRef<Path>]) -> Result<Self, Error> {
        let paths: Vec<_> = paths.iter().map(|path| path.as_ref().to_owned()).collect();
        let without_own = Self { paths, own_specs, own: Documents::default(), builtin: builtin()? };
        // A mistake in the panels is reported when one is looked up.
        let is_panel = |name: &str| without_own.own_specs().is_err() || without_own.panel(name).is_ok();
        Ok(Self { own: Documents::load(&without_own.paths, &is_panel)?, ..without_own })
    }

    fn own_specs(&self) -> Result<&Specs, Error> {
        self.own_specs.get_or_init(|| Ok(inkgen_codegen::load(&self.paths)?)).as_ref().map_err(Clone::clone)
    }

    /// A panel by a name that its own spec gives.
    pub(super) fn panel(&self, name: &str) -> Result<Panel, Error> {
        match self.own_specs()?.panel(name) {
            Some(own) => Ok(own.clone()),
            None => Ok(inkgen_codegen::builtin_panel(name, self.own_specs()?)?),
        }
    }

    /// How many boards the user's specs define.
    pub fn own_board_count(&self) -> usize {
        self.own.boards.len()
    }

    /// What `name` stands for, if that is one panel. It may be the path of a spec.
    pub fn find(&self, name: &Path) -> Result<Hardware, Error> {
        self.find_with(name, Eeprom::Ignored)
    }

    /// As [`find`](Self::find). On a board that comes with different glass, its EEPROM makes the choice.
    pub fn find_plugged_in(&self, name: &Path) -> Result<Hardware, Error> {
        self.find_with(name, Eeprom::Asked)
    }

    fn find_with(&self, path: &Path, eeprom: Eeprom) -> Result<Hardware, Error> {
        let is_yaml = |ending: &std::ffi::OsStr| ["yaml", "yml"].iter().any(|yaml| ending.eq_ignore_ascii_case(yaml));
        if path.extension().is_some_and(is_yaml) {
            return self.find_in_file(path, eeprom);
        }
        if path.exists() || files::is_dash(path) {
            match find_panel(path, &self.paths) {
                // A folder may well be called after the board that it is about.
                Err(_) if path.is_dir() && self.meaning(&path.to_string_lossy()).is_some() => {}
                Ok(panel) => return Ok(self.known_as(&path.to_string_lossy(), panel)),
                Err(error) => return Err(error.into()),
            }
        }
        let name = path.to_string_lossy();
        let name = name.trim();
        let is_own_panel = self.own_specs()?.panel(name).is_some() && board_meaning(&self.own.boards, name).is_none();
        match self.meaning(name) {
            Some(meaning) if !is_own_panel => self.choose(name, &meaning, eeprom),
            _ => self.named_panel(name).or_else(|unknown| self.titled(name, unknown)),
        }
    }

    fn find_in_file(&self, path: &Path, eeprom: Eeprom) -> Result<Hardware, Error> {
        let in_file = if path.is_file() { Documents::load(&[path], &|_| true) } else { Ok(Documents::default()) };
        if in_file.as_ref().is_ok_and(|in_file| in_file.boards.is_empty()) {
            return Ok(Hardware::bare(find_panel(path, &self.paths)?));
        }
        let with_file = Self::load(&[&[path.to_owned()], &self.paths[..]].concat())?;
        match &in_file?.boards[..] {
            [board] => with_file.choose(&board.name, &Meaning { board: Some(board), glass: board.glass() }, eeprom),
            _ => {
                let help = format!("give the board's name, and add `--specs {}`", path.display());
                Err(error(&format!("{}: this defines several boards", path.display()), &help, []))
            }
        }
    }

    /// Whether a board's spec or a list of names has `name`, be it for one panel or not.
    pub fn knows(&self, name: &str) -> bool {
        self.meaning(name).is_some()
    }

    /// The Inky that is plugged in.
    pub fn detect(&self) -> Result<Hardware, Error> {
        self.identify(&InkyEeprom::read()?)
    }

    fn identify(&self, eeprom: &InkyEeprom) -> Result<Hardware, Error> {
        let help = "name the board or the panel with --panel";
        let has_variant = |glass: &Glass| glass.inky_eeprom.contains(&eeprom.variant);
        let Some(board) = self.boards().find(|board| board.glass().iter().any(has_variant)) else {
            return Err(error(&format!("the EEPROM holds {eeprom}, which is no Inky that inkgen knows"), help, []));
        };
        let panel_of = |glass: &Glass| self.panel(glass.panel.as_ref()?).ok();
        let mut named: Vec<_> = board.glass().into_iter().filter(has_variant).collect();
        // One variant is sold in several inks, which get other voltages and waveforms.
        if named.len() > 1 {
            named.retain(|glass| panel_of(glass).is_some_and(|panel| Some(panel.colors) == eeprom.colors()));
        }
        let Ok([glass]) = <[Glass; 1]>::try_from(named) else {
            let cause = format!("the EEPROM holds {eeprom}, and its colour does not tell which `{}` it is", board.name);
            return Err(error(&cause, help, []));
        };
        let name = glass.name.clone().unwrap_or_default();
        let found = self.choose(&name, &Meaning { board: Some(board), glass: vec![glass] }, Eeprom::Ignored);
        let mut hardware = found.map_err(|cause| Error::new(format!("{cause}\nnote: the EEPROM holds {eeprom}")))?;
        let (size, stored) = (hardware.panel.size, (eeprom.width, eeprom.height));
        let is_stored = |size: Size| [(size.width, size.height), (size.height, size.width)].contains(&stored);
        // Some boards got new glass and kept the size of the old in their EEPROM.
        if !is_stored(size) && !board.glass().iter().filter_map(panel_of).any(|panel| is_stored(panel.size)) {
            return Err(error(&format!("the EEPROM holds {eeprom}, but `{name}` has {size} pixels"), help, []));
        }
        hardware.detected = Some(format!("{name}, by its EEPROM ({eeprom})"));
        Ok(hardware)
    }

    /// `hardware` as it is when its panel is plugged into the board `name`.
    pub fn on_board(&self, hardware: Hardware, name: &str) -> Result<Hardware, Error> {
        let board = self.meaning(name).and_then(|meaning| meaning.board).filter(|board| board.wiring.is_some());
        let Some(board) = board else {
            let wired = self.boards().filter(|board| board.wiring.is_some()).map(|board| board.name.clone());
            return Err(error(&format!("there is no wiring for a board `{name}`"), "these boards have one:", wired));
        };
        Ok(Hardware { board: Some(board.clone()), ..hardware })
    }

    /// The user's panels, and then the built-in ones that they do not replace.
    pub fn panels(&self) -> Result<impl Iterator<Item = &Panel>, Error> {
        let own = &self.own_specs()?.panels;
        let builtin = inkgen_codegen::builtin()?.panels.iter();
        Ok(own.iter().chain(builtin.filter(move |panel| own.iter().all(|own| own.name != panel.name))))
    }

    /// Each name of a board or of one of its candidates, with its panel or why it has none, and whether it has wiring.
    pub fn board_names(&self) -> impl Iterator<Item = (String, String, bool)> {
        self.boards().flat_map(|board| {
            let mut glass = board.glass();
            if glass.is_empty() {
                glass.push(Glass { name: Some(board.name.clone()), panel: Some("any".to_owned()), ..Glass::default() });
            }
            glass.into_iter().map(|Glass { name, panel, .. }| {
                (name.unwrap_or_default(), panel.unwrap_or_else(|| "not supported".to_owned()), board.wiring.is_some())
            })
        })
    }

    /// Each name that a board's spec or another library gives, once for each thing that it may mean.
    #[doc(hidden)]
    pub fn other_names(&self) -> Vec<OtherName> {
        let mut names = Vec::new();
        let mut add = |name: &str, panel| names.push(OtherName { name: name.to_owned(), panel });
        for board in self.boards() {
            for Glass { name, panel, unsupported, .. } in board.glass() {
                let panel = panel.ok_or_else(|| unsupported.unwrap_or_default());
                let own_name = name.as_deref().filter(|name| *name != board.name);
                board.names().chain(own_name).for_each(|name| add(name, panel.clone()));
            }
            if board.glass().is_empty() {
                board.names().for_each(|name| add(name, Err("It takes any panel.".to_owned())));
            }
        }
        for library in self.own.libraries.iter().chain(&self.builtin.libraries) {
            for (panel, names) in &library.panels {
                names.iter().for_each(|name| add(name, Ok(panel.clone())));
            }
            for entry in &library.unsupported {
                entry.names.iter().for_each(|name| add(name, Err(entry.reason.clone())));
            }
        }
        names
    }

    pub(super) fn boards(&self) -> impl Iterator<Item = &Board> {
        self.own.boards.iter().chain(&self.builtin.boards)
    }

    pub(super) fn meaning(&self, name: &str) -> Option<Meaning<'_>> {
        [&self.own, self.builtin]
            .into_iter()
            .find_map(|documents| board_meaning(&documents.boards, name).or_else(|| library_meaning(documents, name)))
    }

    fn named_panel(&self, name: &str) -> Result<Hardware, Error> {
        Ok(self.known_as(name, self.panel(name)?))
    }

    /// `panel`, with what follows from its being asked for by `name`.
    fn known_as(&self, name: &str, panel: Panel) -> Hardware {
        let is_among = |names: &[String]| names.iter().any(|own| own.eq_ignore_ascii_case(name));
        let is_board =
            is_among(&panel.identity.boards) && !is_among(&panel.aliases) && !panel.name.eq_ignore_ascii_case(name);
        let unwired_board = (is_board && !Title::of(USUAL_MAKER).is_within(&Title::of(name))).then(|| name.to_owned());
        let warnings = inkgen_codegen::other_glass_warning(name, &panel).into_iter().collect();
        let board = self.meaning(name).and_then(|meaning| meaning.board.cloned());
        Hardware { warnings, board, unwired_board, ..Hardware::bare(panel) }
    }

    pub(super) fn choose(&self, name: &str, meaning: &Meaning, eeprom: Eeprom) -> Result<Hardware, Error> {
        let variants: Vec<_> = meaning.glass.iter().flat_map(|glass| &glass.inky_eeprom).collect();
        match &meaning.glass[..] {
            [] => Err(error(
                &format!("`{name}` takes any panel"),
                "name yours with --panel, and this board with --board",
                [],
            )),
            [Glass { panel: Some(panel), caution, .. }] => {
                let mut hardware = self.named_panel(panel)?;
                hardware.board = meaning.board.cloned();
                hardware.warnings.extend(caution.iter().map(|caution| {
                    format!(
                        "warning: `{name}` is taken as `{}`. {}",
                        hardware.panel.name,
                        clipped(caution, LONGEST_LINE)
                    )
                }));
                Ok(hardware)
            }
            [Glass { unsupported, .. }] => {
                Err(error(&format!("`{name}` is not supported"), unsupported.as_deref().unwrap_or_default(), []))
            }
            several => {
                let eeprom =
                    (eeprom == Eeprom::Asked && !variants.is_empty()).then(InkyEeprom::read).and_then(Result::ok);
                if let Some(eeprom) = eeprom.filter(|eeprom| variants.contains(&&eeprom.variant)) {
                    return self.identify(&eeprom);
                }
                let lines = several.iter().map(|glass| self.describe(glass));
                if several.iter().all(|glass| glass.panel.is_none()) {
                    return Err(error(&format!("`{name}` is not supported"), "it is sold as these:", lines));
                }
                Err(error(
                    &format!("`{name}` is sold with different glass"),
                    "see which is yours, and give its name:",
                    lines,
                ))
            }
        }
    }

    pub(super) fn describe(&self, glass: &Glass) -> String {
        let panel = glass.panel.as_ref().and_then(|name| self.panel(name).ok());
        let what = match (panel, &glass.unsupported) {
            (Some(panel), _) => format!("{}, {} {}.", panel.name, panel.size, panel.colors),
            (None, reason) => format!("not supported. {}", reason.as_deref().unwrap_or_default()),
        };
        let name = glass.name.as_ref().map(|name| format!("{name}: ")).unwrap_or_default();
        format!("{name}{what} {}", glass.tell_by.as_deref().unwrap_or_default()).trim_end().to_owned()
    }
}

fn board_meaning<'a>(boards: &'a [Board], name: &str) -> Option<Meaning<'a>> {
    let title = Title::of(name);
    let whole = boards.iter().find(|board| board.names().any(|own| title.is(own)));
    whole.map(|board| Meaning { board: Some(board), glass: board.glass() }).or_else(|| {
        boards.iter().find_map(|board| {
            let glass = board.glass().into_iter().find(|glass| glass.name.as_ref().is_some_and(|own| title.is(own)))?;
            Some(Meaning { board: Some(board), glass: vec![glass] })
        })
    })
}

fn library_meaning<'a>(documents: &Documents, name: &str) -> Option<Meaning<'a>> {
    let title = Title::of(name);
    let is_among = |names: &[String]| {
        names.iter().any(|own| if own.contains(' ') { title.is(own) } else { title::is_identifier(name, own) })
    };
    documents.libraries.iter().find_map(|library| {
        let panels = library.panels.iter().filter(|(_, names)| is_among(names));
        let unsupported = library.unsupported.iter().filter(|entry| is_among(&entry.names));
        let glass: Vec<_> = panels
            .map(|(panel, _)| Glass { panel: Some(panel.clone()), ..Glass::default() })
            .chain(unsupported.map(|entry| Glass { unsupported: Some(entry.reason.clone()), ..Glass::default() }))
            .collect();
        (!glass.is_empty()).then_some(Meaning { board: None, glass })
    })
}

pub(super) fn error(cause: &str, help: &str, lines: impl IntoIterator<Item = String>) -> Error {
    let message = Message { severity: Severity::Error, cause, place: None, help: Some(help), related: None }.render();
    Error::new(lines.into_iter().fold(message, |text, line| format!("{text}\n    {}", clipped(&line, LONGEST_LINE))))
}
