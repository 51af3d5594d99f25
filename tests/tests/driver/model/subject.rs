//! A display on one of several boards, behind an interface that hides its type.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
    vec,
};

use embedded_graphics::primitives::Rectangle;
use inkgen_codegen::model::{self, Entry, Family};
use inkgen_driver::{
    Adjustable, AnyPanel, Display, Error, Fixed, NoBusy, NoReset, Pending, SavedState, SourceError, Updated,
    generated::{AnyController, BrokenRule, Command, DecodeError, Effects, Panel, Query, Sendable},
    graphics::{Color, Format, Frame, Rotation},
    mode::{AnyMode, Auto, Custom, Fast, Full, Gray, Partial},
    picture::{Bands, Change, Stream, Window},
    transport::ThroughRam,
};
use inkgen_sim::Simulator;

use super::step::{Sent, Setting, Source, Step};
use crate::link::Link;
use crate::{
    art::Art,
    rig::{AnyInks, wire},
    typed::AsType,
    waveforms,
};

/// What a display's type says about its board.
#[derive(Clone, Copy, Debug)]
pub struct Board {
    pub reset: bool,
    pub busy: bool,
    pub power_pin: bool,
    pub is_async: bool,
    /// Whether the transport copies all data to RAM.
    pub through_ram: bool,
    /// Whether it has a panel's type and fixed settings, as most firmware does.
    pub is_fixed: bool,
}

pub trait Subject {
    /// A measurement's result, or 0. `None` if the future was dropped after `polls` polls.
    fn perform(&mut self, step: &Step, polls: u32) -> Option<Result<i32, Error>>;
    fn last_update(&self) -> Option<Updated>;
    fn widen(&self, area: Rectangle, rotation: Rotation) -> Rectangle;
    fn load_state(&mut self, saved: &mut SavedState) -> bool;
    fn save_state(self: Box<Self>, saved: &mut SavedState);
}

pub type Maker = Box<dyn Fn(&Simulator) -> Box<dyn Subject>>;

