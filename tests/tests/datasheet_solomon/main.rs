//! The Solomon controllers against a second model-made reading of their datasheets.
//!
//! The opcodes, bytes and tables here were read from the sheets, not from the specs or the generated code:
//! SSD1681 revision 0.13, SSD1680 revision 0.14, SSD1677 revision 1.0 and SSD1683 revision 1.0. The modules for
//! the older chips name their own sheets.

#[macro_use]
mod cases;
#[macro_use]
mod family;
#[macro_use]
mod older_chips;
#[macro_use]
mod small_chips;

mod one_ram;
mod panels;
mod ssd1619a;
mod ssd1675;
mod ssd1677;
mod ssd1680;
mod ssd1681;
mod ssd1683;
mod tables;
