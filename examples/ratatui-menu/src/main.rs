//! A ratatui menu through mousefood. Each move of the selection is a partial update of the lines that changed.
//!
//! `cargo run -p ratatui-menu` draws it on a simulated panel, and saves the glass as `out/menu.png`.

use std::error::Error;

use embedded_graphics::pixelcolor::Rgb888;
use inkgen_driver::{AnyDisplay, Display, Updated, graphics::Rotation, panels::Gdey029t94, transport::FourWire};
use inkgen_sim::Simulator;
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui_core::style::{Color, Style};
use ratatui_core::terminal::Terminal;
use ratatui_widgets::list::{List, ListState};

const ITEMS: [&str; 3] = ["Read", "Library", "Settings"];

/// Selects each item in turn, and returns what each update turned out to be.
fn browse(display: impl AnyDisplay + 'static) -> Result<Vec<Option<Updated>>, Box<dyn Error>> {
    // A toolkit draws in RGB and wants a target that owns its memory.
    let memory = vec![0; display.frame_len()];
    let mut screen = display.buffered_rgb(memory)?;
    screen.set_rotation(Rotation::Deg90);
    let mut terminal = Terminal::new(EmbeddedBackend::<_, Rgb888>::new(&mut screen, EmbeddedBackendConfig::default()))?;

    let paper = Style::new().fg(Color::Black).bg(Color::White);
    let menu = List::new(ITEMS).style(paper).highlight_style(Style::new().fg(Color::White).bg(Color::Black));
    let mut updates = Vec::new();
    for selected in 0..ITEMS.len() {
        // The chip gets its picture back before the frame is drawn on.
        terminal.backend_mut().display_mut().wake()?;
        let mut state = ListState::default().with_selected(Some(selected));
        terminal.draw(|frame| frame.render_stateful_widget(&menu, frame.area(), &mut state))?;
        let screen = terminal.backend_mut().display_mut();
        screen.flush()?;
        screen.sleep()?;
        updates.push(screen.last_update());
    }
    Ok(updates)
}

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, your HAL gives the SPI device, the pins and the delay.
    let sim = Simulator::builtin(Gdey029t94::NAME)?;
    let updates =
        browse(Display::new(Gdey029t94, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay()))?;
    std::fs::create_dir_all("out")?;
    sim.glass().save_png("out/menu.png")?;
    println!("wrote out/menu.png after {updates:?}");
    Ok(())
}

#[test]
fn black_is_black_on_every_kind_of_panel_and_moves_are_partial() {
    use inkgen_sim::Color::{Black, White};
    for (name, moved) in [
        ("gdey029t94", Updated::Partial),
        ("gdey037t03", Updated::Partial),
        ("gdey0213z98", Updated::Full),
        ("gdey0213f51", Updated::Full),
    ] {
        let (sim, panel) = (Simulator::builtin(name).unwrap(), inkgen_driver::panels::by_name(name).unwrap());
        let updates =
            browse(Display::new(panel, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay()));
        assert_eq!(updates.unwrap(), [Updated::Full, moved, moved].map(Some), "{name}");
        // Lines are 10 pixels high, and turned so that the first is at the panel's right edge.
        let line = |index: u16| sim.glass().pixel(panel.width() - 5 - 10 * index, 100);
        assert_eq!([0, 1, 2, 3].map(line), [White, White, Black, White], "{name}");
        assert!(sim.misuse().is_empty() && sim.is_asleep());
    }
}
