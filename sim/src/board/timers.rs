//! Virtual time for futures.
//!
//! No future moves the clock on its first poll, so all that race each other have said when they are due before time
//! passes. After that a poll moves the clock to the earliest of those times.

use std::{
    task::{Context, Poll},
    time::Duration,
};

use super::{Board, Shared};

/// When each pending future is due.
#[derive(Default)]
pub(crate) struct Timers {
    due: Vec<(u64, Duration)>,
    /// Counts the starts and ends of timers. It names each new one, and shows that some future has made progress.
    changes: u64,
}

/// One future's place among the timers, which it gives up when dropped.
pub(crate) struct Timer<'a> {
    board: &'a Shared,
    id: Option<u64>,
    /// The count of changes when it last stood back for another future.
    deferred_at: Option<u64>,
}

impl<'a> Timer<'a> {
    pub fn new(board: &'a Shared) -> Self {
        Self { board, id: None, deferred_at: None }
    }

    /// Is pending once, and then until the time that `due` gives.
    pub async fn until(mut self, due: impl Fn(&Board) -> Duration) {
        std::future::poll_fn(|context| self.poll(context, &due)).await;
    }

    fn poll(&mut self, context: &mut Context<'_>, due: &dyn Fn(&Board) -> Duration) -> Poll<()> {
        let ready = self.advance(&mut self.board.lock(), due);
        if !ready {
            context.waker().wake_by_ref();
        }
        if ready { Poll::Ready(()) } else { Poll::Pending }
    }

    fn advance(&mut self, board: &mut Board, due: &dyn Fn(&Board) -> Duration) -> bool {
        let (due, now) = (due(board), board.now());
        let timers = &mut board.timers;
        let Some(id) = self.id else {
            timers.changes += 1;
            self.id = Some(timers.changes);
            timers.due.push((timers.changes, due));
            return false;
        };
        if due <= now {
            return true;
        }
        timers.due.iter_mut().filter(|timer| timer.0 == id).for_each(|timer| timer.1 = due);
        // One that is due runs first, unless a whole round has shown that nobody polls it.
        let another_is_due = timers.due.iter().any(|timer| timer.1 <= now);
        if another_is_due && self.deferred_at.replace(timers.changes) != Some(timers.changes) {
            return false;
        }
        let next = timers.due.iter().map(|timer| timer.1).filter(|time| *time > now).fold(due, Duration::min);
        timers.changes += 1;
        board.advance_to(next);
        next == due
    }
}

impl Drop for Timer<'_> {
    fn drop(&mut self) {
        if let Some(id) = self.id {
            let timers = &mut self.board.lock().timers;
            timers.due.retain(|timer| timer.0 != id);
            timers.changes += 1;
        }
    }
}
