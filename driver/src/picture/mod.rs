//! Where the pixels of an update come from.
//!
//! | Picture | RAM |
//! |---|---|
//! | [`&Frame`](Frame) | The whole picture, or none if the frame is over bytes in flash |
//! | [`&AnyFrame`](AnyFrame) | The same, for a panel that is chosen at run time |
//! | [`Bands`] | As little as one row |
//! | [`Stream`] | None |
//!
//! For a partial update, wrap two of them in a [`Change`] or one in a [`Window`]. For one that can be read only
//! once, see [`begin`](crate::Display::begin) and [`update_from`](crate::Display::update_from).

mod any_panel;
mod area;
mod bands;
mod flushed;
mod piece;
mod rows;
mod stream;

pub use area::{Change, Window};
pub use bands::Bands;
use embedded_graphics_core::draw_target::DrawTarget;
use inkgen_generated::{Panel, Profile, inks};
pub use piece::Sent;
pub use stream::Stream;

pub(crate) use self::{
    any_panel::format_of,
    area::widen,
    flushed::Flushed,
    piece::{Availability, Piece, ToCome},
    rows::Rows,
    sealed::Source,
};
use crate::Error;
use crate::graphics::{
    Accent, AnyFrame, BinaryColor, Color, Format, FourColor, Frame, FrameError, Region, Rotation, SevenColor, SixColor,
    ThreeColor, Trackable,
};

/// Bytes that are converted or merged at a time, on the stack. A multiple of the bytes that 8 pixels can take.
pub(crate) const CHUNK: usize = 32;

/// A picture in the colours `C` that can be sent to a panel.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a picture in the colours `{C}`",
    note = "pass `&frame`, `Bands`, `Stream`, `Change` or `Window`, in the colours of the panel and the mode"
)]
pub trait Picture<C: Color>: Source<C> {}

/// A whole [`Frame`] or a band in the colours `C`, or an [`AnyFrame`].
pub trait FrameIn<C: Color>: Rows<C> {}

impl<C: Color, B: AsRef<[u8]>> FrameIn<C> for Frame<C, B> {}

impl<C: Color, B: AsRef<[u8]>> FrameIn<C> for AnyFrame<B> {}

/// A [`FrameIn`] the colours `C` whose memory can be written.
pub trait DrawableFrame<C: Color>: FrameIn<C> + Trackable {}

impl<C: Color, F: FrameIn<C> + Trackable> DrawableFrame<C> for F {}

mod sealed {
    use super::{Availability, Color, Error, Format, Profile, Region, Rotation};

    pub trait Source<C: Color> {
        /// Whether `planes` always gives all that is left.
        const CONTIGUOUS: bool = false;
        /// Whether `show_previous` works.
        const HAS_PREVIOUS: bool = false;
        /// Whether it tracks its own changes, so that it equals the last picture sent outside the part from `prepare`.
        const FOLLOWS_GLASS: bool = false;
        /// `planes` works only if the pixels are readable.
        const PIXELS: Availability = Availability::Readable;

        /// How its bytes lie. Only that of a frame in run-time colours can differ from that of `C`.
        #[inline(always)]
        fn format(&self) -> Format {
            C::FORMAT
        }

        /// Checks the picture against the panel, and returns the part that a partial update sends, if any.
        fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error>;

        /// Bytes of both planes from `offset` on: whole groups of 8 pixels, and more than `wanted` only if they are at
        /// hand anyway. A single plane is given twice.
        fn planes(&mut self, offset: u32, wanted: u32) -> Result<[&[u8]; 2], Error>;

        /// Whether `planes` gives enough at a time to be sent as it is.
        #[inline(always)]
        fn has_long_runs(&self) -> bool {
            true
        }

        /// Whether the window may have had a gray or a third colour before, which this picture cannot rule out.
        #[inline(always)]
        fn may_have_lost_other_inks(&self) -> bool {
            !Self::HAS_PREVIOUS
        }

        /// Called after the last byte of each pass over a window.
        #[inline(always)]
        fn end_pass(&mut self) -> Result<(), Error> {
            Ok(())
        }

        fn rotation(&self) -> Rotation {
            Rotation::Deg0
        }

        /// Switches to the picture that is on the glass, or back.
        fn show_previous(&mut self, _previous: bool) {}
    }
}

