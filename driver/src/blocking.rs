//! The blocking form of `operations`, in which `#[bisync]` strips each `async` and `.await`.

use core::ops::FnMut;

use bisync2::synchronous::{ASYNC, bisync, only_sync};
use embedded_hal::delay::DelayNs;

use crate::transport::{ReadTransport, Transport};
use crate::{Blocking as Io, BusyPin};

/// What an operation returns: here, its result.
macro_rules! Eventually {
    ($result:ty) => {
        $result
    };
}

// An `async move` block of one expression leaves bare braces.
#[allow(unused_braces)]
#[path = "operations/mod.rs"]
pub(crate) mod operations;
