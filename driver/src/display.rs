//! The driver's parts. What it can do is in `operations`.

use core::marker::PhantomData;

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::InputPin;
use inkgen_generated::Panel;

use crate::engine::{Chip, Engine, Glass, History, State};
use crate::graphics::Rotation;
use crate::picture::{Inks, format_of};
use crate::transport::FourWire;
use crate::{Adjustable, Error, Fixed, NoPin, Pin, SavedState, Updated, picture};

/// A driver for the panel `P` on the transport `T`, with the reset pin `R`, the BUSY pin `B` and the delay `D`.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use inkgen_driver::{Display, graphics::Frame, mode::Full, panels::Gdey0154d67, transport::FourWire};
///
/// // On a board, these five come from your HAL.
/// let sim = inkgen_sim::Simulator::builtin("gdey0154d67")?;
/// let (spi, dc, reset, busy, delay) = (sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay());
/// let mut display = Display::new(Gdey0154d67, FourWire::new(spi, dc), reset, busy, delay);
///
/// let mut buffer = [0; Gdey0154d67::FRAME_LEN];
/// let mut frame = Frame::blank(Gdey0154d67, &mut buffer)?;
/// Circle::new(Point::new(50, 50), 100).into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(&mut frame)?;
/// display.update(Full, &frame)?;
/// display.sleep()?;
/// # assert_eq!(sim.glass().pixel(100, 100), inkgen_sim::Color::Black);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Each operation wakes the chip if it must, and every wait has a deadline. [`into_async`](Self::into_async),
/// [`adjustable`](Self::adjustable) and [`with_power_pin`](Self::with_power_pin) change the last three parameters.
/// Code for any display can name [`AnyDisplay`](crate::AnyDisplay) in place of them all.
#[derive(Debug)]
pub struct Display<P, T, R, B, D, Io = Blocking, S = Fixed, W = NoPin> {
    pub(crate) engine: Engine<P, S, (R, B, W, Io)>,
    pub(crate) transport: T,
    pub(crate) reset: R,
    pub(crate) busy: B,
    pub(crate) delay: D,
    pub(crate) power: Option<W>,
}

/// A blocking [`Display`] on [`FourWire`] SPI, by the types of a HAL: its SPI device, outputs, input and delay.
pub type SpiDisplay<P, Spi, Output, Input, D> = Display<P, FourWire<Spi, Output>, Output, Input, D>;

/// As [`SpiDisplay`], for an async display. It suits the signature of a task, which cannot be generic.
pub type AsyncSpiDisplay<P, Spi, Output, Input, D> = Display<P, FourWire<Spi, Output>, Output, Input, D, Async>;

/// Marks a [`Display`] whose operations block.
#[derive(Debug)]
pub enum Blocking {}

/// Marks a [`Display`] whose operations are futures.
#[derive(Debug)]
pub enum Async {}

impl<P: Panel, T, R, B, D> Display<P, T, R, B, D> {
    /// A blocking driver. Nothing is sent yet.
    ///
    /// For a line that the board does not wire, pass [`NoReset`](crate::NoReset) or [`NoBusy`](crate::NoBusy).
    #[inline]
    pub const fn new(panel: P, transport: T, reset: R, busy: B, delay: D) -> Self {
        let engine =
            Engine { panel, settings: Fixed(()), state: State::UNSEEN, history: History::EMPTY, wiring: PhantomData };
        Self { engine, transport, reset, busy, delay, power: None }
    }
}

impl<P: Panel, T, R, B, D, S, W> Display<P, T, R, B, D, Blocking, S, W> {
    /// This driver on the embedded-hal-async traits. It waits for the edge of BUSY and does not poll it.
    pub fn into_async(self) -> Display<P, T, R, B, D, Async, S, W> {
        self.convert(|settings| settings, |power| power)
    }
}

impl<P: Panel, T, R, B, D, Io, W> Display<P, T, R, B, D, Io, Fixed, W> {
    /// This driver with settings for the border, the temperature, high voltage, ghosting and timing.
    pub fn adjustable(self) -> Display<P, T, R, B, D, Io, Adjustable, W> {
        self.convert(|_| Adjustable::default(), |power| power)
    }
}

