//! The colours that each mode of a panel can draw.

use super::{Color, Colors, Entry, Mode, Panel, Step};

impl Panel {
    /// The colours that `mode` can give a pixel.
    pub fn palette(&self, mode: Mode) -> &'static [Color] {
        match mode {
            Mode::Gray => Color::GRAYS,
            Mode::Partial if self.has_black_white_partial() => Colors::BlackWhite.palette(),
            _ => self.colors.palette(),
        }
    }

    /// The chip's code for each of its colours in the pixel stream `opcode`, if the controller's spec has them all.
    pub fn ink_codes(&self, opcode: u8) -> Option<Vec<(Color, u8)>> {
        let codes = &self.controller.command(opcode)?.codes;
        self.colors.palette().iter().map(|color| codes.iter().find(|code| code.0 == *color).copied()).collect()
    }

    /// Whether it has three colours, and a `partial` that sends the third just as it sends black or white.
    #[doc(hidden)]
    pub fn has_black_white_partial(&self) -> bool {
        let (&[black, white, accent], Some(steps)) = (self.colors.palette(), self.sequences.get(&Entry::Partial))
        else {
            return false;
        };
        !tells_apart(steps, accent, black) || !tells_apart(steps, accent, white)
    }
}

fn tells_apart(steps: &[Step], one: Color, other: Color) -> bool {
    steps.iter().any(|step| match step {
        Step::Pixels { codes, .. } => {
            let code = |color| codes.iter().find(|code| code.0 == color).map(|code| code.1);
            code(one) != code(other)
        }
        Step::If { then, otherwise, .. } => tells_apart(then, one, other) || tells_apart(otherwise, one, other),
        _ => false,
    })
}
