//! No way of naming an output loses a user's data.
#![cfg(unix)]

use std::{
    fs::{self, File, Permissions},
    os::unix::fs::{PermissionsExt, symlink},
    process::{Command, Stdio},
    thread,
    time::Duration,
};

use image::RgbImage;

use crate::Desk;

const SHOW: &str = "show --panel gdew0102t4 in.png";
const IMPORT: &str = "import vendor.sr --controller ssd1680 --size 160x296 --colors black-white-red --out mine.yaml";

fn desk() -> Desk {
    let desk = Desk::new();
    RgbImage::new(8, 8).save(desk.path("in.png")).unwrap();
    desk
}

fn chip(name: &str) -> String {
    format!("format: 1\ncontroller: {name}\ncommands:\n  dim: {{ opcode: 0x51 }}\n")
}

fn append(desk: &Desk, name: &str) -> String {
    desk.write(name, desk.read(name) + "# Mine.\n");
    desk.read(name)
}

#[test]
#[cfg(target_os = "linux")]
fn standard_output_is_written_through_under_any_name() {
    let desk = desk();
    desk.ok(&format!("{SHOW} --out out.png --trace bus.trace"));
    symlink("/proc/self/fd/1", desk.path("link")).unwrap();
    desk.write("log", "earlier\n");
    for name in ["link", "link", "-", "log"] {
        let log = File::options().append(true).open(desk.path("log")).unwrap();
        let mut command = desk.command();
        command.args(SHOW.split(' ')).args(["--out", "out.png", "--trace", name]);
        assert!(command.stdout(log).output().unwrap().status.success());
    }
    assert!(desk.read("log") == "earlier\n".to_owned() + &desk.read("bus.trace").repeat(4));
    assert!(desk.path("link").is_symlink() && !desk.path("-").exists());
    assert!(desk.fails(&format!("{SHOW} --out - --trace link"), 1).contains("cannot go to one file"));
}

#[test]
fn a_dash_reads_standard_input_and_no_report_follows_the_picture() {
    let desk = desk();
    desk.ok(&format!("{SHOW} --out out.png --trace bus.trace"));
    for (command, input) in [("show", "in.png"), ("replay", "bus.trace")] {
        let mut run = desk.command();
        run.args([command, "--panel", "gdew0102t4", "-", "--out", "-"]).stdin(File::open(desk.path(input)).unwrap());
        assert!(run.output().unwrap().stdout == fs::read(desk.path("out.png")).unwrap(), "{command}");
    }
}

#[test]
fn an_input_is_not_replaced_under_any_name() {
    let desk = desk();
    symlink("in.png", desk.path("soft.png")).unwrap();
    fs::hard_link(desk.path("in.png"), desk.path("hard")).unwrap();
    desk.write("spec", "format: 1\npanel: mine\nextends: gdew0102t4\n");
    desk.write("bus", "cmd 04\n");
    let contents = || ["in.png", "spec", "bus"].map(|name| fs::read(desk.path(name)).unwrap());
    let before = contents();
    for line in [
        "show --panel spec in.png --out in.png",
        "show --panel spec in.png --out soft.png",
        "show --panel spec in.png --out new/../in.png",
        "show --panel spec in.png --out out.png --trace hard",
        "show --panel spec in.png --out out.png --trace spec",
        "convert --panel mine --specs spec in.png --out spec",
        "replay --panel spec bus --out ./bus",
    ] {
        assert!(desk.fails(line, 1).contains("would replace the"), "{line}");
    }
    assert!(contents() == before && !desk.path("out.png").exists());
}

