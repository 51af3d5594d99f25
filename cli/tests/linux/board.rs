//! A Raspberry Pi with a simulated panel on its header, behind the stand-in devices of `devices.c`.

use std::{
    collections::BTreeMap,
    fs,
    io::{BufRead, BufReader, Write},
    os::unix::net::{UnixListener, UnixStream},
    path::{Path, PathBuf},
    process::{Command, Stdio},
    sync::LazyLock,
    thread,
};

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    spi::{SpiBus, SpiDevice},
};
use inkgen_sim::{Simulator, parts::Pin};

pub const ENOENT: i32 = 2;
pub const EIO: i32 = 5;
const ENXIO: i32 = 6;
pub const EACCES: i32 = 13;

static STAND_IN: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = Path::new(env!("CARGO_TARGET_TMPDIR")).join("stand-in-devices.so");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/linux/devices.c");
    let flags = ["-std=c11", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", source, "-o"];
    assert!(Command::new("cc").args(flags).arg(&library).status().unwrap().success());
    // With no stand-in loaded, the binary would go for the machine's own devices.
    let maps = Command::new("cat").arg("/proc/self/maps").env("LD_PRELOAD", &library).output().unwrap();
    assert!(String::from_utf8_lossy(&maps.stdout).contains("stand-in-devices.so"), "{library:?} cannot be preloaded");
    library
});

/// What happens to a call besides its usual work.
#[derive(Clone, Copy)]
pub enum Mishap {
    Signal(i32),
    Errno(i32),
}

type Mishaps = Box<dyn FnMut(&[&str], &Simulator) -> Option<Mishap> + Send>;

pub struct Board {
    pub sim: Simulator,
    pub folder: tempfile::TempDir,
    pub spi: &'static str,
    /// The chip that has the header's pins, and its label. The other of chips 0 and 4 is something else.
    pub header: (&'static str, &'static str),
    /// D/C, reset and BUSY.
    pub pins: [u32; 3],
    pub power: Option<u32>,
    pub chip_selects: Option<[u32; 2]>,
    /// The pin of the panel's one chip select, where the kernel does not drive it.
    pub plain_select: Option<u32>,
    /// What an EEPROM at address 0x50 holds, and the place that it reads from next.
    pub eeprom: Option<Vec<u8>>,
    pub eeprom_place: usize,
    /// Pins that others have, and their names.
    pub taken: BTreeMap<u32, &'static str>,
    /// Called with the words of each call.
    pub mishaps: Mishaps,
    /// Seen: each pin that was requested, with an output's last level, and the clock of the last transfer.
    pub levels: BTreeMap<u32, Option<bool>>,
    pub clock_hz: Option<u32>,
    /// Seen: the resistor on BUSY.
    pub bias: String,
    /// Seen: how often the supply was cut, and whether that or a reset came while the chip was at work.
    pub supply_cuts: usize,
    pub interrupted_work: bool,
}

pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Board {
    /// Waveshare's HAT, with its pins as `epdconfig.py` has them.
    pub fn with_hat(panel: &str) -> Self {
        Self {
            sim: Simulator::builtin(panel).unwrap(),
            folder: tempfile::tempdir().unwrap(),
            spi: "/dev/spidev0.0",
            header: ("/dev/gpiochip0", "pinctrl-bcm2711"),
            pins: [25, 17, 24],
            power: Some(18),
            chip_selects: None,
            plain_select: None,
            eeprom: None,
            eeprom_place: 100,
            bias: String::new(),
            taken: [(8, "spi0 CS0"), (7, "spi0 CS1")].into(),
            mishaps: Box::new(|_, _| None),
            levels: BTreeMap::new(),
            clock_hz: None,
            supply_cuts: 0,
            interrupted_work: false,
        }
    }

    /// An Inky with the pins of Pimoroni's drivers, on a Pi that has the `dtoverlay=spi0-0cs` of their installer.
    pub fn with_inky(panel: &str) -> Self {
        Self { pins: [22, 27, 17], power: None, plain_select: Some(8), taken: BTreeMap::new(), ..Self::with_hat(panel) }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Runs `inkgen display` with `typed` as its standard input.
    pub fn display(&mut self, arguments: &str, typed: &str) -> Run {
        self.levels.clear();
        let socket = self.path("devices.socket");
        let listener = UnixListener::bind(&socket).unwrap();
        fs::write(self.path("typed"), typed).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_inkgen"));
        command.arg("display").args(arguments.split_whitespace()).current_dir(&self.folder);
        command.env("LD_PRELOAD", &*STAND_IN).env("STAND_IN_SOCKET", &socket);
        command.stdin(Stdio::from(fs::File::open(self.path("typed")).unwrap()));
        let output = thread::scope(|scope| {
            scope.spawn(|| self.serve(&listener.accept().unwrap().0));
            let output = command.output();
            // Ends the wait for a program that never connected.
            drop(UnixStream::connect(&socket));
            output.unwrap()
        });
        fs::remove_file(socket).unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        println!("inkgen display {arguments}\n{stderr}{stdout}");
        Run { status: output.status.code(), stdout, stderr }
    }

    fn serve(&mut self, mut stream: &UnixStream) {
        let mut then = 0;
        for line in BufReader::new(stream).lines().map_while(Result::ok) {
            let words: Vec<_> = line.split_whitespace().collect();
            let now = words[0].parse::<u64>().unwrap() / 1000;
            self.sim.delay().delay_us((now - then).try_into().unwrap());
            then = now;
            let (signal, answer) = match (self.mishaps)(&words[1..], &self.sim) {
                Some(Mishap::Errno(errno)) => (0, Err(errno)),
                Some(Mishap::Signal(signal)) => (signal, self.answer(&words[1..])),
                None => (0, self.answer(&words[1..])),
            };
            let (errno, (number, text)) = answer.map_or_else(|errno| (errno, (0, "")), |answer| (0, answer));
            stream.write_all(format!("{signal} {errno} {number} {text}\n").as_bytes()).unwrap();
        }
    }

    fn answer(&mut self, words: &[&str]) -> Result<(u32, &'static str), i32> {
        let number = |word: &str| word.parse::<u32>().unwrap();
        match *words {
            ["open", path]
                if [self.spi, self.header.0, "/dev/gpiochip0", "/dev/gpiochip4", "/dev/i2c-1"].contains(&path) => {}
            ["open", _] => return Err(ENOENT),
            ["chip", path] => return Ok(if path == self.header.0 { (54, self.header.1) } else { (32, "other") }),
            ["line", line] => return Ok(self.taken.get(&number(line)).map_or((0, ""), |user| (1, user))),
            ["request", chip, line, level] => {
                assert_eq!(chip, self.header.0, "a pin of the wrong chip");
                assert_eq!(self.levels.insert(number(line), None), None, "pin {line} is requested twice");
                assert!(!self.taken.contains_key(&number(line)), "pin {line} is in use");
                match level {
                    "0" | "1" => self.drive(number(line), level == "1"),
                    bias => self.bias = bias.to_owned(),
                }
            }
            ["seek" | "fetch", address, ..] if number(address) != 0x50 || self.eeprom.is_none() => return Err(ENXIO),
            ["seek", _, place] => self.eeprom_place = number(place) as usize,
            ["fetch", _] => {
                self.eeprom_place += 1;
                let byte = self.eeprom.as_ref().and_then(|bytes| bytes.get(self.eeprom_place - 1));
                return Ok((byte.map_or(0xFF, |byte| u32::from(*byte)), ""));
            }
            ["set", line, level] => self.drive(number(line), level == "1"),
            ["get", line] => {
                assert_eq!(number(line), self.pins[2], "only BUSY is an input");
                return Ok((self.sim.busy().is_high().unwrap().into(), ""));
            }
            ["write", hertz, hex] => {
                self.clock_hz = Some(number(hertz));
                let byte = |start| u8::from_str_radix(&hex[start..start + 2], 16).unwrap();
                let bytes: Vec<_> = (0..hex.len()).step_by(2).map(byte).collect();
                match self.chip_selects {
                    Some(_) => self.sim.spi_bus().write(&bytes).and_then(|()| self.sim.spi_bus().flush()).unwrap(),
                    // A chip that is not selected hears nothing.
                    None if self.plain_select.is_some_and(|line| self.levels.get(&line) != Some(&Some(false))) => {}
                    None => self.sim.spi().write(&bytes).unwrap(),
                }
            }
            _ => panic!("an unknown call: {words:?}"),
        }
        Ok((0, ""))
    }

    fn drive(&mut self, line: u32, high: bool) {
        let was_high = self.levels.insert(line, Some(high)) == Some(Some(true));
        if let Some(index) = self.chip_selects.into_iter().flatten().position(|select| select == line) {
            return self.sim.chip_selects()[index].set_state(high.into()).unwrap();
        }
        let mut pin: Pin = match line {
            _ if line == self.pins[2] => panic!("pin {line} is the panel's BUSY output"),
            _ if line == self.pins[0] => self.sim.dc(),
            _ if line == self.pins[1] => self.sim.reset(),
            _ if Some(line) == self.power => self.sim.power(),
            _ if Some(line) == self.plain_select => return,
            // Older HATs leave the power pin unconnected.
            18 => return,
            _ => panic!("pin {line} is not the panel's"),
        };
        if was_high && !high && line != self.pins[0] {
            self.supply_cuts += usize::from(Some(line) == self.power);
            self.interrupted_work |= self.sim.is_busy() && self.sim.is_powered();
        }
        pin.set_state(high.into()).unwrap();
    }
}
