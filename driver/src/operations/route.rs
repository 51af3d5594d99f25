//! Bringing the chip to the state that an operation needs, and back to safety after a failure.

use embedded_hal::digital::OutputPin;
use inkgen_generated::program::op;
use inkgen_generated::{Panel, sequence};

use super::{BusyPin, DelayNs, Io, Transport, bisync};
use crate::engine::{AWAIT_EARLIER_WORK, AWAIT_WORK, Chip, Glass, Goal, State, instruction};
use crate::picture::Inks;
use crate::{Display, Error, Pin, ResetPin, Settings, wires};

const RESET_PULSE: &[u8] =
    [instruction(op::RESET_BEFORE, 0), instruction(op::RESET_LOW, 0), instruction(op::RESET_AFTER, 0)].as_flattened();
const RESET_LOW: &[u8] = &instruction(op::RESET_LOW, 0);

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
    /// Brings the chip to `goal`, from whatever state it is in.
    pub(super) async fn reach(&mut self, goal: Goal) -> Result<(), Error> {
        while let Some((mut code, after)) = self.engine.begin_move_towards(goal) {
            if let Err(error) = self.run(&mut code, None).await {
                self.recover(error).await;
                return Err(error);
            }
            self.engine.state.chip = after;
        }
        Ok(())
    }

    /// Pauses for a whole refresh and powers off again, after BUSY has failed to rise. If the line fell idle in the
    /// middle of the refresh, the chip was still busy and ignored the first power-off.
    pub(super) async fn outlast_refresh(&mut self) -> Result<(), Error> {
        let glass = core::mem::replace(&mut self.engine.state.glass, Glass::Unknown);
        self.engine.begin(Chip::Working);
        self.delay.delay_ms(self.engine.full_refresh_ms()).await;
        self.engine.state = State { chip: Chip::HighVoltage, ..State::UNSEEN };
        self.reach(Goal::HighVoltageOff).await?;
        self.engine.state.glass = glass;
        Ok(())
    }

    /// Gets high voltage off after `error`, by whatever means still work.
    pub(super) async fn recover(&mut self, error: Error) {
        let has_power_pin = wires::exists::<W>();
        let has_supply = !has_power_pin || self.engine.state.chip != Chip::MaybeUnpowered;
        let chip = match (has_supply, R::IS_WIRED) {
            (false, _) => Chip::MaybeUnpowered,
            (true, true) => Chip::Unknown,
            // Without a reset nothing shows that a remedy worked, so the next operation repeats them.
            (true, false) => Chip::Working,
        };
        let distrusts_busy = !R::IS_WIRED && matches!(error, Error::NoRefresh { .. } | Error::Pin(Pin::Busy));
        // Otherwise a deadline has passed already, or the picture failed, which is never during work.
        let may_be_at_work = has_supply && matches!(error, Error::Spi(_) | Error::Pin(_) | Error::NoRefresh { .. });
        let mut code = match (R::IS_WIRED, may_be_at_work) {
            // A reset needs neither the bus nor BUSY.
            (true, _) if has_power_pin => RESET_LOW,
            (true, _) => RESET_PULSE,
            (false, true) if B::IS_WIRED && !distrusts_busy => AWAIT_WORK,
            (false, true) => AWAIT_EARLIER_WORK,
            (false, false) => &[],
        };
        if self.engine.state.glass == Glass::Unconfirmed {
            self.engine.state.glass = Glass::Unknown;
        }
        let allowance_ticks = self.engine.history.allowance_ticks;
        self.engine.begin(chip);
        // When BUSY has failed, the work that it failed in gets the time that the spec gives for it.
        if B::IS_WIRED && distrusts_busy {
            self.engine.distrust_busy(allowance_ticks);
        }
        let is_reset = self.run(&mut code, None).await.is_ok() && R::IS_WIRED;
        if has_supply && !is_reset {
            let _ = self.run(&mut self.engine.code::<sequence::PowerOff>(), None).await;
        }
        if has_power_pin {
            let (lines, supply) = (self.transport.set_lines_low(), self.set_supply(false));
            let is_off = lines.and(supply).is_ok() && (is_reset || !R::IS_WIRED);
            self.engine.state.chip = if is_off { Chip::Unpowered } else { Chip::MaybeUnpowered };
        }
        // With no reset the work may go on, and a later wait for it must not blame the power-off.
        if let (Error::Timeout { opcode }, false) = (error, R::IS_WIRED) {
            self.engine.history.last_opcode = Some(opcode);
        }
    }
}
