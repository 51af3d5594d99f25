//! The transport that a panel needs, as one type.

use inkgen_driver::{
    Error,
    generated::Panel,
    transport::{AsyncReadTransport, AsyncTransport, Chips, FourWire, ReadTransport, Transport, TwoSelects},
};
use inkgen_sim::{
    Simulator,
    parts::{Bus, Pin, Spi},
};

pub enum Link {
    One(FourWire<Spi, Pin>),
    Two(TwoSelects<Bus, Pin, Pin, Pin>),
}

impl Link {
    pub fn new(panel: impl Panel, sim: &Simulator) -> Self {
        if panel.profile().has_two_selects {
            let [first, second] = sim.chip_selects();
            Self::Two(TwoSelects::new(sim.spi_bus(), sim.dc(), first, second))
        } else {
            Self::One(FourWire::new(sim.spi(), sim.dc()))
        }
    }
}

macro_rules! either {
    ($link:ident, $inner:ident => $call:expr) => {
        match $link {
            Link::One($inner) => $call,
            Link::Two($inner) => $call,
        }
    };
}

macro_rules! transport {
    ($transport:ident, $reads:ident $(, $async:ident $await:ident)?) => {
        impl $transport for Link {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                either!(self, inner => $transport::command(inner, opcode)$(.$await)?)
            }

            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
                either!(self, inner => $transport::data(inner, bytes)$(.$await)?)
            }

            fn set_lines_low(&mut self) -> Result<(), Error> {
                either!(self, inner => $transport::set_lines_low(inner))
            }

            fn select_chips(&mut self, chips: Chips) -> Result<(), Error> {
                either!(self, inner => $transport::select_chips(inner, chips))
            }
        }

        impl $reads for Link {
            $($async)? fn read(&mut self, skip: usize, reply: &mut [u8]) -> Result<(), Error> {
                let Self::One(inner) = self else { panic!("the driver read a panel with two chip selects") };
                $reads::read(inner, skip, reply)$(.$await)?
            }
        }
    };
}

transport!(Transport, ReadTransport);
transport!(AsyncTransport, AsyncReadTransport, async await);
