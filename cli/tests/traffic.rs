//! `inkgen replay` and `inkgen decode`, run as a user would.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use inkgen_codegen::model::{CommandKind, Panel, Step};
use inkgen_sim::{Trace, trace::Event};
use tempfile::TempDir;

/// One black pixel at the top left of an SSD1681.
const DOT: &str = "reset\ncmd 18 80\ncmd 47 F7\nwait\ncmd 24 7F\ncmd 22 F7\ncmd 20\nwait\ncmd 10 01\n";
const MONO: &str = "hink-e0154a45";

/// The exit status, standard output and standard error of a run in `folder`.
fn inkgen(folder: &Path, arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_inkgen")).current_dir(folder).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn folder_with(trace: impl AsRef<[u8]>) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("my trace"), trace).unwrap();
    folder
}

fn replay(folder: &TempDir, extra: &[&str]) -> (i32, String, String) {
    inkgen(folder.path(), &[&["replay", "--panel", MONO, "my trace", "--out", "out.png"], extra].concat())
}

fn black_pixels(folder: &TempDir) -> Vec<(u32, u32)> {
    let image = image::open(folder.path().join("out.png")).unwrap().into_rgb8();
    image.enumerate_pixels().filter(|pixel| pixel.2.0 == [0; 3]).map(|(x, y, _)| (x, y)).collect()
}

