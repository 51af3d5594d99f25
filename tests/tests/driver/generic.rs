//! Code that is written once for any display.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use inkgen_driver::{
    AnyAsyncDisplay, AnyDisplay, Display, Error, Updated,
    graphics::{Color, Frame},
    mode::{Full, Partial, PartialPanel},
    panels::{Gdey075t7, Gdey0154d67},
    picture::Bands,
    transport::FourWire,
};
use inkgen_sim::block_on;

use crate::rig::{AnyInks, Rig, STRIPS, quick, spec, wire};

fn black(display: &mut impl AnyDisplay) -> Result<(), Error> {
    let mut frame = Frame::blank(display.panel(), vec![0; display.frame_len()])?;
    frame.clear(Color::INK)?;
    display.update(Full, &mut frame)?;
    display.sleep()
}

async fn white(display: &mut impl AnyAsyncDisplay) -> Result<(), Error> {
    display.update(Full, &Frame::blank(display.panel(), vec![0; display.frame_len()])?).await?;
    display.sleep().await
}

#[test]
fn one_function_serves_every_panel() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        assert_eq!(AnyDisplay::size(&rig.display), Size::new(rig.spec.size.width.into(), rig.spec.size.height.into()));
        black(&mut rig.display).unwrap();
        assert!(rig.sim.glass().pixels().all(|color| color == inkgen_sim::Color::Black));
        block_on(white(&mut rig.display.into_async())).unwrap();
        assert!(rig.sim.glass().pixels().all(|color| color == inkgen_sim::Color::White));
        assert_eq!(rig.sim.is_asleep(), rig.spec.controller.has_deep_sleep());
    }
    each!(STRIPS, test);
}

#[test]
fn a_struct_can_hold_any_display_with_partial_updates_on_a_borrowed_transport() {
    struct Clock<D>(D);

    impl<D: AnyDisplay<Color = BinaryColor, Panel: PartialPanel>> Clock<D> {
        fn tick(&mut self, color: BinaryColor) -> Result<Option<Updated>, Error> {
            let mut frame = Frame::blank(self.0.panel(), vec![0; self.0.frame_len()])?;
            frame.clear(color)?;
            self.0.update(Partial, &frame).map(|()| self.0.last_update())
        }
    }

    let sim = quick(spec(Gdey0154d67::NAME));
    let mut transport = FourWire::new(sim.spi(), sim.dc());
    let mut clock = Clock(Display::new(Gdey0154d67, &mut transport, sim.reset(), sim.busy(), sim.delay()));
    let ticks = [BinaryColor::Off, BinaryColor::On].map(|color| clock.tick(color));
    assert_eq!(ticks, [Ok(Some(Updated::Full)), Ok(Some(Updated::Partial))]);
}

#[test]
fn a_future_holds_an_owned_band_once_and_can_be_sent_to_a_thread() {
    const BAND: usize = 40 * Gdey075t7::ROW_LEN;
    fn size_if_send(future: impl Future + Send) -> usize {
        size_of_val(&future)
    }
    let mut display = wire(Gdey075t7, &quick(spec(Gdey075t7::NAME))).adjustable().into_async();
    let bands = Bands::new(Frame::band_for(Gdey075t7, [0; BAND]).unwrap(), |_| Ok(()));
    assert!((BAND..BAND + 1024).contains(&size_if_send(display.update(Full, bands))));
    assert!(size_if_send(display.read_vcom()) < 1024);
}
