//! A dashboard that shows a picture from a socket, with no frame in memory, on one of three panels chosen at boot.
//!
//! It sends the panel's name in a line, and the server answers with the bytes of a frame for that panel.
//! `cargo run -p dashboard -- PANEL HOST:PORT` runs it on a simulated panel, and saves the glass as `out/dashboard.png`.

use std::error::Error;
use std::io::{Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Duration;

use inkgen_driver::panels::{Gdep073e01, Gdeq0426t82, Gdey042z98};
use inkgen_driver::{AnyDisplay, AnyPanel, Display, SpiDisplay, mode::Full, transport::FourWire};
use inkgen_sim::Simulator;
use inkgen_sim::parts::{Busy, Delay, Pin, Spi};

/// Black and white, three colours and six. Only these three are linked.
const FITTED: &[AnyPanel] = &[Gdeq0426t82::ANY, Gdey042z98::ANY, Gdep073e01::ANY];

type Dashboard = SpiDisplay<AnyPanel, Spi, Pin, Busy, Delay>;

/// If the connection fails on the way, the glass keeps the last picture.
fn fetch(display: &mut impl AnyDisplay<Panel = AnyPanel>, server: impl ToSocketAddrs) -> Result<(), Box<dyn Error>> {
    let mut socket = TcpStream::connect(server)?;
    socket.set_read_timeout(Some(Duration::from_secs(30)))?;
    writeln!(socket, "{}", display.panel().name())?;
    let shown = display.update_from(Full, |room| socket.read(room));
    display.sleep()?;
    Ok(shown?)
}

/// On a board, a strap or a setting names the panel, and your HAL gives the SPI device, the pins and the delay.
fn boot(name: &str) -> Result<(Dashboard, Simulator), Box<dyn Error>> {
    let panel = AnyPanel::find(FITTED, name).ok_or("the panel must be gdeq0426t82, gdey042z98 or gdep073e01")?;
    let sim = Simulator::builtin(panel.name())?;
    Ok((Display::new(panel, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay()), sim))
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, name, server] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: dashboard PANEL HOST:PORT".into());
    };
    let (mut display, sim) = boot(name)?;
    fetch(&mut display, server)?;
    std::fs::create_dir_all("out")?;
    sim.glass().save_png("out/dashboard.png")?;
    println!("wrote out/dashboard.png");
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::io::{BufRead, BufReader};
    use std::net::{SocketAddr, TcpListener};

    use inkgen_sim::Color::{self, Black, Blue, Red, White};

    use super::*;

    /// Answers one request for the panel `name`.
    fn serve(name: &'static str, bytes: Vec<u8>) -> SocketAddr {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        std::thread::spawn(move || {
            let (mut socket, _) = listener.accept().unwrap();
            assert_eq!(BufReader::new(&socket).lines().next().unwrap().unwrap(), name);
            socket.write_all(&bytes).unwrap();
        });
        address
    }

    #[test]
    fn each_panel_shows_its_picture_and_keeps_it_when_the_next_is_cut_short() {
        let pictures: [(_, _, [Color; 2]); 3] = [
            ("gdeq0426t82", vec![0b0111_1111; 48_000], [Black, White]),
            ("gdey042z98", [[0b0111_1111; 15_000], [0b0100_0000; 15_000]].concat(), [Black, Red]),
            ("gdep073e01", vec![0x53; 192_000], [Blue, Red]),
        ];
        for (name, bytes, colors) in pictures {
            let (mut display, sim) = boot(name).unwrap();
            fetch(&mut display, serve(name, bytes)).unwrap();
            fetch(&mut display, serve(name, vec![0; 1000])).unwrap_err();
            let bottom = sim.glass().size().height - 1;
            assert_eq!([0, 1].map(|x| sim.glass().pixel(x, bottom)), colors, "{name}");
            assert!(sim.misuse().is_empty() && sim.is_asleep());
        }
    }
}
