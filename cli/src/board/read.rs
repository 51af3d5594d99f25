//! Reads boards and lists of names from spec files, and finds the mistakes that serde cannot.

use std::path::Path;

use inkgen_codegen::{
    files,
    message::{Excerpt, Message, Severity},
};
use serde::{Deserialize, de::DeserializeOwned};
use serde_yaml::{Deserializer, Value};

use super::{
    spec::{Board, Glass, Library},
    title::Title,
};
use crate::Error;

const MAX_BYTES: u64 = 4 << 20;

#[derive(Default)]
pub struct Documents {
    pub boards: Vec<Board>,
    pub libraries: Vec<Library>,
}

impl Documents {
    /// A test holds the built-in ones to the checks that a user's get.
    pub fn builtin() -> Result<Self, Error> {
        let mut documents = Self::default();
        for file in inkgen_specs::BOARD_FILES {
            let name = format!("specs/{}", file.path);
            let text = files::decode_text(Path::new(&name), file.bytes, MAX_BYTES)?;
            documents.add(&Source { name: &name, text: &text }, &|_| true)?;
        }
        Ok(documents)
    }

    /// Those in the files and folders `paths`. `is_panel` tells whether a name is a panel's.
    pub fn load(paths: &[impl AsRef<Path>], is_panel: &dyn Fn(&str) -> bool) -> Result<Self, Error> {
        let mut documents = Self::default();
        // A pipe can be read only once, and that was for its panels.
        for path in inkgen_codegen::spec_files(paths)?.iter().filter(|path| path.is_file()) {
            let text = files::read_text(path, MAX_BYTES)?;
            documents.add(&Source { name: &path.to_string_lossy(), text: &text }, is_panel)?;
        }
        Ok(documents)
    }

    fn add(&mut self, source: &Source, is_panel: &dyn Fn(&str) -> bool) -> Result<(), Error> {
        if !source.may_define("board") && !source.may_define("library") {
            return Ok(());
        }
        // The first reading of a document tells its kind, and the second keeps the place of a mistake.
        for (glance, document) in Deserializer::from_str(source.text).zip(Deserializer::from_str(source.text)) {
            let keys = Value::deserialize(glance).map_err(|error| source.yaml_error(&error))?;
            let has = |key| keys.get(key).is_some();
            if ["controller", "extends", "size"].into_iter().any(has) {
                continue;
            }
            if has("board") {
                let board: Board = source.record(document)?;
                self.check(&board, is_panel).map_err(|mistake| source.error_after(&board.name, &mistake))?;
                self.boards.push(board);
            } else if has("library") {
                let library: Library = source.record(document)?;
                if let Some(name) = library.panels.keys().find(|name| !is_panel(name)) {
                    return Err(source.error_after(&library.name, &Mistake::unknown_panel(name)));
                }
                self.libraries.push(library);
            }
        }
        Ok(())
    }

