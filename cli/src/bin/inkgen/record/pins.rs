//! Tells D/C and reset from a demo's other outputs, by how it drives them.

use super::log::{Entry, Log};

/// Indices in [`Log::pins`].
pub struct Pins {
    pub dc: usize,
    pub reset: Option<usize>,
    /// An output that is low for every write, and rises between some.
    pub select: Option<usize>,
    /// Another output that differs between writes, as the chip select of a second chip does.
    pub second_select: Option<usize>,
}

#[derive(Clone, Default)]
struct PinHistory {
    level: Option<bool>,
    high_at_first_write: bool,
    high_at_last_write: bool,
    changes_between_writes: usize,
    has_fallen: bool,
    is_held_low: bool,
    was_high_at_a_write: bool,
    /// Whether it has gone from low to high since the first write.
    has_risen: bool,
    /// The last pulse before any write: whether it began from high, whether it took time, and its place in the log.
    pulse: Option<(bool, bool, usize)>,
}

impl Pins {
    /// `dc` and `reset` are the names that the user gave.
    pub fn find(log: &Log, dc: Option<&str>, reset: Option<&str>) -> Result<Self, String> {
        let pins = observe(log).ok_or(
            "the demo sent nothing over SPI\n  = help: give a demo that shows a picture, and not the driver alone; SPI \
             that is made by toggling pins is not recorded",
        )?;
        let named = |name: &str| {
            let unknown = || format!("the demo drives no pin `{name}`; its outputs are {}", log.pins.join(", "));
            log.pins.iter().position(|pin| pin == name).ok_or_else(unknown)
        };
        let changing = (0..pins.len()).filter(|pin| pins[*pin].changes_between_writes > 0);
        let likely_dc = changing.clone().filter(|pin| !pins[*pin].high_at_first_write);
        let dc = dc.map(named).transpose()?.or(likely_dc.max_by_key(|pin| pins[*pin].changes_between_writes));
        let dc =
            dc.ok_or("no pin tells commands from data\n  = help: name D/C with `--dc`; three wires are not recorded")?;
        let pulsed = (0..pins.len()).filter(|pin| {
            let PinHistory { high_at_first_write, changes_between_writes, pulse, .. } = pins[*pin];
            high_at_first_write
                && changes_between_writes == 0
                && pulse.is_some_and(|(fell, took_time, _)| fell || took_time)
        });
        // Some drivers send a byte before their first reset.
        let is_pulsed_late = |pin: &usize| {
            let PinHistory { has_risen, is_held_low, high_at_last_write, changes_between_writes, .. } = pins[*pin];
            *pin != dc && has_risen && is_held_low && high_at_last_write && changes_between_writes <= 1
        };
        let likely_reset = pulsed.max_by_key(|pin| pins[*pin].pulse).or((0..pins.len()).find(is_pulsed_late));
        let reset = reset.map(named).transpose()?.or(likely_reset);
        let select = pins.iter().position(|pin| pin.has_risen && !pin.was_high_at_a_write);
        // A pin that changes only once may be one that the demo had not driven yet.
        let is_select = |pin: &usize| *pin != dc && pins[*pin].changes_between_writes > 1;
        Ok(Self { dc, reset, select, second_select: changing.into_iter().find(is_select) })
    }
}

/// `None` if nothing is written.
fn observe(log: &Log) -> Option<Vec<PinHistory>> {
    let (mut pins, mut has_written) = (vec![PinHistory::default(); log.pins.len()], false);
    for (place, entry) in log.entries.iter().enumerate() {
        match *entry {
            Entry::Pin(pin, high) => {
                let pin = &mut pins[pin];
                if high && pin.level == Some(false) && !has_written {
                    pin.pulse = Some((pin.has_fallen, pin.is_held_low, place));
                }
                pin.has_risen |= high && pin.level == Some(false) && has_written;
                pin.has_fallen |= !high && pin.level == Some(true);
                pin.level = Some(high);
            }
            Entry::Sleep(_) => pins.iter_mut().for_each(|pin| pin.is_held_low |= pin.level == Some(false)),
            Entry::Write(_) => {
                for pin in &mut pins {
                    let high = pin.level == Some(true);
                    pin.high_at_first_write |= high && !has_written;
                    pin.changes_between_writes += usize::from(has_written && high != pin.high_at_last_write);
                    pin.high_at_last_write = high;
                    pin.was_high_at_a_write |= high;
                }
                has_written = true;
            }
            _ => {}
        }
    }
    has_written.then_some(pins)
}