#[test]
fn a_link_stays_and_a_replaced_file_keeps_its_mode() {
    let desk = desk();
    symlink("later.png", desk.path("link.png")).unwrap();
    desk.ok(&format!("{SHOW} --out link.png"));
    assert!(desk.path("link.png").is_symlink() && desk.image("later.png").width() == 80);

    fs::remove_file(desk.path("later.png")).unwrap();
    desk.write("later.png", "earlier");
    let set_mode = |mode| fs::set_permissions(desk.path("later.png"), Permissions::from_mode(mode)).unwrap();
    set_mode(0o400);
    assert!(desk.fails(&format!("{SHOW} --out link.png"), 1).contains("read-only"));
    set_mode(0o600);
    desk.ok(&format!("{SHOW} --out link.png"));
    assert_eq!(fs::metadata(desk.path("later.png")).unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(desk.image("later.png").width(), 80);

    symlink("circle", desk.path("circle")).unwrap();
    assert!(desk.fails(&format!("{SHOW} --out circle"), 1).contains("circle: cannot write it"));
}

#[test]
fn an_imported_spec_is_replaced_only_until_it_is_edited() {
    let desk = Desk::new();
    desk.write("vendor.sr", include_bytes!("../../../docs/examples/vendor.sr"));
    desk.ok(IMPORT);
    desk.write("mine.yaml", desk.read("mine.yaml").replace('\n', "\r\n"));
    desk.ok(IMPORT);
    let imported = desk.read("mine.yaml");
    for edited in [imported.replace("panel: mine", "panel: ours"), append(&desk, "mine.yaml")] {
        desk.write("mine.yaml", &edited);
        assert!(desk.fails(IMPORT, 1).contains("mine.yaml: it has been edited"));
        assert_eq!(desk.read("mine.yaml"), edited);
    }
    desk.ok(&format!("{IMPORT} --force"));
    assert_eq!(desk.read("mine.yaml"), imported);
}

#[test]
#[cfg(target_os = "linux")]
fn a_picture_or_trace_that_was_edited_is_not_lost() {
    for name in ["out.png", "bus.trace"] {
        let (desk, line) = (desk(), format!("{SHOW} --out out.png --trace bus.trace"));
        let (read, copy) = (|name: &str| fs::read(desk.path(name)).ok(), format!("{name}.replaced-1"));
        desk.ok(&format!("{line} --fit cover"));
        desk.ok(&line);
        let (written, edited) = (read(name), [read(name).unwrap(), b"# Mine.\n".into()].concat());
        assert_eq!(read(&copy), None);

        // A file system with no extended attributes cannot show an edit.
        if rustix::fs::getxattr(desk.path(name), "user.probe", &mut [0_u8; 1]) != Err(rustix::io::Errno::NOTSUP) {
            desk.write(name, &edited);
            assert!(desk.fails(&line, 1).contains("has been edited") && read(name).unwrap() == edited);
            desk.ok(&format!("{line} --force"));
            assert!(read(name) == written && read(&copy).is_none());

            // Many editors save a new file in place of the old.
            fs::remove_file(desk.path(name)).unwrap();
            desk.write(name, &edited);
            desk.ok(&line);
            assert!(read(name) == written && read(&copy) == Some(edited));
        }
    }
}

#[test]
fn a_folder_loses_only_what_inkgen_wrote_and_nobody_changed() {
    for (command, ending) in [("generate", "rs"), ("docs --format markdown", "md")] {
        let desk = Desk::new();
        let (line, file) = (format!("{command} my.yaml --out out"), |name| format!("out/controllers/{name}.{ending}"));
        desk.write("my.yaml", ["gone", "edited", "stays"].map(chip).join("---\n"));
        desk.ok(&line);
        fs::copy(desk.path(&file("gone")), desk.path(&file("copy"))).unwrap();
        append(&desk, &file("edited"));
        desk.write("my.yaml", chip("stays"));
        let said = String::from_utf8(desk.run(&line).stderr).unwrap();
        assert!(said.contains(&format!("removed {}", file("gone"))), "{said}");
        assert_eq!(["gone", "copy", "edited"].map(|name| desk.path(&file(name)).exists()), [false, true, true]);

        let edited = append(&desk, &file("stays"));
        assert!(desk.fails(&line, 1).contains("has been edited") && desk.read(&file("stays")) == edited);
        desk.ok(&format!("{line} --force"));
        assert!(desk.read(&file("stays")) != edited);

        // Earlier releases kept no record.
        fs::remove_file(desk.path("out/.inkgen-written")).unwrap();
        let edited = append(&desk, &file("stays"));
        desk.ok(&line);
        assert_eq!(desk.read(&format!("out/.inkgen-replaced/1/controllers/stays.{ending}")), edited);
    }
}

/// A pipe with no reader holds the command between staging its picture and putting that in place.
#[test]
#[cfg(target_os = "linux")]
fn no_temporary_file_outlasts_a_signal() {
    let desk = desk();
    assert!(Command::new("mkfifo").arg(desk.path("pipe")).status().unwrap().success());
    let names = || fs::read_dir(desk.path("")).unwrap().count();
    for signal in ["INT", "KILL"] {
        let mut command = desk.command();
        command.args(SHOW.split(' ')).args(["--out", "out.png", "--trace", "pipe"]).stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        while names() == 2 && child.try_wait().unwrap().is_none() {
            thread::sleep(Duration::from_millis(5));
        }
        assert!(Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status().unwrap().success());
        assert!(!child.wait().unwrap().success());
        assert_eq!(names(), if signal == "INT" { 2 } else { 3 });
    }
    desk.ok(&format!("{SHOW} --out out.png"));
    assert_eq!(names(), 3);
}
