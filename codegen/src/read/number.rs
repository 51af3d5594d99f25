//! Numbers and units as datasheets spell them, kept exact.

use super::Text;
use crate::{model::Unit, report::Mistake};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dimension {
    Plain,
    Voltage,
    Temperature,
    Time,
    Frequency,
    Length,
    Pixels,
    Frames,
}

impl Dimension {
    fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Plain => ("a plain number", ""),
            Self::Voltage => ("a voltage", "V"),
            Self::Temperature => ("a temperature", "°C"),
            Self::Time => ("a time", "ms"),
            Self::Frequency => ("a frequency", "Hz"),
            Self::Length => ("a length", "mm"),
            Self::Pixels => ("a number of pixels", "px"),
            Self::Frames => ("a number of frames", "frames"),
        }
    }
}

/// A unit, as a multiple of its dimension's smallest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Measure {
    pub dimension: Dimension,
    size: i128,
}

impl Measure {
    pub const PLAIN: Self = Self { dimension: Dimension::Plain, size: 1 };
    pub const NANOMETRES: Self = Self { dimension: Dimension::Length, size: 1 };

    pub fn parse(text: &Text) -> Result<Self, Mistake> {
        use Dimension::{Frames, Frequency, Length, Pixels, Temperature, Time, Voltage};
        let spelled = text.to_lowercase().replace(['µ', 'μ'], "u").replace(['°', 'º', ' '], "");
        let (dimension, size) = match spelled.as_str() {
            "mv" => (Voltage, 1),
            "v" => (Voltage, 1_000),
            "c" | "℃" | "degc" => (Temperature, 16),
            "ns" => (Time, 1),
            "us" => (Time, 1_000),
            "ms" => (Time, 1_000_000),
            "s" | "sec" => (Time, 1_000_000_000),
            "min" => (Time, 60_000_000_000),
            "hz" => (Frequency, 1),
            "khz" => (Frequency, 1_000),
            "mhz" => (Frequency, 1_000_000),
            "nm" => (Length, 1),
            "um" => (Length, 1_000),
            "mm" => (Length, 1_000_000),
            "px" | "pixel" | "pixels" => (Pixels, 1),
            "frame" | "frames" => (Frames, 1),
            _ => {
                let help = "units are V, mV, °C, s, ms, us, ns, Hz, kHz, MHz, mm, um, px and frames";
                return Err(text.span.error(format!("unknown unit `{text}`")).help(help));
            }
        };
        Ok(Self { dimension, size })
    }

    /// The integer unit that a field declared in this one is kept in.
    pub fn stored_as(self) -> Option<Unit> {
        let fits =
            |unit: &&Unit| Self::from(**unit).dimension == self.dimension && Self::from(**unit).size <= self.size;
        Unit::ALL.iter().find(fits).copied()
    }
}

impl From<Unit> for Measure {
    fn from(unit: Unit) -> Self {
        let (dimension, size) = match unit {
            Unit::Count => (Dimension::Plain, 1),
            Unit::Millivolts => (Dimension::Voltage, 1),
            Unit::SixteenthsCelsius => (Dimension::Temperature, 1),
            Unit::Milliseconds => (Dimension::Time, 1_000_000),
            Unit::Microseconds => (Dimension::Time, 1_000),
            Unit::Nanoseconds => (Dimension::Time, 1),
            Unit::Hertz => (Dimension::Frequency, 1),
            Unit::Pixels => (Dimension::Pixels, 1),
            Unit::Frames => (Dimension::Frames, 1),
        };
        Self { dimension, size }
    }
}

/// `digits / divisor`, with the unit that was written after it.
#[derive(Clone, Debug)]
pub(crate) struct Quantity {
    pub text: Text,
    digits: i128,
    divisor: i128,
    pub measure: Option<Measure>,
}

/// A quantity in some integer unit, rounded down.
pub(crate) struct Rounded {
    pub floor: i64,
    pub is_exact: bool,
}

impl Quantity {
    pub fn parse(text: &Text) -> Result<Self, Mistake> {
        // Most numbers are a plain code, and a waveform has hundreds of them.
        if let Some(code) = plain_code(text) {
            return Ok(Self { text: text.clone(), digits: code.into(), divisor: 1, measure: None });
        }
        let trimmed = text.trim();
        let (sign, body) = match trimmed.strip_prefix(['-', '−', '–']) {
            Some(body) => (-1, body.trim_start()),
            None => (1, trimmed.strip_prefix('+').unwrap_or(trimmed)),
        };
        let (digits, divisor, rest) = match prefixed(body) {
            Some((digits, radix, rest)) => (integer(&digits, radix, text)?, 1, rest),
            None => decimal(body, text)?,
        };
        let measure = if rest.trim().is_empty() { None } else { Some(Measure::parse(&text.part(rest))) };
        let measure = measure.transpose().map_err(|unknown| bare_hex(body, text).unwrap_or(unknown))?;
        Ok(Self { text: text.clone(), digits: sign * digits, divisor, measure })
    }

