//! The async form of `operations`, which is the source as it stands.

use core::ops::AsyncFnMut as FnMut;

use bisync2::asynchronous::{ASYNC, bisync, only_sync};
use embedded_hal_async::delay::DelayNs;

use crate::transport::{AsyncReadTransport as ReadTransport, AsyncTransport as Transport};
use crate::{Async as Io, AsyncBusyPin as BusyPin};

/// What an operation returns. One that takes a picture is no `async fn`, which would hold its argument twice.
macro_rules! Eventually {
    ($result:ty) => { impl Future<Output = $result> };
}

#[allow(clippy::duplicate_mod, clippy::manual_async_fn)]
#[path = "operations/mod.rs"]
pub(crate) mod operations;
