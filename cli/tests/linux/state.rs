//! `--state`, as a clock that runs from cron uses it.

use std::{fs, os::unix::fs::MetadataExt, path::Path, sync::mpsc, thread, time::Duration};

use inkgen_codegen::model::Color;
use inkgen_sim::Drive::{self, Differential, Full};
use rustix::fs::{FlockOperation, flock};

use crate::{
    assert_shows,
    board::{Board, EIO, Mishap},
    save_picture, small_board,
};

/// Shows `image` in a run of its own, and tells what kinds of refresh that took.
fn tick(board: &mut Board, image: &str, flags: &str) -> Vec<Drive> {
    let before = board.sim.refreshes().len();
    assert_eq!(board.display(&format!("{image} --state clock.state {flags}"), "").status, Some(0));
    board.sim.refreshes()[before..].iter().map(|refresh| refresh.drive).collect()
}

const PANEL: &str = "--panel gdey0154d67";

#[test]
fn runs_update_without_a_flash_until_a_full_refresh_is_due() {
    // The first chip loses its RAM with the supply, and the second in sleep.
    for (panel, power) in [("gdey0154d67", "18"), ("gdew0213t5", "none")] {
        let mut board = Board { power: power.parse().ok(), ..Board::with_hat(panel) };
        let flags = format!("--panel {panel} --power {power} --full-after 2");
        for (minute, expected) in [(0, &[Full][..]), (1, &[Differential]), (1, &[]), (2, &[Differential]), (3, &[Full])]
        {
            let picture = save_picture(&board, "a.png", &[Color::Black, Color::White], minute);
            assert_eq!(tick(&mut board, "a.png", &flags), expected, "{panel} {minute}");
            assert_shows(&board, &picture);
        }
    }
}

#[test]
fn a_damaged_or_foreign_state_gives_a_full_refresh() {
    let (mut board, [_, second]) = small_board();
    tick(&mut board, "a.png", PANEL);
    let whole = fs::read(board.path("clock.state")).unwrap();
    let mut flipped = whole.clone();
    flipped[1000] ^= 1;
    for bytes in [&flipped, &whole[..whole.len() / 2], b"My notes."] {
        fs::write(board.path("clock.state"), bytes).unwrap();
        assert_eq!(tick(&mut board, "b.png", PANEL), [Full]);
        assert_shows(&board, &second);
    }
    assert_eq!(fs::read(board.path("clock.state.replaced-1")).unwrap(), b"My notes.");
    assert_eq!(tick(&mut board, "a.png", "--panel gdeh0154d67"), [Full]);

    for (flags, cause) in [("--state a.png", "would replace the image"), ("--state b.png", "is not a state file")] {
        assert!(board.display(&format!("{PANEL} a.png {flags}"), "").stderr.contains(cause));
    }
    assert!(image::open(board.path("b.png")).unwrap().into_rgb8() == second);
}

#[test]
fn a_run_that_fails_leaves_no_state_that_is_out_of_date() {
    let (mut board, [first, _]) = small_board();
    tick(&mut board, "a.png", PANEL);
    let mut failure = Some(Mishap::Errno(EIO));
    board.mishaps = Box::new(move |words, sim| failure.take_if(|_| words[0] == "get" && sim.refreshes().len() == 2));
    assert_eq!(board.display(&format!("{PANEL} b.png --state clock.state"), "").status, Some(1));
    assert_eq!(tick(&mut board, "a.png", PANEL), [Full]);
    assert_shows(&board, &first);
}

#[test]
fn a_second_run_waits_for_the_first() {
    let (mut board, _) = small_board();
    let (sender, seen) = mpsc::channel();
    let path = board.path("clock.state");
    // The lock is held whenever a pin is taken.
    board.mishaps = Box::new(move |words, _| {
        if words[0] == "request" {
            sender.send(is_locked(&path)).unwrap();
        }
        None
    });
    tick(&mut board, "a.png", PANEL);
    assert_eq!(seen.try_iter().collect::<Vec<_>>(), [true; 4]);

    let held = fs::File::open(board.path("clock.state")).unwrap();
    flock(&held, FlockOperation::LockExclusive).unwrap();
    let (sender, touched) = mpsc::channel();
    board.mishaps = Box::new(move |_, _| sender.send(()).ok().and(None));
    let (path, inode) = (board.path("clock.state"), held.metadata().unwrap().ino());
    thread::scope(|scope| {
        let run = scope.spawn(|| tick(&mut board, "b.png", PANEL));
        let is_waiting = |line: &str| line.contains("->") && line.contains(&format!(":{inode} "));
        // Some sandboxes list no locks, so this wait has an end.
        for _ in 0..2000 {
            if fs::read_to_string("/proc/locks").unwrap_or_default().lines().any(is_waiting) || run.is_finished() {
                break;
            }
            thread::sleep(Duration::from_millis(5));
        }
        assert!(touched.try_recv().is_err());
        // The state is read only now, as the first run has left it.
        fs::write(path, "").unwrap();
        drop(held);
        assert_eq!(run.join().unwrap(), [Full]);
    });
}

fn is_locked(path: &Path) -> bool {
    flock(fs::File::open(path).unwrap(), FlockOperation::NonBlockingLockExclusive).is_err()
}
