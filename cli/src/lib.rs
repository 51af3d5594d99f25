//! Pictures and e-paper panels for a program on a host, with the panel chosen at run time.
//!
//! ```
//! use inkgen::{Mode, Screen, Simulator, picture::Conversion};
//!
//! let panel = inkgen::load_panel("gdey042z98")?;
//! let photo = inkgen::image::RgbImage::from_pixel(640, 480, [200, 90, 60].into());
//! let picture = Conversion::new(&panel, Mode::Full)?.convert(&photo);
//!
//! let simulator = Simulator::new(&panel)?;
//! let mut screen = Screen::simulated(&panel, &simulator);
//! screen.show(Mode::Full, &picture)?;
//! screen.sleep()?;
//! assert_eq!(simulator.glass(), picture);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Hardware`] gives a screen for a real panel. The default feature `cli` builds the `inkgen` command. Turn
//! it off to use the library without clap.

mod any_panel;
#[doc(hidden)]
pub mod board;
#[doc(hidden)]
pub mod compare;
mod error;
#[doc(hidden)]
pub mod import;
pub mod linux;
mod mode_check;
pub mod picture;
mod screen;

pub use any_panel::any_panel;
#[doc(inline)]
pub use board::{Hardware, load_panel};
pub use error::Error;
pub use image;
pub use inkgen_codegen::model::{Color, Mode, Panel};
pub use inkgen_driver::Updated;
pub use inkgen_sim::{Image, Simulator};
pub use mode_check::{ModeCheck, check_modes, unmodelled_settings};
pub use screen::Screen;
