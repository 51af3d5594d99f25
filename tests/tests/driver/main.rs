//! The driver against the simulator. Faults that are common in e-paper drivers, and where each is ruled out:
//!
//! | Fault | Module |
//! |---|---|
//! | A hang on BUSY, or a BUSY that rises late | `busy`, `faults` |
//! | Boards that need another reset pulse or a power pin | `settings`, `partial` |
//! | High voltage left on | `faults`, `commands`, `asynchronous` |
//! | Sleep that is not sleep, a blank picture, swapped colours, no room for a frame | `pictures` |
//! | Window arithmetic | `windows` |
//! | A stale previous picture | `partial`, `third_color`, `model` |
//! | A transfer too long for the HAL, a coarse delay, a missing wire | `boards` |
//! | Half a picture on a panel with two chips | `pairs` |
//! | A picture that arrives once, and work during the refresh | `bands`, `refreshing` |
//! | A flash after every sleep, a negative from a toolkit, lost grays | `buffered`, `gray` |
//! | Wrong beliefs about the chip | `state`, `restarts`, `model` |

#[macro_use]
mod rig;

mod art;
mod asynchronous;
mod bands;
mod boards;
mod buffered;
mod busy;
mod commands;
mod faults;
mod generic;
mod gray;
mod history;
mod link;
mod model;
mod pairs;
mod partial;
mod pictures;
mod programs;
mod refreshing;
mod restarts;
mod settings;
mod sources;
mod state;
mod third_color;
mod transports;
mod typed;
mod waveforms;
mod windows;
