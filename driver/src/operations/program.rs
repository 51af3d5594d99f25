//! Running a program on the board.

use embedded_hal::digital::OutputPin;
use inkgen_generated::Panel;
use inkgen_generated::program::{Awaited, Instruction, LONGEST_TEMPLATE, complete, decode, op};

use super::{ASYNC, BusyPin, DelayNs, Io, Transport, bisync};
use crate::engine::{BusyLine, Chip, Code, Wait, Wiring};
use crate::graphics::Region;
use crate::picture::Inks;
use crate::transport::Chips;
use crate::{Display, Error, Pin, ResetPin, Settings, wires};

impl<R: ResetPin, B: BusyPin, W> Wiring for (R, B, W, Io) {
    const HAS_RESET: bool = R::IS_WIRED;
    const HAS_BUSY: bool = B::IS_WIRED;
    const HAS_POWER_PIN: bool = wires::exists::<W>();
    const WAITS_FOR_EDGES: bool = ASYNC;
    const CAN_BE_DROPPED: bool = ASYNC;
}

#[bisync]
impl<P, T, R, B, D, S, W> Display<P, T, R, B, D, Io, S, W>
where
    P: Panel<Inks: Inks>,
    T: Transport,
    R: ResetPin,
    B: BusyPin,
    D: DelayNs,
    S: Settings,
    W: OutputPin,
{
    /// Runs `code` to its end, or up to an instruction that only the caller can carry out, such as one for pixels.
    /// `code` is then what is left. Its templates are filled in with the edges of `window`.
    pub(super) async fn run(&mut self, code: &mut Code, window: Option<&Region>) -> Result<(), Error> {
        let (chip, mut is_skipping) = (self.engine.state.chip, false);
        // The checker keeps templates out of any other program, so other firmware links no code for them.
        let has_templates = S::ADJUSTABLE || window.is_some();
        while let Some((instruction, rest)) = decode(code) {
            let Instruction { operation, low, high, payload } = instruction;
            match operation {
                op::GUARD if S::ADJUSTABLE => is_skipping = !self.engine.settings.chosen().passes(low, high),
                _ if is_skipping => {}
                op::RESET_LOW..=op::DELAY => {
                    let mut ms = instruction.number().into();
                    if operation != op::DELAY {
                        // If the future is dropped now, a chip that is held in reset must not be waited for.
                        if ASYNC && matches!(chip, Chip::Working | Chip::Refreshing) {
                            self.engine.state.chip = if operation == op::RESET_LOW { Chip::Unknown } else { chip };
                        }
                        self.set_reset(operation != op::RESET_LOW)?;
                        ms = self.engine.reset_ms(operation);
                    }
                    if ms > 0 {
                        self.delay.delay_ms(ms).await;
                    }
                }
                op::WORK_BEGINS..=op::REFRESH_ENDS => {
                    self.wait(instruction.awaited(), instruction.number(), rest).await?
                }
                op::COMMAND.. => {
                    let is_continued = self.engine.panel.profile().has_long_commands && operation == op::MORE_DATA;
                    self.send_bytes((!is_continued).then_some(low), payload).await?;
                }
                op::TEMPLATE if has_templates => {
                    let mut room = [0; LONGEST_TEMPLATE];
                    self.send_bytes(Some(low), complete(payload, rest, self.engine.variables(window), &mut room))
                        .await?;
                }
                op::PATCH if has_templates => {}
                op::SELECT if self.engine.panel.profile().has_two_selects => {
                    self.select(Chips::numbered(instruction.number()))?
                }
                op::SUPPLY if wires::exists::<W>() => self.set_supply(low != 0)?,
                op::LINES_LOW if wires::exists::<W>() => self.transport.set_lines_low()?,
                _ => break,
            }
            *code = rest;
        }
        Ok(())
    }

    /// Sends the opcode, if there is one, and then the data.
    pub(super) async fn send_bytes(&mut self, opcode: Option<u8>, mut data: &[u8]) -> Result<(), Error> {
        if let Some(opcode) = opcode {
            self.engine.history.last_opcode = Some(opcode);
            self.transport.command(opcode).await?;
        }
        // A transport raises chip select after each call, and an empty one parts the opcode from its data.
        let mut len = if self.engine.panel.profile().selects_each_byte { 0 } else { data.len() };
        while let Some((part, rest)) = data.split_at_checked(len) {
            self.transport.data(part).await?;
            if !self.engine.panel.profile().selects_each_byte {
                break;
            }
            (data, len) = (rest, 1);
        }
        Ok(())
    }

    /// On a panel with two chip selects, ends the last command and has the next ones go to `chips`.
    pub(super) fn select(&mut self, chips: Chips) -> Result<(), Error> {
        if self.engine.panel.profile().has_two_selects { self.transport.select_chips(chips) } else { Ok(()) }
    }

    fn set_reset(&mut self, high: bool) -> Result<(), Error> {
        if !high {
            self.engine.history.last_opcode = None;
        }
        self.reset.set_reset_line(high)
    }

    pub(super) fn set_supply(&mut self, on: bool) -> Result<(), Error> {
        self.power.as_mut().map_or(Ok(()), |pin| wires::set(pin, on, Pin::Power))
    }

    /// Looks at BUSY until it has the awaited level, or the deadline has passed.
    async fn wait(&mut self, awaited: Awaited, ticks: u16, rest: Code) -> Result<(), Error> {
        if let Some(ms) = self.engine.pause_in_place_of_wait(awaited, ticks) {
            if ms > 0 {
                self.delay.delay_ms(ms).await;
            }
            return Ok(());
        }
        let mut wait = Wait::new(awaited, ticks, rest, &self.engine);
        loop {
            let look = wait.next_look(&self.engine);
            if let Some(opcode) = look.status_command {
                self.transport.command(opcode).await?;
            }
            if self.busy.watch(look.high, &mut self.delay, look.ms).await? {
                if awaited.is_beginning() {
                    self.engine.history.busy_line = BusyLine::SeenRising;
                }
                return Ok(());
            }
            if look.ms == 0 {
                break;
            }
        }
        wait.expire(&self.engine)
    }
}
