//! Each library's frame buffer, set up outside the count. Rotations and workloads are run-time values for all.

use std::convert::Infallible;
use std::hint::black_box;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use epd_waveshare_async::buffer::{BinaryBuffer, Rotate, RotatedBuffer};
use epdsi::prelude::PageBuffer;
use inkgen_bench_drawing::{Case, HEIGHT, Rotation, Subject, WIDTH, Workload};
use inkgen_driver::graphics::{Bitmap, Frame};

use crate::reference::{self, Picture, unpack};
use crate::scene::{IMAGE_SIDE, Scene, lines};

const LEN: usize = WIDTH as usize / 8 * HEIGHT as usize;
const BAND_ROWS: u16 = 20;
const BAND_LEN: usize = WIDTH as usize / 8 * BAND_ROWS as usize;

#[inline(never)]
fn measure(work: &mut dyn FnMut()) {
    black_box(work)();
    // Keeps the call above from becoming a jump, which callgrind would not count as inside this function.
    black_box(());
}

pub fn draw(case: Case, scene: Scene<'_>) -> Picture {
    let (rotation, scene) = black_box((case.rotation, scene));
    let mut buffer = vec![0xFF; LEN];
    match case.subject {
        Subject::Waveshare => return waveshare(rotation, scene),
        Subject::WaveshareAsync => return waveshare_async(rotation, scene),
        Subject::Counter => return counter(rotation, scene),
        Subject::PlainFill => measure(&mut || buffer.fill(black_box(0))),
        Subject::Inkgen => {
            let mut frame = Frame::new(&mut buffer[..], WIDTH, HEIGHT).unwrap().with_rotation(rotation);
            measure(&mut || inkgen(&mut frame, scene));
        }
        Subject::Epdsi => measure(&mut || epdsi(&mut buffer, 0, HEIGHT, rotation, scene)),
        // Each band has its own part of one buffer, so that no copying is counted.
        Subject::InkgenBands => measure(&mut || {
            for (bytes, top) in buffer.chunks_mut(BAND_LEN).zip((0..).step_by(BAND_ROWS.into())) {
                let mut band = Frame::band(bytes, WIDTH, HEIGHT).unwrap().with_rotation(rotation);
                band.move_band(top);
                inkgen(&mut band, scene);
            }
        }),
        Subject::EpdsiBands => measure(&mut || {
            for (bytes, top) in buffer.chunks_mut(BAND_LEN).zip((0..).step_by(BAND_ROWS.into())) {
                epdsi(bytes, top, BAND_ROWS, rotation, scene);
            }
        }),
    }
    unpack(&buffer, 0)
}

fn inkgen(frame: &mut Frame<BinaryColor, &mut [u8]>, scene: Scene<'_>) {
    match scene.workload {
        Workload::Bitmap(x) => {
            let bitmap = Bitmap::new(scene.noise, IMAGE_SIDE, IMAGE_SIDE).unwrap();
            frame.draw_bitmap(bitmap, Point::new(x, 0), BinaryColor::On, Some(BinaryColor::Off));
        }
        Workload::DrawText(offset) => lines(None, offset).for_each(|line| _ = frame.draw_text(&line)),
        _ => scene.draw(frame),
    }
}

fn epdsi(bytes: &mut [u8], top: u16, rows: u16, rotation: Rotation, scene: Scene<'_>) {
    use epdsi::prelude::DisplayRotation::*;
    let mut page = PageBuffer::new(bytes, WIDTH.into(), rows.into(), top.into());
    page.set_rotation([Rotate0, Rotate90, Rotate180, Rotate270][rotation as usize]);
    scene.draw(&mut page);
}

struct Counter(usize);

impl OriginDimensions for Counter {
    fn size(&self) -> Size {
        Size::new(WIDTH.into(), HEIGHT.into())
    }
}

impl DrawTarget for Counter {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.0 += pixels.into_iter().count();
        Ok(())
    }
}

/// This draws nothing, so it stands for the right picture if it has the right count.
fn counter(rotation: Rotation, scene: Scene<'_>) -> Picture {
    let mut target = Counter(0);
    measure(&mut || scene.draw(&mut target));
    let picture = reference::draw(rotation, scene);
    if picture.iter().filter(|is_on| **is_on).count() == target.0 { picture } else { Picture::new() }
}

fn waveshare(rotation: Rotation, scene: Scene<'_>) -> Picture {
    use epd_waveshare::color::Color;
    use epd_waveshare::graphics::DisplayRotation::*;
    let mut display = Box::new(epd_waveshare::epd7in5_v2::Display7in5::default());
    let Ok(()) = display.clear(Color::White);
    display.set_rotation([Rotate0, Rotate90, Rotate180, Rotate270][rotation as usize]);
    measure(&mut || scene.draw(&mut *display));
    unpack(display.buffer(), Color::Black.get_bit_value())
}

fn waveshare_async(rotation: Rotation, scene: Scene<'_>) -> Picture {
    let mut buffer = BinaryBuffer::<LEN>::new(Size::new(WIDTH.into(), HEIGHT.into()));
    let rotate = match rotation {
        Rotation::Deg0 => {
            measure(&mut || scene.draw(&mut buffer));
            return unpack(buffer.data(), 1);
        }
        Rotation::Deg90 => Rotate::Degrees90,
        Rotation::Deg180 => Rotate::Degrees180,
        Rotation::Deg270 => Rotate::Degrees270,
    };
    let mut rotated = RotatedBuffer::new(buffer, rotate);
    measure(&mut || scene.draw(&mut rotated));
    unpack(rotated.inner().data(), 1)
}
