//! Shows pictures in turn, with partial updates where they are wanted and no full refresh is due.

use std::time::Duration;

use inkgen::{Mode, Panel, linux::Wiring};

use super::{
    Session,
    state::{State, StateFile},
};
use crate::{commands::Outcome, console, pictures::Picture};

pub struct Slideshow<'a> {
    pub panel: &'a Panel,
    /// The mode that the user chose. With `None`, an update is partial if a state file allows that, and otherwise full.
    pub mode: Option<Mode>,
    pub pause: Duration,
    /// The most partial updates in a row, or 0 for no limit.
    pub full_after: u16,
    pub file: Option<StateFile<'a>>,
    pub on_glass: Option<State>,
}

impl Slideshow<'_> {
    pub fn run(mut self, wiring: &Wiring, pictures: &[Picture]) -> Outcome {
        let mut is_first_update = true;
        Session::run(self.panel, wiring, |session| {
            for (index, picture) in pictures.iter().enumerate() {
                if index > 0 {
                    session.pause(self.pause)?;
                }
                let Some(mode) = self.mode_for(picture) else {
                    console::note(format_args!("{}: it is on the glass already", picture.name));
                    continue;
                };
                self.file.iter_mut().try_for_each(StateFile::forget)?;
                let before = self.on_glass.take();
                if let Some(before) = before.as_ref().filter(|_| is_first_update && mode == Mode::Partial) {
                    session.resume(&before.picture)?;
                }
                is_first_update = false;
                session.show(&picture.name, mode, &picture.image)?;
                let partials =
                    before.filter(|_| !session.was_full()).map_or(0, |before| before.partials.saturating_add(1));
                // No partial update can start from grays.
                self.on_glass = (mode != Mode::Gray).then(|| State { picture: picture.image.clone(), partials });
                if let (Some(file), Some(state)) = (&mut self.file, &self.on_glass) {
                    file.save(state)?;
                }
            }
            Ok(())
        })
    }

    /// `None` if nothing needs to be sent.
    fn mode_for(&self, picture: &Picture) -> Option<Mode> {
        let has_state = self.file.is_some();
        let wants_partial = self.mode.map_or(has_state, |mode| mode == Mode::Partial);
        if !wants_partial {
            return self.mode.or(Some(Mode::Full));
        }
        let is_full_due = |state: &State| self.full_after > 0 && state.partials >= self.full_after;
        match &self.on_glass {
            Some(state) if has_state && state.picture == picture.image => None,
            Some(state) if !is_full_due(state) && self.panel.modes.contains(&Mode::Partial) => Some(Mode::Partial),
            _ => Some(Mode::Full),
        }
    }
}
