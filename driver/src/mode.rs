//! The ways to refresh the glass. Asking a panel for one that its spec lacks does not compile.

use inkgen_generated::any_panel::Entry;
pub use inkgen_generated::sequence::{Auto, Fast, Full, Gray, KeepGray, Partial};
use inkgen_generated::sequence::{CustomFull, CustomGray, CustomPartial, Restore};
use inkgen_generated::{Effects, Offers, Panel, Sendable, program::Program};

use crate::Error;
use crate::graphics::{Color, Format, Gray2};
use crate::picture::{ColorOf, Inks, format_of};

/// A way to refresh the panel `P`: [`Full`], [`Fast`], [`Partial`], [`Gray`], [`KeepGray`], [`Auto`], [`Custom`]
/// or [`AnyMode`].
pub trait Mode<P>: sealed::Sealed {
    /// The colours of its pictures.
    type Color: Color;

    #[doc(hidden)]
    fn program(&self, panel: P) -> Program;

    /// For an update of a window, the program that writes the previous picture.
    #[doc(hidden)]
    #[inline]
    fn restore(&self, _panel: P) -> Option<Program> {
        None
    }

    /// The program for when the whole panel is refreshed.
    #[doc(hidden)]
    #[inline]
    fn whole_program(&self, panel: P) -> Program
    where
        P: Panel,
    {
        if self.restore(panel).is_some() { Offers::<Full>::program(panel) } else { self.program(panel) }
    }

    /// The program of an update that has stayed partial, or has not.
    #[doc(hidden)]
    #[inline]
    fn program_if(&self, is_partial: bool, panel: P) -> Program
    where
        P: Panel,
    {
        if is_partial { self.program(panel) } else { self.whole_program(panel) }
    }

    /// Whether it does nothing if the glass shows the picture already.
    #[doc(hidden)]
    #[inline]
    fn skips_unchanged(&self, panel: P) -> bool {
        self.restore(panel).is_some()
    }

    /// How its pictures lie in memory.
    #[doc(hidden)]
    #[inline]
    fn format(&self, panel: P) -> Format
    where
        P: Panel,
    {
        match panel.run_time_colors() {
            Some(colors) if Self::Color::FORMAT != Format::Gray => Format::of(colors),
            _ => Self::Color::FORMAT,
        }
    }

    /// The opcode and data of one of the firmware's waveform commands.
    #[doc(hidden)]
    #[inline]
    fn waveform(&self, _index: usize) -> Option<(u8, &[u8])> {
        None
    }
}

/// A panel that offers [`Partial`], as a bound.
pub trait PartialPanel: Offers<Partial> + Offers<Restore> {}

impl<P: Offers<Partial> + Offers<Restore>> PartialPanel for P {}

/// [`Full`], [`Partial`] or [`Gray`] with a waveform from the firmware in place of the factory's.
///
/// A waveform that is not balanced, or has the wrong voltages, can damage the glass for good.
#[derive(Debug)]
pub struct Custom<'a, M, W>(pub M, pub &'a W);

macro_rules! mode {
    ($mode:ident in $color:ty $(, after $restore:ident)?) => {
        impl sealed::Sealed for $mode {}

        impl<P: Panel<Inks: Inks> + Offers<$mode> $(+ Offers<$restore>)?> Mode<P> for $mode {
            mode!(@items $mode, $color $(, $restore)?);
        }
    };
    ($custom:ident of $mode:ident in $color:ty $(, after $restore:ident)?) => {
        impl<W> sealed::Sealed for Custom<'_, $mode, W> {}

        impl<P, C, E> Mode<P> for Custom<'_, $mode, Waveform<C, E>>
        where
            P: Panel<Inks: Inks, Controller = C::Controller> + Offers<$custom> $(+ Offers<$restore>)?,
            C: Sendable,
            E: sealed::Commands,
        {
            mode!(@items $custom, $color $(, $restore)?);

            fn waveform(&self, index: usize) -> Option<(u8, &[u8])> {
                sealed::Commands::get(self.1, index)
            }
        }
    };
    (@items $sequence:ident, $color:ty $(, $restore:ident)?) => {
        type Color = $color;

        #[inline]
        fn program(&self, panel: P) -> Program {
            Offers::<$sequence>::program(panel)
        }

        $(#[inline]
        fn restore(&self, panel: P) -> Option<Program> {
            Some(Offers::<$restore>::program(panel))
        })?
    };
}

/// Writes the picture that is on the glass into RAM, and refreshes nothing.
pub(crate) struct Resume;

impl sealed::Sealed for Resume {}

impl<P: Panel<Inks: Inks> + Offers<Restore>> Mode<P> for Resume {
    mode!(@items Restore, ColorOf<P>);
}

mode!(Full in ColorOf<P>);
mode!(Fast in ColorOf<P>);
mode!(Auto in ColorOf<P>);
mode!(Partial in ColorOf<P>, after Restore);
mode!(Gray in Gray2);
mode!(CustomFull of Full in ColorOf<P>);
mode!(CustomPartial of Partial in ColorOf<P>, after Restore);
mode!(CustomGray of Gray in Gray2);

impl sealed::Sealed for KeepGray {}

impl<P: Panel + Offers<KeepGray> + Offers<Gray> + Offers<Restore>> Mode<P> for KeepGray {
    mode!(@items KeepGray, Gray2, Restore);

