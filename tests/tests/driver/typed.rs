//! The code that a panel's type links, which leaves out what its programs do not need.

use inkgen_driver::generated::{AnyController, Measures, Offers, Panel, Profile, any_panel::Entry, program::Program};
use inkgen_driver::mode::{AnyMode, Full};
use inkgen_driver::{AnyPanel, Error, graphics::Frame, panels};

use crate::art::Art;
use crate::rig::{AnyInks, PANELS, Rig, assert_shows, quick, spec, wire};

/// A panel that the driver takes for a generated type, so that one build runs that path for every spec. `programs`
/// shows that each real type has the same programs.
#[derive(Clone, Copy)]
pub struct AsType<I>(pub AnyPanel<I>);

impl<I: Copy> Panel for AsType<I> {
    type Controller = AnyController;
    type Inks = I;

    fn profile(self) -> Profile {
        self.0.profile()
    }

    fn program_of(self, entry: Entry) -> Program {
        self.0.program_of(entry)
    }
}

impl<I: Copy, S> Offers<S> for AsType<I>
where
    AnyPanel<I>: Offers<S>,
{
    fn program(self) -> Program {
        Offers::<S>::program(self.0)
    }
}

impl<I: Copy, S> Measures<S> for AsType<I>
where
    AnyPanel<I>: Measures<S>,
{
    fn buffer(self) -> impl AsMut<[u8]> {
        Measures::<S>::buffer(self.0)
    }

    fn value(self, reply: &[u8]) -> Option<i32> {
        Measures::<S>::value(self.0, reply)
    }
}

#[test]
fn every_panel_shows_a_whole_frame_with_fixed_settings() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        wire(AsType(rig.panel), &rig.sim).update(Full, &rig.art(1).frame()).unwrap();
        assert_shows(&rig.sim, &rig.art(1).image, "full");
    }
    each!(PANELS, test);
}

#[test]
fn a_mode_is_chosen_at_run_time() {
    let (sim, size) = (quick(spec(panels::Gdey0213b74::NAME)), spec(panels::Gdey0213b74::NAME).size);
    let mut display = wire(panels::Gdey0213b74, &sim);
    let modes = [AnyMode::Full, AnyMode::Partial, AnyMode::Fast, AnyMode::Auto, AnyMode::Gray, AnyMode::KeepGray];
    assert_eq!(modes.map(|mode| display.offers(mode)), [true, true, true, false, false, false]);
    for (seed, mode) in (1..).zip(modes) {
        let art = Art::get(size, inkgen_codegen::model::Colors::BlackWhite.palette(), seed);
        match display.update(mode, &art.frame()) {
            Ok(()) => assert_shows(&sim, &art.image, mode),
            Err(error) => assert_eq!((error, display.offers(mode)), (Error::Unsupported, false)),
        }
    }
    let differential = sim.refreshes().into_iter().map(|refresh| refresh.drive == inkgen_sim::Drive::Differential);
    assert_eq!(differential.collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn a_code_that_is_no_ink_is_refused() {
    let sim = quick(spec(panels::Gdep073e01::NAME));
    let mut display = wire(panels::Gdep073e01, &sim);
    for last_byte in [0xFF, 0x14, 0x71] {
        let mut bytes = vec![0; panels::Gdep073e01::FRAME_LEN];
        *bytes.last_mut().unwrap() = last_byte;
        let frame = Frame::for_panel(panels::Gdep073e01, &bytes[..]).unwrap();
        assert_eq!(display.update(Full, &frame), Err(Error::PictureColors));
        let mut rest = &bytes[..];
        let read = display.update_from(Full, |room| std::io::Read::read(&mut rest, room));
        assert!(matches!(read, Err(inkgen_driver::SourceError::Display(Error::PictureColors))));
    }
    assert!(sim.refreshes().is_empty() && !sim.is_powered());
}

#[test]
fn an_il91874_gets_a_chip_select_for_each_byte() {
    use embedded_hal::spi::SpiDevice;
    use inkgen_driver::{Display, transport::BitBang};
    let (panel, spec) = (panels::Gdew027w3, spec(panels::Gdew027w3::NAME));
    let (sim, art) = (quick(spec), Art::get(spec.size, spec.colors.palette(), 1));
    wire(panel, &sim).update(Full, &art.frame()).unwrap();
    assert_eq!(sim.statistics().largest_transfer, 1);

    let pins = sim.bit_bang(inkgen_sim::Wires::Four);
    let transport = BitBang::four_wire(pins.chip_select, pins.clock, pins.data, sim.dc(), sim.delay());
    Display::new(panel, transport, sim.reset(), sim.busy(), sim.delay()).wake().unwrap();
    assert_shows(&sim, &art.image, "on plain pins");

    sim.spi().write(&[0; 2]).unwrap();
    assert!(sim.misuse().iter().any(|finding| finding.message.contains("one chip select")));
}
