//! The generated commands of the UltraChip family against a second, model-made reading of the datasheets, or of the
//! vendors' drivers for chips without one. Expected bytes are worked out from those, never taken from the specs.

#[macro_use]
mod sheet;
#[macro_use]
mod uc81xx;
#[macro_use]
mod uc8151_both;
#[macro_use]
mod uc8171_and_79;

mod ed2208;
mod ek79652;
mod from_drivers;
mod il0376f;
mod jd79653a;
mod jd79661;
mod panels;
mod tables;
mod uc8151;
mod uc8151d;
mod uc8159;
mod uc8171;
mod uc8175;
mod uc8176;
mod uc8179;
