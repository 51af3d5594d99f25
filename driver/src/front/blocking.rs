//! The operations of a blocking display.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use inkgen_generated::{Measures, Offers, Panel, Query, Sendable, StreamQuery, sequence};

use crate::engine::{
    Action, Exchange, Goal, Operation, Outcome, Pending, Resume, SCRATCH, SetUp, Stepper, Stop, Turn, Update, Wiring,
};
use crate::mode::Mode;
use crate::picture::{ColorOf, Inks, Picture, ReadOnce};
use crate::transport::{ReadTransport, Transport};
use crate::{Blocking, BusyPin, Display, Error, Pin, ResetPin, SavedState, Settings, SourceError, wires};

impl<R: ResetPin, B: BusyPin, W> Wiring for (R, B, W, Blocking) {
    const HAS_RESET: bool = R::IS_WIRED;
    const HAS_BUSY: bool = B::IS_WIRED;
    const HAS_POWER_PIN: bool = wires::exists::<W>();
    const WAITS_FOR_EDGES: bool = false;
}

impl<P, T, R, B, D, S, W> Display<P, T, R, B, D, Blocking, S, W>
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
    pub fn wake(&mut self) -> Result<(), Error> {
        self.engine.state.set_up = SetUp::Lost;
        self.reach(Goal::SetUp)
    }

    /// Shows `picture`, and returns when the refresh has ended and high voltage is off.
    ///
    /// A partial update becomes a full one when the glass is not known to show the previous picture: after power-up,
    /// gray or a failed update. It also does when the chip has lost that picture, unless `picture` is a
    /// [`Change`](crate::picture::Change). [`last_update`](Self::last_update) tells which it was.
    pub fn update<M: Mode<P>, A: Picture<M::Color>>(&mut self, mode: M, mut picture: A) -> Result<(), Error> {
        let mut update = Update::new(&mode, &mut picture, &mut self.engine)?;
        self.run(&mut Stepper::new(), &mut update).map(drop)
    }

    /// Shows a picture that can be read only once, as from a socket or a card.
    ///
    /// `read` fills some of a buffer and returns how much, like `Read::read`. It is asked for exactly the bytes of a
    /// frame, in [order](crate::graphics::Format). If it fails or ends early, the glass stays as it was.
    ///
    /// # Errors
    /// [`Error::TwoPasses`], before anything is read, if the panel must be sent the picture twice in this mode.
    pub fn update_from<M: Mode<P>, E>(
        &mut self,
        mode: M,
        mut read: impl FnMut(&mut [u8]) -> Result<usize, E>,
    ) -> Result<(), SourceError<E>> {
        let (mut stepper, mut picture) = (Stepper::new(), ReadOnce::new());
        let mut update = Update::new(&mode, &mut picture, &mut self.engine)?;
        while self.run(&mut stepper, &mut update).map_err(|error| update.picture().blame(error))? == Stop::ForInput {
            let count = read(update.picture().room());
            stepper.report(update.picture().fill(count).map(|()| Outcome::Done));
        }
        Ok(())
    }

    /// As [`update`](Self::update), but returns as soon as the refresh has begun, so that the MCU can sleep until BUSY
    /// goes idle. Then call [`finish`](Self::finish).
    pub fn start<M: Mode<P>, A: Picture<M::Color>>(&mut self, mode: M, mut picture: A) -> Result<Pending<M, A>, Error> {
        let mut stepper = Stepper::new();
        let mut update = Update::new(&mode, &mut picture, &mut self.engine)?;
        update.stops_in_refresh = true;
        let stop = self.run(&mut stepper, &mut update)?;
        let progress = (stop, stepper, update.plan());
        Ok(Pending::new(mode, picture, progress, &mut self.engine))
    }

    /// Waits for what is left of the refresh that [`start`](Self::start) began, and completes the update.
    pub fn finish<M: Mode<P>, A: Picture<M::Color>>(&mut self, mut pending: Pending<M, A>) -> Result<(), Error> {
        let Some((stepper, mut update)) = pending.proceed(&mut self.engine)? else { return Ok(()) };
        self.run(stepper, &mut update).map(drop)
    }

    /// Tells a new driver what is on the glass, so that its first update can be partial. Nothing is refreshed, but the
    /// whole picture is sent; [`load_state`](Self::load_state) avoids that.
    pub fn resume(&mut self, mut on_glass: impl Picture<ColorOf<P>>) -> Result<(), Error>
    where
        P: Offers<sequence::Restore>,
    {
        let mut resume = Resume::new(&mut on_glass, &self.engine)?;
        self.run(&mut Stepper::new(), &mut resume).map(drop)
    }

    /// Has a new driver carry on from [`save_state`](Self::save_state), with partial updates and the count towards a
    /// full refresh. It clears `saved`, so that the bytes cannot be loaded again once they are stale.
    ///
    /// Returns `false` if they are corrupt or another panel's, or BUSY shows that the chip has not slept since. The next
    /// update is then a full one.
    pub fn load_state(&mut self, saved: &mut SavedState) -> Result<bool, Error> {
        let Some((loaded, check)) = self.engine.load(saved) else { return Ok(false) };
        let checked = self.perform(check)?;
        Ok(self.engine.take_on(loaded, checked))
    }

    /// Turns high voltage off, if it may be on.
    pub fn power_off(&mut self) -> Result<(), Error> {
        self.reach(Goal::HighVoltageOff)
    }

    /// Turns high voltage off, enters deep sleep if reset is wired, and switches the supply off if there is a power pin.
    pub fn sleep(&mut self) -> Result<(), Error> {
        self.reach(Goal::Asleep)
    }

    /// Sends any command of the panel's chip, and waits if it raises BUSY.
    ///
    /// The driver follows its effects: high voltage goes off before deep sleep, and an update after a reset, pixel data
    /// or a refresh starts afresh. A setting lasts until a sequence replaces it or the chip is woken again.
    pub fn send<C: Sendable<Controller = P::Controller>>(&mut self, command: C) -> Result<(), Error> {
        let mut send = Exchange::send(&command, &self.engine)?;
        self.run(&mut Stepper::new(), &mut send).map(drop)
    }

    fn reach(&mut self, mut goal: Goal) -> Result<(), Error> {
        self.run(&mut Stepper::new(), &mut goal).map(drop)
    }

    fn run(&mut self, stepper: &mut Stepper, operation: &mut impl Operation<P>) -> Result<Stop, Error> {
        let mut scratch = SCRATCH;
        loop {
            self.run_program(stepper)?;
            match stepper.next_turn(operation, &mut scratch, &mut self.engine) {
                Some(Turn::Send { opcode, data }) => stepper.report(self.write(opcode, data)),
                Some(Turn::Stop(stop)) => return Ok(stop),
                None => {}
            }
        }
    }

    fn run_program(&mut self, stepper: &mut Stepper) -> Result<(), Error> {
        while let Some(action) = stepper.next_action(&mut self.engine)? {
            stepper.report(self.perform(action));
        }
        Ok(())
    }

    fn write(&mut self, opcode: Option<u8>, data: &[u8]) -> Result<Outcome, Error> {
        if let Some(opcode) = opcode {
            self.transport.command(opcode)?;
        }
        self.transport.data(data).map(|()| Outcome::Done)
    }

    fn perform(&mut self, action: Action) -> Result<Outcome, Error> {
        match action {
            Action::Send { opcode, data } => return self.write(opcode, data),
            Action::Reset { high, ms } => {
                self.reset.set_reset_line(high)?;
                self.delay.delay_ms(ms);
            }
            Action::Supply { on } => self.power.as_mut().map_or(Ok(()), |pin| wires::set(pin, on, Pin::Power))?,
            Action::LinesLow => self.transport.set_lines_low()?,
            Action::Select(chips) => self.transport.select_chips(chips)?,
            Action::Delay { ms: 0 } => {}
            Action::Delay { ms } => self.delay.delay_ms(ms),
            Action::Watch { high, ms, status } => {
                if let Some(opcode) = status {
                    self.transport.command(opcode)?;
                }
                return self.busy.watch(high, &mut self.delay, ms).map(Outcome::of_watch);
            }
        }
        Ok(Outcome::Done)
    }
}