    /// Gives a bare number this unit.
    pub fn or(mut self, measure: Option<Measure>) -> Self {
        self.measure = self.measure.or(measure);
        self
    }

    pub fn rounded(&self, target: impl Into<Measure>) -> Result<Rounded, Mistake> {
        let (target, text) = (target.into(), &self.text);
        let (wanted, usual) = target.dimension.describe();
        let measure = match self.measure {
            Some(measure) if measure.dimension == target.dimension => measure,
            Some(other) => {
                let cause = format!("expected {wanted}, but `{text}` is {}", other.dimension.describe().0);
                return Err(text.span.error(cause));
            }
            None if matches!(target.dimension, Dimension::Plain | Dimension::Pixels | Dimension::Frames) => target,
            None => {
                // Hex is a byte from a vendor's driver, which would be far off as a value.
                let help = if text.to_ascii_lowercase().starts_with("0x") {
                    format!("give the value in {usual}, or write `code {text}` if this is a field's code")
                } else {
                    format!("write it with its unit, such as `{text} {usual}`")
                };
                return Err(text.span.error(format!("expected {wanted}, but `{text}` has no unit")).help(help));
            }
        };
        let (top, bottom) = (self.digits * measure.size, self.divisor * target.size);
        let floor = top.div_euclid(bottom).clamp(-(1 << 62), 1 << 62) as i64;
        Ok(Rounded { floor, is_exact: top % bottom == 0 })
    }

    pub fn exact(&self, target: impl Into<Measure>) -> Result<i32, Mistake> {
        let (target, text) = (target.into(), &self.text);
        let Rounded { floor, is_exact } = self.rounded(target)?;
        if !is_exact {
            if target == Measure::PLAIN {
                return Err(text.span.error(format!("`{text}` is not a whole number")));
            }
            let step = target.stored_as().map_or("1 nm".to_owned(), |unit| unit.format(1));
            return Err(text.span.error(format!("`{text}` is not a whole multiple of {step}")));
        }
        i32::try_from(floor).map_err(|_| too_large(text))
    }
}

/// `26` or `0x1A`, with no sign, leading zero or unit.
fn plain_code(text: &str) -> Option<u32> {
    match text.as_bytes() {
        [b'0'] | [b'1'..=b'9', ..] => text.parse().ok(),
        [b'0', b'x', first, ..] if first.is_ascii_hexdigit() => u32::from_str_radix(&text[2..], 16).ok(),
        _ => None,
    }
}

/// The digits and radix of `0x1A`, `1Ah`, `0b0101` or `0101b`, and what follows.
fn prefixed(body: &str) -> Option<(String, u32, &str)> {
    let (word, rest) = body.split_at(body.find(char::is_whitespace).unwrap_or(body.len()));
    // These are far more likely hex without its mark than one binary digit.
    if matches!(word, "0B" | "1B") {
        return None;
    }
    let word = word.to_ascii_lowercase().replace('_', "");
    let forms = [
        (word.strip_prefix("0x"), 16),
        (word.strip_suffix('h'), 16),
        (word.strip_prefix("0b"), 2),
        (word.strip_suffix('b'), 2),
    ];
    forms.into_iter().find_map(|(digits, radix)| {
        let digits = digits.filter(|digits| !digits.is_empty() && digits.chars().all(|c| c.is_digit(radix)))?;
        Some((digits.to_owned(), radix, rest))
    })
}

