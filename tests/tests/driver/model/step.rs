//! Everything that firmware can do to a display, as data.

use embedded_graphics::primitives::Rectangle;
use inkgen_codegen::model::Entry;
use inkgen_driver::{Border, graphics::Rotation};

use crate::art::Art;

pub enum Step {
    Wake,
    PowerOff,
    Sleep,
    Set(Setting),
    Send(Sent),
    ReadStatus,
    /// A read that may start a refresh.
    ReadDataStop,
    Measure(Entry),
    Resume(Art),
    Update(Entry, Source),
    /// `Partial` if there is a previous picture, and otherwise `Full`.
    Start {
        previous: Option<Art>,
        next: Art,
    },
    Finish,
}

#[derive(Clone, Copy, Debug)]
pub enum Setting {
    Border(Border),
    Temperature(Option<i16>),
    KeepPower(bool),
    FullRefreshAfter(u16),
    Timeout(u32),
    RefreshTimeout(u32),
    Settle(u8),
    ResetTiming(u16, u16, u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sent {
    Vcom,
    SoftReset,
    Pixels,
    PowerOn,
    DeepSleep,
}

/// The modes that are tried with each are in `Subject::perform`.
pub enum Source {
    Frame(Art),
    /// A black-white picture in the program's read-only memory.
    Flash(&'static [u8]),
    Bands {
        art: Art,
        rows: u16,
        fails_at: Option<u16>,
    },
    Once {
        art: Art,
        fails_at: Option<usize>,
    },
    /// Bands for `begin`. If they end early, firmware asks for the refresh all the same.
    Written {
        art: Art,
        rows: u16,
        ends_at: Option<u16>,
    },
    Change {
        previous: Art,
        next: Art,
        area: Rectangle,
        rotation: Rotation,
    },
    Between {
        previous: Art,
        next: Art,
    },
    Window {
        whole: Art,
        area: Rectangle,
        rotation: Rotation,
    },
}

impl std::fmt::Debug for Step {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Wake => write!(f, "wake"),
            Self::PowerOff => write!(f, "power_off"),
            Self::Sleep => write!(f, "sleep"),
            Self::Set(setting) => write!(f, "{setting:?}"),
            Self::Send(sent) => write!(f, "send {sent:?}"),
            Self::ReadStatus => write!(f, "read the status"),
            Self::ReadDataStop => write!(f, "read a data stop"),
            Self::Measure(entry) => write!(f, "{entry}"),
            Self::Resume(_) => write!(f, "resume"),
            Self::Update(entry, Source::Frame(_)) => write!(f, "{entry} from a frame"),
            Self::Update(entry, Source::Flash(_)) => write!(f, "{entry} from flash"),
            Self::Update(entry, Source::Bands { fails_at, .. }) => {
                write!(f, "{entry} in bands, failing at {fails_at:?}")
            }
            Self::Update(entry, Source::Once { fails_at, .. }) => {
                write!(f, "{entry} read once, failing at {fails_at:?}")
            }
            Self::Update(entry, Source::Written { rows, ends_at, .. }) => {
                write!(f, "{entry} written in bands of {rows}, ending at {ends_at:?}")
            }
            Self::Update(entry, Source::Change { area, .. }) => write!(f, "{entry} of the change {area:?}"),
            Self::Update(entry, Source::Between { .. }) => write!(f, "{entry} between frames"),
            Self::Update(entry, Source::Window { area, .. }) => write!(f, "{entry} of the window {area:?}"),
            Self::Start { previous, .. } => write!(f, "start, partial: {}", previous.is_some()),
            Self::Finish => write!(f, "finish"),
        }
    }
}
