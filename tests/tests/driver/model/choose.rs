//! Picks the next step at random.

use inkgen_codegen::model::{Colors, Entry, Family};
use inkgen_driver::Border;
use inkgen_sim::{Color, Fault, Image};

use super::{
    Model,
    step::{Sent, Setting, Source, Step},
};
use crate::art::{Art, ROTATIONS, on_panel, rectangle};

static STRIPES: [u8; 1 << 14] = [0x0F; 1 << 14];

impl Model {
    /// A step, and the picture that it should leave on the glass if it is an update.
    pub(super) fn choose(&mut self) -> (Step, Option<Image>) {
        let family = self.spec.controller.family;
        let step = match self.random.u8(0..40) {
            _ if self.started.is_some() && self.random.bool() => return (Step::Finish, None),
            0..=3 => Step::Sleep,
            4 | 5 => Step::PowerOff,
            6 => Step::Wake,
            7..=11 if !self.board.is_fixed => Step::Set(self.setting()),
            12..=14 => {
                let sleep = if self.spec.controller.has_deep_sleep() { Sent::DeepSleep } else { Sent::Vcom };
                Step::Send(self.pick(&[Sent::Vcom, Sent::SoftReset, Sent::Pixels, Sent::PowerOn, sleep]))
            }
            15 => Step::ReadStatus,
            16 if family == Some(Family::Ultrachip) => Step::ReadDataStop,
            17 | 18 => Step::Measure(self.pick(&[
                Entry::ReadTemperature,
                Entry::ReadVcom,
                Entry::ReadSupplyLow,
                Entry::ReadGlassBroken,
            ])),
            // Firmware must know what is on the glass, which it cannot while a refresh may yet be cut short.
            19 if !self.sim.is_busy() && self.sim.glass().pixels().all(|color| self.palette().contains(&color)) => {
                self.previous = self.sim.glass();
                Step::Resume(Art::of(self.sim.glass(), self.palette()))
            }
            20..=22 => {
                let previous = (self.offers(Entry::Partial) && self.random.bool()).then(|| self.previous_art());
                let next = self.art(self.palette());
                return (Step::Start { previous, next: next.clone() }, Some(next.image));
            }
            23..=31 if self.offers(Entry::Partial) => return self.partial_update(),
            _ => return self.whole_update(),
        };
        (step, None)
    }

    pub(super) fn fault(&mut self, step: &Step) -> Option<Fault> {
        let operation = if self.random.bool() { self.random.u64(0..12) } else { self.random.u64(0..120) };
        match self.random.u8(0..40) {
            0..=2 => Some(Fault::FailOperation(operation)),
            3 | 4 => Some(Fault::FailAfterOperation(operation)),
            5 => Some(Fault::FailFrom(operation)),
            6 if self.board.busy => Some(Fault::StuckBusy),
            // Only a refresh is sure to raise BUSY, so only there can this be noticed.
            7 if self.board.busy && matches!(step, Step::Update(Entry::Full, _)) => Some(Fault::StuckIdle),
            8 if !self.sim.is_busy() => Some(Fault::BusyLate(std::time::Duration::from_millis(3))),
            _ => None,
        }
    }

    fn setting(&mut self) -> Setting {
        // With no BUSY wire, a short deadline is firmware's promise about work that the spec gives no time for.
        let short = if self.board.busy { 500 } else { 0 };
        match self.random.u8(0..10) {
            0 => Setting::Border(self.pick(&[Border::White, Border::Black, Border::Accent])),
            1 => Setting::Temperature(self.pick(&[None, Some(10 * 16), Some(30 * 16)])),
            2..=4 => Setting::KeepPower(self.random.bool()),
            5 => Setting::FullRefreshAfter(self.random.u16(0..4)),
            6 => Setting::Timeout(self.pick(&[0, short, 5_000])),
            7 => Setting::RefreshTimeout(self.pick(&[0, 0, short, 100_000])),
            8 => Setting::Settle(self.pick(&[0, 20])),
            _ => self.pick(&[Setting::ResetTiming(0, 0, 0), Setting::ResetTiming(5, 10, 50)]),
        }
    }

    fn whole_update(&mut self) -> (Step, Option<Image>) {
        let entries: Vec<_> = self.spec.sequences.keys().copied().filter(|entry| entry.is_update()).collect();
        let (size, fails) = (self.spec.size, self.random.u8(0..3) == 0);
        let mut entry = Entry::Full;
        let mut art = self.art(self.palette());
        let source = match self.random.u8(0..9) {
            8 => {
                entry = if self.offers(Entry::Partial) && self.random.bool() { Entry::Partial } else { entry };
                let ends_at = fails.then(|| self.random.u16(0..size.height - 5));
                Source::Written { art: art.clone(), rows: self.random.u16(1..6), ends_at }
            }
            0 => Source::Bands {
                art: art.clone(),
                rows: self.random.u16(1..6),
                fails_at: fails.then(|| self.random.u16(0..size.height)),
            },
            1 | 2 => {
                entry = if self.offers(Entry::Partial) && self.random.bool() { Entry::Partial } else { entry };
                Source::Once { fails_at: fails.then(|| self.random.usize(0..art.bytes.len())), art: art.clone() }
            }
            3 if self.spec.colors == Colors::BlackWhite => {
                art.image = Image::from_fn(size, |x, _| if x % 8 < 4 { Color::Black } else { Color::White });
                Source::Flash(&STRIPES[..art.bytes.len()])
            }
            _ => {
                entry = self.pick(&entries);
                art = if entry.is_gray() { self.art(Color::GRAYS) } else { art };
                Source::Frame(art.clone())
            }
        };
        (Step::Update(entry, source), Some(art.image))
    }

    fn partial_update(&mut self) -> (Step, Option<Image>) {
        let (previous, next, rotation) = (self.previous_art(), self.art(self.palette()), self.pick(&ROTATIONS));
        let random = &mut self.random;
        let mut area = rectangle(random.i32(-2..15), random.i32(-2..15), random.u32(3..20), random.u32(3..20));
        let kind = random.u8(0..6);
        match kind {
            0 => area = rectangle(0, 0, 0, 0),
            1 | 2 => area = self.subject.widen(area, rotation),
            _ => {}
        }
        let mut merged = previous.image.clone();
        for point in embedded_graphics::prelude::PointsIter::points(&area) {
            if let Some((x, y)) = on_panel(point, rotation, self.spec.size) {
                merged.set_pixel(x, y, next.image.pixel(x, y));
            }
        }
        let whole = Art::of(merged.clone(), self.palette());
        let source = match kind {
            0 | 3 => Source::Between { previous, next: whole },
            1 | 2 => Source::Window { whole, area, rotation },
            _ => Source::Change { previous, next, area, rotation },
        };
        (Step::Update(Entry::Partial, source), Some(merged))
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())]
    }

    fn offers(&self, entry: Entry) -> bool {
        self.spec.sequences.contains_key(&entry)
    }

    fn palette(&self) -> &'static [Color] {
        self.spec.colors.palette()
    }

    fn art(&mut self, palette: &'static [Color]) -> Art {
        // A third colour makes such a panel's partial update a full one, so most of its pictures have none.
        let is_plain = self.spec.has_black_white_partial() && self.random.u8(0..4) > 0;
        let inks = if is_plain { Colors::BlackWhite.palette() } else { palette };
        Art::with_inks(self.spec.size, palette, inks, self.random.u32(1..5)).clone()
    }

    fn previous_art(&self) -> Art {
        Art::of(self.previous.clone(), self.palette())
    }
}
