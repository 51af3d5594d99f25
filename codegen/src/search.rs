//! Narrows the panels by a buyer's words, and describes those that a name could mean.

use std::collections::BTreeSet;

use crate::{
    catalogue,
    message::{Message, Severity, clipped},
    model::{Colors, Diagonal, Mode, Panel},
};

/// Words of shops' titles that narrow nothing.
pub(crate) const FILLERS: [&str; 8] = ["in", "inch", "epaper", "eink", "display", "module", "hat", "panel"];
/// A shorter word, such as the `B` of a shop name, would be found inside most names.
pub(crate) const SHORTEST_FRAGMENT: usize = 3;
/// Words that count the inks, where `color` follows.
pub(crate) const INK_COUNTS: [&str; 10] = ["2", "3", "4", "6", "7", "three", "tri", "four", "six", "seven"];
const LONGEST_LINE: usize = 400;

/// A name that a board or another library gives to some glass.
#[doc(hidden)]
pub struct OtherName {
    pub name: String,
    /// The panel, or why there is none.
    pub panel: Result<String, String>,
}

impl Panel {
    /// Whether every word of `query` fits: a diagonal, a size in pixels, a colour, a mode, or a part of a part number,
    /// controller, shop name, board or cable marking. Letter case and punctuation do not count.
    #[doc(hidden)]
    pub fn matches(&self, query: &str) -> bool {
        let keywords = self.keywords();
        let names: Vec<_> = self.searched_names().map(|name| squeezed(name)).collect();
        let is_fragment = |word: &str| word.chars().count() >= SHORTEST_FRAGMENT && Diagonal::parse(word).is_none();
        phrases(query).into_iter().filter(|word| !FILLERS.contains(&word.as_str())).all(|word| {
            keywords.contains(&word) || (is_fragment(&word) && names.iter().any(|name| name.contains(&word)))
        })
    }

    /// The names in which a search finds any fragment.
    pub(crate) fn searched_names(&self) -> impl Iterator<Item = &String> {
        let part_numbers = [&self.name, &self.controller.name].into_iter().chain(&self.controller.aliases);
        part_numbers.chain(self.trade_names()).chain(&self.identity.markings)
    }

    /// The words that a search finds only whole.
    pub(crate) fn keywords(&self) -> BTreeSet<String> {
        let (width, height, palette) = (self.size.width, self.size.height, self.colors.palette());
        let (colors, count) = (self.colors, palette.len());
        let mut all = vec![format!("{width} {height} {width}x{height} {height}x{width}")];
        all.push(format!("{colors} {count}-color {count}-colour {}", shop_words(colors)));
        // Shops write BW, BWR and BWRY.
        all.push(palette.iter().filter_map(|color| color.word().chars().next()).collect());
        all.extend(palette.iter().map(ToString::to_string));
        all.extend(self.modes.iter().map(ToString::to_string));
        all.extend(self.modes.contains(&Mode::Gray).then(|| "grey".to_owned()));
        all.extend(self.identity.diagonal.map(|inches| inches.to_string()));
        all.iter().chain(self.searched_names()).flat_map(|text| words(text)).collect()
    }

    pub(crate) fn trade_names(&self) -> impl Iterator<Item = &String> {
        self.aliases.iter().chain(&self.identity.boards)
    }

    pub(crate) fn is_fitted_to(&self, board: &str) -> bool {
        self.identity.boards.iter().any(|own| own.eq_ignore_ascii_case(board))
    }
}

/// What else shops call a set of inks.
fn shop_words(colors: Colors) -> &'static str {
    match colors {
        Colors::BlackWhite => "mono monochrome",
        Colors::BlackWhiteRed | Colors::BlackWhiteYellow => "three-color three-colour tri-color tri-colour",
        Colors::BlackWhiteRedYellow => "four-color four-colour",
        Colors::SixColor => "six-colour spectra 6 spectra6",
        Colors::SevenColor => "seven-colour acep",
    }
}

/// A diagonal is spelled as it displays, so that `2.90"` and `2.9inch` are one word.
fn words(text: &str) -> impl Iterator<Item = String> {
    let spelled = |word| Diagonal::parse(word).map_or_else(|| squeezed(word), |inches| inches.to_string());
    text.split_whitespace().map(spelled).filter(|word| !word.is_empty())
}

/// The words of a query, with `250 x 122` and `3 color` each as one.
fn phrases(query: &str) -> Vec<String> {
    let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let mut all: Vec<String> = Vec::new();
    for word in words(query) {
        match (&mut all[..], word.as_str()) {
            ([.., count], "color" | "colour" | "colors" | "colours") if INK_COUNTS.contains(&count.as_str()) => {
                count.push_str("color");
            }
            ([.., width, by], height) if by == "x" && is_number(width) && is_number(height) => {
                *width += &format!("x{height}");
                all.pop();
            }
            _ => all.push(word),
        }
    }
    all
}

fn squeezed(text: &str) -> String {
    text.to_lowercase().replace('×', "x").chars().filter(|c| c.is_alphanumeric() || *c == '.').collect()
}

/// A warning to print if `name`, which led to `chosen`, is also on the box of other built-in panels.
#[doc(hidden)]
pub fn other_glass_warning(name: &str, chosen: &Panel) -> Option<String> {
    let name = name.trim();
    if !chosen.trade_names().any(|own| own.eq_ignore_ascii_case(name)) {
        return None;
    }
    let stem = format!("{} ", name.to_lowercase());
    let is_another_version = |other: &Panel| {
        other.colors == chosen.colors && other.trade_names().any(|own| own.to_lowercase().starts_with(&stem))
    };
    let builtin = catalogue::sold_as(name).ok()?;
    let others = builtin.specs.panels.iter().filter(|other| other.name != chosen.name);
    let namesakes = others.filter(|other| other.is_fitted_to(name) || is_another_version(other));
    let all: Vec<_> = [chosen].into_iter().chain(namesakes).collect();
    let cause = format!("`{name}` is taken as `{}`, but other glass is sold under much the same name", chosen.name);
    (all.len() > 1).then(|| candidates(Severity::Warning, &cause, &all))
}

/// A message, and below it what tells each of `panels` from the rest.
pub(crate) fn candidates(severity: Severity, cause: &str, panels: &[&Panel]) -> String {
    let help = Some("check the label and the cable, and give the part number of yours:");
    let message = Message { severity, cause, place: None, help, related: None }.render();
    let lines = panels.iter().map(|panel| format!("    {}", clipped(&description(panel), LONGEST_LINE)));
    [message].into_iter().chain(lines).collect::<Vec<_>>().join("\n")
}

fn description(panel: &Panel) -> String {
    let identity = &panel.identity;
    let diagonal = identity.diagonal.map(|inches| format!("{inches} in, ")).unwrap_or_default();
    let labelled =
        |label: &str, items: Vec<&str>| (!items.is_empty()).then(|| format!("{label} {}.", items.join(", ")));
    let sentences = [
        Some(format!("{}: {diagonal}{}, {}.", panel.name, panel.size, panel.colors)),
        labelled("Sold as", panel.trade_names().map(String::as_str).collect()),
        labelled("Cable marked", identity.markings.iter().map(String::as_str).collect()),
        identity.tell_by.clone(),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
