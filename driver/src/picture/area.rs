//! Pictures of which only a rectangle is new.

use embedded_graphics_core::geometry::Dimensions;
use embedded_graphics_core::primitives::Rectangle;
use inkgen_generated::Profile;

use super::{CHUNK, Picture, Source};
use crate::Error;
use crate::graphics::{Color, Format, Frame, Region, Rotation};

/// The picture on the glass with one rectangle, of any size and at any place, taken from a new one.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// use inkgen_driver::{Display, Updated, graphics::Frame, mode::Partial, panels::Gdey0154d67, picture::Change};
/// # let sim = inkgen_sim::Simulator::builtin("gdey0154d67")?;
/// # let transport = inkgen_driver::transport::FourWire::new(sim.spi(), sim.dc());
/// # let mut display = Display::new(Gdey0154d67, transport, sim.reset(), sim.busy(), sim.delay());
///
/// let shown = Frame::blank(Gdey0154d67, vec![0; Gdey0154d67::FRAME_LEN])?;
/// display.update(Partial, &shown)?;
///
/// let mut next = shown.clone();
/// Pixel(Point::new(13, 40), BinaryColor::On).draw(&mut next)?;
/// display.update(Partial, Change::between(&shown, &next))?;
/// assert_eq!(display.last_update(), Some(Updated::Partial));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// No pixel outside the rectangle changes, whatever the new picture holds there and whatever the mode. With the
/// previous picture at hand, a partial update also stays partial after the chip has lost its RAM.
pub struct Change<A, B> {
    previous: A,
    next: B,
    area: Rectangle,
    /// `area` on the panel.
    region: Option<Region>,
    row_len: u32,
    showing_previous: bool,
    /// Whether the pictures are the same outside `area`, so that they need no merging.
    is_all_next: bool,
    chunks: [[u8; CHUNK]; 2],
}

impl<A, B> Change<A, B> {
    /// `area` is in the drawing coordinates of `next`. What lies off the panel is cut away.
    pub fn new(previous: A, next: B, area: Rectangle) -> Self {
        Self {
            previous,
            next,
            area,
            region: None,
            row_len: 0,
            showing_previous: false,
            is_all_next: false,
            chunks: [[0; CHUNK]; 2],
        }
    }

    pub(super) fn around_all_differences(self) -> Self {
        Self { is_all_next: true, ..self }
    }
}

impl<'a, C: Color, A: AsRef<[u8]>, B: AsRef<[u8]>> Change<&'a Frame<C, A>, &'a Frame<C, B>> {
    /// The smallest rectangle around all that differs between two frames.
    pub fn between(previous: &'a Frame<C, A>, next: &'a Frame<C, B>) -> Self {
        // Frames that cannot be compared do not both fit the panel, so the update refuses them.
        let area = next.changed_area(previous).unwrap_or(Some(next.bounding_box()));
        Self::new(previous, next, area.unwrap_or_default()).around_all_differences()
    }
}

impl<C: Color, A: Picture<C>, B: Picture<C>> Picture<C> for Change<A, B> {}

impl<C: Color, A: Picture<C>, B: Picture<C>> Source<C> for Change<A, B> {
    const HAS_PREVIOUS: bool = true;

    #[inline(always)]
    fn format(&self) -> Format {
        self.next.format()
    }

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        if self.previous.format() != self.next.format() {
            return Err(Error::PictureColors);
        }
        self.previous.prepare(panel)?;
        self.next.prepare(panel)?;
        self.row_len = self.format().row_len(panel.width) as u32;
        self.region = self.next.rotation().to_panel(self.area, panel.width, panel.height);
        Ok(self.region.map(|region| widen(region, panel)))
    }

    fn planes(&mut self, offset: u32, wanted: u32) -> Result<[&[u8]; 2], Error> {
        if self.is_all_next && !self.showing_previous {
            return self.next.planes(offset, wanted);
        }
        let bits = self.format().bits_per_pixel() as u32;
        let row = offset.checked_div(self.row_len).unwrap_or(0);
        let (column, row) = (offset - row * self.row_len, row as u16);
        let region = self.region.filter(|region| (region.y..region.y + region.height).contains(&row));
        let wanted = if self.showing_previous { wanted } else { wanted.min(self.row_len - column) };
        let previous = self.previous.planes(offset, wanted)?;
        let len = (previous[0].len() as u32).min(wanted);
        let Some(region) = region.filter(|_| !self.showing_previous) else { return Ok(first(previous, len)) };

        let next = self.next.planes(offset, len.min(CHUNK as u32))?;
        let len = len.min(next[0].len().min(CHUNK) as u32);
        let (start, end) = (u32::from(region.x) * bits, u32::from(region.x + region.width) * bits);
        for ((chunk, previous), next) in self.chunks.iter_mut().zip(previous).zip(next) {
            for (((merged, previous), next), column) in chunk.iter_mut().zip(previous).zip(next).zip(column..) {
                let bits_from = |edge: u32| (0xFF_u32 >> edge.saturating_sub(column * 8).min(8)) as u8;
                let inside = bits_from(start) & !bits_from(end);
                *merged = next & inside | previous & !inside;
            }
        }
        Ok(first([&self.chunks[0], &self.chunks[1]], len))
    }

    fn has_long_runs(&self) -> bool {
        if self.showing_previous { A::CONTIGUOUS } else { self.is_all_next }
    }

    fn end_pass(&mut self) -> Result<(), Error> {
        self.previous.end_pass().and(self.next.end_pass())
    }

    fn rotation(&self) -> Rotation {
        self.next.rotation()
    }

    fn show_previous(&mut self, previous: bool) {
        self.showing_previous = previous;
    }
}

