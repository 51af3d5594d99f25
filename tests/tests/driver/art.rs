//! Test pictures, as frames for the driver and as images to expect on the glass.

use std::{collections::BTreeMap, sync::Mutex};

use embedded_graphics::{prelude::*, primitives::Rectangle};
use inkgen_driver::graphics::{self, Format, Frame, FrameRef, Rotation};
use inkgen_sim::{Color, Image, Size};

pub const ROTATIONS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

/// Noise with no symmetry. Its bytes are packed here, from the documented layout and not by a frame.
#[derive(Clone)]
pub struct Art {
    pub bytes: Vec<u8>,
    pub image: Image,
}

impl Art {
    pub fn get(size: Size, palette: &'static [Color], seed: u32) -> &'static Self {
        Self::with_inks(size, palette, palette, seed)
    }

    /// A picture in `palette` that uses only `inks`. Pictures are kept, since large ones are slow to make.
    pub fn with_inks(size: Size, palette: &'static [Color], inks: &'static [Color], seed: u32) -> &'static Self {
        type Key = (u16, u16, &'static [Color], &'static [Color], u32);
        static MADE: Mutex<BTreeMap<Key, &'static Art>> = Mutex::new(BTreeMap::new());
        let mut made = MADE.lock().unwrap();
        made.entry((size.width, size.height, palette, inks, seed))
            .or_insert_with(|| Box::leak(Box::new(Self::of(noise(size, inks, seed), palette))))
    }

    pub fn of(image: Image, palette: &[Color]) -> Self {
        use Color::*;
        let (planes, bits, order): (usize, usize, &[Color]) = match palette {
            [_, _] => (1, 1, &[Black, White]),
            [_, _, accent] => (2, 1, &[Black, Black, White, *accent]),
            [_, Dark, ..] => (2, 1, &[Black, Dark, Light, White]),
            [_, _, _, _] => (1, 2, &[Black, White, Yellow, Red]),
            [.., Orange] => (1, 4, &[Black, White, Green, Blue, Red, Yellow, Orange]),
            _ => (1, 4, &[Black, White, Yellow, Red, White, Blue, Green]),
        };
        let (size, width) = (image.size(), usize::from(image.size().width));
        let row = usize::from(size.stride()) / 8 * bits;
        let plane = row * usize::from(size.height);
        let mut bytes = vec![0; planes * plane];
        for (index, color) in image.pixels().enumerate() {
            let (x, code) = (index % width, order.iter().position(|listed| *listed == color).unwrap() as u8);
            let (byte, shift) = (index / width * row + x * bits / 8, 8 - bits - x * bits % 8);
            if planes == 2 {
                bytes[byte] |= code >> 1 << shift;
                bytes[plane + byte] |= (code & 1) << shift;
            } else {
                bytes[byte] |= code << shift;
            }
        }
        Self { bytes, image }
    }

    pub fn frame<C: graphics::Color>(&self) -> FrameRef<'_, C> {
        Frame::new(&self.bytes[..], self.image.size().width, self.image.size().height).unwrap()
    }

    /// Up to `rows` rows of it, from `top`.
    pub fn band<C: graphics::Color>(&self, top: u16, rows: u16) -> Frame<C, Vec<u8>> {
        let Size { width, height } = self.image.size();
        let mut band = Frame::band(vec![0; C::FORMAT.buffer_len(width, rows)], width, height).unwrap();
        band.move_band(top);
        self.draw(&mut band);
        band.move_band(top);
        band
    }

    /// Fills a band with its rows of this picture.
    pub fn draw<C: graphics::Color>(&self, band: &mut Frame<C, Vec<u8>>) {
        let (whole, size): (FrameRef<C>, _) = (self.frame(), self.image.size());
        let capacity = band.clone().into_buffer().len() / C::FORMAT.planes();
        let mut bytes = Vec::new();
        for plane in 0..C::FORMAT.planes() {
            band.rows().for_each(|y| bytes.extend_from_slice(whole.row(plane, y).unwrap()));
            bytes.resize((plane + 1) * capacity, 0);
        }
        *band = Frame::band(bytes, size.width, size.height).unwrap();
    }
}

fn noise(size: Size, inks: &[Color], mut state: u32) -> Image {
    Image::from_fn(size, |_, _| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        inks[(state >> 16) as usize % inks.len()]
    })
}

/// The pixel of an unrotated panel that `point` is, when the picture is turned clockwise.
pub fn on_panel(point: Point, rotation: Rotation, size: Size) -> Option<(u16, u16)> {
    let (right, bottom) = (i32::from(size.width) - 1, i32::from(size.height) - 1);
    let (x, y) = match rotation {
        Rotation::Deg0 => (point.x, point.y),
        Rotation::Deg90 => (right - point.y, point.x),
        Rotation::Deg180 => (right - point.x, bottom - point.y),
        Rotation::Deg270 => (point.y, bottom - point.x),
    };
    ((0..=right).contains(&x) && (0..=bottom).contains(&y)).then_some((x as u16, y as u16))
}

/// A picture that takes on rectangles of others, pixel by pixel.
#[derive(Clone)]
pub struct Collage<C> {
    pub frame: Frame<C, Vec<u8>>,
    pub image: Image,
}

impl<C: graphics::Color> Collage<C> {
    pub fn of(art: &Art) -> Self {
        let Size { width, height } = art.image.size();
        assert_ne!(C::FORMAT, Format::Gray);
        Self { frame: Frame::new(art.bytes.clone(), width, height).unwrap(), image: art.image.clone() }
    }

    pub fn paste(&mut self, art: &Art, area: Rectangle, rotation: Rotation) {
        let (source, size): (FrameRef<C>, _) = (art.frame(), self.image.size());
        for (x, y) in area.points().filter_map(|point| on_panel(point, rotation, size)) {
            let point = Point::new(x.into(), y.into());
            self.image.set_pixel(x, y, art.image.pixel(x, y));
            let Ok(()) = Pixel(point, source.pixel(point).unwrap()).draw(&mut self.frame);
        }
    }
}

pub fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), (width, height).into())
}
