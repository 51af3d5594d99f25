//! What the specs say, once checked. Emitters, the simulator and the decoder all work from this.

mod command;
mod controller;
mod evidence;
mod identity;
mod layout;
mod pair;
mod palette;
mod panel;
mod registers;
mod rule;
mod scale;
mod sequence;
mod types;
mod unit;
pub(crate) mod waveform;

pub use command::{Citation, Command, CommandKind, CommandRole, Effect, EffectKind, Guard, Test};
pub use controller::{Controller, Coverage, Family, Level, ResetTiming, Size, Timed};
pub use evidence::Evidence;
pub use identity::{Diagonal, Identity};
pub use layout::{Field, FieldRole, Layout, Leaf, Piece, Placement};
pub use pair::{Addressing, Chips, Pair};
pub use panel::{
    BusyTimes, Color, Colors, Difference, Facts, MeasuredInks, Mirror, Mode, Panel, Setting, Verified, Waveform,
};
pub(crate) use registers::Registers;
pub use rule::{Comparison, Rule};
pub use scale::{Scale, Segment};
pub use sequence::{Condition, Entry, Patch, Step, Variable};
pub use types::{Type, TypeKind, Variant};
pub use unit::Unit;
pub(crate) use waveform::{Drives, WaveformLayout};

use std::{collections::HashSet, sync::Arc};

use crate::Warning;
pub use crate::report::Place;

/// A checked set of specs, each list sorted by name.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Specs {
    /// The controllers that the files define. A panel may also use a built-in one.
    pub controllers: Vec<Arc<Controller>>,
    /// The panels that the files define.
    pub panels: Vec<Panel>,
}

impl Specs {
    /// What in them may not do what it seems to, each once.
    pub fn warnings(&self) -> Vec<&Warning> {
        let all = self
            .controllers
            .iter()
            .flat_map(|chip| &chip.warnings)
            .chain(self.panels.iter().flat_map(|panel| &panel.warnings));
        let mut seen = HashSet::new();
        all.filter(|warning| seen.insert(warning.to_string())).collect()
    }

    /// Finds a panel by part number, shop name or board, in any letter case. A board that has come with several of
    /// them finds none.
    pub fn panel(&self, name: &str) -> Option<&Panel> {
        let named = |text: &String| text.eq_ignore_ascii_case(name);
        let by_alias = || self.panels.iter().find(|panel| panel.aliases.iter().any(named));
        let by_board = || {
            let mut fitted = self.panels.iter().filter(|panel| panel.is_fitted_to(name));
            fitted.next().filter(|_| fitted.next().is_none())
        };
        self.panels.iter().find(|panel| named(&panel.name)).or_else(by_alias).or_else(by_board)
    }

    /// Finds a controller by name, in any letter case.
    pub fn controller(&self, name: &str) -> Option<&Arc<Controller>> {
        self.controllers.iter().find(|controller| controller.name.eq_ignore_ascii_case(name))
    }
}

/// Declares an enum whose variants are spelled as fixed words in a spec.
macro_rules! words {
    ($(#[$meta:meta])* $name:ident { $(#[doc = $doc:literal] $variant:ident = $word:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $(#[doc = $doc] $variant,)+
        }

        impl $name {
            /// Every variant, in order.
            #[allow(dead_code, reason = "some of these enums are private, and are never listed")]
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// How a spec spells it.
            pub const fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)+
                }
            }
        }

        impl $crate::model::Word for $name {
            const WORDS: &'static [(Self, &'static str, &'static str)] = &[$((Self::$variant, $word, $doc)),+];
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.word())
            }
        }
    };
}
use words;

/// Lets the reader and the schema treat all `words!` enums alike.
pub(crate) trait Word: Copy + 'static {
    /// Each variant with its spelling and description.
    const WORDS: &'static [(Self, &'static str, &'static str)];

    fn from_word(text: &str) -> Option<Self> {
        Self::WORDS.iter().find(|(_, word, _)| *word == text).map(|(variant, ..)| *variant)
    }

    fn words<'a>() -> impl Iterator<Item = &'a str> + Clone {
        Self::WORDS.iter().map(|(_, word, _)| *word)
    }
}
