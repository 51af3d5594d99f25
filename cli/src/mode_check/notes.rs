//! What the simulator cannot judge in a panel.

use inkgen_codegen::model::{Entry, Field, Panel, Verified};
use inkgen_sim::{Refresh, Waveform, is_modelled};

/// A sentence that names what a user's spec sets and the simulator ignores, if there is any.
#[doc(hidden)]
pub fn unmodelled_settings(panel: &Panel) -> Option<String> {
    let chip = &panel.controller;
    let name = |&(opcode, index): &(u8, Option<usize>)| {
        let Some((command, index)) = chip.command(opcode).zip(index) else { return Some(format!("{opcode:#04X}")) };
        let field = command.layout.fields.get(index)?;
        (!is_modelled(chip, opcode, field)).then(|| format!("`{}.{}`", command.name, field.name))
    };
    let names: Vec<_> = panel.users_values.iter().filter_map(name).collect();
    (!names.is_empty()).then(|| {
        format!(
            "the simulator does not model what `{}` sets in {}, so a right preview does not vouch for that",
            panel.name,
            names.join(", ")
        )
    })
}

/// A note that the panel sets a voltage which a waveform from OTP may override, if the controller's spec does not say
/// whether it does.
pub(super) fn doubtful_voltage(panel: &Panel, refreshes: &[Refresh]) -> Option<String> {
    // The note is needless for a panel that is verified by more than its datasheet.
    if panel.verified != Verified::Datasheet {
        return None;
    }
    let chip = &panel.controller;
    let voltages =
        || chip.commands.iter().filter(|command| !command.busy && command.layout.fields.iter().any(Field::is_voltage));
    let is_own = |opcode| {
        panel.settings.iter().any(|setting| setting.opcode == opcode)
            || [Entry::Wake, Entry::Full].into_iter().any(|entry| panel.own_step(entry, opcode).is_some())
    };
    let set = voltages().find(|command| is_own(command.opcode))?;
    let is_in_doubt =
        |refresh: &Refresh| refresh.waveform != Waveform::Uploaded && !refresh.unused.contains(&set.opcode);
    (voltages().all(|command| command.from_otp.is_empty()) && refreshes.iter().any(is_in_doubt)).then(|| {
        format!(
            "`{}` sets `{}`, but the spec of `{}` does not say whether a waveform from OTP overrides that",
            panel.name, set.name, chip.name
        )
    })
}
