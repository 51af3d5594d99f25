use std::collections::HashMap;

use super::{Command, CommandKind, Controller, EffectKind, Guard};

/// The data that each command was last sent with, which decides the effects of the next.
#[derive(Clone, Default)]
pub(crate) struct Registers<'a>(HashMap<u8, &'a [u8]>);

impl<'a> Registers<'a> {
    pub fn get(&self, opcode: u8) -> Option<&'a [u8]> {
        self.0.get(&opcode).copied()
    }

    pub fn reset(&mut self) {
        self.0.clear();
    }

    /// Takes in a command and gives its effects, in order. With no `data`, those are the ones that are certain.
    pub fn send(&mut self, controller: &Controller, command: &Command, data: Option<&'a [u8]>) -> Vec<EffectKind> {
        self.0.extend(data.map(|data| (command.opcode, data)));
        // Whether a read has its effects depends on the chip's state, so no sequence is held to them.
        let effects = command.effects.iter().filter(|_| command.kind == CommandKind::Write);
        let happens = |guard: &Guard| data.is_some() && self.passes(controller, guard);
        let effects: Vec<_> =
            effects.filter(|effect| effect.guard.as_ref().is_none_or(happens)).map(|effect| effect.kind).collect();
        if effects.contains(&EffectKind::Reset) {
            self.reset();
        }
        effects
    }

    fn passes(&self, controller: &Controller, guard: &Guard) -> bool {
        let field = controller.command(guard.opcode).and_then(|command| command.layout.fields.get(guard.field));
        field.is_some_and(|field| {
            guard.passes(self.get(guard.opcode).and_then(|data| field.code(data)).unwrap_or(field.default_code()))
        })
    }
}
