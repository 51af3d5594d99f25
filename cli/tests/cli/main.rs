//! The command line, as a user runs it.

mod boards;
mod convert;
mod images;
mod manual;
mod names;
mod notices;
mod outputs;
mod show;
mod specs;
mod vendor_c;

use std::{
    path::PathBuf,
    process::{Command, Output},
};

use image::{Rgb, RgbImage};
use inkgen_codegen::model::Color;

/// An empty folder to run in, with a space in its path.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::Builder::new().prefix("my desk ").tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn image(&self, name: &str) -> RgbImage {
        image::open(self.path(name)).unwrap().into_rgb8()
    }

    fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_inkgen"));
        command.current_dir(&self.0);
        command
    }

    fn run(&self, line: &str) -> Output {
        self.command().args(line.split_whitespace()).output().unwrap()
    }

    /// The standard output of a run that must succeed.
    fn ok(&self, line: &str) -> String {
        let output = self.run(line);
        assert!(output.status.success(), "inkgen {line}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// The message of a run that must end with `status`.
    fn fails(&self, line: &str, status: i32) -> String {
        let output = self.run(line);
        assert_eq!(output.status.code(), Some(status), "inkgen {line}");
        String::from_utf8(output.stderr).unwrap()
    }
}

/// A picture that no flip, turn, shift or swap of colours leaves the same.
fn asymmetric(width: u32, height: u32, palette: &[Color]) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| Rgb(palette[((x + 3 * y) / 5 + x * y / 97) as usize % palette.len()].rgb()))
}
