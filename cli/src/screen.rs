//! The driver behind one type, whatever the panel and the wiring.

use std::sync::{Arc, Mutex, PoisonError};

use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use inkgen_codegen::model::{self, Colors, Entry, Mode, Panel};
use inkgen_driver::{
    Adjustable, AnyPanel, Blocking, BusyPin, Display, ResetPin, Updated,
    graphics::{AnyFrame, Region},
    mode::{Auto, Fast, Full, Gray, Partial},
    picture::Change,
    transport::{FourWire, Transport, TwoSelects},
};
use inkgen_sim::{Image, Simulator};

use crate::{Error, any_panel, picture::frame};

type DriverResult = Result<(), inkgen_driver::Error>;
type Frame = AnyFrame<Vec<u8>>;

/// A panel and its wiring, both chosen at run time. It remembers what is on the glass, for partial updates.
///
/// [`Wiring::open`](crate::linux::Wiring::open) gives one for a real panel on Linux.
pub struct Screen {
    display: Box<dyn Drive + Send>,
    size: model::Size,
    colors: Colors,
    modes: Vec<Mode>,
    on_glass: Option<Frame>,
    may_be_awake: bool,
    /// Only a screen on real devices has one.
    last_fault: Option<LastFault>,
}

/// Why a device last failed. The driver's errors have no room for that.
#[derive(Clone, Default)]
pub(crate) struct LastFault(Arc<Mutex<Option<String>>>);

impl LastFault {
    /// Keeps `cause` and returns `true`, unless an earlier one is waiting to be reported.
    #[cfg(target_os = "linux")]
    pub(crate) fn note(&self, cause: String) -> bool {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let is_first = kept.is_none();
        kept.get_or_insert(cause);
        is_first
    }

    fn take(&self) -> Option<String> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take()
    }
}

impl Screen {
    /// A screen for `panel` on `simulator`. Nothing is sent yet.
    pub fn simulated(panel: &Panel, simulator: &Simulator) -> Self {
        if panel.controller.has_two_selects() {
            let [first, second] = simulator.chip_selects();
            Self::simulated_over(TwoSelects::new(simulator.spi_bus(), simulator.dc(), first, second), panel, simulator)
        } else {
            Self::simulated_over(FourWire::new(simulator.spi(), simulator.dc()), panel, simulator)
        }
    }

    fn simulated_over(transport: impl Transport + Send + 'static, panel: &Panel, simulator: &Simulator) -> Self {
        let display = Display::new(any_panel(panel), transport, simulator.reset(), simulator.busy(), simulator.delay());
        Self::new(panel, display.adjustable(), None)
    }

    pub(crate) fn new(panel: &Panel, display: impl Drive + Send + 'static, last_fault: Option<LastFault>) -> Self {
        let (size, colors, modes) = (panel.size, panel.colors, panel.modes.clone());
        Self { display: Box::new(display), size, colors, modes, on_glass: None, may_be_awake: false, last_fault }
    }

    /// Resets the chip and sets it up. An update does this by itself when it is needed.
    ///
    /// # Errors
    /// If the bus, a pin or BUSY fails.
    pub fn wake(&mut self) -> Result<(), Error> {
        self.may_be_awake = true;
        self.display.wake().map_err(|error| self.explain(error))
    }

    /// Shows `picture`, and returns when the refresh has ended.
    ///
    /// A partial update sends what differs from the last picture. It is a full one if there is none, or that was gray.
    /// On a three-colour panel it also is if the third colour lies among the changes.
    ///
    /// # Errors
    /// If the panel lacks the mode, the picture has another size or other colours, or the bus, a pin or BUSY fails.
    pub fn show(&mut self, mode: Mode, picture: &Image) -> Result<(), Error> {
        let entry = match mode {
            _ if !self.modes.contains(&mode) => return Err(inkgen_driver::Error::Unsupported.into()),
            Mode::Full => Entry::Full,
            Mode::Fast => Entry::Fast,
            Mode::Partial => Entry::Partial,
            Mode::Gray => Entry::Gray,
            _ => return Err(inkgen_driver::Error::Unsupported.into()),
        };
        self.update(entry, picture, None)
    }

