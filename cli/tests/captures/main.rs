//! What sigrok and PulseView write. The samples were written by sigrok-cli 0.7.2.

mod sigrok_cli;

use std::{fs, path::Path};

use inkgen_sim::{
    Trace,
    trace::{Reader, Signal},
};

const WHOLE: &str = "cmd 12\ndelay 10\ncmd 3C 05\n";

fn reader() -> Reader<'static> {
    Reader::new(inkgen_codegen::builtin().unwrap().controller("ssd1681").unwrap())
}

fn sample(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/captures/samples").join(name)).unwrap()
}

fn text(name: &str) -> String {
    String::from_utf8(sample(name)).unwrap()
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> String {
    let trace = reader().parse_bytes("capture", bytes.as_ref()).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(trace.notes(), [""; 0]);
    trace.to_string()
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let error = reader().parse_bytes("capture", bytes.as_ref()).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn each_form_gives_the_traffic_that_was_captured() {
    for name in ["sigrok.sr", "sigrok.vcd", "sigrok-time-misread.csv"] {
        assert_eq!(read(sample(name)), WHOLE, "{name}");
    }
    for name in ["sigrok-default.csv", "sigrok-default-time.csv"] {
        assert_eq!(read(sample(name)), "cmd 3C 05\n", "{name}");
    }
}

#[test]
fn text_may_be_saved_as_windows_does() {
    for name in ["sigrok.vcd", "sigrok-time-misread.csv"] {
        let saved = format!("\u{FEFF}{}", text(name).trim_end().replace('\n', "\r\n"));
        assert_eq!(read(&saved), WHOLE);
        assert_eq!(read(Vec::from_iter(saved.encode_utf16().flat_map(u16::to_le_bytes))), WHOLE);
        assert_eq!(read(text(name).replace('\n', "\r")), WHOLE);
    }
}

#[test]
fn a_title_may_follow_the_comments() {
    assert_eq!(read(text("sigrok-time-misread.csv").replace("Time,", "Bench 2,,,\n,,,\nTime,")), WHOLE);
}

#[test]
fn the_unit_of_time_follows_from_the_rate_and_the_version() {
    let at = |rate: &str, version| text("sigrok-time-misread.csv").replace("1 MHz", rate).replace("0.5.2", version);
    // 10,020 units pass. Version 0.5 counts a whole microsecond for each sample at 600 kHz.
    assert_eq!(read(at("600 kHz", "0.5.2")), WHOLE.replace("10", "16"));
    assert_eq!(read(at("600 kHz", "0.6.0-git")), WHOLE);
    assert!(read(at("1 kHz", "0.6.0-git")).contains("delay 10020\n"));
}

#[test]
fn a_unit_that_cannot_be_known_is_an_error() {
    let (csv, vcd) = (text("sigrok-time-misread.csv"), text("sigrok.vcd"));
    let bare = &csv[csv.find("Time,").unwrap()..];
    assert_refused(bare, "the unit of these times cannot be known");
    assert_refused(csv.replace("; Samplerate: 1 MHz\n", ""), "does not give its sample rate");
    assert_refused(csv.replace("1 MHz", "fast"), "`fast` is not a sample rate");
    assert_refused(text("sigrok-default.csv").replace("; Samplerate: 1 MHz\n", ""), "does not give its sample rate");
    assert_refused(vcd.replace("$timescale 1 us $end", ""), "no `$timescale`");
    let told = reader().sample_rate("1M".parse().unwrap()).parse("capture", bare);
    assert_eq!(told.unwrap().to_string(), WHOLE);
}

#[test]
fn a_column_of_sample_numbers_gives_the_pauses_or_an_error() {
    for heading in ["Sample", "Sample #", "sample_number"] {
        let csv = format!("{heading},MOSI,DC\n0,0x12,0\n10020,0x3C,0\n10030,0x05,1\n");
        assert_refused(&csv, "does not give its sample rate");
        assert_eq!(reader().sample_rate("1M".parse().unwrap()).parse("capture", &csv).unwrap().to_string(), WHOLE);
    }
}

#[test]
fn logic_1_s_table_of_results_is_read() {
    let table = |words: [&str; 3]| {
        let rows =
            ["0.1", "0.11002", "0.11004"].iter().zip(words).map(|(time, word)| format!("{time},SPI,MOSI: {word}\n"));
        format!("Time [s], Analyzer Name, Decoded Protocol Result\n{}", rows.collect::<String>())
    };
    assert_eq!(read(table(["0x12;  MISO: 0x00", "0x3C;  MISO: 0x00", "0x05;  MISO: 0xFF"])), WHOLE);
    let nine_bits = table(["0x012", "0x03C", "0x105"]);
    assert_eq!(reader().wires(inkgen_sim::Wires::Three).parse("capture", &nine_bits).unwrap().to_string(), WHOLE);
    assert_refused(nine_bits, "pass `--three-wire`");
}

#[test]
fn saleae_s_sessions_are_named_with_the_export_to_use() {
    assert_refused(sample("saleae-session.sal"), "Saleae Logic, whose own format cannot be read\n  = help: open it");
    assert!(reader().parse_bytes("a.logicdata", b"\x7F\x01\0").unwrap_err().to_string().contains("Saleae"));
}

#[test]
fn a_vcd_s_channels_are_listed_and_can_be_chosen() {
    let vcd = text("sigrok.vcd").replace("CLK", "Channel 0");
    assert_refused(&vcd, "no column for the signal `clock`; its channels are `Channel_0`, `MOSI`");
    assert_eq!(reader().column(Signal::Clock, "Channel 0").parse("capture", &vcd).unwrap().to_string(), WHOLE);
}

#[test]
fn mistakes_are_named_with_their_place() {
    assert_refused(sample("sigrok-spi-decoder.txt"), "has no D/C line");
    assert_refused("13-29 SPI: MOSI data: 12\n", "has no D/C line");
    assert_refused(text("sigrok.vcd").replace("#19 ", "#9 "), "capture: line 25: time runs backwards");
    assert_refused(text("sigrok.vcd").replace("#19 1", "#19 7"), "capture: line 25: this is not valid VCD");
    assert_refused(text("sigrok-default.csv") + "0,2,0,0,1,0\n", "`2` is not a level\n  --> capture:66:3");
    let session = sample("sigrok.sr");
    assert_refused(&session[..session.len() - 30], "cannot read it");
}

#[test]
fn endless_lines_and_comments_are_refused() {
    assert_refused(text("sigrok-default.csv") + &"0".repeat(2 << 20), "longer than the limit");
    assert_refused(text("sigrok.vcd") + "$comment " + &"more\n".repeat(300_000), "longer than 1 MiB");
}

#[test]
fn a_session_is_held_to_its_stated_size() {
    let mut session = sample("sigrok.sr");
    let stated = 10_080_u32.to_le_bytes();
    let in_directory = session.windows(4).rposition(|bytes| bytes == stated).unwrap();
    session[in_directory + 1] = 0;
    assert!(reader().parse_bytes("capture", &session).is_err());
}

#[test]
fn a_trace_may_quote_a_capture_s_comments() {
    let trace = format!("# CSV generated by libsigrok 0.5.2\n# Channels (3/8): CLK, MOSI, DC\n{WHOLE}");
    assert_eq!(reader().parse("a", &trace).unwrap(), Trace::parse("a", WHOLE).unwrap());
}

#[test]
fn no_changed_byte_panics_a_reader() {
    let mut refused = 0;
    for name in ["sigrok.sr", "sigrok.vcd", "sigrok-time-misread.csv", "sigrok-default.csv"] {
        let whole = sample(name);
        for (index, byte) in
            (0..whole.len().min(500)).flat_map(|index| [0, b'\n', b'"', b'9', 0xFF].map(|byte| (index, byte)))
        {
            let mut changed = whole.clone();
            changed[index] = byte;
            refused += usize::from(reader().parse_bytes("capture", &changed).is_err());
        }
    }
    assert!(refused > 1000, "{refused}");
}