fn decimal<'a>(body: &'a str, text: &Text) -> Result<(i128, i128, &'a str), Mistake> {
    let (number, rest) = body.split_at(body.find(|c| !matches!(c, '0'..='9' | '_' | '.' | ',')).unwrap_or(body.len()));
    let number = number.replace('_', "");
    let (whole, fraction) = number.split_once('.').unwrap_or((&number, ""));
    if !number.contains(|c: char| c.is_ascii_digit()) || fraction.contains('.') || rest.starts_with(['x', 'X']) {
        return Err(bare_hex(body, text).unwrap_or_else(|| text.span.error(format!("`{text}` is not a number"))));
    }
    if number.contains(',') {
        return Err(decimal_comma(text));
    }
    if whole.len() > 1 && whole.starts_with('0') {
        let plain = integer(whole, 10, text)?;
        let binary =
            if whole.chars().all(|c| c.is_digit(2)) { format!("`0b{whole}` for binary, ") } else { String::new() };
        let help = format!("write {binary}`0x{whole}` for hex or `{plain}` for decimal");
        let ambiguous = text.span.error(format!("`{text}` is ambiguous because of its leading zero")).help(help);
        return Err(bare_hex(body, text).unwrap_or(ambiguous));
    }
    let fraction = fraction.trim_end_matches('0');
    if fraction.len() > 12 {
        return Err(text.span.error(format!("`{text}` has more than 12 decimals")));
    }
    Ok((integer(&format!("0{whole}{fraction}"), 10, text)?, 10i128.pow(fraction.len() as u32), rest))
}

fn integer(digits: &str, radix: u32, text: &Text) -> Result<i128, Mistake> {
    u64::from_str_radix(digits, radix).map(i128::from).map_err(|_| too_large(text))
}

fn too_large(text: &Text) -> Mistake {
    text.span.error(format!("`{text}` is too large"))
}

fn bare_hex(body: &str, text: &Text) -> Option<Mistake> {
    (body.chars().all(|c| c.is_ascii_hexdigit()) && body.contains(|c: char| c.is_ascii_alphabetic()))
        .then(|| text.span.error(format!("`{text}` is not a number")).help(format!("for hex, write `0x{body}`")))
}

pub(super) fn decimal_comma(text: &Text) -> Mistake {
    let mut help = format!("write `{}`", text.replace(',', "."));
    if text.split(',').skip(1).all(|group| group.chars().take_while(char::is_ascii_digit).count() == 3) {
        help += &format!(", or `{}` if it separates thousands", text.replace(',', ""));
    }
    text.span.error(format!("`{text}` is ambiguous because of its comma")).help(help)
}

/// A whole number with no sign or unit: a code, a count or an opcode.
pub(crate) fn unsigned(text: &Text) -> Result<u32, Mistake> {
    // `2C` would pass for two degrees.
    let quantity = Quantity::parse(text)?;
    if let Some(mistake) = quantity.measure.and_then(|_| bare_hex(text, text)) {
        return Err(mistake);
    }
    u32::try_from(quantity.exact(Measure::PLAIN)?)
        .map_err(|_| text.span.error(format!("`{text}` must not be negative")))
}

pub(crate) fn byte(text: &Text) -> Result<u8, Mistake> {
    u8::try_from(unsigned(text)?).map_err(|_| text.span.error(format!("`{text}` does not fit in a byte")))
}

/// The ends of `a..b`, which includes both, or twice the same for a lone number. One unit can serve both.
pub(crate) fn range(text: &Text) -> Result<(Quantity, Quantity), Mistake> {
    let (first, last) = text.halves("..=").or_else(|| text.halves("..")).unwrap_or((text.clone(), text.clone()));
    let last = Quantity::parse(&last)?;
    Ok((Quantity::parse(&first)?.or(last.measure), last))
}

/// Bytes as a trace spells them: `80 48 0x40`.
pub(crate) fn hex_bytes(text: &Text) -> Result<Vec<u8>, Mistake> {
    let words = text.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty());
    let parse = |word: &str| {
        let digits =
            word.strip_prefix("0x").or(word.strip_prefix("0X")).or(word.strip_suffix(['h', 'H'])).unwrap_or(word);
        let span = text.part(word).span;
        u8::from_str_radix(digits, 16)
            .ok()
            .filter(|_| digits.len() <= 2 && !digits.starts_with('+'))
            .ok_or_else(|| span.error(format!("`{word}` is not a byte in hex")))
    };
    words.map(parse).collect()
}

/// In bytes pasted from C, a number with no `0x` was decimal.
pub(crate) fn mixed_radix(text: &Text) -> Option<Mistake> {
    let mut words = text.split(|c: char| c.is_whitespace() || c == ',');
    let bare =
        words.find(|word| word.len() > 1 && !word.starts_with('0') && word.chars().all(|c| c.is_ascii_digit()))?;
    let doubt = text.part(bare).span.error(format!("`{bare}` is read as hex, though other bytes here are marked `0x`"));
    text.to_lowercase()
        .contains("0x")
        .then(|| doubt.help(format!("write `0x{bare}`, or turn it into hex if it is decimal")))
}
