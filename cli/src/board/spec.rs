//! The records of a board's spec, and of a list of another library's names.

use std::{collections::BTreeMap, fmt, marker::PhantomData, str::FromStr};

use inkgen_driver::graphics::Rotation;
use serde::{Deserialize, Deserializer, de};

use super::WiringSpec;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Board {
    #[serde(rename = "format")]
    _format: Format,
    #[serde(rename = "board")]
    pub name: String,
    #[serde(default)]
    pub aliases: Vec<String>,
    #[serde(default, rename = "doc")]
    _doc: String,
    #[serde(default, rename = "sources")]
    _sources: Vec<String>,
    pub panel: Option<String>,
    pub unsupported: Option<String>,
    pub caution: Option<String>,
    #[serde(default)]
    pub inky_eeprom: Vec<u8>,
    #[serde(default)]
    pub candidates: Vec<Glass>,
    pub sideways: Option<QuarterTurn>,
    pub wiring: Option<WiringSpec>,
}

/// One kind of glass that a name may mean.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Glass {
    pub name: Option<String>,
    pub panel: Option<String>,
    /// Why there is no panel.
    pub unsupported: Option<String>,
    pub tell_by: Option<String>,
    /// A warning for whoever chooses it.
    pub caution: Option<String>,
    /// The display variants by which an Inky's EEPROM names it.
    #[serde(default)]
    pub inky_eeprom: Vec<u8>,
}

impl Board {
    /// Its own name and its aliases.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        [&self.name].into_iter().chain(&self.aliases).map(String::as_str)
    }

    /// Each kind of glass that it comes with, all named. A board with a socket for any panel has none.
    pub fn glass(&self) -> Vec<Glass> {
        if self.panel.is_none() && self.unsupported.is_none() {
            let unnamed = |glass: &Glass| Some(format!("{} with {}", self.name, glass.panel.as_ref()?));
            let named = |glass: &Glass| Glass { name: glass.name.clone().or_else(|| unnamed(glass)), ..glass.clone() };
            return self.candidates.iter().map(named).collect();
        }
        let Self { name, panel, unsupported, caution, inky_eeprom, .. } = self.clone();
        vec![Glass { name: Some(name), panel, unsupported, tell_by: None, caution, inky_eeprom }]
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Library {
    #[serde(rename = "format")]
    _format: Format,
    #[serde(rename = "library")]
    pub name: String,
    #[serde(default, rename = "sources")]
    _sources: Vec<String>,
    /// The library's names for each panel. One that stands under several leaves a choice.
    #[serde(default)]
    pub panels: BTreeMap<String, Vec<String>>,
    #[serde(default)]
    pub unsupported: Vec<Unsupported>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Unsupported {
    pub names: Vec<String>,
    pub reason: String,
}

#[derive(Clone, Copy, Debug)]
struct Format;

impl FromStr for Format {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text == "1" { Ok(Self) } else { Err("this version of inkgen reads format 1") }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct QuarterTurn(pub Rotation);

impl FromStr for QuarterTurn {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "90" => Ok(Self(Rotation::Deg90)),
            "270" => Ok(Self(Rotation::Deg270)),
            _ => Err("expected 90 or 270"),
        }
    }
}

/// Parses inside the visitor, because only there does serde_yaml give an error the scalar's place.
struct Parsed<T>(PhantomData<T>);

impl<T: FromStr<Err: fmt::Display>> de::Visitor<'_> for Parsed<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a single value")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.trim().parse().map_err(|cause| E::custom(format_args!("{cause}, not `{text}`")))
    }
}

/// These are spelled in a spec as they are in a flag.
macro_rules! deserialize_by_parsing {
    ($($name:ty),+) => {$(
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Parsed(PhantomData))
            }
        }
    )+};
}
deserialize_by_parsing!(Format, QuarterTurn, super::Pin, super::PinOrNone, super::Clock, crate::linux::Bias);