    fn check(&self, board: &Board, is_panel: &dyn Fn(&str) -> bool) -> Result<(), Mistake> {
        let kinds = [board.panel.is_some(), board.unsupported.is_some(), !board.candidates.is_empty()];
        let mistake = |at: &str, cause: &str| Err(Mistake { at: at.to_owned(), cause: cause.to_owned() });
        match kinds.into_iter().filter(|is_given| *is_given).count() {
            0 if board.wiring.is_none() => {
                return mistake(&board.name, "a board needs `panel`, `candidates` or `wiring`");
            }
            0 | 1 => {}
            _ => return mistake(&board.name, "a board has only one of `panel`, `candidates` and `unsupported`"),
        }
        if board.panel.is_none()
            && board.unsupported.is_none()
            && (board.caution.is_some() || !board.inky_eeprom.is_empty())
        {
            return mistake(&board.name, "`caution` and `inky_eeprom` belong beside a `panel`, or in a candidate");
        }
        for name in board.names() {
            let title = Title::of(name);
            if title.query().is_none() {
                return mistake(
                    name,
                    "this name has no word to find it by, as `HAT`, `display` and the like do not count",
                );
            }
            if let Some(other) = self.boards.iter().find(|other| other.names().any(|other| title.is(other))) {
                return mistake(name, &format!("`{name}` is already a name of the board `{}`", other.name));
            }
        }
        for Glass { name, panel, unsupported, tell_by, .. } in board.glass() {
            let at = panel.as_ref().or(name.as_ref()).map_or("candidates", String::as_str);
            match &panel {
                Some(panel) if !is_panel(panel) => return Err(Mistake::unknown_panel(panel)),
                _ if panel.is_some() == unsupported.is_some() || name.is_none() => {
                    return mistake(at, "a candidate needs either `panel`, or `name` and `unsupported`");
                }
                _ if board.candidates.len() > 1 && tell_by.is_none() => {
                    return mistake(at, "a candidate needs `tell_by`, to say how it differs from the others");
                }
                _ => {}
            }
        }
        let Some(wiring) = &board.wiring else { return Ok(()) };
        match wiring.complete(wiring.has_two_selects()) {
            Ok(whole) => whole.check_pins(wiring.has_two_selects()).or_else(|cause| mistake("wiring", &cause)),
            Err(missing) => mistake("wiring", &format!("the wiring lacks `{}`", missing.join("`, `"))),
        }
    }
}

struct Mistake {
    /// The text to underline.
    at: String,
    cause: String,
}

impl Mistake {
    fn unknown_panel(name: &str) -> Self {
        let cause = format!("there is no panel `{name}`; give a part number, built in or from a file under `--specs`");
        Self { at: name.to_owned(), cause }
    }
}

struct Source<'a> {
    name: &'a str,
    text: &'a str,
}

impl Source<'_> {
    /// The reader of panels forgives more than serde_yaml does, so a file of panels alone must not get this far.
    fn may_define(&self, key: &str) -> bool {
        self.text.match_indices(key).any(|(start, _)| {
            let before = self.text[..start].trim_end_matches([' ', '"', '\'']);
            let after = self.text[start + key.len()..].trim_start_matches([' ', '"', '\'']);
            after.starts_with(':') && (before.is_empty() || before.ends_with(['\n', '{', ',']))
        })
    }

    fn record<T: DeserializeOwned>(&self, document: Deserializer) -> Result<T, Error> {
        T::deserialize(document).map_err(|error| self.yaml_error(&error))
    }

    fn yaml_error(&self, error: &serde_yaml::Error) -> Error {
        let text = error.to_string();
        let cause = text.split(" at line ").next().unwrap_or(&text);
        let start = error.location().map_or(0, |place| place.index());
        let word = self.text.get(start..).and_then(|rest| rest.split([':', ',', ' ', '\n']).next());
        self.error(start, word.map_or(0, str::len), cause)
    }

    /// serde keeps no places, so this looks for the mistake's text from the document's name on.
    fn error_after(&self, name: &str, mistake: &Mistake) -> Error {
        let is_value = |start: &usize| {
            let before = self.text[..*start].trim_end_matches([' ', '"', '\'']);
            let after = self.text[start + name.len()..].trim_start_matches([' ', '"', '\'']);
            (before.ends_with("board:") || before.ends_with("library:")) && after.starts_with(['\n', ',', '}', '#'])
        };
        let named = self.text.match_indices(name).map(|(start, _)| start).filter(is_value).last().unwrap_or(0);
        match self.text[named..].find(&mistake.at) {
            Some(offset) => self.error(named + offset, mistake.at.len(), &mistake.cause),
            None => self.error(named, name.len(), &mistake.cause),
        }
    }

    fn error(&self, start: usize, length: usize, cause: &str) -> Error {
        let place = Some(Excerpt::of(self.name, self.text, start..start + length));
        Error::new(Message { severity: Severity::Error, cause, place, help: None, related: None }.render())
    }
}
