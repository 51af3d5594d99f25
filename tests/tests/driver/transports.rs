//! Each transport carries the same traffic.

use std::time::Duration;

use embedded_hal::spi::SpiDevice;
use inkgen_driver::{
    Adjustable, Async, Display, Error, NoBusy,
    controllers::{ssd1681, uc8179},
    generated::Panel,
    graphics::Frame,
    mode::Full,
    panels::{HinkE075a41, HinkE0154a45, Htew0154t8},
    transport::{BitBang, FourWire, ReadTransport, ThreeWire, Transport},
};
use inkgen_sim::{
    Color, Fault, Simulator, Statistics, Wires, block_on,
    parts::{Busy, Delay, Pin},
};

use crate::{
    art::Art,
    rig::{assert_shows, commands, quick, spec, wire},
};

fn over<P: Panel, T>(panel: P, sim: &Simulator, transport: T) -> Display<P, T, Pin, Busy, Delay> {
    Display::new(panel, transport, sim.reset(), sim.busy(), sim.delay())
}

fn bit_bang_four(sim: &Simulator) -> BitBang<Pin, Pin, inkgen_sim::parts::DataLine, Pin, Delay> {
    let lines = sim.bit_bang(Wires::Four);
    BitBang::four_wire(lines.chip_select, lines.clock, lines.data, sim.dc(), sim.delay())
}

fn bit_bang_three(sim: &Simulator) -> BitBang<Pin, Pin, inkgen_sim::parts::DataLine, inkgen_driver::NoPin, Delay> {
    let lines = sim.bit_bang(Wires::Three);
    BitBang::three_wire(lines.chip_select, lines.clock, lines.data, sim.delay())
}

/// Shows a picture and sleeps, and checks that the chip got what it gets over plain 4-wire SPI.
fn session<T: Transport>(transport: impl FnOnce(&Simulator) -> T) -> Statistics {
    let spec = spec(Htew0154t8::NAME);
    let (sim, plain, art) = (quick(spec), quick(spec), Art::get(spec.size, &[Color::Black, Color::White], 1));
    let (mut display, mut twin) = (over(Htew0154t8, &sim, transport(&sim)), wire(Htew0154t8, &plain));
    display.update(Full, &art.frame()).and_then(|()| display.sleep()).unwrap();
    twin.update(Full, &art.frame()).and_then(|()| twin.sleep()).unwrap();
    assert_shows(&sim, &art.image, std::any::type_name::<T>());
    assert!(sim.is_asleep() && commands(&sim) == commands(&plain));
    sim.statistics()
}

#[test]
fn every_transport_sends_the_same_commands() {
    assert_eq!(session(|sim| FourWire::new(sim.spi(), sim.dc()).with_max_transfer(100)).largest_transfer, 100);
    assert_eq!(session(|sim| ThreeWire::new(sim.spi_packed())).largest_transfer, 36);
    session(bit_bang_four);
    session(bit_bang_three);
    let per_byte = [
        session(|sim| FourWire::new(sim.spi(), sim.dc()).with_chip_select_per_byte()),
        session(|sim| ThreeWire::new(sim.spi_packed()).with_chip_select_per_byte()),
        session(|sim| bit_bang_four(sim).with_chip_select_per_byte()),
    ];
    assert!(per_byte.iter().all(|statistics| statistics.transactions == statistics.bytes));
}

#[test]
fn firmware_can_bring_its_own_transport() {
    /// 3-wire SPI on a peripheral with 9-bit words.
    struct NineBits(inkgen_sim::parts::Spi<u16>);
    impl Transport for NineBits {
        fn command(&mut self, opcode: u8) -> Result<(), Error> {
            self.0.write(&[opcode.into()]).map_err(|_| Error::Spi(embedded_hal::spi::ErrorKind::Other))
        }
        fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
            let words: Vec<_> = bytes.iter().map(|&byte| 0x100 | u16::from(byte)).collect();
            self.0.write(&words).map_err(|_| Error::Spi(embedded_hal::spi::ErrorKind::Other))
        }
    }
    session(|sim| NineBits(sim.spi_9bit()));
}

