use std::collections::{BTreeMap, BTreeSet};

use super::{Command, CommandKind, Controller, EffectKind, Guard};

/// The data that each command was last sent with, which decides the effects of the next.
#[derive(Clone, Debug, Default)]
pub(crate) struct Registers {
    data: BTreeMap<u8, Vec<u8>>,
    /// If a waveform has come from OTP, the commands that were sent after it.
    sent_since_load: Option<BTreeSet<u8>>,
}

impl Registers {
    pub fn get(&self, opcode: u8) -> Option<&[u8]> {
        self.data.get(&opcode).map(Vec::as_slice)
    }

    /// Whether a waveform from OTP has replaced the field at `index` since the command was last sent.
    pub fn is_from_otp(&self, command: &Command, index: usize) -> bool {
        command.from_otp.contains(&index)
            && self.sent_since_load.as_ref().is_some_and(|sent| !sent.contains(&command.opcode))
    }

    /// Takes in a command and gives its effects, in order. With no `data`, those are the ones that are certain.
    pub fn send(&mut self, controller: &Controller, command: &Command, data: Option<&[u8]>) -> Vec<EffectKind> {
        if let Some(data) = data {
            self.data.insert(command.opcode, data.to_vec());
            self.sent_since_load.as_mut().map(|sent| sent.insert(command.opcode));
        }
        // Whether a read has its effects depends on the chip's state, so no sequence is held to them.
        let effects = command.effects.iter().filter(|_| command.kind == CommandKind::Write);
        let happens = |guard: &Guard| data.is_some() && self.passes(controller, guard);
        let effects: Vec<_> =
            effects.filter(|effect| effect.guard.as_ref().is_none_or(happens)).map(|effect| effect.kind).collect();
        if effects.contains(&EffectKind::Reset) {
            *self = Self::default();
        }
        if effects.contains(&EffectKind::LoadWaveform) {
            self.sent_since_load = Some(BTreeSet::new());
        }
        effects
    }

    pub fn passes(&self, controller: &Controller, guard: &Guard) -> bool {
        let field = controller.command(guard.opcode).and_then(|command| command.layout.fields.get(guard.field));
        field.is_some_and(|field| {
            guard.passes(self.get(guard.opcode).and_then(|data| field.code(data)).unwrap_or(field.default_code()))
        })
    }
}
