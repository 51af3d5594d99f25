//! The handles that a driver takes. Each is cheap to clone, and all from one simulator share its panel and its clock.

mod busy;
mod delay;
mod pins;
mod spi;

pub use self::{
    busy::Busy,
    delay::Delay,
    pins::{BitBang, DataLine, Pin},
    spi::{Bus, Spi},
};

/// Gives each handle a `Debug` that leaves out the board behind it.
macro_rules! opaque_debug {
    ($($name:ident $(<$parameter:ident>)?),+) => {$(
        impl$(<$parameter>)? std::fmt::Debug for $name$(<$parameter>)? {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )+};
}
opaque_debug!(Bus, Busy, Delay, DataLine, Pin, Spi<Word>);