    /// As [`show`](Self::show), for any update that needs no waveform from the firmware. A partial one sends `window`,
    /// if there is one.
    #[doc(hidden)]
    pub fn update(&mut self, entry: Entry, picture: &Image, window: Option<Region>) -> Result<(), Error> {
        let next = frame(picture, self.size, self.colors, entry.is_gray())?;
        self.may_be_awake = true;
        let updated = self.display.update(entry, self.on_glass.take().as_ref(), &next, window);
        updated.map_err(|error| self.explain(error))?;
        self.on_glass = (!entry.is_gray()).then_some(next);
        Ok(())
    }

    /// Says what an earlier program left on the glass, so that the first update can be partial. Nothing is refreshed.
    ///
    /// It returns `false` if the panel has no partial mode, or its chip cannot be given a picture without showing it.
    /// The first update is then a full one.
    ///
    /// # Errors
    /// If the picture has another size or other colours, or the bus, a pin or BUSY fails.
    pub fn resume(&mut self, on_glass: &Image) -> Result<bool, Error> {
        let on_glass = frame(on_glass, self.size, self.colors, false)?;
        (self.on_glass, self.may_be_awake) = (None, true);
        match self.display.resume(&on_glass) {
            Ok(()) => self.on_glass = Some(on_glass),
            Err(inkgen_driver::Error::Unsupported) => {}
            Err(error) => return Err(self.explain(error)),
        }
        Ok(self.on_glass.is_some())
    }

    /// What the last update turned out to be. `None` if there was none, or it failed.
    pub fn last_update(&self) -> Option<Updated> {
        self.display.last_update()
    }

    /// Chooses whether high voltage stays on between updates, which makes a run of them quicker.
    pub fn set_keep_power(&mut self, keep: bool) {
        self.display.set_keep_power(keep);
    }

    /// Turns high voltage off and enters deep sleep.
    ///
    /// # Errors
    /// If the bus, a pin or BUSY fails.
    pub fn sleep(&mut self) -> Result<(), Error> {
        self.may_be_awake = false;
        self.display.sleep().map_err(|error| self.explain(error))
    }

    fn explain(&self, error: inkgen_driver::Error) -> Error {
        let cause = self.last_fault.as_ref().and_then(LastFault::take);
        cause.map_or_else(|| error.into(), |cause| Error::of_driver(error, cause))
    }
}

/// Real glass is not left with high voltage on, even by an early return or a panic.
impl Drop for Screen {
    fn drop(&mut self) {
        if self.may_be_awake && self.last_fault.is_some() {
            let _nowhere_left_to_report = self.sleep();
        }
    }
}

pub(crate) trait Drive {
    fn wake(&mut self) -> DriverResult;
    fn update(&mut self, entry: Entry, previous: Option<&Frame>, next: &Frame, window: Option<Region>) -> DriverResult;
    fn resume(&mut self, on_glass: &Frame) -> DriverResult;
    fn last_update(&self) -> Option<Updated>;
    fn set_keep_power(&mut self, keep: bool);
    fn sleep(&mut self) -> DriverResult;
}

impl<T, R, B, D, W> Drive for Display<AnyPanel, T, R, B, D, Blocking, Adjustable, W>
where
    T: Transport,
    R: ResetPin,
    B: BusyPin,
    D: DelayNs,
    W: OutputPin,
{
    fn wake(&mut self) -> DriverResult {
        self.wake()
    }

    fn update(&mut self, entry: Entry, previous: Option<&Frame>, next: &Frame, window: Option<Region>) -> DriverResult {
        match (entry, previous, window) {
            (Entry::Full, ..) => self.update(Full, next),
            (Entry::Fast, ..) => self.update(Fast, next),
            (Entry::Auto, ..) => self.update(Auto, next),
            (Entry::Gray, ..) => self.update(Gray, next),
            (Entry::Partial, None, _) if self.panel().offers(Partial) => self.update(Full, next),
            (Entry::Partial, Some(previous), None) => self.update(Partial, next.change_from(previous)),
            (Entry::Partial, Some(previous), Some(Region { x, y, width, height })) => {
                let area = Rectangle::new(Point::new(x.into(), y.into()), Size::new(width.into(), height.into()));
                self.update(Partial, Change::new(previous, next, area))
            }
            _ => Err(inkgen_driver::Error::Unsupported),
        }
    }

    fn resume(&mut self, on_glass: &Frame) -> DriverResult {
        self.resume(on_glass)
    }

    fn last_update(&self) -> Option<Updated> {
        self.last_update()
    }

    fn set_keep_power(&mut self, keep: bool) {
        self.set_keep_power(keep);
    }

    fn sleep(&mut self) -> DriverResult {
        self.sleep()
    }
}
