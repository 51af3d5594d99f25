//! One way to write the vendor's flow as a spec.

use std::collections::BTreeSet;

use inkgen_codegen::model::{Entry, Field, Mode, Step};
use inkgen_sim::{playback::Act, trace::Data};

use super::{
    Request,
    flow::{Vendor, is_window},
    glass::Glass,
    sequences::Sequences,
};
use crate::compare::rehearsal::opcodes_in;

/// A sequence that a spec can inherit or write itself.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    Init,
    Window,
    Update(Mode),
    Restore,
    PowerOff,
    Sleep,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
/// A decision that a draft makes or does not. A mend is a deliberate departure from the vendor's traffic.
pub(super) enum Choice {
    /// A mend: the window and the counters are placed exactly.
    RegularWindow,
    /// A mend: a register of the controller's set-up that the vendor never writes is kept.
    Keep(u8),
    /// A register that the vendor never writes is taken to be preset in OTP.
    Preset(u8),
    /// A mend: this mode writes the picture to both planes afterwards, for the partial update that may follow.
    RestoreAfter(Mode),
    /// The vendor's steps replace the controller's.
    Own(Part),
}

#[derive(Clone)]
pub(super) struct Draft<'a> {
    pub vendor: &'a Vendor<'a>,
    pub modes: Vec<Mode>,
    pub choices: BTreeSet<Choice>,
}

impl<'a> Draft<'a> {
    /// The controller's sequences, with the vendor's values as `settings`.
    pub fn inherited(vendor: &'a Vendor<'a>) -> Self {
        Self { vendor, modes: vendor.modes(), choices: BTreeSet::new() }
    }

    /// The vendor's flow as it is.
    pub fn faithful(vendor: &'a Vendor<'a>) -> Self {
        let updates = vendor.modes().into_iter().map(Part::Update);
        let parts = [Part::Init, Part::Window, Part::Restore, Part::PowerOff, Part::Sleep].into_iter().chain(updates);
        let choices = parts.map(Choice::Own).chain(presettable(vendor).map(Choice::Preset)).collect();
        Self { choices, ..Self::inherited(vendor) }
    }

    /// The vendor's flow with every mend, and with the controller's power-off and sleep.
    pub fn mended(vendor: &'a Vendor<'a>) -> Self {
        let mut draft = Self::faithful(vendor).toggled(Choice::Own(Part::PowerOff)).toggled(Choice::Own(Part::Sleep));
        draft.choices.insert(Choice::RegularWindow);
        draft.choices.extend(keepable(vendor).map(|(opcode, _)| Choice::Keep(opcode)));
        if draft.modes.contains(&Mode::Partial) {
            draft
                .choices
                .extend(draft.modes.iter().filter(|mode| **mode != Mode::Gray).map(|mode| Choice::RestoreAfter(*mode)));
        }
        draft
    }

    pub fn has(&self, choice: Choice) -> bool {
        self.choices.contains(&choice)
    }

    pub fn toggled(&self, choice: Choice) -> Self {
        Self { choices: &self.choices ^ &[choice].into(), ..self.clone() }
    }

    /// The spec, without comments and reasons.
    pub fn yaml(&self, request: &Request<'_>) -> String {
        let base = self.vendor.base;
        let mut yaml = heading(request, &self.modes, self.vendor.glass);
        let presets = base.controller.commands.iter().filter(|command| self.has(Choice::Preset(command.opcode)));
        let presets: Vec<_> = presets.map(|command| command.name.as_str()).collect();
        yaml.extend((!presets.is_empty()).then(|| format!("presets: [{}]\n", presets.join(", "))));
        let after_reset = self.vendor.pauses.get(&(Act::HardwareReset, None));
        if let Some(gap) = after_reset.filter(|gap| gap.outlasts(base.reset.after)) {
            yaml += &format!("reset: {{ after: {} ms }}\n", gap.millis().min(super::sequences::LONGEST_DELAY_MS));
        }
        yaml + &Sequences::new(self, request.source).yaml()
    }
}

/// The commands of the controller's set-up that the vendor does not send. Voltages are left out, since OTP may preset
/// them.
pub(super) fn keepable<'a>(vendor: &'a Vendor<'_>) -> impl Iterator<Item = (u8, Data)> + 'a {
    let written_by_updates = opcodes_in(vendor.base, Entry::Full);
    vendor.base.sequences[&Entry::Wake].iter().filter_map(move |step| {
        let Step::Command { opcode, data, .. } = step else { return None };
        let fields = &vendor.chip().command(*opcode)?.layout.fields;
        let sets_voltage = fields.iter().any(Field::is_voltage);
        let is_written = vendor.set_up.iter().any(|item| (item.act, item.opcode) == (Act::Register, *opcode))
            || written_by_updates.contains(opcode);
        (!data.is_empty() && !sets_voltage && !is_written).then(|| (*opcode, data.clone().into()))
    })
}

/// The registers that the controller's sequences set and the vendor leaves alone.
fn presettable<'a>(vendor: &'a Vendor<'_>) -> impl Iterator<Item = u8> + 'a {
    let is_unwritten = |opcode: &u8| vendor.flows.iter().any(|flow| !flow.update.refresh.contains_key(opcode));
    let registers = vendor.base_registers.iter().filter(|(_, data)| !data.is_empty()).map(|(opcode, _)| *opcode);
    // A trace with no reset may only have missed the set-up.
    registers.filter(is_unwritten).filter(|opcode| vendor.has_reset && !is_window(vendor.chip(), *opcode))
}

/// The keys that say what the panel is.
pub(super) fn heading(request: &Request<'_>, modes: &[Mode], glass: &Glass) -> String {
    let Request { name, size, colors, .. } = request;
    let chip = &request.controller.name;
    let mut yaml = format!("format: 1\npanel: {name}\ncontroller: {chip}\nsize: {size}\ncolors: {colors}\n");
    if modes.len() > 1 {
        yaml += &format!("modes: [{}]\n", modes.iter().map(|mode| mode.word()).collect::<Vec<_>>().join(", "));
    }
    yaml += &glass.yaml();
    yaml + &format!("sources: [{}]\n", quoted(&format!("Traffic in {}", request.source)))
}

/// Any text as a YAML string.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
}
