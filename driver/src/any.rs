//! One short bound for code that works with any display.

use embedded_graphics_core::geometry::Size;
use embedded_hal::digital::OutputPin;
use inkgen_generated::Panel;

use crate::graphics::Color;
use crate::mode::Mode;
use crate::picture::{ColorOf, Inks, Picture};
use crate::transport::{AsyncTransport, Transport};
use crate::{Async, AsyncBusyPin, Blocking, BusyPin, Display, Error, ResetPin, Settings, Updated};

/// Any blocking [`Display`], whatever its panel, wiring and settings. Each method is as `Display`'s of the same name.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use inkgen_driver::graphics::{Color, Frame};
/// use inkgen_driver::{AnyDisplay, Display, Error, mode::Full, panels::Gdey0213z98, transport::FourWire};
///
/// fn show_left_half<D: AnyDisplay>(display: &mut D, memory: &mut [u8]) -> Result<(), Error> {
///     let mut frame = Frame::blank(display.panel(), &mut memory[..display.frame_len()])?;
///     let half = Rectangle::new(Point::zero(), display.size().component_div(Size::new(2, 1)));
///     frame.fill_solid(&half, Color::INK)?;
///     display.update(Full, &frame)?;
///     display.sleep()
/// }
///
/// let sim = inkgen_sim::Simulator::builtin("gdey0213z98")?;
/// let transport = FourWire::new(sim.spi(), sim.dc());
/// show_left_half(&mut Display::new(Gdey0213z98, transport, sim.reset(), sim.busy(), sim.delay()), &mut [0; 8000])?;
/// # assert_eq!(sim.glass().pixel(60, 9), inkgen_sim::Color::Black);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Narrow it as in `AnyDisplay<Color = BinaryColor>`, or `AnyDisplay<Panel: PartialPanel>` for
/// [partial updates](crate::mode::PartialPanel).
#[allow(missing_docs)]
pub trait AnyDisplay: sealed::Sealed {
    type Panel: Panel<Inks: Inks<Color = Self::Color>>;
    /// The colours of its frames, outside gray mode.
    type Color: Color;

    fn panel(&self) -> Self::Panel;
    fn size(&self) -> Size;
    fn frame_len(&self) -> usize;
    fn last_update(&self) -> Option<Updated>;
    fn update<C: Color>(
        &mut self,
        mode: impl Mode<Self::Panel, Color = C>,
        picture: impl Picture<C>,
    ) -> Result<(), Error>;
    fn wake(&mut self) -> Result<(), Error>;
    fn power_off(&mut self) -> Result<(), Error>;
    fn sleep(&mut self) -> Result<(), Error>;
}

/// As [`AnyDisplay`], for an async display.
#[allow(missing_docs)]
pub trait AnyAsyncDisplay: sealed::Sealed {
    type Panel: Panel<Inks: Inks<Color = Self::Color>>;
    /// The colours of its frames, outside gray mode.
    type Color: Color;

    fn panel(&self) -> Self::Panel;
    fn size(&self) -> Size;
    fn frame_len(&self) -> usize;
    fn last_update(&self) -> Option<Updated>;
    fn update<C: Color>(
        &mut self,
        mode: impl Mode<Self::Panel, Color = C>,
        picture: impl Picture<C>,
    ) -> impl Future<Output = Result<(), Error>>;
    fn wake(&mut self) -> impl Future<Output = Result<(), Error>>;
    fn power_off(&mut self) -> impl Future<Output = Result<(), Error>>;
    fn sleep(&mut self) -> impl Future<Output = Result<(), Error>>;
}

mod sealed {
    pub trait Sealed {}
}

impl<P, T, R, B, D, Io, S, W> sealed::Sealed for Display<P, T, R, B, D, Io, S, W> {}

/// Implements one of the traits by the display's own methods.
macro_rules! forward {
    ($any:ident for $io:ty, $transport:path, $busy:path, $delay:path, -> $result:ty) => {
        impl<P, T, R, B, D, S, W> $any for Display<P, T, R, B, D, $io, S, W>
        where
            P: Panel<Inks: Inks>,
            T: $transport,
            R: ResetPin,
            B: $busy,
            D: $delay,
            S: Settings,
            W: OutputPin,
        {
            type Panel = P;
            type Color = ColorOf<P>;

            forward!(&panel -> P, &size -> Size, &frame_len -> usize, &last_update -> Option<Updated>);
            forward!(wake -> $result, power_off -> $result, sleep -> $result);

            fn update<C: Color>(&mut self, mode: impl Mode<P, Color = C>, picture: impl Picture<C>) -> $result {
                self.update(mode, picture)
            }
        }
    };
    ($(&$method:ident -> $result:ty),+) => {
        $(fn $method(&self) -> $result { Self::$method(self) })+
    };
    ($($method:ident -> $result:ty),+) => {
        $(fn $method(&mut self) -> $result { Self::$method(self) })+
    };
}

forward!(AnyDisplay for Blocking, Transport, BusyPin, embedded_hal::delay::DelayNs, -> Result<(), Error>);
forward!(
    AnyAsyncDisplay for Async, AsyncTransport, AsyncBusyPin, embedded_hal_async::delay::DelayNs,
    -> impl Future<Output = Result<(), Error>>
);
