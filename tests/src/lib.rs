//! Helpers shared by the tests.

pub mod units;

#[cfg(doctest)]
#[doc = include_str!("../../docs/drawing.md")]
struct DrawingPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/simulator.md")]
struct SimulatorPage;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/architecture.md")]
struct ArchitecturePage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/commands.md")]
struct CommandsPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/driver.md")]
struct DriverPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/wiring.md")]
struct WiringPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/updates.md")]
struct UpdatesPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/adding-a-controller.md")]
struct ControllerPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/migrating.md")]
struct MigratingPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/pictures.md")]
struct PicturesPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/run-time-panels.md")]
struct RunTimePanelsPage;