/// Reads, for a transport that can turn the data line round.
impl<P, T, R, B, D, S, W> Display<P, T, R, B, D, Blocking, S, W>
where
    P: Panel<Inks: Inks>,
    T: ReadTransport,
    R: ResetPin,
    B: BusyPin,
    D: DelayNs,
    S: Settings,
    W: OutputPin,
{
    /// Sends a read command of the panel's chip, such as its status, revision or user ID, and decodes the reply.
    pub fn read<Q: Query<Controller = P::Controller>>(&mut self, _: Q) -> Result<Q::Reply, Error> {
        let mut bytes = Q::BUFFER;
        self.read_reply(Exchange::query::<Q>(), 0, bytes.as_mut())?;
        Q::reply(&bytes).map_err(|_| Error::BadReply { opcode: Q::OPCODE })
    }

    /// Fills `buffer` from a command that reads on for as long as it is clocked, such as that for OTP or RAM.
    pub fn read_stream<Q: StreamQuery<Controller = P::Controller>>(
        &mut self,
        _: Q,
        buffer: &mut [u8],
    ) -> Result<(), Error> {
        self.read_reply(Exchange::stream::<Q>(), Q::DUMMY_BYTES, buffer).map(drop)
    }

    /// Measures the temperature, in sixteenths of a degree Celsius.
    pub fn read_temperature(&mut self) -> Result<i32, Error>
    where
        P: Measures<sequence::ReadTemperature>,
    {
        self.measure()
    }

    /// Measures the VCOM that suits the glass, in millivolts. It takes seconds.
    pub fn read_vcom(&mut self) -> Result<i32, Error>
    where
        P: Measures<sequence::ReadVcom>,
    {
        self.measure()
    }

    /// Finds whether the supply is too low for a refresh.
    pub fn read_supply_low(&mut self) -> Result<bool, Error>
    where
        P: Measures<sequence::ReadSupplyLow>,
    {
        Ok(self.measure()? != 0)
    }

    /// Finds whether the glass is broken.
    pub fn read_glass_broken(&mut self) -> Result<bool, Error>
    where
        P: Measures<sequence::ReadGlassBroken>,
    {
        Ok(self.measure()? != 0)
    }

    fn measure<M>(&mut self) -> Result<i32, Error>
    where
        P: Measures<M>,
    {
        let panel = self.engine.panel;
        let measurement = Exchange::measurement(Offers::<M>::program(panel), &self.engine)?;
        let mut reply = Measures::<M>::buffer(panel);
        let opcode = self.read_reply(measurement, 0, reply.as_mut())?;
        Measures::<M>::value(panel, reply.as_mut()).ok_or(Error::BadReply { opcode })
    }

    /// Returns the command that the reply is to.
    fn read_reply(&mut self, mut read: Exchange, skip: usize, reply: &mut [u8]) -> Result<u8, Error> {
        let (mut stepper, mut opcode) = (Stepper::new(), None);
        while self.run(&mut stepper, &mut read)? == Stop::ForInput {
            opcode = self.engine.history.last_opcode;
            stepper.report(self.transport.read(skip, reply).map(|()| Outcome::Done));
        }
        opcode.ok_or(Error::Unsupported)
    }
}