    #[inline]
    fn whole_program(&self, panel: P) -> Program {
        Offers::<Gray>::program(panel)
    }
}

/// A mode that is chosen at run time. Each is as the type of its name, and firmware links all that its panel has.
///
/// One that the panel lacks gives [`Error::Unsupported`]; [`offers`](crate::Display::offers) tells beforehand. The gray
/// ones take an [`AnyFrame`](crate::graphics::AnyFrame) in gray.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum AnyMode {
    Full,
    Fast,
    Partial,
    Gray,
    KeepGray,
    Auto,
}

impl sealed::Sealed for AnyMode {}

impl<P: Panel<Inks: Inks>> Mode<P> for AnyMode {
    type Color = ColorOf<P>;

    #[inline]
    fn program(&self, panel: P) -> Program {
        panel.program_of(match self {
            Self::Full => Entry::Full,
            Self::Fast => Entry::Fast,
            Self::Partial => Entry::Partial,
            Self::Gray => Entry::Gray,
            Self::KeepGray => Entry::KeepGray,
            Self::Auto => Entry::Auto,
        })
    }

    #[inline]
    fn restore(&self, panel: P) -> Option<Program> {
        matches!(self, Self::Partial | Self::KeepGray).then(|| panel.program_of(Entry::Restore))
    }

    #[inline]
    fn whole_program(&self, panel: P) -> Program {
        match self {
            Self::Partial => Self::Full.program(panel),
            Self::KeepGray => Self::Gray.program(panel),
            _ => self.program(panel),
        }
    }

    #[inline]
    fn format(&self, panel: P) -> Format {
        if matches!(self, Self::Gray | Self::KeepGray) { Format::Gray } else { format_of(panel) }
    }
}

/// The mode of a buffered display: partial where the panel can. It links no mode that it would not choose.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flush {
    is_gray: bool,
    may_be_partial: bool,
}

impl Flush {
    #[inline]
    pub fn new(is_gray: bool, is_offered: impl FnOnce(Self) -> bool) -> Self {
        Self { is_gray, may_be_partial: is_offered(Self { is_gray, may_be_partial: true }) }
    }
}

impl sealed::Sealed for Flush {}

impl<P: Panel<Inks: Inks>> Mode<P> for Flush {
    type Color = ColorOf<P>;

    #[inline]
    fn program(&self, panel: P) -> Program {
        match (self.may_be_partial, self.is_gray) {
            (true, true) => panel.program_of(Entry::KeepGray),
            (true, false) => panel.program_of(Entry::Partial),
            (false, _) => self.whole_program(panel),
        }
    }

    #[inline]
    fn restore(&self, panel: P) -> Option<Program> {
        (self.may_be_partial && !panel.program_of(Entry::Partial).is_empty()).then(|| panel.program_of(Entry::Restore))
    }

    #[inline]
    fn whole_program(&self, panel: P) -> Program {
        if self.is_gray { panel.program_of(Entry::Gray) } else { panel.program_of(Entry::Full) }
    }

    #[inline]
    fn skips_unchanged(&self, _: P) -> bool {
        true
    }

    #[inline]
    fn format(&self, panel: P) -> Format {
        if self.is_gray { Format::Gray } else { format_of(panel) }
    }
}

/// The commands of a [`Custom`] waveform, encoded and in order: its tables, voltages and frame rate.
///
/// `C` is the last command and `E` holds the earlier ones.
pub struct Waveform<C: Sendable, E = ()> {
    earlier: E,
    data: C::Data,
}

impl<C: Sendable> Waveform<C> {
    /// A waveform that starts with `command`.
    ///
    /// # Errors
    /// If the command breaks one of its rules, raises BUSY or changes the chip's state.
    pub fn new(command: C) -> Result<Self, Error> {
        Self::after((), command)
    }
}

impl<C: Sendable, E> Waveform<C, E> {
    /// This waveform with one more command.
    ///
    /// # Errors
    /// As for [`new`](Waveform::new).
    pub fn and<N: Sendable<Controller = C::Controller>>(self, command: N) -> Result<Waveform<N, Self>, Error> {
        Waveform::after(self, command)
    }

    fn after(earlier: E, command: C) -> Result<Self, Error> {
        if C::RAISES_BUSY || command.effects() != Effects::NONE {
            return Err(Error::NotAWaveform { opcode: C::OPCODE });
        }
        Ok(Self { earlier, data: command.data().map_err(|_| Error::BrokenRule { opcode: C::OPCODE })? })
    }
}

impl<C: Sendable, E: sealed::Commands> sealed::Commands for Waveform<C, E> {
    const COUNT: usize = E::COUNT + 1;

    fn get(&self, index: usize) -> Option<(u8, &[u8])> {
        if index == E::COUNT { Some((C::OPCODE, self.data.as_ref())) } else { self.earlier.get(index) }
    }
}

mod sealed {
    pub trait Sealed {}

    pub trait Commands {
        const COUNT: usize;

        fn get(&self, index: usize) -> Option<(u8, &[u8])>;
    }

    impl Commands for () {
        const COUNT: usize = 0;

        fn get(&self, _: usize) -> Option<(u8, &[u8])> {
            None
        }
    }
}