#[test]
fn three_wire_and_bit_bang_work_async_too() {
    let spec = spec(Htew0154t8::NAME);
    let (sim, art) = (quick(spec), Art::get(spec.size, &[Color::Black, Color::White], 1));
    let mut display = over(Htew0154t8, &sim, ThreeWire::new(sim.spi_packed())).into_async();
    block_on(display.update(Full, &art.frame())).unwrap();
    assert_eq!(block_on(over(Htew0154t8, &sim, bit_bang_three(&sim)).into_async().read_temperature()), Ok(400));
    assert_shows(&sim, &art.image, "async");
}

fn reads<T: ReadTransport>(transport: impl Fn(&Simulator) -> T) {
    let [solomon, ultrachip] = [HinkE0154a45::NAME, HinkE075a41::NAME].map(|name| quick(spec(name)));
    solomon.set_environment(|environment| environment.user_id = (1..=10).collect());
    ultrachip.set_environment(|environment| environment.otp = vec![0xA5, 0, 2, 0xFE, 4]);
    let mut display = over(HinkE0154a45, &solomon, transport(&solomon));
    assert_eq!(display.read(ssd1681::ReadUserId).unwrap().id, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    let (mut display, mut otp) = (over(HinkE075a41, &ultrachip, transport(&ultrachip)), [0; 5]);
    display.read_stream(uc8179::ReadOtp, &mut otp).unwrap();
    assert_eq!((otp, display.read_temperature()), ([0xA5, 0, 2, 0xFE, 4], Ok(400)));
    assert_eq!([solomon.misuse(), ultrachip.misuse()], [[], []]);

    // Whatever state a failure leaves the lines in, the next read works.
    ultrachip.clear_records();
    display.read_temperature().unwrap();
    for index in 0..ultrachip.statistics().operations {
        ultrachip.inject(Fault::FailOperation(index));
        assert!(display.read_temperature().is_err(), "{index}");
        assert_eq!(display.read_temperature(), Ok(400), "{index}");
    }
}

#[test]
fn reads_work_half_duplex_and_bit_banged() {
    for limit in [0, 1, 2, 3] {
        reads(|sim| FourWire::new(sim.spi(), sim.dc()).with_max_transfer(limit));
    }
    reads(bit_bang_four);
    reads(bit_bang_three);
    reads(|sim| bit_bang_three(sim).with_chip_select_per_byte());
}

#[test]
fn with_the_limit_lifted_a_plane_is_one_transfer_from_the_callers_memory() {
    struct Watch<T>(T, Vec<*const [u8]>);
    impl<T: Transport> Transport for Watch<T> {
        fn command(&mut self, opcode: u8) -> Result<(), Error> {
            self.0.command(opcode)
        }
        fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
            self.1.push(bytes);
            self.0.data(bytes)
        }
    }
    let sim = quick(spec(HinkE075a41::NAME));
    let bytes = vec![0xFF; HinkE075a41::FRAME_LEN];
    let frame = Frame::for_panel(HinkE075a41, &bytes).unwrap();
    wire(HinkE075a41, &sim).update(Full, &frame).unwrap();
    assert_eq!(sim.statistics().largest_transfer, 255);

    sim.clear_records();
    let mut display = over(HinkE075a41, &sim, Watch(FourWire::new(sim.spi(), sim.dc()).with_max_transfer(0), vec![]));
    display.update(Full, &frame).and_then(|()| display.sleep()).unwrap();
    let statistics = sim.statistics();
    assert_eq!(statistics.largest_transfer, 48_000);
    assert!(statistics.bytes < 96_000 + 960 && statistics.delay <= Duration::from_millis(64), "{statistics:?}");
    assert!(display.release().0.1.iter().any(|&data| std::ptr::eq(data, &bytes[..])));
}

#[test]
fn the_driver_holds_little_state() {
    type Bare<S> = Display<HinkE075a41, FourWire<(), ()>, (), NoBusy, (), Async, S, ()>;
    assert!(size_of::<Bare<inkgen_driver::Fixed>>() <= 24 && size_of::<Bare<Adjustable>>() <= 40);
}
