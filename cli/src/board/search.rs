//! Names that no spec spells so: shops' titles, and words that only narrow the choice.

use std::path::Path;

use inkgen_codegen::model::Panel;

use super::{
    Catalogue, Hardware,
    catalogue::{Eeprom, USUAL_MAKER, error},
    spec::Board,
    title::{self, Title},
};
use crate::Error;

const MOST_SUGGESTIONS: usize = 12;

/// What `inkgen list` shows for some words.
pub struct Search {
    /// The panels that fit.
    pub panels: Vec<Panel>,
    /// What else the words may mean, or why they lead to no panel.
    pub notes: Vec<String>,
}

impl Catalogue {
    /// The panels that fit every word of `query`, or that it is a name for.
    pub fn search(&self, query: &str) -> Result<Search, Error> {
        let meaning = self.meaning(query);
        let mut notes = Vec::new();
        if let Some(meaning) = &meaning {
            match self.choose(query, meaning, Eeprom::Ignored) {
                Ok(hardware) => notes.extend(hardware.warnings),
                Err(reason) => notes.push(reason.to_string()),
            }
        }
        let named = meaning.iter().flat_map(|meaning| &meaning.glass).filter_map(|glass| glass.panel.as_deref());
        let named: Vec<_> = named.map(|name| self.panel(name)).collect::<Result<_, _>>()?;
        let fits = |panel: &&Panel| panel.matches(query) || named.iter().any(|named| named.name == panel.name);
        let mut panels: Vec<_> = self.panels()?.filter(fits).cloned().collect();
        if panels.is_empty() && meaning.is_none() {
            panels = match self.titles_like(query)?.first() {
                Some((_, panel)) => vec![(*panel).clone()],
                None => self.sharing_words(query)?.into_iter().cloned().collect(),
            };
        }
        if panels.is_empty() && meaning.is_none() {
            notes.extend(self.boards_like(query).map(|boards| boards.to_string()));
        }
        Ok(Search { panels, notes })
    }

    /// Takes `name` as a shop's title. `unknown` is the error to give if that leads nowhere.
    pub(super) fn titled(&self, name: &str, unknown: Error) -> Result<Hardware, Error> {
        let cause = format!("there is no panel or file `{name}`");
        let choice = |cause: &str, panels: &[&Panel]| Err(inkgen_codegen::choice_among(cause, panels).into());
        match &self.titles_like(name)?[..] {
            [] => {}
            [(spelled, _)] => return self.find(Path::new(spelled)),
            several => {
                let panels: Vec<_> = several.iter().map(|(_, panel)| *panel).collect();
                return choice(&format!("`{name}` is sold with different glass"), &panels);
            }
        }
        if let Some(boards) = self.boards_like(name) {
            return Err(boards);
        }
        let sharing = self.sharing_words(name)?;
        if (1..=MOST_SUGGESTIONS).contains(&sharing.len()) { choice(&cause, &sharing) } else { Err(unknown) }
    }

    /// Each panel that has a name with exactly the words of `typed`, and that name.
    fn titles_like(&self, typed: &str) -> Result<Vec<(&str, &Panel)>, Error> {
        let maker = if title::is_model_without_maker(typed) { USUAL_MAKER } else { "" };
        let title = Title::of(&format!("{maker} {}", title::unqualified(typed)));
        let mut found = Vec::new();
        for panel in self.panels()? {
            // A shop name comes first, as it brings the warning about its namesakes.
            let mut names = panel.aliases.iter().chain(&panel.identity.boards).chain([&panel.name]);
            found.extend(names.find(|name| title.is(name)).map(|name| (name.as_str(), panel)));
        }
        // The same name on several panels means what it does when it is spelled right.
        found.dedup_by_key(|(name, _)| *name);
        Ok(found)
    }

    fn sharing_words(&self, typed: &str) -> Result<Vec<&Panel>, Error> {
        let Some(query) = Title::of(typed).query() else { return Ok(Vec::new()) };
        Ok(self.panels()?.filter(|panel| panel.matches(&query)).collect())
    }

    /// An error that offers the boards whose name is a part of `typed`, or has it as a part.
    fn boards_like(&self, typed: &str) -> Option<Error> {
        let title = Title::of(typed);
        let has_a_name =
            |query: String| query.split(' ').any(|word| word.len() > 3 && word.starts_with(char::is_alphabetic));
        let is_like = |name: &str| {
            let other = Title::of(name);
            other.is_within(&title) || (title.is_within(&other) && title.query().is_some_and(has_a_name))
        };
        let boards = self.boards().filter(|board| board.names().any(is_like));
        let lines: Vec<_> = boards.flat_map(Board::glass).map(|glass| self.describe(&glass)).collect();
        let cause = format!("there is no panel or file `{typed}`");
        (!lines.is_empty())
            .then(|| error(&cause, "these boards have some of its words; give the name of yours:", lines))
    }
}
