//! Looking through a picture without sending it.

use core::ops::Range;

use inkgen_generated::Profile;

use crate::graphics::{Color, Region};
use crate::picture::Source;
use crate::{Error, digest};

/// Enough of a picture to tell it from another.
pub(super) type Digest = [u8; 3];

/// Whether a window may hold more than black and white, on the glass or afterwards.
pub(super) fn may_have_other_inks<C: Color, A: Source<C>>(
    picture: &mut A,
    window: Region,
    panel_width: u16,
) -> Result<bool, Error> {
    let (format, mut found) = (picture.format(), picture.may_have_lost_other_inks());
    let row_len = |pixels| format.row_len(pixels) as u32;
    for previous in [true, false] {
        if !found && (A::HAS_PREVIOUS || !previous) {
            picture.show_previous(previous);
            for row in window.y..window.y + window.height {
                let start = u32::from(row) * row_len(panel_width) + row_len(window.x);
                for_each_byte(picture, start..start + row_len(window.width), |bytes| {
                    found |= format.other_inks(bytes) != 0
                })?;
            }
            picture.end_pass()?;
        }
    }
    Ok(found)
}

/// `None` if the picture cannot be read.
pub(super) fn digest_of<C: Color>(picture: &mut impl Source<C>, panel: &Profile) -> Option<Digest> {
    let (planes, mut so_far) = (picture.format().planes(), digest::EMPTY);
    let add = |bytes: [u8; 2]| so_far = digest::extend(so_far, bytes.into_iter().take(planes));
    let len = picture.format().row_len(panel.width) as u32 * u32::from(panel.height);
    for_each_byte(picture, 0..len, add).and_then(|()| picture.end_pass()).ok()?;
    let [_, digest @ ..] = so_far.to_le_bytes();
    Some(digest)
}

/// Gives `visit` the byte of both planes at each offset.
#[inline]
fn for_each_byte<C: Color>(
    picture: &mut impl Source<C>,
    offsets: Range<u32>,
    mut visit: impl FnMut([u8; 2]),
) -> Result<(), Error> {
    let Range { start: mut offset, end } = offsets;
    while offset < end {
        let [first @ [_, ..], second @ [_, ..]] = picture.planes(offset, end - offset)? else {
            return Err(Error::PictureSize);
        };
        for (first, second) in first.iter().zip(second) {
            visit([*first, *second]);
            offset += 1;
            if offset == end {
                break;
            }
        }
    }
    Ok(())
}
