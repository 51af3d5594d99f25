//! The board and the picture in the forms that epd-waveshare-async asks for.

use core::fmt::Debug;
use core::marker::PhantomData;

use embedded_graphics::primitives::Rectangle;
use embedded_hal::digital::{InputPin, OutputPin, PinState};
use embedded_hal_async::{delay::DelayNs, digital::Wait, spi::SpiDevice};
use epd_waveshare_async::buffer::BufferView;
use epd_waveshare_async::hw::{BusyHw, DcHw, DelayHw, ErrorHw, ResetHw, SpiHw};

use crate::Parts;

pub struct Wiring<S, C, R, B, D> {
    parts: Parts<PhantomData<S>, C, R, B, D>,
    busy_when: PinState,
}

/// The bytes of a window.
pub struct View<'a>(pub &'a [u8], pub Rectangle);

impl BufferView<1, 1> for View<'_> {
    fn window(&self) -> Rectangle {
        self.1
    }

    fn data(&self) -> [&[u8]; 1] {
        [self.0]
    }
}

/// Any part's error.
pub struct Failed;

impl<E: Debug> From<E> for Failed {
    fn from(_: E) -> Self {
        Self
    }
}

impl<S, C, R, B, D> Parts<S, C, R, B, D> {
    pub(crate) fn into_wiring(self, busy_when: PinState) -> (S, Wiring<S, C, R, B, D>) {
        let Self { spi, dc, reset, busy, delay } = self;
        (spi, Wiring { parts: Parts { spi: PhantomData, dc, reset, busy, delay }, busy_when })
    }
}

impl<S, C, R, B, D> ErrorHw for Wiring<S, C, R, B, D> {
    type Error = Failed;
}

impl<S: SpiDevice, C, R, B, D> SpiHw for Wiring<S, C, R, B, D> {
    type Spi = S;
}

impl<S, C: OutputPin, R, B, D> DcHw for Wiring<S, C, R, B, D> {
    type Dc = C;

    fn dc(&mut self) -> &mut C {
        &mut self.parts.dc
    }
}

impl<S, C, R: OutputPin, B, D> ResetHw for Wiring<S, C, R, B, D> {
    type Reset = R;

    fn reset(&mut self) -> &mut R {
        &mut self.parts.reset
    }
}

impl<S, C, R, B: InputPin + Wait, D> BusyHw for Wiring<S, C, R, B, D> {
    type Busy = B;

    fn busy(&mut self) -> &mut B {
        &mut self.parts.busy
    }

    fn busy_when(&self) -> PinState {
        self.busy_when
    }
}

impl<S, C, R, B, D: DelayNs> DelayHw for Wiring<S, C, R, B, D> {
    type Delay = D;

    fn delay(&mut self) -> &mut D {
        &mut self.parts.delay
    }
}
