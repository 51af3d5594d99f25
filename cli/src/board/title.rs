//! The words that count in a name, however a shop or a buyer spells it.

/// Words of shops' titles that tell no two products apart.
const FILLERS: &[&str] =
    &["in", "inch", "inches", "epaper", "eink", "display", "module", "hat", "panel", "screen", "raw"];

/// What to read for some phrases, once punctuation has become spaces.
const PHRASES: &[(&str, &str)] = &[
    (" e paper ", " "),
    (" e ink ", " "),
    (" for raspberry pi ", " "),
    (" colour ", " color "),
    (" full color ", " "),
    (" color ", "color "),
    (" e6 ", " spectra "),
];

/// The words of a name in lower case and in order of the alphabet, without filler. A diagonal is spelled as `2.9`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Title(Vec<String>);

impl Title {
    pub fn of(name: &str) -> Self {
        let letters: Vec<char> = format!(" {} ", name.to_lowercase().replace('×', "x")).chars().collect();
        let plain = letters.windows(3).map(|around| match around[1] {
            '.' | ',' if around[0].is_ascii_digit() && around[2].is_ascii_digit() => '.',
            letter if letter.is_alphanumeric() => letter,
            _ => ' ',
        });
        let spaced = format!(" {} ", plain.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" "));
        let text = PHRASES.iter().fold(spaced, |text, (phrase, meaning)| text.replace(phrase, meaning));
        let mut words: Vec<_> = text.split_whitespace().flat_map(split_at_diagonal).collect();
        words.retain(|word| !word.is_empty() && !FILLERS.contains(&word.as_str()));
        words.sort();
        words.dedup();
        Self(words)
    }

    /// Whether `name` has exactly these words.
    pub fn is(&self, name: &str) -> bool {
        !self.0.is_empty() && *self == Self::of(name)
    }

    /// Whether `other` has all of these words.
    pub fn is_within(&self, other: &Self) -> bool {
        !self.0.is_empty() && self.0.iter().all(|word| other.0.contains(word))
    }

    /// The words as a search takes them.
    pub fn query(&self) -> Option<String> {
        (!self.0.is_empty()).then(|| self.0.join(" "))
    }
}

/// Takes apart what runs into a diagonal, as in `waveshare2in13b` or `7.50inv2`. A part number stays whole.
fn split_at_diagonal(word: &str) -> Vec<String> {
    let (maker, rest) = word.split_at(word.find(|letter: char| letter.is_ascii_digit()).unwrap_or(word.len()));
    let (number, rest) = leading_number(rest);
    let after_unit = ["inches", "inch", "in"].iter().find_map(|unit| rest.strip_prefix(unit));
    let (inches, rest) = match after_unit.map(leading_number) {
        Some(("", rest)) => (number.to_owned(), rest),
        Some((fraction, rest)) => (format!("{number}.{fraction}"), rest),
        None if maker != "v" && number.contains('.') => (number.to_owned(), rest),
        None => return split_version(word),
    };
    let inches = inches.parse::<f64>().map_or(inches, |inches| inches.to_string());
    [vec![maker.to_owned(), inches], split_version(rest)].concat()
}

fn leading_number(text: &str) -> (&str, &str) {
    text.split_at(text.find(|letter: char| !letter.is_ascii_digit() && letter != '.').unwrap_or(text.len()))
}

/// Takes the letter for the inks off a version, as in `bv2`.
fn split_version(word: &str) -> Vec<String> {
    match word.as_bytes() {
        [b'a'..=b'z', b'v', b'0'..=b'9'] => vec![word[..1].to_owned(), word[1..].to_owned()],
        _ => vec![word.to_owned()],
    }
}

/// Whether `typed` is the identifier `name` of another library, perhaps with its module's path or its file's ending.
pub fn is_identifier(typed: &str, name: &str) -> bool {
    let squeezed = |text: &str| text.to_lowercase().replace(['_', '-'], "");
    let typed = unqualified(typed);
    let without_package = typed.split_once('.').filter(|(package, _)| !package.contains(char::is_numeric));
    squeezed(without_package.map_or(typed, |(_, module)| module)) == squeezed(name)
}

/// `typed` without the path of a Rust type or of a source file.
pub fn unqualified(typed: &str) -> &str {
    let last = typed.rsplit("::").next().unwrap_or(typed);
    let stem = [".py", ".c", ".h", ".cpp"].iter().find_map(|ending| last.strip_suffix(ending));
    stem.map_or(last, |stem| stem.rsplit('/').next().unwrap_or(stem))
}

/// Whether `typed` has the form of ESPHome's models, which leave out the maker: a diagonal, `in`, and a kind.
pub fn is_model_without_maker(typed: &str) -> bool {
    let typed = typed.to_lowercase();
    let (inches, rest) = leading_number(&typed);
    inches.contains('.') && !typed.contains(' ') && (rest.starts_with("in-") || rest.starts_with("inv"))
}
