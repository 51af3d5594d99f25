//! What the driver needs of a frame, whether its colours are a type or chosen at run time.

use core::ops::Range;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use crate::graphics::{AnyFrame, Color, Format, Frame, Rotation, typed};

/// A frame or a band that may be sent where the colours `C` are expected. Not exported.
pub trait Rows<C> {
    fn format(&self) -> Format;
    fn panel_size(&self) -> (u16, u16);
    fn rotation(&self) -> Rotation;
    fn rows(&self) -> Range<u16>;
    fn plane(&self, plane: usize) -> Option<&[u8]>;

    /// Both planes from `offset` on, counted from the first row in memory.
    #[inline]
    fn planes_from(&self, offset: u32) -> [&[u8]; 2] {
        let plane = |index| self.plane(index)?.get(offset as usize..);
        [plane(0).unwrap_or(&[]), plane(self.format().planes() - 1).unwrap_or(&[])]
    }
}

/// A band that can be drawn again at another place. Not exported.
pub trait Band<C>: Rows<C> {
    fn place(&mut self, top: u16, rotation: Rotation);
    fn whiten(&mut self);
}

impl<C: Color, B: AsRef<[u8]>> Rows<C> for Frame<C, B> {
    #[inline(always)]
    fn format(&self) -> Format {
        C::FORMAT
    }

    #[inline(always)]
    fn panel_size(&self) -> (u16, u16) {
        self.panel_size()
    }

    #[inline(always)]
    fn rotation(&self) -> Rotation {
        self.rotation()
    }

    #[inline(always)]
    fn rows(&self) -> Range<u16> {
        self.rows()
    }

    #[inline(always)]
    fn plane(&self, plane: usize) -> Option<&[u8]> {
        self.plane(plane)
    }
}

impl<C: Color, B: AsRef<[u8]> + AsMut<[u8]>> Band<C> for Frame<C, B> {
    #[inline(always)]
    fn place(&mut self, top: u16, rotation: Rotation) {
        self.set_rotation(rotation);
        self.move_band(top);
    }

    #[inline(always)]
    fn whiten(&mut self) {
        let Ok(()) = self.clear(C::PAPER);
    }
}

impl<C, B: AsRef<[u8]>> Rows<C> for AnyFrame<B> {
    fn format(&self) -> Format {
        self.format()
    }

    fn panel_size(&self) -> (u16, u16) {
        typed!(self, frame => frame.panel_size())
    }

    fn rotation(&self) -> Rotation {
        typed!(self, frame => frame.rotation())
    }

    fn rows(&self) -> Range<u16> {
        self.rows()
    }

    fn plane(&self, plane: usize) -> Option<&[u8]> {
        typed!(self, frame => frame.plane(plane))
    }
}

impl<C, B: AsRef<[u8]> + AsMut<[u8]>> Band<C> for AnyFrame<B> {
    fn place(&mut self, top: u16, rotation: Rotation) {
        typed!(self, frame => frame.place(top, rotation));
    }

    fn whiten(&mut self) {
        let Ok(()) = self.clear(Rgb888::WHITE);
    }
}
