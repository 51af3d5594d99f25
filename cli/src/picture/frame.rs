use embedded_graphics_core::{
    draw_target::DrawTarget,
    geometry::Point,
    pixelcolor::{Rgb888, RgbColor},
};
use inkgen_codegen::model::{Color, Colors, Size};
use inkgen_driver::graphics::{Accent, AnyFrame, Bitmap, Format};
use inkgen_sim::Image;

use crate::{Error, any_panel};

/// `picture` as the driver takes it, for a panel of `size` and `colors`, or for its gray mode.
pub(crate) fn frame(picture: &Image, size: Size, colors: Colors, is_gray: bool) -> Result<AnyFrame<Vec<u8>>, Error> {
    if picture.size() != size {
        return Err(Error::new(format!("the picture is {}, but the panel is {size}", picture.size())));
    }
    let inks = any_panel::colors(colors);
    let (format, accent) = (if is_gray { Format::Gray } else { Format::of(inks) }, Accent::of(inks));
    let palette = if is_gray { Color::GRAYS } else { colors.palette() };
    let Size { width, height } = size;
    let mut frame =
        AnyFrame::new(format, vec![0; format.buffer_len(width, height)], width, height)?.with_accent(accent);
    let Ok(()) = frame.clear(Rgb888::WHITE);
    let blank = vec![0; usize::from(width.div_ceil(8))];
    for &color in Color::ALL.iter().filter(|color| **color != Color::White) {
        let Some(mask) = picture.mask(color) else { continue };
        if !palette.contains(&color) {
            return Err(Error::new(format!("the picture has {color} pixels, which this panel and mode cannot show")));
        }
        let [red, green, blue] = color.rgb();
        // Most rows of a test picture are blank, and `check` draws hundreds of them.
        for (y, row) in (0..).zip(mask.chunks(blank.len())).filter(|(_, row)| *row != blank) {
            frame.draw_bitmap(Bitmap::new(row, width, 1)?, Point::new(0, y), Rgb888::new(red, green, blue), None);
        }
    }
    Ok(frame)
}
