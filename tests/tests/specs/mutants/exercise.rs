//! Firmware that uses a panel at random, as `check` does not: it draws anywhere, and changes its choices as it goes.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use inkgen::{Color, Image, Mode, Panel, Simulator, any_panel};
use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Border, BusyPin, Display, Error, NoBusy, NoReset, ResetPin,
    graphics::{Accent, AnyFrame, Format},
    mode::{Auto, Fast, Full, Gray, Partial},
    transport::{FourWire, Transport, TwoSelects},
};

const UPDATES: usize = 20;

/// The first fault, with what led up to it.
pub fn under_every_option(panel: &Panel, random: &mut Rng) -> Result<(), String> {
    let [a, b, c, d] = [(); 4].map(|()| Simulator::new(panel).unwrap());
    wired(panel, &a, a.reset(), a.busy(), random).map_err(|fault| format!("with all lines: {fault}"))?;
    wired(panel, &b, b.reset(), NoBusy, random).map_err(|fault| format!("with no BUSY: {fault}"))?;
    wired(panel, &c, NoReset, c.busy(), random).map_err(|fault| format!("with no reset: {fault}"))?;
    wired(panel, &d, NoReset, NoBusy, random).map_err(|fault| format!("with neither: {fault}"))
}

fn wired(
    panel: &Panel,
    simulator: &Simulator,
    reset: impl ResetPin,
    busy: impl BusyPin,
    random: &mut Rng,
) -> Result<(), String> {
    if panel.controller.has_two_selects() {
        let [first, second] = simulator.chip_selects();
        run(panel, simulator, TwoSelects::new(simulator.spi_bus(), simulator.dc(), first, second), reset, busy, random)
    } else {
        run(panel, simulator, FourWire::new(simulator.spi(), simulator.dc()), reset, busy, random)
    }
}

fn run(
    panel: &Panel,
    simulator: &Simulator,
    transport: impl Transport,
    reset: impl ResetPin,
    busy: impl BusyPin,
    random: &mut Rng,
) -> Result<(), String> {
    let mut display = Display::new(any_panel(panel), transport, reset, busy, simulator.delay()).adjustable();
    let (mut story, mut keeps_power, mut on_glass) = (Vec::new(), false, None::<Picture>);
    for _ in 0..UPDATES {
        let border = [Border::White, Border::Black, Border::Accent][random.usize(..3)];
        let between = match random.usize(..8) {
            0 | 1 => display.set_border(border).map(|()| format!("{border:?} border")),
            2 | 3 => {
                let temperature = random.bool().then(|| random.i16(0..=40 * 16));
                display.supply_temperature(temperature).map(|()| format!("temperature {temperature:?}"))
            }
            4 => {
                keeps_power = !keeps_power;
                display.set_keep_power(keeps_power);
                Ok(format!("keep_power {keeps_power}"))
            }
            5 => display.sleep().map(|()| "sleep".to_owned()),
            _ => Ok(String::new()),
        };
        story.extend(
            between
                .or_else(|error| refusal(error, &story).map(|()| String::new()))
                .map(Some)?
                .filter(|it| !it.is_empty()),
        );

        let mode = panel.modes[random.usize(..panel.modes.len())];
        let is_auto = mode == Mode::Full && panel.sequences.contains_key(&Entry::Auto) && random.usize(..4) == 0;
        let previous = on_glass.as_ref().filter(|_| mode == Mode::Partial);
        let next =
            previous.cloned().unwrap_or_else(|| Picture::blank(panel, mode)).with_dots(panel.palette(mode), random);
        story.push(if is_auto { "auto".to_owned() } else { mode.to_string() });
        let updated = match (mode, previous) {
            (Mode::Partial, Some(previous)) => display.update(Partial, next.frame.change_from(&previous.frame)),
            (Mode::Fast, _) => display.update(Fast, &next.frame),
            (Mode::Gray, _) => display.update(Gray, &next.frame),
            _ if is_auto => display.update(Auto, &next.frame),
            _ => display.update(Full, &next.frame),
        };
        if let Err(error) = updated {
            refusal(error, &story)?;
            continue;
        }
        let is_judged = simulator.refreshes().last().is_none_or(|refresh| refresh.is_judged);
        let fault = (simulator.misuse().first().map(ToString::to_string))
            .or_else(|| simulator.is_busy().then(|| "the chip is still busy".to_owned()))
            .or_else(|| (simulator.is_powered() && !keeps_power).then(|| "high voltage is left on".to_owned()))
            .or_else(|| simulator.glass().mismatch(&next.image).filter(|_| is_judged));
        if let Some(fault) = fault {
            return Err(format!("after {}: {fault}", story.join(", ")));
        }
        simulator.clear_records();
        on_glass = (mode != Mode::Gray).then_some(next);
    }
    Ok(())
}

/// To refuse what a panel or its wiring lacks is no fault.
fn refusal(error: Error, story: &[String]) -> Result<(), String> {
    if matches!(error, Error::Unsupported | Error::Temperature) {
        Ok(())
    } else {
        Err(format!("after {}: {error}", story.join(", ")))
    }
}

#[derive(Clone)]
struct Picture {
    frame: AnyFrame<Vec<u8>>,
    image: Image,
}

impl Picture {
    fn blank(panel: &Panel, mode: Mode) -> Self {
        let colors = any_panel(panel).colors();
        let format = if mode == Mode::Gray { Format::Gray } else { Format::of(colors) };
        let (width, height) = (panel.size.width, panel.size.height);
        let frame = AnyFrame::new(format, vec![0; format.buffer_len(width, height)], width, height).unwrap();
        let mut frame = frame.with_accent(Accent::of(colors));
        let Ok(()) = frame.clear(Rgb888::WHITE);
        Self { frame, image: Image::filled(panel.size, Color::White) }
    }

    /// With some dots near a random place.
    fn with_dots(mut self, palette: &[Color], random: &mut Rng) -> Self {
        let size = self.image.size();
        let (left, top) = (random.u16(..size.width), random.u16(..size.height));
        for color in palette.iter().cycle().take(4 * palette.len()) {
            let (x, y) = ((left + random.u16(..24)).min(size.width - 1), (top + random.u16(..24)).min(size.height - 1));
            let [red, green, blue] = color.rgb();
            let Ok(()) = Pixel(Point::new(x.into(), y.into()), Rgb888::new(red, green, blue)).draw(&mut self.frame);
            self.image.set_pixel(x, y, *color);
        }
        self
    }
}
