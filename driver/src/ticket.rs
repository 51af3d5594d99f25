//! Numbers that tell each started update from those of every other display.

#[cfg(target_has_atomic = "16")]
pub(crate) fn next() -> u16 {
    use core::sync::atomic::{AtomicU16, Ordering};
    static COUNT: AtomicU16 = AtomicU16::new(1);
    COUNT.fetch_add(1, Ordering::Relaxed)
}

/// Such a target can only load and store. Two displays get one number only if one's `start` interrupts the other's here.
#[cfg(not(target_has_atomic = "16"))]
pub(crate) fn next() -> u16 {
    use portable_atomic::{AtomicU16, Ordering};
    static COUNT: AtomicU16 = AtomicU16::new(1);
    let ticket = COUNT.load(Ordering::Relaxed);
    COUNT.store(ticket.wrapping_add(1), Ordering::Relaxed);
    ticket
}
