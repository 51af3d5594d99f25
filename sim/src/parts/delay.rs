use std::time::Duration;

use crate::board::{Shared, Timer};

/// A blocking and async `DelayNs` that moves virtual time and takes no real time.
#[derive(Clone)]
pub struct Delay(pub(crate) Shared);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.block(Duration::from_nanos(ns.into()));
    }

    fn delay_us(&mut self, us: u32) {
        self.block(Duration::from_micros(us.into()));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.block(Duration::from_millis(ms.into()));
    }
}

impl Delay {
    fn block(&self, length: Duration) {
        let mut board = self.0.lock();
        let length = board.limits.round_delay(length);
        board.delay(length);
    }

    async fn pause(&self, length: Duration) {
        let length = self.0.lock().limits.round_delay(length);
        let end = self.0.lock().now() + length;
        Timer::new(&self.0).until(|_| end).await;
        self.0.lock().note_delay(length);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.pause(Duration::from_nanos(ns.into())).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.pause(Duration::from_micros(us.into())).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.pause(Duration::from_millis(ms.into())).await;
    }
}
