//! A panel as a value, for choosing one at run time.

use core::{fmt, marker::PhantomData};

use crate::{Controller, Measures, Offers, Panel, Profile, inks, program::Program, sequence};

/// A panel that is chosen at run time. Each panel's type has one as its constant `ANY`, and firmware links only those
/// that it names. [`panels::by_name`](crate::panels::by_name) links them all.
///
/// ```
/// use inkgen_generated::{AnyPanel, panels::{Depg0213bn, Gdey0213b74}, sequence::Gray};
///
/// // Shops have sold both as one product.
/// let panel = AnyPanel::find(&[Depg0213bn::ANY, Gdey0213b74::ANY], "GDEY0213B74").unwrap();
/// assert_eq!((panel.width(), panel.height()), (122, 250));
/// assert!(!panel.offers(Gray));
/// ```
///
/// It claims every sequence, and one that its spec lacks is an error at run time. It has no typed commands.
pub struct AnyPanel<I = inks::Any> {
    description: &'static Description,
    inks: PhantomData<I>,
}

/// The chip of an [`AnyPanel`].
#[derive(Clone, Copy, Debug)]
pub enum AnyController {}

impl Controller for AnyController {
    const NAME: &'static str = "any";
}

/// The inks of an [`AnyPanel`]. Each is named as its type in [`inks`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Colors {
    /// Black and white.
    BlackWhite,
    /// Black, white and red.
    BlackWhiteRed,
    /// Black, white and yellow.
    BlackWhiteYellow,
    /// Black, white, red and yellow.
    BlackWhiteRedYellow,
    /// Black, white, red, yellow, blue and green.
    SixColor,
    /// Black, white, red, yellow, blue, green and orange.
    SevenColor,
}

/// What an [`AnyPanel`] points at: a constant in generated code, or made from a spec on a host.
#[doc(hidden)]
pub struct Description {
    /// The part number, and then the shop names.
    pub names: &'static [&'static str],
    pub colors: Colors,
    pub profile: Profile,
    pub programs: &'static [(Entry, Program)],
    pub measurements: &'static [Measurement],
}

#[doc(hidden)]
pub struct Measurement {
    pub entry: Entry,
    pub reply_len: usize,
    pub value: &'static Decoder,
}

/// As [`Measures::value`].
#[doc(hidden)]
pub type Decoder = dyn Fn(&[u8]) -> Option<i32> + Sync;

impl AnyPanel {
    #[doc(hidden)]
    pub const fn new(description: &'static Description) -> Self {
        Self { description, inks: PhantomData }
    }

    /// The one of `panels` that has `name` as its part number or a shop name, in any letter case.
    pub fn find(panels: &[Self], name: &str) -> Option<Self> {
        let has_name =
            |panel: &Self| panel.description.names.iter().any(|own| own.eq_ignore_ascii_case(name.trim_ascii()));
        panels.iter().copied().find(has_name)
    }
}

impl<I> AnyPanel<I> {
    /// Its part number, in lower case.
    pub fn name(self) -> &'static str {
        self.description.names.first().copied().unwrap_or_default()
    }

    /// Pixels in a row, unrotated.
    pub const fn width(self) -> u16 {
        self.description.profile.width
    }

    /// Rows, unrotated.
    pub const fn height(self) -> u16 {
        self.description.profile.height
    }

    /// Its inks.
    pub const fn colors(self) -> Colors {
        self.description.colors
    }

    /// Whether the chip keeps its RAM in deep sleep, so that a partial update after that needs no previous picture.
    pub const fn keeps_ram_in_sleep(self) -> bool {
        self.description.profile.sleep_keeps_ram
    }

    /// Whether its spec has a mode, or any other of the types in [`sequence`].
    pub fn offers<S>(self, _: S) -> bool
    where
        Self: Offers<S>,
    {
        !Offers::<S>::program(self).is_empty()
    }

    /// This panel for typed frames in the colours of `J`, one of the types in [`inks`]. If those are not its colours,
    /// the driver refuses the frames.
    pub const fn with_inks<J>(self) -> AnyPanel<J> {
        AnyPanel { description: self.description, inks: PhantomData }
    }

    fn measurement(self, entry: Entry) -> Option<&'static Measurement> {
        self.description.measurements.iter().find(|measurement| measurement.entry == entry)
    }
}

impl<I> Clone for AnyPanel<I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<I> Copy for AnyPanel<I> {}

impl<I> fmt::Debug for AnyPanel<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("AnyPanel").field(&self.name()).finish()
    }
}

impl<I> Panel for AnyPanel<I> {
    type Controller = AnyController;
    type Inks = I;

    #[inline]
    fn profile(self) -> Profile {
        self.description.profile.clone()
    }

    fn program_of(self, entry: Entry) -> Program {
        let found = self.description.programs.iter().find(|(own, _)| *own == entry);
        found.map_or(Program::EMPTY, |(_, program)| *program)
    }

    #[inline]
    fn run_time_colors(self) -> Option<Colors> {
        Some(self.colors())
    }
}

/// Room for a measurement's reply. One that is longer than this is taken as a bad reply.
struct Reply([u8; 32], usize);

impl AsMut<[u8]> for Reply {
    fn as_mut(&mut self) -> &mut [u8] {
        self.0.get_mut(..self.1).unwrap_or_default()
    }
}

macro_rules! entries {
    ($($name:ident)+; $($measurement:ident)+) => {
        /// The types in [`sequence`], as values.
        #[doc(hidden)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Entry {
            $($name,)+
            $($measurement,)+
        }

        entries!(@offers $($name)+ $($measurement)+);

        $(#[diagnostic::do_not_recommend]
        impl<I> Measures<sequence::$measurement> for AnyPanel<I> {
            fn buffer(self) -> impl AsMut<[u8]> {
                Reply([0; 32], self.measurement(Entry::$measurement).map_or(0, |found| found.reply_len))
            }

            fn value(self, reply: &[u8]) -> Option<i32> {
                (self.measurement(Entry::$measurement)?.value)(reply)
            }
        })+
    };
    (@offers $($name:ident)+) => {
        $(#[diagnostic::do_not_recommend]
        impl<I> Offers<sequence::$name> for AnyPanel<I> {
            fn program(self) -> Program {
                self.program_of(Entry::$name)
            }
        })+
    };
}

entries! {
    Wake Full Fast Partial Gray KeepGray Restore Auto CustomFull CustomPartial CustomGray PowerOff Sleep;
    ReadTemperature ReadVcom ReadSupplyLow ReadGlassBroken
}
