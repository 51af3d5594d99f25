//! The text form of a trace.

use inkgen_sim::Trace;

const CLEAN: &str = "reset\ndelay 10\ncmd 01 C7 00 0A\ncmd 32 xx 01\nread 2F 01\nwait\n";

fn error(text: &str) -> String {
    Trace::parse("a.trace", text).unwrap_err().to_string()
}

#[test]
fn spellings_give_the_same_trace() {
    for text in [
        CLEAN.to_owned(),
        CLEAN.to_uppercase(),
        CLEAN.to_lowercase().replace('\n', "\r"),
        format!("\u{FEFF}# title\r\n\r\n{}", CLEAN.replace('\n', "\t# note\r\n")),
        "Reset\n delay 10.0 ms\ncmd 0x01, 0XC7,0x00,\u{A0}0xa,\ncmd 32h 0xXX 1\nread,2F,01\nwait".to_owned(),
    ] {
        assert_eq!(Trace::parse("a", &text).unwrap().to_string(), CLEAN, "{text}");
    }
    assert_eq!(Trace::parse("a", "delay 0.2ms").unwrap().to_string(), "delay 1\n");
}

#[test]
fn an_error_shows_the_place_and_the_cause() {
    assert_eq!(
        error("# 25 °C\r\ncmd 1A 1G 00\r\n"),
        "error: `1G` is not a byte
 --> a.trace:2:8
  |
2 | cmd 1A 1G 00
  |        ^^
  |
  = help: write it in hex, as `1A`, `0x1A` or `1Ah`, or as `xx` if it is unknown"
    );
    for (text, cause, position) in [
        ("wait\nsend 01", "unknown event `send`", (2, 1)),
        ("cmd", "`cmd` needs an opcode", (1, 1)),
        ("cmd xx", "an opcode cannot be unknown", (1, 5)),
        ("cmd 01 C700", "`C700` is more than one byte", (1, 8)),
        ("cmd 01 +1", "`+1` is not a byte", (1, 8)),
        ("delay", "`delay` needs a length", (1, 1)),
        ("delay 1,5", "unexpected `5` after the length of a delay", (1, 9)),
        ("delay 2 s", "unexpected `s` after the length of a delay", (1, 9)),
        ("delay -1", "`-1` is not a number of milliseconds", (1, 7)),
        ("delay 86400001", "a delay may last a day at most", (1, 7)),
        ("reset 10", "unexpected `10` after `reset`", (1, 7)),
        ("# nothing\n", "the trace holds no events", (1, 1)),
    ] {
        let error = Trace::parse("a", text).unwrap_err();
        assert_eq!(error.to_string().lines().next().unwrap(), format!("error: {cause}"));
        assert_eq!(error.position(), Some(position), "{text}");
    }
}

#[test]
fn an_error_in_a_frame_shows_only_its_surroundings() {
    let frame = "FF ".repeat(48_000);
    let message = error(&format!("cmd 13 {frame}\u{1B}[0m {frame}"));
    assert!(message.contains("a.trace:1:144008") && message.len() < 400 && !message.contains('\u{1B}'), "{message}");
}

#[test]
fn too_many_events_are_refused() {
    let message = error(&"wait\n".repeat(Trace::MAX_EVENTS + 1));
    assert!(message.starts_with("error: the trace has more than 1000000 events\n"), "{message}");
}

#[test]
fn damaged_text_is_read_or_refused_at_a_place_inside_it() {
    let reader = inkgen_sim::trace::Reader::new(&crate::panel("gdey075t7").controller);
    let samples = [CLEAN.to_owned(), crate::captures::TABLE.to_owned(), crate::captures::levels(&[0x082, 0x126])];
    let letters: Vec<char> = "0123456789xXhb.,;#\"\t\r\n -°e".chars().collect();
    let mut random = fastrand::Rng::with_seed(2);
    for sample in samples.iter().cycle().take(6000) {
        let mut text: Vec<char> = sample.chars().collect();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..text.len() - 3);
            text.splice(at..at + random.usize(..3), [letters[random.usize(..letters.len())]]);
        }
        let text = String::from_iter(text);
        match reader.parse("a", &text) {
            Ok(trace) => assert!(Trace::parse("a", &trace.to_string()).is_ok(), "{text}"),
            Err(error) => assert!(error.position().unwrap().0 <= text.split(['\r', '\n']).count(), "{text}"),
        }
    }
}
