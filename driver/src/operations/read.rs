//! Reads and measurements.

use embedded_hal::digital::OutputPin;
use inkgen_generated::program::{decode, op};
use inkgen_generated::{Measures, Offers, Panel, Query, StreamQuery, sequence};

use super::{BusyPin, DelayNs, Io, ReadTransport, bisync};
use crate::engine::{Code, Exchange};
use crate::picture::Inks;
use crate::{Display, Error, ResetPin, Settings};

/// Reads, for a transport that can turn the data line round.
#[bisync]
impl<P, T, R, B, D, S, W> Display<P, T, R, B, D, Io, S, W>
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
    pub async fn read<Q: Query<Controller = P::Controller>>(&mut self, _: Q) -> Result<Q::Reply, Error> {
        let mut bytes = Q::BUFFER;
        self.read_reply(Exchange::query::<Q>(), 0, bytes.as_mut()).await?;
        Q::reply(&bytes).map_err(|_| Error::BadReply { opcode: Q::OPCODE })
    }

    /// Fills `buffer` from a command that reads on for as long as it is clocked, such as that for OTP or RAM.
    pub async fn read_stream<Q: StreamQuery<Controller = P::Controller>>(
        &mut self,
        _: Q,
        buffer: &mut [u8],
    ) -> Result<(), Error> {
        self.read_reply(Exchange::stream::<Q>(), Q::DUMMY_BYTES, buffer).await.map(drop)
    }

    /// Measures the temperature, in sixteenths of a degree Celsius.
    pub async fn read_temperature(&mut self) -> Result<i32, Error>
    where
        P: Measures<sequence::ReadTemperature>,
    {
        self.measure().await
    }

    /// Measures the VCOM that suits the glass, in millivolts. It takes seconds.
    pub async fn read_vcom(&mut self) -> Result<i32, Error>
    where
        P: Measures<sequence::ReadVcom>,
    {
        self.measure().await
    }

    /// Finds whether the supply is too low for a refresh.
    pub async fn read_supply_low(&mut self) -> Result<bool, Error>
    where
        P: Measures<sequence::ReadSupplyLow>,
    {
        Ok(self.measure().await? != 0)
    }

    /// Finds whether the glass is broken.
    pub async fn read_glass_broken(&mut self) -> Result<bool, Error>
    where
        P: Measures<sequence::ReadGlassBroken>,
    {
        Ok(self.measure().await? != 0)
    }

    async fn measure<M>(&mut self) -> Result<i32, Error>
    where
        P: Measures<M>,
    {
        let panel = self.engine.panel;
        let measurement = Exchange::measurement(Offers::<M>::program(panel), &self.engine)?;
        let mut reply = Measures::<M>::buffer(panel);
        let opcode = self.read_reply(measurement, 0, reply.as_mut()).await?;
        Measures::<M>::value(panel, reply.as_mut()).ok_or(Error::BadReply { opcode })
    }

    /// Returns the command that the reply is to.
    async fn read_reply(&mut self, exchange: Exchange, skip: usize, reply: &mut [u8]) -> Result<u8, Error> {
        // Both chips of a pair would answer.
        if self.engine.panel.profile().is_pair {
            return Err(Error::Unsupported);
        }
        self.reach(exchange.goal).await?;
        let after = exchange.begin(&mut self.engine);
        match self.run_and_read(exchange.code, skip, reply).await {
            Ok(opcode) => {
                self.engine.state.chip = after;
                opcode.ok_or(Error::Unsupported)
            }
            Err(error) => {
                self.recover(error).await;
                Err(error)
            }
        }
    }

    async fn run_and_read(&mut self, mut code: Code, skip: usize, reply: &mut [u8]) -> Result<Option<u8>, Error> {
        let mut opcode = None;
        loop {
            self.run(&mut code, None).await?;
            let Some((instruction, rest)) = decode(code) else { break };
            code = rest;
            if instruction.operation == op::READ {
                opcode = self.engine.history.last_opcode;
                self.transport.read(skip, reply).await?;
            }
        }
        Ok(opcode)
    }
}
