//! Reads a file that may be a trace or a logic analyser's capture.

use std::{
    fmt,
    io::{self, Cursor, Read, Seek},
    path::Path,
    str::FromStr,
};

use inkgen_codegen::{files, model::Controller};

use super::{
    SampleRate, Trace, TraceError,
    capture::{self, unreadable},
    source,
};
use crate::Wires;

/// A line of the bus, as a channel of a capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Signal {
    /// The SPI clock.
    Clock,
    /// The data line.
    Data,
    /// Data or command.
    Dc,
    /// Chip select.
    ChipSelect,
    /// Reset.
    Reset,
    /// BUSY.
    Busy,
}

impl Signal {
    pub(super) const ALL: [Self; 6] = [Self::Clock, Self::Data, Self::Dc, Self::ChipSelect, Self::Reset, Self::Busy];

    /// The headings that stand for it, in lower case and without punctuation. The first is its own name.
    pub(super) fn headings(self) -> &'static [&'static str] {
        match self {
            Self::Clock => &["clock", "clk", "sck", "scl", "sclk"],
            Self::Data => &["data", "mosi", "sda", "sdi", "sdin", "din", "copi", "pico"],
            Self::Dc => &["dc", "dcx", "dnc", "cd"],
            Self::ChipSelect => &["cs", "csb", "csn", "ncs", "ss", "nss", "enable"],
            Self::Reset => &["reset", "rst", "res", "rstn", "nrst", "resetn"],
            Self::Busy => &["busy", "busyn"],
        }
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.headings()[0])
    }
}

impl FromStr for Signal {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let plain = capture::plain(name);
        Self::ALL.into_iter().find(|signal| signal.headings().contains(&&*plain)).ok_or_else(|| {
            format!(
                "unknown signal `{name}`; the signals are {}",
                Self::ALL.map(|signal| signal.to_string()).join(", ")
            )
        })
    }
}

/// Reads traces and logic analysers' captures, and tells them apart by their contents.
///
/// A capture is CSV, VCD or, with the feature `sigrok`, a `.sr` file.
#[derive(Clone, Debug)]
pub struct Reader<'a> {
    pub(super) controller: Option<&'a Controller>,
    pub(super) columns: Vec<(Signal, String)>,
    pub(super) wires: Wires,
    pub(super) sample_rate: Option<SampleRate>,
    takes_c: bool,
}

impl<'a> Reader<'a> {
    /// A reader of traffic to `controller`, whose spec gives the level of BUSY and the commands that are read.
    pub fn new(controller: &'a Controller) -> Self {
        Self { controller: Some(controller), ..Self::for_unknown_chip() }
    }

    /// A reader that ignores BUSY, and takes a reply for data that the host sent.
    #[doc(hidden)]
    pub fn for_unknown_chip() -> Self {
        Self { controller: None, columns: Vec::new(), wires: Wires::Four, sample_rate: None, takes_c: false }
    }

    /// Also takes a file of C, as far as its calls can be read without running it. That is no evidence of traffic.
    #[doc(hidden)]
    #[must_use]
    pub fn taking_c(self) -> Self {
        Self { takes_c: true, ..self }
    }

    /// Sets the sample rate of a capture that does not give its own, or gives a wrong one.
    #[must_use]
    pub fn sample_rate(self, rate: SampleRate) -> Self {
        Self { sample_rate: Some(rate), ..self }
    }

    /// Takes `signal` from the channel with this name, such as `Channel 2`.
    #[must_use]
    pub fn column(mut self, signal: Signal, heading: &str) -> Self {
        self.columns.push((signal, heading.to_owned()));
        self
    }

    /// Sets how a capture's words are framed. The default is four wires.
    #[must_use]
    pub fn wires(self, wires: Wires) -> Self {
        Self { wires, ..self }
    }

    /// Reads text, which errors call `name`.
    ///
    /// # Errors
    /// At the first line that cannot be understood.
    pub fn parse(&self, name: &str, text: &str) -> Result<Trace, TraceError> {
        let (head, rest) = text.as_bytes().split_at(text.len().min(capture::HEAD_BYTES as usize));
        capture::read(self, name, head, rest).unwrap_or_else(|| Trace::parse(name, text))
    }

