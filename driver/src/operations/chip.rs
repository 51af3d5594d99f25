//! Waking the chip, putting it to sleep, and single commands.

use embedded_hal::digital::OutputPin;
use inkgen_generated::{Panel, Sendable};

use super::{BusyPin, DelayNs, Io, Transport, bisync};
use crate::engine::{Chip, Exchange, Goal, SetUp};
use crate::picture::Inks;
use crate::{Display, Error, ResetPin, SavedState, Settings};

/// How long BUSY may take to show that the chip is asleep. An async pin may need an interrupt to say so.
const LOOK_FOR_SLEEP_MS: u32 = 5;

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
    /// Resets the chip and sets it up. Other operations do this by themselves when it is needed.
    pub async fn wake(&mut self) -> Result<(), Error> {
        self.engine.state.set_up = SetUp::Lost;
        self.reach(Goal::SetUp).await
    }

    /// Turns high voltage off, if it may be on.
    pub async fn power_off(&mut self) -> Result<(), Error> {
        self.reach(Goal::HighVoltageOff).await
    }

    /// Turns high voltage off, enters deep sleep if reset is wired, and switches the supply off if there is a power pin.
    pub async fn sleep(&mut self) -> Result<(), Error> {
        self.reach(Goal::Asleep).await
    }

    /// Has a new driver carry on from [`save_state`](Self::save_state), with partial updates and the count towards a
    /// full refresh. It clears `saved`, so that the bytes cannot be loaded again once they are stale.
    ///
    /// Returns `false` if they are corrupt or another panel's, or BUSY shows that the chip has not slept since. The next
    /// update is then a full one.
    pub async fn load_state(&mut self, saved: &mut SavedState) -> Result<bool, Error> {
        let Some(loaded) = self.engine.load(saved) else { return Ok(false) };
        // A chip that no longer holds BUSY has lost its supply or been used.
        if let Some(high) = loaded.busy_level
            && !self.busy.watch(high, &mut self.delay, LOOK_FOR_SLEEP_MS).await?
        {
            return Ok(false);
        }
        self.engine.adopt(loaded);
        Ok(true)
    }

    /// Sends any command of the panel's chip, and waits if it raises BUSY.
    ///
    /// The driver follows its effects: high voltage goes off before deep sleep, and an update after a reset, pixel data
    /// or a refresh starts afresh. A setting lasts until a sequence replaces it or the chip is woken again.
    pub async fn send<C: Sendable<Controller = P::Controller>>(&mut self, command: C) -> Result<(), Error> {
        let data = command.data().map_err(|_| Error::BrokenRule { opcode: C::OPCODE })?;
        let mut exchange = Exchange::command(&command, &self.engine)?;
        if exchange.only_sleeps() && self.engine.state.chip == Chip::HighVoltage {
            self.reach(Goal::HighVoltageOff).await?;
        }
        self.reach(exchange.goal).await?;
        let after = exchange.begin(&mut self.engine);
        let sent = match self.send_bytes(Some(C::OPCODE), data.as_ref()).await {
            Ok(()) => self.run(&mut exchange.code, None).await,
            failed => failed,
        };
        if let Err(error) = sent {
            self.recover(error).await;
            return Err(error);
        }
        self.engine.state.chip = after;
        Ok(())
    }
}