struct Raw<const OPCODE: u8, const BUSY: bool>(&'static [u8], Effects);

impl<const OPCODE: u8, const BUSY: bool> Command for Raw<OPCODE, BUSY> {
    type Controller = AnyController;
    type Data = &'static [u8];
    const OPCODE: u8 = OPCODE;
    const RAISES_BUSY: bool = BUSY;

    fn data(&self) -> Result<Self::Data, BrokenRule> {
        Ok(self.0)
    }

    fn effects(&self) -> Effects {
        self.1
    }
}

impl<const OPCODE: u8, const BUSY: bool> Sendable for Raw<OPCODE, BUSY> {}

struct Read<const OPCODE: u8, const REFRESHES: bool>;

impl<const OPCODE: u8, const REFRESHES: bool> Query for Read<OPCODE, REFRESHES> {
    type Controller = AnyController;
    type Bytes = [u8; 1];
    type Reply = ();
    const OPCODE: u8 = OPCODE;
    const RAISES_BUSY: bool = REFRESHES;
    const EFFECTS: Effects = Effects::REFRESH.when(REFRESHES);
    const BUFFER: [u8; 1] = [0];

    fn reply(_: &[u8; 1]) -> Result<(), DecodeError> {
        Ok(())
    }
}

type Owned = Stream<vec::IntoIter<u8>>;

#[allow(clippy::large_enum_variant)]
enum Started {
    Full(Pending<Full, Owned>),
    Partial(Pending<Partial, Change<Owned, Owned>>),
}

fn poll<T>(future: impl Future<Output = T>, polls: u32) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

fn block<T>(output: T, _: u32) -> Option<T> {
    Some(output)
}

fn bands<C: Color>(art: &Art, rows: u16, fails_at: Option<u16>) -> impl inkgen_driver::picture::Picture<C> {
    let size = art.image.size();
    let band = Frame::band(vec![0; C::FORMAT.buffer_len(size.width, rows)], size.width, size.height).unwrap();
    Bands::try_new(band, move |band| {
        let fails = fails_at.is_some_and(|row| band.rows().contains(&row));
        art.draw(band);
        if fails { Err(()) } else { Ok(()) }
    })
}

/// Gives `bytes` in pieces of at most 50.
fn reader(bytes: &[u8], fails_at: Option<usize>) -> impl FnMut(&mut [u8]) -> Result<usize, ()> {
    let mut at = 0;
    move |buffer| {
        let count = buffer.len().min(50);
        buffer[..count].copy_from_slice(&bytes[at..][..count]);
        at += count;
        if fails_at.is_some_and(|byte| byte < at) { Err(()) } else { Ok(count) }
    }
}

const fn is_black_white<I: AnyInks>() -> bool {
    matches!(I::Color::FORMAT, Format::BlackWhite)
}

fn chosen(entry: Entry) -> AnyMode {
    if entry == Entry::Partial { AnyMode::Partial } else { AnyMode::Full }
}

fn flatten(result: Result<(), SourceError<()>>) -> Result<(), Error> {
    result.map_err(|error| if let SourceError::Display(error) = error { error } else { Error::Picture })
}

trait Set {
    fn set(&mut self, setting: Setting) -> Result<(), Error>;
}

impl<P: Panel, T, R, B, D, Io, W> Set for Display<P, T, R, B, D, Io, Adjustable, W> {
    fn set(&mut self, setting: Setting) -> Result<(), Error> {
        match setting {
            Setting::Border(border) => self.set_border(border)?,
            Setting::Temperature(temperature) => self.supply_temperature(temperature)?,
            Setting::KeepPower(keep) => self.set_keep_power(keep),
            Setting::FullRefreshAfter(count) => self.set_full_refresh_after(count),
            Setting::Timeout(ms) => self.set_timeout_ms(ms),
            Setting::RefreshTimeout(ms) => self.set_refresh_timeout_ms(ms),
            Setting::Settle(ms) => self.set_settle_ms(ms),
            Setting::ResetTiming(before, low, after) => self.set_reset_timing_ms(before, low, after),
        }
        Ok(())
    }
}

impl<P, T, R, B, D, Io, W> Set for Display<P, T, R, B, D, Io, Fixed, W> {
    fn set(&mut self, setting: Setting) -> Result<(), Error> {
        panic!("{setting:?} was chosen for a display with fixed settings")
    }
}

/// A [`Maker`] of the display that `$make` builds on the simulator `$sim`.
macro_rules! maker {
    ($spec:ident, $sim:ident => $make:expr, $run:ident $(, $async:ident $await:ident)?) => {{
        Box::new(move |$sim: &Simulator| {
            Box::new(Holder {
                state: ($make, None),
                perform: Box::new(move |(display, started), step, polls| {
                    let is_solomon = $spec.controller.family == Some(Family::Solomon);
                    let owned = |art: &Art| Stream::new(art.bytes.clone());
                    macro_rules! custom {
                        ($entry:expr, $mode:ident, $picture:expr) => {
                            if is_solomon {
                                $run(display.update(Custom($mode, &waveforms::solomon($spec, $entry)), $picture), polls)?
                            } else {
                                $run(display.update(Custom($mode, &waveforms::ultrachip($spec, $entry)), $picture), polls)?
                            }
                        };
                    }
                    let done = match step {
                        Step::Wake => $run(display.wake(), polls)?,
                        Step::PowerOff => $run(display.power_off(), polls)?,
                        Step::Sleep => $run(display.sleep(), polls)?,
                        Step::Set(setting) => display.set(*setting),
                        Step::Send(sent) => match (sent, is_solomon) {
                            (Sent::Vcom, true) => $run(display.send(Raw::<0x2C, false>(&[0x3C], Effects::NONE)), polls)?,
                            (Sent::Vcom, false) => $run(display.send(Raw::<0x82, false>(&[0x12], Effects::NONE)), polls)?,
                            (Sent::SoftReset, true) => $run(display.send(Raw::<0x12, true>(&[], Effects::RESET)), polls)?,
                            (Sent::SoftReset, false) => $run(display.send(Raw::<0, false>(&[0x0E], Effects::RESET)), polls)?,
                            (Sent::Pixels, true) => {
                                $run(display.send(Raw::<0x26, false>(&[0x5A; 9], Effects::WRITES_PIXELS)), polls)?
                            }
                            (Sent::Pixels, false) => {
                                $run(display.send(Raw::<0x10, false>(&[0x11; 9], Effects::WRITES_PIXELS)), polls)?
                            }
                            (Sent::PowerOn, true) => match $run(display.send(Raw::<0x22, false>(&[0xC0], Effects::NONE)), polls)? {
                                Ok(()) => $run(display.send(Raw::<0x20, true>(&[], Effects::POWER_ON)), polls)?,
                                failed => failed,
                            },
                            (Sent::PowerOn, false) => $run(display.send(Raw::<0x04, true>(&[], Effects::POWER_ON)), polls)?,
                            (Sent::DeepSleep, true) => $run(display.send(Raw::<0x10, false>(&[0x03], Effects::SLEEP)), polls)?,
                            (Sent::DeepSleep, false) => $run(display.send(Raw::<0x07, false>(&[0xA5], Effects::SLEEP)), polls)?,
                        },
                        Step::ReadStatus if is_solomon => $run(display.read(Read::<0x2F, false>), polls)?,
                        Step::ReadStatus => $run(display.read(Read::<0x71, false>), polls)?,
                        Step::ReadDataStop => $run(display.read(Read::<0x11, true>), polls)?,
                        Step::Measure(Entry::ReadTemperature) => return $run(display.read_temperature(), polls),
                        Step::Measure(Entry::ReadVcom) => return $run(display.read_vcom(), polls),
                        Step::Measure(Entry::ReadSupplyLow) => return Some($run(display.read_supply_low(), polls)?.map(i32::from)),
                        Step::Measure(_) => return Some($run(display.read_glass_broken(), polls)?.map(i32::from)),
                        Step::Resume(art) => $run(display.resume(&art.frame()), polls)?,
                        Step::Update(entry, Source::Frame(art)) => match entry {
                            Entry::Fast => $run(display.update(Fast, &art.frame()), polls)?,
                            Entry::Auto => $run(display.update(Auto, &art.frame()), polls)?,
                            // Only black-white panels have these, and the others compile sooner without them.
                            Entry::Gray if const { is_black_white::<I>() } => $run(display.update(Gray, &art.frame()), polls)?,
                            Entry::Partial => $run(display.update(Partial, &art.frame()), polls)?,
                            Entry::CustomFull if const { is_black_white::<I>() } => custom!(*entry, Full, &art.frame()),
                            Entry::CustomPartial if const { is_black_white::<I>() } => custom!(*entry, Partial, &art.frame()),
                            Entry::CustomGray if const { is_black_white::<I>() } => custom!(*entry, Gray, &art.frame()),
                            Entry::Full => $run(display.update(Full, &art.frame()), polls)?,
                            _ => panic!("no step for {entry}"),
                        },
                        Step::Update(_, Source::Flash(bytes)) => {
                            $run(display.update(Full, &Frame::for_panel(display.panel(), *bytes).unwrap()), polls)?
                        }
                        Step::Update(_, Source::Bands { art, rows, fails_at }) => {
                            $run(display.update(Full, bands(art, *rows, *fails_at)), polls)?
                        }
                        Step::Update(entry, Source::Once { art, fails_at }) => {
                            let mut read = reader(&art.bytes, *fails_at);
                            let read = $($async)? |buffer: &mut [u8]| read(buffer);
                            flatten($run(display.update_from(chosen(*entry), read), polls)?)
                        }
                        Step::Update(entry, Source::Written { art, rows, ends_at }) => {
                            let write = $($async)? || {
                                let mut update = display.begin(chosen(*entry))$(.$await)??;
                                for top in (0..ends_at.unwrap_or(art.image.size().height)).step_by(usize::from(*rows)) {
                                    update.write(&art.band(top, *rows))$(.$await)??;
                                }
                                update.refresh()$(.$await)?
                            };
                            $run({ write }(), polls)?
                        }
                        Step::Update(_, Source::Change { previous, next, area, rotation }) => {
                            let next = next.frame().with_rotation(*rotation);
                            $run(display.update(Partial, Change::new(&previous.frame(), &next, *area)), polls)?
                        }
                        Step::Update(_, Source::Between { previous, next }) => {
                            $run(display.update(Partial, Change::between(&previous.frame(), &next.frame())), polls)?
                        }
                        Step::Update(_, Source::Window { whole, area, rotation }) => {
                            let whole = whole.frame().with_rotation(*rotation);
                            $run(display.update(Partial, Window::new(&whole, *area)), polls)?
                        }
                        Step::Start { previous: None, next } => {
                            $run(display.start(Full, owned(next)), polls)?.map(|pending| *started = Some(Started::Full(pending)))
                        }
                        Step::Start { previous: Some(previous), next } => {
                            let area = Rectangle::new(Default::default(), display.size());
                            let pending = $run(display.start(Partial, Change::new(owned(previous), owned(next), area)), polls)?;
                            pending.map(|pending| *started = Some(Started::Partial(pending)))
                        }
                        Step::Finish => match started.take().unwrap() {
                            Started::Full(pending) => $run(display.finish(pending), polls)?,
                            Started::Partial(pending) => $run(display.finish(pending), polls)?,
                        },
                    };
                    Some(done.map(|()| 0))
                }),
                load: |(display, _), saved| $run(display.load_state(saved), u32::MAX).unwrap().unwrap(),
            }) as Box<dyn Subject>
        }) as Maker
    }};
}

type State<D> = (D, Option<Started>);
type Perform<D> = Box<dyn Fn(&mut State<D>, &Step, u32) -> Option<Result<i32, Error>>>;

struct Holder<D> {
    state: State<D>,
    perform: Perform<D>,
    load: fn(&mut State<D>, &mut SavedState) -> bool,
}

impl<P: Panel, T, R, B, D, Io, S, W> Subject for Holder<Display<P, T, R, B, D, Io, S, W>> {
    fn perform(&mut self, step: &Step, polls: u32) -> Option<Result<i32, Error>> {
        (self.perform)(&mut self.state, step, polls)
    }

    fn last_update(&self) -> Option<Updated> {
        self.state.0.last_update()
    }

    fn widen(&self, area: Rectangle, rotation: Rotation) -> Rectangle {
        self.state.0.widen(area, rotation).unwrap()
    }

    fn load_state(&mut self, saved: &mut SavedState) -> bool {
        (self.load)(&mut self.state, saved)
    }

    fn save_state(self: Box<Self>, saved: &mut SavedState) {
        self.state.0.save_state(saved);
    }
}

const WIRED: Board =
    Board { reset: true, busy: true, power_pin: false, is_async: false, through_ram: false, is_fixed: false };

/// The boards for every panel. Each type of display takes seconds to compile, so there are few.
pub fn common<I: AnyInks + 'static>(spec: &'static model::Panel, panel: AnyPanel<I>) -> Vec<(Board, Maker)> {
    vec![(
        Board { reset: false, is_async: true, ..WIRED },
        maker!(spec, sim => Display::new(panel, Link::new(panel, sim), NoReset, sim.busy(), sim.delay()).adjustable().into_async(), poll, async await),
    )]
}

