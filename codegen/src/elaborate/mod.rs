//! From spec records to the model. A part that is wrong is reported once and left out, with no follow-on message.

mod busy_times;
mod command;
pub(crate) mod controller;
mod defaults;
mod effects;
mod evidence;
mod facts;
mod field;
mod identity;
mod inks;
mod layout;
mod modes;
pub(crate) mod names;
mod pair;
pub(crate) mod panel;
mod rows;
mod rules;
mod scale;
pub(crate) mod sequence;
mod timing;
mod value;
mod waveform;

pub(crate) use controller::{Chip, Origin};
