//! The reset and BUSY lines, and what stands in for those that a board lacks.

use core::convert::Infallible;
use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::digital::Wait;

use crate::{Error, Pin};

/// Stands for BUSY on a board that does not wire it.
///
/// Each wait then lasts the time that the panel's spec gives for that work, with a margin, or else until its deadline.
/// In the cold, [lengthen](crate::Display::set_refresh_timeout_ms) them. A panel that does not answer goes unnoticed.
#[derive(Clone, Copy, Debug)]
pub struct NoBusy;

/// Stands for reset on a board that does not wire it.
///
/// Only a reset pulse ends deep sleep, so `sleep` then turns high voltage off and leaves the chip awake. Never pass a
/// dummy pin in place of this: the chip would sleep for good.
#[derive(Clone, Copy, Debug)]
pub struct NoReset;

/// The type of an output pin that is not there.
#[derive(Debug)]
pub enum NoPin {}

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        match *self {}
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        match *self {}
    }
}

/// Whether the type `W` is that of a pin. [`NoPin`] has no values, so an option of it takes no room.
pub(crate) const fn exists<W>() -> bool {
    const { assert!(size_of::<Option<NoPin>>() == 0) };
    size_of::<Option<W>>() > 0
}

#[inline]
pub(crate) fn set(pin: &mut impl OutputPin, high: bool, name: Pin) -> Result<(), Error> {
    pin.set_state(high.into()).map_err(|_| Error::Pin(name))
}

/// An `OutputPin`, or [`NoReset`].
pub trait ResetPin {
    #[doc(hidden)]
    const IS_WIRED: bool = true;

    #[doc(hidden)]
    fn set_reset_line(&mut self, high: bool) -> Result<(), Error>;
}

impl<R: OutputPin> ResetPin for R {
    #[inline]
    fn set_reset_line(&mut self, high: bool) -> Result<(), Error> {
        set(self, high, Pin::Reset)
    }
}

impl ResetPin for NoReset {
    const IS_WIRED: bool = false;

    fn set_reset_line(&mut self, _: bool) -> Result<(), Error> {
        Ok(())
    }
}

/// An `InputPin`, or [`NoBusy`].
pub trait BusyPin {
    #[doc(hidden)]
    const IS_WIRED: bool = true;

    /// Whether the pin is at the level. If not, `ms` pass.
    #[doc(hidden)]
    fn watch(&mut self, high: bool, delay: &mut impl DelayNs, ms: u32) -> Result<bool, Error>;
}

impl<B: InputPin> BusyPin for B {
    #[inline]
    fn watch(&mut self, high: bool, delay: &mut impl DelayNs, ms: u32) -> Result<bool, Error> {
        let reached = self.is_high().map_err(|_| Error::Pin(Pin::Busy))? == high;
        if !reached && ms > 0 {
            delay.delay_ms(ms);
        }
        Ok(reached)
    }
}

impl BusyPin for NoBusy {
    const IS_WIRED: bool = false;

    fn watch(&mut self, _: bool, _: &mut impl DelayNs, _: u32) -> Result<bool, Error> {
        Err(Error::Unsupported)
    }
}

/// A pin that implements `Wait`, or [`NoBusy`].
#[allow(async_fn_in_trait)]
pub trait AsyncBusyPin {
    #[doc(hidden)]
    const IS_WIRED: bool = true;

    /// Whether the pin reaches the level within `ms`.
    #[doc(hidden)]
    async fn watch(&mut self, high: bool, delay: &mut impl AsyncDelayNs, ms: u32) -> Result<bool, Error>;
}

impl<B: Wait> AsyncBusyPin for B {
    async fn watch(&mut self, high: bool, delay: &mut impl AsyncDelayNs, ms: u32) -> Result<bool, Error> {
        let mut level = pin!(async { if high { self.wait_for_high().await } else { self.wait_for_low().await } });
        let mut deadline = pin!(delay.delay_ms(ms));
        let race = poll_fn(|context| match level.as_mut().poll(context) {
            Poll::Ready(result) => Poll::Ready(result.map(|()| true).map_err(|_| Error::Pin(Pin::Busy))),
            Poll::Pending => deadline.as_mut().poll(context).map(|()| Ok(false)),
        });
        race.await
    }
}

impl AsyncBusyPin for NoBusy {
    const IS_WIRED: bool = false;

    async fn watch(&mut self, _: bool, _: &mut impl AsyncDelayNs, _: u32) -> Result<bool, Error> {
        Err(Error::Unsupported)
    }
}