/// The board that most firmware has.
pub fn typed<I: AnyInks + 'static>(spec: &'static model::Panel, panel: AnyPanel<I>) -> Vec<(Board, Maker)> {
    vec![(Board { is_fixed: true, ..WIRED }, maker!(spec, sim => wire(AsType(panel), sim), block))]
}

/// More boards, for black-white panels, which have the most modes.
pub fn others<I: AnyInks + 'static>(spec: &'static model::Panel, panel: AnyPanel<I>) -> Vec<(Board, Maker)> {
    let wired = move |sim: &Simulator| {
        Display::new(panel, Link::new(panel, sim), sim.reset(), sim.busy(), sim.delay()).adjustable()
    };
    vec![
        (WIRED, maker!(spec, sim => wired(sim), block)),
        (Board { is_async: true, ..WIRED }, maker!(spec, sim => wired(sim).into_async(), poll, async await)),
        (
            Board { power_pin: true, is_async: true, ..WIRED },
            maker!(spec, sim => wired(sim).with_power_pin(sim.power()).into_async(), poll, async await),
        ),
        (
            Board { busy: false, is_async: true, ..WIRED },
            maker!(spec, sim => Display::new(panel, Link::new(panel, sim), sim.reset(), NoBusy, sim.delay()).adjustable().into_async(), poll, async await),
        ),
        (
            Board { reset: false, busy: false, through_ram: true, ..WIRED },
            maker!(spec, sim => Display::new(panel, ThroughRam(Link::new(panel, sim)), NoReset, NoBusy, sim.delay()).adjustable(), block),
        ),
        (
            Board { reset: false, power_pin: true, ..WIRED },
            maker!(
                spec,
                sim => Display::new(panel, Link::new(panel, sim), NoReset, sim.busy(), sim.delay()).adjustable().with_power_pin(sim.power()),
                block
            ),
        ),
    ]
}
