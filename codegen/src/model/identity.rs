use std::fmt;

/// What a buyer can know a panel by, beside its part number and shop names.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Identity {
    /// The size that it is sold by.
    pub diagonal: Option<Diagonal>,
    /// Text that is printed on its cable. Different glass often shares a cable.
    pub markings: Vec<String>,
    /// Boards and modules that it is fitted to. Other panels may be fitted to them too.
    pub boards: Vec<String>,
    /// How to tell it from other glass that is sold under the same name.
    pub tell_by: Option<String>,
    /// The board that it was asked for by, if that is a HAT with pins of its own.
    #[doc(hidden)]
    pub named_board: Option<String>,
}

/// The length of a picture's diagonal. It displays as the number of inches, such as `2.9`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Diagonal {
    hundredths_of_an_inch: u16,
}

impl Diagonal {
    /// Reads `2.9`, `2.90 in`, `2.9-inch` or `2.9"`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
        let unit = unit.trim_start_matches([' ', '-']).to_ascii_lowercase();
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let is_in_inches = matches!(unit.as_str(), "" | "in" | "inch" | "inches" | "\"" | "″" | "”");
        if !is_in_inches || !(1..=2).contains(&whole.len()) || fraction.len() > 2 {
            return None;
        }
        let hundredths_of_an_inch = format!("{whole}{fraction:0<2}").parse().ok()?;
        (hundredths_of_an_inch > 0).then_some(Self { hundredths_of_an_inch })
    }

    /// In inches.
    pub fn inches(self) -> f64 {
        f64::from(self.hundredths_of_an_inch) / 100.0
    }
}

impl fmt::Display for Diagonal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inches().fmt(f)
    }
}
