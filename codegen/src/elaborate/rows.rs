//! Every row is one byte.

use crate::{
    read::{Content, Node, Text, number},
    report::Mistake,
};

const MAX_FIELD_BITS: u32 = 24;

pub(super) enum Row {
    /// D7 first; the widths add up to 8.
    Byte(Vec<Token>),
    /// `name[*]`
    Array(Text),
}

pub(super) enum Token {
    Fixed(bool),
    Unused,
    Field { name: Text, low: u32, width: u32 },
}

impl Token {
    pub fn width(&self) -> u32 {
        match self {
            Self::Field { width, .. } => *width,
            _ => 1,
        }
    }
}

pub(super) fn parse(node: &Node) -> Result<Row, Mistake> {
    let text = match &node.content {
        // A row that starts with a dash reads as a nested list.
        Content::List(_) => return Err(dash(node.span.error("`-` starts a YAML list, so it cannot stand for a bit"))),
        _ => node.expect_text("a row of 8 bits, such as `0 x level[5:0]`")?,
    };
    let words: Vec<Text> = text.words().collect();
    if let [word] = words.as_slice() {
        if let Some(name) = word.strip_suffix("[*]") {
            return Ok(Row::Array(word.part(name)));
        }
        let is_marked = ["0x", "0X", "0b"].iter().any(|mark| word.starts_with(mark)) || word.ends_with(['h', 'H', 'b']);
        if is_marked && let Ok(byte) = number::byte(word) {
            return Ok(Row::Byte((0..8).rev().map(|bit| Token::Fixed(byte >> bit & 1 == 1)).collect()));
        }
    }
    let tokens = words.iter().map(token).collect::<Result<Vec<_>, _>>()?;
    match tokens.iter().map(Token::width).sum() {
        8 => Ok(Row::Byte(tokens)),
        width => {
            let cause = format!("this row is {width} {} wide, not 8", if width == 1 { "bit" } else { "bits" });
            Err(text
                .span
                .error(cause)
                .help("draw D7 to D0: `0` or `1` if fixed, `x` if unused, `name[3:0]` for a field"))
        }
    }
}

fn dash(mistake: Mistake) -> Mistake {
    mistake.help("write `x` for an unused bit")
}

fn token(word: &Text) -> Result<Token, Mistake> {
    let Some((name, range)) = word.halves("[") else {
        return match &**word {
            "0" | "1" => Ok(Token::Fixed(&**word == "1")),
            "x" | "X" => Ok(Token::Unused),
            "-" | "–" | "−" => Err(dash(word.span.error("`-` cannot stand for a bit"))),
            _ if word.chars().all(|c| c.is_ascii_digit()) => Err(word
                .span
                .error(format!("`{word}` is not a bit"))
                .help("put spaces between bits, or write a whole byte as `0xA5`")),
            _ => Ok(Token::Field { name: word.clone(), low: 0, width: 1 }),
        };
    };
    if &*range == "*]" {
        return Err(word.span.error("an array needs a row of its own"));
    }
    let bits = range.strip_suffix(']').map(|range| range.split_once(':').unwrap_or((range, range)));
    let Some((Ok(high), Ok(low))) = bits.map(|(high, low)| (high.parse::<u32>(), low.parse::<u32>())) else {
        return Err(word
            .span
            .error(format!("`{word}` is not a run of bits"))
            .help(format!("write `{name}[3]` or `{name}[7:4]`, with no spaces")));
    };
    if high < low {
        return Err(word.span.error("the higher bit comes first").help(format!("write `{name}[{low}:{high}]`")));
    }
    if high >= MAX_FIELD_BITS {
        let help = format!("draw a longer one as an array of bytes: `{name}[*]` with a `count`");
        return Err(word.span.error(format!("a field has at most {MAX_FIELD_BITS} bits")).help(help));
    }
    Ok(Token::Field { name: Text { span: word.span, value: name.value }, low, width: high - low + 1 })
}