#[test]
fn replay_reads_utf_16_and_saves_the_glass() {
    let text = format!("\u{FEFF}# 25 °C\n{DOT}").replace('\n', "\r\n");
    let folder = folder_with(Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
    let summary = "out.png: 1 refresh; the border is white; the chip ends asleep with high voltage off\n";
    assert_eq!(replay(&folder, &["--strict"]), (0, summary.into(), String::new()));
    assert_eq!(black_pixels(&folder), [(0, 0)]);
}

#[test]
fn replay_reports_misuse_at_its_line_and_fails_only_if_strict() {
    let folder = folder_with(format!("{DOT}cmd 12\n"));
    let report =
        "my trace:10: misuse: 0x12 `software_reset` is ignored in deep sleep, which only a hardware reset ends\n";
    let failure = format!("{report}error: my trace: found 1 kind of misuse\n");
    assert_eq!(replay(&folder, &["--strict"]), (1, String::new(), failure));
    assert!(!folder.path().join("out.png").exists());
    let (status, _, errors) = replay(&folder, &[]);
    assert_eq!((status, errors.as_str(), black_pixels(&folder)), (0, report, vec![(0, 0)]));
}

#[test]
fn replay_says_when_it_assumes_a_preset_or_shows_noise() {
    let folder = folder_with(DOT.replace("cmd 18 80\n", ""));
    assert!(replay(&folder, &[]).2.contains("warning: the picture assumes"));
    assert_eq!(black_pixels(&folder), [(0, 0)]);
    assert!(replay(&folder_with(DOT.replace("cmd 47 F7\n", "")), &[]).2.contains("RAM that was never written"));
}

#[test]
fn a_bad_trace_leaves_the_old_picture() {
    let folder = folder_with("cmd 24 GG\n");
    fs::write(folder.path().join("out.png"), "old").unwrap();
    let (status, _, errors) = replay(&folder, &[]);
    assert!(status == 1 && errors.starts_with("error: `GG` is not a byte\n --> my trace:1:8\n"), "{errors}");
    assert_eq!(fs::read(folder.path().join("out.png")).unwrap(), b"old");
}

#[test]
fn replay_does_not_overwrite_its_trace() {
    let folder = folder_with(DOT);
    assert_eq!(inkgen(folder.path(), &["replay", "--panel", MONO, "my trace", "--out", "./my trace"]).0, 1);
    assert_eq!(fs::read_to_string(folder.path().join("my trace")).unwrap(), DOT);
}

#[test]
fn decode_reads_a_capture_by_named_columns() {
    let folder = folder_with("Time [s],A,B\n0,0x55,1\n0,0x82,0\n0,0x26,1\n");
    let decode = |column| {
        let arguments =
            ["decode", "--panel", "GDEY075T7", "my trace", "--yaml", "--column", "data=A", "--column", column];
        inkgen(folder.path(), &arguments)
    };
    let warning = "warning: my trace: line 2: a data byte with no command before it was left out (1 time)\n";
    assert_eq!(decode("dc=B"), (0, "- vcom: -2.00 V\n".into(), warning.into()));
    assert_eq!((decode("dc=C").0, decode("miso=B").0), (1, 2));
}

/// Recordings of other drivers, each beside its picture, in the folder that `INKGEN_RECORDINGS` names. A name starts
/// with the chip and the colours.
fn recordings() -> Vec<(PathBuf, &'static Panel)> {
    let folder = std::env::var_os("INKGEN_RECORDINGS").expect("INKGEN_RECORDINGS must name a folder");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let panels_of = |path: PathBuf| {
        let name = path.file_name().unwrap().to_str().unwrap();
        let panels: &[&str] = match name.split('-').take(2).collect::<Vec<_>>()[..] {
            ["ssd1681", "bw"] => &[MONO],
            ["ssd1681", "bwr"] => &["tse0154a44"],
            ["uc8151", "bw"] => &["htew0154t8"],
            ["uc8179", "bw"] => &["hink-e075a41", "gdey075t7"],
            _ => panic!("no panel is chosen for {name}"),
        };
        panels.iter().map(move |panel| (path.clone(), inkgen_codegen::builtin().unwrap().panel(panel).unwrap()))
    };
    let traces = paths.filter(|path| path.extension().is_some_and(|extension| extension == "trace"));
    let recordings: Vec<_> = traces.flat_map(panels_of).collect();
    assert!(!recordings.is_empty());
    recordings
}

#[test]
#[ignore = "needs recordings that are not in the repository"]
fn recordings_replay_to_their_pictures_without_misuse() {
    let folder = TempDir::new().unwrap();
    for (path, panel) in recordings() {
        let arguments = ["replay", "--strict", "--panel", &panel.name, path.to_str().unwrap(), "--out", "out.png"];
        let (status, _, errors) = inkgen(folder.path(), &arguments);
        assert_eq!(status, 0, "{errors}");
        let [shown, given] =
            [folder.path().join("out.png"), path.with_extension("png")].map(|png| image::open(png).unwrap());
        assert!(shown == given, "{} on {}", path.display(), panel.name);
    }
}

#[test]
#[ignore = "needs recordings that are not in the repository"]
fn recordings_decode_to_steps_that_encode_back() {
    let mut recordings = recordings();
    recordings.dedup_by(|a, b| a.0 == b.0);
    for (path, panel) in recordings {
        let (_, yaml, _) =
            inkgen(Path::new("."), &["decode", "--yaml", "--panel", &panel.name, path.to_str().unwrap()]);
        let mut steps = inkgen_codegen::read_steps(panel, &yaml).unwrap().into_iter();
        let mut in_waveform = false;
        for event in Trace::load(&path).unwrap().events() {
            let is_withheld = matches!(event, Event::Command { data, .. } if data.known().is_none());
            if std::mem::replace(&mut in_waveform, is_withheld) && is_withheld {
                continue;
            }
            let step = steps.next().unwrap();
            let agrees = match (event, &step) {
                (Event::Reset, Step::Reset) | (Event::Wait, Step::Wait { .. }) => true,
                (Event::Delay(sent), Step::Delay(encoded)) => sent == encoded,
                (Event::Command { opcode, .. }, Step::Pixels { opcode: encoded, bits, .. }) => {
                    opcode == encoded
                        && panel.controller.command(*opcode).unwrap().kind == CommandKind::Pixels { bits: *bits }
                }
                (
                    Event::Command { opcode, data },
                    Step::Command { opcode: encoded, data: bytes, .. } | Step::Raw { opcode: encoded, data: bytes, .. },
                ) => opcode == encoded && data.known() == Some(bytes),
                (_, step) => is_withheld && *step == Step::Waveform,
            };
            assert!(agrees, "{}: {event:?} became {step:?}", path.display());
        }
        assert_eq!(steps.next(), None);
    }
}
