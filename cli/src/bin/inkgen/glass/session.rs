//! Drives a real panel, and leaves it powered off and asleep even after an error or Ctrl-C.

use std::{
    io,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Receiver, Sender},
    },
    thread,
    time::{Duration, Instant},
};

use inkgen::{Image, Screen, Updated, linux::Wiring};
use inkgen_codegen::model::{Mode, Panel};

use super::progress::Progress;
use crate::{commands::Outcome, console, interrupt};

/// How soon a pause notices Ctrl-C.
const PAUSE_STEP: Duration = Duration::from_millis(100);

type Input = Option<String>;

pub struct Session<'a> {
    panel: &'a Panel,
    screen: Screen,
    is_awake: bool,
    /// Whether the glass shows a picture that a partial update can start from.
    has_picture: bool,
    progress: Arc<Mutex<Option<Progress>>>,
    interrupted: Arc<AtomicBool>,
    /// A line of standard input, or `None` for its end or Ctrl-C.
    input: (Sender<Input>, Receiver<Input>),
}

impl<'a> Session<'a> {
    /// Opens the panel, does `work`, and puts the panel to sleep. Ctrl-C makes the next step of the work fail.
    pub fn run(panel: &'a Panel, wiring: &Wiring, work: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        let mut session = Self::open(panel, wiring)?;
        match (work(&mut session), session.sleep()) {
            (Err(error), Err(later)) => Err(format!("{error}\nerror: {later}").into()),
            (outcome, slept) => outcome.and(slept).and_then(|()| session.check_interrupt()),
        }
    }

    fn open(panel: &'a Panel, wiring: &Wiring) -> Outcome<Self> {
        let (interrupted, input) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
        let (flag, prompt) = (interrupted.clone(), input.0.clone());
        interrupt::divert(move || {
            flag.store(true, Ordering::SeqCst);
            console::note("\nstopping: a refresh is left to end, as cutting it short can harm the glass");
            let _session_has_ended = prompt.send(None);
        })?;

        let progress = Arc::new(Mutex::new(None::<Progress>));
        let watched = progress.clone();
        let watch = move |is_busy| lock(&watched).iter_mut().for_each(|progress| progress.look(is_busy));
        let screen = wiring.open_watching(panel, watch)?;
        Ok(Self { panel, screen, is_awake: false, has_picture: false, progress, interrupted, input })
    }

    /// Shows `picture` with progress under `name`, and returns how long the refresh kept BUSY.
    pub fn show(&mut self, name: &str, mode: Mode, picture: &Image) -> Outcome<Duration> {
        self.check_interrupt()?;
        let mode = if mode == Mode::Partial && !self.has_picture { Mode::Full } else { mode };
        *lock(&self.progress) = Some(Progress::start(format!("{name} ({mode})"), typical_time(self.panel, mode)));
        self.is_awake = true;
        let shown = self.screen.show(mode, picture);
        self.has_picture = shown.is_ok() && mode != Mode::Gray;
        let busy = lock(&self.progress).take().map(|progress| progress.finish(shown.is_ok()));
        shown?;
        crate::pictures::note_if_full(&self.screen, mode, name);
        Ok(busy.unwrap_or_default())
    }

    /// Starts from the picture that an earlier run left on the glass.
    pub fn resume(&mut self, on_glass: &Image) -> Outcome {
        self.check_interrupt()?;
        self.is_awake = true;
        self.has_picture = self.screen.resume(on_glass)?;
        if !self.has_picture {
            let name = &self.panel.name;
            console::note(format_args!(
                "note: the chip of `{name}` cannot be given the old picture, so the refresh is full"
            ));
        }
        Ok(())
    }

    /// Whether the last update refreshed the whole panel.
    pub fn was_full(&self) -> bool {
        self.screen.last_update() == Some(Updated::Full)
    }

    /// Lets `time` pass with the panel asleep.
    pub fn pause(&mut self, time: Duration) -> Outcome {
        if time.is_zero() {
            return Ok(());
        }
        self.sleep()?;
        self.check_interrupt()?;
        console::note(format_args!("waiting {} s; --pause changes this", time.as_secs_f32()));
        let start = Instant::now();
        while let Some(left) = time.checked_sub(start.elapsed()).filter(|left| !left.is_zero()) {
            thread::sleep(left.min(PAUSE_STEP));
            self.check_interrupt()?;
        }
        Ok(())
    }

    /// The user's answer, with the panel asleep meanwhile. `None` if the input has ended.
    pub fn ask(&mut self, question: &str) -> Outcome<Option<String>> {
        self.sleep()?;
        self.check_interrupt()?;
        console::note(question);
        // A read cannot be interrupted, so another thread waits for it.
        let sender = self.input.0.clone();
        thread::spawn(move || sender.send(io::stdin().lines().next().and_then(Result::ok)));
        let answer = self.input.1.recv()?;
        self.check_interrupt()?;
        Ok(answer)
    }

    fn sleep(&mut self) -> Outcome {
        if std::mem::take(&mut self.is_awake)
            && let Err(error) = self.screen.sleep()
        {
            // The driver resets the chip after a failure, which leaves it awake, so sleep is tried once more.
            let advice = if self.screen.sleep().is_ok() { "" } else { "; the panel may be awake, so disconnect it" };
            return Err(format!("{error}{advice}").into());
        }
        Ok(())
    }

    fn check_interrupt(&self) -> Outcome {
        if self.interrupted.load(Ordering::SeqCst) { Err("interrupted".into()) } else { Ok(()) }
    }
}

/// How long the spec says that a refresh in `mode` takes.
pub fn typical_time(panel: &Panel, mode: Mode) -> Option<Duration> {
    match mode {
        Mode::Full => panel.busy_times.full,
        Mode::Fast => panel.busy_times.fast,
        Mode::Partial => panel.busy_times.partial,
        Mode::Gray => panel.busy_times.gray,
        _ => None,
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