fn first(planes: [&[u8]; 2], len: u32) -> [&[u8]; 2] {
    planes.map(|plane| plane.get(..len as usize).unwrap_or(&[]))
}

/// A picture of which a partial update sends only one window, for firmware that does not keep the previous picture.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
/// use inkgen_driver::{Display, graphics::Frame, mode::Partial, panels::Gdey0154d67, picture::Window};
/// # let sim = inkgen_sim::Simulator::builtin("gdey0154d67")?;
/// # let transport = inkgen_driver::transport::FourWire::new(sim.spi(), sim.dc());
/// # let mut display = Display::new(Gdey0154d67, transport, sim.reset(), sim.busy(), sim.delay());
///
/// let mut frame = Frame::blank(Gdey0154d67, vec![0; Gdey0154d67::FRAME_LEN])?;
/// let area = Rectangle::new(Point::new(13, 40), Size::new(30, 9));
/// frame.fill_solid(&area, BinaryColor::On)?;
/// let window = display.widen(area, frame.rotation()).ok_or("off the panel")?;
/// display.update(Partial, Window::new(&frame, window))?;
/// # assert_eq!(sim.glass().pixel(13, 40), inkgen_sim::Color::Black);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Where the update has to be a full one, all of the picture is shown, so draw all of it.
pub struct Window<A> {
    picture: A,
    area: Rectangle,
}

impl<A> Window<A> {
    /// `area` is in the drawing coordinates of `picture`, and must be a window that the chip can address.
    /// [`Display::widen`](crate::Display::widen) finds the smallest around any rectangle.
    pub fn new(picture: A, area: Rectangle) -> Self {
        Self { picture, area }
    }
}

impl<C: Color, A: Picture<C>> Picture<C> for Window<A> {}

impl<C: Color, A: Picture<C>> Source<C> for Window<A> {
    #[inline(always)]
    fn format(&self) -> Format {
        self.picture.format()
    }

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        self.picture.prepare(panel)?;
        let (rotation, size) = (self.picture.rotation(), self.area.size);
        let exact = |region: &Region| rotation.size(region.width, region.height) == size;
        let region = rotation.to_panel(self.area, panel.width, panel.height).filter(exact);
        region.filter(|&region| widen(region, panel) == region).map(Some).ok_or(Error::Window)
    }

    fn planes(&mut self, offset: u32, wanted: u32) -> Result<[&[u8]; 2], Error> {
        self.picture.planes(offset, wanted)
    }

    fn end_pass(&mut self) -> Result<(), Error> {
        self.picture.end_pass()
    }

    fn rotation(&self) -> Rotation {
        self.picture.rotation()
    }
}

/// The smallest window around `region` that the chip takes. It is whole bytes wide, but for the padding of a row.
#[inline(always)]
pub(crate) fn widen(region: Region, panel: &Profile) -> Region {
    let grow = |start: u16, end: u16, least: u16, limit: u16| {
        let end = end.max(start + least).min(limit);
        (start.min(end.saturating_sub(least)), end)
    };
    let (least_width, least_height) = panel.min_window;
    let bytes = |pixels: u16| pixels.div_ceil(8);
    let (left, right) = grow(region.x / 8, bytes(region.x + region.width), bytes(least_width), bytes(panel.width));
    let (top, bottom) = grow(region.y, region.y + region.height, least_height, panel.height);
    Region { x: left * 8, y: top, width: (right * 8).min(panel.width) - left * 8, height: bottom - top }
}
