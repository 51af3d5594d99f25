//! The length and the net drive of the waveform in a chip's registers.

use super::{Border, Drives, Slot, Table, formula::Estimate};
use crate::model::{Controller, Registers, Type};

/// An uploaded waveform, as a refresh runs it.
pub(crate) struct Upload<'a> {
    /// Those of its longest table.
    pub frames: u64,
    pub hertz: Option<f64>,
    /// The tables that it runs, each with its frames.
    #[cfg_attr(not(feature = "reference"), expect(dead_code))]
    pub tables: Vec<(&'a Table, u64)>,
    /// The net drive of each table for pixels.
    pub pixels: Vec<(&'a Table, Charge)>,
    /// That of the border, if the waveform drives it.
    pub border: Option<Charge>,
}

/// Volts times frames, summed, and against the common electrode. `None` if a level's voltage is unknown.
pub(crate) type Charge = Option<Estimate>;

const NO_CHARGE: Charge = Some(Estimate { value: 0.0, is_assumed: false });

/// `sum` and `factor` times `term`.
fn add(sum: Charge, term: Charge, factor: f64) -> Charge {
    let (sum, term) = (sum?, term?);
    Some(Estimate { value: sum.value + term.value * factor, is_assumed: sum.is_assumed || term.is_assumed })
}

impl<'a> Upload<'a> {
    /// `None` if the waveform is not uploaded, or the spec does not say how to read it.
    pub fn of(controller: &'a Controller, registers: &Registers) -> Option<Self> {
        let (layout, reader) = (&controller.waveform_layout, Reader { controller, registers });
        let sums: Vec<_> = layout.tables.iter().filter_map(|table| Some((table, reader.sum(table)?))).collect();
        let tables: Vec<_> = sums.iter().map(|(table, (frames, _))| (*table, *frames)).collect();
        let frames = tables.iter().map(|(_, frames)| *frames).max()?;
        let vcom = sums.iter().find(|(table, _)| table.drives == Drives::Vcom).map_or(NO_CHARGE, |(_, (_, net))| *net);
        let nets: Vec<_> = sums.into_iter().map(|(table, (_, net))| (table, add(net, vcom, -1.0))).collect();

        let border = layout.borders.iter().find(|border| border.tests.pass(controller, registers));
        let border = border.and_then(|border| reader.border(border, &nets, frames, vcom));
        let rate = layout.frame_rate.as_ref().filter(|(tests, _)| tests.pass(controller, registers));
        let rate = rate.and_then(|(_, formula)| formula.estimate(controller, registers));
        Some(Self {
            frames,
            tables,
            hertz: rate.filter(|rate| !rate.is_assumed && rate.value > 0.0).map(|rate| rate.value),
            pixels: nets
                .into_iter()
                .filter(|(table, _)| !matches!(table.drives, Drives::Vcom | Drives::Border))
                .collect(),
            border,
        })
    }

    /// The net drive of each kind of pixel, of a round trip and of the border, each with its name and, but for
    /// the round trip, with what is driven.
    pub fn charges(&self) -> Vec<(String, Option<Drives>, Charge)> {
        let pixels = self.pixels.iter().map(|(table, net)| (table.label(), Some(table.drives), *net));
        let others = [("round trip", None, self.round_trip()), ("border", Some(Drives::Border), self.border)];
        let others = others.into_iter().filter_map(|(name, drives, net)| Some((name.to_owned(), drives, net?)));
        pixels.chain(others).collect()
    }

    /// What is left in a pixel that goes from white to black and back, if the tables say.
    fn round_trip(&self) -> Option<Charge> {
        let net =
            |ways: [Drives; 2]| self.pixels.iter().find(|(table, _)| ways.contains(&table.drives)).map(|(_, net)| *net);
        Some(add(net([Drives::WhiteToBlack, Drives::Black])?, net([Drives::BlackToWhite, Drives::White])?, 1.0))
    }
}

struct Reader<'a> {
    controller: &'a Controller,
    registers: &'a Registers,
}

impl Reader<'_> {
    /// The frames of a table and its drive against ground, if the refresh runs it.
    fn sum(&self, table: &Table) -> Option<(u64, Charge)> {
        let (command, data) = (self.controller.command(table.opcode)?, self.registers.get(table.opcode)?);
        let is_replaced = command.from_otp.iter().any(|index| self.registers.is_from_otp(command, *index));
        if is_replaced || !table.tests.pass(self.controller, self.registers) {
            return None;
        }
        let groups = table.running(table.groups.get(table.own_groups.clone()?)?, data);
        Some(groups.flat_map(|group| group.totals(data)).fold((0, NO_CHARGE), |(length, net), (phase, frames)| {
            (u64::saturating_add(length, frames), add(net, self.level(table, &phase.level, data), frames as f64))
        }))
    }

    fn level(&self, table: &Table, level: &Slot, data: &[u8]) -> Option<Estimate> {
        let code = level.code(data);
        if table.floats_at.contains(&level.ty.describe(code)?) { NO_CHARGE } else { self.volts(&level.ty, code) }
    }

    fn volts(&self, levels: &Type, code: u32) -> Option<Estimate> {
        self.controller.waveform_layout.volts.get(&levels.describe(code)?)?.estimate(self.controller, self.registers)
    }

    fn border(&self, border: &Border, nets: &[(&Table, Charge)], frames: u64, vcom: Charge) -> Option<Charge> {
        let (opcode, index) = border.by;
        let field = self.controller.command(opcode)?.layout.fields.get(index)?;
        let code = self.registers.get(opcode).and_then(|data| field.code(data)).unwrap_or(field.default_code());
        if border.follows.is_empty() {
            return Some(add(add(NO_CHARGE, self.volts(&field.ty, code), frames as f64), vcom, -1.0));
        }
        let name = border.follows.get(code as usize)?.as_ref()?;
        nets.iter().find(|(table, _)| table.name == *name).map(|(_, net)| *net)
    }
}