/// The colour type of a set of [inks].
pub trait Inks {
    /// The type that pictures are drawn in.
    type Color: Color;

    #[doc(hidden)]
    #[inline]
    fn accent() -> Accent
    where
        Self: Sized,
    {
        Accent::Red
    }
}

/// The colour type of the panel `P`, outside gray mode.
pub type ColorOf<P> = <<P as Panel>::Inks as Inks>::Color;

impl Inks for inks::BlackWhite {
    type Color = BinaryColor;
}

impl Inks for inks::BlackWhiteRed {
    type Color = ThreeColor;
}

impl Inks for inks::BlackWhiteYellow {
    type Color = ThreeColor;

    #[inline]
    fn accent() -> Accent {
        Accent::Yellow
    }
}

impl Inks for inks::BlackWhiteRedYellow {
    type Color = FourColor;
}

impl Inks for inks::SixColor {
    type Color = SixColor;
}

impl Inks for inks::SevenColor {
    type Color = SevenColor;
}

/// Frames with the size and colours of a panel. One in gray comes from [`Frame::new`] or [`Frame::band`].
impl<C: Color, B: AsRef<[u8]>> Frame<C, B> {
    /// A white picture for `panel`. The buffer's length must be the panel's `FRAME_LEN`.
    #[inline]
    pub fn blank(panel: impl Panel<Inks: Inks<Color = C>>, buffer: B) -> Result<Self, FrameError>
    where
        B: AsMut<[u8]>,
    {
        let mut frame = Self::for_panel(panel, buffer)?;
        let Ok(()) = frame.clear(C::PAPER);
        Ok(frame)
    }

    /// The picture for `panel` that is in `bytes`, which may be in flash. Their length must be the panel's `FRAME_LEN`.
    #[inline]
    pub fn for_panel(panel: impl Panel<Inks: Inks<Color = C>>, bytes: B) -> Result<Self, FrameError> {
        Ok(Self::new(bytes, panel.profile().width, panel.profile().height)?.with_accent(accent_of(panel)))
    }

    /// A band for `panel`, to give to [`Bands`]. The buffer's length must be a multiple of the panel's `ROW_LEN`.
    #[inline]
    pub fn band_for(panel: impl Panel<Inks: Inks<Color = C>>, buffer: B) -> Result<Self, FrameError> {
        Ok(Self::band(buffer, panel.profile().width, panel.profile().height)?.with_accent(accent_of(panel)))
    }
}

#[inline]
pub(crate) fn accent_of<P: Panel<Inks: Inks>>(panel: P) -> Accent {
    panel.run_time_colors().map_or(P::Inks::accent(), Accent::of)
}

macro_rules! borrowed_frame {
    ($frame:ty) => {
        impl<C: Color, B: AsRef<[u8]>> Picture<C> for $frame {}

        impl<C: Color, B: AsRef<[u8]>> Source<C> for $frame {
            const CONTIGUOUS: bool = true;

            #[inline(always)]
            fn format(&self) -> Format {
                rows::Rows::<C>::format(&**self)
            }

            #[inline]
            fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
                let size = rows::Rows::<C>::panel_size(&**self);
                whole_if(size == (panel.width, panel.height) && self.rows() == (0..panel.height), panel)
            }

            #[inline]
            fn planes(&mut self, offset: u32, _: u32) -> Result<[&[u8]; 2], Error> {
                Ok(rows::Rows::<C>::planes_from(&**self, offset))
            }

            fn rotation(&self) -> Rotation {
                rows::Rows::<C>::rotation(&**self)
            }
        }
    };
}

borrowed_frame!(&Frame<C, B>);
borrowed_frame!(&mut Frame<C, B>);
borrowed_frame!(&AnyFrame<B>);
borrowed_frame!(&mut AnyFrame<B>);

#[inline]
pub(crate) fn whole(panel: &Profile) -> Region {
    Region { x: 0, y: 0, width: panel.width, height: panel.height }
}

#[inline]
fn whole_if(fits: bool, panel: &Profile) -> Result<Option<Region>, Error> {
    if fits { Ok(Some(whole(panel))) } else { Err(Error::PictureSize) }
}

/// Bytes in `width` pixels of one plane. Offsets are 32 bits wide, because a picture can be larger than memory.
#[inline]
pub(crate) fn row_len<C: Color>(width: u16) -> u32 {
    C::FORMAT.row_len(width) as u32
}
