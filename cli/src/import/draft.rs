//! One way to write the vendor's flow as a spec.

use std::collections::BTreeSet;

use inkgen_codegen::model::{Entry, Mirror, Mode, Step};
use inkgen_sim::{decode::is_voltage, playback::Act, trace::Data};

use super::{Request, flow::Vendor, sequences::Sequences};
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
pub(super) enum Choice {
    /// A mend: the window and the counters are placed exactly.
    RegularWindow,
    /// A mend: a register of the controller's set-up that the vendor never writes is kept.
    Keep(u8),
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
    /// Whether the vendor's values are left out altogether.
    pub is_factory: bool,
}

impl<'a> Draft<'a> {
    /// The controller's sequences, with the vendor's values as `settings`.
    pub fn inherited(vendor: &'a Vendor<'a>, modes: Vec<Mode>) -> Self {
        Self { vendor, modes, choices: BTreeSet::new(), is_factory: false }
    }

    /// The controller's sequences alone.
    pub fn factory(vendor: &'a Vendor<'a>) -> Self {
        Self { is_factory: true, ..Self::inherited(vendor, vec![Mode::Full]) }
    }

    /// The vendor's flow as it is.
    pub fn faithful(vendor: &'a Vendor<'a>, modes: Vec<Mode>) -> Self {
        let updates = modes.iter().map(|mode| Part::Update(*mode));
        let parts = [Part::Init, Part::Window, Part::Restore, Part::PowerOff, Part::Sleep].into_iter().chain(updates);
        Self { choices: parts.map(Choice::Own).collect(), ..Self::inherited(vendor, modes) }
    }

    /// The vendor's flow with every mend, and with the controller's power-off and sleep.
    pub fn mended(vendor: &'a Vendor<'a>, modes: Vec<Mode>) -> Self {
        let mut draft =
            Self::faithful(vendor, modes).toggled(Choice::Own(Part::PowerOff)).toggled(Choice::Own(Part::Sleep));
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
        let mut yaml = heading(request, &self.modes, base.mirror);
        let after_reset = self.vendor.pauses.get(&(Act::HardwareReset, None));
        if let Some(gap) = after_reset.filter(|gap| gap.outlasts(base.reset.after)) {
            yaml += &format!("reset: {{ after: {} ms }}\n", gap.millis().min(super::sequences::LONGEST_DELAY_MS));
        }
        yaml + &Sequences::new(self, request.source).yaml()
    }
}

/// The controller's set-up that the vendor does not write. A voltage is never among it: that may be preset in OTP.
pub(super) fn keepable<'a>(vendor: &'a Vendor<'_>) -> impl Iterator<Item = (u8, Data)> + 'a {
    let written_by_updates = opcodes_in(vendor.base, Entry::Full);
    vendor.base.sequences[&Entry::Wake].iter().filter_map(move |step| {
        let Step::Command { opcode, data, .. } = step else { return None };
        let fields = &vendor.chip().command(*opcode)?.layout.fields;
        let sets_voltage = fields.iter().any(is_voltage);
        let is_written = vendor.set_up.iter().any(|item| (item.act, item.opcode) == (Act::Register, *opcode))
            || written_by_updates.contains(opcode);
        (!data.is_empty() && !sets_voltage && !is_written).then(|| (*opcode, data.clone().into()))
    })
}

/// The keys that say what the panel is.
pub(super) fn heading(request: &Request<'_>, modes: &[Mode], mirror: Option<Mirror>) -> String {
    let Request { name, size, colors, .. } = request;
    let chip = &request.controller.name;
    let mut yaml = format!("format: 1\npanel: {name}\ncontroller: {chip}\nsize: {size}\ncolors: {colors}\n");
    if modes.len() > 1 {
        yaml += &format!("modes: [{}]\n", modes.iter().map(|mode| mode.word()).collect::<Vec<_>>().join(", "));
    }
    yaml.extend(mirror.map(|mirror| format!("mirror: {mirror}\n")));
    yaml + &format!("sources: [{}]\n", quoted(&format!("Traffic in {}", request.source)))
}

/// Any text as a YAML string.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
}
