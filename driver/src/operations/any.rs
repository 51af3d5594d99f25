//! One short bound for code that works with any display.

use embedded_graphics_core::geometry::Size;
use embedded_hal::digital::OutputPin;
use inkgen_generated::{Offers, Panel, sequence};

use super::{Buffered, BusyPin, DelayNs, FnMut, Io, Transport, Update};
use crate::graphics::{AnyFrame, Color, FrameError};
use crate::mode::Mode;
use crate::picture::{ColorOf, DrawableFrame, Inks, Picture};
use crate::{Display, Error, Pending, ResetPin, SavedState, Settings, SourceError, Updated};

/// The display behind an [`AnyDisplay`]. Not exported, which seals that.
pub trait Parts<P: Panel<Inks: Inks>>: Sized {
    type Bus: Transport;
    type ResetLine: ResetPin;
    type BusyLine: BusyPin;
    type Pauses: DelayNs;
    type Choices: Settings;
    type PowerLine: OutputPin;

    fn as_display(&mut self) -> &mut Whole<P, Self>;
    fn as_display_ref(&self) -> &Whole<P, Self>;
}

type Whole<P, D> = Display<
    P,
    <D as Parts<P>>::Bus,
    <D as Parts<P>>::ResetLine,
    <D as Parts<P>>::BusyLine,
    <D as Parts<P>>::Pauses,
    Io,
    <D as Parts<P>>::Choices,
    <D as Parts<P>>::PowerLine,
>;

/// Each method is as [`Display`]'s of the same name.
#[allow(missing_docs)]
pub trait AnyDisplay: Parts<<Self as AnyDisplay>::Panel> {
    type Panel: Panel<Inks: Inks<Color = Self::Color>>;
    /// The colours of its frames, outside gray mode.
    type Color: Color;

    fn panel(&self) -> Self::Panel {
        self.as_display_ref().panel()
    }

    fn size(&self) -> Size {
        self.as_display_ref().size()
    }

    fn frame_len(&self) -> usize {
        self.as_display_ref().frame_len()
    }

    fn last_update(&self) -> Option<Updated> {
        self.as_display_ref().last_update()
    }

    fn offers(&self, mode: impl Mode<Self::Panel>) -> bool {
        self.as_display_ref().offers(mode)
    }

    fn takes_bands(&self, mode: impl Mode<Self::Panel>) -> bool {
        self.as_display_ref().takes_bands(mode)
    }

    fn takes_bytes(&self, mode: impl Mode<Self::Panel>) -> bool {
        self.as_display_ref().takes_bytes(mode)
    }

    fn buffered<F: DrawableFrame<Self::Color>>(self, frame: F) -> Buffered<Self, F> {
        Buffered::new(self, frame)
    }

    fn buffered_rgb<M: AsRef<[u8]> + AsMut<[u8]>>(self, memory: M) -> Result<Buffered<Self, AnyFrame<M>>, FrameError> {
        Buffered::in_rgb(self, memory)
    }

    fn update<C: Color>(
        &mut self,
        mode: impl Mode<Self::Panel, Color = C>,
        picture: impl Picture<C>,
    ) -> Eventually![Result<(), Error>] {
        self.as_display().update(mode, picture)
    }

    fn update_from<E>(
        &mut self,
        mode: impl Mode<Self::Panel>,
        read: impl FnMut(&mut [u8]) -> Result<usize, E>,
    ) -> Eventually![Result<(), SourceError<E>>] {
        self.as_display().update_from(mode, read)
    }

    fn begin<M: Mode<Self::Panel>>(&mut self, mode: M) -> Eventually![Result<Update<'_, Self, M>, Error>] {
        Update::begin(self, mode)
    }

    fn start<M: Mode<Self::Panel>, A: Picture<M::Color>>(
        &mut self,
        mode: M,
        picture: A,
    ) -> Eventually![Result<Pending<M, A>, Error>] {
        self.as_display().start(mode, picture)
    }

    fn finish<M: Mode<Self::Panel>, A: Picture<M::Color>>(
        &mut self,
        pending: Pending<M, A>,
    ) -> Eventually![Result<(), Error>] {
        self.as_display().finish(pending)
    }

    fn resume(&mut self, on_glass: impl Picture<Self::Color>) -> Eventually![Result<(), Error>]
    where
        Self::Panel: Offers<sequence::Restore>,
    {
        self.as_display().resume(on_glass)
    }

    fn load_state(&mut self, saved: &mut SavedState) -> Eventually![Result<bool, Error>] {
        self.as_display().load_state(saved)
    }

    fn wake(&mut self) -> Eventually![Result<(), Error>] {
        self.as_display().wake()
    }

    fn power_off(&mut self) -> Eventually![Result<(), Error>] {
        self.as_display().power_off()
    }

    fn sleep(&mut self) -> Eventually![Result<(), Error>] {
        self.as_display().sleep()
    }
}

impl<P, T, R, B, D, S, W> Parts<P> for Display<P, T, R, B, D, Io, S, W>
where
    P: Panel<Inks: Inks>,
    T: Transport,
    R: ResetPin,
    B: BusyPin,
    D: DelayNs,
    S: Settings,
    W: OutputPin,
{
    type Bus = T;
    type ResetLine = R;
    type BusyLine = B;
    type Pauses = D;
    type Choices = S;
    type PowerLine = W;

    fn as_display(&mut self) -> &mut Self {
        self
    }

    fn as_display_ref(&self) -> &Self {
        self
    }
}

impl<P, T, R, B, D, S, W> AnyDisplay for Display<P, T, R, B, D, Io, S, W>
where
    P: Panel<Inks: Inks>,
    T: Transport,
    R: ResetPin,
    B: BusyPin,
    D: DelayNs,
    S: Settings,
    W: OutputPin,
{
    type Panel = P;
    type Color = ColorOf<P>;
}