impl<P: Panel, T, R, B, D, Io, S> Display<P, T, R, B, D, Io, S> {
    /// This driver with a pin that switches the panel's supply on when high.
    ///
    /// Sleep and faults switch it off, with reset and the transport's own lines low. The chip select of an SPI device
    /// stays high and would feed the chip, so use a board that isolates it, or set it low while the supply is off.
    pub fn with_power_pin<W>(mut self, power: W) -> Display<P, T, R, B, D, Io, S, W> {
        let state = &mut self.engine.state;
        state.glass = if state.chip == Chip::Refreshing { Glass::Unknown } else { state.glass };
        state.chip = Chip::MaybeUnpowered;
        self.convert(|settings| settings, |_| Some(power))
    }
}

impl<P: Panel, T, R, B, D, Io, S, W> Display<P, T, R, B, D, Io, S, W> {
    #[inline]
    fn convert<Io2, S2, W2>(
        self,
        settings: impl FnOnce(S) -> S2,
        power: impl FnOnce(Option<W>) -> Option<W2>,
    ) -> Display<P, T, R, B, D, Io2, S2, W2> {
        let Self { engine: Engine { panel, state, history, .. }, transport, reset, busy, delay, .. } = self;
        let engine = Engine { panel, settings: settings(self.engine.settings), state, history, wiring: PhantomData };
        Display { engine, transport, reset, busy, delay, power: power(self.power) }
    }

    /// Gives back the transport, the reset pin, the BUSY pin, the delay and the power pin. Call `sleep` first.
    pub fn release(self) -> (T, R, B, D, Option<W>) {
        (self.transport, self.reset, self.busy, self.delay, self.power)
    }

    /// Writes what the driver knows to `saved`, for `load_state` after a restart of the MCU, and then is as
    /// [`release`](Self::release). It ends the driver so that no update can make the bytes stale. Call `sleep` first.
    ///
    /// Keep the bytes in memory that is lost when the panel's supply is, such as the RAM of a real-time clock.
    pub fn save_state(self, saved: &mut SavedState) -> (T, R, B, D, Option<W>) {
        *saved = self.engine.save();
        self.release()
    }

    /// The panel, as for [`Frame::blank`](crate::graphics::Frame::blank).
    pub fn panel(&self) -> P {
        self.engine.panel
    }

    /// The panel's size in pixels, unrotated.
    pub fn size(&self) -> Size {
        let panel = self.engine.panel.profile();
        Size::new(panel.width.into(), panel.height.into())
    }

    /// The bytes that a frame for the panel takes, outside gray mode.
    pub fn frame_len(&self) -> usize
    where
        P: Panel<Inks: Inks>,
    {
        let panel = self.engine.panel.profile();
        format_of(self.engine.panel).buffer_len(panel.width, panel.height)
    }

    /// What the last update turned out to be. `None` if there was none, or it failed or is not finished.
    pub fn last_update(&self) -> Option<Updated> {
        self.engine.history.last_update
    }

    /// The smallest [`Window`](picture::Window) around `area`, both in the drawing coordinates of `rotation`. `None` if
    /// no part of it is on the panel.
    pub fn widen(&self, area: Rectangle, rotation: Rotation) -> Option<Rectangle> {
        let panel = self.engine.panel.profile();
        let window = picture::widen(rotation.to_panel(area, panel.width, panel.height)?, &panel);
        Some(rotation.to_drawing(window, panel.width, panel.height))
    }

    /// Whether the chip is at work, as between `start` and the end of the refresh.
    pub fn is_busy(&mut self) -> Result<bool, Error>
    where
        B: InputPin,
    {
        // BUSY means nothing then, and some chips hold it.
        if matches!(self.engine.state.chip, Chip::Asleep | Chip::Unpowered | Chip::MaybeUnpowered) {
            return Ok(false);
        }
        Ok(self.busy.is_high().map_err(|_| Error::Pin(Pin::Busy))? == self.engine.panel.profile().busy_high)
    }
}
