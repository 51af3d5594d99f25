//! Recognises sigrok's other output, so that the message can say what to export in its place.

use crate::trace::error::Problem;

pub(super) fn recognise(text: &str) -> Option<Problem<'_>> {
    let line = text.lines().find(|line| !line.trim().is_empty() && !line.starts_with("META "))?;
    if is_spi_annotation(line) {
        let cause = "this is the text of sigrok's SPI decoder, which has no D/C line to tell commands from data";
        let help = "give the capture itself, with D/C as a channel: the `.sr` file, or its export as VCD or CSV";
        return Some(Problem::new(line, cause).help(help));
    }
    let is_other_format =
        line.starts_with("libsigrok ") || line.starts_with(";Rate:") || line.starts_with("{ \"signal\"");
    is_other_format.then(|| {
        Problem::new(line, "this output format of sigrok cannot be read")
            .help("save the capture as a `.sr` file, or export it as VCD or CSV")
    })
}

/// Such as sigrok-cli's `spi-1: 3C` and PulseView's `13-29 SPI: MOSI data: 3C`.
fn is_spi_annotation(line: &str) -> bool {
    let line = line.trim_start_matches(|letter: char| letter.is_ascii_digit() || "- \"".contains(letter));
    line.split_once(':').is_some_and(|(decoder, _)| {
        decoder.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '-').eq_ignore_ascii_case("spi")
    })
}