    /// Reads the contents of a file, which errors call `name`.
    ///
    /// # Errors
    /// As for [`load`](Self::load).
    pub fn parse_bytes(&self, name: &str, bytes: &[u8]) -> Result<Trace, TraceError> {
        self.read(name, &mut Cursor::new(bytes), bytes.len() as u64, &mut |_, _| {})
    }

    /// Reads a file. Text may be in UTF-8, UTF-16 or Windows-1252. A capture is streamed, and may be of any length.
    ///
    /// # Errors
    /// If it cannot be read or understood, or is a trace larger than [`Trace::MAX_BYTES`].
    pub fn load(&self, path: impl AsRef<Path>) -> Result<Trace, TraceError> {
        self.load_with_progress(path, |_, _| {})
    }

    /// As [`load`](Self::load), telling `progress` how many bytes of a capture are read, and how many there are. The
    /// total is 0 for a pipe.
    ///
    /// # Errors
    /// As for `load`.
    #[doc(hidden)]
    pub fn load_with_progress(
        &self,
        path: impl AsRef<Path>,
        mut progress: impl FnMut(u64, u64),
    ) -> Result<Trace, TraceError> {
        let name = path.as_ref().display().to_string();
        let mut file = inkgen_codegen::files::open(path).map_err(|cause| unreadable(&name, cause))?;
        let length = file.metadata().map_or(0, |metadata| metadata.len());
        self.read(&name, &mut file, length, &mut progress)
    }

    // Not generic, so that the readers are optimised with this crate and not with its callers.
    fn read(
        &self,
        name: &str,
        file: &mut dyn Source,
        length: u64,
        progress: &mut dyn FnMut(u64, u64),
    ) -> Result<Trace, TraceError> {
        let mut bytes = Vec::new();
        file.take(capture::HEAD_BYTES).read_to_end(&mut bytes).map_err(|cause| unreadable(name, cause))?;
        if bytes.starts_with(ZIP_SIGNATURE) {
            return self.read_session(name, file, progress);
        }
        if name.to_lowercase().ends_with(".logicdata") && bytes.contains(&0) {
            return Err(capture::saleae_session(name));
        }
        let mut rest = Counted { source: file, count: bytes.len() as u64, length, progress };
        let is_c = |bytes: &[u8]| source::recognises(&String::from_utf8_lossy(bytes).replace('\0', ""));
        let reads_c = self.takes_c && is_c(&bytes);
        let or_c = |error, bytes: &[u8]| {
            let cause = "this is C source, which only `inkgen decode` reads";
            if is_c(bytes) { TraceError::in_file(name, cause, Some(source::RECORD_IT)) } else { error }
        };
        if !reads_c && let Some(result) = capture::read(self, name, &bytes, &mut rest) {
            return result.map_err(|error| or_c(error, &bytes));
        }
        file.take(Trace::MAX_BYTES).read_to_end(&mut bytes).map_err(|cause| unreadable(name, cause))?;
        let text = files::decode_text(Path::new(name), &bytes, Trace::MAX_BYTES).map_err(TraceError::unreadable)?;
        bytes.truncate(capture::HEAD_BYTES as usize);
        bytes.shrink_to_fit();
        if reads_c {
            return source::parse(&text).map_err(|problem| problem.locate(name, &text));
        }
        Trace::parse(name, &text).map_err(|error| or_c(error, &bytes))
    }

    #[cfg(feature = "sigrok")]
    fn read_session(
        &self,
        name: &str,
        file: &mut dyn Source,
        progress: &mut dyn FnMut(u64, u64),
    ) -> Result<Trace, TraceError> {
        let help = "save it as a file first";
        file.rewind().map_err(|_| TraceError::in_file(name, "a `.sr` file cannot be read from a pipe", Some(help)))?;
        capture::session::read(self, name, file, progress)
    }

    #[cfg(not(feature = "sigrok"))]
    fn read_session(&self, name: &str, _: &mut dyn Source, _: &mut dyn FnMut(u64, u64)) -> Result<Trace, TraceError> {
        Err(TraceError::in_file(
            name,
            "this is a zip archive",
            Some("to read `.sr` files, turn on inkgen-sim's feature `sigrok`"),
        ))
    }
}

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

/// Reports how much of `source` was read.
struct Counted<'a> {
    source: &'a mut dyn Source,
    count: u64,
    length: u64,
    progress: &'a mut dyn FnMut(u64, u64),
}

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.count += count as u64;
        (self.progress)(self.count, self.length);
        Ok(count)
    }
}
