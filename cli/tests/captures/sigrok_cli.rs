//! Has the real sigrok-cli write every form at several rates.

use std::{fs, process::Command};

use crate::read;

const TRAFFIC: &str = "reset\ndelay 10\ncmd 12\nwait\ndelay 5\ncmd 3C 05\n";
const CHANNELS: &str = "0=CLK,1=MOSI,2=DC,3=CS,4=RST,5=BUSY";

/// [`TRAFFIC`] as a byte for each sample, with a bit for each of [`CHANNELS`].
fn samples(hertz: usize) -> Vec<u8> {
    const IDLE: u8 = 0b01_1000;
    const IN_RESET: u8 = 0b00_1000;
    const BUSY: u8 = 0b11_1000;
    let hold = |levels, millis: usize| vec![levels; hertz * millis / 1000];
    let word = |byte: u8, dc: u8| {
        let bit = |index: u8| [0, 1].map(|clock| 0b01_0000 | dc << 2 | (byte >> index & 1) << 1 | clock);
        (0..8).rev().flat_map(bit).chain([IDLE]).collect()
    };
    let reset = [vec![IDLE; 4], hold(IN_RESET, 1), hold(IDLE, 10)].concat();
    [reset, word(0x12, 0), hold(BUSY, 2), hold(IDLE, 5), word(0x3C, 0), word(0x05, 1)].concat()
}

#[test]
#[ignore = "needs sigrok-cli, which .ci/traffic.sh installs"]
fn every_form_reads_the_same_at_every_rate() {
    let folder = tempfile::tempdir().unwrap();
    let sigrok = |arguments: &[&str]| {
        let output = Command::new("sigrok-cli").args(arguments).current_dir(&folder).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        output.stdout
    };
    for hertz in [20_000, 600_000, 1_000_000, 1_500_000, 16_000_000, 24_000_000] {
        fs::write(folder.path().join("raw"), samples(hertz)).unwrap();
        let input = format!("binary:numchannels=6:samplerate={hertz}");
        sigrok(&["-i", "raw", "-I", &input, "-C", CHANNELS, "-o", "capture.sr"]);
        assert_eq!(read(fs::read(folder.path().join("capture.sr")).unwrap()), TRAFFIC, "{hertz} Hz");
        let mut forms = vec!["vcd".to_owned(), "csv:value=;:comment=#:time=true".to_owned()];
        for label in ["units", "channel", "off"] {
            let options = ["", ":trigger=true", ":time=true", ":time=true:dedup=true:trigger=true"];
            forms.extend(options.map(|options| format!("csv:label={label}{options}")));
        }
        for form in forms {
            assert_eq!(read(sigrok(&["-i", "capture.sr", "-O", &form])), TRAFFIC, "{form} at {hertz} Hz");
        }
    }
}
