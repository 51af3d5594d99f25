//! How the glass is wired and which ink each code shows, which no register says.

use std::collections::BTreeMap;

use inkgen_codegen::model::{Color, CommandRole, Mirror, Panel, Size};
use inkgen_sim::{
    Image, Trace,
    playback::{Planes, Playback},
};

use crate::compare::{Update, picture};

/// A row that is longer than the glass by more pixels than this is taken for a mistake in the size.
const MOST_PADDING: u16 = 16;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Glass {
    pub mirror: Option<Mirror>,
    /// The mirror under which the vendor's pixels start at the top left. A picture can show that they do not.
    pub mirror_as_sent: Option<Mirror>,
    pub is_sent_by_columns: bool,
    pub first_source: Option<u16>,
    /// The pixels that the vendor sends in each row before the first that the glass shows.
    pub padding: u16,
    /// Maps an ink of the given picture to the ink that the simulator shows in its place, under the controller's codes.
    pub taken_for: BTreeMap<Color, Color>,
}

impl Glass {
    /// Takes the vendor's largest picture to be upright and to cover the glass of `plain`. It also checks the size.
    /// Where the vendor pads its rows, there is a candidate for each place that the glass can have in them.
    pub fn candidates(plain: &Panel, trace: &Trace) -> Result<Vec<Self>, String> {
        let playback = Playback::of(plain, trace)?;
        let ((written, planes), size) = (largest_picture(&playback)?, plain.size);
        let spare = written.width - size.stride();
        let leftmost = if planes.window.width < size.width || spare > 0 {
            let mut from_the_edge = plain.clone();
            from_the_edge.first_source = Some(0);
            largest_picture(&Playback::of(&from_the_edge, trace)?)?.1.leftmost
        } else {
            None
        };
        let by_rows = planes.orientation.filter(|orientation| !orientation.by_columns);
        let mirror = by_rows.and_then(|it| mirror(it.from_right && size.width == size.stride(), it.from_bottom));
        // A demo may show one picture upright and another on its side.
        let mut orientations = playback.snapshots.iter().filter_map(|snapshot| snapshot.planes.orientation);
        let is_sent_by_columns = orientations.any(|orientation| orientation.by_columns);
        let placed = |padding| {
            let first_source = leftmost.map(|leftmost| leftmost + padding);
            Self { mirror, mirror_as_sent: mirror, is_sent_by_columns, first_source, padding, ..Self::default() }
        };
        Ok((0..=spare).step_by(8).map(placed).collect())
    }

    /// Corrects the mirror and the inks, so that the traffic which left `shown` on this glass would show `given`.
    pub fn corrected(&self, shown: &Image, given: &Image) -> Self {
        let Some(((is_turned, flip_x, flip_y), mut taken_for)) = picture::best_fit(shown, given) else {
            return self.clone();
        };
        // A driver may rotate a picture in either direction, so a rotated picture shows only whether it is mirrored.
        let (flip_x, flip_y) = if is_turned { (false, flip_x == flip_y) } else { (flip_x, flip_y) };
        // An ink that the picture lacks takes the code that is left.
        for (given, shown) in taken_for.clone() {
            taken_for.entry(shown).or_insert(given);
        }
        let (x, y) = axes(self.mirror);
        Self { mirror: mirror(x != flip_x, y != flip_y), taken_for, ..self.clone() }
    }

    /// Whether the vendor sends its pixels in another order than ours, which is by rows from the top left.
    pub fn is_redirected(&self) -> bool {
        self.is_sent_by_columns || self.mirror != self.mirror_as_sent
    }

    /// The `mirror` and `first_source` keys of the panel's spec.
    pub fn yaml(&self) -> String {
        let mirror = self.mirror.map(|mirror| format!("mirror: {mirror}\n"));
        mirror.into_iter().chain(self.first_source.map(|source| format!("first_source: {source}\n"))).collect()
    }
}

/// Whether X and Y are mirrored.
pub(super) fn axes(mirror: Option<Mirror>) -> (bool, bool) {
    (matches!(mirror, Some(Mirror::X | Mirror::Xy)), matches!(mirror, Some(Mirror::Y | Mirror::Xy)))
}

fn mirror(x: bool, y: bool) -> Option<Mirror> {
    match (x, y) {
        (true, true) => Some(Mirror::Xy),
        (true, false) => Some(Mirror::X),
        (false, true) => Some(Mirror::Y),
        (false, false) => None,
    }
}

fn largest_picture<'a>(playback: &'a Playback<'_>) -> Result<(Size, &'a Planes), String> {
    Update::each_in(playback)?;
    let written = playback.snapshots.iter().filter_map(|it| Some((it.planes.written?, &it.planes)));
    let Some((written, planes)) = written.max_by_key(|(size, _)| u32::from(size.width) * u32::from(size.height)) else {
        return Err("the trace refreshes, but sends no picture\n  = help: record a demo that draws one".into());
    };
    let size = playback.panel.size;
    // Some drivers round the number of rows up to whole bytes, and some pad the rows, which a window can leave out.
    let padding = if playback.panel.controller.command_for(CommandRole::Counter).is_some() { MOST_PADDING } else { 0 };
    if !(size.stride()..=size.stride() + padding).contains(&written.width)
        || !(size.height..=size.height.next_multiple_of(8)).contains(&written.height)
    {
        return Err(format!(
            "its largest picture is {written}, which does not suit a panel of {size}\n  = help: the size is sources by \
             gates, as the chip sees them, and a width is rounded up to 8"
        ));
    }
    Ok((written, planes))
}
