//! The pictures that the check shows.

use inkgen_codegen::model::{Color, Mode, Panel};
use inkgen_sim::Image;

/// A picture of patches whose pattern changes with `turn`. Given `kept`, it draws one off-centre patch on that picture.
/// Otherwise it draws that patch and one in each corner on white.
pub(super) fn test_picture(panel: &Panel, mode: Mode, turn: usize, kept: Option<Image>) -> Image {
    const SIDE: u16 = 12;
    let (width, height) = (panel.size.width, panel.size.height);
    let (right, bottom) = (width.saturating_sub(SIDE), height.saturating_sub(SIDE));
    // In a long run the off-centre patch moves, to show that a partial update leaves the earlier patches alone.
    let moved = |start: u16, end: u16| (usize::from(start) + turn.saturating_sub(2) * 29) % (usize::from(end) + 1);
    let wandering = (moved(width / 3, right.max(width / 3)) as u16, moved(height / 4, bottom.max(height / 4)) as u16);
    let patches = [wandering, (0, 0), (right, 0), (0, bottom), (right, bottom)];
    let count = if kept.is_some() { 1 } else { patches.len() };
    let mut picture = kept.unwrap_or_else(|| Image::filled(panel.size, Color::White));
    // The off-centre patch has only colours that `partial` can draw, or the driver would make the update full.
    let modes = [if mode == Mode::Gray { mode } else { Mode::Partial }].into_iter().chain([mode].into_iter().cycle());
    for ((left, top), palette) in patches.into_iter().take(count).zip(modes.map(|mode| panel.palette(mode))) {
        for (x, y) in (top..height.min(top + SIDE)).flat_map(|y| (left..width.min(left + SIDE)).map(move |x| (x, y))) {
            // No flip or shift maps this pattern onto itself.
            let (column, row) = (usize::from(x), usize::from(y));
            picture.set_pixel(
                x,
                y,
                palette[(column * column * 7 + row * (column + 3) * 5 + turn * (row + 11)) % 23 % palette.len()],
            );
        }
    }
    picture
}
